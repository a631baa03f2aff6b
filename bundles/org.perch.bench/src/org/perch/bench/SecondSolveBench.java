package org.perch.bench;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.perch.io.CsvWriter;
import org.perch.model.plan.Plan;
import org.perch.planning.Planner;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.KnownPlan;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Progress;
import org.perch.planning.result.Start;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.Table;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import org.perch.sites.RandomInstance;
import org.perch.text.TextTable;

/** What comes after a first solve: the same scenario as stations are forbidden, and its front. */
public final class SecondSolveBench {
  private static final int EDITS = 3;
  private static final double NEAR = 0.005;
  private static final List<Double> THETAS = List.of(0.2, 0.5, 0.7, 0.9);

  private final Planner planner;
  private final Scenario scenario;
  private final BenchConsole console;

  public SecondSolveBench(Planner planner, Scenario scenario, BenchConsole console) {
    this.planner = planner;
    this.scenario = scenario;
    this.console = console;
  }

  /** A region that is too large to prove at once. */
  public static Scenario region() {
    return new RandomInstance(2, 600, 2000, 8, 1).scenario();
  }

  /**
   * Times how soon a solve comes near the best known plan, from nothing and from the last solve.
   */
  public void edits() throws PlanningException {
    TextTable table =
        TextTable.ofFigures(List.of("forbidden", "cold, s", "warm, s", "warm / cold"));
    console.progress("the first plan");
    Scenario edited = scenario;
    Start previous = Start.cold();
    KnownPlan last = KnownPlan.of(solve(edited, previous, 0).plan());
    double coldSum = 0;
    double warmSum = 0;
    for (int edit = 0; edit < EDITS && !last.stations().isEmpty(); edit++) {
      String id = last.stations().get(edit * last.stations().size() / EDITS);
      console.progress("without " + id);
      edited = forbid(edited, id);
      Start warmStart = new Start(List.of(last), previous.memory());
      previous = Start.cold();
      Plan best = solve(edited, previous, 0).plan();
      last = KnownPlan.of(best);
      double cold = secondsTo(best.objective() * (1 + NEAR), edited, Start.cold());
      double warm = secondsTo(best.objective() * (1 + NEAR), edited, warmStart);
      table.add(times(id, cold, warm));
      coldSum += cold;
      warmSum += warm;
    }
    table.add(times("all", coldSum, warmSum));
    Readings.print(
        table,
        "Time to come within 0.5% of the plan that a whole time limit gives, preparing included.",
        console);
  }

  private static List<String> times(String label, double cold, double warm) {
    return List.of(
        label, Readings.figure(cold), Readings.figure(warm), Readings.figure(warm / cold));
  }

  private static Scenario forbid(Scenario scenario, String id) {
    Table candidates = scenario.candidates();
    List<Place> places =
        candidates.places().stream()
            .map(place -> place.id().equals(id) ? place.withStatus(Status.FORBIDDEN) : place)
            .toList();
    return scenario.withTable(Role.CANDIDATE, candidates.withPlaces(places));
  }

  /** NaN where the limit comes first. */
  private double secondsTo(double target, Scenario input, Start start) throws PlanningException {
    Outcome outcome = solve(input, start, target);
    return outcome.plan().objective() <= target
        ? outcome.prepareSeconds() + outcome.solution().lastImproved().orElse(Double.NaN)
        : Double.NaN;
  }

  private Outcome solve(Scenario input, Start start, double enough) throws PlanningException {
    AtomicBoolean reached = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            Plan best = progress.best();
            reached.compareAndSet(false, best != null && best.objective() <= enough);
          }

          @Override
          public boolean stopRequested() {
            return reached.get() || console.stopRequested();
          }
        };
    Outcome outcome = planner.solve(input, start, monitor, System.nanoTime());
    if (console.stopRequested()) {
      throw new CancellationException();
    }
    return outcome;
  }

  /** Holds a front against plain solves, each of a quarter of its time. */
  public void front() throws PlanningException {
    console.progress("the front");
    List<FrontPoint> points = planner.front(scenario, new StopMonitor(console)).points();
    TextTable table =
        TextTable.ofFigures(
            List.of("theta", "cost", "length", "the front's", "above, %", "its gap, %"));
    SolverSettings solver = scenario.settings().solver();
    for (double theta : THETAS) {
      console.progress("theta " + theta);
      Settings settings =
          scenario
              .settings()
              .withTheta(theta)
              .withSolver(solver.withTimeLimit(solver.timeLimit() / 4));
      Plan plain = solve(scenario.withSettings(settings), Start.cold(), 0).plan();
      Optional<FrontPoint> rival =
          points.stream()
              .filter(point -> point.plan().cost() <= plain.cost())
              .reduce((cheaper, dearer) -> dearer);
      double length = rival.map(FrontPoint::value).orElse(Double.NaN);
      table.add(
          List.of(
              CsvWriter.format(theta),
              Readings.figure(plain.cost()),
              Readings.figure(plain.effectiveLength()),
              Readings.figure(length),
              Readings.fixed(100 * (length / plain.effectiveLength() - 1), 2),
              Readings.fixed(100 * rival.map(SecondSolveBench::gap).orElse(Double.NaN), 2)));
    }
    double widest = points.stream().mapToDouble(SecondSolveBench::gap).max().orElse(Double.NaN);
    Readings.print(
        table,
        "A front of %d points, whose widest gap is %s%%, beside plain solves."
            .formatted(points.size(), Readings.fixed(100 * widest, 2)),
        console);
  }

  private static double gap(FrontPoint point) {
    return point.gap().orElse(1);
  }
}
