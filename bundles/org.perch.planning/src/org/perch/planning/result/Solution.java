package org.perch.planning.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.perch.model.Goal;
import org.perch.model.plan.Plan;
import org.perch.model.util.Proofs;
import org.perch.scenario.settings.SolverSettings;

/**
 * A verified plan, with what was proved of it and how it came about.
 *
 * @param bound a valid lower bound on the objective, never above the plan's. Under a budget it
 *     holds for the plans that serve at least as much demand.
 * @param demandBound under a budget, an upper bound on the demand that any plan serves
 * @param solver what really ran, which differs from the scenario's where another solver stood in
 * @param seconds all of the solver's work
 * @param lastImproved how far into those seconds the plan was found, where that is known
 * @param warnings the solver's, and a sentence for each of its faults
 * @param unconfirmed what a plan file says was proved, where it does not say of which problem. The
 *     two bounds are then empty, so that nothing can take the claim for a proof.
 * @param changesSince how the scenario has been edited since, a phrase each; empty while the plan
 *     answers it. The bounds are for the input from before.
 */
public record Solution(
    Plan plan,
    OptionalDouble bound,
    OptionalDouble demandBound,
    SolverSettings solver,
    double seconds,
    OptionalDouble lastImproved,
    Ending ending,
    List<String> warnings,
    Optional<Claim> unconfirmed,
    List<String> changesSince) {

  /** Up to this, a bound above a value of 0 is rounding. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Why the solver ended. */
  public enum Ending {
    FINISHED,
    TIME_LIMIT,
    /** The plan was proved to be as close to the best as the user asked. */
    GAP,
    /** The user asked it to. */
    STOPPED,
    /** It broke the solver contract, but a plan that it had given is valid. */
    FAULT
  }

  /** A status and bounds as a plan file gives them. */
  public record Claim(boolean optimal, OptionalDouble bound, OptionalDouble demandBound) {
    /** The gap that the bound would leave. */
    public OptionalDouble gap(Plan plan) {
      return Solution.gap(plan, bound);
    }
  }

  /**
   * Takes rounding off the bound.
   *
   * @throws IllegalArgumentException where the plan refutes the bound
   */
  public Solution {
    warnings = List.copyOf(warnings);
    changesSince = List.copyOf(changesSince);
    if (bound.isPresent()) {
      if (refutes(plan.objective(), bound.getAsDouble())) {
        throw new IllegalArgumentException(
            "The bound " + bound.getAsDouble() + " is above its plan, " + plan.objective());
      }
      bound = OptionalDouble.of(Math.max(0, Math.min(bound.getAsDouble(), plan.objective())));
    }
  }

  /** A solution whose bounds are known to be those of its plan's problem. */
  public Solution(
      Plan plan,
      OptionalDouble bound,
      OptionalDouble demandBound,
      SolverSettings solver,
      double seconds,
      Ending ending,
      List<String> warnings) {
    this(
        plan,
        bound,
        demandBound,
        solver,
        seconds,
        OptionalDouble.empty(),
        ending,
        warnings,
        Optional.empty(),
        List.of());
  }

  /** The same, marked as the answer to a scenario that has changed in these ways. */
  public Solution outdatedBy(List<String> changes) {
    return new Solution(
        plan,
        bound,
        demandBound,
        solver,
        seconds,
        lastImproved,
        ending,
        warnings,
        unconfirmed,
        changes);
  }

  /** The same, with the time at which its plan was found. */
  public Solution foundAfter(OptionalDouble time) {
    return new Solution(
        plan,
        bound,
        demandBound,
        solver,
        seconds,
        time,
        ending,
        warnings,
        unconfirmed,
        changesSince);
  }

  /** Whether a value that a plan has lies below a lower bound by more than rounding. */
  public static boolean refutes(double value, double bound) {
    return bound > (value > 0 ? value * (1 + Proofs.TOLERANCE) : NEGLIGIBLE);
  }

  /** Whether the bound meets the plan, and under a budget the demand bound too. */
  public boolean isOptimal() {
    return gap().orElse(1) <= Proofs.TOLERANCE && isDemandProved();
  }

  /** Whether no plan within the budget serves more; true of every other goal. */
  public boolean isDemandProved() {
    return plan.problem().goal().kind() != Goal.Kind.BUDGET
        || demandBound.orElse(Double.POSITIVE_INFINITY)
            <= plan.demandServed() * (1 + Proofs.TOLERANCE);
  }

  /** {@code optimal} or {@code feasible}. */
  public String status() {
    return isOptimal() ? "optimal" : "feasible";
  }

  /** (objective − bound) / objective. */
  public OptionalDouble gap() {
    return gap(plan, bound);
  }

  static OptionalDouble gap(Plan plan, OptionalDouble bound) {
    double objective = plan.objective();
    if (bound.isEmpty()) {
      return bound;
    }
    return OptionalDouble.of(
        objective > 0 ? Math.max(0, objective - bound.getAsDouble()) / objective : 0);
  }
}
