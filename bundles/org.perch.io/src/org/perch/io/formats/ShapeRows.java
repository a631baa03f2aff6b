package org.perch.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.CellException;
import org.perch.io.cells.GeometryCell;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowCollector;
import org.perch.io.crs.Crs;
import org.perch.scenario.findings.Finding;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/** The one way from features to a table: a row for each, numbered from 1, with its place first. */
final class ShapeRows {
  private ShapeRows() {}

  static RawTable of(ShapeLayer layer) throws InputException {
    String source = layer.source();
    List<ShapeLayer.Shape> shapes = layer.shapes();
    Set<String> names = new LinkedHashSet<>();
    shapes.forEach(shape -> names.addAll(shape.properties().keySet()));
    InputLimits.checkTable(source, shapes.size(), names.size());
    // Without any geometry it is a plain table, which may have columns of coordinates.
    boolean drawn =
        shapes.isEmpty() || shapes.stream().anyMatch(shape -> !shape.others().equals(List.of("")));
    List<RawTable.Row> rows = new ArrayList<>(shapes.size());
    int outlines = 0;
    for (ShapeLayer.Shape shape : shapes) {
      List<String> cells = new ArrayList<>(names.size() + 1);
      if (drawn) {
        cells.add(cell(shape, layer.crs()));
        outlines += shape.points().isEmpty() && !outlines(shape).isEmpty() ? 1 : 0;
      }
      names.forEach(name -> cells.add(shape.properties().getOrDefault(name, "")));
      rows.add(new RawTable.Row(rows.size() + 1, cells));
    }
    List<Finding> findings = new ArrayList<>(layer.findings());
    findings.addAll(layer.crs().findings(source));
    if (outlines > 0) {
      findings.add(
          Finding.of(
              Finding.Severity.NOTE,
              new Finding.Location(source, 0, ""),
              outlines == 1
                  ? "An outline is read as the place at its centre."
                  : Phrases.count(outlines, "outline")
                      + " are read as the places at their centres.",
              ""));
    }
    List<String> header = new ArrayList<>(drawn ? List.of(RawTable.GEOMETRY) : List.of());
    header.addAll(names);
    return new RawTable(
        source, RowCollector.header(header, header.size()), rows, true, false, findings);
  }

  private static String cell(ShapeLayer.Shape shape, Crs crs) {
    try {
      Point place = place(shape, crs);
      if (place == null) {
        return "";
      }
      if (!Double.isFinite(place.x() + place.y())) {
        return GeometryCell.fault("its coordinates are not numbers.");
      }
      return crs.isOnEarth()
          ? GeometryCell.of(crs.toDegrees(place), place)
          : GeometryCell.of(place);
    } catch (CellException e) {
      return GeometryCell.fault(e.message());
    }
  }

  /**
   * A feature's one point, even beside an outline, which it labels; or else its outline's centre.
   */
  private static @Nullable Point place(ShapeLayer.Shape shape, Crs crs) throws CellException {
    CellException fault = shape.fault();
    if (fault != null) {
      throw fault;
    }
    long points =
        shape.points().size() < 2
            ? shape.points().size()
            : shape.points().stream().distinct().count();
    if (points == 1) {
      return shape.points().get(0);
    }
    if (points == 0 && !outlines(shape).isEmpty()) {
      return centre(outlines(shape), crs);
    }
    String other = String.join("", shape.others().stream().limit(1).toList());
    if (points == 0 && shape.lines().isEmpty() && other.isEmpty()) {
      return null;
    }
    String kind =
        points > 1 ? points + " points" : other.isEmpty() ? "a line" : "a " + Spelling.quote(other);
    throw new CellException("the feature is not a single point, but " + kind + ".", "");
  }

  /** Its polygons, or else its closed lines, as which some tools save buildings. */
  private static List<List<List<Point>>> outlines(ShapeLayer.Shape shape) {
    boolean closed =
        shape.lines().stream()
            .allMatch(line -> line.size() > 3 && line.get(0).equals(line.get(line.size() - 1)));
    return shape.polygons().isEmpty() && closed
        ? shape.lines().stream().map(List::of).toList()
        : shape.polygons();
  }

  /** The centre of gravity, whichever way the rings turn, and whichever of them comes first. */
  private static Point centre(List<List<List<Point>>> polygons, Crs crs) {
    Point origin = polygons.get(0).get(0).get(0);
    boolean degrees = !crs.isProjected() && Crs.fitsDegrees(origin) && Math.abs(origin.x()) > 170;
    double[] total = new double[3];
    for (List<List<Point>> polygon : polygons) {
      double[] sum = new double[3];
      for (int ring = 0; ring < polygon.size(); ring++) {
        add(sum, moments(polygon.get(ring), origin, degrees), ring == 0 ? 1 : -1);
      }
      add(total, sum, 1);
    }
    if (total[0] == 0) {
      return origin;
    }
    double x = origin.x() + total[1] / total[0];
    return new Point(degrees ? Math.IEEEremainder(x, 360) : x, origin.y() + total[2] / total[0]);
  }

  private static void add(double[] sum, double[] moments, int sign) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += sign * Math.signum(moments[0]) * moments[i];
    }
  }

  /** A ring's signed area and its moments, about a point nearby so that no digits are lost. */
  private static double[] moments(List<Point> ring, Point origin, boolean acrossDateLine) {
    double[] moments = new double[3];
    double turn = acrossDateLine ? 360 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      double x0 = Math.IEEEremainder(from.x() - origin.x(), turn);
      double x1 = Math.IEEEremainder(to.x() - origin.x(), turn);
      double y0 = from.y() - origin.y();
      double y1 = to.y() - origin.y();
      double area = (x0 * y1 - x1 * y0) / 2;
      moments[0] += area;
      moments[1] += area * (x0 + x1) / 3;
      moments[2] += area * (y0 + y1) / 3;
    }
    return moments;
  }
}
