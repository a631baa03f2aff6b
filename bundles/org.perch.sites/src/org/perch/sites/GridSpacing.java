package org.perch.sites;

import java.util.List;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Drone;
import org.perch.coverage.Legs;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Airspace;
import org.perch.scenario.Scenario;

/** How far apart the sites of a hexagonal grid can be for one drone. */
final class GridSpacing {
  private static final int SAMPLES = 200;

  /** Over terrain, this share of the grid's links and of its longest covers should exist. */
  private static final double ENOUGH = 0.75;

  private static final double NARROWER = 0.92;

  /** A grid over cliffs is narrowed only so often. Fill sites and relays do the rest. */
  private static final int MOST_NARROWINGS = 12;

  /** In degrees. Each direction that is a multiple of it falls into the widest gap so far. */
  private static final double GOLDEN_ANGLE = 137.508;

  private GridSpacing() {}

  /**
   * The widest that covers every point and links neighbours over level ground: √3·R, by default.
   */
  static double onTheLevel(Drone drone) {
    return Math.min(Math.sqrt(3) * drone.longestCover(), drone.longestLink());
  }

  /** The same, narrowed until it allows for the climbs that are usual around some points. */
  static double around(List<Point> points, ScenarioGeometry geometry) {
    double spacing = onTheLevel(geometry.drone());
    Ground ground = geometry.ground();
    if (ground == null) {
      return spacing;
    }
    // No spacing helps against zones or the ceiling, so they are left out.
    Scenario open = geometry.scenario().withAirspace(Airspace.OPEN);
    Legs legs =
        new Legs(
            ScenarioGeometry.of(open).over(ground),
            geometry.drone().without(Drone.Hindrance.CEILING),
            Cancellation.NEVER);
    for (int i = 0; i < MOST_NARROWINGS; i++) {
      if (mostFly(legs, points, Legs.Kind.LINK, spacing)
          && mostFly(legs, points, Legs.Kind.COVER, spacing / Math.sqrt(3))) {
        break;
      }
      spacing *= NARROWER;
    }
    return spacing;
  }

  private static boolean mostFly(Legs legs, List<Point> points, Legs.Kind kind, double length) {
    int tried = 0;
    int flown = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Point point = points.get((int) ((long) i * points.size() / SAMPLES));
      Position start = Metric.EARTH.position(point);
      Position end =
          Metric.EARTH.position(Metric.EARTH.move(point, GOLDEN_ANGLE * i, 0.999 * length));
      if (legs.allowsSite(start) && legs.allowsSite(end)) {
        tried++;
        flown += legs.from(start).flies(kind, end) ? 1 : 0;
      }
    }
    return flown >= ENOUGH * tried;
  }
}
