package org.perch.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A polygon of the whole world with a country as its hole, which keeps drones inside a border. No
 * chart can draw it, so its outer ring gives way to a frame around the places and the hole.
 */
final class WorldMask {
  private static final int FRAME_CORNERS = 24;

  private WorldMask() {}

  /** Whether a ring in degrees spans the world. Its edges then do not take the short way. */
  static boolean isWorld(List<Point> ring) {
    Envelope box = new Envelope();
    ring.forEach(corner -> box.expandToInclude(corner.x(), corner.y()));
    return box.getWidth() >= 300 && box.getHeight() >= 100;
  }

  /** A zone with a frame for each part that spans the world. */
  static Zone framed(Zone zone, Chart chart) {
    List<Zone.Part> parts = new ArrayList<>();
    for (Zone.Part part : zone.parts()) {
      if (chart.metric() == Metric.EARTH && isWorld(part.shell())) {
        addFramed(part, chart, parts);
      } else {
        parts.add(part);
      }
    }
    return zone.withParts(parts);
  }

  private static void addFramed(Zone.Part part, Chart chart, List<Zone.Part> parts) {
    Zone literal = new Zone("", List.of(part), Map.of());
    Geometry mask = Unions.of(Shapes.polygons(literal, Metric.PLANE, 0), () -> {});
    if (mask.isEmpty() || mask.getArea() < mask.getEnvelopeInternal().getArea() / 2) {
      parts.add(part);
      return;
    }
    List<List<Point>> holes = new ArrayList<>();
    double radius = chart.extent();
    // The difference also finds a hole that is drawn as a notch, or by way of a slit.
    for (Polygon free :
        Shapes.parts(OverlayNGRobust.overlay(mask.getEnvelope(), mask, OverlayNG.DIFFERENCE))) {
      List<Point> hole = Shapes.points(free.getExteriorRing());
      List<Position> corners = hole.stream().map(Metric.EARTH::position).toList();
      if (corners.stream().anyMatch(chart::holds)
          && corners.stream().allMatch(chart::holdsCorner)) {
        holes.add(hole);
        radius = Math.max(radius, chart.extent(hole));
        for (int island = 0; island < free.getNumInteriorRing(); island++) {
          parts.add(new Zone.Part(Shapes.points(free.getInteriorRingN(island)), List.of()));
        }
      }
    }
    parts.add(new Zone.Part(frame(chart, 1.1 * radius + 10), holes));
  }

  /** It starts towards the nearer pole, so that the seam of a frame around it lies behind it. */
  private static List<Point> frame(Chart chart, double radius) {
    double poleward = Math.copySign(radius, chart.unproject(new Point(0, 0)).y());
    int count = FRAME_CORNERS * (1 + (int) Math.min(10, radius / 500));
    List<Point> frame = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      frame.add(chart.unproject(new Point(radius * Math.sin(angle), poleward * Math.cos(angle))));
    }
    return frame;
  }
}
