package org.perch.scenario.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;

/**
 * Something that a planner can set. It is declared once, in {@link SettingCatalogue}, and its flag,
 * help, file key, form field, checks and line in the report all derive from that. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  /** What sets a setting apart from the usual. */
  public enum Trait {
    /** One of the questions that a scenario can ask. Giving it drops the others. */
    GOAL,
    /** Nothing can be solved while it is at its default. */
    REQUIRED,
    /** Files hold it even at its default, so there the default does not count as given. */
    ALWAYS_STORED,
    /** It counts only where the scenario has terrain. */
    OVER_TERRAIN,
    /** Only Perch sets it, so it has no flag and no field. */
    INTERNAL
  }

  private final Declaration<T> declared;
  private final String key;

  private Setting(Declaration<T> declared) {
    this.declared = declared;
    StringBuilder camel = new StringBuilder(declared.name);
    for (int dash = camel.indexOf("-"); dash >= 0; dash = camel.indexOf("-")) {
      camel.deleteCharAt(dash).setCharAt(dash, Character.toUpperCase(camel.charAt(dash)));
    }
    key = camel.toString();
  }

  /** As in {@code time-limit}. */
  public String name() {
    return declared.name;
  }

  /** Its key in files, as in {@code timeLimit}. */
  public String key() {
    return key;
  }

  /** The flag that messages name, as in {@code --time-limit}. */
  public String flag() {
    return flags().get(0);
  }

  /** Every spelling of its flag. */
  public List<String> flags() {
    return declared.flags.isEmpty() ? List.of("--" + declared.name) : declared.flags;
  }

  /** What stands for the value in the help, as in {@code SECONDS}; empty for a switch. */
  public String placeholder() {
    return declared.placeholder;
  }

  /** Its name in the form and the report. */
  public String label() {
    return declared.label;
  }

  /** A sentence or two, for the help and the tooltip. */
  public String help() {
    return declared.help;
  }

  public SettingGroup group() {
    return declared.group;
  }

  public ValueType<T> type() {
    return declared.type;
  }

  /** The value that counts where none is given; empty where the setting is then absent. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(declared.preset);
  }

  /** What the default means, where that is more than its number, as in "all cores"; or empty. */
  public String defaultName() {
    return declared.defaultName;
  }

  /** For a goal, its entry in the form's list of goals. */
  public String question() {
    return declared.question.isEmpty() ? label() : declared.question;
  }

  public boolean is(Trait trait) {
    return declared.traits.contains(trait);
  }

  /** Whether it is simply absent unless given, so that the word {@code none} can take it back. */
  public boolean isOptional() {
    return declared.preset == null && declared.half == null && !is(Trait.GOAL);
  }

  /** The settings without which it means nothing. */
  public List<Setting<?>> needs() {
    return List.copyOf(declared.needs.keySet());
  }

  /** The earlier settings that it cannot be given with. */
  public List<Setting<?>> excludes() {
    return List.copyOf(declared.excludes.keySet());
  }

  /** Why it needs or excludes another setting, as a sentence. */
  public String reason(Setting<?> other) {
    return declared.needs.getOrDefault(other, declared.excludes.getOrDefault(other, ""));
  }

  /** The setting that it is twice of, where it is only another way to give that one. */
  public Optional<Setting<Double>> half() {
    return Optional.ofNullable(declared.half);
  }

  /** A value in words, with its unit, for the report. */
  public String describe(T value, Space space) {
    if (value.equals(declared.preset) && !declared.defaultName.isEmpty()) {
      return declared.defaultName;
    }
    return phrased(declared.type.show(value, space));
  }

  /** The same, around a value that is written already. */
  public String phrased(String value) {
    return declared.phrase.replace("{}", value);
  }

  @Override
  public String toString() {
    return declared.name;
  }

  /** A setting while it is being declared. */
  static final class Declaration<T> {
    private final SettingGroup group;
    private final String name;
    private final String label;
    private final ValueType<T> type;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Map<Setting<?>, String> needs = new LinkedHashMap<>();
    private final Map<Setting<?>, String> excludes = new LinkedHashMap<>();
    private List<String> flags = List.of();
    private String placeholder = "";
    private String help = "";
    private String defaultName = "";
    private String question = "";
    private String phrase = "{}";
    private @Nullable T preset;
    private @Nullable Setting<Double> half;

    Declaration(SettingGroup group, String name, String label, ValueType<T> type) {
      this.group = group;
      this.name = name;
      this.label = label;
      this.type = type;
    }

    Declaration<T> help(String value, String text) {
      placeholder = value;
      help = text;
      return this;
    }

    Declaration<T> byDefault(T value) {
      preset = value;
      return this;
    }

    Declaration<T> byDefault(T value, String meaning) {
      defaultName = meaning;
      return byDefault(value);
    }

    Declaration<T> question(String text) {
      question = text;
      return this;
    }

    /** Words around the value, which takes the place of the braces. */
    Declaration<T> phrase(String text) {
      phrase = text;
      return this;
    }

    /** Flags other than its name after two dashes. */
    Declaration<T> flags(String... names) {
      flags = List.of(names);
      return this;
    }

    Declaration<T> is(Trait... all) {
      Collections.addAll(traits, all);
      return this;
    }

    Declaration<T> needs(String reason, Setting<?> other) {
      needs.put(other, reason);
      return this;
    }

    Declaration<T> excludes(String reason, Setting<?>... others) {
      for (Setting<?> other : others) {
        excludes.put(other, reason);
      }
      return this;
    }

    Declaration<T> twice(Setting<Double> other) {
      half = other;
      return this;
    }

    Setting<T> addTo(List<Setting<?>> catalogue) {
      Setting<T> setting = new Setting<>(this);
      catalogue.add(setting);
      return setting;
    }
  }
}
