package org.perch.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.perch.model.plan.Plan;
import org.perch.planning.fleet.Fleet;
import org.perch.presentation.KeyFigure.Rank;
import org.perch.scenario.Scenario;
import org.perch.text.Phrases;

/** The part of the {@link KeyFigures} that is about the drones and pads to buy. */
final class FleetFigures {
  private final Scenario scenario;
  private final Plan plan;
  private final Fleet fleet;
  private final Notation notation;

  private FleetFigures(Scenario scenario, Plan plan, Fleet fleet, Notation notation) {
    this.scenario = scenario;
    this.plan = plan;
    this.fleet = fleet;
    this.notation = notation;
  }

  /** None without working hours. */
  static List<KeyFigure> of(Scenario scenario, Plan plan, Notation notation) {
    Fleet fleet = Fleet.of(plan, scenario.settings()).orElse(null);
    if (fleet == null) {
      return List.of();
    }
    FleetFigures all = new FleetFigures(scenario, plan, fleet, notation);
    List<KeyFigure> figures = new ArrayList<>(List.of(all.drones()));
    if (plan.stationCount() > 0) {
      figures.add(all.pads());
    }
    if (Double.isFinite(fleet.deliveryCost())) {
      figures.add(all.deliveryCost());
    }
    return figures;
  }

  /** Whether the drones have a cost, which is no part of the total that was minimised. */
  static boolean arePriced(Scenario scenario, Plan plan) {
    Fleet fleet = Fleet.of(plan, scenario.settings()).orElse(null);
    return fleet != null && fleet.droneCost() > 0;
  }

  private KeyFigure drones() {
    if (fleet.drones() == 0) {
      return KeyFigure.of(Rank.HEADLINE, "Drones", ValueKind.NUMBER, 0, "", notation);
    }
    String note = "busy " + share(fleet.dronesBusy()) + " of the time";
    KeyFigure drones =
        KeyFigure.of(
            Rank.HEADLINE, "Drones", ValueKind.NUMBER, fleet.drones(), "(" + note + ")", notation);
    return drones.inTerminal(drones.text() + ", " + note + ": " + largest(plan.hubs(), 0));
  }

  private KeyFigure pads() {
    String several = largest(plan.stations(), 1);
    String note = "busy " + share(fleet.padsBusy()) + " of the time";
    KeyFigure pads =
        KeyFigure.of(
            Rank.DETAIL,
            "Charging pads",
            ValueKind.NUMBER,
            fleet.pads(),
            "(" + note + ")",
            notation);
    return pads.inTerminal(
        pads.text() + ", " + note + ": " + (several.isEmpty() ? "one at each station" : several));
  }

  private KeyFigure deliveryCost() {
    String note =
        "(with "
            + notation.money(fleet.droneCost())
            + " for the drones"
            + (Spending.applies(plan)
                ? ", on top of the total cost)"
                : ", and nothing for flying)");
    return KeyFigure.of(
        Rank.HEADLINE, "Cost of a delivery", ValueKind.MONEY, fleet.deliveryCost(), note, notation);
  }

  /** As in "9 at Olbia, 4 at Nuoro", for the sites with more than so many, the largest first. */
  private String largest(int[] sites, int moreThan) {
    return Phrases.some(
        Arrays.stream(sites)
            .filter(site -> fleet.size(site) > moreThan)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -fleet.size(site)))
            .map(
                site ->
                    notation.number(fleet.size(site)) + " at " + Notation.name(scenario.site(site)))
            .toList());
  }

  private String share(double share) {
    return notation.write(ValueKind.SHARE, share);
  }
}
