package org.perch.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * The reduced visibility graph of an area. A shortest path turns only at convex corners, and meets
 * each of them on a tangent. What a corner or a place sees is found when it is first needed, and
 * only as far as it is needed. Corners are known by their vertex in the {@link EdgeTree}.
 */
final class Corners {
  /** The places' tangents are forgotten when they number so many, to bound their memory. */
  private static final int MOST_KEPT = 2_000_000;

  /** What a place takes in the cache, counted in tangents. */
  private static final int ENTRY_SIZE = 12;

  /** Corners are exact, so among them only rounding is allowed for: this share of the tolerance. */
  private static final double ROUNDING = 1e-3;

  private final Chart chart;
  private final EdgeTree edges;
  private final Borders borders;
  private final double tolerance;
  private final double perimeter;
  private final BitSet isCorner = new BitSet();
  private final List<Enclosure> enclosures = new ArrayList<>();

  // Threads may race to fill an entry of these, which is harmless because each is immutable.
  private final @Nullable Position[] positions;
  private final @Nullable Tangents[] ofCorners;
  private final Map<Position, Tangents> ofPlaces = new ConcurrentHashMap<>();
  private final AtomicInteger kept = new AtomicInteger();

  /** The corners that one flies straight to, ascending, with all up to a reach among them. */
  static final class Tangents {
    final int[] corners;
    final double[] lengths;
    private final double reach;

    private Tangents(int[] corners, double[] lengths, double reach) {
      this.corners = corners;
      this.lengths = lengths;
      this.reach = reach;
    }
  }

  /** A hole that no flight can enter or leave. */
  private record Enclosure(Envelope box, IndexedPointInAreaLocator locator) {
    boolean holds(Point spot) {
      return box.contains(spot.x(), spot.y())
          && locator.locate(Shapes.coordinate(spot)) != Location.EXTERIOR;
    }
  }

  Corners(Geometry area, Chart chart, double tolerance) {
    this.chart = chart;
    this.tolerance = tolerance;
    perimeter = area.getLength();
    Set<Point> pinches = pinches(area);
    edges = new EdgeTree(area, pinches, tolerance / 100);
    borders = new Borders(edges, tolerance);
    for (int vertex = 0; vertex < edges.count(); vertex++) {
      isCorner.set(vertex, edges.pinches.get(vertex) || edges.isConvex(vertex));
    }
    for (Polygon polygon : Shapes.parts(area)) {
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        LinearRing ring = polygon.getInteriorRingN(hole);
        if (Shapes.points(ring).stream().noneMatch(pinches::contains)) {
          enclosures.add(
              new Enclosure(ring.getEnvelopeInternal(), new IndexedPointInAreaLocator(ring)));
        }
      }
    }
    positions = new Position[edges.count()];
    ofCorners = new Tangents[edges.count()];
  }

  /** Where two rings touch. */
  private static Set<Point> pinches(Geometry area) {
    Set<Point> seen = new HashSet<>(2 * area.getNumPoints());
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

  Borders borders() {
    return borders;
  }

  /** All corners' numbers are less than this. */
  int count() {
    return edges.count();
  }

  double perimeter() {
    return perimeter;
  }

  Position position(int corner) {
    Position position = positions[corner];
    if (position == null) {
      position = chart.metric().position(chart.unproject(edges.vertex(corner)));
      positions[corner] = position;
    }
    return position;
  }

  /** The legs from a corner to the others. */
  Tangents of(int corner, double reach) {
    Tangents known = ofCorners[corner];
    if (known == null || known.reach < reach) {
      known = find(position(corner), edges.vertex(corner), corner, wider(known, reach));
      ofCorners[corner] = known;
    }
    return known;
  }

  /** The legs between a place and the corners. */
  Tangents of(Position place, double reach) {
    Tangents known = ofPlaces.get(place);
    if (known == null || known.reach < reach) {
      known = find(place, chart.project(place), -1, wider(known, reach));
      if (kept.addAndGet(known.corners.length + ENTRY_SIZE) > MOST_KEPT) {
        kept.set(0);
        ofPlaces.clear();
      }
      ofPlaces.put(place, known);
    }
    return known;
  }

  private static double wider(@Nullable Tangents known, double reach) {
    return known == null ? reach : Math.max(reach, 2 * known.reach);
  }

  /** The tangents from a spot, which is a corner's unless that is -1. */
  private Tangents find(Position position, Point spot, int corner, double reach) {
    Sight sight = new Sight(edges, spot, tolerance, chart.reachAt(spot, reach) + tolerance);
    if (corner >= 0 && !edges.pinches.get(corner)) {
      sight.keepToTangents(corner);
    }
    double slack = corner < 0 ? tolerance : ROUNDING * tolerance;
    IntStream.Builder found = IntStream.builder();
    sight.scan(
        other -> {
          if (other != corner
              && isCorner.get(other)
              && isTangent(other, spot, slack)
              && (corner < 0 || isTangent(corner, edges.vertex(other), slack))
              && (edges.next[other] == corner
                  || edges.previous[other] == corner
                  || borders.isClearFrom(other, spot))) {
            found.add(other);
          }
        });
    int[] corners = found.build().toArray();
    Arrays.sort(corners);
    double[] lengths = new double[corners.length];
    for (int i = 0; i < corners.length; i++) {
      lengths[i] = chart.metric().distance(position, position(corners[i]));
    }
    return new Tangents(corners, lengths, reach);
  }

  /** Whether the line from a corner to a spot leaves the border there wholly on one side. */
  private boolean isTangent(int corner, Point spot, double slack) {
    return edges.pinches.get(corner)
        || side(corner, edges.previous[corner], spot, slack)
                * side(corner, edges.next[corner], spot, slack)
            >= 0;
  }

  /** A neighbour's side of the leg from a corner; 0 where edge and leg part by at most a slack. */
  private double side(int corner, int neighbour, Point spot, double slack) {
    double legX = spot.x() - edges.x[corner];
    double legY = spot.y() - edges.y[corner];
    double edgeX = edges.x[neighbour] - edges.x[corner];
    double edgeY = edges.y[neighbour] - edges.y[corner];
    double cross = legX * edgeY - legY * edgeX;
    double longer = Math.max(legX * legX + legY * legY, edgeX * edgeX + edgeY * edgeY);
    return cross * cross <= slack * slack * longer ? 0 : Math.signum(cross);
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
