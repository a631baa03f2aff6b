package org.perch.presentation.listings;

import static org.perch.presentation.listings.ResultField.BUSY;
import static org.perch.presentation.listings.ResultField.COST;
import static org.perch.presentation.listings.ResultField.DELIVERIES_THROUGH;
import static org.perch.presentation.listings.ResultField.DEMAND_THROUGH;
import static org.perch.presentation.listings.ResultField.DRONES;
import static org.perch.presentation.listings.ResultField.FROM_HUB;
import static org.perch.presentation.listings.ResultField.LAST_STOP_FOR;
import static org.perch.presentation.listings.ResultField.PADS;
import static org.perch.presentation.listings.ResultField.ROLE;
import static org.perch.presentation.listings.ResultField.ROUTES_THROUGH;
import static org.perch.presentation.listings.ResultField.STATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.model.plan.Plan;
import org.perch.planning.fleet.Fleet;
import org.perch.presentation.Notation;
import org.perch.presentation.SiteRole;
import org.perch.presentation.Traffic;
import org.perch.scenario.Scenario;

/** The open hubs and stations of a plan, by site number. Other sites have facts too. */
public final class SiteListing implements Listing {
  private final Scenario scenario;
  private final Plan plan;
  private final Traffic traffic;
  private final @Nullable Fleet fleet;
  private final List<ResultField> fields;

  public SiteListing(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    traffic = new Traffic(plan);
    fleet = Fleet.of(plan, scenario.settings()).orElse(null);
    fields =
        new ArrayList<>(
            Listings.fields(
                plan,
                STATION,
                ROLE,
                DELIVERIES_THROUGH,
                DEMAND_THROUGH,
                ROUTES_THROUGH,
                LAST_STOP_FOR,
                FROM_HUB,
                COST));
    if (fleet != null) {
      fields.addAll(2, Listings.fields(plan, DRONES, PADS, BUSY));
    }
  }

  @Override
  public List<ResultField> fields() {
    return fields;
  }

  @Override
  public int[] rows() {
    int[] hubs = plan.hubs();
    int[] rows = Arrays.copyOf(hubs, hubs.length + plan.stationCount());
    System.arraycopy(plan.stations(), 0, rows, hubs.length, plan.stationCount());
    return rows;
  }

  @Override
  public double number(ResultField field, int site) {
    boolean hub = plan.isOpenHub(site);
    if (field != COST && !hub && !plan.isOpen(site)) {
      return Double.NaN;
    }
    return switch (field) {
      case DELIVERIES_THROUGH -> traffic.deliveriesThrough[site];
      case DEMAND_THROUGH -> traffic.demandThrough[site];
      case ROUTES_THROUGH -> traffic.routes[site];
      case LAST_STOP_FOR -> traffic.deliveries[site];
      case FROM_HUB -> hub || !plan.isOnRoute(site) ? Double.NaN : traffic.fromHub[site];
      case COST ->
          site < plan.problem().existingHubCount() ? Double.NaN : plan.problem().cost(site);
      case DRONES -> fleet != null && hub ? fleet.size(site) : Double.NaN;
      case PADS -> fleet != null && !hub ? fleet.size(site) : Double.NaN;
      case BUSY -> fleet == null ? Double.NaN : fleet.busy(site);
      default -> throw Listings.unknown(field);
    };
  }

  @Override
  public String words(ResultField field, int site) {
    return switch (field) {
      case STATION -> Notation.name(scenario.site(site));
      case ROLE ->
          SiteRole.of(plan, site).label()
              + (isRequired(site) ? ", required" : "")
              + (scenario.site(site).isGenerated() ? ", generated site" : "");
      default -> throw Listings.unknown(field);
    };
  }

  private boolean isRequired(int site) {
    return site >= plan.problem().existingHubCount() && plan.problem().isRequired(site);
  }
}
