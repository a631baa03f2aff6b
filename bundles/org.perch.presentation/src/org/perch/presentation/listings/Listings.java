package org.perch.presentation.listings;

import java.util.ArrayList;
import java.util.List;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.presentation.KeyFigures;
import org.perch.presentation.Spending;
import org.perch.presentation.Topics;

/** What the listings have in common. */
final class Listings {
  private Listings() {}

  /** These fields, without those that have nothing to say of this plan. */
  static List<ResultField> fields(Plan plan, ResultField... all) {
    Problem problem = plan.problem();
    List<ResultField> fields = new ArrayList<>();
    for (ResultField field : all) {
      boolean says =
          switch (field) {
            case DEMAND, DEMAND_THROUGH -> KeyFigures.hasDemands(problem);
            case COST -> !Spending.countsSites(problem);
            case MINUTES -> problem.speed().isPresent();
            case DELIVERY_COST -> Spending.applies(plan);
            case WHY_UNSERVED -> !problem.hasGroundCost();
            case WHY_BY_GROUND -> problem.hasGroundCost();
            case FLOWN_FROM -> Topics.hasHubCandidates(problem) || !Topics.showsRoutes(plan);
            case ROUTES_THROUGH, LAST_STOP_FOR, FROM_HUB, LAST_STOP, CHARGING_STOPS, PADS ->
                Topics.showsRoutes(plan);
            default -> true;
          };
      if (says) {
        fields.add(field);
      }
    }
    return List.copyOf(fields);
  }

  static int[] upTo(int count) {
    int[] rows = new int[count];
    for (int row = 0; row < count; row++) {
      rows[row] = row;
    }
    return rows;
  }

  static IllegalArgumentException unknown(ResultField field) {
    return new IllegalArgumentException("This listing has no such field: " + field);
  }
}
