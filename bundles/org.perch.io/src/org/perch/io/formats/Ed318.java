package org.perch.io.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.perch.io.cells.CellException;
import org.perch.io.json.JsonValue;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/**
 * What EUROCAE's ED-318 adds to a GeoJSON feature: a {@code layer} of heights and a circular {@code
 * extent} on each geometry, and texts in several languages.
 */
final class Ed318 {
  private Ed318() {}

  static boolean describes(JsonValue feature) {
    return isTranslated(feature.get("properties").get("name"))
        || members(feature.get("geometry")).stream()
            .anyMatch(
                member ->
                    !member.get("layer").isNull() || !member.get("extent").get("radius").isNull());
  }

  /** A shape for each layer, since each has its own floor. */
  static List<ShapeBuilder> layers(JsonValue feature) {
    JsonValue properties = inOneLanguage(feature.get("properties"));
    List<ShapeBuilder> shapes = new ArrayList<>();
    for (JsonValue geometry : members(feature.get("geometry"))) {
      ShapeBuilder shape = new ShapeBuilder();
      shape.putAll(properties);
      for (JsonValue name : feature.get("properties").get("name").items()) {
        if (!name.get("lang").isNull()) {
          shape.put("name." + name.get("lang").text(), name.get("text").text());
        }
      }
      if (!feature.get("id").isNull()) {
        shape.offerId(feature.get("id").flat());
      }
      JsonValue layer =
          geometry.get("layer").isNull()
              ? feature.get("geometry").get("layer")
              : geometry.get("layer");
      layer.members().forEach((name, value) -> shape.properties.put(name, value.flat()));
      if (!layer.isNull()) {
        shape.properties.putIfAbsent("uom", "m");
      }
      try {
        GeoJson.addParts(geometry, shape);
        if (!shape.points.isEmpty() && !geometry.get("extent").isNull()) {
          shape.properties.put("radius", radius(geometry.get("extent")));
        }
      } catch (CellException e) {
        shape.fail(e);
      }
      shapes.add(shape);
    }
    return shapes;
  }

  /** A circle without a radius is a fault, where a mere point would only be ignored. */
  static String radius(JsonValue circle) throws CellException {
    String radius = circle.get("radius").flat();
    if (!NumberText.isPlain(radius) || Double.parseDouble(radius) <= 0) {
      throw new CellException(
          radius.isEmpty()
              ? "its circle has no radius."
              : "its circle has the radius " + Spelling.quote(radius) + ".",
          "Give the radius as a number of metres above 0.");
    }
    return radius;
  }

  private static List<JsonValue> members(JsonValue geometry) {
    List<JsonValue> members = geometry.get("geometries").items();
    return members.isEmpty()
        ? List.of(geometry)
        : members.stream().flatMap(member -> members(member).stream()).toList();
  }

  private static boolean isTranslated(JsonValue value) {
    return !value.items().isEmpty()
        && value.items().stream()
            .allMatch(
                item ->
                    item.members().containsKey("text")
                        || item.members().keySet().equals(Set.of("lang")));
  }

  /** Each text in English, or else in its first language. */
  static JsonValue inOneLanguage(JsonValue value) {
    if (isTranslated(value)) {
      return value.items().stream()
          .filter(item -> !item.get("text").text().isBlank())
          .min(
              Comparator.comparing(
                  item -> !item.get("lang").text().toLowerCase(Locale.ROOT).startsWith("en")))
          .map(item -> item.get("text"))
          .orElse(JsonValue.MISSING);
    }
    Map<String, JsonValue> members = new LinkedHashMap<>();
    value.members().forEach((name, member) -> members.put(name, inOneLanguage(member)));
    List<JsonValue> items = value.items().stream().map(Ed318::inOneLanguage).toList();
    return new JsonValue(value.kind(), value.text(), members, items, value.line());
  }
}
