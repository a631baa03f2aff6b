package org.perch.planning.solve;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.perch.milp.MilpUnavailableException;
import org.perch.model.Design;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Solution;

/**
 * What one run of a solver gave, after the {@link RunVerifier} has judged it.
 *
 * @param best the best valid plan
 * @param bound a lower bound that no plan of the run refutes: infinite where the goal cannot be
 *     met, and negative where there is none
 * @param reported the designs that the solver passed on its way, newest first, and unverified
 * @param lastImproved how far into the seconds the best plan was found
 * @param fault how the solver broke its contract, as a clause such as "ran out of memory"
 * @param failure what it threw
 * @param abandoned whether it ignored the stop, and was left behind
 */
public record RunResult(
    @Nullable Plan best,
    double bound,
    OptionalDouble demandBound,
    List<Design> reported,
    Solution.Ending ending,
    double seconds,
    double lastImproved,
    @Nullable String fault,
    @Nullable Throwable failure,
    boolean abandoned) {

  /**
   * Whether the solver went wrong in a way that leaves no trust in the bounds of its other runs.
   */
  public boolean discreditsSolver() {
    return fault != null && !(failure instanceof OutOfMemoryError);
  }

  /** The failure to load the MILP engine, where that is the cause of another. */
  static @Nullable Throwable milpUnavailable(@Nullable Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < 10 && cause != null; depth++) {
      if (cause instanceof MilpUnavailableException) {
        return cause;
      }
      cause = cause.getCause();
    }
    return null;
  }
}
