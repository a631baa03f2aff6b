package org.perch.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * No-fly zones, grown by their clearance and merged on one chart. Safe to share between threads.
 */
public final class Obstacles {
  /** A leg that enters by less than this, in kilometres, only touches the border. */
  private static final double EARTH_TOLERANCE = 5e-6;

  private final Chart chart;
  private final double tolerance;
  private final Borders borders;
  private final Corners corners;
  private final List<Piece> pieces = new ArrayList<>();

  /** One polygon of a zone, on the chart. */
  private record Piece(Zone zone, Envelope box, IndexedPointInAreaLocator locator) {}

  /** Zones on the far side of the earth are left out, and invalid ones are repaired. */
  public Obstacles(Chart chart, List<Zone> zones, double clearance) {
    this.chart = chart;
    List<Polygon> polygons = new ArrayList<>();
    for (Zone zone : zones) {
      if (positions(zone, chart).allMatch(chart::holdsCorner)) {
        for (Polygon polygon : Shapes.grown(zone, chart, clearance)) {
          Geometry flat = Shapes.project(polygon, chart);
          pieces.add(
              new Piece(zone, flat.getEnvelopeInternal(), new IndexedPointInAreaLocator(flat)));
          polygons.add(polygon);
        }
      }
    }
    Geometry area = Shapes.merge(polygons, chart);
    tolerance = chart.metric() == Metric.EARTH ? EARTH_TOLERANCE : 1e-10 * Shapes.magnitude(area);
    borders = new Borders(area, tolerance);
    corners = new Corners(area, chart, borders, tolerance);
  }

  /** Whether a zone reaches from the chart to beyond its horizon, so that it cannot be drawn. */
  public static boolean isTooLarge(Zone zone, Chart chart) {
    return positions(zone, chart).anyMatch(chart::holds)
        && !positions(zone, chart).allMatch(chart::holdsCorner);
  }

  private static Stream<Position> positions(Zone zone, Chart chart) {
    return zone.parts().stream()
        .flatMap(part -> part.shell().stream())
        .map(chart.metric()::position);
  }

  /** A zone that holds a position, or null where it is outside all of them or on the border. */
  public @Nullable Zone zoneAt(Position position) {
    Point spot = chart.project(position);
    if (!chart.holds(position) || !borders.contains(spot)) {
      return null;
    }
    // On the seam between two zones, rounding may leave the spot in neither.
    for (int nudge = 0; nudge < 3; nudge++) {
      Coordinate at =
          new Coordinate(spot.x() + (nudge & 1) * tolerance, spot.y() + (nudge >> 1) * tolerance);
      for (Piece piece : pieces) {
        if (piece.box().contains(at) && piece.locator().locate(at) != Location.EXTERIOR) {
          return piece.zone();
        }
      }
    }
    Envelope at = new Envelope(Shapes.coordinate(spot));
    return Collections.min(pieces, Comparator.comparingDouble(piece -> piece.box().distance(at)))
        .zone();
  }

  /** The router that takes the shortest way around. */
  public Router detouring() {
    return start -> new Detours(start, chart, borders, corners);
  }

  /** The router for which a leg that crosses a zone does not exist. */
  public Router blocking() {
    return start ->
        new Router.Origin() {
          private final Point spot = chart.project(start);

          @Override
          public double distanceTo(Position target, double limit) {
            double straight = chart.metric().distance(start, target);
            return straight > limit || borders.isClear(spot, chart.project(target))
                ? straight
                : Double.POSITIVE_INFINITY;
          }

          @Override
          public List<Point> pathTo(Position target) {
            return borders.isClear(spot, chart.project(target))
                ? List.of(start.point(), target.point())
                : List.of();
          }
        };
  }

  /** The most by which the way around can be longer than the straight line. */
  public double longestDetour() {
    return corners.perimeter();
  }

  /**
   * A path with more points where it passes close to a zone, so that it stays out also on a map
   * that joins them by lines straight in longitude and latitude.
   */
  public List<Point> drawable(List<Point> path) {
    if (chart.metric() == Metric.PLANE || path.isEmpty()) {
      return path;
    }
    List<Point> points = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size(); i++) {
      refine(path.get(i - 1), path.get(i), points);
    }
    return points;
  }

  private void refine(Point from, Point to, List<Point> points) {
    Point start = chart.project(from);
    Point end = chart.project(to);
    Point drawn =
        chart.project(
            new Point((from.x() + Shapes.near(to.x(), from.x())) / 2, (from.y() + to.y()) / 2));
    double error =
        Distance.pointToSegment(
            Shapes.coordinate(drawn), Shapes.coordinate(start), Shapes.coordinate(end));
    if (error > tolerance / 4 && borders.isNear(start, end, 2 * error)) {
      Point middle =
          chart.unproject(new Point((start.x() + end.x()) / 2, (start.y() + end.y()) / 2));
      refine(from, middle, points);
      refine(middle, to, points);
    } else {
      points.add(to);
    }
  }
}
