package org.perch.solver.branchcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.perch.solver.branchcut.Solves.ALL_LARGE;
import static org.perch.solver.branchcut.Solves.assertProved;
import static org.perch.solver.branchcut.Solves.assertTruthful;
import static org.perch.solver.branchcut.Solves.byTree;
import static org.perch.solver.branchcut.Solves.context;
import static org.perch.solver.branchcut.Solves.ofAnyMagnitude;
import static org.perch.solver.branchcut.Solves.withGoal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.perch.milp.Milp;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.search.Effort;
import org.perch.search.LexicographicSolve;
import org.perch.search.ParallelSearch;
import org.perch.search.Subproblem;
import org.perch.search.Thresholds;
import org.perch.search.WorkerPool;
import org.perch.search.instance.InstanceFactory;
import org.perch.search.instance.SteinerInstance;
import org.perch.search.instance.SteinerSolution;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverResult;
import org.perch.solver.localsearch.LocalSearchSolver;
import org.perch.solver.testkit.Score;
import org.perch.solver.testkit.TestContext;

/**
 * Holds both searching solvers against brute force, for every goal, with costs and demands over
 * twelve orders of magnitude, on the path for small parts and on that for large ones.
 */
class GoalsTest {
  @Property(tries = 1000, seed = "1")
  void branchAndCutProvesTheOptimum(@ForAll long seed, @ForAll Goal.Kind kind) {
    assertProvesTheOptimum(seed, kind, new BranchAndCutSolver()::solve);
  }

  @Property(tries = 1000, seed = "6")
  void theTreeAloneProvesTheOptimum(@ForAll long seed, @ForAll Goal.Kind kind) {
    assertProvesTheOptimum(seed, kind, Solves::byTree);
  }

  @Property(tries = 400, seed = "8")
  void thePathForLargePartsProvesTheOptimum(@ForAll long seed, @ForAll Goal.Kind kind) {
    assertProvesTheOptimum(
        seed, kind, (problem, context) -> BranchAndCutSolver.solve(problem, context, ALL_LARGE));
  }

  private static void assertProvesTheOptimum(
      long seed, Goal.Kind kind, BiFunction<Problem, SolveContext, SolverResult> solver) {
    Problem problem = withGoal(ofAnyMagnitude(seed), kind, seed);
    TestContext context = context(600, 1);
    SolverResult result = solver.apply(problem, context);
    assertTruthful(problem, result, context);
    assertProved(problem, result);
  }

  /** Brute force's problems seldom keep a gap for long, so these are larger. */
  @Property(tries = 60, seed = "9")
  void thePathForLargePartsAgreesWithTheTreeAlone(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(ofAnyMagnitude(seed, 30).withTheta(0.2), kind, seed);
    Set<Object> parameters = ConcurrentHashMap.newKeySet();
    TestContext context =
        context(600, 2)
            .withMilp(
                Solves.watched(
                    (milp, call) -> {
                      if (call.name().equals("setParameter")) {
                        parameters.add(call.arguments());
                      }
                    }));
    SolverResult result = BranchAndCutSolver.solve(problem, context, ALL_LARGE);
    assertTruthful(problem, result, context, scoreOf(problem, byTree(problem, context(600, 1))));
    assertProved(problem, result);
    Statistics.label("hard tree")
        .collect(parameters.contains(List.of("separating/zerohalf/maxroundsroot", "5")))
        .coverage(seen -> seen.check(true).percentage(share -> share > 10));
  }

  /** Only hard parts get the cut on their least cost, so here every part does. */
  @Property(tries = 60, seed = "7")
  void theCutOnCostKeepsTheOptimum(@ForAll long seed) {
    Problem problem = ofAnyMagnitude(seed, 40).withTheta(0.5);
    TestContext context = context(600, 1);
    try (WorkerPool workers = new WorkerPool(1)) {
      SolverResult result =
          LexicographicSolve.run(
              problem,
              context,
              Thresholds.DEFAULT,
              part -> {
                BranchAndCut strategy = new BranchAndCut(part, workers, context, true);
                strategy.boundCost(Effort.until(() -> false));
                return strategy;
              });
      assertTruthful(problem, result, context, scoreOf(problem, byTree(problem, context(600, 1))));
      assertProved(problem, result);
    }
  }

  @Test
  void aFreeRelayThatTheSearchLeftClosedIsOpened() {
    Problem problem =
        Problem.builder(List.of("h"), List.of("dear", "free", "end"), List.of("d1", "d2"))
            .link(0, 1, 5)
            .link(1, 3, 5)
            .link(0, 2, 4)
            .link(2, 3, 4)
            .cost(2, 0)
            .cover(1, 0, 1)
            .cover(3, 1, 1)
            .build(0.5);
    TestContext context = context(600, 1);
    SteinerInstance instance = new InstanceFactory(problem).leastObjective(0);
    BitSet closed = BitSet.valueOf(new long[] {0b101});
    SteinerSolution first = new SteinerSolution(closed, closed, problem.objective(15, 2), 0);
    Subproblem part = new Subproblem(instance, first, Thresholds.DEFAULT, () -> {});
    try (WorkerPool workers = new WorkerPool(1);
        Milp milp = context.milp().create()) {
      new BranchAndBoundTree(
              part, new ParallelSearch(part, workers, context), milp, Effort.until(() -> false))
          .solve();
    }
    assertThat(part.best().value()).isCloseTo(problem.objective(13, 2), within(1e-7));
  }

  @Test
  void aVastDemandBeyondTheBudgetHidesNoSmallOne() {
    Problem problem =
        Problem.builder(
                List.of("h"), List.of("dear", "a", "b", "c"), List.of("vast", "da", "db", "dc"))
            .link(0, 1, 1)
            .link(0, 2, 1)
            .link(0, 3, 1)
            .link(0, 4, 1)
            .cover(1, 0, 1)
            .cover(2, 1, 1)
            .cover(3, 2, 1)
            .cover(4, 3, 1)
            .cost(1, 100)
            .cost(2, 3)
            .cost(3, 2)
            .cost(4, 2)
            .demand(0, 1e12)
            .demand(1, 5)
            .demand(2, 3)
            .demand(3, 3)
            .build(0.5)
            .withGoal(Goal.budget(4));
    SolverResult result = new BranchAndCutSolver().solve(problem, context(600, 1));
    assertThat(Score.of(problem, result.design().orElseThrow()).demand()).isEqualTo(6);
    assertThat(result.demandBound().orElseThrow()).isEqualTo(6);
  }

  @Property(tries = 200, seed = "2")
  void localSearchTellsTheTruth(@ForAll long seed, @ForAll Goal.Kind kind, @ForAll boolean large) {
    Problem problem = withGoal(ofAnyMagnitude(seed), kind, seed);
    TestContext context = context(600, 1);
    SolverResult result =
        LocalSearchSolver.solve(problem, context, large ? ALL_LARGE : Thresholds.DEFAULT);
    assertTruthful(problem, result, context);
  }

  @Property(tries = 40, seed = "3")
  void theSolversAgreeBeyondBruteForce(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(ofAnyMagnitude(seed, 30), kind, seed);
    SolverResult exact = new BranchAndCutSolver().solve(problem, context(600, 2));
    TestContext context = context(600, 2);
    SolverResult searched = new LocalSearchSolver().solve(problem, context);
    assertTruthful(problem, searched, context, scoreOf(problem, exact));
    assertTruthful(problem, exact, context(600, 1), scoreOf(problem, searched));
    assertProved(problem, exact);
  }

  @Property(tries = 100, seed = "5")
  void aFirstPlanComesWithNoTimeAtAll(@ForAll long seed, @ForAll Goal.Kind kind) {
    Problem problem = withGoal(ofAnyMagnitude(seed, 150), kind, seed);
    SolverResult result = new BranchAndCutSolver().solve(problem, context(0, 2));
    if (kind != Goal.Kind.COST_CAP && Double.isFinite(result.bound().orElseThrow())) {
      assertThat(Score.of(problem, result.design().orElseThrow()).isValid()).isTrue();
    }
  }

  private static Optional<Score> scoreOf(Problem problem, SolverResult result) {
    return result.design().map(design -> Score.of(problem, design));
  }
}
