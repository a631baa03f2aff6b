package org.perch.solver.branchcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.solver.Solver;
import org.perch.solver.SolverResult;
import org.perch.solver.localsearch.LocalSearchSolver;
import org.perch.solver.testkit.BruteForce;
import org.perch.solver.testkit.RandomProblems;
import org.perch.solver.testkit.Score;

/** Holds both searching solvers against brute force, for every goal. */
public class GoalsTest {
  private static final double CLOSE = 1e-7;

  /** The problem with a goal of this kind, whose limit is drawn to bind, or to be met exactly. */
  public static Problem withGoal(Problem problem, Goal.Kind kind, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double cost = problem.costScale() * random.nextDouble(0.7);
    double limit = random.nextBoolean() ? Math.rint(cost) : cost;
    return problem.withGoal(
        switch (kind) {
          case SERVE_ALL -> Goal.serveAll();
          case RESILIENT -> Goal.resilient();
          case BUDGET -> Goal.budget(limit);
          case COST_CAP -> Goal.costCap(limit);
          case COVERAGE -> Goal.coverage(random.nextInt(11) / 10.0);
        });
  }

  @Property(tries = 1000, seed = "1")
  void branchAndCutProvesTheOptimum(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(RandomProblems.small(seed), kind, seed);
    PlainContext context = new PlainContext(600, 1);
    SolverResult result = new BranchAndCutSolver().solve(problem, context);
    Optional<Score> best = BruteForce.optimum(problem);
    assertTruthful(problem, result, context, best);
    assertThat(result.design().isPresent()).isEqualTo(best.isPresent());
    if (best.isEmpty()) {
      assertThat(result.bound().orElseThrow()).isInfinite();
      return;
    }
    Score score = Score.of(problem, result.design().orElseThrow());
    assertThat(score.objective()).isCloseTo(best.get().objective(), within(CLOSE));
    assertThat(result.bound().orElseThrow()).isCloseTo(score.objective(), within(CLOSE));
    if (kind == Goal.Kind.BUDGET) {
      assertThat(score.demand()).isCloseTo(best.get().demand(), within(CLOSE));
      assertThat(result.demandBound().orElseThrow()).isCloseTo(score.demand(), within(1e-5));
    }
  }

  @Property(tries = 300, seed = "2")
  void localSearchTellsTheTruth(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(RandomProblems.small(seed), kind, seed);
    PlainContext context = new PlainContext(600, 1);
    SolverResult result = new LocalSearchSolver().solve(problem, context);
    Optional<Score> best = BruteForce.optimum(problem);
    assertTruthful(problem, result, context, best);
    assertThat(result.design().isPresent()).isEqualTo(best.isPresent());
  }

  @Property(tries = 100, seed = "3")
  void theSolversAgreeBeyondBruteForce(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(RandomProblems.of(seed, 30), kind, seed);
    SolverResult exact = new BranchAndCutSolver().solve(problem, new PlainContext(600, 2));
    PlainContext context = new PlainContext(600, 2);
    Optional<Score> best = exact.design().map(design -> Score.of(problem, design));
    assertTruthful(problem, new LocalSearchSolver().solve(problem, context), context, best);
    best.ifPresent(
        score ->
            assertThat(exact.bound().orElseThrow()).isCloseTo(score.objective(), within(CLOSE)));
  }

  @Property(tries = 20, seed = "4")
  void aSeedRepeatsOnAnyNumberOfThreads(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(RandomProblems.of(seed, 40), kind, seed);
    Solver solver = new BranchAndCutSolver();
    assertThat(solver.solve(problem, new PlainContext(600, 3)).design())
        .isEqualTo(solver.solve(problem, new PlainContext(600, 1)).design());
  }

  @Property(tries = 100, seed = "5")
  void aFirstPlanComesWithNoTimeAtAll(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(RandomProblems.of(seed, 150), kind, seed);
    SolverResult result = new BranchAndCutSolver().solve(problem, new PlainContext(0, 2));
    if (kind != Goal.Kind.COST_CAP && Double.isFinite(result.bound().orElseThrow())) {
      assertThat(Score.of(problem, result.design().orElseThrow()).isValid()).isTrue();
    }
  }

  private static void assertTruthful(
      Problem problem, SolverResult result, PlainContext context, Optional<Score> best) {
    result.design().ifPresent(context.designs::add);
    assertThat(context.designs).allMatch(design -> Score.of(problem, design).isValid());
    if (best.isPresent()) {
      assertThat(context.highestBound).isLessThanOrEqualTo(best.get().objective() + CLOSE);
      assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(best.get().objective() + CLOSE);
      assertThat(result.demandBound().orElse(best.get().demand()))
          .isGreaterThanOrEqualTo(best.get().demand() - CLOSE);
    }
  }
}
