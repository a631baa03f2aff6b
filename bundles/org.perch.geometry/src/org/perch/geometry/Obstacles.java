package org.perch.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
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

  /** One polygon of a zone, in the coordinates of the places. */
  private record Piece(
      Zone zone, Polygon polygon, Envelope box, IndexedPointInAreaLocator locator) {}

  /** As the other constructor, never stopped. */
  public Obstacles(Chart chart, List<Zone> zones, double clearance) {
    this(chart, zones, clearance, () -> {});
  }

  /**
   * Zones on the far side of the earth are left out, and invalid ones are repaired.
   *
   * @param poll is run often while they are merged, and stops that by throwing
   */
  public Obstacles(Chart chart, List<Zone> zones, double clearance, Runnable poll) {
    this.chart = chart;
    List<Polygon> polygons = new ArrayList<>();
    for (Zone zone : zones) {
      poll.run();
      Zone framed = WorldMask.framed(zone, chart);
      if (positions(framed, chart).allMatch(chart::holdsCorner)) {
        for (Polygon polygon : Shapes.grown(framed, chart, clearance)) {
          pieces.add(
              new Piece(
                  zone,
                  polygon,
                  polygon.getEnvelopeInternal(),
                  new IndexedPointInAreaLocator(polygon)));
          polygons.add(polygon);
        }
      }
    }
    Geometry area = Shapes.merge(polygons, chart, poll);
    poll.run();
    tolerance = chart.metric() == Metric.EARTH ? EARTH_TOLERANCE : 1e-10 * Shapes.magnitude(area);
    corners = new Corners(area, chart, tolerance);
    borders = corners.borders();
  }

  /** Whether a zone reaches from the chart to beyond its horizon, so that it cannot be drawn. */
  public static boolean isTooLarge(Zone zone, Chart chart) {
    return !positions(zone, chart).allMatch(chart::holdsCorner)
        && positions(zone, chart).anyMatch(chart::holds);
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
    for (Piece piece : pieces) {
      Coordinate at = beside(piece, position.point());
      if (piece.box().contains(at) && piece.locator().locate(at) != Location.EXTERIOR) {
        return piece.zone();
      }
    }
    // On the seam between two zones, rounding may leave the spot in neither.
    ToDoubleFunction<Piece> gap =
        piece ->
            piece.polygon().distance(Shapes.FACTORY.createPoint(beside(piece, position.point())));
    return Collections.min(pieces, Comparator.comparingDouble(gap)).zone();
  }

  /** A point with the longitude that is nearest to a piece's, which may run past 180 degrees. */
  private Coordinate beside(Piece piece, Point point) {
    double middle = (piece.box().getMinX() + piece.box().getMaxX()) / 2;
    return new Coordinate(
        chart.metric() == Metric.EARTH ? Shapes.near(point.x(), middle) : point.x(), point.y());
  }

  /** The router that takes the shortest way around. */
  public Router detouring() {
    return detouring(() -> {});
  }

  /** The same, which runs {@code poll} often while it searches. That stops it by throwing. */
  public Router detouring(Runnable poll) {
    return start -> new Detours(start, chart, corners, poll);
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
