package org.perch.search.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.perch.milp.Row;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.search.Thresholds;
import org.perch.search.instance.InstanceFactory;
import org.perch.search.instance.SteinerInstance;
import org.perch.search.instance.SteinerSolution;
import org.perch.search.local.NeighbourhoodSearch;
import org.perch.solver.branchcut.Solves;
import org.perch.solver.testkit.BruteForce;
import org.perch.solver.testkit.RandomProblems;
import org.perch.solver.testkit.Score;

class CutsTest {
  private static final BooleanSupplier NEVER = () -> false;

  @Property(tries = 1000, seed = "1")
  void noRowCutsOffTheOptimumAndNoBoundExceedsIt(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = Solves.withGoal(Solves.ofAnyMagnitude(seed), kind, seed);
    Optional<Score> best = BruteForce.optimum(problem);
    Statistics.collect(best.isPresent() ? kind : "no plan");
    Statistics.coverage(seen -> seen.check(Goal.Kind.BUDGET).percentage(share -> share > 10));
    if (best.isEmpty()) {
      return;
    }
    InstanceFactory factory = new InstanceFactory(problem);
    double maxMissed = factory.allowedMiss();
    if (kind == Goal.Kind.BUDGET) {
      SteinerInstance first = factory.leastMissed();
      SteinerSolution most = searcher(first, 1).complete(best.get().design());
      assertKeepsOptimum(first, most, seed);
      assertThat(factory.served(most.value()))
          .isCloseTo(best.get().demand(), withinPercentage(1e-6));
      // The second solve may miss what the optimum misses, and a trace for rounding.
      maxMissed = factory.served(0) - best.get().demand() * (1 - 1e-13);
    }
    SteinerInstance instance = factory.leastObjective(maxMissed);
    SteinerSolution optimum = searcher(instance, 1).complete(best.get().design());
    assertKeepsOptimum(instance, optimum, seed);
    assertThat(factory.offset() + optimum.value())
        .isLessThanOrEqualTo(best.get().objective() * (1 + 1e-9));
  }

  private static void assertKeepsOptimum(
      SteinerInstance instance, SteinerSolution optimum, long seed) {
    assertThat(optimum.isFeasible()).isTrue();
    Formulation model = new Formulation(instance);
    assertKeeps(model, optimum, seed);
    LagrangianBound lagrangian =
        new LagrangianBound(
            model,
            new CutSeparation(model, job -> job),
            List.of(),
            Integer.MAX_VALUE,
            Long.MAX_VALUE);
    lagrangian.sharpen();
    for (int round = 0; round < 8; round++) {
      assertThat(lagrangian.round(NEVER)).isLessThanOrEqualTo(optimum.value() * (1 + 1e-12));
    }
  }

  private static NeighbourhoodSearch searcher(SteinerInstance instance, long seed) {
    return new NeighbourhoodSearch(instance, seed, Thresholds.DEFAULT.windowStations());
  }

  /** Every plan with no idle station meets every cut, so larger problems need no brute force. */
  @Property(tries = 150, seed = "2")
  void noRowCutsOffAnyLeanPlan(@ForAll long seed, @ForAll boolean partial) {
    Problem problem =
        RandomProblems.of(seed, 50).withGoal(partial ? Goal.coverage(0.3) : Goal.serveAll());
    InstanceFactory factory = new InstanceFactory(problem);
    if (factory.isPossible()) {
      SteinerInstance instance = factory.leastObjective(factory.allowedMiss());
      SteinerSolution plan = searcher(instance, seed).complete(new BitSet(), new BitSet());
      Statistics.collect(assertKeeps(new Formulation(instance), plan, seed) > 20);
    }
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 30));
  }

  /** Checks the model's rows and the cuts of random points, and returns the number of cuts. */
  private static int assertKeeps(Formulation model, SteinerSolution plan, long seed) {
    double[] kept = model.point(plan, model.variables().size());
    CutSeparation separation = new CutSeparation(model, job -> job);
    List<Row> cuts = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(seed);
    for (int trial = 0; trial < 6; trial++) {
      double[] point = new double[kept.length];
      for (int variable = 0; variable < point.length; variable++) {
        boolean detour = Double.isInfinite(model.variables().get(variable).upper());
        point[variable] = detour || random.nextInt(4) == 0 ? 0 : random.nextInt(1, 5) / 4.0;
      }
      for (int node = 0; node < model.instance.size; node++) {
        point[model.terminal[node]] = Math.min(point[node], point[model.terminal[node]]);
      }
      cuts.addAll(separation.cuts(point, 0.001, true, Long.MAX_VALUE / 2, NEVER));
    }
    assertThat(model.rows()).allMatch(row -> row.violation(kept) < 1e-8);
    assertThat(cuts).allMatch(row -> row.violation(kept) < 1e-8);
    return cuts.size();
  }
}
