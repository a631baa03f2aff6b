package org.perch.checks;

import static org.perch.scenario.settings.SettingCatalogue.DRONE_COST;
import static org.perch.scenario.settings.SettingCatalogue.FLIGHT_COST;

import java.util.ArrayList;
import java.util.List;
import org.perch.scenario.Amount;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.settings.Settings;

/** Finds sites without a price where their cost is added to real money. */
final class PriceCheck {
  private PriceCheck() {}

  static List<Finding> of(Scenario scenario) {
    Settings settings = scenario.settings();
    List<Finding> findings = new ArrayList<>();
    if (!settings.isGiven(FLIGHT_COST) && !settings.isGiven(DRONE_COST)) {
      return findings;
    }
    for (Role role : List.of(Role.HUB_CANDIDATE, Role.CANDIDATE)) {
      List<Place> places = scenario.table(role).places();
      if (!places.isEmpty()
          && places.stream().allMatch(place -> place.cost() == Amount.COST.preset())) {
        findings.add(
            Finding.of(
                Severity.WARNING,
                Findings.file(scenario.table(role).source()),
                "Every "
                    + role.singular()
                    + " costs 1, as it does without a price, and that is added to the price of "
                    + (settings.isGiven(FLIGHT_COST) ? "flying." : "the drones."),
                "Give their prices in the column cost."));
      }
    }
    return findings;
  }
}
