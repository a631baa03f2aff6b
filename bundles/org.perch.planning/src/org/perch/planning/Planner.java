package org.perch.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.perch.checks.GoalCheck;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.checks.ScenarioCheck;
import org.perch.milp.MilpService;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.paths.PathGenerator;
import org.perch.planning.catalogue.OsgiSolverServices;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.catalogue.SolverCheck;
import org.perch.planning.catalogue.SolverServices;
import org.perch.planning.front.FrontCheck;
import org.perch.planning.front.FrontSearch;
import org.perch.planning.outage.Outages;
import org.perch.planning.restore.PlanRestorer;
import org.perch.planning.restore.SavedPlan;
import org.perch.planning.result.Check;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Start;
import org.perch.planning.solve.Clock;
import org.perch.planning.solve.SolveSeries;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.Solver;
import org.perch.solver.SolverInfo;

/**
 * Answers a planner's questions with the installed solvers. It keeps no state, so any number of
 * calls may run at once. Each call blocks, and tells its {@link Monitor} on the calling thread.
 *
 * <p>A {@code startedAt} is the {@link System#nanoTime} from which the time limit counts.
 */
@Component(service = Planner.class)
public final class Planner {
  private final SolverServices services;

  /** The service, which uses whatever solvers are registered at the time of each call. */
  @Activate
  public Planner(BundleContext context) {
    this(new OsgiSolverServices(context));
  }

  private Planner(SolverServices services) {
    this.services = services;
  }

  /** A planner outside OSGi, whose solvers get no MILP service and no path generator. */
  public static Planner of(List<? extends Solver> solvers) {
    return of(solvers, null, null);
  }

  /** A planner outside OSGi. */
  public static Planner of(
      List<? extends Solver> solvers, @Nullable MilpService milp, @Nullable PathGenerator paths) {
    return new Planner(new SolverServices.Fixed(List.copyOf(solvers), milp, paths));
  }

  /** The usable solvers: the default first, and the others by id. */
  public List<SolverInfo> solvers() {
    return new SolverCatalogue(services).infos();
  }

  /** A sentence for each plugin whose solver cannot be used. */
  public List<String> solverFaults() {
    return new SolverCatalogue(services).faults();
  }

  /**
   * Everything wrong with a scenario, however incomplete: its places, its goal and its solver.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public Check check(Scenario scenario, BooleanSupplier cancelled) {
    return check(Preparation.prepare(scenario, cancelled), new SolverCatalogue(services));
  }

  private static Check check(Prepared prepared, SolverCatalogue catalogue) {
    List<Finding> findings =
        new ArrayList<>(
            SolverCheck.of(
                catalogue, prepared.scenario().settings().solver(), prepared.features()));
    if (prepared.hasProblem()) {
      findings.addAll(GoalCheck.of(prepared.problem(), prepared.scenario().settings()));
    }
    findings.addAll(prepared.findings());
    return new Check(prepared, findings);
  }

  /** Solves, with the time limit counted from now. */
  public Outcome solve(Scenario scenario, Monitor monitor) throws PlanningException {
    return solve(scenario, Start.cold(), monitor, System.nanoTime());
  }

  /** The best plan for a scenario's weight and goal: tidy, verified, and with what was proved. */
  public Outcome solve(Scenario scenario, Start start, Monitor monitor, long startedAt)
      throws PlanningException {
    SolverCatalogue catalogue = new SolverCatalogue(services);
    Prepared prepared = prepare(scenario, monitor);
    pass(check(prepared, catalogue), monitor);
    double prepareSeconds = Clock.secondsSince(startedAt);
    SolveSeries series =
        new SolveSeries(catalogue, scenario.settings().solver(), monitor, startedAt, start);
    Solution solution = series.solve(prepared.problem(), true);
    return new Outcome(prepared, solution, prepareSeconds);
  }

  /**
   * Runs a solver on a bare problem, with the time limit counted from now. No other solver ever
   * stands in, so that a measurement is of the solver that it names.
   */
  public Solution solve(Problem problem, SolverSettings settings, Monitor monitor)
      throws PlanningException {
    SolverCatalogue catalogue = new SolverCatalogue(services);
    List<Finding> findings = new ArrayList<>(ScenarioCheck.ofSettings(settings));
    findings.addAll(SolverCheck.of(catalogue, settings, problem.features()));
    findings.addAll(GoalCheck.of(problem));
    PlanningException.throwIfBlocked(findings);
    return new SolveSeries(catalogue, settings, monitor, System.nanoTime(), Start.cold())
        .solve(problem, false);
  }

  /** Finds the front of length, with the time limit counted from now. */
  public Front front(Scenario scenario, Monitor monitor) throws PlanningException {
    return front(scenario, FrontKind.LENGTH, monitor);
  }

  /** Finds a front, with the time limit counted from now. */
  public Front front(Scenario scenario, FrontKind kind, Monitor monitor) throws PlanningException {
    return front(scenario, kind, Start.cold(), monitor, System.nanoTime());
  }

  /** Every best trade-off between cost and length or demand, or as many as the time allows. */
  public Front front(
      Scenario scenario, FrontKind kind, Start start, Monitor monitor, long startedAt)
      throws PlanningException {
    SolverCatalogue catalogue = new SolverCatalogue(services);
    Prepared prepared = prepare(FrontCheck.asked(scenario, kind), monitor);
    pass(FrontCheck.of(prepared, kind, catalogue), monitor);
    double prepareSeconds = Clock.secondsSince(startedAt);
    // Solves that stopped at a gap would leave a front incomplete, however small it is.
    SolverSettings exact = scenario.settings().solver().withGap(0);
    SolveSeries series = new SolveSeries(catalogue, exact, monitor, startedAt, start);
    FrontSearch search = new FrontSearch(prepared.problem(), kind, series, monitor);
    search.run();
    double solveSeconds = Clock.secondsSince(startedAt) - prepareSeconds;
    return new Front(
        prepared, search.points(solveSeconds), search.isComplete(), prepareSeconds, solveSeconds);
  }

  /** What the failure of each station and hub of a plan would do. It needs no solver. */
  public Outages outage(Plan plan) {
    return Outages.of(plan);
  }

  /**
   * Lays a saved plan over a scenario, as it is and with its own weight and goal. Its proof is kept
   * only where the problem is still the one that was solved.
   */
  public Outcome restore(Scenario scenario, SavedPlan saved, Monitor monitor)
      throws PlanningException {
    long startedAt = System.nanoTime();
    Scenario asSaved = PlanRestorer.withSettingsOf(saved, scenario);
    Prepared prepared = prepare(asSaved, monitor);
    if (prepared.hasProblem() && Finding.anyBlocks(prepared.findings())) {
      // A delivery that has gone out of reach is no reason to refuse the plan.
      prepared =
          prepare(asSaved.withSettings(asSaved.settings().withSkipUnreachable(true)), monitor);
    }
    pass(new Check(prepared, prepared.findings()), monitor);
    Solution solution = PlanRestorer.restore(prepared, saved, monitor);
    return new Outcome(prepared, solution, Clock.secondsSince(startedAt));
  }

  private static Prepared prepare(Scenario scenario, Monitor monitor) throws PlanningException {
    try {
      return Preparation.prepare(scenario, monitor::stopRequested);
    } catch (CancellationException e) {
      throw new PlanningException(
          PlanningException.Kind.STOPPED, "Stopped before any plan was found.", "", e);
    }
  }

  private static void pass(Check check, Monitor monitor) throws PlanningException {
    PlanningException.throwIfBlocked(check);
    monitor.checked(check);
  }
}
