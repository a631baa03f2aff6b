package org.perch.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An area that no drone may enter, with the properties that its file gave it.
 *
 * @param off whether the planner has switched it off, so that it is kept but does not count
 */
public record Zone(String name, List<Part> parts, Map<String, String> properties, boolean off) {

  /** Keeps unchangeable copies. */
  public Zone {
    parts = List.copyOf(parts);
    properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
  }

  public Zone(String name, List<Part> parts, Map<String, String> properties) {
    this(name, parts, properties, false);
  }

  public Zone withName(String value) {
    return new Zone(value, parts, properties, off);
  }

  public Zone withParts(List<Part> value) {
    return new Zone(name, value, properties, off);
  }

  public Zone withOff(boolean value) {
    return new Zone(name, parts, properties, value);
  }

  /** One polygon. A ring does not repeat its first point at its end. */
  public record Part(List<Point> shell, List<List<Point>> holes) {

    /** Keeps unchangeable copies. */
    public Part {
      shell = List.copyOf(shell);
      holes = holes.stream().<List<Point>>map(List::copyOf).toList();
    }

    /** From rings in any order: one that encloses the first is the outer one instead. */
    public static Part of(List<List<Point>> rings) {
      int outer = 0;
      Extent widest = Extent.of(rings.get(0));
      for (int ring = 1; ring < rings.size(); ring++) {
        Extent extent = Extent.of(rings.get(ring));
        if (extent.encloses(widest)) {
          outer = ring;
          widest = extent;
        }
      }
      List<List<Point>> holes = new ArrayList<>(rings);
      return new Part(holes.remove(outer), holes);
    }

    private record Extent(DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
      static Extent of(List<Point> ring) {
        return new Extent(
            ring.stream().mapToDouble(Point::x).summaryStatistics(),
            ring.stream().mapToDouble(Point::y).summaryStatistics());
      }

      boolean encloses(Extent other) {
        return x.getMin() <= other.x.getMin()
            && x.getMax() >= other.x.getMax()
            && y.getMin() <= other.y.getMin()
            && y.getMax() >= other.y.getMax()
            && y.getMax() - y.getMin() > other.y.getMax() - other.y.getMin();
      }
    }
  }
}
