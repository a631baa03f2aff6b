package org.perch.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.perch.model.Design;

/**
 * What a solver found and proved. Perch calls a plan optimal where the bound meets it. Immutable.
 */
public final class SolverResult {
  private final @Nullable Design design;
  private final OptionalDouble bound;
  private final OptionalDouble demandBound;

  private SolverResult(@Nullable Design design, OptionalDouble bound, OptionalDouble demandBound) {
    this.design = design;
    this.bound = bound;
    this.demandBound = demandBound;
  }

  /** A design, of which nothing is proved yet. */
  public static SolverResult of(Design design) {
    return new SolverResult(design, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** No design was found before the stop. */
  public static SolverResult none() {
    return new SolverResult(null, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** It is proved that no design meets the goal, as under too low a cost cap. */
  public static SolverResult infeasible() {
    return none().withBound(Double.POSITIVE_INFINITY);
  }

  /**
   * The same, with a lower bound on the objective of every design that meets the goal. The optimum
   * of a restricted model is no such bound. Under a budget, it bounds the designs that serve at
   * least as much demand as this one.
   */
  public SolverResult withBound(double value) {
    return new SolverResult(design, OptionalDouble.of(value), demandBound);
  }

  /**
   * The same, with an upper bound on the demand that any design serves within the budget, direct
   * deliveries included. A plan for a budget is optimal only where it meets this bound too.
   */
  public SolverResult withDemandBound(double value) {
    return new SolverResult(design, bound, OptionalDouble.of(value));
  }

  /** The best design. */
  public Optional<Design> design() {
    return Optional.ofNullable(design);
  }

  /** See {@link #withBound}. It is infinite where the goal cannot be met. */
  public OptionalDouble bound() {
    return bound;
  }

  /** See {@link #withDemandBound}. */
  public OptionalDouble demandBound() {
    return demandBound;
  }
}
