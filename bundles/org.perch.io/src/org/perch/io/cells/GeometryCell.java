package org.perch.io.cells;

import org.perch.geometry.Point;
import org.perch.io.CsvWriter;
import org.perch.text.Phrases;

/**
 * How a feature's place stands in the column {@link RawTable#GEOMETRY}: as text that a preview can
 * show.
 */
public final class GeometryCell {
  private static final String DEGREES = "SRID=4326;";
  private static final String SAME = " = ";
  private static final String FAULT = "No place: ";

  private GeometryCell() {}

  /** A point of a file that names no system. */
  public static String of(Point point) {
    return "POINT (" + CsvWriter.format(point.x()) + " " + CsvWriter.format(point.y()) + ")";
  }

  /** A point in degrees, and in its file's own system for a user who wants plain x and y. */
  public static String of(Point degrees, Point own) {
    return DEGREES + of(degrees) + (degrees.equals(own) ? "" : SAME + of(own));
  }

  /** A feature that is no place, so that its row is reported with all other bad rows. */
  public static String fault(String reason) {
    return FAULT + reason;
  }

  /** The cell as WKT. Any other text stays as it is. */
  public static String resolve(String cell, boolean plain) throws CellException {
    if (cell.startsWith(FAULT)) {
      throw new CellException(
          Phrases.capital(cell.substring(FAULT.length())),
          "Give each place as one point, or as an outline.");
    }
    int same = cell.startsWith(DEGREES) ? cell.indexOf(SAME) : -1;
    return same < 0 ? cell : plain ? cell.substring(same + SAME.length()) : cell.substring(0, same);
  }
}
