package org.perch.sites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.atlas.Atlas;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Legs;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.Router;

/**
 * Finds the relays between two places. It takes even steps along the shortest way, and shorter ones
 * where the ground rises. Where that way is barred by the ceiling, or would put a relay on water, a
 * {@link WayRound} is tried.
 */
final class Chain {
  /** Steps stay a little short of the range, so that rounding breaks no link. */
  private static final double MARGIN = 1 - 1e-4;

  /** Over terrain, a step that cannot be flown is shortened by this much, so many times. */
  private static final double SHORTER = 0.93;

  private static final int SHORTENINGS = 40;

  private final ScenarioGeometry geometry;
  private final Legs legs;
  private final Cancellation stop;

  Chain(ScenarioGeometry geometry, Legs legs, Cancellation stop) {
    this.geometry = geometry;
    this.legs = legs;
    this.stop = stop;
  }

  /** The relays in order, the last of them one leg from the goal; null where none were found. */
  @Nullable List<Position> between(Position start, Position goal, Legs.Kind last) {
    if (!legs.isLowEnough(goal) || geometry.coverReach() == 0) {
      return null;
    }
    List<Position> straight = straight(start, goal, last);
    if (straight == null) {
      return geometry.ground() == null
          ? null
          : new WayRound(geometry, legs, stop, point -> true)
              .find(start, goal, last, Integer.MAX_VALUE);
    }
    if (geometry.metric() == Metric.EARTH
        && straight.stream().anyMatch(relay -> Atlas.isWater(relay.point()))) {
      // A station on water is hardly to be built, so land is worth twice the relays and more.
      List<Position> dry =
          new WayRound(geometry, legs, stop, Landfall::isFirm)
              .find(start, goal, last, 2 * straight.size() + 2);
      return dry == null ? straight : dry;
    }
    return straight;
  }

  private @Nullable List<Position> straight(Position start, Position goal, Legs.Kind last) {
    Router.Origin toGoal = geometry.detours().from(goal);
    List<Position> relays = new ArrayList<>();
    Position at = start;
    while (!legs.from(at).flies(last, goal)) {
      stop.check();
      Position next = step(at, toGoal, geometry.drone().reach(last));
      if (next == null) {
        return null;
      }
      relays.add(next);
      at = next;
    }
    return relays;
  }

  /** The relay that one link from here leaves the least way to go, or null if none gains. */
  private @Nullable Position step(Position at, Router.Origin toGoal, double lastLeg) {
    List<Point> path = new ArrayList<>(toGoal.pathTo(at));
    Collections.reverse(path);
    double remaining = toGoal.distanceTo(at, Double.POSITIVE_INFINITY);
    if (path.isEmpty()) {
      return null;
    }
    double range = geometry.linkReach() * MARGIN;
    double last = lastLeg * MARGIN;
    double stride = remaining / (Math.max(1, Math.ceil((remaining - last) / range)) + last / range);
    // Climbs make even steps a guess. There the longest step is best, up to the goal's own spot.
    boolean level = geometry.ground() == null;
    stride = level ? stride : Math.min(range, remaining * MARGIN);
    Legs.Departure from = legs.from(at);
    Position best = null;
    for (int i = 0; i < (level ? 1 : SHORTENINGS) && best == null; i++) {
      for (Point option : options(path, stride, range)) {
        Position position = geometry.metric().position(option);
        if (legs.allowsSite(position) && from.flies(Legs.Kind.LINK, position)) {
          double left = toGoal.distanceTo(position, remaining);
          if (left < remaining - (level ? 1e-9 : 1e-3) * range) {
            remaining = left;
            best = position;
          }
        }
      }
      stride *= SHORTER;
    }
    return best;
  }

  /**
   * A stride along the path. Where legs cannot bend, also the first turn and spots on the line past
   * it, from which the next leg sees farther around the zone.
   */
  private List<Point> options(List<Point> path, double stride, double range) {
    Metric metric = geometry.metric();
    List<Point> options = new ArrayList<>();
    double left = stride;
    for (int i = 1; i < path.size() && options.isEmpty(); i++) {
      double length = metric.distance(path.get(i - 1), path.get(i));
      if (left <= length) {
        Point point = metric.along(path.get(i - 1), path.get(i), left / length);
        options.add(geometry.obstacles() == null ? Relays.rounded(point, metric, range) : point);
      }
      left -= length;
    }
    for (int i = 1; i + 1 < path.size() && geometry.obstacles() != null; i++) {
      double length = metric.distance(path.get(0), path.get(i));
      if (length > 1e-6 * range && length <= range) {
        options.add(path.get(i));
        for (int eighth = 1; eighth <= 8 && geometry.blocksLegs(); eighth++) {
          options.add(metric.along(path.get(0), path.get(i), range * eighth / 8 / length));
        }
      }
    }
    return options;
  }
}
