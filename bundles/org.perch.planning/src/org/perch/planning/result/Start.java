package org.perch.planning.result;

import java.util.List;
import org.perch.model.Design;
import org.perch.model.Problem;

/**
 * What earlier work gives a solve to start from. It may stem from any scenario: whatever no longer
 * holds is dropped, so a start changes how soon an answer comes, and never what is proved.
 *
 * @param plans the most promising first
 * @param memory what solvers keep from one solve to the next, such as their cuts
 */
public record Start(List<KnownPlan> plans, Memory memory) {
  /** Keeps an unchangeable copy. */
  public Start {
    plans = List.copyOf(plans);
  }

  /** From these plans alone. */
  public static Start from(List<KnownPlan> plans) {
    return new Start(plans, new Memory());
  }

  public static Start cold() {
    return from(List.of());
  }

  /** What is left of the plans in a problem. */
  public List<Design> designs(Problem problem) {
    return plans.stream().map(plan -> plan.design(problem)).distinct().toList();
  }
}
