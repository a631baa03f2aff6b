package org.perch.checks;

import static org.perch.scenario.settings.SettingCatalogue.EMPTY_RANGE;
import static org.perch.scenario.settings.SettingCatalogue.RANGE;
import static org.perch.scenario.settings.SettingCatalogue.SPEED;
import static org.perch.scenario.settings.SettingCatalogue.WIND;

import java.util.ArrayList;
import java.util.List;
import org.perch.model.Problem;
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
import org.perch.text.LengthUnit;

/** Finds settings of the drone that are each within their limits, but make no drone together. */
final class DroneCheck {
  /** An empty range of so many ranges is more likely one in metres. */
  private static final int MOST_RANGES = 20;

  private final Scenario scenario;
  private final Settings settings;
  private final List<Finding> findings = new ArrayList<>();

  private DroneCheck(Scenario scenario) {
    this.scenario = scenario;
    settings = scenario.settings();
  }

  static List<Finding> of(Scenario scenario) {
    DroneCheck check = new DroneCheck(scenario);
    check.emptyRange();
    check.wind();
    for (Setting<?> setting : SettingCatalogue.all()) {
      if (setting.is(Setting.Trait.OVER_TERRAIN)
          && check.settings.isGiven(setting)
          && scenario.terrain() == null) {
        check.add(
            Severity.ERROR,
            setting,
            Sentence.of(Remedy.set(setting), " counts only over terrain, and there is none."),
            Sentence.of(
                "Give the heights with ",
                ReadingOption.TERRAIN.with("FILE"),
                ", or leave out ",
                Remedy.set(setting),
                "."));
      }
    }
    return check.findings;
  }

  private void emptyRange() {
    double range = settings.get(RANGE);
    double empty = settings.find(EMPTY_RANGE).orElse(range);
    boolean shorter = empty * (1 + Problem.SLACK) < range;
    if (shorter || empty > MOST_RANGES * range) {
      add(
          shorter ? Severity.ERROR : Severity.WARNING,
          EMPTY_RANGE,
          Sentence.of(
              "The range when empty is "
                  + length(empty)
                  + ", and the range with a parcel is "
                  + length(range)
                  + (settings.isByRange() ? "." : ", twice the radius.")),
          shorter
              ? Sentence.of(
                  "Give at least that much with ", Remedy.set(EMPTY_RANGE), ", or leave it out.")
              : Sentence.of("Check the unit of ", Remedy.set(EMPTY_RANGE), "."));
    }
  }

  private void wind() {
    if (settings.isGiven(WIND) && settings.get(WIND) >= settings.get(SPEED)) {
      add(
          Severity.ERROR,
          WIND,
          Sentence.of(
              "At a speed of "
                  + speed(SPEED)
                  + ", a drone makes no way against a wind of "
                  + speed(WIND)
                  + "."),
          Sentence.of("Give ", Remedy.set(WIND), " below ", Remedy.set(SPEED), "."));
    }
  }

  private String speed(Setting<Double> setting) {
    return setting.type().show(settings.get(setting), scenario.space());
  }

  private String length(double value) {
    return LengthUnit.of(scenario.space()).exact(value);
  }

  private void add(Severity severity, Setting<?> setting, Sentence message, Sentence remedy) {
    findings.add(
        Finding.of(severity, Location.NONE, message, remedy)
            .withFixes(List.of(new Fix.Unset(setting))));
  }
}
