package org.perch.coverage;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;

/**
 * Finds the least range that reaches a delivery, without trying any range.
 *
 * <p>To arrive by way of one site, a drone needs the range of the last leg or of the hardest link
 * on the way there, whichever is more. The {@link SpanningTree} gives the least such link for every
 * site at once (the bottleneck paths of Hu, 1961), and the spatial index finds the site that needs
 * least. The index prunes by distance, so each range is put to it as the longest level leg that
 * this range would fly.
 */
final class LeastRange {
  /** A zone or a ridge that splits a region blocks every pair across it; no index foresees that. */
  private static final int MOST_WASTED = 3_000_000;

  private static final int KEPT_DEPARTURES = 500;

  private final ScenarioGeometry geometry;
  private final Drone drone;
  private final Legs legs;
  private final SpanningTree tree;
  private final IntFunction<Distances.Nearest> nearest;
  private final PointIndex.Search easiest;
  private final Map<Integer, Legs.Departure> departures = new HashMap<>();

  LeastRange(
      ScenarioGeometry geometry,
      Drone drone,
      PointIndex sites,
      IntPredicate reached,
      IntFunction<Distances.Nearest> nearest,
      Cancellation stop) {
    this.geometry = geometry;
    this.drone = drone;
    this.nearest = nearest;
    Legs tried = new Legs(geometry, drone, stop);
    legs = tried;
    SpanningTree spanning =
        new SpanningTree(
            geometry,
            sites,
            reached,
            start -> {
              Legs.Departure departure = tried.from(start);
              return (target, limit) -> departure.effort(Legs.Kind.LINK, target, limit);
            },
            () -> stop.check() && tried.wasted() < MOST_WASTED);
    tree = spanning;
    easiest = sites.search(site -> asCover(drone, spanning.longestLeg(site)));
  }

  /** The longest cover of the range that a level link needs. */
  private static double asCover(Drone drone, double link) {
    return Double.isInfinite(link)
        ? link
        : drone.withRange(drone.rangeFor(Legs.Kind.LINK, link)).longestCover();
  }

  double of(int delivery) {
    Position target = geometry.deliveries().get(delivery);
    int near = nearest.apply(delivery).site();
    if (near < 0
        || geometry.deliveriesInZones().containsKey(delivery)
        || !legs.isLowEnough(target)) {
      return Double.POSITIVE_INFINITY;
    }
    if (legs.wasted() >= MOST_WASTED) {
      return Double.NaN;
    }
    PointIndex.TrueDistance flight =
        (site, limit) -> departure(site).effort(Legs.Kind.COVER, target, limit);
    double cover =
        Math.max(asCover(drone, tree.longestLeg(near)), flight.to(near, Double.POSITIVE_INFINITY));
    PointIndex.Match better = easiest.best(target, cover, flight);
    return drone.rangeFor(Legs.Kind.COVER, better == null ? cover : better.value());
  }

  /** Only a departure that has found ways around zones is worth keeping. */
  private Legs.Departure departure(int site) {
    if (geometry.obstacles() == null || geometry.blocksLegs()) {
      return legs.from(geometry.sites().get(site));
    }
    if (departures.size() > KEPT_DEPARTURES) {
      departures.clear();
    }
    return departures.computeIfAbsent(site, key -> legs.from(geometry.sites().get(key)));
  }
}
