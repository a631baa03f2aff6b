package org.perch.planning.solve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.perch.model.Design;
import org.perch.model.Feature;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.catalogue.SolverCheck;
import org.perch.planning.result.Memory;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Progress;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Start;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.SolverException;
import org.perch.solver.SolverInfo;

/**
 * One or more runs of a solver on one network, under one time limit. It holds what they share, and
 * lets another solver stand in where the MILP engine cannot load.
 */
public final class SolveSeries {
  private final SolverCatalogue catalogue;
  private final Monitor monitor;
  private final TimeLimit limit;
  private final Start start;
  private final Set<String> warnings = new LinkedHashSet<>();
  private SolverSettings settings;
  private Memory shared = new Memory();

  /** The time limit counts from an instant of {@link System#nanoTime}. */
  public SolveSeries(
      SolverCatalogue catalogue,
      SolverSettings settings,
      Monitor monitor,
      long startedAt,
      Start start) {
    this.start = start;
    this.catalogue = catalogue;
    this.settings = settings;
    this.monitor = monitor;
    limit = new TimeLimit(startedAt, settings.timeLimit(), monitor);
  }

  /** A single solve, which takes all of the time. */
  public Solution solve(Problem problem, boolean allowStandIn) throws PlanningException {
    RunOrder order = new RunOrder(problem, limit.deadline(), starts(problem), true);
    return solution(
        problem,
        allowStandIn
            ? attempt(order, problem.features(), monitor::progress)
            : run(order, monitor::progress));
  }

  /** What is left in a problem of the plans that were known before the series. */
  public List<Design> starts(Problem problem) {
    return start.designs(problem);
  }

  /**
   * Runs the solver once, or one that stands in for it from now on.
   *
   * @param features all that the problems of the series use
   */
  public RunResult attempt(RunOrder order, Set<Feature> features, Consumer<Progress> sink)
      throws PlanningException {
    RunResult result = run(order, sink);
    Throwable unavailable = RunResult.milpUnavailable(result.failure());
    SolverInfo standIn = unavailable == null ? null : catalogue.standIn(features).orElse(null);
    if (unavailable == null || standIn == null) {
      return result;
    }
    warn(
        "The solver "
            + settings.id()
            + " cannot run here, so "
            + standIn.id()
            + " is used instead. "
            + unavailable.getMessage());
    settings = settings.withId(standIn.id());
    forgetShared();
    return run(order, sink);
  }

  private RunResult run(RunOrder order, Consumer<Progress> sink) throws PlanningException {
    Set<Feature> features = order.problem().features();
    if (!entry().info().supports(features)) {
      // The last guard. A solver would ignore a rule that it does not know, and its bound with it.
      PlanningException.throwIfBlocked(SolverCheck.of(catalogue, settings, features));
    }
    RunContext context =
        new RunContext(catalogue.services(), settings, order, shared, start.memory());
    RunResult result = new SolverRun(entry(), order, context, limit, sink, this::warn).supervise();
    if (result.discreditsSolver()) {
      start.memory().clear();
    }
    if (result.abandoned()) {
      // Its thread may still be using what was shared.
      forgetShared();
    }
    return result;
  }

  /**
   * Runs the solver on a problem with other costs or rules than those of the series.
   *
   * @return null where the user has asked to stop, or the solver does not support the problem
   */
  @Nullable RunResult aside(Problem problem, double seconds, String task) throws PlanningException {
    if (limit.isStopped() || !entry().info().supports(problem.features())) {
      return null;
    }
    forgetShared();
    RunResult result =
        run(
            new RunOrder(problem, Clock.plus(System.nanoTime(), seconds), List.of(), true),
            progress ->
                monitor.progress(
                    new Progress(task, progress.seconds(), null, OptionalDouble.empty())));
    forgetShared();
    return result;
  }

  /** What runs share holds only while their problems differ in weight and goal alone. */
  public void forgetShared() {
    shared = new Memory();
  }

  /** The plan of the last run, with what was proved of it, or why there is none. */
  public Solution solution(Problem problem, RunResult result) throws PlanningException {
    Plan best = result.best();
    if (best == null
        && result.fault() == null
        && result.failure() == null
        && problem.goal().kind() != Goal.Kind.COST_CAP
        && HubShortage.isPossible(problem)) {
      return afterHubShortage(problem, result);
    }
    if (best == null
        || result.failure() instanceof SolverException
        || RunResult.milpUnavailable(result.failure()) != null) {
      throw RunTrouble.noPlan(
          result, entry(), problem.goal(), catalogue.supporting(problem.features()));
    }
    warnOfTrouble(result);
    OptionalDouble bound =
        result.bound() > Double.NEGATIVE_INFINITY
            ? OptionalDouble.of(result.bound())
            : OptionalDouble.empty();
    return new Solution(
            best,
            bound,
            result.demandBound(),
            settings,
            result.seconds(),
            result.ending(),
            warnings())
        .foundAfter(OptionalDouble.of(result.lastImproved()));
  }

  /** A plan that the further solves came upon, unless the solver had denied that there is one. */
  private Solution afterHubShortage(Problem problem, RunResult result) throws PlanningException {
    long from = System.nanoTime();
    boolean denied = result.bound() == Double.POSITIVE_INFINITY;
    HubShortage shortage = new HubShortage(problem, this, denied);
    Plan plan = shortage.search().orElseThrow(shortage::explain);
    if (denied) {
      throw RunTrouble.noPlan(result, entry(), problem.goal(), List.of());
    }
    boolean bounded = result.bound() >= 0 && !Solution.refutes(plan.objective(), result.bound());
    return new Solution(
        plan,
        bounded ? OptionalDouble.of(result.bound()) : OptionalDouble.empty(),
        OptionalDouble.empty(),
        settings,
        result.seconds() + Clock.secondsSince(from),
        limit.isStopped() ? Solution.Ending.STOPPED : result.ending(),
        warnings());
  }

  /** Tells the user what went wrong in the last run, where the work goes on all the same. */
  public void warnOfTrouble(RunResult result) {
    for (String warning : RunTrouble.warnings(result, entry().title())) {
      warn(warning);
    }
  }

  /** Tells the user, once. */
  public void warn(String message) {
    if (warnings.size() < RunContext.MOST_WARNINGS && warnings.add(message)) {
      monitor.warning(message);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public TimeLimit limit() {
    return limit;
  }

  /** What really runs, which differs from what was asked for where another solver stands in. */
  public SolverSettings settings() {
    return settings;
  }

  private SolverCatalogue.Installed entry() {
    return Objects.requireNonNull(catalogue.find(settings.id()));
  }
}
