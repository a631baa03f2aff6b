package org.perch.io.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.perch.geometry.Point;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.CellException;

/**
 * Parses a GeoPackage's geometry: a header, and then WKB. JTS reads the points, lines and polygons.
 * What holds them is walked here, since JTS knows no curves and does not limit nesting.
 */
final class GeoPackageGeometry {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int ARCS = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int MULTI_SURFACE = 12;

  /** An arc is followed in steps of one degree, and so strays by at most 0.004% of its radius. */
  private static final double ARC_STEP = Math.toRadians(1);

  private final ByteBuffer bytes;
  private final ShapeList shapes;

  private GeoPackageGeometry(byte[] blob, ShapeList shapes) {
    bytes = ByteBuffer.wrap(blob);
    this.shapes = shapes;
  }

  static void read(byte[] blob, ShapeBuilder shape, ShapeList shapes) throws InputException {
    try {
      GeoPackageGeometry reader = new GeoPackageGeometry(blob, shapes);
      if (blob[0] != 'G' || blob[1] != 'P') {
        throw new ParseException("no header");
      }
      int boxNumbers = List.of(0, 4, 6, 6, 8).get(blob[3] >> 1 & 7);
      if ((blob[3] & 0x10) == 0) {
        reader.bytes.position(8 + 8 * boxNumbers);
        reader.add(shape, 1);
      }
    } catch (CellException e) {
      shape.fail(e);
    } catch (ParseException
        | BufferUnderflowException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ArithmeticException e) {
      shape.fail(
          new CellException(
              "its geometry is damaged.", "Draw it again, or export the layer again."));
    }
  }

  private void add(ShapeBuilder shape, int depth)
      throws ParseException, CellException, InputException {
    int start = bytes.position();
    int code =
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    int type = (code & 0xFFFF) % 1000;
    // Heights and measures show in the thousands, or from older writers in the top bits.
    int width = 8 * (2 + Integer.bitCount((code & 0xFFFF) / 1000) + Integer.bitCount(code >>> 30));
    if (depth > InputLimits.NESTING || type < POINT) {
      throw new ParseException("no geometry");
    } else if (type > MULTI_SURFACE) {
      throw new CellException("it is a surface in three dimensions.", "Convert it to a polygon.");
    } else if (type == ARCS) {
      addArcs(shape, width);
    } else if (type <= POLYGON) {
      for (int run = type == POLYGON ? count() : 1; run > 0; run--) {
        int corners = type == POINT ? 1 : count();
        bytes.position(Math.addExact(bytes.position(), Math.multiplyExact(corners, width)));
        shapes.reserve(corners + 1L);
      }
      addSimple(
          new WKBReader().read(Arrays.copyOfRange(bytes.array(), start, bytes.position())),
          type,
          shape);
    } else {
      boolean ofCurves = type == COMPOUND_CURVE || type == CURVE_POLYGON;
      ShapeBuilder parts = ofCurves ? new ShapeBuilder() : shape;
      for (int part = count(); part > 0; part--) {
        add(parts, depth + 1);
      }
      if (ofCurves && !parts.lines.isEmpty()) {
        if (type == CURVE_POLYGON) {
          shape.polygons.add(parts.lines);
        } else {
          List<Point> joined = new ArrayList<>();
          parts.lines.forEach(
              line -> joined.addAll(line.subList(joined.isEmpty() ? 0 : 1, line.size())));
          shape.lines.add(joined);
        }
      }
    }
  }

  private int count() {
    int count = bytes.getInt();
    if (count < 0 || count > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private static void addSimple(Geometry geometry, int type, ShapeBuilder shape)
      throws CellException {
    if (geometry.isEmpty()) {
      return;
    }
    if (geometry instanceof Polygon polygon) {
      List<List<Point>> rings = new ArrayList<>(List.of(points(polygon.getExteriorRing())));
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        rings.add(points(polygon.getInteriorRingN(hole)));
      }
      rings.removeIf(List::isEmpty);
      shape.polygons.add(rings);
    } else if (type == LINE) {
      shape.lines.add(points(geometry));
    } else {
      shape.points.addAll(points(geometry));
    }
  }

  static List<Point> points(Geometry geometry) throws CellException {
    List<Point> points = new ArrayList<>(geometry.getNumPoints());
    for (Coordinate corner : geometry.getCoordinates()) {
      points.add(ShapeBuilder.point(corner.x, corner.y));
    }
    return points;
  }

  /** Each arc runs from the end of the last through one point to another. */
  private void addArcs(ShapeBuilder shape, int width) throws CellException, InputException {
    List<Point> given = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      given.add(ShapeBuilder.point(bytes.getDouble(), bytes.getDouble()));
      bytes.position(bytes.position() + width - 16);
    }
    if (given.isEmpty()) {
      return;
    }
    List<Point> line = new ArrayList<>(given.subList(0, 1));
    for (int i = 1; i < given.size(); i += 2) {
      int before = line.size();
      follow(given.get(i - 1), given.get(i), given.get(i + 1), line);
      shapes.reserve(line.size() - before);
    }
    shape.lines.add(line);
  }

  private static void follow(Point from, Point through, Point to, List<Point> line)
      throws CellException {
    double ax = through.x() - from.x();
    double ay = through.y() - from.y();
    double bx = to.x() - from.x();
    double by = to.y() - from.y();
    double turn = 2 * (ax * by - ay * bx);
    boolean circle = from.equals(to);
    if (circle || Math.abs(turn) > 1e-9 * (bx * bx + by * by)) {
      // The centre, seen from the start.
      double x = circle ? ax / 2 : (by * (ax * ax + ay * ay) - ay * (bx * bx + by * by)) / turn;
      double y = circle ? ay / 2 : (ax * (bx * bx + by * by) - bx * (ax * ax + ay * ay)) / turn;
      double first = Math.atan2(-y, -x);
      double sweep = Math.atan2(by - y, bx - x) - first;
      double direction = turn < 0 ? -1 : 1;
      sweep =
          circle ? 2 * Math.PI : sweep * direction > 0 ? sweep : sweep + direction * 2 * Math.PI;
      double radius = Math.hypot(x, y);
      int steps = (int) Math.ceil(Math.abs(sweep) / ARC_STEP);
      for (int step = 1; step < steps; step++) {
        double angle = first + sweep * step / steps;
        line.add(
            ShapeBuilder.point(
                from.x() + x + radius * Math.cos(angle), from.y() + y + radius * Math.sin(angle)));
      }
    }
    line.add(to);
  }
}
