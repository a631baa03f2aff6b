package org.perch.workbench.settings;

import java.util.List;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/**
 * What a plan minimises, in a planner's words. No file holds it: it is read from the weight and the
 * prices.
 */
enum Aim {
  NETWORK(
      "The cost of the network", "The cheapest sites that meet the goal, however long the routes."),
  TOTAL("The total cost, with flying", "Prices are for the demand's period."),
  BALANCE("A balance of cost and length", "");

  /** The settings that stand under it in the form. */
  static final List<Setting<?>> SETTINGS =
      List.of(SettingCatalogue.THETA, SettingCatalogue.FLIGHT_COST, SettingCatalogue.GROUND_COST);

  private final String label;
  private final String note;

  Aim(String label, String note) {
    this.label = label;
    this.note = note;
  }

  static Aim of(Settings settings) {
    if (settings.isGiven(SettingCatalogue.FLIGHT_COST)) {
      return TOTAL;
    }
    return settings.theta() == 0 ? NETWORK : BALANCE;
  }

  String label() {
    return label;
  }

  /** What to know of it, or empty. */
  String note() {
    return note;
  }

  /**
   * The settings with this aim. Flying is free until the planner types its price, which no guess
   * should stand in for.
   */
  Settings applyTo(Settings settings) {
    if (this == of(settings)) {
      return settings;
    }
    Settings unpriced = settings.withoutRivalsOf(SettingCatalogue.THETA);
    return switch (this) {
      case NETWORK -> unpriced.withTheta(0);
      case BALANCE -> unpriced.without(SettingCatalogue.THETA);
      case TOTAL ->
          settings
              .withoutRivalsOf(SettingCatalogue.FLIGHT_COST)
              .with(SettingCatalogue.FLIGHT_COST, 0.0);
    };
  }
}
