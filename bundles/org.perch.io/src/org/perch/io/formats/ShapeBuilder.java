package org.perch.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.CsvWriter;
import org.perch.io.cells.CellException;
import org.perch.io.cells.RowCollector;
import org.perch.io.json.JsonValue;

/** Gathers one feature as a parser meets its parts. */
public final class ShapeBuilder {
  public final Map<String, String> properties = new LinkedHashMap<>();
  public final List<List<List<Point>>> polygons = new ArrayList<>();
  public final List<List<Point>> lines = new ArrayList<>();
  public final List<Point> points = new ArrayList<>();
  public final List<String> others = new ArrayList<>();
  private @Nullable CellException fault;

  /** Adds a property. Where its name is taken, it gets a number, so that neither value is lost. */
  public void put(String name, String value) {
    String distinct = name;
    for (int copy = 2; properties.containsKey(distinct); copy++) {
      distinct = name + " (" + (copy < 10 ? copy : properties.size() + copy) + ")";
    }
    properties.put(distinct, RowCollector.trim(value));
  }

  /** Adds the members of a JSON object, and those within them by their paths. */
  public void putAll(JsonValue object) {
    object.members().forEach((name, value) -> put(name, value.flat()));
    object.members().forEach(this::putWithin);
  }

  private void putWithin(String path, JsonValue parent) {
    for (Map.Entry<String, JsonValue> member : parent.members().entrySet()) {
      String name = path + "." + member.getKey();
      if (member.getValue().kind() == JsonValue.Kind.OBJECT) {
        putWithin(name, member.getValue());
      } else {
        put(name, member.getValue().flat());
      }
    }
  }

  /** Gives the feature the id that its format keeps apart, unless a property is its id. */
  void offerId(String id) {
    for (Map.Entry<String, String> property : properties.entrySet()) {
      if (property.getKey().equalsIgnoreCase("id") && !property.getValue().isEmpty()) {
        return;
      }
    }
    properties.put("id", RowCollector.trim(id));
  }

  /** A corner from a binary file, where any bits may stand for a number. */
  static Point point(double x, double y) throws CellException {
    if (!(Math.abs(x) < 1e100 && Math.abs(y) < 1e100)) {
      throw new CellException("its coordinates are not numbers.", "Draw it again.");
    }
    return new Point(x, y);
  }

  /** A number as a cell has it. */
  static String number(double value) {
    return Double.isFinite(value) ? CsvWriter.format(value) : Double.toString(value);
  }

  /** Says why the coordinates cannot be read. The first reason counts. */
  public void fail(CellException reason) {
    fault = fault == null ? reason : fault;
  }

  /** The feature, with the JSON that it came from, or {@link JsonValue#MISSING}. */
  public ShapeLayer.Shape build(JsonValue json) {
    boolean bare =
        fault == null
            && polygons.isEmpty()
            && lines.isEmpty()
            && points.isEmpty()
            && others.isEmpty();
    return new ShapeLayer.Shape(
        properties,
        List.copyOf(polygons),
        List.copyOf(lines),
        List.copyOf(points),
        bare ? List.of("") : List.copyOf(others),
        fault,
        json);
  }
}
