package org.perch.geometry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An area that no drone may enter, with the properties that its file gave it. */
public record Zone(String name, List<Part> parts, Map<String, String> properties) {

  /** Keeps unchangeable copies. */
  public Zone {
    parts = List.copyOf(parts);
    properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
  }

  /** One polygon. A ring does not repeat its first point at its end. */
  public record Part(List<Point> shell, List<List<Point>> holes) {

    /** Keeps unchangeable copies. */
    public Part {
      shell = List.copyOf(shell);
      holes = holes.stream().<List<Point>>map(List::copyOf).toList();
    }
  }
}
