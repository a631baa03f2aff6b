package org.perch.report.planfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.geometry.Space;
import org.perch.io.scenario.SavedWork;
import org.perch.io.scenario.ScenarioFile;
import org.perch.io.scenario.StoredResult;
import org.perch.planning.Fakes;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Questions;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.settings.SettingCatalogue;

/** Plans and fronts, saved in a scenario file and restored from it. */
class ResultEntriesTest {
  @TempDir Path folder;
  private final ResultEntries entries = new ResultEntries("", () -> false);

  /** Saves it beside a scenario that has nothing in common with its own. */
  private StoredResult reopened(StoredResult result) throws Exception {
    Path file = folder.resolve("s.perch");
    ScenarioFile.write(
        file, new SavedWork(Scenario.empty("", Space.PLANAR), List.of(result.withName("Plan 1"))));
    return ScenarioFile.readWhole(file).results().get(0);
  }

  private static String planJson(Outcome outcome) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PlanJson.write(outcome, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** The sample must never change: it stands for the files that users have saved. */
  private SavedWork sample(String from, String to) throws Exception {
    try (InputStream in = getClass().getResourceAsStream("results-version-2.perch")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertThat(text).contains(from);
      return ScenarioFile.readWhole(
          Files.writeString(folder.resolve("sample.perch"), text.replace(from, to)));
    }
  }

  @Test
  void thePlanOfEveryQuestionComesBackWithItsProof() throws Exception {
    List<Scenario> questions = new ArrayList<>(Questions.all());
    questions.add(Fakes.fork().with(SettingCatalogue.BUDGET, 1.0));
    questions.add(Fakes.fork().with(SettingCatalogue.RESILIENT, true));
    questions.add(Questions.priced().with(SettingCatalogue.COVERAGE, 0.4));
    for (Scenario scenario : questions) {
      Outcome outcome = Questions.solve(scenario);
      Outcome restored = entries.outcome(reopened(ResultEntries.of(outcome, Map.of())));
      assertThat(planJson(restored)).isEqualTo(planJson(outcome)).contains("\"optimal\"");
    }
  }

  @Test
  void bothFrontsComeBackWithTheirProofs() throws Exception {
    Scenario fork = Fakes.fork();
    for (Front front :
        List.of(
            Fakes.bruteForce().front(fork, FrontKind.LENGTH, Monitor.SILENT),
            Fakes.bruteForce().front(fork, FrontKind.DEMAND, Monitor.SILENT),
            Fakes.bruteForce()
                .front(
                    fork.with(SettingCatalogue.FLIGHT_COST, 0.5),
                    FrontKind.DEMAND,
                    Monitor.SILENT))) {
      Front restored = entries.front(reopened(ResultEntries.of(front)));

      assertThat(restored.complete()).isTrue();
      assertThat(restored.points()).hasSameSizeAs(front.points()).allMatch(FrontPoint::proved);
      for (int index = 0; index < front.points().size(); index++) {
        assertThat(planJson(restored.outcome(index))).isEqualTo(planJson(front.outcome(index)));
      }
    }
  }

  @Test
  void theSampleOfVersionTwoOpensWhole() throws Exception {
    SavedWork work = sample("", "");

    assertThat(work.results())
        .extracting(StoredResult::name)
        .containsExactly("Plan 1", "Front 1", "Both stations");
    assertThat(entries.outcome(work.results().get(0)).plan().cost()).isEqualTo(1);
    Front front = entries.front(work.results().get(1));
    assertThat(front.complete()).isTrue();
    assertThat(front.points()).extracting(FrontPoint::value).containsExactly(1.0, 2.0);
    Outcome old = entries.outcome(work.results().get(2));
    assertThat(old.solution().isOptimal()).isTrue();
    assertThat(old.scenario().candidates().places())
        .extracting(Place::id)
        .containsExactly("a", "b");
    assertThat(work.scenario().candidates().places()).extracting(Place::id).containsExactly("a");
    assertThat(work.scenario().skippedRows())
        .extracting(SkippedRow::name)
        .containsExactly("Nowhere");
  }

  @Test
  void anEditOfTheFileByHandCostsTheProofOrThePlan() throws Exception {
    SavedWork moved = sample("\"x\": 3,", "\"x\": 4,");
    assertThat(entries.outcome(moved.results().get(2)).solution().isOptimal()).isFalse();
    assertThat(entries.front(moved.results().get(1)).points()).noneMatch(FrontPoint::proved);

    SavedWork renamed = sample("{\"id\": \"a\",", "{\"id\": \"z\",");
    assertThatThrownBy(() -> entries.outcome(renamed.results().get(0)))
        .hasMessageContaining("have no id a");
  }
}
