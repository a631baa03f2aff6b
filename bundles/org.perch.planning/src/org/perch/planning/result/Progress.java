package org.perch.planning.result;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.perch.model.Goal;
import org.perch.model.plan.Plan;

/**
 * The state of a running solve.
 *
 * @param phase what is going on, in a few words
 * @param seconds since the time limit began to count
 * @param best the best plan so far, tidy and verified; null until there is one, and in a front
 * @param bound the solver's lower bound on the objective. Under a budget there is none: a plan that
 *     serves more may well cost more, so no bound holds until the demand is settled.
 */
public record Progress(String phase, double seconds, @Nullable Plan best, OptionalDouble bound) {

  /** Drops a bound that would mislead. */
  public Progress {
    bound =
        best != null && best.problem().goal().kind() == Goal.Kind.BUDGET
            ? OptionalDouble.empty()
            : bound;
  }

  /** The share of the best plan's objective that is not yet proved to be needed. */
  public OptionalDouble gap() {
    return best == null ? OptionalDouble.empty() : Solution.gap(best, bound);
  }
}
