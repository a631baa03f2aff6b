package org.perch.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Zones as JTS polygons. On the earth, a border is straight in longitude and latitude, as GeoJSON
 * defines it, and takes the short way across the date line.
 */
public final class Shapes {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** How far, in kilometres, a border on the chart may stray from the true one. */
  private static final double TRACING = 4e-6;

  /** In degrees. A longer edge may wind in an S, which its middle does not show. */
  private static final double LONGEST_EDGE = 0.2;

  private static final int ARC_STEPS = 12;

  private Shapes() {}

  /** Why a zone is not a valid polygon, and whether any area is left of it after the repair. */
  public record Fault(String description, boolean repairable) {}

  /** A zone as a chart can draw it: where it spans the world, it is cut to a frame. */
  public static Zone framed(Zone zone, Chart chart) {
    return WorldMask.framed(zone, chart);
  }

  /** What is wrong with a zone, or null where it is sound. */
  public static @Nullable Fault fault(Zone zone, Metric metric) {
    String description = zone.parts().isEmpty() ? "it is empty" : null;
    for (Zone.Part part : zone.parts()) {
      if (part.shell().size() < 3) {
        description = "a ring has fewer than three corners";
        break;
      }
      TopologyValidationError error =
          new IsValidOp(polygon(part, metric, part.shell().get(0).x())).getValidationError();
      if (error != null) {
        Coordinate at = error.getCoordinate();
        description =
            String.format(
                Locale.ROOT,
                "%s at %.6g, %.6g",
                error.getMessage().toLowerCase(Locale.ROOT),
                at.x,
                at.y);
        break;
      }
    }
    return description == null
        ? null
        : new Fault(description, !polygons(zone, metric, 0).isEmpty());
  }

  /** A zone's repaired polygons, with longitudes that run on without a jump, near a meridian. */
  static List<Polygon> polygons(Zone zone, Metric metric, double meridian) {
    List<Polygon> polygons = new ArrayList<>();
    for (Zone.Part part : zone.parts()) {
      if (part.shell().size() >= 3) {
        polygons.addAll(repaired(polygon(part, metric, meridian)));
      }
    }
    return polygons;
  }

  /** A zone's polygons, grown on every side by at least a distance on the ground. */
  static List<Polygon> grown(Zone zone, Chart chart, double distance) {
    List<Polygon> polygons = polygons(zone, chart.metric(), chart.centreLongitude());
    if (distance == 0) {
      return polygons;
    }
    BufferParameters style = new BufferParameters(ARC_STEPS);
    style.setSimplifyFactor(0);
    List<Zone.Part> parts = new ArrayList<>();
    for (Polygon polygon : polygons) {
      Chart local = Chart.around(chart.metric(), points(polygon.getExteriorRing()));
      Geometry flat = project(polygon, local);
      double stretch = 1;
      for (Coordinate corner : flat.getCoordinates()) {
        stretch =
            Math.max(
                stretch,
                local.stretch(Math.abs(corner.x) + distance, Math.abs(corner.y) + distance));
      }
      // The chords of a rounded corner must stay outside its arc.
      double width = distance * stretch / Math.cos(0.75 * Math.PI / 2 / ARC_STEPS);
      for (Polygon wide : parts(BufferOp.bufferOp(flat, width, style))) {
        List<List<Point>> rings =
            rings(wide).stream()
                .map(ring -> points(ring).stream().map(local::unproject).toList())
                .toList();
        parts.add(new Zone.Part(rings.get(0), rings.subList(1, rings.size())));
      }
    }
    return polygons(
        new Zone(zone.name(), parts, Map.of()), chart.metric(), chart.centreLongitude());
  }

  /** The union of polygons, on a chart. Those that share a border leave no gap between them. */
  static Geometry merge(List<Polygon> polygons, Chart chart, Runnable poll) {
    Geometry union = Unions.of(polygons, poll);
    if (chart.metric() == Metric.PLANE || union.isEmpty()) {
      return union;
    }
    Geometry flat = project(union, chart);
    Envelope degrees = union.getEnvelopeInternal();
    // Around a pole, what lies apart in longitude may meet on the chart.
    return degrees.getWidth() >= 359 ? Unions.ofSlit(parts(flat), poll) : flat;
  }

  /** The greatest coordinate, without its sign. */
  static double magnitude(Geometry geometry) {
    Envelope box = geometry.getEnvelopeInternal();
    return Math.max(
        Math.max(-box.getMinX(), box.getMaxX()), Math.max(-box.getMinY(), box.getMaxY()));
  }

  static Geometry project(Geometry geometry, Chart chart) {
    if (chart.metric() == Metric.PLANE) {
      return geometry;
    }
    List<Polygon> flat = new ArrayList<>();
    for (Polygon polygon : parts(geometry)) {
      List<LinearRing> rings = rings(polygon).stream().map(ring -> project(ring, chart)).toList();
      flat.addAll(repaired(assemble(rings)));
    }
    return FACTORY.createMultiPolygon(flat.toArray(Polygon[]::new));
  }

  private static LinearRing project(LinearRing ring, Chart chart) {
    Coordinate[] corners = ring.getCoordinates();
    CoordinateList flat = new CoordinateList();
    Coordinate start = project(corners[0], chart);
    for (int i = 0; i + 1 < corners.length; i++) {
      Coordinate end = project(corners[i + 1], chart);
      trace(corners[i], corners[i + 1], start, end, chart, flat);
      start = end;
    }
    return close(flat);
  }

  /** Adds an edge's start, and as many points along it as the chart needs to follow it. */
  private static void trace(
      Coordinate from,
      Coordinate to,
      Coordinate start,
      Coordinate end,
      Chart chart,
      CoordinateList flat) {
    Coordinate middle = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
    Coordinate spot = project(middle, chart);
    if (Distance.pointToSegment(spot, start, end) > TRACING * chart.stretch(start.x, start.y)
        || from.distance(to) > LONGEST_EDGE) {
      trace(from, middle, start, spot, chart, flat);
      trace(middle, to, spot, end, chart, flat);
    } else {
      flat.add(start, false);
    }
  }

  private static Coordinate project(Coordinate degrees, Chart chart) {
    return coordinate(chart.project(new Point(degrees.x, degrees.y)));
  }

  static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  static List<Polygon> parts(Geometry geometry) {
    List<?> found = PolygonExtracter.getPolygons(geometry);
    return found.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  /** The shell, and then the holes. */
  static List<LinearRing> rings(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      rings.add(polygon.getInteriorRingN(hole));
    }
    return rings;
  }

  /** A ring's corners, each once. */
  static List<Point> points(LinearRing ring) {
    return Arrays.stream(ring.getCoordinates())
        .limit(ring.getNumPoints() - 1L)
        .map(corner -> new Point(corner.x, corner.y))
        .toList();
  }

  private static List<Polygon> repaired(Polygon polygon) {
    return parts(polygon.isValid() ? polygon : GeometryFixer.fix(polygon));
  }

  private static Polygon polygon(Zone.Part part, Metric metric, double meridian) {
    List<LinearRing> rings = new ArrayList<>(List.of(ring(part.shell(), metric, meridian)));
    Envelope box = rings.get(0).getEnvelopeInternal();
    for (List<Point> hole : part.holes()) {
      if (hole.size() >= 3) {
        rings.add(ring(hole, metric, (box.getMinX() + box.getMaxX()) / 2));
      }
    }
    return assemble(rings);
  }

  private static Polygon assemble(List<LinearRing> rings) {
    return FACTORY.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Point> points, Metric metric, double meridian) {
    CoordinateList ring = new CoordinateList();
    double x = meridian;
    for (Point point : points) {
      x = metric == Metric.EARTH ? near(point.x(), x) : point.x();
      ring.add(new Coordinate(x, point.y()), false);
    }
    Coordinate first = ring.getCoordinate(0);
    double end = metric == Metric.EARTH ? near(first.x, x) : first.x;
    if (end != first.x) {
      // The ring goes around a pole.
      double pole = Math.copySign(90, points.stream().mapToDouble(Point::y).sum());
      ring.add(new Coordinate(end, first.y), false);
      ring.add(new Coordinate(end, pole), false);
      ring.add(new Coordinate(first.x, pole), false);
    }
    return close(ring);
  }

  private static LinearRing close(CoordinateList ring) {
    ring.add(ring.getCoordinate(0).copy(), false);
    // A ring that has collapsed is kept, for the check of validity to name.
    while (ring.size() < 4) {
      ring.add(ring.getCoordinate(0).copy(), true);
    }
    return FACTORY.createLinearRing(ring.toCoordinateArray());
  }

  /** The same longitude, within 180 degrees of another. */
  static double near(double longitude, double other) {
    return longitude + 360 * Math.rint((other - longitude) / 360);
  }
}
