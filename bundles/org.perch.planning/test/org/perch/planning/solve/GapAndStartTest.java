package org.perch.planning.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.perch.model.Design;
import org.perch.model.Problem;
import org.perch.planning.Fakes;
import org.perch.planning.Planner;
import org.perch.planning.result.KnownPlan;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Solution.Ending;
import org.perch.planning.result.Start;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverResult;

/** Ending at a gap, and starting from an earlier plan, with any solver. */
@Timeout(60)
class GapAndStartTest {
  private static final Scenario FORK = Fakes.fork();

  private static Solution solve(
      Scenario scenario, Start start, BiFunction<Problem, SolveContext, SolverResult> script)
      throws PlanningException {
    return Planner.of(List.of(Fakes.solver(SolverSettings.DEFAULT.id(), script)))
        .solve(scenario, start, Monitor.SILENT, System.nanoTime())
        .solution();
  }

  /** Reports the best plan with a gap of 10%, and waits to be stopped. */
  private static SolverResult waiting(Problem problem, SolveContext context) {
    SolverResult best = Fakes.exact(problem, context);
    context.reportDesign(best.design().orElseThrow());
    context.reportBound(0.9 * best.bound().orElseThrow());
    while (!context.shouldStop()) {
      LockSupport.parkNanos(1_000_000);
    }
    return SolverResult.none();
  }

  @Test
  void aSolverThatKnowsNothingOfTheGapIsStoppedAtIt() throws PlanningException {
    Solution solution =
        solve(
            FORK.with(SettingCatalogue.GAP, 0.11).with(SettingCatalogue.TIME_LIMIT, 600.0),
            Start.cold(),
            GapAndStartTest::waiting);
    assertThat(solution.ending()).isEqualTo(Ending.GAP);
    assertThat(solution.gap().orElseThrow()).isBetween(0.0999, 0.1001);
    assertThat(solution.isOptimal()).isFalse();
  }

  @Test
  void aWiderGapRunsToTheLimitAndSaysWhenThePlanCame() throws PlanningException {
    Solution solution =
        solve(
            FORK.with(SettingCatalogue.GAP, 0.09).with(SettingCatalogue.TIME_LIMIT, 1.0),
            Start.cold(),
            GapAndStartTest::waiting);
    assertThat(solution.ending()).isEqualTo(Ending.TIME_LIMIT);
    assertThat(solution.lastImproved().orElseThrow()).isPositive().isLessThan(solution.seconds());
  }

  @Test
  void aFrontAcceptsNoGap() throws PlanningException {
    Set<Double> gaps = new HashSet<>();
    Planner.of(
            List.of(
                Fakes.solver(
                    SolverSettings.DEFAULT.id(),
                    (problem, context) -> {
                      gaps.add(context.acceptedGap());
                      return Fakes.exact(problem, context);
                    })))
        .front(FORK.with(SettingCatalogue.GAP, 0.5), Monitor.SILENT);
    assertThat(gaps).containsExactly(0.0);
  }

  @Test
  void nothingIsKeptOfARunThatWentWrong() throws PlanningException {
    Start start = Start.cold();
    solve(
        FORK,
        start,
        (problem, context) -> {
          context.keptAcrossEdits(AtomicInteger.class, AtomicInteger::new).set(7);
          return Fakes.exact(problem, context).withBound(100);
        });
    assertThat(start.memory().get(AtomicInteger.class, AtomicInteger::new)).hasValue(0);
  }

  @Test
  void aProofIsAFinishWhateverGapWasAccepted() throws PlanningException {
    assertThat(solve(FORK.with(SettingCatalogue.GAP, 0.5), Start.cold(), Fakes::exact).ending())
        .isEqualTo(Ending.FINISHED);
  }

  @Test
  void aStartLosesWhatIsGoneOrForbiddenAndTheTerminalsThatThisCutsOff() throws PlanningException {
    List<Place> sites = new ArrayList<>(FORK.candidates().places());
    sites.set(0, sites.get(0).withStatus(Status.FORBIDDEN));
    Start start =
        Start.from(
            List.of(
                new KnownPlan(List.of(), List.of("mid", "end", "gone"), List.of("mid", "end"))));
    List<Design> given = new ArrayList<>();
    Solution solution =
        solve(
            FORK.withTable(Role.CANDIDATE, FORK.candidates().withPlaces(sites)),
            start,
            (problem, context) -> {
              given.addAll(context.earlierDesigns());
              return Fakes.exact(problem, context);
            });
    assertThat(given).hasSize(1);
    assertThat(given.get(0).stations().stream().mapToObj(solution.plan().problem()::siteId))
        .containsExactly("end");
    assertThat(given.get(0).terminals().isEmpty()).isTrue();
  }

  @Test
  void whatASolverKeepsComesBackWithTheSameStart() throws PlanningException {
    Start start = Start.cold();
    List<Integer> counts = new ArrayList<>();
    for (Start given : List.of(start, start, Start.cold())) {
      solve(
          FORK,
          given,
          (problem, context) -> {
            counts.add(
                context.keptAcrossEdits(AtomicInteger.class, AtomicInteger::new).incrementAndGet());
            return Fakes.exact(problem, context);
          });
    }
    assertThat(counts).containsExactly(1, 2, 1);
  }
}
