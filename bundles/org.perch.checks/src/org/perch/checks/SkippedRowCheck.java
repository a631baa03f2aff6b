package org.perch.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.Phrases;

/** Tells of the rows that were left out as unreadable, the first few of each table by name. */
public final class SkippedRowCheck {
  private static final int EXPLAINED = 10;
  private static final int NUMBERED = 200;

  private SkippedRowCheck() {}

  public static List<Finding> of(Scenario scenario) {
    List<Finding> findings = new ArrayList<>();
    for (Table table : scenario.tables()) {
      findings.addAll(of(table.source(), table.skipped()));
    }
    GivenDistances given = scenario.distances();
    if (given != null && !given.skipped().isEmpty()) {
      Map<Boolean, List<SkippedRow>> links =
          given.skipped().stream()
              .collect(Collectors.partitioningBy(row -> row.table().equals(SkippedRow.LINKS)));
      findings.addAll(of(given.linksSource(), links.getOrDefault(true, List.of())));
      findings.addAll(of(given.coversSource(), links.getOrDefault(false, List.of())));
    }
    return findings;
  }

  /** The warnings for the rows of one table. */
  public static List<Finding> of(String source, List<SkippedRow> rows) {
    List<Finding> findings = new ArrayList<>();
    for (SkippedRow row : rows.subList(0, Math.min(rows.size(), EXPLAINED))) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              new Location(source, row.row(), ""),
              ((row.name() + row.id()).isEmpty() ? "Row " + row.row() : row.label())
                  + " is missing from the "
                  + row.table().replace('-', ' ')
                  + ", since its row was skipped. "
                  + row.reason(),
              "No plan counts it. Mend the row and read the table again, or add it to the table"
                  + " under the same name or id."));
    }
    List<String> others =
        rows.stream().skip(EXPLAINED).map(row -> Integer.toString(row.row())).toList();
    if (!others.isEmpty()) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              Findings.file(source),
              Phrases.count(others.size(), "more row")
                  + (others.size() == 1 ? " was" : " were")
                  + " skipped too: "
                  + Phrases.some(others, NUMBERED, ", ")
                  + ".",
              "No plan counts them. Mend the file, and read it again."));
    }
    return findings;
  }
}
