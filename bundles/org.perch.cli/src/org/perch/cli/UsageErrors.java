package org.perch.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.perch.text.Phrases;
import org.perch.text.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells of all that is wrong with the words of a command, with the nearest valid ones. */
final class UsageErrors {
  private UsageErrors() {}

  /** Whether there was anything to tell. */
  static boolean report(ParseResult parsed, Terminal terminal) {
    Set<String> messages = new LinkedHashSet<>();
    CommandSpec last = parsed.commandSpec();
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      last = level.commandSpec();
      messages.addAll(unmatched(level));
      for (Exception error : level.errors()) {
        if (!(error instanceof UnmatchedArgumentException)) {
          messages.add(message(error));
        }
      }
    }
    for (String message : messages) {
      terminal.error(message);
    }
    if (!messages.isEmpty()) {
      terminal.aside("See '" + last.qualifiedName() + " --help'.");
    }
    return !messages.isEmpty();
  }

  /** For a word that is none of a flag's choices, picocli would name Java's constants. */
  private static String message(Exception error) {
    if (error instanceof ParameterException fault
        && fault.getValue() != null
        && fault.getArgSpec() instanceof OptionSpec flag
        && flag.auxiliaryTypes()[0].isEnum()) {
      List<String> choices = new ArrayList<>();
      for (Object choice : flag.auxiliaryTypes()[0].getEnumConstants()) {
        choices.add(Phrases.keyword((Enum<?>) choice));
      }
      return flag.longestName()
          + " cannot be "
          + Spelling.quote(fault.getValue())
          + ". Give "
          + Phrases.all(choices, "or")
          + ".";
    }
    return String.valueOf(error.getMessage()).replaceFirst("\\.?$", ".");
  }

  private static List<String> unmatched(ParseResult level) {
    CommandSpec command = level.commandSpec();
    List<String> messages = new ArrayList<>();
    boolean afterFlag = false;
    for (String word : level.unmatched()) {
      boolean flag = word.matches("--?[A-Za-z].*");
      if (!flag && !command.subcommands().isEmpty()) {
        // The other words belong to the command that was meant.
        return List.of(
            "There is no command '"
                + word
                + "'. "
                + (word.contains(".") || word.contains("/")
                    ? "Did you mean 'perch solve " + word + "'?"
                    : suggestion(word, command.subcommands().keySet())));
      }
      if (flag) {
        String name = word.split("=", -1)[0];
        messages.add(
            "'"
                + command.qualifiedName()
                + "' has no flag "
                + name
                + ". "
                + suggestion(name, command.optionsMap().keySet()));
      } else if (!afterFlag) {
        messages.add(
            "'" + word + "' belongs to no flag. Put quotes around a name that has spaces.");
      }
      afterFlag = flag;
    }
    return messages;
  }

  private static String suggestion(String typed, Set<String> valid) {
    return "Did you mean "
        + Spelling.nearest(typed, valid.stream().filter(name -> name.length() > 2).toList())
        + "?";
  }
}
