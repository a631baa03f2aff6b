package org.perch.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.scenario.settings.SettingCatalogue.CLIMB_COST;
import static org.perch.scenario.settings.SettingCatalogue.SEED;
import static org.perch.scenario.settings.SettingCatalogue.THETA;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.perch.checks.Prepared;
import org.perch.planning.Fakes;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;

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

  @Test
  void namesTheSitesThatWereRequiredOrForbidden() throws Exception {
    Scenario fork = Fakes.fork();
    List<Place> sites = new ArrayList<>(fork.candidates().places());
    sites.set(0, sites.get(0).withStatus(Status.REQUIRED));
    sites.set(1, sites.get(1).withStatus(Status.FORBIDDEN));
    Scenario decided = fork.withTable(Role.CANDIDATE, fork.candidates().withPlaces(sites));

    assertThat(ReportSettings.ofPlan(Fakes.bruteForce().solve(decided, Monitor.SILENT)))
        .containsEntry("Required sites", "mid")
        .containsEntry("Forbidden sites", "side");
    assertThat(ReportSettings.ofPlan(Fakes.bruteForce().solve(fork, Monitor.SILENT)))
        .doesNotContainKeys("Required sites", "Forbidden sites");
  }
}
