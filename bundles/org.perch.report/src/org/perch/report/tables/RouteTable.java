package org.perch.report.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;
import org.perch.presentation.DeliveryTimes;
import org.perch.presentation.Traffic;

/** The routes of a plan. */
public final class RouteTable extends ResultTable {
  private final Plan plan;
  private final Traffic traffic;

  public RouteTable(Plan plan, Traffic traffic) {
    super(
        List.of("hub", "via", "terminal", "length", "legs", "deliveries", "demand"),
        plan.problem().speed().isPresent() ? List.of("minutes") : List.of(),
        List.of());
    this.plan = plan;
    this.traffic = traffic;
  }

  @Override
  public int size() {
    return plan.routes().size();
  }

  @Override
  public void row(int index, CellSink cells) throws IOException {
    PlannedRoute route = plan.routes().get(index);
    List<String> via = new ArrayList<>();
    for (int site : route.via()) {
      via.add(plan.problem().siteId(site));
    }
    cells.text(plan.problem().siteId(route.hub()));
    cells.text(String.join(" > ", via));
    cells.text(plan.problem().siteId(route.terminal()));
    cells.number(route.length());
    cells.count(route.stops().size() - 1);
    cells.count(traffic.deliveries[route.terminal()]);
    cells.number(traffic.demand[route.terminal()]);
    if (plan.problem().speed().isPresent()) {
      cells.number(DeliveryTimes.minutesFor(plan.problem(), route.effectiveLength()));
    }
  }
}
