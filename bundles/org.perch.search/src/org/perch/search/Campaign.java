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

  private Campaign() {}

  /** Solves a problem, with a strategy for each of its parts. */
  public static SolverResult run(
      Problem problem, SolveContext context, Function<Part, Strategy> strategies) {
    context.reportPhase("finding a first plan");
    Translation translation = new Translation(problem);
    if (!translation.isPossible()) {
      return SolverResult.infeasible();
    }
    if (problem.goal().kind() != Goal.Kind.BUDGET) {
      return minimise(
          translation, translation.allowedMiss(), context.earlierDesigns(), context, strategies);
    }
    Stage most =
        new Stage(
            translation, translation.leastMissed(), context.earlierDesigns(), context, bound -> {});
    most.run(strategies, DEMAND_TIME_SHARE);
    double served = translation.reachableDemand() - most.value();
    double allowed = most.value() + served * Problem.SLACK / 4;
    return minimise(translation, allowed, List.of(most.design()), context, strategies)
        .withDemandBound(translation.reachableDemand() - most.bound());
  }

  private static SolverResult minimise(
      Translation translation,
      double maxMissed,
      List<Design> starts,
      SolveContext context,
      Function<Part, Strategy> strategies) {
    Instance instance = translation.leastObjective(maxMissed);
    Stage stage =
        new Stage(
            translation,
            instance,
            starts,
            context,
            bound -> context.reportBound(translation.offset() + bound));
    stage.run(strategies, 1);
    SolverResult result =
        stage.isFeasible() ? SolverResult.of(stage.design()) : SolverResult.none();
    return result.withBound(translation.offset() + stage.bound());
  }
}
