package org.perch.presentation.listings;

import static org.perch.presentation.listings.ResultField.DELIVERIES;
import static org.perch.presentation.listings.ResultField.DEMAND;
import static org.perch.presentation.listings.ResultField.DEMAND_SERVED;
import static org.perch.presentation.listings.ResultField.LONGEST_MINUTES;
import static org.perch.presentation.listings.ResultField.MEAN_MINUTES;
import static org.perch.presentation.listings.ResultField.OUTLINE;
import static org.perch.presentation.listings.ResultField.SERVED;
import static org.perch.presentation.listings.ResultField.SHARE_SERVED;
import static org.perch.presentation.listings.ResultField.STATIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.perch.geometry.AreaIndex;
import org.perch.geometry.Point;
import org.perch.model.plan.Plan;
import org.perch.presentation.KeyFigures;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;

/**
 * What a plan does for each of the planner's outlines, by their position in the scenario. One more
 * row holds the places that are in none, where there are such. A place in two outlines that overlap
 * counts in both.
 */
public final class OutlineListing implements Listing {
  public static final String TITLE = "Coverage by outline";

  private static final String IN_NONE = "In no outline";

  private final List<Outline> outlines;
  private final List<ResultField> fields;
  private final List<Sums> sums = new ArrayList<>();

  private static final class Sums {
    int deliveries;
    int served;
    int stations;
    double demand;
    double demandServed;
    double minutes;
    double minutesByDemand;
    double longest = Double.NaN;

    void add(Plan plan, int delivery) {
      double own = plan.problem().demand(delivery);
      deliveries++;
      demand += own;
      if (plan.isServed(delivery)) {
        served++;
        demandServed += own;
        if (plan.problem().speed().isPresent()) {
          double flight = plan.minutes(delivery);
          minutes += flight;
          minutesByDemand += own * flight;
          longest = served == 1 ? flight : Math.max(longest, flight);
        }
      }
    }
  }

  /** For the scenario that the plan answers. */
  public OutlineListing(Scenario scenario, Plan plan) {
    outlines = scenario.outlines();
    for (int row = 0; row <= outlines.size(); row++) {
      sums.add(new Sums());
    }
    AreaIndex index = Outline.index(outlines, scenario.space());
    List<Place> deliveries = scenario.deliveries().places();
    for (int delivery = 0; delivery < deliveries.size(); delivery++) {
      for (int row : rowsOf(deliveries.get(delivery), index)) {
        sums.get(row).add(plan, delivery);
      }
    }
    for (int station : plan.stations()) {
      for (int row : rowsOf(scenario.site(station), index)) {
        sums.get(row).stations++;
      }
    }
    List<ResultField> all = new ArrayList<>(List.of(OUTLINE, DELIVERIES, SERVED));
    if (KeyFigures.hasDemands(plan.problem())) {
      all.addAll(List.of(DEMAND, DEMAND_SERVED));
    }
    all.addAll(List.of(SHARE_SERVED, STATIONS));
    if (plan.problem().speed().isPresent()) {
      all.addAll(List.of(MEAN_MINUTES, LONGEST_MINUTES));
    }
    fields = List.copyOf(all);
  }

  /** The rows that count a place, given the index of the outlines. */
  public static Set<Integer> rowsOf(Place place, AreaIndex index) {
    Point point = place.point();
    Set<Integer> rows = point == null ? Set.of() : index.holding(point);
    return rows.isEmpty() ? Set.of(index.size()) : rows;
  }

  @Override
  public List<ResultField> fields() {
    return fields;
  }

  @Override
  public int[] rows() {
    Sums rest = sums.get(outlines.size());
    return Listings.upTo(outlines.size() + (rest.deliveries + rest.stations > 0 ? 1 : 0));
  }

  /** The share and the mean go by demand, or by deliveries where a row has no demand. */
  @Override
  public double number(ResultField field, int row) {
    Sums own = sums.get(row);
    return switch (field) {
      case DELIVERIES -> own.deliveries;
      case SERVED -> own.served;
      case DEMAND -> own.demand;
      case DEMAND_SERVED -> own.demandServed;
      case SHARE_SERVED ->
          own.demand > 0 ? own.demandServed / own.demand : (double) own.served / own.deliveries;
      case STATIONS -> own.stations;
      case MEAN_MINUTES ->
          own.demandServed > 0 ? own.minutesByDemand / own.demandServed : own.minutes / own.served;
      case LONGEST_MINUTES -> own.longest;
      default -> throw Listings.unknown(field);
    };
  }

  @Override
  public String words(ResultField field, int row) {
    if (field != OUTLINE) {
      throw Listings.unknown(field);
    }
    return row < outlines.size() ? outlines.get(row).name() : IN_NONE;
  }
}
