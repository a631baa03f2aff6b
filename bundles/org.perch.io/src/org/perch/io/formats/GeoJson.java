package org.perch.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.CellException;
import org.perch.io.cells.Numbers;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowCollector;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;

/** Reads GeoJSON: its points as rows, and its polygons as shapes. */
final class GeoJson implements FileFormat {
  private static final String GEOMETRY = "geometry";

  /** A feature's geometry, and its properties as text, with its id among them. */
  private record GeoFeature(JsonValue geometry, Map<String, String> properties, JsonValue json) {}

  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("geojson", "json");
  }

  @Override
  public boolean holds(Content content) {
    return content != Content.LAYERS;
  }

  @Override
  public boolean recognises(FileContent file) throws InputException {
    return JsonValue.looksLike(file.start());
  }

  @Override
  public ShapeLayer shapes(FileContent file) throws InputException {
    JsonValue root = file.json();
    List<ShapeLayer.Shape> shapes = new ArrayList<>();
    for (GeoFeature feature : features(file, root)) {
      ShapeBuilder shape = new ShapeBuilder();
      shape.properties.putAll(feature.properties());
      try {
        addParts(feature.geometry(), shape);
      } catch (CellException e) {
        shape.fail(e);
      }
      shapes.add(shape.build(feature.json()));
    }
    return new ShapeLayer(file.source(), shapes, crs(root), file.findings());
  }

  /** The system that a file from before RFC 7946 names, if it does. */
  private static Crs crs(JsonValue root) throws InputException {
    return Crs.parse(root.get("crs").get("properties").get("name").text());
  }

  private static List<GeoFeature> features(FileContent file, JsonValue root) throws InputException {
    List<GeoFeature> features = new ArrayList<>();
    collect(file.source(), root, features);
    return features;
  }

  private static void collect(String source, JsonValue value, List<GeoFeature> features)
      throws InputException {
    if (value.kind() == JsonValue.Kind.ARRAY) {
      for (JsonValue item : value.items()) {
        collect(source, item, features);
      }
    } else if (value.get("features").kind() == JsonValue.Kind.ARRAY) {
      collect(source, value.get("features"), features);
    } else if (value.get("type").text().equalsIgnoreCase("Feature")
        || value.members().containsKey(GEOMETRY)) {
      ShapeBuilder shape = new ShapeBuilder();
      shape.putAll(value.get("properties"));
      if (!value.get("id").isNull()) {
        shape.offerId(value.get("id").flat());
      }
      features.add(new GeoFeature(value.get(GEOMETRY), shape.properties, value));
    } else if (!value.get("coordinates").isNull() || !value.get("geometries").isNull()) {
      features.add(new GeoFeature(value, Map.of(), value));
    } else {
      throw new InputException(
          source,
          "It is JSON, but not GeoJSON: the value at line "
              + Math.max(1, value.line())
              + " is no feature and no geometry.",
          "Export it as a GeoJSON FeatureCollection.");
    }
  }

  /** A table with a row for each feature, numbered from 1, and its point as WKT. */
  @Override
  public RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    String source = file.source();
    JsonValue root = JsonValue.parse(source, file.text());
    List<GeoFeature> features = features(file, root);
    Crs crs = crs(root);
    Set<String> names = new LinkedHashSet<>();
    features.forEach(feature -> names.addAll(feature.properties().keySet()));
    InputLimits.checkValues(source, (long) features.size() * (names.size() + 1));
    List<RawTable.Row> rows = new ArrayList<>();
    for (GeoFeature feature : features) {
      List<String> cells = new ArrayList<>(List.of(wkt(feature.geometry(), crs)));
      names.forEach(name -> cells.add(feature.properties().getOrDefault(name, "")));
      rows.add(new RawTable.Row(rows.size() + 1, cells));
    }
    List<String> header = Stream.concat(Stream.of(RawTable.GEOMETRY), names.stream()).toList();
    return new RawTable(
        source, RowCollector.header(header, header.size()), rows, true, false, file.findings());
  }

  private static void addParts(JsonValue geometry, ShapeBuilder shape) throws CellException {
    String type = geometry.get("type").text();
    JsonValue coordinates = geometry.get("coordinates");
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> shape.points.add(point(coordinates));
      case "multipoint" -> shape.points.addAll(line(coordinates));
      case "linestring" -> shape.lines.add(line(coordinates));
      case "multilinestring" -> shape.lines.addAll(rings(coordinates));
      case "polygon" -> shape.polygons.add(rings(coordinates));
      case "multipolygon" -> {
        for (JsonValue polygon : filled(coordinates)) {
          shape.polygons.add(rings(polygon));
        }
      }
      case "geometrycollection" -> {
        for (JsonValue member : filled(geometry.get("geometries"))) {
          addParts(member, shape);
        }
      }
      default -> shape.others.add(type);
    }
  }

  private static List<List<Point>> rings(JsonValue polygon) throws CellException {
    List<List<Point>> rings = new ArrayList<>();
    for (JsonValue ring : filled(polygon)) {
      rings.add(line(ring));
    }
    return rings;
  }

  private static List<Point> line(JsonValue line) throws CellException {
    List<Point> points = new ArrayList<>();
    for (JsonValue position : filled(line)) {
      points.add(point(position));
    }
    return points;
  }

  private static Point point(JsonValue position) throws CellException {
    List<JsonValue> numbers = filled(position);
    return new Point(
        Numbers.SMALL.read(numbers.get(0).flat()),
        Numbers.SMALL.read(numbers.size() > 1 ? numbers.get(1).flat() : ""));
  }

  private static List<JsonValue> filled(JsonValue array) throws CellException {
    if (array.items().isEmpty()) {
      throw new CellException(
          "its coordinates are missing, or nested wrongly.",
          "A polygon is a list of rings, and a ring a list of [longitude, latitude].");
    }
    return array.items();
  }

  /** A coordinate as one word, so that a missing one cannot shift the next into its place. */
  private static String word(JsonValue coordinate) {
    String text = RowCollector.trim(coordinate.flat()).replaceAll("[\\s(),]", "_");
    return text.isEmpty() ? "null" : text;
  }

  private static String wkt(JsonValue geometry, Crs crs) {
    String type = geometry.get("type").text().toUpperCase(Locale.ROOT);
    List<JsonValue> coordinates = geometry.get("coordinates").items();
    if (type.equals("MULTIPOINT") && coordinates.size() == 1) {
      coordinates = coordinates.get(0).items();
    } else if (!type.equals("POINT")) {
      return type;
    }
    String system = crs.isOnEarth() ? crs.name().replace("EPSG:", "SRID=") + ";" : "";
    return coordinates.isEmpty()
        ? ""
        : coordinates.stream()
            .map(GeoJson::word)
            .collect(Collectors.joining(" ", system + "POINT (", ")"));
  }
}
