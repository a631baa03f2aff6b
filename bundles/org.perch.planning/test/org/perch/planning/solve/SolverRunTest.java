package org.perch.planning.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.perch.model.Design;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.Fakes;
import org.perch.planning.Planner;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.PlanningException.Kind;
import org.perch.planning.result.Progress;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Solution.Ending;
import org.perch.planning.result.Start;
import org.perch.scenario.Scenario;
import org.perch.solver.SolveContext;
import org.perch.solver.Solver;
import org.perch.solver.SolverException;
import org.perch.solver.SolverInfo;
import org.perch.solver.SolverResult;

/** Stopping, and solvers that misbehave. */
@Timeout(60)
class SolverRunTest {
  private static final String PLUGIN = "plugin " + Fakes.Scripted.class.getName();

  private final Semaphore release = new Semaphore(0);

  @AfterEach
  void letAbandonedSolversEnd() {
    release.release(10);
  }

  private static Solution solve(
      String id,
      double limit,
      Monitor monitor,
      BiFunction<Problem, SolveContext, SolverResult> script)
      throws PlanningException {
    Scenario scenario =
        Fakes.with(Fakes.fork(), s -> s.withSolver(s.solver().withId(id).withTimeLimit(limit)));
    return Planner.of(List.of(Fakes.solver(id, script))).solve(scenario, monitor).solution();
  }

  private static PlanningException failure(
      double limit, BiFunction<Problem, SolveContext, SolverResult> script) {
    return catchThrowableOfType(
        PlanningException.class, () -> solve("odd", limit, Monitor.SILENT, script));
  }

  private static SolverResult untilStopped(Problem problem, SolveContext context) {
    context.reportPhase("searching");
    context.reportBound(0.1);
    context.reportDesign(Fakes.allOpen(problem));
    while (!context.shouldStop()) {
      LockSupport.parkNanos(1_000_000);
    }
    return SolverResult.none();
  }

  @Test
  void showsTheBestPlanSoFarAndKeepsItAtAStop() throws PlanningException {
    AtomicReference<Progress> seen = new AtomicReference<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            seen.set(progress);
          }

          @Override
          public boolean stopRequested() {
            return seen.get() != null && seen.get().gap().isPresent();
          }
        };

    Solution solution = solve("slow", 600, monitor, SolverRunTest::untilStopped);

    assertThat(solution.ending()).isEqualTo(Ending.STOPPED);
    assertThat(solution.bound()).hasValue(0.1);
    assertThat(seen.get().phase()).isEqualTo("searching");
    assertThat(seen.get().best().design()).isEqualTo(solution.plan().design());
    assertThat(solution.plan().stationCount()).isEqualTo(2);
  }

  @Test
  void takesAnInterruptAsAStopAndLeavesItSet() throws PlanningException {
    Thread caller = Thread.currentThread();
    Solution solution =
        solve(
            "slow",
            600,
            Monitor.SILENT,
            (problem, context) -> {
              context.reportDesign(Fakes.allOpen(problem));
              caller.interrupt();
              return untilStopped(problem, context);
            });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.ending()).isEqualTo(Ending.STOPPED);
  }

  @Test
  void countsTheLimitFromWhenReadingBegan() throws PlanningException {
    long longAgo = System.nanoTime() - 1_000_000_000_000L;
    Scenario scenario = Fakes.with(Fakes.fork(), s -> s.withSolver(s.solver().withTimeLimit(600)));

    Outcome outcome =
        Planner.of(List.of(Fakes.solver("branch-and-cut", SolverRunTest::untilStopped)))
            .solve(scenario, Start.cold(), Monitor.SILENT, longAgo);

    assertThat(outcome.solution().ending()).isEqualTo(Ending.TIME_LIMIT);
    assertThat(outcome.prepareSeconds()).isGreaterThanOrEqualTo(1000);
  }

  @Test
  void waitsForTheDefaultSolversFirstPlanHoweverShortTheLimit() throws PlanningException {
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            release.release(progress.seconds() > 1.5 ? 1 : 0);
          }
        };
    Solution solution =
        solve(
            "branch-and-cut",
            0,
            monitor,
            (problem, context) -> {
              release.acquireUninterruptibly();
              return SolverResult.of(Fakes.allOpen(problem));
            });

    assertThat(solution.warnings()).isEmpty();
  }

  @Test
  void leavesBehindASolverThatIgnoresTheStop() throws PlanningException {
    AtomicBoolean reported = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean stopRequested() {
            return reported.get();
          }
        };
    Solution kept =
        solve(
            "deaf",
            600,
            monitor,
            (problem, context) -> {
              context.reportDesign(Fakes.allOpen(problem));
              reported.set(true);
              release.acquireUninterruptibly();
              return SolverResult.none();
            });
    PlanningException nothing =
        failure(
            0,
            (problem, context) -> {
              release.acquireUninterruptibly();
              return SolverResult.none();
            });

    assertThat(kept.warnings()).singleElement().asString().contains("deaf", PLUGIN, "did not stop");
    assertThat(nothing.kind()).isEqualTo(Kind.STOPPED);
    assertThat(nothing).hasMessageContainingAll(PLUGIN, "did not stop");
  }

  @Test
  void namesThePluginThatFails() {
    Map<String, BiFunction<Problem, SolveContext, SolverResult>> faults =
        Map.of(
            "IllegalStateException: oops (SolverRunTest.java, line",
            (problem, context) -> {
              throw new IllegalStateException("oops");
            },
            "NoClassDefFoundError: a/B",
            (problem, context) -> {
              throw new NoClassDefFoundError("a/B");
            },
            "ran out of memory",
            (problem, context) -> {
              throw new OutOfMemoryError();
            },
            "returned null",
            (problem, context) -> null,
            "no terminal covers the delivery half",
            (problem, context) -> SolverResult.of(Design.of(new BitSet(), new BitSet())),
            "says that no plan exists",
            (problem, context) -> SolverResult.infeasible());
    faults.forEach(
        (words, script) -> {
          PlanningException failure = failure(600, script);
          assertThat(failure.kind().exitCode()).isEqualTo(1);
          assertThat(failure).hasMessageContainingAll("odd", PLUGIN, words);
        });
  }

  @Test
  void keepsAFaultySolversValidPlanButNoneOfItsBounds() throws PlanningException {
    Solution boaster =
        solve(
            "odd",
            600,
            Monitor.SILENT,
            (problem, context) -> Fakes.exact(problem, context).withBound(9));
    Solution crasher =
        solve(
            "odd",
            600,
            Monitor.SILENT,
            (problem, context) -> {
              context.reportDesign(Fakes.allOpen(problem));
              context.reportBound(0.1);
              throw new IllegalStateException("oops");
            });

    assertThat(boaster.warnings()).singleElement().asString().contains(PLUGIN, "bound of 9");
    assertThat(crasher.warnings()).singleElement().asString().contains(PLUGIN, "oops");
    for (Solution solution : List.of(boaster, crasher)) {
      assertThat(solution.ending()).isEqualTo(Ending.FAULT);
      assertThat(solution.bound()).isEmpty();
    }
  }

  @Test
  void passesOnASolversOwnRefusal() {
    PlanningException refused =
        failure(
            600,
            (problem, context) -> {
              throw SolverException.refused("Too large.");
            });
    PlanningException noPlan =
        failure(
            600,
            (problem, context) -> {
              throw SolverException.noPlan("Raise lambda.");
            });

    assertThat(refused).hasMessage("Too large.");
    assertThat(refused.kind().exitCode()).isEqualTo(2);
    assertThat(noPlan.kind().exitCode()).isEqualTo(3);
    assertThat(failure(0, (problem, context) -> SolverResult.none()).kind().exitCode())
        .isEqualTo(4);
  }

  @Test
  void leavesOutARepeatedIdAndASolverThatCannotDescribeItself() throws PlanningException {
    Solver mute =
        new Solver() {
          @Override
          public SolverInfo info() {
            throw new NoSuchMethodError("gone");
          }

          @Override
          public SolverResult solve(Problem problem, SolveContext context) {
            return SolverResult.none();
          }
        };
    Planner planner =
        Planner.of(
            List.of(
                mute,
                Fakes.solver("branch-and-cut", Fakes::exact),
                Fakes.solver("branch-and-cut", (problem, context) -> null)));

    assertThat(planner.solvers()).hasSize(1);
    assertThat(planner.solverFaults().get(0)).contains(mute.getClass().getName(), "gone");
    assertThat(planner.solverFaults().get(1)).contains(PLUGIN, "already has the id");
    assertThat(planner.solve(Fakes.fork(), Monitor.SILENT).solution().isOptimal()).isTrue();
  }

  @Test
  void leavesNoThreadBehindAfterHundredsOfSolves() throws PlanningException, InterruptedException {
    List<Thread> threads = Collections.synchronizedList(new ArrayList<>());
    for (int i = 0; i < 200; i++) {
      solve(
          "quick",
          600,
          Monitor.SILENT,
          (problem, context) -> {
            threads.add(Thread.currentThread());
            return Fakes.exact(problem, context);
          });
    }
    for (Thread thread : threads) {
      thread.join(10_000);
      assertThat(thread.isAlive()).isFalse();
    }
  }

  @Test
  void holdsABoundAgainstEveryReportedDesignHoweverQuickTheRun() throws PlanningException {
    Solution solution =
        solve(
            "hasty",
            600,
            Monitor.SILENT,
            (problem, context) -> {
              Design dear =
                  Design.of(
                      BitSet.valueOf(new long[] {0b1010}), BitSet.valueOf(new long[] {0b1010}));
              context.reportDesign(Fakes.exact(problem, context).design().orElseThrow());
              context.reportDesign(dear);
              return SolverResult.of(dear).withBound(Plan.of(problem, dear).objective());
            });

    assertThat(solution.bound()).isEmpty();
    assertThat(solution.plan().cost()).isEqualTo(2);
    assertThat(solution.warnings()).singleElement().asString().contains("above the objective");
  }
}
