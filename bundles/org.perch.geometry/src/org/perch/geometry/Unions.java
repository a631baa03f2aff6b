package org.perch.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.hprtree.HilbertEncoder;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * Merges polygons, snapped to a very fine grid, which closes the slivers that rounding leaves
 * between neighbours. Unlike JTS's cascade, it overlays only those whose boxes meet, and can be
 * stopped.
 */
final class Unions {
  private final PrecisionModel grid;
  private final Runnable poll;
  private final boolean snapsEach;

  private Unions(PrecisionModel grid, boolean snapsEach, Runnable poll) {
    this.grid = grid;
    this.snapsEach = snapsEach;
    this.poll = poll;
  }

  /** The union of valid polygons. */
  static Geometry of(List<Polygon> polygons, Runnable poll) {
    return union(polygons, false, poll);
  }

  /** The same, which also closes a sliver within one polygon. */
  static Geometry ofSlit(List<Polygon> polygons, Runnable poll) {
    return union(polygons, true, poll);
  }

  private static Geometry union(List<Polygon> polygons, boolean snapsEach, Runnable poll) {
    if (polygons.isEmpty()) {
      return Shapes.FACTORY.createPolygon();
    }
    Geometry all = Shapes.FACTORY.buildGeometry(polygons);
    double size = Math.max(Double.MIN_NORMAL, Shapes.magnitude(all));
    HilbertEncoder curve = new HilbertEncoder(12, all.getEnvelopeInternal());
    List<Polygon> sorted = new ArrayList<>(polygons);
    sorted.sort(Comparator.comparingInt(polygon -> curve.encode(polygon.getEnvelopeInternal())));
    PrecisionModel grid = new PrecisionModel(Math.pow(10, 12 - Math.ceil(Math.log10(size))));
    return Shapes.FACTORY.buildGeometry(new Unions(grid, snapsEach, poll).merge(sorted));
  }

  private List<Polygon> merge(List<Polygon> polygons) {
    poll.run();
    if (polygons.size() == 1) {
      // An overlay gives the shell a vertex where a hole touches it.
      return snapsEach || polygons.get(0).getNumInteriorRing() > 0
          ? overlay(polygons, List.of())
          : polygons;
    }
    int middle = polygons.size() / 2;
    List<Polygon> one = merge(polygons.subList(0, middle));
    List<Polygon> other = merge(polygons.subList(middle, polygons.size()));
    List<Polygon> merged = new ArrayList<>();
    List<Polygon> first = meeting(one, other, merged);
    List<Polygon> second = meeting(other, first, merged);
    if (!first.isEmpty()) {
      merged.addAll(overlay(first, second));
    }
    return merged;
  }

  /** Those polygons whose boxes meet one of some others. The rest are added to {@code apart}. */
  private List<Polygon> meeting(List<Polygon> polygons, List<Polygon> others, List<Polygon> apart) {
    STRtree boxes = new STRtree();
    others.forEach(other -> boxes.insert(other.getEnvelopeInternal(), other));
    List<Polygon> meeting = new ArrayList<>();
    for (Polygon polygon : polygons) {
      Envelope box = polygon.getEnvelopeInternal();
      box.expandBy(4 / grid.getScale());
      (boxes.query(box).isEmpty() ? apart : meeting).add(polygon);
    }
    return meeting;
  }

  private List<Polygon> overlay(List<Polygon> one, List<Polygon> other) {
    poll.run();
    return Shapes.parts(OverlayNG.overlay(whole(one), whole(other), OverlayNG.UNION, grid));
  }

  private static Geometry whole(List<Polygon> polygons) {
    return Shapes.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }
}
