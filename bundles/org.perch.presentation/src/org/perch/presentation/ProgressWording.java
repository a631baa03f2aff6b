package org.perch.presentation;

import java.util.ArrayList;
import java.util.List;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Progress;

/** The words about a solve that is still running. */
public final class ProgressWording {
  private ProgressWording() {}

  /** As in "best 0.42 (38 stations)", "bound 0.4" and "gap 4.8%"; as much of it as is known. */
  public static List<String> figures(Progress progress, Notation notation) {
    List<String> parts = new ArrayList<>();
    Plan best = progress.best();
    if (best != null && tracksDemand(best.problem())) {
      // The objective rises as more is served, and its gap says nothing until the demand is
      // settled.
      parts.add(
          "serves a demand of "
              + notation.number(best.demandServed())
              + " ("
              + built(best, notation)
              + ")");
    } else if (best != null) {
      double scale = scale(best.problem());
      parts.add(
          "best " + notation.number(scale * best.objective()) + " (" + built(best, notation) + ")");
      if (progress.bound().isPresent()) {
        parts.add("bound " + notation.number(scale * progress.bound().getAsDouble()));
      }
      if (progress.gap().isPresent()) {
        parts.add("gap " + Proof.gap(progress.gap().getAsDouble()));
      }
    }
    return parts;
  }

  /** Whether progress is more demand, as under a budget, and not a lower objective. */
  public static boolean tracksDemand(Problem problem) {
    return problem.goal().kind() == Goal.Kind.BUDGET;
  }

  /** The label of the axis on which progress is drawn. */
  public static String axis(Problem problem) {
    if (tracksDemand(problem)) {
      return "Demand served";
    } else if (tracksCost(problem)) {
      return "Cost";
    }
    return problem.flightCost().isPresent() ? KeyFigures.TOTAL_COST : "Objective";
  }

  /** The factor that turns a solver's value into one on that axis. */
  public static double scale(Problem problem) {
    return tracksCost(problem) ? problem.costScale() : 1;
  }

  /** At a weight of 0 the objective is the cost on another scale. */
  private static boolean tracksCost(Problem problem) {
    return !tracksDemand(problem) && problem.flightCost().isEmpty() && problem.theta() == 0;
  }

  private static String built(Plan plan, Notation notation) {
    String stations = notation.count(plan.stationCount(), "station");
    return Topics.hasHubCandidates(plan.problem())
        ? notation.count(plan.newHubCount(), "new hub")
            + (plan.stationCount() > 0 ? ", " + stations : "")
        : stations;
  }
}
