package org.perch.coverage;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.geometry.terrain.Survey;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;
import org.perch.model.util.IntList;

/** Links and covers from coordinates, found through spatial indexes. */
public final class MeasuredDistances implements Distances {

  private final ScenarioGeometry geometry;
  private final Cancellation stop;
  private final Legs legs;
  private final PointIndex sites;
  private final PointIndex deliveries;

  /** At most so many pairs are in range; zones and terrain may leave fewer. */
  public record PairCount(long links, long covers) {}

  public MeasuredDistances(ScenarioGeometry geometry, Cancellation stop) {
    this.geometry = geometry;
    this.stop = stop;
    legs = new Legs(geometry, stop);
    sites = new PointIndex(geometry.sites());
    deliveries = new PointIndex(geometry.deliveries());
  }

  /** What the legs in range have met on the ground; null without terrain. */
  public @Nullable Survey survey() {
    return legs.survey();
  }

  @Override
  public void addTo(ProblemBuilder builder) {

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
      Legs.Departure departure = legs.from(position);
      sites.within(position, geometry.linkReach(), collect);
      while (!near.isEmpty()) {
        int other = near.pop();
        if (other > site && other >= geometry.hubCount() && !geometry.closed().get(other)) {
          double distance = departure.distance(Legs.Kind.LINK, geometry.sites().get(other));
          if (Double.isFinite(distance)) {
            builder.link(site, other, distance);
          }
        }
      }
      deliveries.within(position, geometry.coverReach(), collect);
      while (!near.isEmpty()) {
        int delivery = near.pop();
        double distance =
            inZones.get(delivery)
                ? Double.POSITIVE_INFINITY
                : departure.distance(Legs.Kind.COVER, geometry.deliveries().get(delivery));
        if (Double.isFinite(distance)) {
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
      long near = stations.count(geometry.sites().get(site), geometry.linkReach());
      links += site < geometry.hubCount() ? 2 * near : near - 1;
      covers += deliveries.count(geometry.sites().get(site), geometry.coverReach());
    }
    return new PairCount(links / 2, covers);
  }

  @Override
  public IntFunction<Nearest> nearestSites() {
    PointIndex.Search search =
        sites.search(site -> geometry.closed().get(site) ? Double.POSITIVE_INFINITY : 0);
    return delivery -> {
      Position target = geometry.deliveries().get(delivery);
      PointIndex.Match near =
          search.best(
              target,
              Double.POSITIVE_INFINITY,
              (site, limit) -> geometry.metric().distance(geometry.sites().get(site), target));
      return near == null ? Nearest.NONE : new Nearest(near.item(), near.value());
    };
  }

  @Override
  public IntToDoubleFunction leastRanges(Problem problem, Drone drone) {
    return new LeastRange(
            geometry, drone, sites, problem.shortestRoutes()::reaches, nearestSites(), stop)
        ::of;
  }

  @Override
  public IntPredicate reachedBy(Problem problem, Drone drone) {
    return new OtherDrone(geometry, drone, false, sites, problem.shortestRoutes()::reaches, stop)
        ::reaches;
  }

  @Override
  public IntToDoubleFunction leastCeilings(Problem problem) {
    Drone free = geometry.drone().without(Drone.Hindrance.CEILING);
    return new OtherDrone(geometry, free, true, sites, problem.shortestRoutes()::reaches, stop)
        ::leastCeiling;
  }
}
