package org.perch.presentation.listings;

import org.perch.presentation.ValueKind;

/**
 * Every column of a {@link Listing}, with its label and the kind of its values. A new column is a
 * constant here and a case in its listing, and then shows in every front that has the listing.
 */
public enum ResultField {
  STATION("Station", ValueKind.TEXT),
  ROLE("Role", ValueKind.TEXT),
  DELIVERIES_THROUGH("Deliveries through it", ValueKind.NUMBER),
  DEMAND_THROUGH("Demand through it", ValueKind.NUMBER),
  ROUTES_THROUGH("Routes through it", ValueKind.NUMBER),
  LAST_STOP_FOR("Last stop for", ValueKind.NUMBER),
  FROM_HUB("From its hub", ValueKind.LENGTH),
  COST("Cost", ValueKind.COST),
  DRONES("Drones", ValueKind.NUMBER),
  PADS("Pads", ValueKind.NUMBER),
  /** The share of the working hours for which a site's drones or pads are in use. */
  BUSY("Busy", ValueKind.SHARE),

  TERMINAL("Terminal", ValueKind.TEXT),
  HUB("Hub", ValueKind.TEXT),
  VIA("By way of", ValueKind.TEXT),
  LENGTH("Length", ValueKind.LENGTH),
  DELIVERIES("Deliveries", ValueKind.NUMBER),
  DEMAND("Demand", ValueKind.NUMBER),

  DELIVERY("Delivery", ValueKind.TEXT),
  LAST_STOP("Last stop", ValueKind.TEXT),
  /** The hub where a delivery's flight starts. */
  FLOWN_FROM("From hub", ValueKind.TEXT),
  FLIGHT("Flight", ValueKind.LENGTH),
  /** Of a flight or a route, with its stops. */
  MINUTES("Time", ValueKind.MINUTES),
  /** Of all of a delivery's demand, by air or by ground. */
  DELIVERY_COST("Cost", ValueKind.MONEY),
  CHARGING_STOPS("Charging stops", ValueKind.NUMBER),
  WHY_UNSERVED("Why not served", ValueKind.TEXT),
  WHY_BY_GROUND("Why not flown", ValueKind.TEXT),
  LEAST_RADIUS("Radius needed", ValueKind.RADIUS),
  UNPROTECTED_AT("Unprotected at", ValueKind.TEXT),
  /** All the stops of a flight. */
  WAY("By way of", ValueKind.TEXT),

  FAILED_SITE("If this fails", ValueKind.TEXT),
  KIND("Kind", ValueKind.TEXT),
  CUT_OFF("Cut off", ValueKind.NUMBER),
  DEMAND_LOST("Demand lost", ValueKind.NUMBER),
  SHARE_LOST("Share lost", ValueKind.SHARE),
  REROUTED("Rerouted", ValueKind.NUMBER),
  EXTRA_DISTANCE("Extra distance", ValueKind.LENGTH),
  LATE("Late", ValueKind.NUMBER),

  OUTLINE("Outline", ValueKind.TEXT),
  SERVED("Served", ValueKind.NUMBER),
  DEMAND_SERVED("Demand served", ValueKind.NUMBER),
  MEAN_MINUTES("Mean time", ValueKind.MINUTES),
  LONGEST_MINUTES("Longest time", ValueKind.MINUTES),

  STATIONS("Stations", ValueKind.NUMBER),
  /** C, where flying has a price too. */
  SITE_COST("Cost of sites", ValueKind.COST),
  TOTAL_COST("Total cost", ValueKind.MONEY),
  COSTS_MORE("Costs more", ValueKind.COST),
  SAVES("Saves", ValueKind.LENGTH),
  HUBS_BUILT("New hubs", ValueKind.NUMBER),
  LENGTH_WITH_STOPS("With stops", ValueKind.LENGTH),
  SHARE_SERVED("Share", ValueKind.SHARE),
  SERVES_MORE("Serves more", ValueKind.NUMBER),
  PROOF("Proof", ValueKind.TEXT);

  private final String label;
  private final ValueKind kind;

  ResultField(String label, ValueKind kind) {
    this.label = label;
    this.kind = kind;
  }

  public String label() {
    return label;
  }

  public ValueKind kind() {
    return kind;
  }

  public boolean isText() {
    return kind == ValueKind.TEXT;
  }

  /** Whether it follows from other columns, so that a terminal's 80 letters can do without it. */
  public boolean isImplied() {
    return this == SHARE_LOST || this == COSTS_MORE;
  }
}
