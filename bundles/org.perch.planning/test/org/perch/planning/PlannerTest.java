package org.perch.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.checks.Preparation;
import org.perch.model.Feature;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.catalogue.SolverServices;
import org.perch.planning.result.Check;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.PlanningException.Kind;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Start;
import org.perch.planning.solve.SolveSeries;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.Option;
import org.perch.solver.Solver;
import org.perch.solver.SolverInfo;
import org.perch.solver.SolverResult;
import org.perch.solver.testkit.BruteForce;
import org.perch.solver.testkit.RandomProblems;
import org.perch.solver.testkit.Score;

class PlannerTest {
  private static final Option<Integer> DEPTH = Option.integer("depth", "How deep.", 3, 1, 9);
  private static final Solver PLAIN =
      new Fakes.Scripted(SolverInfo.of("plain", "A test.").withOption(DEPTH), Fakes::exact);

  private static Outcome solve(Goal goal) throws PlanningException {
    return Fakes.bruteForce()
        .solve(Fakes.with(Fakes.fork(), s -> s.withGoal(goal)), Monitor.SILENT);
  }

  private static Check check(UnaryOperator<Settings> change) {
    return Planner.of(List.of(PLAIN, Fakes.solver("branch-and-cut", Fakes::exact)))
        .check(Fakes.with(Fakes.fork(), change), () -> false);
  }

  private static String refusal(String id, Map<String, String> options, Goal goal) {
    Check check =
        check(s -> s.withGoal(goal).withSolver(s.solver().withId(id).withOptions(options)));
    PlanningException failure =
        catchThrowableOfType(
            PlanningException.class, () -> PlanningException.throwIfBlocked(check));
    assertThat(failure.kind().exitCode()).isEqualTo(2);
    return failure.getMessage();
  }

  private static Solution solve(Goal goal, UnaryOperator<SolverResult> claim)
      throws PlanningException {
    Solver solver =
        Fakes.solver(
            "branch-and-cut",
            (problem, context) ->
                claim.apply(SolverResult.of(BruteForce.optimum(problem).orElseThrow().design())));
    return Planner.of(List.of(solver))
        .solve(Fakes.with(Fakes.fork(), s -> s.withGoal(goal).withTheta(0)), Monitor.SILENT)
        .solution();
  }

  @Property(tries = 80, seed = "5")
  void provesEveryGoalOrSaysThatItCannotBeMet(@ForAll long seed) throws PlanningException {
    SplittableRandom random = new SplittableRandom(seed);
    Problem base = RandomProblems.of(seed, 6);
    for (Goal goal :
        List.of(
            Goal.serveAll(),
            Goal.resilient(),
            Goal.budget(random.nextDouble(5)),
            Goal.coverage(random.nextDouble()))) {
      Problem problem = base.withGoal(goal);
      Optional<Score> best = BruteForce.optimum(problem);
      if (best.isEmpty()) {
        assertThatThrownBy(
                () -> Fakes.bruteForce().solve(problem, SolverSettings.DEFAULT, Monitor.SILENT))
            .isInstanceOfSatisfying(
                PlanningException.class, e -> assertThat(e.kind()).isEqualTo(Kind.NO_PLAN));
      } else {
        Solution solution =
            Fakes.bruteForce().solve(problem, SolverSettings.DEFAULT, Monitor.SILENT);
        assertThat(solution.status()).isEqualTo("optimal");
        assertThat(solution.plan().objective()).isCloseTo(best.get().objective(), within(1e-9));
        assertThat(solution.plan().demandServed()).isCloseTo(best.get().demand(), within(1e-9));
      }
    }
  }

  @Test
  void callsAPlanOptimalOnlyByABoundThatMeetsIt() throws PlanningException {
    Solution unbounded = solve(Goal.serveAll(), result -> result);
    Solution halfway = solve(Goal.serveAll(), result -> result.withBound(0.3));

    assertThat(unbounded.status()).isEqualTo("feasible");
    assertThat(unbounded.gap()).isEmpty();
    assertThat(halfway.status()).isEqualTo("feasible");
    assertThat(halfway.gap().orElseThrow()).isCloseTo(0.25, within(1e-9));
    assertThat(solve(Goal.serveAll(), result -> result.withBound(0.4000001)).bound()).hasValue(0.4);
  }

  @Test
  void needsTheDemandBoundTooUnderABudget() throws PlanningException {
    Solution loose = solve(Goal.budget(1), result -> result.withBound(0.2).withDemandBound(5));

    assertThat(loose.isOptimal()).isFalse();
    assertThat(loose.demandBound()).hasValue(5);
    assertThat(solve(Goal.budget(1), result -> result.withBound(0.2)).isOptimal()).isFalse();
    assertThat(
            solve(Goal.budget(1), result -> result.withBound(0.2).withDemandBound(3)).isOptimal())
        .isTrue();
    assertThat(solve(Goal.budget(1), result -> result.withBound(0.2).withDemandBound(2)).warnings())
        .singleElement()
        .asString()
        .contains("demand bound of 2");
  }

  @Test
  void marksBackupsAndNamesWhatCannotBeProtected() throws PlanningException {
    Outcome outcome =
        Fakes.bruteForce()
            .solve(
                Fakes.with(Fakes.fork(), s -> s.withGoal(Goal.resilient()).withTheta(1)),
                Monitor.SILENT);

    assertThat(Arrays.stream(outcome.plan().stations()).filter(outcome.plan()::isBackup))
        .containsExactly(2);
    assertThat(outcome.unprotected()).containsExactly(new Outcome.Unprotected(2, 3));
  }

  @Test
  void offersTheNearestBudgetAndShareThatWork() {
    Scenario fork = Fakes.fork();
    List<Place> sites =
        fork.candidates().places().stream()
            .map(place -> place.withStatus(Status.REQUIRED))
            .toList();
    Scenario required = fork.withTable(Role.CANDIDATE, fork.candidates().withPlaces(sites));
    Map<Goal, String> remedies =
        Map.of(Goal.budget(4), "that works is 5;", Goal.coverage(0.95), "that works is 90%;");
    remedies.forEach(
        (goal, remedy) -> {
          Scenario scenario = Fakes.with(required, s -> s.withGoal(goal));
          Finding finding = Fakes.bruteForce().check(scenario, () -> false).findings().get(0);
          Scenario fixed = ((Fix.Edit) finding.fixes().get(0)).apply(scenario);

          assertThat(finding.severity()).isEqualTo(Severity.NO_PLAN);
          assertThat(finding.text()).contains(remedy);
          assertThat(Fakes.bruteForce().check(fixed, () -> false).isBlocked()).isFalse();
        });
  }

  @Test
  void refusesWithTheNearestValidChoice() {
    Goal all = Goal.serveAll();
    assertThat(refusal("plian", Map.of(), all)).contains("Did you mean plain?");
    assertThat(refusal("plain", Map.of("dept", "2"), all)).contains("Did you mean depth?");
    assertThat(refusal("plain", Map.of("depth", "0"), all)).contains("from 1 to 9", "'0'");
    assertThat(refusal("branch-and-cut", Map.of("depth", "2"), all))
        .contains("The solver plain has it");
    assertThat(refusal("plain", Map.of(), Goal.resilient()))
        .contains("does not support resilient plans", "Use branch-and-cut");
    assertThat(check(s -> s.withSolver(s.solver().withTimeLimit(Double.NaN))).isBlocked()).isTrue();
  }

  @Test
  void refusesAFrontWithAnotherGoalOrAnUnfitSolver() {
    Planner planner = Planner.of(List.of(PLAIN, Fakes.solver("branch-and-cut", Fakes::exact)));
    assertThatThrownBy(
            () ->
                planner.front(
                    Fakes.with(Fakes.fork(), s -> s.withGoal(Goal.budget(2))), Monitor.SILENT))
        .hasMessageContaining("does not go with a budget");
    assertThatThrownBy(
            () ->
                planner.front(
                    Fakes.with(Fakes.fork(), s -> s.withSolver(s.solver().withId("plain"))),
                    Monitor.SILENT))
        .hasMessageContaining("does not support the trade-offs. Use branch-and-cut");
  }

  @Test
  void neverHandsASolverAFeatureThatItDidNotDeclare() {
    List<Problem> handed = new ArrayList<>();
    Solver blind =
        new Fakes.Scripted(
            SolverInfo.of("blind", "A test.").asStandIn(0),
            (problem, context) -> {
              handed.add(problem);
              return SolverResult.none();
            });
    Solver needy =
        Fakes.solver(
            "needy",
            (problem, context) -> {
              context.milp();
              return SolverResult.none();
            });
    List<Solver> solvers = List.of(blind, needy);
    Planner planner = Planner.of(solvers);
    SolverSettings chosen = SolverSettings.DEFAULT.withId("blind");
    SolveSeries unchecked =
        new SolveSeries(
            new SolverCatalogue(new SolverServices.Fixed(solvers, null, null)),
            chosen,
            Monitor.SILENT,
            System.nanoTime(),
            Start.cold());
    Scenario plain = Fakes.with(Fakes.fork(), s -> s.withSolver(chosen.withId("needy")));

    for (Goal goal :
        List.of(Goal.budget(9), Goal.coverage(0.1), Goal.resilient(), Goal.costCap(9))) {
      Scenario scenario = Fakes.with(plain, s -> s.withGoal(goal));
      Problem problem = Preparation.prepare(scenario).problem();
      String refusal =
          "does not support " + problem.features().iterator().next().phrase() + ". Use needy.";

      assertThatThrownBy(
              () -> planner.solve(Fakes.with(scenario, s -> s.withSolver(chosen)), Monitor.SILENT))
          .hasMessageContaining(refusal);
      assertThatThrownBy(() -> planner.solve(problem, chosen, Monitor.SILENT))
          .hasMessageContaining(refusal);
      assertThatThrownBy(() -> unchecked.solve(problem, true)).hasMessageContaining(refusal);
      assertThatThrownBy(() -> planner.solve(scenario, Monitor.SILENT))
          .hasMessageContaining("cannot run here");
    }
    assertThatThrownBy(() -> planner.front(plain, Monitor.SILENT))
        .hasMessageContaining("cannot run here");
    assertThat(handed).isEmpty();
  }

  @Test
  void takesATinyBoundThatIsTooHighForAFaultToo() throws PlanningException {
    Problem problem =
        Problem.builder(List.of("h"), List.of("cheap", "dear"), List.of("d"))
            .cost(1, 1e-7)
            .cost(2, 1e6)
            .link(0, 1, 1)
            .cover(1, 0, 1)
            .build(0);
    Solver boaster =
        Fakes.solver(
            "branch-and-cut",
            (question, context) -> Fakes.exact(question, context).withBound(2e-13));

    Solution solution =
        Planner.of(List.of(boaster)).solve(problem, SolverSettings.DEFAULT, Monitor.SILENT);

    assertThat(solution.ending()).isEqualTo(Solution.Ending.FAULT);
    assertThat(solution.bound()).isEmpty();
  }

  @Test
  void handsTheSolverItsOptionsAndSeed() throws PlanningException {
    Solver echo =
        new Fakes.Scripted(
            PLAIN.info(),
            (problem, context) -> {
              context.warn(context.option(DEPTH) + " " + context.seed() + " " + context.threads());
              return Fakes.exact(problem, context);
            });
    SolverSettings settings = new SolverSettings("plain", Map.of("depth", "7"), 60, 3, 42, 0);

    assertThat(
            Planner.of(List.of(echo))
                .solve(RandomProblems.small(1), settings, Monitor.SILENT)
                .warnings())
        .containsExactly("7 42 3");
  }

  @Test
  void fallsBackOnAPureJavaSolverWithANotice() throws PlanningException {
    Solver needy =
        Fakes.solver(
            "branch-and-cut",
            (problem, context) -> {
              context.milp().create().close();
              return SolverResult.none();
            });
    Solver choco = new Fakes.Scripted(SolverInfo.of("choco", "A test.").asStandIn(1), Fakes::exact);
    Planner planner =
        Planner.of(
            List.of(
                needy,
                choco,
                new Fakes.Scripted(
                    SolverInfo.of("any", "A test.").withFeatures(Feature.values()).asStandIn(2),
                    Fakes::exact)));

    Solution plain = planner.solve(Fakes.fork(), Monitor.SILENT).solution();
    Solution budget =
        planner
            .solve(Fakes.with(Fakes.fork(), s -> s.withGoal(Goal.budget(1))), Monitor.SILENT)
            .solution();

    assertThat(plain.solver().id()).isEqualTo("choco");
    assertThat(plain.warnings()).singleElement().asString().contains("choco is used instead");
    assertThat(budget.solver().id()).isEqualTo("any");
    assertThatThrownBy(
            () -> planner.solve(plain.plan().problem(), SolverSettings.DEFAULT, Monitor.SILENT))
        .hasMessageContaining("cannot run here");
  }
}
