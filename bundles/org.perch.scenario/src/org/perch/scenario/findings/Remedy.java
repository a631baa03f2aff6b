package org.perch.scenario.findings;

import org.perch.scenario.settings.Setting;

/**
 * A means by which the planner can put something right. A {@link Sentence} refers to it, and each
 * front has its own {@link Wording} for it: a flag in the terminal, a field or menu in the window.
 */
public sealed interface Remedy {
  /** Its name where there are neither flags nor menus, as in a report. */
  String plain();

  /** A setting, with its value left to the planner. */
  static Remedy set(Setting<?> setting) {
    return new UseSetting(setting, "");
  }

  /** A setting with the value that would help. */
  static <T> Remedy set(Setting<T> setting, T value) {
    return new UseSetting(setting, setting.type().text(value));
  }

  /**
   * Giving a setting.
   *
   * @param value as it would be typed, or empty
   */
  record UseSetting(Setting<?> setting, String value) implements Remedy {
    @Override
    public String plain() {
      return "the setting " + labelled();
    }

    /** Its label in quotes, and the value where there is one. */
    public String labelled() {
      return '"' + setting.label() + '"' + (value.isEmpty() ? "" : " at " + value);
    }
  }

  /**
   * Reading the input in another way.
   *
   * @param value as it would be typed, or empty
   */
  record ReadWith(ReadingOption option, String value) implements Remedy {
    @Override
    public String plain() {
      return option.phrase(value);
    }
  }

  /** Something else that Perch can do. */
  enum Task implements Remedy {
    ADD_HUB("at least one hub or hub candidate"),
    LAY_GRID("the grid generator"),
    LIST_SOLVERS("the list of solvers"),
    CHECK("a check of the scenario");

    private final String plain;

    Task(String plain) {
      this.plain = plain;
    }

    @Override
    public String plain() {
      return plain;
    }
  }
}
