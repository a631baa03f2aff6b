package org.perch.io.formats;

import java.util.List;
import java.util.Locale;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.io.json.JsonValue;

/** Reads GeoJSON: a collection, a feature, a bare geometry, or several of these in a row. */
final class GeoJson extends FeatureFormat {
  private static final String GEOMETRY = "geometry";

  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("geojson", "json", "geojsonl", "geojsons");
  }

  @Override
  public boolean holds(Content content) {
    return content != Content.LAYERS;
  }

  @Override
  public boolean recognises(FileContent file) throws InputException {
    return file.isText() && JsonValue.looksLike(file.start());
  }

  @Override
  List<Layer> open(FileContent file) {
    return List.of(new Layer("", true, () -> read(file)));
  }

  private static ShapeLayer read(FileContent file) throws InputException {
    ServerAnswer.check(file);
    ShapeList shapes = new ShapeList(file.source());
    collect(file.source(), file.json(), shapes);
    return shapes.layer(system(file.source(), systemName(file.json().get("crs"))), file.findings());
  }

  /** The system that a file from before RFC 7946 names, if it does. */
  private static String systemName(JsonValue crs) {
    JsonValue properties = crs.get("properties");
    String name = crs.text() + properties.get("name").text() + properties.get("code").text();
    // These two are WGS 84 with heights.
    return name.endsWith("CRS84h") || name.endsWith(":4979") ? "EPSG:4326" : name;
  }

  private static void collect(String source, JsonValue value, ShapeList shapes)
      throws InputException {
    if (value.kind() == JsonValue.Kind.ARRAY) {
      for (JsonValue item : value.items()) {
        collect(source, item, shapes);
      }
    } else if (value.get("features").kind() == JsonValue.Kind.ARRAY) {
      collect(source, value.get("features"), shapes);
    } else if (Ed318.describes(value)) {
      for (ShapeBuilder layer : Ed318.layers(value)) {
        shapes.add(layer, value);
      }
    } else if (value.get("type").text().equalsIgnoreCase("Feature")
        || value.members().containsKey(GEOMETRY)) {
      ShapeBuilder shape = shape(value.get(GEOMETRY));
      shape.putAll(value.get("properties"));
      if (!value.get("id").isNull()) {
        shape.offerId(value.get("id").flat());
      }
      shapes.add(shape, value);
    } else if (!value.get("coordinates").isNull() || !value.get("geometries").isNull()) {
      shapes.add(shape(value), value);
    } else {
      throw new InputException(
          source,
          "It is JSON, but not GeoJSON: the value at line "
              + Math.max(1, value.line())
              + " is no feature and no geometry.",
          "Export it as a GeoJSON FeatureCollection.");
    }
  }

  private static ShapeBuilder shape(JsonValue geometry) {
    ShapeBuilder shape = new ShapeBuilder();
    try {
      addParts(geometry, shape);
    } catch (CellException e) {
      shape.fail(e);
    }
    return shape;
  }

  static void addParts(JsonValue geometry, ShapeBuilder shape) throws CellException {
    String type = geometry.get("type").text();
    JsonValue coordinates = geometry.get("coordinates");
    switch (type.toLowerCase(Locale.ROOT)) {
      case "" -> {}
      case "point" -> {
        if (!coordinates.flat().isEmpty()) {
          shape.points.add(JsonCoordinates.point(coordinates));
        }
      }
      case "multipoint" -> shape.points.addAll(JsonCoordinates.line(coordinates));
      case "linestring" -> shape.lines.add(JsonCoordinates.line(coordinates));
      case "multilinestring" -> shape.lines.addAll(JsonCoordinates.lines(coordinates));
      case "polygon" -> shape.polygons.add(JsonCoordinates.lines(coordinates));
      case "multipolygon" -> {
        for (JsonValue polygon : JsonCoordinates.filled(coordinates)) {
          shape.polygons.add(JsonCoordinates.lines(polygon));
        }
      }
      case "geometrycollection" -> {
        for (JsonValue member : JsonCoordinates.filled(geometry.get("geometries"))) {
          addParts(member, shape);
        }
      }
      default -> shape.others.add(type);
    }
  }
}
