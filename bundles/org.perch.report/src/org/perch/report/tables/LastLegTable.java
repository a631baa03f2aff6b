package org.perch.report.tables;

import java.io.IOException;
import java.util.List;
import org.perch.model.plan.Plan;

/** The leg from its last stop to each served delivery, in the order of the input. */
public final class LastLegTable extends ResultTable {
  private final Plan plan;
  private final StopIds stops;
  private final int[] deliveries;

  public LastLegTable(Plan plan) {
    super(List.of("site", "delivery", "length"), List.of());
    this.plan = plan;
    stops = new StopIds(plan);
    deliveries = new int[plan.servedCount()];
    int row = 0;
    for (int delivery = 0; row < deliveries.length; delivery++) {
      if (plan.isServed(delivery)) {
        deliveries[row++] = delivery;
      }
    }
  }

  public int delivery(int index) {
    return deliveries[index];
  }

  @Override
  public int size() {
    return deliveries.length;
  }

  @Override
  public void row(int index, CellSink cells) throws IOException {
    int delivery = deliveries[index];
    int site = plan.servedFrom(delivery);
    cells.text(stops.of(site));
    cells.text(plan.problem().deliveryId(delivery));
    cells.number(plan.problem().coveredBy().between(delivery, site));
  }
}
