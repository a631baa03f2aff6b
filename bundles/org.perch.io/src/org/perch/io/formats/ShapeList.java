package org.perch.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.scenario.findings.Finding;

/** Gathers a layer's features within the limits. */
final class ShapeList {
  private static final int CORNERS_PER_VALUE = 3;

  private final String source;
  private final List<ShapeLayer.Shape> shapes = new ArrayList<>();
  private long values;

  ShapeList(String source) {
    this.source = source;
  }

  /** Counts corners before they are made, since a few bytes of a file can stand for many. */
  void reserve(long corners) throws InputException {
    values += 1 + corners / CORNERS_PER_VALUE;
    InputLimits.checkValues(source, values);
  }

  void add(ShapeBuilder shape, JsonValue json) throws InputException {
    values += weight(shape.properties);
    InputLimits.checkValues(source, values);
    InputLimits.checkTable(source, shapes.size() + 1, 0);
    shapes.add(shape.build(json));
  }

  /** The memory that a text takes, in the values that {@link InputLimits#checkValues} counts. */
  static long weight(String text) {
    return 1L + text.length() / 64;
  }

  static long weight(ShapeLayer layer) {
    long weight = 0;
    for (ShapeLayer.Shape shape : layer.shapes()) {
      long corners =
          shape.points().size()
              + Stream.concat(
                      shape.lines().stream(), shape.polygons().stream().flatMap(List::stream))
                  .mapToLong(List::size)
                  .sum();
      weight += weight(shape.properties()) + corners / CORNERS_PER_VALUE;
    }
    return weight;
  }

  private static long weight(Map<String, String> properties) {
    long weight = 2;
    for (Map.Entry<String, String> property : properties.entrySet()) {
      weight += weight(property.getValue()) + property.getKey().length() / 64L;
    }
    return weight;
  }

  ShapeLayer layer(Crs crs, List<Finding> findings) {
    return new ShapeLayer(source, shapes, crs, List.copyOf(findings));
  }
}
