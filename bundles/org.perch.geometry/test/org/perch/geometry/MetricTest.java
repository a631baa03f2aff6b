package org.perch.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;

class MetricTest {
  @Property(tries = 2000, seed = "1")
  void distanceIsGeographicLibsToAMicrometre(@ForAll long seed) {
    Random random = new Random(seed);
    Point from = new Point(360 * random.nextDouble() - 180, 180 * random.nextDouble() - 90);
    double length = Math.pow(10, 6 * random.nextDouble() - 3);
    Point to = Metric.EARTH.move(from, 360 * random.nextDouble(), length);
    double expected = Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x()).s12 / 1000;
    assertEquals(expected, Metric.EARTH.distance(from, to), 1e-9);
  }

  @Property(tries = 500, seed = "2")
  void chartComesBackAndNeverShrinks(@ForAll long seed) {
    Random random = new Random(seed);
    Point centre = new Point(360 * random.nextDouble() - 180, 180 * random.nextDouble() - 90);
    Chart chart = Chart.around(Metric.EARTH, List.of(centre));
    Point one =
        Metric.EARTH.move(
            centre, 360 * random.nextDouble(), 3000 * Math.pow(random.nextDouble(), 4));
    Point other = Metric.EARTH.move(one, 360 * random.nextDouble(), 10);
    assertEquals(0, Metric.EARTH.distance(one, chart.unproject(chart.project(one))), 1e-8);
    assertTrue(Metric.PLANE.distance(chart.project(one), chart.project(other)) > 10 - 1e-8);
  }

  @Property(tries = 200, seed = "3")
  void indexAgreesWithTryingEveryPoint(@ForAll long seed) {
    Random random = new Random(seed);
    List<Position> points =
        Stream.generate(
                () -> Metric.PLANE.position(new Point(random.nextInt(20), random.nextInt(20))))
            .limit(random.nextInt(400))
            .toList();
    double[] floors = random.doubles(points.size(), 0, 8).toArray();
    Position centre = Metric.PLANE.position(new Point(random.nextInt(20), random.nextInt(20)));
    IntToDoubleFunction distance = item -> Metric.PLANE.distance(centre, points.get(item));
    PointIndex index = new PointIndex(points);
    Set<Integer> found = new TreeSet<>();
    index.within(centre, 5, found::add);
    assertEquals(
        IntStream.range(0, points.size())
            .filter(i -> distance.applyAsDouble(i) <= 5)
            .boxed()
            .toList(),
        List.copyOf(found));
    assertEquals(found.size(), index.count(centre, 5));
    PointIndex.Search search = index.search(item -> floors[item]);
    double[] values =
        IntStream.range(0, points.size())
            .mapToDouble(i -> Math.max(floors[i], distance.applyAsDouble(i)))
            .sorted()
            .toArray();
    for (double value : values) {
      PointIndex.Match match =
          search.best(
              centre, Double.POSITIVE_INFINITY, (item, limit) -> distance.applyAsDouble(item));
      assertEquals(value, match.value());
      search.remove(match.item());
    }
    assertNull(search.best(centre, Double.POSITIVE_INFINITY, (item, limit) -> 0));
  }
}
