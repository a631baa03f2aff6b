package org.perch.search;

import java.util.List;
import java.util.function.Function;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Translation;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverResult;

/** A whole solve: one stage, or for a budget two, the most demand and then the least objective. */
public final class Campaign {
  private static final double DEMAND_TIME_SHARE = 0.75;

  private final Translation translation;
  private final SolveContext context;
  private final Function<Part, Strategy> strategies;
  private double reportedValue;

  private Campaign(
      Translation translation, SolveContext context, Function<Part, Strategy> strategies) {
    this.translation = translation;
    this.context = context;
    this.strategies = strategies;
  }

  /** Solves a problem, with a strategy for each of its parts. */
  public static SolverResult run(
      Problem problem, SolveContext context, Function<Part, Strategy> strategies) {
    context.reportPhase("finding a first plan");
    Translation translation = new Translation(problem);
    if (!translation.isPossible()) {
      return SolverResult.infeasible();
    }
    Campaign campaign = new Campaign(translation, context, strategies);
    return problem.goal().kind() == Goal.Kind.BUDGET
        ? campaign.serveMost()
        : campaign.minimise(translation.allowedMiss(), context.earlierDesigns());
  }

  private SolverResult serveMost() {
    Instance instance = translation.leastMissed();
    Stage most = solve(instance, context.earlierDesigns(), DEMAND_TIME_SHARE);
    double served = translation.reachableDemand() - most.value();
    double allowed = most.value() + served * Problem.SLACK / 4;
    double ceiling = translation.reachableDemand() - most.bound();
    // Where nothing can be served, two sums of the same demands leave a trace of rounding.
    boolean trace = ceiling < 1e-13 * translation.reachableDemand();
    return minimise(allowed, List.of(translation.design(most.sites(), instance)))
        .withDemandBound(trace ? 0 : ceiling);
  }

  private SolverResult minimise(double maxMissed, List<Design> starts) {
    Instance instance = translation.leastObjective(maxMissed);
    Stage stage = solve(instance, starts, 1);
    SolverResult result =
        stage.isFeasible()
            ? SolverResult.of(translation.design(stage.sites(), instance))
            : SolverResult.none();
    return result.withBound(translation.offset() + stage.bound());
  }

  private Stage solve(Instance instance, List<Design> starts, double timeShare) {
    reportedValue = Double.POSITIVE_INFINITY;
    Stage stage = new Stage(instance, starts, context, progressed -> report(progressed, instance));
    stage.run(strategies, timeShare, context::shouldStop);
    return stage;
  }

  private synchronized void report(Stage stage, Instance instance) {
    if (stage.isFeasible() && stage.value() < reportedValue) {
      reportedValue = stage.value();
      context.reportDesign(translation.design(stage.sites(), instance));
    }
    if (instance.terms.missPrice() == 0 && Double.isFinite(stage.bound())) {
      context.reportBound(translation.offset() + stage.bound());
    }
  }
}
