package org.perch.coverage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Metric;
import org.perch.geometry.Obstacles;
import org.perch.geometry.Point;
import org.perch.geometry.Router;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Scenario;

/** The course of a leg, and what it takes. Safe to share between threads. */
public final class FlightPaths {
  private final Metric metric;
  private final @Nullable Obstacles obstacles;
  private final Drone drone;
  private final @Nullable Ground ground;

  /** The start of the last detour, since callers often ask for many from one site. */
  private @Nullable Departure departure;

  private record Departure(Point from, Router.Origin origin) {}

  /** Without obstacles, every leg is straight. */
  public FlightPaths(Scenario scenario, @Nullable Obstacles obstacles, @Nullable Ground ground) {
    metric = Metric.of(scenario.space());
    drone = Drone.of(scenario);
    this.ground = ground;
    this.obstacles = obstacles;
  }

  /**
   * The ends and the turns of a leg; empty where an end has no coordinates.
   *
   * @param backwards whether to find the way from its end. Of two equally short ways around a zone,
   *     that may give the other.
   */
  public List<Point> course(@Nullable Point from, @Nullable Point to, boolean backwards) {
    if (from == null || to == null) {
      return List.of();
    }
    List<Point> path = new ArrayList<>();
    if (obstacles != null && backwards) {
      path.addAll(detour(obstacles, to, from));
      Collections.reverse(path);
    } else if (obstacles != null) {
      path.addAll(detour(obstacles, from, to));
    }
    return path.isEmpty() ? List.of(from, to) : path;
  }

  /** A course with the further points that keep it out of the zones on a map. */
  public List<Point> drawable(List<Point> course) {
    return obstacles == null ? course : obstacles.drawable(course);
  }

  /** The course is asked for only over terrain, as a way around zones takes time to find. */
  public Leg leg(Legs.Kind kind, Supplier<List<Point>> course, double distance) {
    return new Leg(
        drone,
        ground,
        ground == null ? List.of() : course.get(),
        distance,
        kind == Legs.Kind.COVER);
  }

  private synchronized List<Point> detour(Obstacles zones, Point from, Point to) {
    if (departure == null || !departure.from().equals(from)) {
      departure = new Departure(from, zones.detouring().from(metric.position(from)));
    }
    return departure.origin().pathTo(metric.position(to));
  }
}
