package org.perch.io.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.perch.geometry.Point;
import org.perch.io.cells.CellException;

/**
 * Groups the loose rings of shapefiles and Esri JSON into polygons. A clockwise ring is an outline,
 * and any other a hole in the smallest outline around it. Where a hole lies in no outline, the
 * writer did not keep that rule, and only the nesting counts.
 */
final class EsriRings {
  /** Bounds the work on rings whose boxes all overlap. */
  private static final int MOST_COMPARISONS = 20_000_000;

  private final List<Ring> rings = new ArrayList<>();
  private final STRtree index = new STRtree();
  private long comparisons;

  private static final class Ring {
    final List<Point> points;
    final LinearRing line;
    final double clockwiseArea;
    final IndexedPointInAreaLocator locator;
    @Nullable Ring outline;

    Ring(List<Point> points) {
      this.points = points;
      Coordinate[] corners = new Coordinate[Math.max(4, points.size() + 1)];
      Arrays.setAll(
          corners,
          i -> {
            Point point = points.get(i < points.size() ? i : 0);
            return new Coordinate(point.x(), point.y());
          });
      line = new GeometryFactory().createLinearRing(corners);
      clockwiseArea = Area.ofRingSigned(corners);
      locator = new IndexedPointInAreaLocator(line);
    }

    double size() {
      return Math.abs(clockwiseArea);
    }

    /** A hole may touch its outline, so the first corner off the border decides. */
    boolean contains(Ring other) {
      for (Coordinate corner : other.line.getCoordinates()) {
        int location = locator.locate(corner);
        if (location != Location.BOUNDARY) {
          return location == Location.INTERIOR;
        }
      }
      return true;
    }
  }

  private EsriRings() {}

  /** Takes rings that are not empty, with finite coordinates. */
  static List<List<List<Point>>> polygons(List<List<Point>> loose) throws CellException {
    return loose.size() == 1 ? List.of(loose) : new EsriRings().group(loose);
  }

  private List<List<List<Point>>> group(List<List<Point>> loose) throws CellException {
    for (List<Point> points : loose) {
      Ring ring = new Ring(points);
      rings.add(ring);
      index.insert(ring.line.getEnvelopeInternal(), ring);
    }
    boolean keepsRule = true;
    for (Ring ring : rings) {
      if (ring.clockwiseArea < 0) {
        ring.outline = smallestAround(ring, true);
        keepsRule &= ring.outline != null;
      }
    }
    if (!keepsRule) {
      for (Ring ring :
          rings.stream().sorted(Comparator.comparingDouble(Ring::size).reversed()).toList()) {
        Ring around = smallestAround(ring, false);
        ring.outline = around != null && around.outline == null ? around : null;
      }
    }
    Map<Ring, List<List<Point>>> polygons = new LinkedHashMap<>();
    for (Ring ring : rings) {
      Ring outline = Objects.requireNonNullElse(ring.outline, ring);
      List<List<Point>> polygon =
          polygons.computeIfAbsent(outline, first -> new ArrayList<>(List.of(first.points)));
      if (ring.outline != null) {
        polygon.add(ring.points);
      }
    }
    return List.copyOf(polygons.values());
  }

  private @Nullable Ring smallestAround(Ring ring, boolean onlyClockwise) throws CellException {
    Envelope box = ring.line.getEnvelopeInternal();
    Ring best = null;
    for (Object found : index.query(box)) {
      if (++comparisons > MOST_COMPARISONS) {
        throw new CellException("it has too many rings around each other.", "Simplify it.");
      }
      if (found instanceof Ring other
          && (onlyClockwise ? other.clockwiseArea : other.size()) > ring.size()
          && (best == null || other.size() < best.size())
          && other.line.getEnvelopeInternal().covers(box)
          && other.contains(ring)) {
        best = other;
      }
    }
    return best;
  }
}
