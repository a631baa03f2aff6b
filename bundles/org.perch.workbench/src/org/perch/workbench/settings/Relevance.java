package org.perch.workbench.settings;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;

/** Which fields of the form have a say in a scenario, and why the others do not. */
final class Relevance {
  private static final String RULED_OUT = "Ruled out";

  private Relevance() {}

  /**
   * Why a field has no say.
   *
   * @param brief the word or two that fit into the field
   * @param reason the same as a sentence
   */
  record Idle(String brief, String reason) {}

  /** Empty where a field has a say. A value that was given can always be removed. */
  static Optional<Idle> idle(Setting<?> setting, Scenario scenario) {
    Settings settings = scenario.settings();
    boolean choosesHubs = !scenario.hubCandidates().places().isEmpty();
    if (settings.isGiven(setting)) {
      return Optional.empty();
    } else if (setting.group() == SettingGroup.ZONES && scenario.airspace().zones().isEmpty()) {
      return Optional.of(new Idle("No zones", "There are no no-fly zones."));
    } else if (setting.is(Setting.Trait.OVER_TERRAIN) && scenario.terrain() == null) {
      return Optional.of(new Idle("No terrain", "It counts only over a terrain."));
    } else if (setting.equals(SettingCatalogue.MAX_NEW_HUBS) && !choosesHubs) {
      return Optional.of(new Idle("No choice", "There are no hub candidates to choose from."));
    } else if (setting.equals(SettingCatalogue.MAX_DETOUR) && choosesHubs) {
      return Optional.of(new Idle(RULED_OUT, "It does not go with hub candidates."));
    } else if (setting.equals(SettingCatalogue.SKIP_UNREACHABLE)
        && settings.isGiven(SettingCatalogue.GROUND_COST)) {
      return Optional.of(new Idle(RULED_OUT, "What is out of reach goes by ground."));
    }
    return obstacle(setting, settings)
        .map(
            other ->
                new Idle(
                    setting.needs().contains(other)
                        ? "No " + other.name().replace('-', ' ')
                        : RULED_OUT,
                    reason(setting, other)));
  }

  /** A setting that this one needs and lacks, or else a given one that rules it out. */
  private static Optional<Setting<?>> obstacle(Setting<?> setting, Settings settings) {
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

  /** Why, from whichever of the two declares it. */
  private static String reason(Setting<?> setting, Setting<?> obstacle) {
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
}
