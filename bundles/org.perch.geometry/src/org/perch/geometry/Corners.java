package org.perch.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * The reduced visibility graph of an area. A shortest path turns only at convex corners, and meets
 * each of them on a tangent. A corner's edges are found when it is first reached, and only as far
 * as they are needed.
 */
final class Corners {
  private final Metric metric;
  private final Borders borders;
  private final double tolerance;
  private final double perimeter;
  private final List<Corner> corners = new ArrayList<>();
  private final List<Enclosure> enclosures = new ArrayList<>();
  private final PointIndex index;

  /** Threads may race to fill an entry, which is harmless because each is immutable. */
  private final @Nullable Edges[] edges;

  /** A corner on the ground and on the chart, with its neighbours on the border. */
  record Corner(Position position, Point spot, Point before, Point after) {}

  /** A leg from one corner to another. */
  record Edge(int target, double length) {}

  private record Edges(double reach, List<Edge> list) {}

  /** A hole that no flight can enter or leave. */
  private record Enclosure(Envelope box, IndexedPointInAreaLocator locator) {
    boolean holds(Point spot) {
      return box.contains(spot.x(), spot.y())
          && locator.locate(Shapes.coordinate(spot)) != Location.EXTERIOR;
    }
  }

  Corners(Geometry area, Chart chart, Borders borders, double tolerance) {
    this.metric = chart.metric();
    this.borders = borders;
    this.tolerance = tolerance;
    perimeter = area.getLength();
    Set<Point> pinches = pinches(area);
    for (Polygon polygon : Shapes.parts(area)) {
      List<LinearRing> rings = Shapes.rings(polygon);
      for (int i = 0; i < rings.size(); i++) {
        LinearRing ring = rings.get(i);
        addCorners(ring, Orientation.isCCW(ring.getCoordinates()) == (i == 0), pinches, chart);
        if (i > 0 && Shapes.points(ring).stream().noneMatch(pinches::contains)) {
          enclosures.add(
              new Enclosure(ring.getEnvelopeInternal(), new IndexedPointInAreaLocator(ring)));
        }
      }
    }
    index = new PointIndex(corners.stream().map(Corner::position).toList());
    edges = new Edges[corners.size()];
  }

  /** Where two rings touch. A path may pass there, and turn in any direction. */
  private static Set<Point> pinches(Geometry area) {
    Set<Point> seen = new HashSet<>();
    Set<Point> pinches = new HashSet<>();
    for (Polygon polygon : Shapes.parts(area)) {
      for (LinearRing ring : Shapes.rings(polygon)) {
        for (Point point : Shapes.points(ring)) {
          if (!seen.add(point)) {
            pinches.add(point);
          }
        }
      }
    }
    return pinches;
  }

  private void addCorners(LinearRing ring, boolean areaOnLeft, Set<Point> pinches, Chart chart) {
    List<Point> spots = Shapes.points(ring);
    for (int i = 0; i < spots.size(); i++) {
      Point before = spots.get((i + spots.size() - 1) % spots.size());
      Point spot = spots.get(i);
      Point after = spots.get((i + 1) % spots.size());
      int turn =
          Orientation.index(
              Shapes.coordinate(before), Shapes.coordinate(spot), Shapes.coordinate(after));
      boolean pinch = pinches.contains(spot);
      if (pinch || turn == (areaOnLeft ? Orientation.LEFT : Orientation.RIGHT)) {
        Position position = metric.position(chart.unproject(spot));
        corners.add(new Corner(position, spot, pinch ? spot : before, pinch ? spot : after));
      }
    }
  }

  Corner get(int corner) {
    return corners.get(corner);
  }

  double perimeter() {
    return perimeter;
  }

  /** The corners that may be within a distance, in ascending order. */
  int[] near(Position centre, double distance) {
    IntStream.Builder found = IntStream.builder();
    index.within(centre, distance, found);
    return found.build().sorted().toArray();
  }

  /** Whether the line from a corner to a spot leaves the border there wholly on one side. */
  boolean isTangent(Corner corner, Point spot) {
    Point at = corner.spot();
    double dx = spot.x() - at.x();
    double dy = spot.y() - at.y();
    double before = dx * (corner.before().y() - at.y()) - dy * (corner.before().x() - at.x());
    double after = dx * (corner.after().y() - at.y()) - dy * (corner.after().x() - at.x());
    return before * after >= 0
        || isAlong(at, corner.before(), spot, before)
        || isAlong(at, corner.after(), spot, after);
  }

  /** Whether a leg and an edge from one corner part by no more than the tolerance. */
  private boolean isAlong(Point at, Point neighbour, Point spot, double cross) {
    double longer = Math.max(square(at, neighbour), square(at, spot));
    return cross * cross <= tolerance * tolerance * longer;
  }

  private static double square(Point one, Point other) {
    double dx = one.x() - other.x();
    double dy = one.y() - other.y();
    return dx * dx + dy * dy;
  }

  /** A corner's edges, at least those up to a length. */
  List<Edge> edges(int number, double reach) {
    Edges known = edges[number];
    if (known != null && known.reach() >= reach) {
      return known.list();
    }
    double wanted = known == null ? reach : Math.max(reach, 2 * known.reach());
    Corner corner = corners.get(number);
    List<Edge> found = new ArrayList<>();
    index.within(
        corner.position(),
        wanted,
        target -> {
          Corner other = corners.get(target);
          if (target != number
              && isTangent(corner, other.spot())
              && isTangent(other, corner.spot())
              && borders.isClear(corner.spot(), other.spot())) {
            found.add(new Edge(target, metric.distance(corner.position(), other.position())));
          }
        });
    edges[number] = new Edges(wanted, found);
    return found;
  }

  /** Whether a zone surely encloses one spot and not the other. */
  boolean areSeparated(Point one, Point other) {
    for (Enclosure enclosure : enclosures) {
      boolean first = enclosure.holds(one);
      Point outside = first ? other : one;
      if (first != enclosure.holds(other) && !borders.isNear(outside, outside, tolerance)) {
        return true;
      }
    }
    return false;
  }
}
