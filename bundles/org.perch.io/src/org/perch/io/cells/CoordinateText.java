package org.perch.io.cells;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.text.NumberText;

/** Coordinates as people type them: degrees, minutes and seconds, pairs in one cell, and WKT. */
public final class CoordinateText {
  private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEW])? ?([+-])? ?"
              + PART
              + " ?(?:(?:°|deg|d|:| ) ?(?:"
              + PART
              + " ?(?:(?:'|m|:| ) ?(?:"
              + PART
              + " ?\"?)?)?)?)? ?([NSEW])?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern WKT =
      Pattern.compile(
          "(?:SRID=(\\d{1,6}); ?)?(?:MULTI)?POINT ?(?:Z|M|ZM)? ?\\( ?\\(? ?([^ (),]+) ([^ (),]+)(?:"
              + " [^ (),]+){0,2} ?\\)? ?\\)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern OTHER_WKT =
      Pattern.compile(
          "(?:SRID=\\d+; ?)?(?:MULTI)?(?:POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION).*",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  /**
   * A pair with a height, and perhaps an accuracy, as ODK and GeoJSON write it. The first number's
   * decimal point tells it from degrees and minutes.
   */
  private static final Pattern WITH_HEIGHT =
      Pattern.compile("(-?\\d+\\.\\d+)( |, ?)(-?\\d+(?:\\.\\d+)?)(?:\\2-?\\d+(?:\\.\\d+)?){1,2}");

  /** Where a pair may be split, most certain first. */
  private static final List<Pattern> SEPARATORS =
      Stream.of(
              " ?[;/|] ?",
              " ?, ",
              " ?,",
              "(?<=[\\d\"'° ][NSEW]) ?(?=\\d)",
              "(?<=[\\d\"'°]) (?=[NSEW] ?\\d)",
              " ")
          .map(Pattern::compile)
          .toList();

  private CoordinateText() {}

  /** An angle in degrees, and the field that its letter shows it to be, if it has one. */
  public record Angle(double degrees, @Nullable Field axis) {}

  /** A point in WKT, and the system that it names, if any. */
  public record Wkt(Point point, @Nullable String crs) {}

  public static Angle angle(String cell) throws CellException {
    String text = tidy(cell);
    if (NumberText.isPlain(text.replace(',', '.'))) {
      return new Angle(Numbers.SMALL.read(text), null);
    }
    // In 46d10m03s the last letter means seconds, not south.
    Matcher match = ANGLE.matcher(text.replaceAll("(m ?[\\d.,]+ ?)s", "$1\""));
    if (!match.matches() || (match.group(1) != null && match.group(6) != null)) {
      throw CellException.of(
          cell, "is not a coordinate", "Type decimal degrees such as 46.1675, or 46°10'03\"N.");
    }
    double degrees = 0;
    for (int part = 0; part < 3 && match.group(3 + part) != null; part++) {
      double value = Numbers.SMALL.read(match.group(3 + part));
      boolean last = part == 2 || match.group(4 + part) == null;
      if ((part > 0 && value > 60) || (!last && value != Math.rint(value))) {
        throw CellException.of(
            cell,
            "is not a valid angle",
            "Minutes and seconds go up to 60, and only the last part may have a fraction.");
      }
      degrees += value / Math.pow(60, part);
    }
    String letter =
        Objects.toString(match.group(1) == null ? match.group(6) : match.group(1), "")
            .toUpperCase(Locale.ROOT);
    boolean minus = "-".equals(match.group(2));
    if (minus && (letter.equals("N") || letter.equals("E"))) {
      throw CellException.of(cell, "has both a minus sign and " + letter, "Keep one of them.");
    }
    Field axis = letter.isEmpty() ? null : "NS".contains(letter) ? Field.LAT : Field.LON;
    return new Angle(
        (minus || letter.equals("S") || letter.equals("W") ? -degrees : degrees) + 0.0, axis);
  }

  /** The point of a cell in WKT, or null where it is not WKT. */
  public static @Nullable Wkt wkt(String cell) throws CellException {
    Matcher match = WKT.matcher(tidy(cell));
    if (match.matches()) {
      return new Wkt(
          new Point(Numbers.SMALL.read(match.group(2)), Numbers.SMALL.read(match.group(3))),
          match.group(1));
    }
    if (OTHER_WKT.matcher(cell).matches() || cell.startsWith("[[")) {
      throw CellException.of(
          cell, "is not a single point", "Give each place as one point, as in POINT (7.28 46.17).");
    }
    return null;
  }

  /** The two halves of a cell; empty where it does not have two. */
  public static List<String> split(String cell) {
    String text = tidy(cell).replaceAll("^[(\\[] ?| ?[)\\]]$", "");
    Matcher survey = WITH_HEIGHT.matcher(text);
    if (survey.matches() && (cell.startsWith("[") || !survey.group(2).contains(","))) {
      return List.of(survey.group(1), survey.group(3));
    }
    for (Pattern separator : SEPARATORS) {
      String[] halves = separator.split(text, -1);
      if (halves.length == 2 && hasDigit(halves[0]) && hasDigit(halves[1])) {
        return List.of(halves);
      }
    }
    return List.of();
  }

  static boolean looksLikePair(String cell) {
    return OTHER_WKT.matcher(cell).matches()
        || (split(cell).size() == 2 && !cell.matches("(?s).*\\p{L}{4}.*"));
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** With the marks that word processors and keyboards put for degrees, minutes and seconds. */
  private static String tidy(String cell) {
    StringBuilder text = new StringBuilder(cell.length());
    char previous = ' ';
    for (char c : NumberText.ordinary(cell).toCharArray()) {
      char mark =
          switch (c) {
            case 'º', '˚' -> '°';
            case '′', '’', '‘', '´', '`' -> '\'';
            case '″', '”', '“' -> '"';
            case '\t', '\n', '\r' -> ' ';
            default -> c;
          };
      if (mark != ' ' || previous != ' ') {
        text.append(mark);
      }
      previous = mark;
    }
    return text.toString().replace("''", "\"");
  }
}
