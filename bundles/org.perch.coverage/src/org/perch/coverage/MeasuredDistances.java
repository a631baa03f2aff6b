package org.perch.coverage;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.geometry.Router;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;
import org.perch.model.util.IntList;

/** Links and covers from coordinates, found through spatial indexes. */
public final class MeasuredDistances implements Distances {

  private final ScenarioGeometry geometry;
  private final Cancellation stop;
  private final Router router;
  private final PointIndex sites;
  private final PointIndex deliveries;

  /** At most so many pairs are in range; zones may leave fewer. */
  public record PairCount(long links, long covers) {}

  public MeasuredDistances(ScenarioGeometry geometry, Cancellation stop) {
    this.geometry = geometry;
    this.stop = stop;
    router = geometry.router(stop);
    sites = new PointIndex(geometry.sites());
    deliveries = new PointIndex(geometry.deliveries());
  }

  @Override
  public void addTo(ProblemBuilder builder) {
    double reach = geometry.reach();
    BitSet inZones = new BitSet();
    for (int delivery : geometry.deliveriesInZones().keySet()) {
      inZones.set(delivery);
    }
    IntList near = new IntList();
    IntConsumer collect = near::add;
    for (int site = geometry.closed().nextClearBit(0);
        site < geometry.sites().size();
        site = geometry.closed().nextClearBit(site + 1)) {
      stop.check();
      Position position = geometry.sites().get(site);
      Router.Origin origin = router.from(position);
      sites.within(position, 2 * reach, collect);
      while (!near.isEmpty()) {
        int other = near.pop();
        if (other > site && other >= geometry.hubCount() && !geometry.closed().get(other)) {
          double distance = origin.distanceTo(geometry.sites().get(other), 2 * reach);
          if (distance <= 2 * reach) {
            builder.link(site, other, distance);
          }
        }
      }
      deliveries.within(position, reach, collect);
      while (!near.isEmpty()) {
        int delivery = near.pop();
        double distance =
            inZones.get(delivery)
                ? Double.POSITIVE_INFINITY
                : origin.distanceTo(geometry.deliveries().get(delivery), reach);
        if (distance <= reach) {
          builder.cover(site, delivery, distance);
        }
      }
    }
  }

  /** Counts the pairs without storing any. */
  public PairCount count() {
    // Hubs are not linked to each other, and two stations find each other twice.
    PointIndex stations =
        new PointIndex(geometry.sites().subList(geometry.hubCount(), geometry.sites().size()));
    long links = 0;
    long covers = 0;
    for (int site = geometry.closed().nextClearBit(0);
        site < geometry.sites().size();
        site = geometry.closed().nextClearBit(site + 1)) {
      stop.check();
      long near = stations.count(geometry.sites().get(site), 2 * geometry.reach());
      links += site < geometry.hubCount() ? 2 * near : near - 1;
      covers += deliveries.count(geometry.sites().get(site), geometry.reach());
    }
    return new PairCount(links / 2, covers);
  }

  @Override
  public IntFunction<Shortfall> shortfalls(Problem problem) {
    return new LeastRadius(geometry, sites, problem.shortestRoutes()::reaches, stop)::of;
  }
}
