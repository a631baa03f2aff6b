package org.perch.report.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.perch.checks.Prepared;
import org.perch.coverage.Leg;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Traffic;

/** Every leg that a plan flies, once: the links from the hubs outwards, and then the last legs. */
final class LegTable extends ResultTable {
  private final Prepared prepared;
  private final Problem problem;
  private final Traffic traffic;
  private final List<Row> rows = new ArrayList<>();

  /** It leads to a station, or as a last leg to a delivery. A hub's own legs have the number 1. */
  private record Row(int hub, int number, int from, int to, boolean last) {}

  LegTable(Outcome outcome, Traffic traffic, boolean lastLegs) {
    super(
        List.of(
            "hub",
            "leg",
            "kind",
            "from",
            "to",
            "distance",
            "deliveries",
            "demand",
            "climb",
            "climb_back",
            "share",
            "share_out",
            "share_back"),
        outcome.prepared().ground() == null
            ? List.of()
            : List.of("ground_from", "ground_to", "cruise_height"),
        List.of());
    this.traffic = traffic;
    prepared = outcome.prepared();
    Plan plan = outcome.plan();
    problem = plan.problem();
    // The routes form a tree, so only one link leads to each station.
    BitSet listed = new BitSet();
    for (PlannedRoute route : plan.routes()) {
      List<Integer> stops = route.stops();
      for (int i = 1; i < stops.size(); i++) {
        if (!listed.get(stops.get(i))) {
          listed.set(stops.get(i));
          rows.add(new Row(route.hub(), i, stops.get(i - 1), stops.get(i), false));
        }
      }
    }
    int links = rows.size();
    for (int delivery = 0; lastLegs && delivery < problem.deliveryCount(); delivery++) {
      if (plan.isServed(delivery)) {
        int number = plan.stops(delivery).size();
        rows.add(new Row(plan.hub(delivery), number, plan.servedFrom(delivery), delivery, true));
      }
    }
    // Legs from one site share the search for ways around zones.
    rows.subList(links, rows.size()).sort(Comparator.comparingInt(Row::from));
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public void row(int index, CellSink cells) throws IOException {
    Row row = rows.get(index);
    int to = row.to();
    Leg leg = row.last() ? prepared.cover(row.from(), to) : prepared.link(row.from(), to);
    cells.text(problem.siteId(row.hub()));
    cells.number(row.number());
    cells.text(row.last() ? "last-leg" : "link");
    cells.text(problem.siteId(row.from()));
    cells.text(row.last() ? problem.deliveryId(to) : problem.siteId(to));
    cells.number(leg.distance());
    cells.number(row.last() ? 1 : traffic.deliveriesThrough[to]);
    cells.number(row.last() ? problem.demand(to) : traffic.demandThrough[to]);
    cells.number(leg.climbOut());
    cells.number(leg.climbBack());
    cells.number(leg.share());
    cells.number(leg.shareOut());
    cells.number(leg.shareBack());
    if (leg.hasTerrain()) {
      cells.number(leg.startHeight());
      cells.number(leg.endHeight());
      cells.number(leg.cruiseHeight());
    }
  }
}
