package org.perch.report.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Traffic;

/** The tables of a plan, each of which is a CSV file and a sheet of the workbook. */
public final class PlanTables {
  public static final String HUBS = "hubs";

  /** Every name that a table can have. */
  public static final List<String> NAMES =
      List.of(HUBS, "stations", "routes", "legs", "deliveries", "outlines");

  private PlanTables() {}

  /** By their names, in the order in which they are listed. */
  public static Map<String, ResultTable> of(Outcome outcome) {
    Traffic traffic = new Traffic(outcome.plan());
    Map<String, ResultTable> tables = new LinkedHashMap<>();
    tables.put(HUBS, SiteTable.hubs(outcome, traffic));
    tables.put("stations", SiteTable.stations(outcome, traffic));
    tables.put("routes", new RouteTable(outcome.plan(), traffic));
    tables.put("legs", new LegTable(outcome, traffic));
    tables.put("deliveries", new DeliveryTable(outcome));
    if (!outcome.scenario().outlines().isEmpty()) {
      tables.put("outlines", new OutlineTable(outcome));
    }
    return tables;
  }
}
