package org.perch.report.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.model.Problem;
import org.perch.planning.fleet.Fleet;
import org.perch.planning.result.Outcome;
import org.perch.presentation.SiteRole;
import org.perch.presentation.Traffic;
import org.perch.scenario.Place;
import org.perch.text.Phrases;

/** The open stations of a plan, or its open hubs. */
public final class SiteTable extends ResultTable {
  private final Outcome outcome;
  private final Traffic traffic;
  private final int[] sites;
  private final @Nullable Fleet fleet;

  private SiteTable(
      Outcome outcome, Traffic traffic, int[] sites, List<Place> places, String servers) {
    super(
        placeColumns(
            outcome.scenario().space(),
            "cost",
            "status",
            "role",
            "routes",
            "deliveries",
            "demand",
            "deliveries_through",
            "demand_through"),
        outcome.fleet().isPresent() ? List.of(servers, "busy") : List.of(),
        places);
    fleet = outcome.fleet().orElse(null);
    this.outcome = outcome;
    this.traffic = traffic;
    this.sites = sites;
  }

  public static SiteTable stations(Outcome outcome, Traffic traffic) {
    return new SiteTable(
        outcome,
        traffic,
        outcome.plan().stations(),
        outcome.scenario().candidates().places(),
        "pads");
  }

  public static SiteTable hubs(Outcome outcome, Traffic traffic) {
    List<Place> places = new ArrayList<>(outcome.scenario().hubs().places());
    places.addAll(outcome.scenario().hubCandidates().places());
    return new SiteTable(outcome, traffic, outcome.plan().hubs(), places, "drones");
  }

  public Place place(int index) {
    return outcome.scenario().site(sites[index]);
  }

  @Override
  public int size() {
    return sites.length;
  }

  @Override
  public void row(int index, CellSink cells) throws IOException {
    int site = sites[index];
    Problem problem = outcome.plan().problem();
    place(place(index), outcome.scenario().space(), cells);
    cells.number(problem.cost(site));
    cells.text(site < problem.existingHubCount() ? null : Phrases.keyword(place(index).status()));
    cells.text(Phrases.keyword(SiteRole.of(outcome.plan(), site)));
    cells.count(traffic.routes[site]);
    cells.count(traffic.deliveries[site]);
    cells.number(traffic.demand[site]);
    cells.count(traffic.deliveriesThrough[site]);
    cells.number(traffic.demandThrough[site]);
    if (fleet != null) {
      cells.count(fleet.size(site));
      cells.number(fleet.busy(site));
    }
    extras(place(index), cells);
  }
}
