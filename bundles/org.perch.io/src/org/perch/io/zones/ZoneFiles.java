package org.perch.io.zones;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.CellException;
import org.perch.io.crs.Crs;
import org.perch.io.formats.FileFormats;
import org.perch.io.formats.ShapeLayer;
import org.perch.scenario.Airspace;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.Figures;
import org.perch.text.Spelling;

/** Reads polygons: no-fly zones, or an area to lay a grid over. */
public final class ZoneFiles {
  /** A projected border is followed in steps of so many of its units, which are mostly metres. */
  private static final double PROJECTED_STEP = 500;

  private final String source;
  private final Location file;
  private final Space space;
  private final Crs crs;
  private final boolean declared;
  private final List<Finding> findings = new ArrayList<>();
  private int corners;

  private ZoneFiles(String source, Space space, Crs own, Crs given) {
    file = new Location(source, 0, "");
    this.source = source;
    this.space = space;
    declared = own.isOnEarth();
    crs = declared ? own : given;
  }

  /**
   * Reads zones for a scenario in a space. On the earth, coordinates are degrees, unless the file
   * names a system, or they are too large for degrees and {@code crs} names one. Whether each is a
   * valid polygon shows when the scenario is checked.
   */
  public static ImportedZones read(Path file, Space space, @Nullable String crs) {
    try {
      FileContent content = FileContent.read(file);
      ShapeLayer layer = FileFormats.shapes(content);
      ZoneFiles reader = new ZoneFiles(content.source(), space, layer.crs(), Crs.parse(crs));
      reader.findings.addAll(content.findings());
      return reader.zones(layer.shapes());
    } catch (InputException e) {
      return new ImportedZones(Airspace.OPEN, List.of(e.finding()));
    }
  }

  /** How the files of zones end, without the dot. */
  public static List<String> extensions() {
    return FileFormats.shapeExtensions();
  }

  /** The zones of several files, in their order. A file that is named twice is read once. */
  public static ImportedZones read(List<Path> files, Space space, @Nullable String crs) {
    Airspace airspace = Airspace.OPEN;
    List<Finding> findings = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      ImportedZones read = read(file, space, crs);
      airspace = airspace.plus(read.airspace());
      findings.addAll(read.findings());
    }
    return new ImportedZones(airspace, findings);
  }

  private ImportedZones zones(List<ShapeLayer.Shape> features) throws InputException {
    List<Zone> zones = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      ShapeLayer.Shape feature = features.get(i);
      String name = name(feature.properties(), i + 1);
      String subject = "Feature " + (i + 1) + ", " + Spelling.quote(name) + ", ";
      List<Zone.Part> parts = new ArrayList<>();
      try {
        addParts(feature, parts, subject);
        if (!parts.isEmpty()) {
          zones.add(new Zone(name, parts, feature.properties()));
        }
      } catch (CellException e) {
        findings.add(
            Finding.of(
                Severity.ERROR, file, subject + "cannot be read: " + e.message(), e.remedy()));
      }
      if (corners > InputLimits.ZONE_CORNERS) {
        throw new InputException(
            file,
            "The polygons have more than "
                + Figures.grouped(InputLimits.ZONE_CORNERS)
                + " corners.",
            "Clip them to the region, or simplify them.");
      }
    }
    if (zones.isEmpty() && findings.stream().noneMatch(Finding::blocks)) {
      findings.add(
          Finding.of(
              features.isEmpty() ? Severity.WARNING : Severity.ERROR,
              file,
              "The file holds no polygon.",
              "Check that it is the right file."));
    }
    return new ImportedZones(new Airspace(source, zones), findings);
  }

  private static String name(Map<String, String> properties, int number) {
    for (String key : List.of("name", "title", "label", "designator", "identifier", "id")) {
      for (Map.Entry<String, String> property : properties.entrySet()) {
        if (property.getKey().equalsIgnoreCase(key) && !property.getValue().isEmpty()) {
          return property.getValue();
        }
      }
    }
    return "zone " + number;
  }

  private void addParts(ShapeLayer.Shape shape, List<Zone.Part> parts, String subject)
      throws CellException {
    List<String> types = new ArrayList<>(shape.others());
    shape.lines().forEach(line -> types.add("LineString"));
    shape.points().forEach(point -> types.add("Point"));
    for (String type : types) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              file,
              subject
                  + "has "
                  + (type.isEmpty()
                      ? "no geometry"
                      : "a " + Spelling.quote(type) + ", which has no area")
                  + ", so it is ignored.",
              "Draw it as a polygon if it should count."));
    }
    CellException fault = shape.fault();
    if (fault != null) {
      throw fault;
    }
    for (List<List<Point>> polygon : shape.polygons()) {
      parts.add(part(polygon, subject));
    }
  }

  private Zone.Part part(List<List<Point>> polygon, String subject) throws CellException {
    List<List<Point>> rings = new ArrayList<>();
    for (List<Point> ring : polygon) {
      List<Point> points = new ArrayList<>(ring);
      if (points.size() > 1 && points.get(0).equals(points.get(points.size() - 1))) {
        points.remove(points.size() - 1);
      } else {
        findings.add(
            Finding.of(
                Severity.WARNING,
                file,
                subject + "has a ring that does not end where it starts, so it was closed.",
                "Check its outline on the map."));
      }
      boolean transform =
          space == Space.GEOGRAPHIC
              && crs.isOnEarth()
              && (declared || !points.stream().allMatch(Crs::fitsDegrees))
              && !crs.name().equals("EPSG:4326");
      rings.add(transform ? toDegrees(points) : points);
      corners += rings.get(rings.size() - 1).size();
    }
    return new Zone.Part(rings.get(0), rings.subList(1, rings.size()));
  }

  private List<Point> toDegrees(List<Point> ring) throws CellException {
    List<Point> degrees = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      int steps = (int) Math.min(200, 1 + Metric.PLANE.distance(from, to) / PROJECTED_STEP);
      for (int step = 0; step < steps; step++) {
        degrees.add(crs.toDegrees(Metric.PLANE.along(from, to, (double) step / steps)));
      }
    }
    return degrees;
  }
}
