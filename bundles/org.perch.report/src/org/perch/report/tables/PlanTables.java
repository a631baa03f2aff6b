package org.perch.report.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.coverage.Drone;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Traffic;
import org.perch.scenario.Scenario;

/** The tables of a plan, each of which is a CSV file and a sheet of the workbook. */
public final class PlanTables {
  public static final String HUBS = "hubs";

  /** Every name that a table can have. */
  public static final List<String> NAMES =
      List.of(HUBS, "stations", "routes", "legs", "deliveries", "outlines");

  /** Beyond so many deliveries, what only repeats another file's figures takes too much room. */
  private static final int CROWD = 100_000;

  private PlanTables() {}

  /** Whether there are so many deliveries that the files spare what they can. */
  public static boolean isCrowded(Scenario scenario) {
    return scenario.deliveries().places().size() > CROWD;
  }

  /** By their names, in the order in which they are listed. */
  public static Map<String, ResultTable> of(Outcome outcome) {
    return of(outcome, false);
  }

  /** The same; where {@code lean}, without the last legs. */
  public static Map<String, ResultTable> of(Outcome outcome, boolean lean) {
    // Of a drone that has only a range, a last leg has nothing to tell but its distance.
    boolean repeats = isCrowded(outcome.scenario()) && !Drone.isDetailed(outcome.scenario());
    Traffic traffic = new Traffic(outcome.plan());
    Map<String, ResultTable> tables = new LinkedHashMap<>();
    tables.put(HUBS, SiteTable.hubs(outcome, traffic));
    tables.put("stations", SiteTable.stations(outcome, traffic));
    tables.put("routes", new RouteTable(outcome.plan(), traffic));
    tables.put("legs", new LegTable(outcome, traffic, !lean && !repeats));
    tables.put("deliveries", new DeliveryTable(outcome));
    if (!outcome.scenario().outlines().isEmpty()) {
      tables.put("outlines", new OutlineTable(outcome));
    }
    return tables;
  }
}
