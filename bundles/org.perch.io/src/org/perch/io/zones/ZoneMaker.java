package org.perch.io.zones;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perch.geometry.Arcs;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.CellException;
import org.perch.io.crs.Crs;
import org.perch.io.formats.Heights;
import org.perch.io.formats.ShapeLayer;
import org.perch.io.json.JsonValue;
import org.perch.scenario.Airspace;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/** Makes zones of one file's shapes, whatever its format, and keeps count of what it ignores. */
final class ZoneMaker {
  /** A projected border is followed in steps of so many of its units, which are mostly metres. */
  private static final double PROJECTED_STEP = 500;

  /** A line is closed where its ends are no further apart than this share of its length. */
  private static final double GAP = 1e-3;

  private static final double LARGEST_RADIUS = 5e6;
  private static final int MOST_FAULTS = 20;

  private final String source;
  private final Location file;
  private final Space space;
  private final Crs given;
  private final List<Zone> zones = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /** The readers' warnings, such as of a layer or a link that was not read. */
  private final Set<String> passedOver = new LinkedHashSet<>();

  private final List<String> unclosed = new ArrayList<>();

  /** The names of the features that are ignored, wholly or in part, by what they are. */
  private final Map<Ignored, List<String>> ignored = new EnumMap<>(Ignored.class);

  private Crs crs = Crs.UNKNOWN;
  private boolean declared;
  private boolean converted;
  private int features;
  private int faults;
  private long corners;

  private enum Ignored {
    LINE("line that is not closed", "lines that are not closed"),
    POINT("point without a radius", "points without a radius"),
    OTHER("feature without an outline", "features without an outline");

    final String singular;
    final String plural;

    Ignored(String singular, String plural) {
      this.singular = singular;
      this.plural = plural;
    }
  }

  ZoneMaker(String source, Space space, Crs given) {
    this.source = source;
    this.space = space;
    this.given = given;
    file = new Location(source, 0, "");
  }

  void add(ShapeLayer layer) throws InputException {
    declared = layer.crs().isOnEarth();
    crs = declared ? layer.crs() : given;
    converted = false;
    for (Finding finding : layer.findings()) {
      // A saved warning is plain text, so one that names an option is left to the front.
      if (finding.severity() == Severity.WARNING && finding.line().remedies().isEmpty()) {
        passedOver.add(finding.message().then(finding.remedy()).toString());
      } else if (!findings.contains(finding)) {
        findings.add(finding);
      }
    }
    int number = 0;
    JsonValue previous = JsonValue.MISSING;
    for (ShapeLayer.Shape shape : layer.shapes()) {
      // The layers of an aviation zone are shapes of one feature.
      if (shape.json().isNull() || !shape.json().equals(previous)) {
        number++;
        features++;
      }
      previous = shape.json();
      Map<String, String> properties = new LinkedHashMap<>(shape.properties());
      String name = ZoneProperties.name(properties, features);
      try {
        List<Zone.Part> parts = parts(shape, Spelling.quote(name));
        if (!parts.isEmpty()) {
          Heights.complete(properties);
          zones.add(new Zone(name, parts, properties));
        }
      } catch (CellException e) {
        if (++faults <= MOST_FAULTS) {
          String subject = "Feature " + number + ", " + Spelling.quote(name) + ", cannot be read: ";
          findings.add(
              Finding.of(
                  Severity.ERROR,
                  new Location(layer.source(), 0, ""),
                  subject + e.message(),
                  e.remedy()));
        }
      }
    }
    if (converted) {
      findings.addAll(crs.findings(layer.source()));
    }
  }

  ImportedZones result() {
    if (faults > MOST_FAULTS) {
      report(
          Severity.ERROR, "In all, " + Phrases.count(faults, "feature") + " cannot be read.", "");
    }
    if (!unclosed.isEmpty()) {
      report(
          Severity.WARNING,
          "A ring that does not end where it starts was closed, in " + Phrases.some(unclosed) + ".",
          "Check the outline on the map.");
    }
    List<String> kinds = new ArrayList<>();
    ignored.forEach(
        (kind, names) ->
            kinds.add(
                Phrases.count(names.size(), kind.singular, kind.plural)
                    + " ("
                    + Phrases.some(names, 2, ", ")
                    + ")"));
    List<String> omitted = new ArrayList<>(passedOver);
    if (!kinds.isEmpty()) {
      omitted.add(
          "Ignored for having no area: "
              + Phrases.all(kinds, "and")
              + ". Draw as a polygon whatever should count.");
    }
    String warning = String.join(" ", omitted);
    if (zones.isEmpty() && faults == 0) {
      report(
          features == 0 && omitted.isEmpty() ? Severity.WARNING : Severity.ERROR,
          "The file holds no polygon.",
          omitted.isEmpty() ? "Check that it is the right file." : warning);
    }
    List<Airspace.Omission> omissions =
        omitted.isEmpty() || zones.isEmpty()
            ? List.of()
            : List.of(new Airspace.Omission(source, warning));
    return new ImportedZones(new Airspace(source, zones, omissions), findings);
  }

  private void report(Severity severity, String message, String remedy) {
    findings.add(Finding.of(severity, file, message, remedy));
  }

  private List<Zone.Part> parts(ShapeLayer.Shape shape, String name)
      throws CellException, InputException {
    CellException fault = shape.fault();
    if (fault != null) {
      throw fault;
    }
    List<Zone.Part> parts = new ArrayList<>();
    for (List<List<Point>> polygon : shape.polygons()) {
      List<List<Point>> rings = new ArrayList<>();
      for (List<Point> ring : polygon) {
        if (!repeatsStart(ring)
            && (unclosed.isEmpty() || !unclosed.get(unclosed.size() - 1).equals(name))) {
          unclosed.add(name);
        }
        rings.add(ring(ring));
      }
      if (!rings.isEmpty()) {
        parts.add(Zone.Part.of(rings));
      }
    }
    for (List<Point> line : joined(shape.lines())) {
      if (isClosed(line)) {
        parts.add(new Zone.Part(ring(line), List.of()));
      } else {
        ignore(Ignored.LINE, name);
      }
    }
    double radius = shape.points().isEmpty() ? 0 : ZoneProperties.radius(shape.properties());
    for (Point centre : shape.points()) {
      if (radius > 0) {
        parts.add(new Zone.Part(circle(centre, radius), List.of()));
      } else if (shape.polygons().isEmpty()) {
        // Beside a polygon, a point only places its label.
        ignore(Ignored.POINT, name);
      }
    }
    if (!shape.others().isEmpty()) {
      ignore(Ignored.OTHER, name);
    }
    return parts;
  }

  private void ignore(Ignored kind, String name) {
    ignored.computeIfAbsent(kind, key -> new ArrayList<>()).add(name);
  }

  /** A border may be drawn as several lines, each of which starts where the one before ends. */
  private static List<List<Point>> joined(List<List<Point>> lines) {
    List<List<Point>> joined = new ArrayList<>();
    List<Point> last = List.of();
    for (List<Point> line : lines) {
      if (!last.isEmpty()
          && !line.isEmpty()
          && !repeatsStart(last)
          && !repeatsStart(line)
          && last.get(last.size() - 1).equals(line.get(0))) {
        last.addAll(line.subList(1, line.size()));
      } else {
        last = new ArrayList<>(line);
        joined.add(last);
      }
    }
    return joined;
  }

  private static boolean repeatsStart(List<Point> ring) {
    return ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1));
  }

  private static boolean isClosed(List<Point> line) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      length += Metric.PLANE.distance(line.get(i - 1), line.get(i));
    }
    return line.size() > 3
        && line.stream().distinct().limit(3).count() == 3
        && Metric.PLANE.distance(line.get(0), line.get(line.size() - 1)) <= GAP * length;
  }

  private List<Point> circle(Point centre, double radius) throws CellException, InputException {
    boolean onEarth = space == Space.GEOGRAPHIC || (declared && !crs.isProjected());
    if (!onEarth) {
      return counted(Arcs.circle(Metric.PLANE, centre, radius));
    }
    if (radius > LARGEST_RADIUS) {
      throw new CellException("its radius is more than 5,000 km.", "Give it in metres.");
    }
    Point middle = (converts(List.of(centre)) ? crs : Crs.UNKNOWN).toDegrees(centre);
    return counted(Arcs.circle(Metric.EARTH, middle, radius / 1000));
  }

  /** A ring in the scenario's coordinates, with each corner once. */
  private List<Point> ring(List<Point> typed) throws CellException, InputException {
    List<Point> ring = repeatsStart(typed) ? typed.subList(0, typed.size() - 1) : typed;
    if (!converts(ring)) {
      return counted(ring);
    }
    List<Point> degrees = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      int steps = (int) Math.min(200, 1 + Metric.PLANE.distance(from, to) / PROJECTED_STEP);
      for (int step = 0; step < steps; step++) {
        degrees.add(crs.toDegrees(Metric.PLANE.along(from, to, (double) step / steps)));
      }
      InputLimits.checkCorners(source, corners + degrees.size());
    }
    return counted(degrees);
  }

  /**
   * Coordinates are degrees, unless the file names a system, or they are too large and one is
   * given.
   */
  private boolean converts(List<Point> points) {
    boolean converts =
        space == Space.GEOGRAPHIC
            && crs.isOnEarth()
            && (declared || !points.stream().allMatch(Crs::fitsDegrees))
            && !crs.name().equals("EPSG:4326");
    converted |= converts;
    return converts;
  }

  private List<Point> counted(List<Point> ring) throws InputException {
    corners += ring.size();
    InputLimits.checkCorners(source, corners);
    return ring;
  }
}
