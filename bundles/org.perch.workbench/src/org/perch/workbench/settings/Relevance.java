package org.perch.workbench.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.ValueType;

/** Which fields of the form have a say in a scenario, and why the others do not. */
final class Relevance {
  private Relevance() {}

  /**
   * Whether a field is in sight. A value that was given always is, so that it can be removed. One
   * that has no say stays, disabled, only where the reason stands in another part of the form.
   */
  static boolean isShown(Setting<?> setting, Scenario scenario, Aim aim) {
    Settings settings = scenario.settings();
    if (!counts(setting.group(), scenario)) {
      return false;
    }
    if (setting.equals(SettingCatalogue.THETA)) {
      return aim == Aim.BALANCE || (aim == Aim.TOTAL && settings.isGiven(setting));
    }
    if (setting.equals(SettingCatalogue.SKIP_UNREACHABLE)) {
      return !settings.goal().isPartial() && !settings.isGiven(SettingCatalogue.GROUND_COST);
    }
    if (settings.isGiven(setting)
        || setting.is(Setting.Trait.GOAL)
        || setting.equals(SettingCatalogue.FLIGHT_COST)) {
      return settings.isGiven(setting);
    }
    if (setting.is(Setting.Trait.OVER_TERRAIN)) {
      return scenario.terrain() != null;
    }
    boolean choosesHubs = !scenario.hubCandidates().places().isEmpty();
    if (setting.equals(choosesHubs ? SettingCatalogue.MAX_DETOUR : SettingCatalogue.MAX_NEW_HUBS)) {
      return false;
    }
    return obstacle(setting, settings)
        .map(
            other ->
                !(setting.type() instanceof ValueType.Switch) && !areNeighbours(setting, other))
        .orElse(true);
  }

  static boolean counts(SettingGroup group, Scenario scenario) {
    return group != SettingGroup.ZONES || !scenario.airspace().zones().isEmpty();
  }

  /** A setting that this one needs and lacks, or else a given one that rules it out. */
  static Optional<Setting<?>> obstacle(Setting<?> setting, Settings settings) {
    return Stream.concat(
            setting.needs().stream().filter(other -> !settings.isGiven(other)),
            SettingCatalogue.all().stream()
                .filter(
                    other ->
                        settings.isGiven(other)
                            && (setting.excludes().contains(other)
                                || other.excludes().contains(setting))))
        .findFirst();
  }

  /** The obstacle in the few words that fit into a field. */
  static String brief(Setting<?> setting, Setting<?> obstacle) {
    return setting.needs().contains(obstacle)
        ? "Needs a " + obstacle.label().toLowerCase(Locale.ROOT)
        : "Ruled out";
  }

  /** The same as a sentence, from whichever of the two declares it. */
  static String reason(Setting<?> setting, Setting<?> obstacle) {
    return setting.reason(obstacle).isEmpty() ? obstacle.reason(setting) : setting.reason(obstacle);
  }

  /** A sentence on each value that an edit took back to make room, which the user might miss. */
  static String takenBack(Settings before, Settings after) {
    return SettingCatalogue.all().stream()
        .filter(
            setting ->
                before.isGiven(setting)
                    && !after.isGiven(setting)
                    && !setting.equals(SettingCatalogue.THETA))
        .flatMap(
            setting ->
                obstacle(setting, after)
                    .filter(other -> !other.equals(SettingCatalogue.THETA))
                    .map(
                        other ->
                            '"'
                                + setting.label()
                                + "\" no longer counts. "
                                + reason(setting, other))
                    .stream())
        .collect(Collectors.joining(" "));
  }

  private static boolean areNeighbours(Setting<?> one, Setting<?> other) {
    return one.group() == other.group()
        && Aim.SETTINGS.contains(one) == Aim.SETTINGS.contains(other);
  }
}
