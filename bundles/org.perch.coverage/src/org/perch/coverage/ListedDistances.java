package org.perch.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;
import org.perch.model.util.MinHeap;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Place;

/** Links and covers from the planner's own tables. Of a pair listed twice, the longer counts. */
public final class ListedDistances implements Distances {

  private final ScenarioGeometry geometry;

  private final DoublePredicate isDistance;
  private final Cancellation stop;
  private final List<Pair> links = new ArrayList<>();
  private final List<Pair> covers = new ArrayList<>();
  private final Leftovers linkLeftovers = new Leftovers(new ArrayList<>(), new ArrayList<>());
  private final Leftovers coverLeftovers = new Leftovers(new ArrayList<>(), new ArrayList<>());

  /**
   * The rows of one table that do not count as they are.
   *
   * @param unusable those with an unknown id, or with a number that is no distance
   */
  public record Leftovers(List<GivenDistances.Listed> unusable, List<Conflict> conflicts) {}

  /** Two rows that give one pair different distances. */
  public record Conflict(GivenDistances.Listed earlier, GivenDistances.Listed later) {}

  private record Pair(int from, int to, GivenDistances.Listed entry) implements Comparable<Pair> {
    @Override
    public int compareTo(Pair other) {
      return from != other.from ? Integer.compare(from, other.from) : Integer.compare(to, other.to);
    }

    double distance() {
      return entry.distance();
    }
  }

  /** Looks up the ids of both tables. */
  public ListedDistances(
      ScenarioGeometry geometry,
      GivenDistances given,
      DoublePredicate isDistance,
      Cancellation stop) {
    this.geometry = geometry;
    this.isDistance = isDistance;
    this.stop = stop;
    Map<String, Integer> sites = new HashMap<>();
    for (int site = 0; site < geometry.sites().size(); site++) {
      sites.putIfAbsent(geometry.scenario().site(site).id(), site);
    }
    Map<String, Integer> deliveries = new HashMap<>();
    for (Place place : geometry.scenario().deliveries().places()) {
      deliveries.put(place.id(), deliveries.size());
    }
    links.addAll(longest(resolve(given.links(), true, sites, sites), linkLeftovers));
    covers.addAll(longest(resolve(given.covers(), false, sites, deliveries), coverLeftovers));
    links.removeIf(link -> geometry.closed().get(link.from()) || geometry.closed().get(link.to()));
    covers.removeIf(
        cover ->
            geometry.closed().get(cover.from())
                || geometry.deliveriesInZones().containsKey(cover.to()));
  }

  public Leftovers linkLeftovers() {
    return linkLeftovers;
  }

  public Leftovers coverLeftovers() {
    return coverLeftovers;
  }

  @Override
  public void addTo(ProblemBuilder builder) {
    for (Pair link : links) {
      if (link.distance() <= geometry.linkReach()) {
        builder.link(link.from(), link.to(), link.distance());
      }
    }
    for (Pair cover : covers) {
      if (cover.distance() <= geometry.coverReach()) {
        builder.cover(cover.from(), cover.to(), cover.distance());
      }
    }
  }

  private List<Pair> resolve(
      List<GivenDistances.Listed> entries,
      boolean isLink,
      Map<String, Integer> sites,
      Map<String, Integer> targets) {
    List<Pair> pairs = new ArrayList<>();
    for (GivenDistances.Listed entry : entries) {
      stop.check();
      Integer from = sites.get(entry.from());
      Integer to = targets.get(entry.to());
      if (from == null || to == null || !isDistance.test(entry.distance())) {
        (isLink ? linkLeftovers : coverLeftovers).unusable().add(entry);
      } else {
        pairs.add(isLink && to < from ? new Pair(to, from, entry) : new Pair(from, to, entry));
      }
    }
    return pairs;
  }

  private static List<Pair> longest(List<Pair> pairs, Leftovers leftovers) {
    Collections.sort(pairs);
    List<Pair> kept = new ArrayList<>();
    for (Pair pair : pairs) {
      Pair last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null || last.compareTo(pair) != 0) {
        kept.add(pair);
      } else if (last.distance() != pair.distance()) {
        leftovers.conflicts().add(new Conflict(last.entry(), pair.entry()));
        kept.set(kept.size() - 1, last.distance() > pair.distance() ? last : pair);
      }
    }
    return kept;
  }

  @Override
  public IntFunction<Nearest> nearestSites() {
    Nearest[] nearest = new Nearest[geometry.deliveries().size()];
    Arrays.fill(nearest, Nearest.NONE);
    for (Pair cover : covers) {
      if (cover.distance() < nearest[cover.to()].distance()) {
        nearest[cover.to()] = new Nearest(cover.from(), cover.distance());
      }
    }
    return delivery -> nearest[delivery];
  }

  @Override
  public IntToDoubleFunction leastRanges(Problem problem, Drone drone) {
    double[] longestLegs = longestLegs();
    double[] ranges = new double[geometry.deliveries().size()];
    Arrays.fill(ranges, Double.POSITIVE_INFINITY);
    for (Pair cover : covers) {
      double range =
          Math.max(
              drone.rangeFor(Legs.Kind.COVER, cover.distance()),
              drone.rangeFor(Legs.Kind.LINK, longestLegs[cover.from()]));
      ranges[cover.to()] = Math.min(ranges[cover.to()], range);
    }
    return delivery -> ranges[delivery];
  }

  @Override
  public IntPredicate reachedBy(Problem problem, Drone drone) {
    IntToDoubleFunction ranges = leastRanges(problem, drone);
    return delivery -> drone.flies(ranges.applyAsDouble(delivery));
  }

  /** Given distances have no terrain, so no ceiling helps. */
  @Override
  public IntToDoubleFunction leastCeilings(Problem problem) {
    return delivery -> Double.POSITIVE_INFINITY;
  }

  /** For each site, the least that the longest leg of a way from a hub can be. */
  private double[] longestLegs() {
    List<List<Pair>> around = new ArrayList<>();
    geometry.sites().forEach(site -> around.add(new ArrayList<>()));
    for (Pair link : links) {
      around.get(link.from()).add(link);
      around.get(link.to()).add(link);
    }
    double[] longest = new double[around.size()];
    Arrays.fill(longest, geometry.hubCount(), longest.length, Double.POSITIVE_INFINITY);
    MinHeap heap = new MinHeap(longest.length);
    for (int hub = 0; hub < geometry.hubCount(); hub++) {
      heap.push(hub, 0);
    }
    while (!heap.isEmpty()) {
      int site = heap.pop();
      for (Pair link : around.get(site)) {
        int next = link.from() + link.to() - site;
        double leg = Math.max(longest[site], link.distance());
        if (leg < longest[next]) {
          longest[next] = leg;
          heap.push(next, leg);
        }
      }
    }
    return longest;
  }
}
