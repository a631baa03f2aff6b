package org.perch.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.scenario.settings.SettingCatalogue.CLIMB_COST;
import static org.perch.scenario.settings.SettingCatalogue.SEED;
import static org.perch.scenario.settings.SettingCatalogue.THETA;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.perch.checks.Prepared;
import org.perch.planning.Fakes;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.scenario.Scenario;

class ReportSettingsTest {
  @Test
  void listsWhatThePlanWasSolvedWithAndNotWhatTheScenarioSays() throws Exception {
    Scenario solved = Fakes.fork().with(THETA, 0.25).with(SEED, 7L);
    Outcome outcome = Fakes.bruteForce().solve(solved, Monitor.SILENT);
    Prepared other = outcome.prepared().relabelled(solved.with(THETA, 0.75).with(SEED, 9L));

    Map<String, String> rows = ReportSettings.ofPlan(new Outcome(other, outcome.solution(), 0));

    assertThat(rows.get(THETA.label())).contains("0.25");
    assertThat(rows).containsEntry(SEED.label(), "7").doesNotContainKey(CLIMB_COST.label());
  }
}
