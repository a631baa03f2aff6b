package org.perch.paths.yen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.junit.jupiter.api.Test;
import org.perch.model.Problem;
import org.perch.paths.PathGenerator;
import org.perch.paths.Route;
import org.perch.paths.RouteQuery;
import org.perch.paths.Routes;
import org.perch.solver.testkit.RandomProblems;

class YenPathGeneratorTest {
  private final PathGenerator generator = new YenPathGenerator();

  @Property(tries = 150, seed = "1")
  void findsRoutesAsShortAsJGraphTs(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 14) int candidates,
      @ForAll @IntRange(min = 1, max = 30) int m,
      @ForAll boolean capped) {
    Problem problem = RandomProblems.of(seed, candidates);
    RouteQuery query =
        RouteQuery.shortest(m).withMaxLength(capped ? 3.3 : Double.POSITIVE_INFINITY);
    Routes routes = generate(problem, query);
    var yen = new YenKShortestPath<>(problem.graph());
    for (int hub = 0; hub < problem.hubCount(); hub++) {
      for (int site = problem.hubCount(); site < problem.siteCount(); site++) {
        double[] expected =
            yen.getPaths(hub, site, m).stream()
                .mapToDouble(GraphPath::getWeight)
                .filter(query::allows)
                .toArray();
        List<Route> found = routes.between(hub, site);
        assertThat(found.stream().mapToDouble(Route::length).toArray())
            .containsExactly(expected, within(1e-9));
        assertThat(found)
            .doesNotHaveDuplicates()
            .allSatisfy(route -> assertFlyable(problem, route));
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void dropsJustTheRoutesThatAnotherBeats(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed, 12);
    Routes all = generate(problem, RouteQuery.shortest(20));
    Routes kept = generate(problem, RouteQuery.shortest(20).withoutDominated());
    for (int site = 0; site < problem.siteCount(); site++) {
      List<Route> rivals = kept.endingAt(site);
      for (Route route : all.endingAt(site)) {
        long beaters = rivals.stream().filter(rival -> isAsGood(rival, route)).count();
        assertThat(beaters).isBetween(1L, rivals.contains(route) ? 1 : Long.MAX_VALUE);
      }
    }
  }

  @Test
  void givesTheSameRoutesOnAnyNumberOfThreads() {
    Problem problem = RandomProblems.of(4, 60);
    Routes alone = generate(problem, RouteQuery.shortest(20));
    Routes together = generate(problem, RouteQuery.shortest(20).withThreads(4));
    assertThat(alone.size()).isGreaterThan(1000);
    for (int site = 0; site < problem.siteCount(); site++) {
      assertThat(together.endingAt(site)).isEqualTo(alone.endingAt(site));
    }
  }

  @Test
  void stopsInTheMiddleOfOnePair() {
    AtomicInteger polls = new AtomicInteger();
    RouteQuery endless = RouteQuery.shortest(Integer.MAX_VALUE).withThreads(2);
    Routes routes =
        generator.generate(RandomProblems.of(4, 60), endless, () -> polls.incrementAndGet() > 50);
    assertThat(routes.isComplete()).isFalse();
    assertThat(routes.size()).isBetween(1L, 10_000L);
  }

  @Test
  void estimatesLittleWhereFewRoutesExist() {
    RouteQuery endless = RouteQuery.shortest(Integer.MAX_VALUE);
    assertThat(generator.estimateBytes(RandomProblems.of(4, 4), endless)).isLessThan(1e6);
    assertThat(generator.estimateBytes(RandomProblems.of(4, 60), endless)).isGreaterThan(1e12);
  }

  @Test
  void refusesQueriesThatMakeNoSense() {
    RouteQuery query = RouteQuery.shortest(1);
    assertThatThrownBy(() -> RouteQuery.shortest(0)).hasMessageContaining("routes");
    assertThatThrownBy(() -> query.withMaxLength(Double.NaN)).hasMessageContaining("length");
    assertThatThrownBy(() -> query.withThreads(0)).hasMessageContaining("threads");
  }

  private Routes generate(Problem problem, RouteQuery query) {
    Routes routes = generator.generate(problem, query, () -> false);
    assertThat(routes.isComplete()).isTrue();
    return routes;
  }

  private static boolean isAsGood(Route rival, Route route) {
    return rival.length() <= route.length()
        && route.stations().boxed().toList().containsAll(rival.stations().boxed().toList());
  }

  private static void assertFlyable(Problem problem, Route route) {
    double length = 0;
    for (int stop = 1; stop < route.stopCount(); stop++) {
      length += problem.links().between(route.stop(stop - 1), route.stop(stop));
    }
    assertThat(length).isEqualTo(route.length());
    assertThat(route.stations()).doesNotHaveDuplicates();
  }
}
