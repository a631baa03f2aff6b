package org.perch.atlas;

import java.util.Arrays;
import java.util.List;

/**
 * Cuts rings and lines to a box, one side after the other, as Sutherland and Hodgman do. JTS has
 * the same, but takes longer to load than a report takes to write.
 */
record Clipper(double west, double south, double east, double north) {
  /**
   * Adds what is left of a ring. Where it leaves the box and returns, it follows the box's edge.
   */
  void addRing(Trace ring, List<double[]> rings) {
    double[] points = cut(ring.toArray(), true);
    if (points.length >= 6 && !isOnOneEdge(points)) {
      rings.add(points);
    }
  }

  /** Adds the pieces of a line that are in the box. */
  void addLine(Trace line, List<double[]> lines) {
    double[] points = cut(line.toArray(), false);
    int start = 0;
    for (int at = 2; at <= points.length; at += 2) {
      if (at == points.length || isOnOneEdge(Arrays.copyOfRange(points, at - 2, at + 2))) {
        if (at - start >= 4) {
          lines.add(Arrays.copyOfRange(points, start, at));
        }
        start = at;
      }
    }
  }

  private boolean isOnOneEdge(double[] points) {
    return all(points, 0, west)
        || all(points, 0, east)
        || all(points, 1, south)
        || all(points, 1, north);
  }

  private static boolean all(double[] points, int axis, double value) {
    for (int at = axis; at < points.length; at += 2) {
      if (points[at] != value) {
        return false;
      }
    }
    return true;
  }

  private double[] cut(double[] points, boolean ring) {
    double[] between = cut(cut(points, ring, 0, west, 1), ring, 0, east, -1);
    return cut(cut(between, ring, 1, south, 1), ring, 1, north, -1);
  }

  /** Keeps what lies on one side of a limit: above it for a side of 1, and below it for -1. */
  private static double[] cut(double[] points, boolean ring, int axis, double limit, int side) {
    Trace kept = new Trace();
    int before = ring ? points.length - 2 : 0;
    for (int at = 0; at < points.length; at += 2) {
      double from = side * (points[before + axis] - limit);
      double to = side * (points[at + axis] - limit);
      if ((from < 0) != (to < 0)) {
        double start = points[before + 1 - axis];
        double other = start + (points[at + 1 - axis] - start) * from / (from - to);
        kept.add(axis == 0 ? limit : other, axis == 0 ? other : limit);
      }
      if (to >= 0) {
        kept.add(points[at], points[at + 1]);
      }
      before = at;
    }
    return kept.toArray();
  }
}
