package org.perch.coverage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.perch.geometry.Point;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.geometry.Router;

/**
 * Finds the least radius that reaches a delivery, without trying any radius.
 *
 * <p>A drone flies up to twice the radius between sites, and up to the radius to a delivery. To
 * arrive by way of one site, it therefore needs the greater of the last leg and half the longest
 * leg on the way there. The {@link SpanningTree} gives the least such longest leg for every site at
 * once (the bottleneck paths of Hu, 1961), and the spatial index finds the site that needs least.
 */
final class LeastRadius {
  /** A zone that splits a large region blocks every pair across it, and no index foresees that. */
  private static final int MOST_BLOCKED = 3_000_000;

  private static final int KEPT_ORIGINS = 500;

  private final ScenarioGeometry geometry;
  private final Router router;
  private final SpanningTree tree;
  private final PointIndex.Search nearest;
  private final PointIndex.Search easiest;
  private final Map<Integer, Router.Origin> origins = new HashMap<>();
  private long blocked;

  LeastRadius(
      ScenarioGeometry geometry, PointIndex sites, IntPredicate reached, Cancellation stop) {
    this.geometry = geometry;
    router = geometry.router(stop);
    SpanningTree spanning =
        new SpanningTree(
            geometry, sites, reached, this::counted, () -> stop.check() && blocked < MOST_BLOCKED);
    tree = spanning;
    nearest = sites.search(site -> geometry.closed().get(site) ? Double.POSITIVE_INFINITY : 0);
    easiest = sites.search(site -> spanning.longestLeg(site) / 2);
  }

  Distances.Shortfall of(int delivery) {
    Position target = geometry.deliveries().get(delivery);
    PointIndex.Match near =
        nearest.best(
            target,
            Double.POSITIVE_INFINITY,
            (site, limit) -> geometry.metric().distance(geometry.sites().get(site), target));
    if (near == null) {
      return Distances.Shortfall.NO_SITE;
    }
    boolean inZone = geometry.deliveriesInZones().containsKey(delivery);
    return new Distances.Shortfall(
        near.item(), near.value(), inZone ? Double.POSITIVE_INFINITY : radius(target, near.item()));
  }

  private double radius(Position target, int nearestSite) {
    if (blocked >= MOST_BLOCKED) {
      return Double.NaN;
    }
    PointIndex.TrueDistance flight = (site, limit) -> origin(site).distanceTo(target, limit);
    double radius =
        Math.max(
            tree.longestLeg(nearestSite) / 2, flight.to(nearestSite, Double.POSITIVE_INFINITY));
    PointIndex.Match better = easiest.best(target, radius, flight);
    return better == null ? radius : better.value();
  }

  /** Only an origin that has found ways around zones is worth keeping. */
  private Router.Origin origin(int site) {
    if (geometry.obstacles() == null || geometry.blocksLegs()) {
      return counted(geometry.sites().get(site));
    }
    if (origins.size() > KEPT_ORIGINS) {
      origins.clear();
    }
    return origins.computeIfAbsent(site, key -> counted(geometry.sites().get(key)));
  }

  private Router.Origin counted(Position start) {
    Router.Origin origin = router.from(start);
    return new Router.Origin() {
      @Override
      public double distanceTo(Position target, double limit) {
        double distance = origin.distanceTo(target, limit);
        blocked += Double.isInfinite(distance) ? 1 : 0;
        return distance;
      }

      @Override
      public List<Point> pathTo(Position target) {
        return origin.pathTo(target);
      }
    };
  }
}
