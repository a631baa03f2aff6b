package org.perch.cli;

import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.findings.Wording;
import org.perch.text.Phrases;

/** Names remedies as they are typed. */
final class TerminalWording implements Wording {
  private TerminalWording() {}

  static String of(Sentence sentence) {
    return sentence.text(new TerminalWording());
  }

  @Override
  public String name(Remedy remedy) {
    if (remedy instanceof Remedy.UseSetting use) {
      return typed(use.setting().flag(), use.setting().placeholder().isEmpty() ? "" : use.value());
    }
    if (remedy instanceof Remedy.ReadWith read) {
      return typed("--" + Phrases.keyword(read.option()), read.value());
    }
    return switch ((Remedy.Task) remedy) {
      case LIST_SOLVERS -> "perch solvers";
      case ADD_HUB -> remedy.plain();
      case LAY_GRID -> "perch candidates";
      case CHECK -> "perch check";
    };
  }

  /** A value that a shell would split or act on is in quotes, unless it brings its own. */
  private static String typed(String flag, String value) {
    boolean safe =
        value.contains("\"") || value.chars().noneMatch(c -> " !<>&|;()'*?#".indexOf(c) >= 0);
    return value.isEmpty() ? flag : flag + " " + (safe ? value : '"' + value + '"');
  }
}
