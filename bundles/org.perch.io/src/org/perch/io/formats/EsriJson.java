package org.perch.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.io.json.JsonValue;
import org.perch.text.Spelling;

/** Reads what ArcGIS answers and exports: a set of features, or several as layers. */
final class EsriJson extends FeatureFormat {
  private static final String REFERENCE = "spatialReference";

  @Override
  public String name() {
    return "Esri JSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("json", "esrijson");
  }

  @Override
  public boolean holds(Content content) {
    return true;
  }

  @Override
  public boolean recognises(FileContent file) throws InputException {
    return file.isText()
        && JsonValue.looksLike(file.start())
        // A scenario is asked too, and should not be parsed for it.
        && file.text().contains("\"features\"")
        && !sets(file.json()).isEmpty();
  }

  @Override
  public boolean hasLayers(FileContent file) throws InputException {
    return sets(file.json()).size() > 1;
  }

  /** The sets of features by their layers' names. */
  private static Map<String, JsonValue> sets(JsonValue root) {
    if (isSet(root)) {
      return Map.of("", root);
    }
    Map<String, JsonValue> sets = new LinkedHashMap<>();
    for (JsonValue layer : either(root.get("featureCollection"), root).get("layers").items()) {
      JsonValue set = either(layer.get("featureSet"), layer);
      String name =
          either(
                  layer.get("layerDefinition").get("name"),
                  either(layer.get("name"), layer.get("id")))
              .text();
      if (isSet(set)) {
        sets.put(
            name.isEmpty() || sets.containsKey(name)
                ? (name + " #" + (sets.size() + 1)).strip()
                : name,
            set);
      }
    }
    return sets;
  }

  private static boolean isSet(JsonValue value) {
    List<JsonValue> features = value.get("features").items();
    return value.get("features").kind() == JsonValue.Kind.ARRAY
        && features.stream()
            .allMatch(feature -> feature.get("geometry").get("coordinates").isNull())
        && (value.get("geometryType").text().startsWith("esri")
            || !value.get(REFERENCE).isNull()
            || features.stream()
                .anyMatch(
                    feature ->
                        feature.get("type").isNull()
                            && !either(
                                    feature.get("attributes"), feature.get("geometry").get("rings"))
                                .isNull()));
  }

  private static JsonValue either(JsonValue first, JsonValue second) {
    return first.isNull() ? second : first;
  }

  @Override
  List<Layer> open(FileContent file) throws InputException {
    ServerAnswer.check(file);
    List<Layer> layers = new ArrayList<>();
    sets(file.json())
        .forEach(
            (name, set) ->
                layers.add(
                    new Layer(
                        name, name.isEmpty() || hasGeometry(set), () -> read(file, name, set))));
    return layers;
  }

  private static boolean hasGeometry(JsonValue set) {
    return !set.get("geometryType").isNull()
        || set.get("features").items().stream().anyMatch(item -> !item.get("geometry").isNull());
  }

  private static ShapeLayer read(FileContent file, String name, JsonValue set)
      throws InputException {
    String source = file.source() + (name.isEmpty() ? "" : ", layer " + name);
    if (!set.get("transform").isNull()) {
      throw new InputException(
          source,
          "Its coordinates are rounded to the pixels of a map.",
          "Download it again without quantizationParameters.");
    }
    String common = systemName(either(set.get(REFERENCE), file.json().get(REFERENCE)));
    Set<String> systems = new LinkedHashSet<>();
    ShapeList shapes = new ShapeList(source);
    for (JsonValue feature : set.get("features").items()) {
      ShapeBuilder shape = new ShapeBuilder();
      shape.putAll(feature.get("attributes"));
      JsonValue geometry = feature.get("geometry");
      systems.add(geometry.get(REFERENCE).isNull() ? common : systemName(geometry.get(REFERENCE)));
      try {
        addParts(geometry, shape);
      } catch (CellException e) {
        shape.fail(e);
      }
      shapes.add(shape, feature);
    }
    systems.remove("");
    if (systems.size() > 1) {
      throw new InputException(
          source,
          "Its features are in different coordinate systems: " + Spelling.list(systems) + ".",
          "Download it again with outSR=4326.");
    }
    return shapes.layer(system(source, String.join("", systems)), file.findings());
  }

  private static String systemName(JsonValue reference) {
    String code = either(reference.get("latestWkid"), reference.get("wkid")).text();
    return switch (code) {
      case "" -> either(reference.get("wkt"), reference.get("wkt2")).text();
      case "102100", "102113", "900913" -> "EPSG:3857";
      default -> code;
    };
  }

  private static void addParts(JsonValue geometry, ShapeBuilder shape) throws CellException {
    if (!geometry.get("curveRings").isNull() || !geometry.get("curvePaths").isNull()) {
      throw new CellException(
          "it has true curves, which Perch reads only with returnTrueCurves=false.",
          "Download it again that way, or densify it.");
    } else if (!geometry.get("rings").items().isEmpty()) {
      shape.polygons.addAll(EsriRings.polygons(JsonCoordinates.lines(geometry.get("rings"))));
    } else if (!geometry.get("paths").items().isEmpty()) {
      shape.lines.addAll(JsonCoordinates.lines(geometry.get("paths")));
    } else if (!geometry.get("points").items().isEmpty()) {
      shape.points.addAll(JsonCoordinates.line(geometry.get("points")));
    } else if (isNumber(geometry.get("x"))) {
      shape.points.add(JsonCoordinates.point(geometry.get("x"), geometry.get("y")));
    } else if (isNumber(geometry.get("xmin"))) {
      Point low = JsonCoordinates.point(geometry.get("xmin"), geometry.get("ymin"));
      Point high = JsonCoordinates.point(geometry.get("xmax"), geometry.get("ymax"));
      shape.polygons.add(
          List.of(
              List.of(low, new Point(low.x(), high.y()), high, new Point(high.x(), low.y()), low)));
    }
  }

  /** An empty geometry has null or NaN. */
  private static boolean isNumber(JsonValue value) {
    return !value.isNull() && !value.text().equals("NaN");
  }
}
