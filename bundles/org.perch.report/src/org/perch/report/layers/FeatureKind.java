package org.perch.report.layers;

import java.util.Locale;

/** What a plan puts on a map. GeoJSON spells each as {@link Phrases#keyword} does. */
public enum FeatureKind {
  HUB("Hubs"),
  STATION("Stations"),
  ROUTE("Routes"),
  DELIVERY("Deliveries"),
  LAST_LEG("Last legs");

  private final String title;

  FeatureKind(String title) {
    this.title = title;
  }

  /** Of its layer, for people. */
  public String title() {
    return title;
  }

  /** Of its layer, for programs, as in {@code last_legs}. */
  public String layerName() {
    return title.toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  public boolean isLine() {
    return this == ROUTE || this == LAST_LEG;
  }
}
