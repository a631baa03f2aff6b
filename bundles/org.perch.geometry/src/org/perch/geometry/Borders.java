package org.perch.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * Tells whether a point or a leg on the chart enters an area by more than a tolerance.
 *
 * <p>Unlike JTS's indexes, the tree of edges is searched along the leg rather than in the leg's
 * whole box, and the search ends at the first clear crossing.
 */
final class Borders {
  private final EdgeTree edges;
  private final double tolerance;

  Borders(EdgeTree edges, double tolerance) {
    this.edges = edges;
    this.tolerance = tolerance;
  }

  /** Whether a spot is inside, and not on the border. */
  boolean contains(Point spot) {
    return !isNear(spot, spot, tolerance) && crossings(1, 0, edges.count(), spot) % 2 == 1;
  }

  /** How many edges lie due east of a spot. */
  private int crossings(int node, int from, int to, Point spot) {
    double[] boxes = edges.boxes;
    if (Math.abs(spot.y() - boxes[4 * node + 1]) > boxes[4 * node + 3] + tolerance
        || spot.x() > boxes[4 * node] + boxes[4 * node + 2]) {
      return 0;
    }
    if (to - from > EdgeTree.LEAF) {
      int middle = (from + to) >>> 1;
      return crossings(2 * node, from, middle, spot) + crossings(2 * node + 1, middle, to, spot);
    }
    int count = 0;
    for (int edge = from; edge < to; edge++) {
      int end = edges.next[edge];
      if ((edges.y[edge] > spot.y()) != (edges.y[end] > spot.y())) {
        double share = (spot.y() - edges.y[edge]) / (edges.y[end] - edges.y[edge]);
        count += edges.x[edge] + share * (edges.x[end] - edges.x[edge]) > spot.x() ? 1 : 0;
      }
    }
    return count;
  }

  /** Whether a border comes within a margin of a leg. */
  boolean isNear(Point from, Point to, double margin) {
    Coordinate start = Shapes.coordinate(from);
    Coordinate end = Shapes.coordinate(to);
    return new Probe(from, to, margin)
        .any(
            edge ->
                Distance.segmentToSegment(
                        start,
                        end,
                        Shapes.coordinate(edges.vertex(edge)),
                        Shapes.coordinate(edges.vertex(edges.next[edge])))
                    <= margin);
  }

  /** Whether a leg between two spots that are not inside stays out. */
  boolean isClear(Point from, Point to) {
    return isClear(from, to, false);
  }

  private boolean isClear(Point from, Point to, boolean setsOutOutside) {
    Probe probe = new Probe(from, to, tolerance);
    return probe.length == 0 || (!probe.any(probe::crosses) && !probe.slipsIn(setsOutOutside));
  }

  /** Whether a leg that leaves a corner on a tangent stays out. */
  boolean isClearFrom(int corner, Point to) {
    return isClear(edges.vertex(corner), to, !edges.pinches.get(corner));
  }

  /** A leg, which notes how far along it a border touches it. */
  private final class Probe {
    private final double startX;
    private final double startY;
    private final double middleX;
    private final double middleY;
    private final double halfWidth;
    private final double halfHeight;
    private final double margin;
    private final double length;
    private final double dx;
    private final double dy;
    private final List<Double> touches = new ArrayList<>();

    Probe(Point from, Point to, double margin) {
      this.margin = margin;
      startX = from.x();
      startY = from.y();
      double x = to.x() - startX;
      double y = to.y() - startY;
      middleX = startX + x / 2;
      middleY = startY + y / 2;
      halfWidth = Math.abs(x) / 2 + margin;
      halfHeight = Math.abs(y) / 2 + margin;
      length = Math.sqrt(x * x + y * y);
      dx = length == 0 ? 1 : x / length;
      dy = length == 0 ? 0 : y / length;
    }

    /** Whether an edge near the leg passes a test. */
    boolean any(IntPredicate test) {
      return any(1, 0, edges.count(), test);
    }

    private boolean any(int node, int from, int to, IntPredicate test) {
      double[] boxes = edges.boxes;
      double x = boxes[4 * node];
      double y = boxes[4 * node + 1];
      double wide = boxes[4 * node + 2];
      double high = boxes[4 * node + 3];
      if (Math.abs(x - middleX) > wide + halfWidth
          || Math.abs(y - middleY) > high + halfHeight
          || Math.abs(side(x, y)) > Math.abs(dy) * wide + Math.abs(dx) * high + margin) {
        return false;
      }
      if (to - from > EdgeTree.LEAF) {
        int middle = (from + to) >>> 1;
        return any(2 * node, from, middle, test) || any(2 * node + 1, middle, to, test);
      }
      for (int edge = from; edge < to; edge++) {
        if (test.test(edge)) {
          return true;
        }
      }
      return false;
    }

    /** Whether the edge crosses beyond doubt. A doubtful contact is noted instead. */
    boolean crosses(int edge) {
      int other = edges.next[edge];
      double first = side(edges.x[edge], edges.y[edge]);
      double second = side(edges.x[other], edges.y[other]);
      if ((first > margin && second > margin) || (first < -margin && second < -margin)) {
        return false;
      }
      double start = ahead(edge);
      double end = ahead(other);
      double across = first - second;
      if (Math.abs(first) <= margin || Math.abs(second) <= margin) {
        touch(Math.abs(first) <= margin ? start : end);
        touch(Math.abs(second) <= margin ? end : start);
        if (first * second < 0) {
          touch(start + (end - start) * first / across);
        }
        return false;
      }
      double crossing = start + (end - start) * first / across;
      double doubt =
          margin * Math.sqrt((end - start) * (end - start) + across * across) / Math.abs(across);
      if (crossing > doubt && crossing < length - doubt) {
        return true;
      }
      if (crossing >= -doubt && crossing <= length + doubt) {
        touch(crossing);
      }
      return false;
    }

    private void touch(double along) {
      touches.add(Math.min(along, length));
    }

    /** Whether a stretch between two touches lies inside, as a diagonal between corners does. */
    boolean slipsIn(boolean setsOutOutside) {
      if (touches.isEmpty()) {
        return false;
      }
      touches.add(length);
      Collections.sort(touches);
      double previous = 0;
      for (double touch : touches) {
        double middle = (previous + touch) / 2;
        if (touch > previous + margin
            && (previous > 0 || !setsOutOutside)
            && contains(new Point(startX + middle * dx, startY + middle * dy))) {
          return true;
        }
        previous = Math.max(previous, touch);
      }
      return false;
    }

    private double side(double x, double y) {
      return dx * (y - startY) - dy * (x - startX);
    }

    private double ahead(int vertex) {
      return dx * (edges.x[vertex] - startX) + dy * (edges.y[vertex] - startY);
    }
  }
}
