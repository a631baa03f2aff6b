package org.perch.milp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a solve ended. Immutable. */
public final class MilpResult {
  private final boolean finished;
  private final double @Nullable [] values;
  private final double bound;

  private MilpResult(boolean finished, double @Nullable [] values, double bound) {
    this.finished = finished;
    this.values = values == null ? null : values.clone();
    this.bound = bound;
  }

  /** For engines: a result with the best solution, or null for none. */
  public static MilpResult of(boolean finished, double @Nullable [] values, double bound) {
    return new MilpResult(finished, values, bound);
  }

  /** Whether the search ran to its end, so that the solution is optimal or none exists. */
  public boolean isFinished() {
    return finished;
  }

  /** The best solution's value for each variable. */
  public Optional<double[]> values() {
    return Optional.ofNullable(values).map(double[]::clone);
  }

  /** A lower bound on the optimum: minus infinity if none is known, infinity if infeasible. */
  public double bound() {
    return bound;
  }
}
