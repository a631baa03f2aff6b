package org.perch.workbench.look;

import java.util.List;
import java.util.regex.Pattern;

/** Puts advice that was written for the command line in terms of the window. */
public final class Advice {
  private static final List<Rule> RULES =
      List.of(
          rule("use --skip-unreachable", "tick \"Leave out what is out of reach\" in Settings"),
          rule("use --skip-invalid-rows", "tick \"Leave out rows that cannot be read\""),
          rule("with --radius, or its whole range with --range", "in the Settings view"),
          rule("perch candidates", "Edit › Lay Hexagonal Grid"),
          rule("perch check", "the Problems view"),
          rule("--links and --covers", "File › Import Distance Tables"),
          rule("with --zone-filter(?: \"[^\"]*\")?", "in the Zones view"),
          rule("with --crs(?: EPSG:N)?", "when you import them"),
          rule("--crs(?= EPSG| none)", "the coordinate system"),
          rule("--crs", "their coordinate system"),
          rule("--column (?:\\w+\\.)?(\\w+)=([^\\s.,]+)", "column $2 for $1"),
          rule("-O (\\w)", "the option $1"));

  private record Rule(Pattern flag, String words) {}

  private Advice() {}

  /** The text with each flag replaced by its place in the window. */
  public static String forWindow(String text) {
    String reworded = text;
    for (Rule rule : RULES) {
      reworded = rule.flag().matcher(reworded).replaceAll(rule.words());
    }
    return reworded;
  }

  private static Rule rule(String flag, String words) {
    return new Rule(Pattern.compile(flag), words);
  }
}
