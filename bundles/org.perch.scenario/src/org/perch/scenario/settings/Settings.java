package org.perch.scenario.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.perch.model.Goal;
import org.perch.scenario.settings.Setting.Trait;

/**
 * The question that a scenario asks: the values that were given for settings. Immutable. Two are
 * equal where the same values count, whether given or by default.
 */
public final class Settings {
  public static final Settings DEFAULT = new Settings(Map.of(), false);

  private final Map<Setting<?>, Object> given;

  private final boolean byRange;

  private Settings(Map<Setting<?>, Object> given, boolean byRange) {
    this.byRange = byRange;
    this.given = given;
  }

  /** The value that counts: the given one, or else the default, or else none. */
  @SuppressWarnings("unchecked") // with() keeps each value under a setting of its type.
  public <T> Optional<T> find(Setting<T> setting) {
    Optional<Setting<Double>> half = setting.half();

    Object value = half.isPresent() ? Double.valueOf(2 * get(half.get())) : given.get(setting);
    if (setting.equals(SettingCatalogue.SERVE_ALL) && setting.equals(goalSetting())) {
      value = true;
    }
    return value == null ? setting.defaultValue() : Optional.of((T) value);
  }

  /** The value of a setting that has a default, or is known to be given. */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow();
  }

  /** Whether a value was given, even if it is the default. A switch is given while it is on. */
  public boolean isGiven(Setting<?> setting) {
    return given.containsKey(setting);
  }

  /** Gives a value. A goal drops the other goals, and another solver drops the options. */
  public <T> Settings with(Setting<T> setting, T value) {
    Optional<Setting<Double>> half = setting.half();
    if (half.isPresent()) {
      return new Settings(with(half.get(), (Double) value / 2).given, true);
    }
    if (value.equals(false) || value.equals(Map.of())) {
      return without(setting);
    }
    Map<Setting<?>, Object> changed = new HashMap<>(given);
    if (setting.is(Trait.GOAL)) {
      changed.remove(goalSetting());
    } else if (setting.equals(SettingCatalogue.SOLVER) && !value.equals(get(setting))) {
      changed.remove(SettingCatalogue.OPTIONS);
    }
    if (!setting.equals(SettingCatalogue.SERVE_ALL)) {
      changed.put(setting, value);
    }
    return new Settings(changed, byRange && !setting.equals(SettingCatalogue.RADIUS));
  }

  /** For a form or a file, which always hold some value: there the default is not a choice. */
  public <T> Settings withUnlessDefault(Setting<T> setting, T value) {
    return value.equals(setting.defaultValue().orElse(null))
        ? without(setting)
        : with(setting, value);
  }

  /** Takes a value back, so that the default counts. */
  public Settings without(Setting<?> setting) {
    Map<Setting<?>, Object> changed = new HashMap<>(given);
    changed.remove(setting);
    return new Settings(changed, byRange);
  }

  /** Without those that count only over terrain. */
  public Settings overLevelGround() {
    Map<Setting<?>, Object> changed = new HashMap<>(given);
    changed.keySet().removeIf(setting -> setting.is(Setting.Trait.OVER_TERRAIN));
    return new Settings(changed, byRange);
  }

  /**
   * Makes room for a setting: takes back those that it cannot be given with, and then those that
   * needed them. So a flight cost replaces a weight, and a weight replaces both prices.
   */
  public Settings withoutRivalsOf(Setting<?> setting) {
    Settings settings = this;
    for (Setting<?> other : given.keySet()) {
      if (other.excludes().contains(setting) || setting.excludes().contains(other)) {
        settings = settings.withoutAllThatNeeds(other);
      }
    }
    return settings;
  }

  /** Takes a value back, together with those that mean nothing without it. */
  public Settings withoutAllThatNeeds(Setting<?> setting) {
    Settings settings = without(setting);
    for (Setting<?> other : given.keySet()) {
      if (other.needs().contains(setting)) {
        settings = settings.withoutAllThatNeeds(other);
      }
    }
    return settings;
  }

  /** With all the settings of one group as they are in others. */
  public Settings withGroup(SettingGroup group, Settings others) {
    Map<Setting<?>, Object> changed = new HashMap<>();
    for (Setting<?> setting : SettingCatalogue.all()) {
      Object value = (setting.group() == group ? others : this).given.get(setting);
      if (value != null) {
        changed.put(setting, value);
      }
    }
    return new Settings(changed, byRange);
  }

  /** The settings of one group whose values are not the same in others. */
  public List<Setting<?>> differences(SettingGroup group, Settings others) {
    List<Setting<?>> different = new ArrayList<>();
    for (Setting<?> setting : SettingCatalogue.all()) {
      if (setting.group() == group && !find(setting).equals(others.find(setting))) {
        different.add(setting);
      }
    }
    return different;
  }

  /** Whether a setting has a say: all that it needs is given, and nothing that rules it out. */
  public boolean applies(Setting<?> setting) {
    for (Setting<?> other : given.keySet()) {
      if (other.excludes().contains(setting) || setting.excludes().contains(other)) {
        return false;
      }
    }
    return given.keySet().containsAll(setting.needs());
  }

  /** All that breaks a setting's declaration. */
  public List<SettingFault> faults() {
    List<SettingFault> faults = new ArrayList<>();
    for (Setting<?> setting : SettingCatalogue.all()) {
      faults.addAll(faults(setting));
    }
    return faults;
  }

  <T> List<SettingFault> faults(Setting<T> setting) {
    List<SettingFault> faults = new ArrayList<>();
    if (setting.is(Trait.REQUIRED) && find(setting).equals(setting.defaultValue())) {
      Setting<?> asked =
          byRange && setting.equals(SettingCatalogue.RADIUS) ? SettingCatalogue.RANGE : setting;
      String message = "The " + noun(asked) + " is missing or 0.";
      faults.add(new SettingFault(SettingFault.Kind.MISSING, asked, null, message));
    }
    if (!isGiven(setting)) {
      return faults;
    }
    if (!setting.type().accepts(get(setting))) {
      String message = "The " + noun(setting) + " is " + setting.type().text(get(setting)) + ".";
      faults.add(new SettingFault(SettingFault.Kind.OUT_OF_LIMITS, setting, null, message));
    }
    for (Setting<?> other : setting.needs()) {
      if (!isGiven(other)) {
        String message =
            '"'
                + setting.label()
                + "\" counts only with \""
                + other.label()
                + "\". "
                + setting.reason(other);
        faults.add(new SettingFault(SettingFault.Kind.NEEDS, setting, other, message));
      }
    }
    for (Setting<?> other : setting.excludes()) {
      if (isGiven(other)) {
        String message =
            '"'
                + setting.label()
                + "\" does not go with \""
                + other.label()
                + "\". "
                + setting.reason(other);
        faults.add(new SettingFault(SettingFault.Kind.EXCLUDES, setting, other, message));
      }
    }
    return faults;
  }

  private static String noun(Setting<?> setting) {
    return setting.name().replace('-', ' ');
  }

  /** The one goal that holds. */
  public Setting<?> goalSetting() {
    for (Setting<?> setting : given.keySet()) {
      if (setting.is(Trait.GOAL)) {
        return setting;
      }
    }
    return SettingCatalogue.SERVE_ALL;
  }

  /** The goal in the model's terms. */
  public Goal goal() {
    if (isGiven(SettingCatalogue.BUDGET)) {
      return Goal.budget(get(SettingCatalogue.BUDGET));
    }
    if (isGiven(SettingCatalogue.SERVE_MOST)) {
      return Goal.serveMost();
    }
    if (isGiven(SettingCatalogue.COVERAGE)) {
      return Goal.coverage(get(SettingCatalogue.COVERAGE));
    }
    if (isGiven(SettingCatalogue.COST_CAP)) {
      return Goal.costCap(get(SettingCatalogue.COST_CAP));
    }
    return isGiven(SettingCatalogue.RESILIENT) ? Goal.resilient() : Goal.serveAll();
  }

  public Settings withGoal(Goal goal) {
    return switch (goal.kind()) {
      case SERVE_ALL -> with(SettingCatalogue.SERVE_ALL, true);
      case BUDGET ->
          Double.isInfinite(goal.limit())
              ? with(SettingCatalogue.SERVE_MOST, true)
              : with(SettingCatalogue.BUDGET, goal.limit());
      case COVERAGE -> with(SettingCatalogue.COVERAGE, goal.limit());
      case RESILIENT -> with(SettingCatalogue.RESILIENT, true);
      case COST_CAP -> with(SettingCatalogue.COST_CAP, goal.limit());
    };
  }

  public double radius() {
    return get(SettingCatalogue.RADIUS);
  }

  /** Another radius, which leaves {@link #isByRange} as it is. */
  public Settings withRadius(double value) {
    return byRange ? with(SettingCatalogue.RANGE, 2 * value) : with(SettingCatalogue.RADIUS, value);
  }

  /**
   * Whether the range was given and not the radius, so that messages speak of it. No file holds
   * this.
   */
  public boolean isByRange() {
    return byRange;
  }

  /** The same settings, of which messages name the range. */
  public Settings byRange() {
    return new Settings(given, true);
  }

  /** "range" or "radius", whichever was given. */
  public String rangeWord() {
    return (byRange ? SettingCatalogue.RANGE : SettingCatalogue.RADIUS).name();
  }

  public double theta() {
    return get(SettingCatalogue.THETA);
  }

  public Settings withTheta(double value) {
    return with(SettingCatalogue.THETA, value);
  }

  public boolean skipUnreachable() {
    return get(SettingCatalogue.SKIP_UNREACHABLE);
  }

  public Settings withSkipUnreachable(boolean value) {
    return with(SettingCatalogue.SKIP_UNREACHABLE, value);
  }

  public ZoneRule obstacles() {
    return get(SettingCatalogue.OBSTACLES);
  }

  public double clearance() {
    return get(SettingCatalogue.CLEARANCE);
  }

  public SolverSettings solver() {
    return new SolverSettings(
        get(SettingCatalogue.SOLVER),
        get(SettingCatalogue.OPTIONS),
        get(SettingCatalogue.TIME_LIMIT),
        get(SettingCatalogue.THREADS).intValue(),
        get(SettingCatalogue.SEED),
        get(SettingCatalogue.GAP));
  }

  public Settings withSolver(SolverSettings value) {
    // A gap that nobody gave stays out of the files, which an older Perch can then still open.
    Settings gapped =
        value.gap() == get(SettingCatalogue.GAP) ? this : with(SettingCatalogue.GAP, value.gap());
    return gapped
        .with(SettingCatalogue.SOLVER, value.id())
        .with(SettingCatalogue.OPTIONS, value.options())
        .with(SettingCatalogue.TIME_LIMIT, value.timeLimit())
        .with(SettingCatalogue.THREADS, (long) value.threads())
        .with(SettingCatalogue.SEED, value.seed());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values().equals(settings.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return StoredSettings.of(this).toString();
  }

  private List<Optional<?>> values() {
    List<Optional<?>> values = new ArrayList<>();
    for (Setting<?> setting : SettingCatalogue.all()) {
      values.add(find(setting));
    }
    return values;
  }
}
