package org.perch.workbench.look;

import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.findings.Wording;
import org.perch.sites.Relays;

/** Names remedies by their place in the window, and carries out those that are buttons. */
public final class Advice implements Wording {
  private Advice() {}

  public static String forWindow(Sentence sentence) {
    return sentence.text(new Advice());
  }

  /** What the button of a fix does. It may take a while. */
  public static Scenario apply(Fix fix, Scenario scenario) {
    return fix instanceof Fix.AddRelays relays
        ? Relays.reach(scenario, relays.deliveries())
        : ((Fix.Edit) fix).apply(scenario);
  }

  @Override
  public String name(Remedy remedy) {
    if (remedy instanceof Remedy.UseSetting use) {
      return use.labelled() + " in Settings";
    }
    if (remedy instanceof Remedy.ReadWith read) {
      return switch (read.option()) {
        case LINKS -> "links";
        case COVERS -> "covers (File › Import Distance Tables)";
        case TERRAIN -> "\"Terrain\" in Settings";
        case DENSITY -> "the sheet \"densities\"";
        case ENCODING -> "the list beside the file in File › Import Tables";
        case ZONE_FILTER -> "Edit › Switch Zones Off";
        case SKIP_INVALID_ROWS -> "\"Leave out rows that cannot be read\"";
        case CRS -> read.value().isEmpty() ? "the import's coordinate system" : read.plain();
        case COLUMN ->
            switch (read.value().replaceAll("=.*", "")) {
              case "lat" -> "the list \"Latitude\"";
              case "lon" -> "the list \"Longitude\"";
              case "id" -> "the list \"Id\"";
              default -> read.plain();
            };
        default -> read.plain();
      };
    }
    return switch ((Remedy.Task) remedy) {
      case LIST_SOLVERS -> "Settings";
      case ADD_HUB ->
          "one: right-click a place, on the map or in a table, and choose Make This a Hub";
      case LAY_GRID -> "Edit › Lay Hexagonal Grid";
      case CHECK -> "the Problems view";
    };
  }
}
