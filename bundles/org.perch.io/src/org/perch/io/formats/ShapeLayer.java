package org.perch.io.formats;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.cells.CellException;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.scenario.findings.Finding;

/**
 * The features of a file or of one layer, in their own coordinates, before they are places or
 * zones.
 *
 * @param source the file and layer that messages name
 * @param crs the system that the file names, if it does
 * @param findings notes and warnings about the file, those of its decoding included
 */
public record ShapeLayer(String source, List<Shape> shapes, Crs crs, List<Finding> findings) {
  /**
   * One feature. Heights are left out.
   *
   * @param properties as text. One within another is also there by its path, as {@code limit.unit}.
   * @param polygons each a list of rings, the outer one first. A closed ring repeats its start.
   * @param others the types of its parts that Perch does not know; empty text for no geometry
   * @param fault why its coordinates cannot be read, or null
   * @param json the whole feature, where the file is JSON; else {@link JsonValue#MISSING}
   */
  public record Shape(
      Map<String, String> properties,
      List<List<List<Point>>> polygons,
      List<List<Point>> lines,
      List<Point> points,
      List<String> others,
      @Nullable CellException fault,
      JsonValue json) {

    /** A feature of polygons alone. */
    public static Shape of(Map<String, String> properties, List<List<List<Point>>> polygons) {
      return new Shape(
          properties, polygons, List.of(), List.of(), List.of(), null, JsonValue.MISSING);
    }
  }
}
