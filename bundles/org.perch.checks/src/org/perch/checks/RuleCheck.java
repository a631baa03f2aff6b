package org.perch.checks;

import java.util.ArrayList;
import java.util.List;
import org.perch.geometry.Space;
import org.perch.scenario.Amount;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.text.Figures;

/** Finds rules that do not fit the tables, and times that are probably in the wrong unit. */
final class RuleCheck {
  /** In hours. A charge that seems to last longer, or less long, points at the speed's unit. */
  private static final double LONGEST_CHARGE = 24;

  private static final double SHORTEST_CHARGE = 10.0 / 3600;

  private final Scenario scenario;
  private final Settings settings;
  private final List<Finding> findings = new ArrayList<>();

  private RuleCheck(Scenario scenario) {
    this.scenario = scenario;
    settings = scenario.settings();
  }

  static List<Finding> of(Scenario scenario) {
    RuleCheck check = new RuleCheck(scenario);
    check.newHubs();
    if (check.settings.isGiven(SettingCatalogue.SPEED) && check.settings.faults().isEmpty()) {
      check.speed();
      check.stop();
    }
    return check.findings;
  }

  private void newHubs() {
    boolean any = !scenario.hubCandidates().places().isEmpty();
    if (any && settings.isGiven(SettingCatalogue.MAX_DETOUR)) {
      refuse(
          SettingCatalogue.MAX_DETOUR,
          "A limit on detours does not go with hub candidates: it would measure each flight against"
              + " one from a hub that may never be built.",
          Sentence.of(
              "Leave out ",
              Remedy.set(SettingCatalogue.MAX_DETOUR),
              ", and limit the flights with ",
              Remedy.set(SettingCatalogue.SPEED),
              " and ",
              Remedy.set(SettingCatalogue.MAX_TIME),
              "."));
    }
    if (any
        && scenario.candidates().places().isEmpty()
        && settings.isGiven(SettingCatalogue.THETA)
        && settings.theta() > 0) {
      findings.add(
          Finding.of(
              settings.theta() == 1 ? Severity.WARNING : Severity.NOTE,
              Location.NONE,
              Sentence.of(
                  "Without candidates for stations, no plan has a route for ",
                  Remedy.set(SettingCatalogue.THETA),
                  " to weigh" + (settings.theta() == 1 ? ", so at 1 all plans score 0." : ".")),
              Sentence.of(
                  "To weigh hubs against flying, give ",
                  Remedy.set(SettingCatalogue.FLIGHT_COST),
                  " instead.")));
    }
    if (!any && settings.isGiven(SettingCatalogue.MAX_NEW_HUBS)) {
      refuse(
          SettingCatalogue.MAX_NEW_HUBS,
          "There is a cap on new hubs, but no hub candidates to choose them from.",
          Sentence.of(
              "Give them with ",
              ReadingOption.HUB_CANDIDATES.with("FILE"),
              ", or leave out ",
              Remedy.set(SettingCatalogue.MAX_NEW_HUBS),
              "."));
    }
  }

  private void refuse(Setting<?> setting, String message, Sentence remedy) {
    findings.add(
        Finding.of(Severity.ERROR, Location.NONE, message, remedy)
            .withFixes(List.of(new Fix.Unset(setting))));
  }

  /** With given distances, the radius is often just a number that is large enough. */
  private void speed() {
    double speed = settings.get(SettingCatalogue.SPEED);
    double hours = 2 * settings.radius() / speed;
    if (scenario.distances() == null && (hours > LONGEST_CHARGE || hours < SHORTEST_CHARGE)) {
      warn(
          "At a speed of "
              + SettingCatalogue.SPEED.describe(speed, scenario.space())
              + ", a drone flies its whole range of "
              + Findings.length(2 * settings.radius(), scenario)
              + " in "
              + (hours > 1
                  ? Figures.grouped(hours) + " hours."
                  : Figures.rounded(3600 * hours) + " seconds."),
          scenario.space() == Space.GEOGRAPHIC
              ? "Check both units: a bare speed is in km/h, and a bare "
                  + settings.rangeWord()
                  + " in kilometres."
              : "Give the speed in the unit of x and y, for each hour.");
    }
  }

  private void stop() {
    double stop = settings.get(SettingCatalogue.STOP_TIME);
    if (stop == 0 || scenario.candidates().places().isEmpty()) {
      return;
    }
    double longest =
        scenario.deliveries().places().stream()
            .mapToDouble(
                place -> scenario.valueFor(place, Amount.MAX_TIME).orElse(Double.POSITIVE_INFINITY))
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    if (stop >= longest) {
      warn(
          "A stop takes "
              + Findings.minutes(stop)
              + ", and no flight may take more than "
              + Findings.minutes(longest)
              + ", so stations are of no use.",
          "A bare time is in minutes. For seconds write "
              + Figures.exact(stop)
              + "s, and for hours "
              + Figures.exact(longest)
              + "h.");
    }
  }

  private void warn(String message, String remedy) {
    findings.add(Finding.of(Severity.WARNING, Location.NONE, message, remedy));
  }
}
