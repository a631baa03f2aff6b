package org.perch.report.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.presentation.PlanWording;
import org.perch.presentation.Spending;
import org.perch.scenario.Place;

/** Every delivery, served or not, in the order of the input. */
public final class DeliveryTable extends ResultTable {
  private final Outcome outcome;
  private final StopIds stops;
  private final Map<Integer, Integer> dependsOn = new HashMap<>();

  public DeliveryTable(Outcome outcome) {
    super(
        placeColumns(
            outcome.scenario().space(),
            "demand",
            "service",
            "hub",
            "terminal",
            "distance",
            "reason",
            "unprotected_at"),
        optionalColumns(outcome.plan()),
        outcome.scenario().deliveries().places());
    this.outcome = outcome;
    stops = new StopIds(outcome.plan());
    for (Outcome.Unprotected unprotected : outcome.unprotected()) {
      dependsOn.put(unprotected.delivery(), unprotected.site());
    }
  }

  private static List<String> optionalColumns(Plan plan) {
    List<String> names = new ArrayList<>();
    if (plan.problem().speed().isPresent()) {
      names.add("minutes");
    }
    if (Spending.applies(plan)) {
      names.add("cost");
    }
    return names;
  }

  @Override
  public int size() {
    return outcome.plan().problem().deliveryCount();
  }

  @Override
  public void row(int delivery, CellSink cells) throws IOException {
    Plan plan = outcome.plan();
    Problem problem = plan.problem();
    Place place = outcome.scenario().deliveries().places().get(delivery);
    boolean served = plan.isServed(delivery);
    boolean relayed = served && !problem.isHub(plan.servedFrom(delivery));
    Integer weakPoint = dependsOn.get(delivery);
    place(place, outcome.scenario().space(), cells);
    cells.number(problem.demand(delivery));
    cells.text(
        relayed ? "station" : served ? "direct" : problem.hasGroundCost() ? "ground" : "unserved");
    cells.text(served ? stops.ofHub(plan.servedFrom(delivery)) : null);
    cells.text(relayed ? stops.of(plan.servedFrom(delivery)) : null);
    cells.number(plan.flight(delivery));
    cells.text(served ? null : PlanWording.whyUnserved(outcome.prepared(), plan, delivery));
    cells.text(weakPoint == null ? null : problem.siteId(weakPoint));
    if (problem.speed().isPresent()) {
      cells.number(plan.minutes(delivery));
    }
    if (Spending.applies(plan)) {
      cells.number(Spending.onDelivery(plan, delivery));
    }
    extras(place, cells);
  }
}
