package org.perch.search;

import java.util.List;
import java.util.function.Function;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.search.instance.InstanceFactory;
import org.perch.search.instance.SteinerInstance;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverResult;

/**
 * A whole solve. Most goals have one objective, Z. A budget has two in strict order, the most
 * demand and then the least Z, so it takes two solves: the second may miss no more demand than the
 * first one's plan, and starts from that plan.
 */
public final class LexicographicSolve {
  /**
   * The share of the time after which a budget's first solve gives way to the second. Only here
   * does the clock steer a solve: a first solve too hard to end would leave Z unminimised.
   */
  public static final double DEMAND_TIME_SHARE = 0.75;

  private final InstanceFactory factory;
  private final SolveContext context;
  private final Thresholds thresholds;
  private final Function<Subproblem, SubproblemStrategy> strategies;
  private double reportedValue;

  private LexicographicSolve(
      InstanceFactory factory,
      SolveContext context,
      Thresholds thresholds,
      Function<Subproblem, SubproblemStrategy> strategies) {
    this.thresholds = thresholds;
    this.factory = factory;
    this.context = context;
    this.strategies = strategies;
  }

  /** Solves a problem, with a strategy for each of its parts. */
  public static SolverResult run(
      Problem problem,
      SolveContext context,
      Thresholds thresholds,
      Function<Subproblem, SubproblemStrategy> strategies) {
    context.reportPhase("finding a first plan");
    InstanceFactory factory = new InstanceFactory(problem);
    if (!factory.isPossible()) {
      return SolverResult.infeasible();
    }
    LexicographicSolve solve = new LexicographicSolve(factory, context, thresholds, strategies);
    return problem.goal().kind() == Goal.Kind.BUDGET
        ? solve.serveMost()
        : solve.minimise(factory.allowedMiss(), context.earlierDesigns());
  }

  private SolverResult serveMost() {
    SteinerInstance instance = factory.leastMissed();
    double reserve = context.secondsLeft() * (1 - DEMAND_TIME_SHARE);
    Effort effort = Effort.until(() -> context.shouldStop() || context.secondsLeft() <= reserve);
    DecomposedSolve most = solve(instance, context.earlierDesigns(), effort);
    double allowed = most.value() + factory.served(most.value()) * Problem.SLACK / 4;
    return minimise(allowed, List.of(factory.design(most.sites(), instance)))
        .withDemandBound(factory.served(most.bound()));
  }

  private SolverResult minimise(double maxMissed, List<Design> starts) {
    SteinerInstance instance = factory.leastObjective(maxMissed);
    DecomposedSolve stage = solve(instance, starts, Effort.until(context::shouldStop));
    SolverResult result =
        stage.isFeasible()
            ? SolverResult.of(factory.design(stage.sites(), instance))
            : SolverResult.none();
    return result.withBound(factory.offset() + stage.bound());
  }

  private DecomposedSolve solve(SteinerInstance instance, List<Design> starts, Effort effort) {
    reportedValue = Double.POSITIVE_INFINITY;
    DecomposedSolve stage =
        new DecomposedSolve(
            instance, starts, context, thresholds, progressed -> report(progressed, instance));
    stage.run(strategies, effort);
    return stage;
  }

  private synchronized void report(DecomposedSolve stage, SteinerInstance instance) {
    if (stage.isFeasible() && stage.value() < reportedValue) {
      reportedValue = stage.value();
      context.reportDesign(factory.design(stage.sites(), instance));
    }
    if (instance.objective.missPrice() == 0 && Double.isFinite(stage.bound())) {
      context.reportBound(factory.offset() + stage.bound());
    }
    double size =
        instance.objective.missPrice() == 0
            ? factory.offset() + stage.value()
            : factory.served(stage.bound());
    if (context.acceptedGap() > 0
        && stage.isFeasible()
        && stage.value() - stage.bound() <= context.acceptedGap() * size) {
      stage.close();
    }
  }
}
