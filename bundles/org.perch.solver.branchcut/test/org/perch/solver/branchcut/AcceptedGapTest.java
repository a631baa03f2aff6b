package org.perch.solver.branchcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.solver.SolverResult;
import org.perch.solver.testkit.RandomProblems;
import org.perch.solver.testkit.Score;
import org.perch.solver.testkit.TestContext;

/** A solve that ends at a gap has proved that gap, and ends at the same plan each time. */
class AcceptedGapTest {
  private static final double GAP = 0.2;

  @Property(tries = 60, seed = "7")
  void theGapIsProvedAndTheRunRepeats(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = Solves.withGoal(RandomProblems.of(seed, 9), kind, seed);
    TestContext context = Solves.context(600, 2).withAcceptedGap(GAP);
    SolverResult result = new BranchAndCutSolver().solve(problem, context);
    Solves.assertTruthful(problem, result, context);
    result
        .design()
        .map(design -> Score.of(problem, design))
        .ifPresent(
            score -> {
              assertThat(result.bound().orElseThrow())
                  .isGreaterThanOrEqualTo(score.objective() * (1 - GAP) - 1e-9);
              assertThat(result.demandBound().orElse(0) * (1 - GAP))
                  .isLessThanOrEqualTo(score.demand() + 1e-9);
            });
    assertThat(
            new BranchAndCutSolver()
                .solve(problem, Solves.context(600, 1).withAcceptedGap(GAP))
                .design())
        .isEqualTo(result.design());
  }

  @Test
  void aWideGapSparesTheProof() {
    List<Double> gaps = new ArrayList<>();
    for (long seed = 0; seed < 10; seed++) {
      Problem problem = RandomProblems.of(seed, 60).withTheta(0.5);
      SolverResult result =
          new BranchAndCutSolver().solve(problem, Solves.context(600, 1).withAcceptedGap(0.9));
      gaps.add(
          1
              - result.bound().orElseThrow()
                  / Score.of(problem, result.design().orElseThrow()).objective());
    }
    assertThat(gaps).anyMatch(gap -> gap > 1e-3).allMatch(gap -> gap <= 0.9);
  }
}
