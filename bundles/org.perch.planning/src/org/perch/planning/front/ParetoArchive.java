package org.perch.planning.front;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.perch.checks.GoalCheck;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.util.CommonDivisor;
import org.perch.model.util.Proofs;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Solution;
import org.perch.scenario.settings.SolverSettings;

/**
 * What is known of a front: the plans that no other beats, and the bounds that solves have proved.
 *
 * <p>The plans form a staircase of falling {@linkplain TradeOff#loss loss}. Step {@code i} runs
 * from plan {@code i}'s cost to just below the next plan's, and is closed once no plan within that
 * cost can lose less than plan {@code i}. The front is complete when every step is closed and
 * nothing can be cheaper than the first plan.
 */
final class ParetoArchive {
  /** Costs that differ by less than this share count as one cost. */
  private static final double RESOLUTION = 1e-7;

  private final TradeOff tradeOff;
  private final double unit;
  private final double requiredCost;
  private final List<Plan> plans = new ArrayList<>();

  /** For a cap on the cost, a lower bound on the loss. */
  private final TreeMap<Double, Double> lossBounds = new TreeMap<>();

  /** For a cap on the loss, a lower bound on the cost. */
  private final TreeMap<Double, Double> costBounds = new TreeMap<>();

  /** For a loss per unit of cost, a lower bound on the loss plus the cost at that price. */
  private final Map<Double, Double> weighedBounds = new HashMap<>();

  /** Lower bounds on the objective of a point's own question, from solves of that question. */
  private final Map<Plan, Double> ownBounds = new HashMap<>();

  ParetoArchive(TradeOff tradeOff) {
    this.tradeOff = tradeOff;
    unit = commonUnit(tradeOff.problem());
    requiredCost = GoalCheck.requiredCost(tradeOff.problem());
  }

  /** The greatest number of which all optional costs are multiples, or 0 where there is none. */
  private static double commonUnit(Problem problem) {
    return CommonDivisor.of(
        IntStream.range(problem.existingHubCount(), problem.siteCount())
            .filter(site -> !problem.isRequired(site) && !problem.isForbidden(site))
            .mapToDouble(problem::cost)
            .toArray());
  }

  /** The least by which two plans' costs can differ, or 0. */
  double unit() {
    return unit;
  }

  /** The highest cost that a plan can have if it is cheaper than this. */
  private double below(double cost) {
    return cost - Math.max(unit, RESOLUTION * cost);
  }

  /** A loss, raised by a share of its size. It may be negative. */
  private static double plus(double loss, double share) {
    return loss * (1 + Math.signum(loss) * share);
  }

  /** The plans, cheapest first. */
  List<Plan> plans() {
    return Collections.unmodifiableList(plans);
  }

  /** Whether no known plan is as cheap and loses as little. */
  boolean wants(Plan plan) {
    return plans.stream().noneMatch(known -> matches(known, plan));
  }

  /** Adds a verified plan if it is wanted, and says so. */
  boolean add(Plan plan) {
    if (!wants(plan)) {
      return false;
    }
    plans.removeIf(known -> matches(plan, known));
    plans.add(plan);
    plans.sort(Comparator.comparingDouble(Plan::cost));
    return true;
  }

  /** Takes a solve of a point's own question: its bound, and its plan where that is no worse. */
  void refine(int index, Plan plan, double bound) {
    Plan known = plans.get(index);
    if (matches(plan, known)
        && matches(known, plan)
        && plan.objective() <= known.objective() * (1 + Problem.SLACK)) {
      plans.set(index, plan);
      ownBounds.put(plan, bound);
    }
  }

  private boolean matches(Plan one, Plan other) {
    return one.cost() * (1 - RESOLUTION) <= other.cost()
        && tradeOff.loss(one) <= plus(tradeOff.loss(other), Problem.SLACK);
  }

  void boundCost(double loss, double least) {
    costBounds.merge(loss, least, Math::max);
  }

  void boundLoss(double cap, double least) {
    lossBounds.merge(cap, least, Math::max);
  }

  void boundWeighed(double lossPerCost, double least) {
    weighedBounds.merge(lossPerCost, least, Math::max);
  }

  /** Whether a plan lies below a bound, which shows that the solver's bounds cannot be trusted. */
  boolean isContradicted() {
    double scale = tradeOff.problem().costScale();
    for (Plan plan : plans) {
      double loss = tradeOff.loss(plan);
      if (Solution.refutes(plan.cost() / scale, costBound(loss) / scale)
          || tradeOff.refutes(loss, lossBound(plan.cost()))) {
        return true;
      }
    }
    return false;
  }

  void forgetBounds() {
    lossBounds.clear();
    costBounds.clear();
    weighedBounds.clear();
    ownBounds.clear();
  }

  /** The plans that lie below the line between any two others, cheapest first. */
  List<Plan> hull() {
    List<Plan> hull = new ArrayList<>();
    for (Plan plan : plans) {
      while (hull.size() > 1
          && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
              <= slope(hull.get(hull.size() - 1), plan)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(plan);
    }
    return hull;
  }

  /** The loss that each unit of cost saves, from one plan to a dearer one. */
  double slope(Plan cheaper, Plan dearer) {
    return (tradeOff.loss(cheaper) - tradeOff.loss(dearer)) / (dearer.cost() - cheaper.cost());
  }

  /** The highest cost of a step. */
  double cap(int step) {
    return step + 1 < plans.size()
        ? Math.max(plans.get(step).cost(), below(plans.get(step + 1).cost()))
        : Double.POSITIVE_INFINITY;
  }

  boolean isClosed(int step) {
    return proves(cap(step), plans.get(step));
  }

  /** Whether it is proved that no plan is cheaper than the first. */
  boolean isCheapestProved() {
    return isLeast(plans.get(0).cost(), costBound(Double.POSITIVE_INFINITY));
  }

  private boolean isLeast(double cost, double bound) {
    return bound >= cost * (1 - Proofs.TOLERANCE) || bound > below(cost) + Proofs.TOLERANCE * cost;
  }

  boolean isComplete() {
    return isCheapestProved() && IntStream.range(0, plans.size()).allMatch(this::isClosed);
  }

  private boolean proves(double cap, Plan plan) {
    return Math.max(tradeOff.leastLoss(), lossBound(cap))
        >= plus(tradeOff.loss(plan), -Proofs.TOLERANCE);
  }

  /**
   * A bound for a cap holds for every lower cap too. It is negative infinity where there is none.
   */
  private double lossBound(double cap) {
    double bound = highest(lossBounds, cap * (1 - Problem.SLACK / 2), Double.NEGATIVE_INFINITY);
    for (Map.Entry<Double, Double> line : weighedBounds.entrySet()) {
      bound = Math.max(bound, line.getValue() - line.getKey() * cap);
    }
    return bound;
  }

  private double costBound(double loss) {
    return highest(costBounds, plus(loss, -Problem.SLACK / 2), requiredCost);
  }

  private static double highest(SortedMap<Double, Double> bounds, double from, double floor) {
    double bound = floor;
    for (double value : bounds.tailMap(from).values()) {
      bound = Math.max(bound, value);
    }
    return bound;
  }

  /** Whether every cheaper plan loses more. */
  private boolean isCheapestAtItsLoss(int index) {
    double cost = plans.get(index).cost();
    double loss = tradeOff.loss(plans.get(index));
    return (index > 0 && isClosed(index - 1))
        || isLeast(cost, costBound(loss))
        || lossBound(below(cost)) > plus(loss, Proofs.TOLERANCE);
  }

  List<FrontPoint> points(
      SolverSettings solver, double seconds, Solution.Ending ending, List<String> warnings) {
    List<FrontPoint> points = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      boolean cheapest = isCheapestAtItsLoss(i);
      TradeOff.Answer answer =
          tradeOff.answer(
              plan,
              lossBound(plan.cost()),
              cheapest ? plan.cost() : costBound(tradeOff.loss(plan)));
      double own = ownBounds.getOrDefault(plan, Double.NEGATIVE_INFINITY);
      Solution solution =
          new Solution(
              plan.forProblem(answer.question()),
              own > answer.bound().orElse(0) ? OptionalDouble.of(own) : answer.bound(),
              answer.demandBound(),
              solver,
              seconds,
              ending,
              warnings);
      points.add(new FrontPoint(solution, cheapest && proves(plan.cost(), plan)));
    }
    return points;
  }
}
