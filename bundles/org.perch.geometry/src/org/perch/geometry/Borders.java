package org.perch.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * Tells whether a point or a leg on the chart enters an area by more than a tolerance.
 *
 * <p>The edges sit in a tree of boxes. Unlike JTS's indexes, it is searched along the leg rather
 * than in the leg's whole box, and the search ends at the first clear crossing.
 */
final class Borders {
  private static final int LEAF = 6;

  private final double tolerance;
  private final IndexedPointInAreaLocator locator;
  private final List<Edge> edges = new ArrayList<>();
  private final Envelope[] boxes;

  private record Edge(Coordinate from, Coordinate to) {}

  Borders(Geometry area, double tolerance) {
    this.tolerance = tolerance;
    locator = new IndexedPointInAreaLocator(area);
    HilbertEncoder curve = new HilbertEncoder(12, area.getEnvelopeInternal());
    List<Polygon> polygons = new ArrayList<>(Shapes.parts(area));
    polygons.sort(Comparator.comparingInt(polygon -> curve.encode(polygon.getEnvelopeInternal())));
    for (Polygon polygon : polygons) {
      for (LinearRing ring : Shapes.rings(polygon)) {
        for (int i = 1; i < ring.getNumPoints(); i++) {
          edges.add(new Edge(ring.getCoordinateN(i - 1), ring.getCoordinateN(i)));
        }
      }
    }
    boxes = new Envelope[4 * Integer.highestOneBit(edges.size() / LEAF + 1)];
    build(1, 0, edges.size());
  }

  private Envelope build(int node, int from, int to) {
    Envelope box = new Envelope();
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      box.expandToInclude(build(2 * node, from, middle));
      box.expandToInclude(build(2 * node + 1, middle, to));
    } else {
      for (Edge edge : edges.subList(from, to)) {
        box.expandToInclude(edge.from());
        box.expandToInclude(edge.to());
      }
    }
    boxes[node] = box;
    return box;
  }

  /** Whether a spot is inside, and not on the border. */
  boolean contains(Point spot) {
    return boxes[1].contains(spot.x(), spot.y())
        && locator.locate(Shapes.coordinate(spot)) == Location.INTERIOR
        && !isNear(spot, spot, tolerance);
  }

  /** Whether a border comes within a margin of a leg. */
  boolean isNear(Point from, Point to, double margin) {
    Coordinate start = Shapes.coordinate(from);
    Coordinate end = Shapes.coordinate(to);
    return any(
        1,
        0,
        edges.size(),
        new Leg(from, to, margin),
        edge -> Distance.segmentToSegment(start, end, edge.from(), edge.to()) <= margin);
  }

  /** Whether a leg between two spots that are not inside stays out. */
  boolean isClear(Point from, Point to) {
    Leg leg = new Leg(from, to, tolerance);
    return leg.length == 0 || (!any(1, 0, edges.size(), leg, leg::crosses) && !leg.slipsIn());
  }

  private boolean any(int node, int from, int to, Leg leg, Predicate<Edge> test) {
    if (!leg.meets(boxes[node])) {
      return false;
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      return any(2 * node, from, middle, leg, test) || any(2 * node + 1, middle, to, leg, test);
    }
    for (int i = from; i < to; i++) {
      if (test.test(edges.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** A leg, which notes how far along it a border touches it. */
  private final class Leg {
    private final Point from;
    private final Point to;
    private final double margin;
    private final double length;
    private final double dx;
    private final double dy;
    private final List<Double> touches = new ArrayList<>();

    Leg(Point from, Point to, double margin) {
      this.from = from;
      this.to = to;
      this.margin = margin;
      double x = to.x() - from.x();
      double y = to.y() - from.y();
      length = Math.sqrt(x * x + y * y);
      dx = length == 0 ? 1 : x / length;
      dy = length == 0 ? 0 : y / length;
    }

    boolean meets(Envelope box) {
      if (box.isNull()
          || Math.max(from.x(), to.x()) < box.getMinX() - margin
          || Math.min(from.x(), to.x()) > box.getMaxX() + margin
          || Math.max(from.y(), to.y()) < box.getMinY() - margin
          || Math.min(from.y(), to.y()) > box.getMaxY() + margin) {
        return false;
      }
      double across = (Math.abs(dy) * box.getWidth() + Math.abs(dx) * box.getHeight()) / 2;
      double middle =
          side((box.getMinX() + box.getMaxX()) / 2, (box.getMinY() + box.getMaxY()) / 2);
      return Math.abs(middle) <= across + margin;
    }

    /** Whether the edge crosses beyond doubt. A doubtful contact is noted instead. */
    boolean crosses(Edge edge) {
      double first = side(edge.from().x, edge.from().y);
      double second = side(edge.to().x, edge.to().y);
      if (Math.min(first, second) > margin || Math.max(first, second) < -margin) {
        return false;
      }
      double start = ahead(edge.from());
      double end = ahead(edge.to());
      if (Math.abs(first) <= margin || Math.abs(second) <= margin) {
        touches.add(Math.abs(first) <= margin ? start : end);
        touches.add(Math.abs(second) <= margin ? end : start);
        if (first * second < 0) {
          touches.add(start + (end - start) * first / (first - second));
        }
        return false;
      }
      double crossing = start + (end - start) * first / (first - second);
      double doubt = margin * edge.from().distance(edge.to()) / Math.abs(first - second);
      if (crossing > doubt && crossing < length - doubt) {
        return true;
      }
      if (crossing >= -doubt && crossing <= length + doubt) {
        touches.add(crossing);
      }
      return false;
    }

    /** Whether a stretch between two touches lies inside, as a diagonal between corners does. */
    boolean slipsIn() {
      if (touches.isEmpty()) {
        return false;
      }
      touches.add(length);
      Collections.sort(touches);
      double previous = 0;
      for (double touch : touches) {
        double next = Math.min(touch, length);
        if (next > previous) {
          double middle = (previous + next) / 2;
          if (contains(new Point(from.x() + middle * dx, from.y() + middle * dy))) {
            return true;
          }
          previous = next;
        }
      }
      return false;
    }

    private double side(double x, double y) {
      return dx * (y - from.y()) - dy * (x - from.x());
    }

    private double ahead(Coordinate spot) {
      return dx * (spot.x - from.x()) + dy * (spot.y - from.y());
    }
  }
}
