package org.perch.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.Phrases;

/**
 * Reads the UAS zones of EUROCAE's ED-269. A zone's {@code geometry} is a list of volumes, each
 * with its heights and a {@code horizontalProjection}. Publishers wrap the list of zones in many
 * ways.
 */
final class Ed269 implements FileFormat {
  private static final String OUTLINE = "horizontalProjection";
  private static final String GEOMETRY = "geometry";

  @Override
  public String name() {
    return "ED-269";
  }

  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public boolean holds(Content content) {
    return content == Content.SHAPES;
  }

  @Override
  public boolean recognises(FileContent file) throws InputException {
    return file.isText()
        && JsonValue.looksLike(file.start())
        && (file.text().contains(OUTLINE) || file.start().contains("UASZoneList"))
        && (!file.json().get("UASZoneList").isNull() || !zones(file.json()).isEmpty());
  }

  /** The list that holds a zone, whole, so that a damaged zone in it is not passed over. */
  private static List<JsonValue> zones(JsonValue value) {
    if (isZone(value)) {
      return List.of(value);
    }
    if (value.items().stream().anyMatch(Ed269::isZone)) {
      // One publisher puts the title first in the list.
      return value.items().stream()
          .filter(item -> item.members().containsKey(GEOMETRY) || !item.get("identifier").isNull())
          .toList();
    }
    List<JsonValue> zones = new ArrayList<>();
    value.items().forEach(item -> zones.addAll(zones(item)));
    value
        .members()
        .forEach(
            (name, member) -> {
              if (name.equals("UASZoneList")) {
                zones.addAll(member.items());
              } else if (!name.equals("properties")) {
                // GeoJSON that was made from ED-269 may keep the volumes among its properties.
                zones.addAll(zones(member));
              }
            });
    return zones;
  }

  private static boolean isZone(JsonValue value) {
    return volumes(value).stream().anyMatch(volume -> !volume.get(OUTLINE).isNull());
  }

  private static List<JsonValue> volumes(JsonValue zone) {
    JsonValue geometry = zone.get(GEOMETRY);
    return geometry.items().isEmpty() ? List.of(geometry) : geometry.items();
  }

  @Override
  public ShapeLayer shapes(FileContent file) throws InputException {
    ServerAnswer.check(file);
    ShapeList shapes = new ShapeList(file.source());
    int inFeet = 0;
    for (JsonValue zone : zones(file.json())) {
      for (JsonValue volume : volumes(zone)) {
        ShapeBuilder shape = shape(zone, volume);
        shapes.add(shape, zone);
        boolean feet = volume.get("uomDimensions").text().equalsIgnoreCase("FT");
        inFeet += feet && !shape.points.isEmpty() ? 1 : 0;
      }
    }
    List<Finding> findings = new ArrayList<>(file.findings());
    if (inFeet > 0) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              new Location(file.source(), 0, ""),
              "The radius of "
                  + Phrases.count(inFeet, "circle")
                  + " with heights in feet was read as metres, which is the safe side.",
              "Publishers differ in this, so compare one with the official map."));
    }
    return shapes.layer(Crs.parse("EPSG:4326"), findings);
  }

  private static ShapeBuilder shape(JsonValue zone, JsonValue volume) {
    Map<String, JsonValue> properties = new LinkedHashMap<>(zone.members());
    properties.putAll(zone.get("properties").members());
    properties.putAll(volume.members());
    properties.keySet().removeAll(List.of(GEOMETRY, OUTLINE, "properties"));
    ShapeBuilder shape = new ShapeBuilder();
    shape.putAll(
        Ed318.inOneLanguage(new JsonValue(JsonValue.Kind.OBJECT, "", properties, List.of(), 0)));
    JsonValue outline = volume.get(OUTLINE);
    try {
      if (outline.get("type").text().equalsIgnoreCase("Circle")) {
        shape.properties.put("radius", Ed318.radius(outline));
        shape.points.add(JsonCoordinates.point(outline.get("center")));
      } else {
        GeoJson.addParts(outline, shape);
      }
    } catch (CellException e) {
      shape.fail(e);
    }
    return shape;
  }
}
