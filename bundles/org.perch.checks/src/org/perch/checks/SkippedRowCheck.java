package org.perch.checks;

import java.util.ArrayList;
import java.util.List;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;

/**
 * Names the rows that a scenario was made without. It is no part of {@link Preparation}, since the
 * reader of a table has just said the same.
 */
public final class SkippedRowCheck {
  private SkippedRowCheck() {}

  /** A warning for each. */
  public static List<Finding> of(List<SkippedRow> rows) {
    List<Finding> findings = new ArrayList<>();
    for (SkippedRow row : rows) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              new Location("", row.row(), ""),
              (row.name().isEmpty() && row.id().isEmpty() ? "Row " + row.row() : row.label())
                  + " is missing from the "
                  + row.table().replace('-', ' ')
                  + ", since its row could not be read. "
                  + row.reason(),
              "No plan counts it. Mend the row and import the table again, or add it to the table"
                  + " under the same name or id."));
    }
    return findings;
  }
}
