package org.perch.planning.solve;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.perch.checks.GoalCheck;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Evaluator;
import org.perch.model.plan.Plan;
import org.perch.model.plan.Tidy;
import org.perch.model.util.Proofs;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Solution.Ending;
import org.perch.solver.SolverException;
import org.perch.solver.SolverResult;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/**
 * Judges what one run of a solver gives. No word of the solver's is taken: a design is tidied and
 * verified, and a bound is held against the best plan. A solver that broke the contract keeps the
 * valid plans that it gave, but none of its bounds.
 */
final class RunVerifier {
  private static final int MOST_FAULTS_NAMED = 3;

  /** How long the end of a run may spend on designs that were reported but not yet looked at. */
  private static final double CATCH_UP_SECONDS = 0.05;

  /**
   * The links and covers, summed over designs, that holding a bound against them may go through.
   */
  private static final int TIDYING_WORK = 500_000;

  private final Problem problem;
  private @Nullable Design lastSeen;
  private @Nullable Plan lastPlan;
  private @Nullable Plan best;
  private @Nullable Design bestDesign;
  private @Nullable String fault;

  RunVerifier(Problem problem) {
    this.problem = problem;
  }

  /** Keeps a design if it is valid and the best so far. Says whether that took any work. */
  boolean consider(@Nullable Design design) {
    if (design == null || design.equals(lastSeen)) {
      return false;
    }
    lastSeen = design;
    lastPlan = null;
    List<String> faults = Evaluator.faults(problem, design);
    if (faults.isEmpty()) {
      Plan plan = Tidy.plan(problem, design);
      faults = Evaluator.faults(plan);
      if (faults.isEmpty()) {
        lastPlan = plan;
        if (best == null || plan.isBetterThan(best)) {
          best = plan;
          bestDesign = design;
        }
        return true;
      }
    }
    blame("gave an invalid plan: " + Phrases.some(faults, MOST_FAULTS_NAMED, "; "));
    return true;
  }

  @Nullable Plan best() {
    return best;
  }

  /**
   * Whether the reported bound is as close to the best plan as the user asked. Under a budget no
   * reported bound holds, so there only the solver itself can tell.
   */
  boolean reachesGap(RunContext context) {
    return !hasBudget()
        && context.acceptedGap() > 0
        && best != null
        && isWithin(context.acceptedGap(), best.objective(), context.bound());
  }

  private static boolean isWithin(double gap, double upper, double lower) {
    return lower > 0 && upper - lower <= gap * upper;
  }

  /**
   * A solver that has returned with the accepted gap, and without a proof, ended for that reason.
   */
  private Ending ending(Ending seen, double accepted, double bound, OptionalDouble demandBound) {
    if (best == null || (seen != Ending.FINISHED && seen != Ending.GAP)) {
      return seen;
    }
    double served = best.demandServed();
    boolean proved =
        isWithin(Proofs.TOLERANCE, best.objective(), bound)
            && isWithin(Proofs.TOLERANCE, demandBound.orElse(served), served);
    boolean near =
        isWithin(accepted, best.objective(), bound)
            && isWithin(accepted, demandBound.orElse(served), served);
    return near && !proved ? Ending.GAP : Ending.FINISHED;
  }

  /** Judges the end of the run. Of an abandoned solver, only what it had reported counts. */
  RunResult conclude(
      RunContext context, boolean abandoned, Ending ending, long startedAt, long endedAt) {
    Throwable failure = abandoned ? null : context.failure();
    SolverResult result =
        Objects.requireNonNullElse(abandoned ? null : context.result(), SolverResult.none());
    List<Design> reported = context.designs();
    consider(result.design().orElse(null));
    Plan answer = result.design().isEmpty() ? null : lastPlan;
    if (answer == null || ending != Ending.FINISHED) {
      catchUp(reported);
    }
    challenge(
        reported,
        Math.max(context.bound(), result.bound().orElse(Double.NEGATIVE_INFINITY)),
        result.demandBound());
    double bound = weighBound(context.bound(), result, answer);
    OptionalDouble demandBound = weighDemandBound(result);
    boolean finished =
        ending == Ending.FINISHED
            || (ending == Ending.GAP
                && answer != null
                && isWithin(context.acceptedGap(), answer.objective(), bound));
    if (answer != null && finished && fault == null) {
      // Which reported designs were looked at depends on timing, and a finished run must repeat.
      best = answer;
      bestDesign = result.design().orElseThrow();
    }
    if (failure != null
        && !(failure instanceof SolverException)
        && RunResult.milpUnavailable(failure) == null) {
      fault =
          failure instanceof OutOfMemoryError
              ? "ran out of memory"
              : "failed with " + SolverCatalogue.describe(failure);
    }
    boolean trusted = fault == null;
    long foundAt = bestDesign == null ? endedAt : context.reportedAt(bestDesign);
    return new RunResult(
        best,
        trusted ? bound : Double.NEGATIVE_INFINITY,
        trusted ? demandBound : OptionalDouble.empty(),
        reported,
        trusted ? ending(ending, context.acceptedGap(), bound, demandBound) : Ending.FAULT,
        (endedAt - startedAt) / 1e9,
        Math.min(foundAt - startedAt, endedAt - startedAt) / 1e9,
        fault,
        failure,
        abandoned);
  }

  private void catchUp(List<Design> reported) {
    long from = System.nanoTime();
    for (Design design : reported) {
      consider(design);
      if (best != null && Clock.secondsSince(from) > CATCH_UP_SECONDS) {
        return;
      }
    }
  }

  /**
   * Looks among the reported designs for one that refutes a bound, in a way that no clock steers.
   * The newest are tidied, as many as the size of the problem allows. Where a proof is at stake,
   * all the others are judged too, as they were reported.
   */
  private void challenge(List<Design> reported, double bound, OptionalDouble demandBound) {
    if (bound <= 0 && demandBound.isEmpty()) {
      return;
    }
    long size = 1L + problem.links().size() + problem.covers().size();
    boolean proves =
        best == null
            || bound >= best.objective() * (1 - Proofs.TOLERANCE)
            || demandBound.orElse(Double.NaN) <= best.demandServed() * (1 + Proofs.TOLERANCE);
    for (int index = 0; index < reported.size(); index++) {
      Design design = reported.get(index);
      if ((index + 1) * size <= TIDYING_WORK || (proves && isNews(design))) {
        consider(design);
      }
    }
  }

  /** Whether a design, untidied, is invalid or better than the best. */
  private boolean isNews(Design design) {
    return best == null
        || !Evaluator.faults(problem, design).isEmpty()
        || Plan.of(problem, design).isBetterThan(best);
  }

  private double weighBound(double reported, SolverResult result, @Nullable Plan answer) {
    double returned = result.bound().orElse(Double.NaN);
    // Under a budget a bound belongs to the demand of one design, and only the result says which.
    double bound = hasBudget() ? Double.NEGATIVE_INFINITY : reported;
    bound = returned > bound && (!hasBudget() || answer != null) ? returned : bound;
    // Under a budget the best plan may serve more than the answer, and have the higher objective.
    Plan witness =
        answer != null && best != null && answer.objective() < best.objective() ? answer : best;
    if (witness != null && Solution.refutes(witness.objective(), bound)) {
      blame(
          "gave a bound of "
              + Figures.exact(bound)
              + ", above the objective of its own plan, "
              + Figures.exact(witness.objective()));
    }
    return bound;
  }

  private OptionalDouble weighDemandBound(SolverResult result) {
    if (!hasBudget() || best == null) {
      return OptionalDouble.empty();
    }
    double served = best.demandServed();
    double most = result.demandBound().orElse(Double.NaN);
    if (most * (1 + Proofs.TOLERANCE) < served) {
      blame(
          "gave a demand bound of "
              + Figures.exact(most)
              + ", below the "
              + Figures.exact(served)
              + " that its own plan serves");
    }
    double reachable = GoalCheck.reachableDemand(problem);
    return OptionalDouble.of(Math.max(served, most < reachable ? most : reachable));
  }

  private boolean hasBudget() {
    return problem.goal().kind() == Goal.Kind.BUDGET;
  }

  private void blame(String what) {
    fault = fault == null ? what : fault;
  }
}
