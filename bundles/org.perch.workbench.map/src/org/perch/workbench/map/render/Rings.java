package org.perch.workbench.map.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.perch.geometry.Point;
import org.perch.geometry.Zone;

/** The rings of polygons as one list: each shell, and then its holes. */
public final class Rings {
  private Rings() {}

  public static List<List<Point>> of(List<Zone.Part> parts) {
    return parts.stream()
        .flatMap(part -> Stream.concat(Stream.of(part.shell()), part.holes().stream()))
        .toList();
  }

  /**
   * The polygons with other corners for one ring. With none it goes, and a shell with its holes.
   */
  public static List<Zone.Part> with(List<Zone.Part> parts, int ring, List<Point> corners) {
    List<Zone.Part> changed = new ArrayList<>();
    int first = 0;
    for (Zone.Part part : parts) {
      List<List<Point>> rings = new ArrayList<>(of(List.of(part)));
      if (ring >= first && ring < first + rings.size()) {
        rings.set(ring - first, corners);
      }
      first += rings.size();
      if (!rings.get(0).isEmpty()) {
        changed.add(
            new Zone.Part(
                rings.get(0), rings.stream().skip(1).filter(hole -> !hole.isEmpty()).toList()));
      }
    }
    return changed;
  }
}
