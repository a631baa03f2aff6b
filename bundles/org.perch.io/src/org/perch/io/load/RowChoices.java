package org.perch.io.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.perch.io.InputException;
import org.perch.io.cells.Condition;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowFilter;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/** A request's choices of rows. A row must meet all those of its table. */
final class RowChoices {
  private final Map<String, List<Choice>> unused = new LinkedHashMap<>();
  private final List<Finding> findings;

  private record Choice(String typed, Condition condition) {}

  RowChoices(List<String> typed, List<Finding> findings) {
    this.findings = findings;
    for (String text : typed) {
      int dot = text.indexOf('.');
      String table = text.substring(0, Math.max(0, dot)).strip().toLowerCase(Locale.ROOT);
      Condition condition = Condition.parse(text.substring(dot + 1));
      if (condition != null && TableChoices.TABLES.contains(table)) {
        unused.computeIfAbsent(table, key -> new ArrayList<>()).add(new Choice(text, condition));
      } else {
        refuse(
            text,
            " is not understood.",
            (condition == null ? "" : Spelling.suggestion(table, TableChoices.TABLES))
                + "Write TABLE.COLUMN=A,B, as in hubs.type=Hospital. The tables are "
                + String.join(", ", TableChoices.TABLES)
                + ".");
      }
    }
  }

  /** Takes a table's choices, so that they count as used even if its file cannot be read. */
  List<Condition> take(String table) {
    List<Choice> choices = unused.remove(table);
    return choices == null ? List.of() : choices.stream().map(Choice::condition).toList();
  }

  RowFilter filter(RawTable raw, String table, List<Condition> conditions) throws InputException {
    if (conditions.isEmpty()) {
      return RowFilter.ALL;
    }
    RowFilter filter = RowFilter.ALL;
    for (Condition condition : conditions) {
      int column = TableChoices.find(raw, condition.key());
      if (column < 0) {
        throw TableChoices.noColumn(raw, condition.key());
      }
      filter = filter.and(raw, column, condition);
    }
    long kept = raw.rows().stream().filter(filter::keeps).count();
    findings.add(
        Finding.of(
            kept == 0 ? Severity.WARNING : Severity.NOTE,
            new Location(raw.source(), 0, ""),
            "The "
                + table.replace('-', ' ')
                + " are "
                + Figures.grouped((double) kept)
                + " of its "
                + Phrases.count(raw.rows().size(), "row")
                + ".",
            kept == 0
                ? Sentence.of("No row meets ", ReadingOption.WHERE.any(), ".")
                : Sentence.NONE));
    return filter;
  }

  /** Refuses the choices for tables that were not read. */
  void finish() {
    unused.forEach(
        (table, choices) ->
            refuse(
                choices.get(0).typed(),
                " fits no table that was read from a file.",
                "Give the file of the " + table.replace('-', ' ') + ", or leave it out."));
  }

  private void refuse(String typed, String fault, String remedy) {
    findings.add(
        Finding.of(
            Severity.ERROR,
            Location.NONE,
            Sentence.of(ReadingOption.WHERE.with(Spelling.quote(typed)), fault),
            Sentence.of(remedy)));
  }
}
