package org.perch.workbench.map.render;

import org.perch.scenario.Role;

/** The parts of the map that can be shown or hidden. */
public enum Layer {
  HUBS,
  HUB_CANDIDATES,
  CANDIDATES,
  DELIVERIES,
  /** The colours of the deliveries, in a plan that has a speed. */
  MINUTES,
  LINKS,
  REACH,
  ZONES,
  OUTLINES,
  /** The coasts, lakes and borders. */
  LAND,
  RELIEF,
  PLAN,
  LABELS,
  /** What is selected, and what follows from that. It is never hidden. */
  SELECTION;

  /** The layer of a table's places. */
  public static Layer of(Role role) {
    return switch (role) {
      case HUB -> HUBS;
      case HUB_CANDIDATE -> HUB_CANDIDATES;
      case CANDIDATE -> CANDIDATES;
      case DELIVERY -> DELIVERIES;
    };
  }
}
