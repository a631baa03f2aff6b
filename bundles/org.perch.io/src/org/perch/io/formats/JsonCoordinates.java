package org.perch.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.perch.geometry.Point;
import org.perch.io.cells.CellException;
import org.perch.io.cells.Numbers;
import org.perch.io.cells.RowCollector;
import org.perch.io.json.JsonValue;

/** Nested arrays of coordinates, as GeoJSON and Esri JSON have them. Heights are left out. */
final class JsonCoordinates {
  private JsonCoordinates() {}

  static List<List<Point>> lines(JsonValue array) throws CellException {
    List<List<Point>> lines = new ArrayList<>();
    for (JsonValue line : filled(array)) {
      lines.add(line(line));
    }
    return lines;
  }

  static List<Point> line(JsonValue array) throws CellException {
    List<Point> points = new ArrayList<>();
    for (JsonValue position : filled(array)) {
      points.add(point(position));
    }
    return points;
  }

  static Point point(JsonValue position) throws CellException {
    List<JsonValue> numbers = filled(position);
    return point(numbers.get(0), numbers.size() > 1 ? numbers.get(1) : JsonValue.MISSING);
  }

  static Point point(JsonValue x, JsonValue y) throws CellException {
    return new Point(number(x), number(y));
  }

  private static double number(JsonValue value) throws CellException {
    if (value.kind() == JsonValue.Kind.ARRAY) {
      throw misshapen();
    }
    return Numbers.SMALL.read(value.isNull() ? "null" : RowCollector.trim(value.flat()));
  }

  static List<JsonValue> filled(JsonValue array) throws CellException {
    if (array.items().isEmpty()) {
      throw misshapen();
    }
    return array.items();
  }

  private static CellException misshapen() {
    return new CellException(
        "its coordinates are missing, or nested wrongly.",
        "A polygon is a list of rings, and a ring a list of [longitude, latitude].");
  }
}
