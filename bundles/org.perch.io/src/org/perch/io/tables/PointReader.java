package org.perch.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.checks.ScenarioCheck;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.io.CsvWriter;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.CoordinateText;
import org.perch.io.cells.Field;
import org.perch.io.cells.GeometryCell;
import org.perch.io.cells.Numbers;
import org.perch.io.cells.RawTable;
import org.perch.io.crs.Crs;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.NumberText;

/** Reads the coordinates of a table's rows, in whichever form its mapping has them. */
final class PointReader {
  private final Crs crs;
  private final Numbers numbers;
  private final Form form;

  /** The columns of x and y, or of longitude and latitude. Both are the same for a pair. */
  private final int first;

  private final int second;
  private final boolean longitudeFirst;
  private final boolean latitudeFirst;
  private final Map<String, Crs> named = new HashMap<>();

  /** The systems that points were converted from. */
  private final Set<Crs> used = new LinkedHashSet<>();

  private enum Form {
    NONE,
    ANGLES,
    NUMBERS
  }

  PointReader(RawTable raw, ColumnMapping mapping, Crs crs) {
    this.crs = crs;
    boolean angles = mapping.has(Field.LAT) && mapping.has(Field.LON);
    if (angles || (mapping.has(Field.X) && mapping.has(Field.Y))) {
      first = mapping.column(angles ? Field.LON : Field.X);
      second = mapping.column(angles ? Field.LAT : Field.Y);
      form = angles ? Form.ANGLES : Form.NUMBERS;
      longitudeFirst = true;
      latitudeFirst = false;
    } else {
      first = mapping.column(Field.POINT);
      second = first;
      String header = first < 0 ? "" : raw.header().get(first).toLowerCase(Locale.ROOT);
      boolean saysAngles = header.contains("lat");
      boolean saysNumbers =
          header.matches(".*\\bx\\W*y\\b.*") || crs.isPlain() || crs.isProjected();
      form = first < 0 ? Form.NONE : saysNumbers && !saysAngles ? Form.NUMBERS : Form.ANGLES;
      longitudeFirst = header.matches(".*(lon|lng).*lat.*");
      latitudeFirst = header.matches(".*lat.*(lon|lng).*");
    }
    boolean large =
        form == Form.NUMBERS && first != second && (!crs.isOnEarth() || crs.isProjected());
    numbers = large ? Numbers.of(raw, columns(), columns()) : Numbers.SMALL;
  }

  List<Integer> columns() {
    return first == second ? List.of() : List.of(first, second);
  }

  /** What the points are, or null where the table has none. */
  @Nullable Space space() {
    return switch (form) {
      case NONE -> null;
      case ANGLES -> Space.GEOGRAPHIC;
      case NUMBERS -> crs.isOnEarth() ? Space.GEOGRAPHIC : Space.PLANAR;
    };
  }

  boolean isBlank(RawTable.Row row) {
    return row.cell(first).isEmpty() && row.cell(second).isEmpty();
  }

  /** Whether the columns that {@code --crs} calls projected hold what can only be degrees. */
  boolean holdsDegreesInstead(RawTable raw) {
    return form == Form.NUMBERS
        && first != second
        && crs.isProjected()
        && !raw.rows().isEmpty()
        && raw.rows().stream()
            .allMatch(
                row ->
                    (row.cell(first) + " " + row.cell(second))
                        .matches("-?1?\\d?\\d[.,]\\d+ -?\\d?\\d[.,]\\d+"));
  }

  /** The point, or null after adding what is wrong with it to the faults. */
  @Nullable Point read(RawTable.Row row, List<CellException> faults) {
    if (first == second) {
      try {
        return pair(GeometryCell.resolve(row.cell(first), space() == Space.PLANAR));
      } catch (CellException e) {
        faults.add(e.at(first));
        return null;
      }
    }
    double y = single(row, second, Field.LAT, faults);
    double x = single(row, first, Field.LON, faults);
    try {
      return Double.isNaN(x + y)
          ? null
          : form == Form.ANGLES ? degrees(x, y) : planar(new Point(x, y));
    } catch (CellException e) {
      faults.add(e);
      return null;
    }
  }

  private double single(RawTable.Row row, int column, Field axis, List<CellException> faults) {
    String cell = row.cell(column);
    try {
      if (cell.isEmpty()) {
        throw new CellException("The coordinate is missing.", "Fill it in.");
      }
      if (form == Form.NUMBERS || NumberText.isPlain(cell)) {
        return numbers.read(cell);
      }
      CoordinateText.Angle angle = CoordinateText.angle(cell);
      if (angle.axis() != null && angle.axis() != axis) {
        throw CellException.of(
            cell,
            axis == Field.LAT ? "is a longitude" : "is a latitude",
            "The two columns seem to be swapped: swap them back.");
      }
      return angle.degrees();
    } catch (CellException e) {
      faults.add(e.at(column));
      return Double.NaN;
    }
  }

  private Point pair(String cell) throws CellException {
    CoordinateText.Wkt wkt = CoordinateText.wkt(cell);
    if (wkt != null) {
      return fromWkt(wkt);
    }
    List<String> halves = CoordinateText.split(cell);
    if (halves.isEmpty()) {
      throw CellException.of(
          cell, "is not a pair of coordinates", "Type them as in 46.1675, 7.28.");
    }
    if (form == Form.NUMBERS) {
      return planar(new Point(numbers.read(halves.get(0)), numbers.read(halves.get(1))));
    }
    CoordinateText.Angle one = CoordinateText.angle(halves.get(0));
    CoordinateText.Angle other = CoordinateText.angle(halves.get(1));
    if (one.axis() != null && one.axis() == other.axis()) {
      throw CellException.of(cell, "names one axis twice", "Give N or S once, and E or W once.");
    }
    // A pair in square brackets comes from GeoJSON, by way of DHIS2 or the like.
    boolean reversed =
        one.axis() != null
            ? one.axis() == Field.LON
            : other.axis() != null
                ? other.axis() == Field.LAT
                : longitudeFirst || (cell.startsWith("[") && !latitudeFirst);
    return reversed
        ? degrees(one.degrees(), other.degrees())
        : degrees(other.degrees(), one.degrees());
  }

  /** WKT and GeoJSON are in degrees, unless they say otherwise or cannot be. */
  private Point fromWkt(CoordinateText.Wkt wkt) throws CellException {
    if (space() == Space.PLANAR) {
      return planar(wkt.point());
    }
    String code = wkt.crs();
    if (code == null) {
      return Crs.fitsDegrees(wkt.point()) && crs.isProjected()
          ? wkt.point()
          : converted(crs, wkt.point());
    }
    Crs own = named.get(code);
    try {
      own = own == null ? Crs.parse(code) : own;
    } catch (InputException e) {
      throw new CellException(e.finding().message().toString(), "Save the points in WGS 84.");
    }
    named.put(code, own);
    return converted(own, wkt.point());
  }

  private Point converted(Crs system, Point point) throws CellException {
    used.add(system);
    return system.toDegrees(point);
  }

  /** The warnings that the points so far were converted only roughly. */
  List<Finding> findings(String source) {
    List<Finding> findings = new ArrayList<>();
    for (Crs system : used) {
      findings.addAll(system.findings(source));
    }
    return findings;
  }

  private Point planar(Point point) throws CellException {
    if (!ScenarioCheck.isValid(point, Space.PLANAR)) {
      throw new CellException(
          "x = " + point.x() + ", y = " + point.y() + " is too far out.",
          "Correct the coordinates.");
    }
    return crs.isOnEarth() ? converted(crs, point) : point;
  }

  private Point degrees(double longitude, double latitude) throws CellException {

    if (Math.abs(latitude) > 90) {
      Sentence remedy =
          Crs.fitsDegrees(new Point(latitude, longitude))
              ? Sentence.of(
                  "Correct it, or swap it with the longitude if they are the wrong way round.")
              : farOut();
      throw new CellException(
              "The latitude " + CsvWriter.format(latitude) + " is not between -90 and 90.", remedy)
          .at(second);
    }
    if (Math.abs(longitude) > 180) {
      Sentence remedy =
          longitude > 0 && longitude <= 360
              ? Sentence.of("Correct it. If it counts east from 0 to 360, subtract 360.")
              : farOut();
      throw new CellException(
              "The longitude " + CsvWriter.format(longitude) + " is not between -180 and 180.",
              remedy)
          .at(first);
    }
    return new Point(longitude, latitude);
  }

  private static Sentence farOut() {
    return Sentence.of(
        "Check its decimal mark. For projected coordinates, name the columns x and y, and give ",
        ReadingOption.CRS.any(),
        ".");
  }
}
