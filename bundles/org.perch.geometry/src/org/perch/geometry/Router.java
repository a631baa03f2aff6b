package org.perch.geometry;

import java.util.List;

/** Measures legs, and draws them. Safe to share between threads. */
public interface Router {

  /** Flights from one position, which share their work. For one thread. */
  interface Origin {
    /** The length of the shortest flight; or anything above the limit, where none is within it. */
    double distanceTo(Position target, double limit);

    /** The ends and the turns of the shortest flight; empty where there is none. */
    List<Point> pathTo(Position target);
  }

  /** Both ends of a flight must lie outside every zone. */
  Origin from(Position start);

  /** The router for a sky without zones. */
  static Router straight(Metric metric) {
    return start ->
        new Origin() {
          @Override
          public double distanceTo(Position target, double limit) {
            return metric.distance(start, target);
          }

          @Override
          public List<Point> pathTo(Position target) {
            return List.of(start.point(), target.point());
          }
        };
  }
}
