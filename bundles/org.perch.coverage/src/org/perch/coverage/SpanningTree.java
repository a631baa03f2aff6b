package org.perch.coverage;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.model.util.MinHeap;

/**
 * A minimum spanning tree that joins the other sites to those that are already reached. Its way to
 * a site has the shortest longest leg of all ways (Hu, 1961): if another way had only shorter legs,
 * one of them could replace the tree's longest and make a lighter tree. So the tree tells the least
 * range that gets to each site, and where relays are needed.
 *
 * <p>This is Prim's algorithm (1957) on the complete graph, whose legs are never listed. A joined
 * site waits in the heap with a lower bound on its distance to any site outside, and asks the
 * spatial index only when its turn comes. That distance only grows as sites join, so the bound
 * holds.
 */
public final class SpanningTree {
  private final int[] parents;
  private final double[] legs;
  private final double[] longestLegs;

  /** What the legs from one site weigh. */
  @FunctionalInterface
  public interface Weight {
    /** Never less than the straight line; or anything above the limit. */
    double to(Position target, double limit);
  }

  /** The tree is left unfinished once {@code goOn} turns false. */
  public SpanningTree(
      ScenarioGeometry geometry,
      PointIndex index,
      IntPredicate reached,
      Function<Position, Weight> weights,
      BooleanSupplier goOn) {
    int count = geometry.sites().size();
    parents = new int[count];
    legs = new double[count];
    longestLegs = new double[count];
    Arrays.fill(parents, -1);
    MinHeap heap = new MinHeap(count);
    int outside = 0;
    for (int site = 0; site < count; site++) {
      boolean open = !geometry.closed().get(site);
      longestLegs[site] = open && reached.test(site) ? 0 : Double.POSITIVE_INFINITY;
      if (longestLegs[site] == 0) {
        heap.push(site, 0);
      } else if (open) {
        outside++;
      }
    }
    PointIndex.Search search =
        index.search(
            site ->
                geometry.closed().get(site) || reached.test(site) ? Double.POSITIVE_INFINITY : 0);
    double longest = geometry.longestFlight() + geometry.drone().range();
    PointIndex.@Nullable Match[] offers = new PointIndex.Match[count];
    while (outside > 0 && !heap.isEmpty() && goOn.getAsBoolean()) {
      double bound = heap.peekKey();
      int site = heap.pop();
      PointIndex.Match offer = offers[site];
      if (offer != null && Double.isInfinite(longestLegs[offer.item()])) {
        int joined = offer.item();
        parents[joined] = site;
        legs[joined] = offer.value();
        longestLegs[joined] = Math.max(longestLegs[site], offer.value());
        search.remove(joined);
        heap.push(joined, 0);
        outside--;
      }
      // A search that is bounded stays cheap around zones; it widens only if it must.
      double limit = Math.max(2 * bound, 1.25 * geometry.drone().range());
      Position position = geometry.sites().get(site);
      Weight weight = weights.apply(position);
      PointIndex.Match next =
          search.best(
              position, limit, (other, most) -> weight.to(geometry.sites().get(other), most));
      offers[site] = next;
      if (next != null || limit <= longest) {
        heap.push(site, next == null ? limit : next.value());
      }
    }
  }

  /** The site before one on its way, or -1 where it was reached already or cannot be. */
  public int parent(int site) {
    return parents[site];
  }

  /** The length of the leg from a site's parent. */
  public double leg(int site) {
    return legs[site];
  }

  /** The longest leg on the way to a site: 0 where it was reached, infinite where it cannot be. */
  public double longestLeg(int site) {
    return longestLegs[site];
  }
}
