package org.perch.presentation;

import java.util.List;
import org.perch.model.Problem;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;

/**
 * The deliveries that the planner listed, with the rows that could not be read. Counts and shares
 * are of these, so that a plan for 639 of 648 clinics never reads as one for all.
 *
 * @param skipped the rows of the deliveries' table that are no part of the problem
 */
public record Headcount(Problem problem, List<SkippedRow> skipped) {
  public static Headcount of(Scenario scenario, Problem problem) {
    return new Headcount(problem, scenario.deliveries().skipped());
  }

  public int deliveries() {
    return problem.deliveryCount() + skipped.size();
  }

  /** All demand, as far as it is known. Where each delivery counts once, so does a skipped row. */
  public double demand() {
    return problem.totalDemand() + (skipped.isEmpty() || lacksDemand() ? 0 : skipped.size());
  }

  /** Whether the skipped rows have a demand that nobody knows. */
  public boolean lacksDemand() {
    return !skipped.isEmpty() && KeyFigures.hasDemands(problem);
  }

  /** What a share is of, as in "95% of the demand". */
  public String ofDemand() {
    return lacksDemand() ? "of the demand in the rows that were not skipped" : "of the demand";
  }

  /** As in "all 96 delivery points" and "639 of 648 delivery points". */
  String some(int count, Notation notation) {
    return (count == deliveries() ? "all " : notation.number(count) + " of ")
        + points(deliveries(), notation);
  }

  /** In a sentence for someone who does not know Perch, "96 deliveries" would be 96 parcels. */
  static String points(int count, Notation notation) {
    return notation.count(count, "delivery point");
  }
}
