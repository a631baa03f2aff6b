package org.perch.presentation.listings;

import static org.perch.presentation.listings.ResultField.COST;
import static org.perch.presentation.listings.ResultField.COSTS_MORE;
import static org.perch.presentation.listings.ResultField.DEMAND;
import static org.perch.presentation.listings.ResultField.HUBS_BUILT;
import static org.perch.presentation.listings.ResultField.LENGTH;
import static org.perch.presentation.listings.ResultField.LENGTH_WITH_STOPS;
import static org.perch.presentation.listings.ResultField.PROOF;
import static org.perch.presentation.listings.ResultField.SAVES;
import static org.perch.presentation.listings.ResultField.SERVES_MORE;
import static org.perch.presentation.listings.ResultField.SHARE_SERVED;
import static org.perch.presentation.listings.ResultField.SITE_COST;
import static org.perch.presentation.listings.ResultField.STATIONS;
import static org.perch.presentation.listings.ResultField.TOTAL_COST;

import java.util.ArrayList;
import java.util.List;
import org.perch.model.plan.Plan;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.presentation.Headcount;
import org.perch.presentation.Proof;
import org.perch.presentation.Spending;
import org.perch.scenario.Scenario;

/** The trade-offs of a front, by their index, cheapest first. */
public record FrontListing(Scenario scenario, List<FrontPoint> points) implements Listing {

  @Override
  public List<ResultField> fields() {
    FrontPoint first = points.isEmpty() ? null : points.get(0);
    List<ResultField> fields =
        new ArrayList<>(
            first != null && Spending.applies(first.plan())
                ? List.of(SITE_COST, TOTAL_COST)
                : List.of(COST));
    if (first != null
        && first.plan().problem().hubCount() > first.plan().problem().existingHubCount()) {
      fields.add(HUBS_BUILT);
    }
    fields.add(STATIONS);
    if (first != null && first.kind() == FrontKind.DEMAND) {
      fields.addAll(List.of(DEMAND, SHARE_SERVED, COSTS_MORE, SERVES_MORE));
    } else if (first != null && first.countsStops()) {
      fields.addAll(List.of(LENGTH, LENGTH_WITH_STOPS, COSTS_MORE, SAVES));
    } else {
      fields.addAll(List.of(LENGTH, COSTS_MORE, SAVES));
    }
    fields.add(PROOF);
    return fields;
  }

  @Override
  public int[] rows() {
    return Listings.upTo(points.size());
  }

  @Override
  public double number(ResultField field, int index) {
    Plan plan = points.get(index).plan();
    return switch (field) {
      case COST, SITE_COST -> plan.cost();
      case TOTAL_COST -> plan.objective();
      case STATIONS -> plan.stationCount();
      case LENGTH -> plan.length();
      case COSTS_MORE -> index == 0 ? Double.NaN : plan.cost() - number(COST, index - 1);
      case SAVES, SERVES_MORE ->
          index == 0
              ? Double.NaN
              : Math.abs(points.get(index - 1).value() - points.get(index).value());
      case HUBS_BUILT -> plan.newHubCount();
      case LENGTH_WITH_STOPS -> plan.effectiveLength();
      case DEMAND -> plan.demandServed();
      case SHARE_SERVED -> plan.demandServed() / Headcount.of(scenario, plan.problem()).demand();
      default -> throw Listings.unknown(field);
    };
  }

  @Override
  public String words(ResultField field, int index) {
    if (field != PROOF) {
      throw Listings.unknown(field);
    }
    return Proof.brief(points.get(index));
  }
}
