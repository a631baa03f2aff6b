package org.perch.io.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.io.InputException;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/**
 * Settings as they were typed after their flags. They can be read only once the tables have told
 * what a bare length means.
 */
public final class TypedSettings {
  private static final String NONE = "none";

  private final Map<Setting<?>, List<String>> texts = new HashMap<>();

  /**
   * The settings with every usable value, and what is wrong with the others. A note among the
   * faults tells of a saved setting that a flag displaced, and a warning of a doubtful unit.
   *
   * @param lacksRequired whether a value was refused that no solve can do without
   */
  public record Applied(Settings settings, List<Finding> faults, boolean lacksRequired) {}

  /** Adds a text, unless it is null. A switch is typed as {@code true}. */
  public TypedSettings add(Setting<?> setting, @Nullable String text) {
    if (text != null) {
      texts.putIfAbsent(setting, new ArrayList<>());
      texts.get(setting).add(text);
    }
    return this;
  }

  /** The last text of a setting, or null where it has none. */
  @Nullable String text(Setting<?> setting) {
    List<String> typed = texts.get(setting);
    return typed == null ? null : typed.get(typed.size() - 1);
  }

  /** Whether a value was typed for a setting, and can be read. */
  boolean isUsable(Setting<?> setting, Space space) {
    String text = text(setting);
    if (text == null) {
      return false;
    }
    try {
      setting.type().parse(text, space);
      return true;
    } catch (BadValueException e) {
      return false;
    }
  }

  /** Lays them over a scenario's own. One that is wrong overrides nothing. */
  public Applied applyTo(Settings saved, Space space) {
    List<Finding> faults = new ArrayList<>();
    Settings settings = makeRoom(saved, faults);
    Sentence goals = Sentence.NONE;
    boolean lacksRequired = false;
    for (Setting<?> setting : SettingCatalogue.all()) {
      int earlier = faults.size();
      Setting<?> target = setting.half().isPresent() ? setting.half().get() : setting;
      if (!target.equals(setting) && texts.containsKey(setting) && texts.containsKey(target)) {
        faults.add(
            error(
                Sentence.of(
                    "Both ", Remedy.set(target), " and ", Remedy.set(setting), " are given."),
                Sentence.of(
                    "Give one: the " + setting.name() + " is twice the " + target.name() + ".")));
      }
      for (String text :
          isTakenBack(setting) ? List.<String>of() : texts.getOrDefault(setting, List.of())) {
        try {
          settings = with(settings, setting, text, space);
        } catch (BadValueException e) {
          Finding fault = InputException.of(Sentence.of(Remedy.set(setting)), e).finding();
          faults.add(
              setting.equals(SettingCatalogue.OPTIONS)
                  ? error(
                      fault.message(),
                      fault.remedy().then("For the names, see ", Remedy.Task.LIST_SOLVERS, "."))
                  : fault);
        }
      }
      if (faults.size() > earlier) {
        lacksRequired |= target.is(Setting.Trait.REQUIRED);
      } else if (setting.is(Setting.Trait.GOAL) && texts.containsKey(setting)) {
        goals = Sentence.of(goals, goals.isEmpty() ? "" : " and ", Remedy.set(setting));
      }
    }
    if (goals.remedies().size() > 1) {
      faults.add(error(goals.then("ask different questions."), Sentence.of("Give one of them.")));
      settings = settings.withGoal(saved.goal());
    }
    faults.addAll(BareNumbers.doubts(this, space));
    return new Applied(settings, faults, lacksRequired);
  }

  /** A scenario's settings without those that a flag takes back or cannot be given with. */
  private Settings makeRoom(Settings saved, List<Finding> notes) {
    Settings settings = saved;
    for (Setting<?> typed : SettingCatalogue.all()) {
      if (!texts.containsKey(typed)) {
        continue;
      }
      Settings before = settings;
      settings =
          isTakenBack(typed)
              ? settings.withoutAllThatNeeds(typed)
              : settings.withoutRivalsOf(typed);
      if (typed.equals(SettingCatalogue.SERVE_ALL)) {
        settings = settings.without(SettingCatalogue.RESILIENT_HUBS);
      }
      for (Setting<?> other : SettingCatalogue.all()) {
        if (before.isGiven(other) && !settings.isGiven(other) && !texts.containsKey(other)) {
          notes.add(
              setAside(
                  other,
                  isTakenBack(typed) ? new Remedy.UseSetting(typed, NONE) : Remedy.set(typed)));
        }
      }
    }
    return settings;
  }

  private boolean isTakenBack(Setting<?> setting) {
    String text = text(setting);
    return text != null && setting.isOptional() && text.strip().equalsIgnoreCase(NONE);
  }

  /** The note that a flag has displaced one of a scenario's settings. */
  static Finding setAside(Setting<?> saved, Remedy flag) {
    return Finding.of(
        Severity.NOTE,
        Location.NONE,
        Sentence.of("With ", flag, ", the scenario's \"" + saved.label() + "\" does not count."),
        Sentence.NONE);
  }

  private static <T> Settings with(Settings settings, Setting<T> setting, String text, Space space)
      throws BadValueException {
    T value = setting.type().parse(text, space);
    T earlier = settings.find(setting).orElse(null);
    return settings.with(setting, earlier == null ? value : setting.type().merge(earlier, value));
  }

  private static Finding error(Sentence message, Sentence remedy) {
    return Finding.of(Severity.ERROR, Location.NONE, message, remedy);
  }
}
