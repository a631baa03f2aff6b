package org.perch.io.load;

import static org.perch.scenario.settings.SettingCatalogue.CEILING;
import static org.perch.scenario.settings.SettingCatalogue.EMPTY_RANGE;
import static org.perch.scenario.settings.SettingCatalogue.GAP;
import static org.perch.scenario.settings.SettingCatalogue.HEIGHT;
import static org.perch.scenario.settings.SettingCatalogue.RADIUS;
import static org.perch.scenario.settings.SettingCatalogue.RANGE;
import static org.perch.scenario.settings.SettingCatalogue.SPEED;
import static org.perch.scenario.settings.SettingCatalogue.WAIT_CHANCE;
import static org.perch.scenario.settings.SettingCatalogue.WIND;

import java.util.ArrayList;
import java.util.List;
import org.perch.geometry.Space;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Setting;

/** Warns of numbers that were typed without a unit, and likely mean another than they are given. */
final class BareNumbers {
  /** A gap or a chance of waiting above this is more likely a percentage without its sign. */
  private static final double LARGEST_LIKELY_SHARE = 0.2;

  private static final String UNIT = "[\\p{L}/%]*$";

  private final TypedSettings typed;
  private final Space space;
  private final List<Finding> warnings = new ArrayList<>();

  private BareNumbers(TypedSettings typed, Space space) {
    this.typed = typed;
    this.space = space;
  }

  static List<Finding> doubts(TypedSettings typed, Space space) {
    BareNumbers numbers = new BareNumbers(typed, space);
    numbers.pair(SPEED, WIND);
    numbers.pair(RANGE, EMPTY_RANGE);
    numbers.pair(RADIUS, EMPTY_RANGE);
    numbers.pair(HEIGHT, CEILING);
    numbers.smallShare(GAP);
    numbers.smallShare(WAIT_CHANCE);
    return numbers.warnings;
  }

  /** Who types a speed in m/s thinks of the wind in m/s too. */
  private void pair(Setting<Double> one, Setting<Double> other) {
    beside(one, other);
    beside(other, one);
  }

  private void beside(Setting<Double> bare, Setting<Double> other) {
    double value = value(other, text(other));
    double number = value(other, digits(other));
    if (unit(bare).isEmpty() && value(bare, text(bare)) > 0 && value > 0 && value != number) {
      warn(bare, unit(other));
    }
  }

  private void smallShare(Setting<Double> share) {
    if (unit(share).isEmpty() && value(share, text(share)) > LARGEST_LIKELY_SHARE) {
      warn(share, "%");
    }
  }

  private void warn(Setting<Double> setting, String likelyUnit) {
    String text = text(setting);
    warnings.add(
        Finding.of(
            Severity.WARNING,
            Location.NONE,
            Sentence.of(
                Remedy.set(setting),
                " "
                    + text
                    + " is read as "
                    + setting.type().show(value(setting, text), space)
                    + "."),
            Sentence.of("If " + text + likelyUnit + " is meant, write that.")));
  }

  private String text(Setting<Double> setting) {
    String text = typed.text(setting);
    return text == null ? "" : text.strip();
  }

  private String digits(Setting<Double> setting) {
    return text(setting).replaceFirst(UNIT, "");
  }

  private String unit(Setting<Double> setting) {
    return text(setting).substring(digits(setting).length());
  }

  /** NaN for a text that is absent or wrong, which has an error of its own. */
  private double value(Setting<Double> setting, String text) {
    try {
      return setting.type().parse(text, space);
    } catch (BadValueException e) {
      return Double.NaN;
    }
  }
}
