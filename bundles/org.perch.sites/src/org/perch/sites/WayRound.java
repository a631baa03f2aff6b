package org.perch.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Legs;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Position;

/**
 * Searches a square lattice of spots for a chain of relays, through passes and along shores. It is
 * an A* search by the number of links, which leans towards the start, so its chains are short but
 * not the shortest. It begins at the goal, since a goal that is walled in is then soon given up.
 * Each instance makes one search.
 */
final class WayRound {
  /**
   * The spots along the longest link. A pass that is much narrower than their gap may be missed.
   */
  private static final int FINENESS = 10;

  private static final int MOST_VISITS = 20_000;

  /** How many links a distance of one longest link is expected to take. */
  private static final double HASTE = 1.3;

  private final ScenarioGeometry geometry;
  private final Legs legs;
  private final Cancellation stop;
  private final Predicate<Point> suitable;
  private final double gap;

  /** The spots that were looked at, with their position while a relay could still go there. */
  private final Map<Spot, Optional<Position>> spots = new HashMap<>();

  private record Spot(int east, int north) {}

  /** A relay, with the one after it on the way to the goal. */
  private record Relay(
      Spot spot, Position position, int count, double promise, @Nullable Relay next) {}

  WayRound(ScenarioGeometry geometry, Legs legs, Cancellation stop, Predicate<Point> suitable) {
    this.geometry = geometry;
    this.legs = legs;
    this.stop = stop;
    this.suitable = suitable;
    gap = geometry.linkReach() * 0.999 / FINENESS;
  }

  /** At most so many relays, in order, the last of them one leg from the goal; or null. */
  @Nullable List<Position> find(Position start, Position goal, Legs.Kind last, int most) {
    Legs.Departure fromStart = legs.from(start);
    PriorityQueue<Relay> queue = new PriorityQueue<>(Comparator.comparingDouble(Relay::promise));
    queue.add(new Relay(new Spot(0, 0), goal, 0, 0, null));
    for (int visits = 0; visits < MOST_VISITS && !queue.isEmpty() && stop.check(); visits++) {
      Relay at = queue.remove();
      if (at.count() > 0 && fromStart.flies(Legs.Kind.LINK, at.position())) {
        return chain(at);
      }
      Legs.Kind kind = at.count() == 0 ? last : Legs.Kind.LINK;
      for (Spot spot : at.count() < most ? around(at.spot(), kind) : List.<Spot>of()) {
        Position position = spots.computeIfAbsent(spot, key -> place(goal, key)).orElse(null);
        if (position != null && legs.from(position).flies(kind, at.position())) {
          spots.put(spot, Optional.empty());
          double links = geometry.metric().distance(start, position) / geometry.linkReach();
          if (at.count() + links <= most) {
            queue.add(new Relay(spot, position, at.count() + 1, at.count() + HASTE * links, at));
          }
        }
      }
    }
    return null;
  }

  private List<Spot> around(Spot centre, Legs.Kind kind) {
    double radius = geometry.drone().reach(kind) / gap;
    List<Spot> near = new ArrayList<>();
    for (int east = (int) -radius; east <= radius; east++) {
      for (int north = (int) -radius; north <= radius; north++) {
        if (Math.hypot(east, north) <= radius) {
          near.add(new Spot(centre.east() + east, centre.north() + north));
        }
      }
    }
    return near;
  }

  private Optional<Position> place(Position goal, Spot spot) {
    Metric metric = geometry.metric();
    double azimuth = Math.toDegrees(Math.atan2(spot.east(), spot.north()));
    Point exact = metric.move(goal.point(), azimuth, gap * Math.hypot(spot.east(), spot.north()));
    Position position = metric.position(Relays.rounded(exact, metric, geometry.linkReach()));
    return legs.allowsSite(position) && suitable.test(position.point())
        ? Optional.of(position)
        : Optional.empty();
  }

  private static List<Position> chain(Relay first) {
    List<Position> relays = new ArrayList<>();
    for (Relay relay = first; relay != null && relay.count() > 0; relay = relay.next()) {
      relays.add(relay.position());
    }
    return relays;
  }
}
