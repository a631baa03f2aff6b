package org.perch.workbench.facts;

import java.util.List;
import java.util.Optional;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;

/** The settings that tell some plans apart, for a table of them. The goal is worded by itself. */
public final class ComparedSettings {
  private ComparedSettings() {}

  /**
   * Those of the question that one of these scenarios gives, and whose cells are not all the same.
   */
  public static List<Setting<?>> among(List<Scenario> scenarios) {
    return SettingCatalogue.all().stream()
        .filter(
            setting ->
                setting.group() != SettingGroup.SOLVER
                    && !setting.is(Setting.Trait.GOAL)
                    && !setting.equals(SettingCatalogue.RADIUS))
        .filter(
            setting ->
                scenarios.stream()
                    .anyMatch(
                        scenario ->
                            setting.half().isPresent() || scenario.settings().isGiven(setting)))
        .filter(
            setting ->
                scenarios.stream().map(scenario -> text(setting, scenario)).distinct().count() > 1)
        .toList();
  }

  /**
   * Its value with the unit, or empty where it has no say, as the weight in a plan that has prices.
   */
  public static <T> String text(Setting<T> setting, Scenario scenario) {
    return value(setting, scenario)
        .map(value -> setting.type().show(value, scenario.space()))
        .orElse("");
  }

  /** What its column sorts by. */
  public static double number(Setting<?> setting, Scenario scenario) {
    return value(setting, scenario)
        .filter(Number.class::isInstance)
        .map(value -> ((Number) value).doubleValue())
        .orElse(Double.NaN);
  }

  private static <T> Optional<T> value(Setting<T> setting, Scenario scenario) {
    return scenario.settings().find(setting).filter(value -> scenario.settings().applies(setting));
  }
}
