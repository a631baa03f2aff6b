package org.perch.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class ObstaclesTest {
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final GeometryFactory JTS = new GeometryFactory();

  /** Whole coordinates make borders touch, overlap and line up with legs. */
  @Property(tries = 250, seed = "1")
  void detoursMatchAPlainVisibilityGraph(@ForAll long seed, @ForAll boolean whole) {
    Random random = new Random(seed);
    Supplier<Point> point =
        () ->
            whole
                ? new Point(random.nextInt(13), random.nextInt(13))
                : new Point(12 * random.nextDouble(), 12 * random.nextDouble());
    List<Zone> zones =
        Stream.generate(() -> randomZone(random, point)).limit(1 + random.nextInt(5)).toList();
    Geometry area = union(zones);
    PreparedGeometry core = PreparedGeometryFactory.prepare(area.buffer(-1e-7));
    Obstacles obstacles = planar(zones, 0);
    List<Point> ends = new ArrayList<>();
    for (Point end : Stream.generate(point).limit(10).toList()) {
      boolean inside = core.intersects(JTS.createPoint(Shapes.coordinate(end)));
      assertEquals(inside, obstacles.zoneAt(at(end)) != null);
      if (!inside) {
        ends.add(end);
      }
    }
    DijkstraShortestPath<Point, DefaultWeightedEdge> reference = visibility(area, core, ends);
    for (Point from : ends) {
      Router.Origin origin = obstacles.detouring().from(at(from));
      for (Point to : ends) {
        double expected = reference.getPathWeight(from, to);
        double limit = 20 * random.nextDouble();
        assertEquals(expected <= limit, origin.distanceTo(at(to), limit) <= limit);
        assertEquals(expected, origin.distanceTo(at(to), FAR), 1e-6);
        List<Point> path = origin.pathTo(at(to));
        assertEquals(expected, path.isEmpty() ? FAR : length(path, Metric.PLANE), 1e-6);
        assertFalse(!path.isEmpty() && core.intersects(line(path)));
        assertEquals(
            core.intersects(line(List.of(from, to))),
            obstacles.blocking().from(at(from)).distanceTo(at(to), FAR) == FAR);
      }
    }
  }

  private static DijkstraShortestPath<Point, DefaultWeightedEdge> visibility(
      Geometry area, PreparedGeometry core, List<Point> ends) {
    SimpleWeightedGraph<Point, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    ends.forEach(graph::addVertex);
    Arrays.stream(area.getCoordinates()).forEach(c -> graph.addVertex(new Point(c.x, c.y)));
    List<Point> nodes = List.copyOf(graph.vertexSet());
    for (int i = 0; i < nodes.size(); i++) {
      for (Point other : nodes.subList(0, i)) {
        if (!core.intersects(line(List.of(nodes.get(i), other)))) {
          graph.setEdgeWeight(
              graph.addEdge(nodes.get(i), other), Metric.PLANE.distance(nodes.get(i), other));
        }
      }
    }
    return new DijkstraShortestPath<>(graph);
  }

  private static Zone randomZone(Random random, Supplier<Point> point) {
    while (true) {
      Point a = point.get();
      Point b = point.get();
      Zone zone =
          switch (random.nextInt(4)) {
            case 0 -> zone(List.of(a, b, point.get()), List.of());
            case 1 -> zone(List.of(a, b, point.get(), point.get(), point.get()), List.of());
            case 2 -> zone(box(a.x(), a.y(), a.x() + 2, a.y() + 3), List.of());
            default ->
                zone(
                    box(a.x(), a.y(), b.x(), b.y()),
                    List.of(box(a.x() + 1, a.y() + 1, b.x() - 1, b.y() - 1)));
          };
      if (Shapes.fault(zone, Metric.PLANE) == null) {
        return zone;
      }
    }
  }

  @Test
  void noLegSlipsBetweenZonesThatShareABorder() {
    Obstacles wall =
        planar(List.of(zone(box(4, -3, 6, 0), List.of()), zone(box(4, 0, 6, 3), List.of())), 0);
    assertEquals(
        12, wall.detouring().from(at(new Point(0, 0))).distanceTo(at(new Point(10, 0)), FAR), 1e-9);
  }

  @Test
  void aBowTieKeepsBothLobes() {
    Zone bowTie =
        zone(
            List.of(new Point(0, 0), new Point(4, 4), new Point(4, 0), new Point(0, 4)), List.of());
    assertTrue(Shapes.fault(bowTie, Metric.PLANE).repairable());
    assertNotNull(planar(List.of(bowTie), 0).zoneAt(at(new Point(0.5, 2))));
    assertNotNull(planar(List.of(bowTie), 0).zoneAt(at(new Point(3.5, 2))));
    assertFalse(
        Shapes.fault(
                zone(List.of(new Point(0, 0), new Point(1, 1), new Point(2, 2)), List.of()),
                Metric.PLANE)
            .repairable());
  }

  @Property(tries = 60, seed = "2")
  void aClearanceIsKeptAndHardlyExceeded(@ForAll long seed) {
    Random random = new Random(seed);
    Zone zone =
        randomZone(random, () -> new Point(12 * random.nextDouble(), 12 * random.nextDouble()));
    List<Point> path =
        planar(List.of(zone), 2)
            .detouring()
            .from(at(new Point(-9, 6)))
            .pathTo(at(new Point(21, 6)));
    double gap = union(List.of(zone)).distance(line(path));
    assertTrue(gap >= 2 && (path.size() == 2 || gap < 2.02), "gap " + gap);
  }

  /** The reference is the way over the two nearer corners, by GeographicLib. */
  @ParameterizedTest
  @CsvSource({"7, 46", "180, -17", "-179.99, 65", "15, 84", "0, 0"})
  void aWallIsFlownAroundAnywhereOnEarth(double lon, double lat) {
    Function<double[], Point> near = d -> new Point(Shapes.near(lon + d[0], 0), lat + d[1]);
    List<Point> wall =
        Stream.of(new double[][] {{-0.001, -0.02}, {0.001, -0.02}, {0.001, 0.05}, {-0.001, 0.05}})
            .map(near)
            .toList();
    Point from = near.apply(new double[] {-0.1, 0});
    Point to = near.apply(new double[] {0.1, 0});
    Obstacles obstacles = earth(List.of(from, to), List.of(zone(wall, List.of())), 0);
    Router.Origin origin = obstacles.detouring().from(Metric.EARTH.position(from));
    assertEquals(
        length(List.of(from, wall.get(0), wall.get(1), to), Metric.EARTH),
        origin.distanceTo(Metric.EARTH.position(to), FAR),
        1e-6);
    Obstacles wide = earth(List.of(from, to), List.of(zone(wall, List.of())), 0.1);
    assertNotNull(wide.zoneAt(Metric.EARTH.position(Metric.EARTH.move(wall.get(0), 200, 0.0999))));
    assertNull(wide.zoneAt(Metric.EARTH.position(Metric.EARTH.move(wall.get(0), 200, 0.101))));
  }

  @Test
  void halvesThatMeetAtTheDateLineAreOneZone() {
    Point from = new Point(180, -0.2);
    Point to = new Point(-180, 0.2);
    Obstacles obstacles =
        earth(
            List.of(from, to),
            List.of(
                zone(box(179.9, -0.1, 180, 0.1), List.of()),
                zone(box(-180, -0.05, -179.9, 0.13), List.of())),
            0);
    assertEquals(
        FAR,
        obstacles
            .blocking()
            .from(Metric.EARTH.position(from))
            .distanceTo(Metric.EARTH.position(to), FAR));
  }

  @Test
  void aZoneMayHoldAPole() {
    List<Point> cap =
        List.of(
            new Point(0, 89.9), new Point(90, 89.9), new Point(180, 89.9), new Point(-90, 89.9));
    Point from = new Point(0, 89.8);
    Point to = new Point(180, 89.8);
    Obstacles obstacles = earth(List.of(from, to), List.of(zone(cap, List.of())), 0);
    assertNotNull(obstacles.zoneAt(Metric.EARTH.position(new Point(0, 89.95))));
    double radius = Metric.EARTH.distance(new Point(0, 90), cap.get(0));
    assertEquals(
        radius * (2 * Math.sqrt(3) + Math.PI / 3),
        obstacles
            .detouring()
            .from(Metric.EARTH.position(from))
            .distanceTo(Metric.EARTH.position(to), FAR),
        1e-3);
  }

  @Property(tries = 40, seed = "3")
  void aDrawnPathStaysOutInLongitudeAndLatitude(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Point> point =
        () -> new Point(10 + 0.4 * random.nextDouble(), 60 + 0.2 * random.nextDouble());
    List<Zone> zones =
        Stream.generate(() -> zone(List.of(point.get(), point.get(), point.get()), List.of()))
            .limit(3)
            .toList();
    Point from = new Point(9.95, 60.1);
    Point to = new Point(10.45, 60.1);
    Obstacles obstacles = earth(List.of(from, to), zones, 0);
    List<Point> path =
        obstacles.detouring().from(Metric.EARTH.position(from)).pathTo(Metric.EARTH.position(to));
    List<Point> drawn = obstacles.drawable(path);
    assertEquals(length(path, Metric.EARTH), length(drawn, Metric.EARTH), 1e-6);
    assertFalse(union(zones).buffer(-2e-7).intersects(line(drawn)));
  }

  private static Geometry union(List<Zone> zones) {
    return OverlayNGRobust.union(
        zones.stream()
            .<Geometry>flatMap(zone -> Shapes.polygons(zone, Metric.PLANE, 0).stream())
            .toList());
  }

  private static Obstacles planar(List<Zone> zones, double clearance) {
    return new Obstacles(Chart.around(Metric.PLANE, List.of()), zones, clearance);
  }

  private static Obstacles earth(List<Point> places, List<Zone> zones, double clearance) {
    return new Obstacles(Chart.around(Metric.EARTH, places), zones, clearance);
  }

  private static Position at(Point point) {
    return Metric.PLANE.position(point);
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

  private static LineString line(List<Point> path) {
    return JTS.createLineString(path.stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
  }

  private static double length(List<Point> path, Metric metric) {
    return IntStream.range(1, path.size())
        .mapToDouble(i -> metric.distance(path.get(i - 1), path.get(i)))
        .sum();
  }
}
