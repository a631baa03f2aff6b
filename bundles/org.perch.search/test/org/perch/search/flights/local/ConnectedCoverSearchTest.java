package org.perch.search.flights.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.assertj.core.data.Offset;
import org.perch.milp.scip.ScipService;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;
import org.perch.search.flights.instance.FlightInstance;
import org.perch.search.flights.instance.FlightSolution;
import org.perch.solver.SolverResult;
import org.perch.solver.branchcut.BranchAndCutSolver;
import org.perch.solver.testkit.Score;
import org.perch.solver.testkit.TestContext;

class ConnectedCoverSearchTest {
  /** Every point may be the one hub or a station, and a link is as short as a cover. */
  private static Problem unitDisks(long seed, int size, double side) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] at = new double[size][];
    at[0] = new double[2];
    for (int point = 1; point < size; point++) {
      double[] near = at[random.nextInt(point / 2, point)];
      double angle = random.nextDouble(2 * Math.PI);
      at[point] = new double[] {near[0] + side * Math.cos(angle), near[1] + side * Math.sin(angle)};
    }
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    ProblemBuilder builder =
        Problem.builder(List.of(), ids.stream().map(id -> "h" + id).toList(), ids, ids);
    for (int one = 0; one < size; one++) {
      for (int other = 0; other < size; other++) {
        if (Math.hypot(at[one][0] - at[other][0], at[one][1] - at[other][1]) <= 1) {
          builder.cover(one, other, 1).cover(size + one, other, 1);
          if (one != other) {
            builder.link(one, size + other, 1).link(size + one, size + other, 1);
          }
        }
      }
    }
    return builder.build(0).withMaxNewHubs(1);
  }

  @Property(tries = 25, seed = "1")
  void findsTheProvedOptimumFromAllStations(@ForAll long seed) {
    Problem problem = unitDisks(seed, 30, 0.95);
    FlightInstance instance = FlightInstance.leastObjective(problem, 0);
    BitSet all = new BitSet();
    all.set(instance.graph.hubCount - 1, instance.size);
    SolverResult exact =
        new BranchAndCutSolver().solve(problem, TestContext.create().withMilp(new ScipService()));

    FlightSolution found =
        new ConnectedCoverSearch(instance, seed)
            .improve(instance.evaluate(all), 10_000_000, () -> false);

    Score score = Score.of(problem, instance.design(found));
    assertThat(score.isValid()).isTrue();
    assertThat(score.objective()).isCloseTo(exact.bound().orElseThrow(), Offset.offset(1e-7));
    Statistics.collect(ConnectedCoverSearch.suits(instance));
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 50));
  }
}
