package org.perch.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A solver's option, declared once as a constant, listed in {@link SolverInfo}, and read with
 * {@link SolveContext#option}. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** The kinds of value. A later release may add more. */
  public enum Type {
    INTEGER,
    DECIMAL,
    FLAG,
    CHOICE
  }

  private static final List<String> YES = List.of("true", "yes", "on");
  private static final List<String> NO = List.of("false", "no", "off");

  private final String name;
  private final String help;
  private final Type type;
  private final String defaultText;
  private final String expected;
  private final List<String> choices;
  private final Function<String, Optional<T>> parser;

  private Option(
      String name,
      String help,
      Type type,
      String defaultText,
      String expected,
      List<String> choices,
      Function<String, Optional<T>> parser) {
    if (!name.matches("[A-Za-z][A-Za-z0-9._-]*") || parser.apply(defaultText).isEmpty()) {
      throw new IllegalArgumentException(
          "The option '" + name + "' needs a plain name, and a default that is " + expected);
    }
    this.name = name;
    this.help = help;
    this.type = type;
    this.defaultText = defaultText;
    this.expected = expected;
    this.choices = List.copyOf(choices);
    this.parser = parser;
  }

  /** A whole number within bounds. */
  public static Option<Integer> integer(String name, String help, int preset, int min, int max) {
    String expected = "a whole number " + range(min, max == Integer.MAX_VALUE ? 1 / 0.0 : max);
    Function<String, Optional<Integer>> parser =
        text -> number(text, min, max).filter(n -> n == Math.rint(n)).map(Double::intValue);
    return new Option<>(name, help, Type.INTEGER, text(preset), expected, List.of(), parser);
  }

  /** A number within bounds. Where {@code max} is infinite, {@code none} stands for infinity. */
  public static Option<Double> decimal(
      String name, String help, double preset, double min, double max) {
    String expected = "a number " + range(min, max) + (Double.isInfinite(max) ? ", or none" : "");
    return new Option<>(
        name,
        help,
        Type.DECIMAL,
        text(preset),
        expected,
        List.of(),
        text -> number(text, min, max));
  }

  /** A switch. */
  public static Option<Boolean> flag(String name, String help, boolean preset) {
    Function<String, Optional<Boolean>> parser =
        text -> match(YES, text).map(word -> true).or(() -> match(NO, text).map(word -> false));
    return new Option<>(
        name, help, Type.FLAG, String.valueOf(preset), "true or false", List.of(), parser);
  }

  /** One of some words, of which the first is the default. */
  public static Option<String> choice(String name, String help, String preset, String... others) {
    List<String> words = Stream.concat(Stream.of(preset), Stream.of(others)).toList();
    String expected = "one of " + String.join(", ", words);
    return new Option<>(
        name, help, Type.CHOICE, preset, expected, words, text -> match(words, text));
  }

  /** What comes before the equals sign in {@code -O name=value}. */
  public String name() {
    return name;
  }

  /** One sentence for the user. */
  public String help() {
    return help;
  }

  /** The kind of value. */
  public Type type() {
    return type;
  }

  /** The value that counts where the user gives none. */
  public T defaultValue() {
    return parse(defaultText);
  }

  /** The default as a user would type it. */
  public String defaultText() {
    return defaultText;
  }

  /** The values that it takes, in words, as in "a whole number from 1 to 9". */
  public String expected() {
    return expected;
  }

  /** The words of a choice; empty for other types. */
  public List<String> choices() {
    return choices;
  }

  /**
   * Reads a value as typed.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public T parse(String text) {
    return parser
        .apply(text.strip())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The option " + name + " must be " + expected + ", not '" + text + "'."));
  }

  private static Optional<String> match(List<String> words, String text) {
    return words.stream().filter(text::equalsIgnoreCase).findFirst();
  }

  private static Optional<Double> number(String text, double min, double max) {
    double value = text.equalsIgnoreCase("none") ? Double.POSITIVE_INFINITY : Double.NaN;
    if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      value = Double.parseDouble(text);
    }
    return value >= min && value <= max ? Optional.of(value) : Optional.empty();
  }

  private static String range(double min, double max) {
    return Double.isInfinite(max)
        ? "of " + text(min) + " or more"
        : "from " + text(min) + " to " + text(max);
  }

  private static String text(double value) {
    if (value == Double.POSITIVE_INFINITY) {
      return "none";
    }
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
