package org.perch.report.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.planning.result.Outcome;
import org.perch.presentation.KeyFigure;
import org.perch.presentation.KeyFigures;
import org.perch.presentation.Notation;
import org.perch.presentation.Proof;
import org.perch.presentation.ScenarioChanges;

/** What an export says of its plan as a whole, since it may be sent on without the report. */
final class ExportSummary {
  private ExportSummary() {}

  /** That the scenario has changed since the plan was made; empty where it has not. */
  static String notice(Outcome outcome) {
    List<String> changes = outcome.solution().changesSince();
    return changes.isEmpty() ? "" : ScenarioChanges.notice(changes);
  }

  /** The key figures and the proof, by their labels. */
  static Map<String, String> of(Outcome outcome, Proof proof) {
    Map<String, String> rows = new LinkedHashMap<>();
    if (!notice(outcome).isEmpty()) {
      rows.put("Outdated", notice(outcome));
    }
    for (KeyFigure figure : KeyFigures.of(outcome, Notation.of(outcome.scenario()))) {
      rows.put(figure.label(), figure.phrase());
    }
    rows.put("Proof", proof.sentence());
    return rows;
  }
}
