package org.perch.io.crs;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.CsvWriter;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/**
 * What {@code x} and {@code y} are: not said, plain numbers, degrees, or a projection. For one
 * thread.
 */
public final class Crs {
  public static final Crs UNKNOWN = new Crs("", null);
  static final Crs PLAIN = new Crs("none", null);
  static final Crs DEGREES = new Crs("EPSG:4326", null);

  private static final String CONVERT = "Convert the file to WGS 84 (EPSG:4326) with a GIS.";

  private final String name;
  private final @Nullable Conversion projection;

  Crs(String name, @Nullable Conversion projection) {
    this.name = name.isBlank() && projection != null ? "an unnamed system" : name;
    this.projection = projection;
  }

  /** Takes {@code EPSG:N}, the number alone, an OGC name, or {@code none}. */
  public static Crs parse(@Nullable String text) throws InputException {
    if (text == null || text.isBlank()) {
      return UNKNOWN;
    }
    String name = text.strip().toUpperCase(Locale.ROOT);
    if (name.equals("NONE")) {
      return PLAIN;
    }
    Matcher code = Pattern.compile("(?:.*EPSG(?:[:/][\\d.]*[:/]|[: ]*))?(\\d{4,6})").matcher(name);
    if (name.endsWith("CRS84")
        || name.matches("WGS ?84")
        || (code.matches() && code.group(1).equals("4326"))) {
      return DEGREES;
    }
    Crs crs = code.matches() ? ofCode(code.group(1)) : null;
    if (crs == null) {
      throw new InputException(
          "",
          "The coordinate system " + Spelling.quote(text) + " is not known.",
          Sentence.of(
              "Give ",
              ReadingOption.CRS.any(),
              " as an EPSG code, such as EPSG:4326 (degrees), EPSG:32633 (UTM zone 33 north) or"
                  + " EPSG:3857 (web Mercator), or none for plain x and y."));
    }
    return crs;
  }

  /** Null where the code is not one of EPSG's. */
  static @Nullable Crs ofCode(String code) throws InputException {
    if (code.equals("4326")) {
      return DEGREES;
    }
    Conversion conversion = CrsCatalogue.system(code);
    return conversion == null ? null : new Crs("EPSG:" + code, conversion);
  }

  static InputException refusal(String system, String cause) {
    return new InputException(
        "", "The coordinate system " + system + " cannot be converted: " + cause + ".", CONVERT);
  }

  /** The system of a .prj file or a GeoPackage, in well-known text. */
  public static Crs fromWkt(String wkt) throws InputException {
    return WktSystem.read(wkt);
  }

  /**
   * The warning, if any, that a file's coordinates are converted only roughly. Once points have
   * been converted, it speaks of those, which is often less than the system's worst.
   */
  public List<Finding> findings(String source) {
    String doubt = projection == null ? "" : projection.doubt();
    return doubt.isEmpty()
        ? List.of()
        : List.of(
            Finding.of(
                Severity.WARNING,
                new Location(source, 0, ""),
                "The coordinates are in " + name + ". " + doubt,
                "If that matters, convert the file to WGS 84 (EPSG:4326) with a GIS."));
  }

  /** The x and y of a longitude and latitude; null where they are off this system's map. */
  public @Nullable Point fromDegrees(Point degrees) {
    return projection == null ? degrees : projection.fromDegrees(degrees);
  }

  public String name() {
    return name;
  }

  public boolean isUnknown() {
    return name.isEmpty();
  }

  public boolean isPlain() {
    return projection == null && name.equals(PLAIN.name);
  }

  /** Whether its coordinates are longitude and latitude on WGS 84, and need no converting. */
  public boolean isDegrees() {
    return projection == null && isOnEarth();
  }

  public boolean isOnEarth() {
    return !isUnknown() && !isPlain();
  }

  /** Whether its coordinates are lengths on a map, not angles. */
  public boolean isProjected() {
    return projection != null && !projection.isInDegrees();
  }

  public static boolean fitsDegrees(Point point) {
    return Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90;
  }

  /** The longitude and latitude of a point. */
  public Point toDegrees(Point point) throws CellException {
    Point degrees = projection == null ? point : projection.toDegrees(point);
    if (degrees == null || !fitsDegrees(degrees)) {
      throw new CellException(
          "x = "
              + CsvWriter.format(point.x())
              + ", y = "
              + CsvWriter.format(point.y())
              + " lies outside "
              + (isOnEarth() ? name : "the range of longitude and latitude")
              + ".",
          Sentence.of(
              "x must be the longitude or easting. Say what the coordinates are with ",
              ReadingOption.CRS.with("EPSG:N"),
              ", or ",
              ReadingOption.CRS.with("none"),
              " for plain x and y."));
    }
    return degrees;
  }
}
