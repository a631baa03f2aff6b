package org.perch.planning.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.perch.model.Design;
import org.perch.model.Feature;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Evaluator;
import org.perch.model.plan.Plan;
import org.perch.model.plan.Tidy;
import org.perch.model.util.Proofs;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Progress;
import org.perch.planning.solve.Clock;
import org.perch.planning.solve.RunOrder;
import org.perch.planning.solve.RunResult;
import org.perch.planning.solve.SolveSeries;
import org.perch.planning.solve.TimeLimit;
import org.perch.text.Figures;

/**
 * Finds a front by the ε-constraint method (Haimes, Lasdon and Wismer, 1971): its two ends first,
 * and then the plan of least {@linkplain TradeOff#loss loss} under one cap on the cost after
 * another. Every best trade-off is that plan under the cap of its own cost, so the method misses
 * none. A sweep of a weight would miss those that lie above the line between their neighbours, so a
 * short one only goes before, for good plans to start from.
 *
 * <p>It works in rounds. A round visits every open step of the {@link ParetoArchive}, the largest
 * first and each with a share of the time left, so that a front that is cut short still spans the
 * whole range. What a round could not prove gets more time in the next.
 */
public final class FrontSearch {
  /** The share of the time for each end, at first. */
  private static final double END_SHARE = 0.12;

  /** Time is shared out as if no more solves than this were to come. */
  private static final int MOST_SHARES = 40;

  /** A step wider than this share of the range is halved rather than walked down from its top. */
  private static final double WIDE = 1.0 / 16;

  /** The most weights that are swept, and the share of the time that they may take. */
  private static final int SWEEPS = 6;

  private static final double SWEEP_SHARE = 0.5;

  /** Slopes within this factor give much the same plan. */
  private static final double ALIKE = 1.6;

  private static final double SHORTEST_SLICE = 0.2;

  private static final String REFUTED = "gave a bound above one of its own plans";

  private final TradeOff tradeOff;
  private final Problem problem;
  private final Set<Feature> features;
  private final SolveSeries series;
  private final TimeLimit limit;
  private final Monitor monitor;
  private final ParetoArchive archive;
  private final TreeSet<Double> triedInRound = new TreeSet<>();
  private final Map<Double, Double> lastSlices = new HashMap<>();
  private boolean worthAnotherRound;
  private boolean trusted = true;
  private String summary = "";

  /** The problem must have passed the {@link FrontCheck}. */
  public FrontSearch(Problem given, FrontKind kind, SolveSeries series, Monitor monitor) {
    tradeOff = TradeOff.of(kind, given);
    problem = tradeOff.problem();
    features = FrontCheck.features(given.features(), kind);
    this.series = series;
    limit = series.limit();
    this.monitor = monitor;
    archive = new ParetoArchive(tradeOff);
  }

  /** The points so far, cheapest first, each marked with the seconds of the whole search. */
  public List<FrontPoint> points(double seconds) {
    return archive.points(series.settings(), seconds, limit.ending(), series.warnings());
  }

  /** Whether every point is proved, and that there is no other. */
  public boolean isComplete() {
    return archive.isComplete();
  }

  /** Searches until the front is complete, or the time is up. */
  public void run() throws PlanningException {
    double endSlice = Math.max(SHORTEST_SLICE, END_SHARE * limit.secondsLeft());
    double firstCap = tradeOff.firstCap();
    RunResult first = solve(firstCap, endSlice);
    if (first.best() == null
        && first.bound() < Double.POSITIVE_INFINITY
        && wasCutShort(firstCap, first)
        && hasTime()) {
      first = solve(firstCap, limit.secondsLeft());
    }
    archive.add(scored(series.solution(tradeOff.question(firstCap), first).plan()));
    series.starts(problem).forEach(this::addIfValid);
    learn(firstCap, first);
    if (hasTime()) {
      learn(Double.POSITIVE_INFINITY, solve(Double.POSITIVE_INFINITY, endSlice));
    }
    sweep();
    while (hasTime() && !archive.isComplete()) {
      OptionalDouble cap = nextCap();
      if (cap.isPresent()) {
        learn(cap.getAsDouble(), solve(cap.getAsDouble(), slice(cap.getAsDouble())));
      } else if (worthAnotherRound) {
        worthAnotherRound = false;
        triedInRound.clear();
      } else {
        break;
      }
    }
    if (problem.flightCost().isPresent() && archive.isComplete()) {
      series.forgetShared();
      cheapenFlights();
    }
  }

  /**
   * Solves for a few weights, each of which prices cost as the line between two plans does (Aneja
   * and Nair 1979). Without a cap a solve finds better plans sooner, and its bound holds at every
   * cost.
   */
  private void sweep() throws PlanningException {
    double slice = SWEEP_SHARE * limit.secondsLeft() / SWEEPS;
    List<Double> slopes = new ArrayList<>();
    while (slopes.size() < SWEEPS && hasTime() && !archive.isComplete()) {
      OptionalDouble next = nextSlope(slopes);
      if (next.isEmpty()) {
        return;
      }
      double slope = next.getAsDouble();
      slopes.add(slope);
      Problem question = tradeOff.weighing(slope).orElseThrow();
      RunResult result =
          run(
              question,
              designsBy(plan -> tradeOff.loss(plan) + slope * plan.cost()),
              Math.max(SHORTEST_SLICE, slice),
              "a balance of cost and length");
      if (trusted && result.bound() >= 0 && Double.isFinite(result.bound())) {
        // The loss is a difference of larger numbers, so the solver's rounding is given up.
        archive.boundWeighed(
            slope, result.bound() * (1 - 2 * Proofs.TOLERANCE) / question.objective(1, 0));
      }
      takePlans(result);
    }
  }

  /** The slope of the hull's edge that falls most, unless one much like it has been solved. */
  private OptionalDouble nextSlope(List<Double> solved) {
    List<Plan> hull = archive.hull();
    OptionalDouble next = OptionalDouble.empty();
    double most = 0;
    for (int i = 1; i < hull.size(); i++) {
      double slope = archive.slope(hull.get(i - 1), hull.get(i));
      double fall = tradeOff.loss(hull.get(i - 1)) - tradeOff.loss(hull.get(i));
      if (fall > most
          && tradeOff.weighing(slope).isPresent()
          && solved.stream().allMatch(other -> slope > ALIKE * other || other > ALIKE * slope)) {
        most = fall;
        next = OptionalDouble.of(slope);
      }
    }
    return next;
  }

  private List<Design> designsBy(ToDoubleFunction<Plan> distance) {
    return archive.plans().stream()
        .sorted(Comparator.comparingDouble(distance))
        .map(Plan::design)
        .toList();
  }

  /** Of the plans with a point's cost and demand, finds the one that is cheapest to fly. */
  private void cheapenFlights() throws PlanningException {
    int count = archive.plans().size();
    for (int index = 0; index < count && trusted && hasTime(); index++) {
      Plan plan = archive.plans().get(index);
      RunResult result =
          run(
              problem.withGoal(Goal.budget(plan.cost())),
              List.of(plan.design()),
              limit.secondsLeft() / (count - index),
              "the cheapest flights at a cost of " + Figures.rounded(plan.cost()));
      Plan best = result.best();
      series.warnOfTrouble(result);
      if (best != null && archive.add(best)) {
        // The front was called complete, and this plan was not on it.
        distrust(REFUTED);
      } else if (best != null) {
        archive.refine(index, best, trusted ? result.bound() : Double.NEGATIVE_INFINITY);
      }
    }
  }

  /** The questions leave a flight cost out, and with one a plan takes other flights. */
  private Plan scored(Plan plan) {
    if (problem.flightCost().isEmpty()) {
      return plan;
    }
    Plan priced = Tidy.plan(problem, plan.design());
    List<String> faults = Evaluator.faults(priced);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("A valid plan turned invalid by its price: " + faults);
    }
    return priced;
  }

  /** A solver that plans its time may return a little before its limit. */
  private boolean wasCutShort(double cap, RunResult result) {
    return result.seconds() > lastSlices.getOrDefault(cap, 0.0) / 2;
  }

  private boolean hasTime() {
    return limit.secondsLeft() > 0 && !limit.isStopped();
  }

  /** The cap to try next in this round, if any is left. */
  private OptionalDouble nextCap() {
    List<Plan> plans = archive.plans();
    int last = plans.size() - 1;
    double range = plans.get(last).cost() - plans.get(0).cost();
    double height = tradeOff.loss(plans.get(0)) - tradeOff.loss(plans.get(last));
    OptionalDouble next = OptionalDouble.empty();
    double largest = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < last; step++) {
      if (isDue(step)) {
        double top = archive.cap(step);
        Double tried = triedInRound.floor(top);
        double from = Math.max(plans.get(step).cost(), tried == null ? 0 : tried);
        double width = top - from;
        // A step is large by its fall, and less so by its width and far from this round's solves.
        double fall = tradeOff.loss(plans.get(step)) - tradeOff.loss(plans.get(step + 1));
        double merit = (width + distanceToTried(top)) / range / 16 + fall / height;
        if (merit > largest) {
          largest = merit;
          double unit = archive.unit();
          double half = unit > 0 ? Math.ceil(width / 2 / unit) * unit : width / 2;
          next = OptionalDouble.of(width > WIDE * range ? Math.min(top, from + half) : top);
        }
      }
    }
    if (next.isEmpty()
        && !archive.isCheapestProved()
        && !triedInRound.contains(tradeOff.firstCap())) {
      return OptionalDouble.of(tradeOff.firstCap());
    }
    return next.isEmpty() && isDue(last) ? OptionalDouble.of(Double.POSITIVE_INFINITY) : next;
  }

  private double distanceToTried(double cap) {
    List<Plan> plans = archive.plans();
    Double lower = triedInRound.floor(cap);
    Double higher = triedInRound.ceiling(cap);
    double from = Math.max(plans.get(0).cost(), lower == null ? 0 : lower);
    double to =
        Math.min(plans.get(plans.size() - 1).cost(), higher == null ? Double.MAX_VALUE : higher);
    return Math.min(cap - from, to - cap);
  }

  private boolean isDue(int step) {
    double cap = archive.cap(step);
    return !archive.isClosed(step)
        && triedInRound
            .subSet(cap * (1 - Problem.SLACK), true, cap * (1 + Problem.SLACK), true)
            .isEmpty();
  }

  private double slice(double cap) {
    List<Plan> plans = archive.plans();
    double solves = 1;
    double falls = 0;
    double ownFall = 0;
    for (int step = 0; step + 1 < plans.size(); step++) {
      if (isDue(step)) {
        solves += (plans.get(step + 1).cost() - plans.get(step).cost()) / archive.unit();
        double fall = tradeOff.loss(plans.get(step)) - tradeOff.loss(plans.get(step + 1));
        falls += fall;
        ownFall = plans.get(step).cost() <= cap && cap <= archive.cap(step) ? fall : ownFall;
      }
    }
    // A step gets an equal share of the time, or its share of the fall that is left, if more.
    double share =
        limit.secondsLeft()
            * Math.max(1 / Math.min(solves, MOST_SHARES), falls > 0 ? ownFall / falls / 2 : 0);
    double least = Math.max(SHORTEST_SLICE, Math.min(series.settings().timeLimit(), 1e6) / 100);
    return Math.max(Math.max(share, least), 2 * lastSlices.getOrDefault(cap, 0.0));
  }

  private RunResult solve(double cap, double slice) throws PlanningException {
    triedInRound.add(cap);
    lastSlices.put(cap, slice);
    String task = tradeOff.task(cap);
    if (cap != TradeOff.CHEAPEST && Double.isFinite(cap)) {
      task += " at a cost of " + Figures.rounded(cap);
    }
    List<Design> earlier =
        archive.plans().isEmpty()
            ? series.starts(problem)
            : designsBy(plan -> Math.abs(plan.cost() - Math.min(cap, problem.costScale())));
    return run(tradeOff.question(cap), earlier, slice, task);
  }

  private RunResult run(Problem question, List<Design> earlier, double slice, String task)
      throws PlanningException {
    long deadline = Clock.plus(System.nanoTime(), Math.min(slice, limit.secondsLeft()));
    String phase = summary + task;
    RunResult result =
        series.attempt(
            new RunOrder(question, deadline, earlier, archive.plans().isEmpty()),
            features,
            progress ->
                monitor.progress(
                    new Progress(phase, progress.seconds(), null, OptionalDouble.empty())));
    if (result.discreditsSolver()) {
      // The runs share their cuts, so what was wrong in one may be wrong in all.
      distrust("went wrong in one of its runs");
    }
    return result;
  }

  private void distrust(String why) {
    if (trusted) {
      trusted = false;
      archive.forgetBounds();
      series.warn(
          "The solver " + series.settings().id() + " " + why + ", so none of its bounds is used.");
    }
  }

  private void learn(double cap, RunResult result) {
    worthAnotherRound |= wasCutShort(cap, result);
    if (trusted) {
      tradeOff.addBounds(cap, result, archive);
    }
    takePlans(result);
  }

  private void takePlans(RunResult result) {
    Plan best = result.best();
    worthAnotherRound |= best != null && archive.add(scored(best));
    series.warnOfTrouble(result);
    addReported(result.reported());
    if (archive.isContradicted()) {
      distrust(REFUTED);
    }
    List<FrontPoint> points = points(limit.secondsSpent());
    summary =
        points.size()
            + " found, "
            + points.stream().filter(FrontPoint::proved).count()
            + " proved; ";
    monitor.frontChanged(points);
  }

  /** The designs that a solver passed on its way are often the best known at some other cost. */
  private void addReported(List<Design> designs) {
    long from = System.nanoTime();
    for (Design design : designs) {
      if (Clock.secondsSince(from) > SHORTEST_SLICE) {
        return;
      }
      addIfValid(design);
    }
  }

  private void addIfValid(Design design) {
    if (Evaluator.faults(problem, design).isEmpty()) {
      Plan plan = Tidy.plan(problem, design);
      if (archive.wants(plan) && Evaluator.faults(plan).isEmpty()) {
        archive.add(plan);
      }
    }
  }
}
