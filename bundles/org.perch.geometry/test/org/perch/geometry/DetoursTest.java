package org.perch.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Zones with enough corners that most are hidden, and those that span the world. */
class DetoursTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /**
   * The reference tries every pair of vertices with JTS, and then every way by Floyd and Warshall.
   */
  @Property(tries = 45, seed = "1")
  void manyCornersGiveThePlainVisibilityGraphsDistances(@ForAll long seed) {
    Random random = new Random(seed);
    Metric metric = random.nextBoolean() ? Metric.EARTH : Metric.PLANE;
    Point centre = new Point(random.nextInt(170), random.nextInt(80));
    Supplier<Point> point =
        () -> metric.move(centre, random.nextDouble(360), 0.5 * Math.sqrt(random.nextDouble()));
    boolean blocky = metric == Metric.PLANE && random.nextBoolean();
    List<Zone> zones =
        Stream.generate(() -> blocky ? block(centre, random) : blob(metric, point.get(), random))
            .limit(blocky ? 45 : 2 + random.nextInt(4))
            .toList();
    Chart chart = Chart.around(metric, List.of(centre));
    Obstacles obstacles = new Obstacles(chart, zones, 0);
    Geometry area =
        OverlayNGRobust.union(
            zones.stream()
                .flatMap(zone -> Shapes.grown(zone, chart, 0).stream())
                .map(polygon -> Shapes.project(polygon, chart))
                .toList());
    List<Position> nodes = new ArrayList<>();
    Stream.generate(point)
        .limit(16)
        .map(metric::position)
        .filter(end -> obstacles.zoneAt(end) == null)
        .forEach(nodes::add);
    int ends = nodes.size() + 4;
    // The first four vertices serve as ends too, so that flights start on the border.
    List<Coordinate> vertices = new ArrayList<>(List.of(area.getCoordinates()));
    Collections.shuffle(vertices, random);
    vertices.forEach(at -> nodes.add(metric.position(chart.unproject(new Point(at.x, at.y)))));
    double[][] expected = shortest(area, nodes, chart);
    // On the earth, a leg may cut a corner by 5 mm.
    double slack = metric == Metric.EARTH ? 2e-5 : 1e-7;
    for (int from = 0; from < ends; from++) {
      Router.Origin origin = obstacles.detouring().from(nodes.get(from));
      for (int to = 0; to < ends; to++) {
        double limit = random.nextBoolean() ? FAR : random.nextDouble(1.5);
        double found = origin.distanceTo(nodes.get(to), limit);
        assertEquals(Math.min(limit, expected[from][to]), Math.min(limit, found), slack);
      }
    }
  }

  private static double[][] shortest(Geometry area, List<Position> nodes, Chart chart) {
    PreparedGeometry core = PreparedGeometryFactory.prepare(area.buffer(-1e-8));
    double[][] lengths = new double[nodes.size()][nodes.size()];
    Coordinate[] spots =
        nodes.stream().map(chart::project).map(Shapes::coordinate).toArray(Coordinate[]::new);
    for (int i = 0; i < spots.length; i++) {
      for (int j = 0; j < i; j++) {
        boolean blocked =
            core.intersects(Shapes.FACTORY.createLineString(new Coordinate[] {spots[i], spots[j]}));
        lengths[i][j] = blocked ? FAR : chart.metric().distance(nodes.get(i), nodes.get(j));
        lengths[j][i] = lengths[i][j];
      }
    }
    for (int via = 0; via < spots.length; via++) {
      for (double[] row : lengths) {
        for (int j = 0; j < spots.length; j++) {
          row[j] = Math.min(row[j], row[via] + lengths[via][j]);
        }
      }
    }
    return lengths;
  }

  /** Smooth, wavy or ragged. */
  private static Zone blob(Metric metric, Point centre, Random random) {
    int corners = 20 + random.nextInt(70);
    double radius = random.nextDouble(0.05, 0.2);
    double waves = random.nextBoolean() ? 0 : 0.5;
    double noise = random.nextBoolean() ? 0 : random.nextDouble(0.45);
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double scale =
          1 + waves * Math.sin(6 * Math.PI * i / corners) + noise * random.nextDouble(-1, 1);
      ring.add(metric.move(centre, 360.0 * i / corners, radius * scale));
    }
    return zone(ring, List.of());
  }

  /** Cells of a grid, which line up, share borders and touch at corners. */
  private static Zone block(Point centre, Random random) {
    double x = centre.x() + random.nextInt(-6, 6) / 16.0;
    double y = centre.y() + random.nextInt(-6, 6) / 16.0;
    return zone(box(x, y, x + 1 / 16.0, y + 1 / 16.0), List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "8, 47, 180, 90, 0",
    "179, -17, 179.9, 85, 0",
    "20, 75, 180, 90, 0.1",
    "-60, -50, 180, 85, 0.1"
  })
  void aWorldWithAHoleKeepsFlightsInsideIt(
      double lon, double lat, double east, double north, double clearance) {
    // An L, whose inner corner a flight between its arms must go around.
    Point bend = new Point(lon - 4, lat + 1);
    List<Point> country =
        List.of(
            new Point(lon - 5, lat),
            new Point(lon, lat),
            new Point(lon, lat + 1),
            bend,
            new Point(lon - 4, lat + 9),
            new Point(lon - 5, lat + 9));
    Zone world = zone(box(-east, -north, east, north), List.of(country, box(-170, -5, -169, -4)));
    Point from = new Point(lon - 0.5, lat + 0.5);
    Point to = new Point(lon - 4.5, lat + 3);
    Point abroad = new Point(lon, lat + 12);
    Obstacles obstacles =
        new Obstacles(
            Chart.around(Metric.EARTH, List.of(from, to, abroad)), List.of(world), clearance);
    assertNull(obstacles.zoneAt(Metric.EARTH.position(from)));
    assertEquals(world, obstacles.zoneAt(Metric.EARTH.position(abroad)));
    double around = Metric.EARTH.distance(from, bend) + Metric.EARTH.distance(bend, to);
    assertThat(
            obstacles
                .detouring()
                .from(Metric.EARTH.position(from))
                .distanceTo(Metric.EARTH.position(to), FAR))
        .isBetween(around - 1e-6, around + 1e-6 + 2 * clearance);
  }

  @Property(tries = 60, seed = "2")
  void aCircleIsContainedAndHardlyExceeded(@ForAll long seed) {
    Random random = new Random(seed);
    Point centre =
        new Point(random.nextDouble(-180, 180), 89.9 * Math.sin(random.nextDouble(-1.6, 1.6)));
    double radius = Math.pow(10, random.nextDouble(-1.5, 2.7));
    Zone circle = zone(Arcs.circle(Metric.EARTH, centre, radius), List.of());
    Obstacles obstacles =
        new Obstacles(Chart.around(Metric.EARTH, List.of(centre)), List.of(circle), 0);
    for (int i = 0; i < 200; i++) {
      double bearing = random.nextDouble(360);
      assertNotNull(
          obstacles.zoneAt(Metric.EARTH.position(Metric.EARTH.move(centre, bearing, radius))));
      assertNull(
          obstacles.zoneAt(
              Metric.EARTH.position(Metric.EARTH.move(centre, bearing, 1.005 * radius))));
    }
  }

  @Test
  void aSearchStopsWhenItIsTold() {
    List<Zone> zones = List.of(zone(Arcs.circle(Metric.PLANE, new Point(0, 0), 1), List.of()));
    Chart chart = Chart.around(Metric.PLANE, List.of());
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> new Obstacles(chart, zones, 0, stop));
    Router.Origin origin =
        new Obstacles(chart, zones, 0)
            .detouring(stop)
            .from(Metric.PLANE.position(new Point(-2, 0)));
    assertThrows(
        CancellationException.class,
        () -> origin.distanceTo(Metric.PLANE.position(new Point(2, 0)), FAR));
  }

  private static Zone zone(List<Point> shell, List<List<Point>> holes) {
    return new Zone("zone", List.of(new Zone.Part(shell, holes)), Map.of());
  }

  private static List<Point> box(double left, double bottom, double right, double top) {
    return List.of(
        new Point(left, bottom),
        new Point(right, bottom),
        new Point(right, top),
        new Point(left, top));
  }
}
