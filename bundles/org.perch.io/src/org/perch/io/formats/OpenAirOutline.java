package org.perch.io.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Arcs;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.io.cells.CellException;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/** The border of one airspace, from OpenAir's points, arcs, circles and airways. */
final class OpenAirOutline {
  private static final Metric EARTH = Metric.EARTH;
  private static final double NAUTICAL_MILE = 1.852;
  private static final double LARGEST_RADIUS = 3000;

  /** An arc's ends that are no further from one circle than this share were only rounded. */
  private static final double ROUNDING = 0.02;

  private static final String ANGLE = "(\\d[\\d.:°º'\"′″’ ]{0,30})";
  private static final Pattern LETTERS_LAST =
      Pattern.compile("[ ,]*+" + ANGLE + "([NS])[ ,]*+" + ANGLE + "([EW])(?![A-Z])");
  private static final Pattern LETTERS_FIRST =
      Pattern.compile("[ ,]*+([NS]) *+" + ANGLE + "[ ,]*+([EW]) *+" + ANGLE);

  /** A corner, and the arc that leaves it, if one does. */
  private record Step(Point corner, @Nullable Arc arc) {}

  private record Arc(
      Point centre, double startRadius, double endRadius, double bearing, double sweep) {
    List<Point> corners(boolean outside) {
      double wider = Math.max(startRadius, endRadius);
      double narrower = Math.min(startRadius, endRadius);
      double safe = outside ? wider : narrower;
      return wider - narrower <= ROUNDING * wider
          ? Arcs.around(EARTH, centre, safe, safe, bearing, sweep, outside)
          : Arcs.around(EARTH, centre, startRadius, endRadius, bearing, sweep, outside);
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final List<List<Point>> rounds = new ArrayList<>();
  private @Nullable Point centre;
  private @Nullable Point airway;
  private boolean clockwise = true;
  private boolean curved;
  private double width;
  private long corners;

  /** Follows a command of geometry. A fault's message goes on from the line that it is about. */
  void obey(String command, String typed) throws CellException {
    String value = typed.toUpperCase(Locale.ROOT).replace('\t', ' ').replace('\u00a0', ' ');
    switch (command) {
      case "V" -> assign(value);
      case "DP" -> add(points(value, 1).get(0), null);
      case "DC" -> addRound(Arcs.circle(EARTH, centre(), distance(value)));
      case "DA" -> {
        String[] parts = value.split(" *+, *+| ++", -1);
        if (parts.length != 3) {
          throw new CellException("has no radius and two bearings.", "Write it as DA 5,270,290.");
        }
        double radius = distance(parts[0]);
        double from = bearing(parts[1]);
        double to = bearing(parts[2]);
        addArc(EARTH.move(centre(), from, radius), EARTH.move(centre(), to, radius), from, to);
      }
      case "DB" -> {
        Point start = points(value, 2).get(0);
        Point end = points(value, 2).get(1);
        addArc(start, end, Arcs.bearing(centre(), start), Arcs.bearing(centre(), end));
      }
      default -> extendAirway(points(value, 1).get(0));
    }
  }

  private void assign(String value) throws CellException {
    String[] sides = value.split("=", 2);
    String given = sides.length < 2 ? "" : sides[1].strip();
    switch (sides[0].strip()) {
      case "X" -> centre = points(given, 1).get(0);
      case "W" -> width = distance(given);
      case "Z" -> {} // The zoom at which a map shows it.
      case "D" -> {
        if (!given.startsWith("+") && !given.startsWith("-")) {
          throw new CellException("has no direction.", "Write V D=+ for clockwise, or V D=-.");
        }
        clockwise = given.startsWith("+");
      }
      default ->
          throw new CellException("sets nothing that OpenAir has.", "V sets X=, D=, W= or Z=.");
    }
  }

  private Point centre() throws CellException {
    if (centre == null) {
      throw new CellException("has no centre.", "Give it on a line before, with V X=.");
    }
    return centre;
  }

  private void add(Point corner, @Nullable Arc arc) {
    steps.add(new Step(corner, arc));
    corners += 1 + (arc == null ? 0 : arc.corners(true).size());
  }

  /** An arc that ends where it starts is a whole circle. */
  private void addArc(Point start, Point end, double from, double to) throws CellException {
    double startRadius = EARTH.distance(centre(), start);
    double endRadius = EARTH.distance(centre(), end);
    if (Math.min(startRadius, endRadius) == 0
        || Math.max(startRadius, endRadius) > 2 * LARGEST_RADIUS) {
      throw new CellException("does not fit its centre.", "Check it against the V X= before it.");
    }
    double turn = ((clockwise ? to - from : from - to) % 360 + 360) % 360;
    double sweep = (turn == 0 ? 360 : turn) * (clockwise ? 1 : -1);
    add(start, new Arc(centre(), startRadius, endRadius, from, sweep));
    add(end, null);
    curved = true;
  }

  private void addRound(List<Point> ring) {
    rounds.add(ring);
    corners += ring.size();
  }

  /** Each piece of an airway is a strip with round ends, so that the pieces join without a gap. */
  private void extendAirway(Point to) throws CellException {
    if (width == 0) {
      throw new CellException("has no width.", "Give it on a line before, with V W=.");
    }
    Point from = airway;
    airway = to;
    if (from != null && !from.equals(to)) {
      double half = width / 2;
      List<Point> strip = new ArrayList<>();
      for (List<Point> ends : List.of(List.of(from, to), List.of(to, from))) {
        // Going a little past the half circle puts the strip's sides outside it.
        double bearing = Arcs.bearing(ends.get(0), ends.get(1)) + 87;
        strip.addAll(Arcs.around(EARTH, ends.get(0), half, half, bearing, 186, true));
      }
      addRound(strip);
    }
  }

  boolean isEmpty() {
    return steps.isEmpty() && rounds.isEmpty();
  }

  /** Whether it is a border of points alone. */
  boolean isPlain() {
    return !steps.isEmpty() && !curved;
  }

  /** Whether it has too few corners for an area, as a cable has. */
  boolean isLine() {
    return isPlain() && steps.stream().distinct().limit(3).count() < 3;
  }

  List<Point> line() {
    return steps.stream().map(Step::corner).toList();
  }

  boolean isClosed() {
    return steps.get(0).corner().equals(steps.get(steps.size() - 1).corner());
  }

  long corners() {
    return corners;
  }

  /** The closed rings. Whichever way an arc bends, its edges keep out of the airspace. */
  List<List<Point>> rings() {
    List<List<Point>> rings = new ArrayList<>(rounds);
    if (!steps.isEmpty() && !isLine()) {
      List<Point> ring = border(true);
      rings.add(isClockwise(ring) ? ring : border(false));
    }
    return rings.stream()
        .map(ring -> Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList())
        .toList();
  }

  /** An arc that turns as the whole border does has the airspace on the side of its centre. */
  private List<Point> border(boolean runsClockwise) {
    List<Point> ring = new ArrayList<>();
    for (Step step : steps) {
      if (ring.isEmpty() || !isSame(ring.get(ring.size() - 1), step.corner())) {
        ring.add(step.corner());
      }
      Arc arc = step.arc();
      if (arc != null) {
        ring.addAll(arc.corners((arc.sweep() > 0) == runsClockwise));
      }
    }
    if (ring.size() > 1 && isSame(ring.get(0), ring.get(ring.size() - 1))) {
      ring.remove(ring.size() - 1);
    }
    return ring;
  }

  private static boolean isSame(Point one, Point other) {
    return Math.abs(one.x() - other.x()) + Math.abs(one.y() - other.y()) < 1e-10;
  }

  private static boolean isClockwise(List<Point> ring) {
    double area = 0;
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      area += Math.IEEEremainder(to.x() - from.x(), 360) * (to.y() + from.y());
    }
    return area > 0;
  }

  /** Nautical miles as kilometres. */
  private static double distance(String text) throws CellException {
    String number = text.endsWith("NM") ? text.substring(0, text.length() - 2).strip() : text;
    double miles = number(number.replace(',', '.'));
    if (!(miles > 0 && miles <= LARGEST_RADIUS)) {
      throw new CellException(
          "has no distance from 0 to 3,000 nautical miles.", "Give a number such as 2.5.");
    }
    return miles * NAUTICAL_MILE;
  }

  private static double bearing(String text) throws CellException {
    double degrees = number(text);
    if (!(Math.abs(degrees) <= 720)) {
      throw new CellException(
          "has no bearing in " + Spelling.quote(text) + ".", "Give degrees from 0 to 360.");
    }
    return degrees;
  }

  private static double number(String text) {
    return NumberText.isPlain(text) ? Double.parseDouble(text) : Double.NaN;
  }

  /** So many positions, latitude first. A remark may follow them. */
  private static List<Point> points(String text, int count) throws CellException {
    boolean lettersFirst = text.startsWith("N") || text.startsWith("S");
    Matcher matcher = (lettersFirst ? LETTERS_FIRST : LETTERS_LAST).matcher(text);
    int angle = lettersFirst ? 2 : 1;
    int letter = lettersFirst ? 1 : 2;
    List<Point> points = new ArrayList<>();
    while (matcher.lookingAt()) {
      double latitude = degrees(matcher.group(angle), 2);
      double longitude = degrees(matcher.group(angle + 2), 3);
      if (!(latitude <= 90 && longitude <= 180)) {
        throw new CellException(
            "has a latitude or longitude that does not exist.",
            "Check its degrees, minutes and seconds.");
      }
      points.add(
          new Point(
              matcher.group(letter + 2).equals("W") ? 0 - longitude : longitude,
              matcher.group(letter).equals("S") ? 0 - latitude : latitude));
      matcher.region(matcher.end(), text.length());
    }
    if (points.size() != count) {
      throw new CellException(
          "does not have " + (count == 1 ? "one position." : "two positions."),
          "Write a position as 46:59:30 N 008:01:00 E. If the file was cut off, download it"
              + " again.");
    }
    return points;
  }

  /** Degrees with minutes and seconds, apart or run together as in 465930; NaN for nonsense. */
  private static double degrees(String text, int digitsOfDegrees) {
    String[] parts = text.split("[^\\d.]+", -1);
    parts = parts[parts.length - 1].isEmpty() ? Arrays.copyOf(parts, parts.length - 1) : parts;
    int whole = (parts[0] + ".").indexOf('.');
    if (parts.length == 1 && whole == digitsOfDegrees + 2) {
      parts = new String[] {parts[0].substring(0, whole - 2), parts[0].substring(whole - 2)};
    } else if (parts.length == 1 && whole == digitsOfDegrees + 4) {
      String all = parts[0];
      parts =
          new String[] {
            all.substring(0, whole - 4),
            all.substring(whole - 4, whole - 2),
            all.substring(whole - 2)
          };
    }
    double degrees = 0;
    for (int i = 0; i < parts.length; i++) {
      double part = number(parts[i]);
      // Publishers round 59.9 seconds up to 60.
      if (i > 2 || (i > 0 && part > 60) || (i < parts.length - 1 && part % 1 != 0)) {
        return Double.NaN;
      }
      degrees += part / Math.pow(60, i);
    }
    return degrees;
  }
}
