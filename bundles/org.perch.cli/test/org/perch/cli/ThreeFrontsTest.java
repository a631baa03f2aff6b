package org.perch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.geometry.Space;
import org.perch.model.Goal;
import org.perch.planning.Fakes;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.presentation.PlanWording;
import org.perch.presentation.Questions;
import org.perch.presentation.Spending;
import org.perch.report.ResultFolder;
import org.perch.scenario.Amount;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.workbench.facts.Facts;
import org.perch.workbench.facts.PlanFacts;
import org.perch.workbench.state.NamedPlan;

/** The terminal, the window and the report say the same of one plan. */
class ThreeFrontsTest {
  @TempDir Path folder;

  private JsonNode reportOf(Outcome outcome) throws IOException {
    new ResultFolder(folder, List.of()).write(outcome);
    String page = Files.readString(folder.resolve("report.html"));
    String data = page.split("id=\"data\">", -1)[1].split("</script>", -1)[0];
    return new ObjectMapper().readTree(data).get("plans").get(0);
  }

  private static Facts windowOf(Outcome outcome) {
    return PlanFacts.of(
        new NamedPlan("Plan 1", outcome, List.of(), NamedPlan.Origin.ASKED, outcome.unprotected()));
  }

  /** The window puts the headlines first, and the parts of a total in indented rows under it. */
  private static Map<String, String> figuresOf(Facts window) {
    return Stream.concat(window.rows().stream(), window.asides().stream())
        .filter(row -> !row.get(0).startsWith(" "))
        .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1).replace('\n', ' ')));
  }

  @Test
  void showTheSameFiguresAndProofForEveryGoal() throws Exception {
    for (Goal goal :
        List.of(Goal.serveAll(), Goal.budget(1), Goal.coverage(0.3), Goal.resilient())) {
      Outcome outcome =
          Fakes.bruteForce().solve(Fakes.with(Fakes.fork(), s -> s.withGoal(goal)), Monitor.SILENT);
      JsonNode report = reportOf(outcome);
      List<String> terminal = Summaries.plan(outcome);
      Facts window = windowOf(outcome);

      List<List<String>> reported = new ArrayList<>();
      for (JsonNode figure : report.get("figures")) {
        String text = figure.get("text").asText();
        reported.add(
            List.of(
                figure.get("label").asText(), (text + " " + figure.get("note").asText()).strip()));
      }
      assertThat(figuresOf(window).entrySet())
          .map(row -> List.of(row.getKey(), row.getValue()))
          .containsExactlyInAnyOrderElementsOf(reported)
          .hasSizeGreaterThan(8);
      // The terminal has a row for each figure, in the same order, after the input's line.
      for (int index = 0; index < reported.size(); index++) {
        String value = report.get("figures").get(index).get("text").asText();
        assertThat(terminal.get(index + 2).replace("none", "0"))
            .containsPattern("[ (]" + Pattern.quote(value) + "(?![\\d.])");
      }
      String proof = terminal.get(terminal.size() - 1);
      assertThat(window.notes()).containsExactly(proof);
      assertThat(report.get("badge").asText() + ": " + report.get("proof").asText())
          .startsWithIgnoringCase(proof);
    }
  }

  @Test
  void showTheSameFiguresAndProofForEachOfThePlannersQuestions() throws Exception {
    for (Scenario scenario : Questions.all()) {
      Outcome outcome = Questions.solve(scenario);
      JsonNode report = reportOf(outcome);
      List<String> lines = Summaries.plan(outcome);
      String terminal = String.join("\n", lines);
      Facts window = windowOf(outcome);

      Map<String, String> shown = figuresOf(window);
      assertThat(shown.keySet())
          .containsExactlyInAnyOrderElementsOf(report.get("figures").findValuesAsText("label"));
      for (JsonNode figure : report.get("figures")) {
        String text = figure.get("text").asText();
        assertThat(shown.get(figure.get("label").asText())).startsWith(text);
        if (!List.of("Hubs to build", "Prices").contains(figure.get("label").asText())) {
          assertThat(terminal.replace("none", "0")).contains(text);
        }
      }
      assertThat(window.notes()).contains(lines.get(lines.size() - 1));
      assertThat(report.get("badge").asText() + ": " + report.get("proof").asText())
          .startsWithIgnoringCase(lines.get(lines.size() - 1));
      String all = terminal + shown + report;
      assertThat(all).doesNotContain("Infinity", "NaN", "remote");
      if (Spending.applies(outcome.plan())) {
        assertThat(all).doesNotContainIgnoringCase("θ", "theta", "objective");
      }
    }
  }

  private static String summary(Scenario scenario) throws PlanningException {
    return String.join("\n", Summaries.plan(Questions.solve(scenario))).replaceAll("  +", " ");
  }

  @Test
  void leadWithTheMoneyAndTellTheMinutes() throws Exception {
    assertThat(summary(Questions.priced()))
        .startsWith(
            """
            Test: 1 hub, 3 hub candidates, 2 candidates, 4 deliveries, radius 5.

             Total cost 109: hubs 10, stations 1, flying 98
             New hubs 1, at a cost of 10: base
             Stations 1: mid
             Network 8 between hubs and stations
             Flown 90 in all, out and back; the stops are priced as 8 more
             Mean time 5.4 min (90th percentile 14 min)
             Longest time 14 min, from hub to half
             Demand reached 70% within 3 min, 70% in 6, 70% in 9, 70% in 12, 90% in 15
             Longest flight 12, from hub to half, with 1 charging stop
            """)
        .endsWith("Proved optimal: no plan costs less.");
  }

  @Test
  void compareThePlanWithTheRoad() throws Exception {
    assertThat(summary(Questions.againstTheRoad(20)))
        .contains(
            "Total cost 112: hubs 10, stations 0, flying 42, ground 60",
            "Saving 88 (44%) against 200 by road alone",
            "By air 2 of 4 deliveries",
            "Demand by air 7 of 10 (70%)",
            "By ground 2: half, lost");
    assertThat(summary(Questions.againstTheRoad(1)))
        .endsWith("flying does not pay, and no plan costs less.");
  }

  @Test
  void sayNothingOfStationsWhereThereCanBeNone() throws Exception {
    assertThat(summary(Questions.basesOnly()))
        .startsWith("Test: 3 hub candidates, 4 deliveries")
        .doesNotContainIgnoringCase("station", "route");
    Outcome outcome = Questions.solve(Questions.basesOnly());
    assertThat(Summaries.outages(outcome, Outages.of(outcome.plan())))
        .last()
        .isEqualTo(
            "The failure of the hub would cut deliveries off. 'perch solve --resilient-hubs' adds"
                + " backups where it can.");
  }

  @Test
  void nameTheBackupHubsAndWhomNoPlanCanProtect() throws Exception {
    assertThat(summary(Questions.losingAHub()))
        .contains("Backup hubs 1: spare", "Unprotected 2 that no plan can protect: near, half");
  }

  @Test
  void giveServingTheMostNoBudget() throws Exception {
    Outcome outcome = Questions.solve(Questions.servingMost());
    assertThat(summary(Questions.servingMost()) + reportOf(outcome)).doesNotContain("budget");
    assertThat(PlanWording.whyUnserved(outcome.prepared(), outcome.plan(), 1)).contains("14 min");
    assertThat(PlanWording.whyUnserved(outcome.prepared(), outcome.plan(), 2)).contains("new hubs");
  }

  @Test
  void callTheProofOfAPlanWithoutAFingerprintUnconfirmed() throws Exception {
    Outcome solved = Fakes.bruteForce().solve(Fakes.fork(), Monitor.SILENT);
    OptionalDouble none = OptionalDouble.empty();
    Solution.Claim claim = new Solution.Claim(true, solved.solution().bound(), none);
    Outcome outcome =
        new Outcome(
            solved.prepared(),
            new Solution(
                solved.plan(),
                none,
                none,
                solved.solution().solver(),
                0,
                OptionalDouble.empty(),
                Solution.Ending.FINISHED,
                List.of(),
                Optional.of(claim),
                List.of()),
            0);

    assertThat(Summaries.plan(outcome))
        .last()
        .asString()
        .startsWith("Proof unconfirmed: the plan's file says that the plan is optimal");
    assertThat(windowOf(outcome).notes())
        .singleElement()
        .asString()
        .startsWith("Proof unconfirmed");
    JsonNode report = reportOf(outcome);
    assertThat(report.get("badge").asText()).isEqualTo("Proof unconfirmed");
    assertThat(report.get("good").asBoolean()).isFalse();
  }

  @Test
  void keepTheUnitOfGivenDistances() throws Exception {
    Scenario scenario =
        Fakes.scenario(
                Space.GEOGRAPHIC,
                800,
                List.of(Fakes.at("h", 9, 40)),
                List.of(Fakes.at("c", 9, 41)),
                List.of(Fakes.at("d", 9, 42)))
            .withDistances(
                new GivenDistances(
                    "links.csv", List.of(new GivenDistances.Listed("h", "c", 1234.4, 2)),
                    "covers.csv", List.of(new GivenDistances.Listed("c", "d", 2, 2))));
    Outcome outcome = Fakes.bruteForce().solve(scenario, Monitor.SILENT);

    assertThat(String.join("\n", Summaries.plan(outcome)))
        .contains("radius 800 km.", "length of 1234 km", "1236 km, from h to d");
    assertThat(windowOf(outcome).asides())
        .contains(List.of("Route length", "1,234 km over 1 route"));
    assertThat(reportOf(outcome).get("figures").findValuesAsText("text"))
        .contains("1,234 km", "1,236 km");
  }

  @Test
  void theTerminalsSummaryReadsAsItDid() throws Exception {
    Outcome outcome =
        Fakes.bruteForce()
            .solve(Fakes.with(Fakes.fork(), s -> s.withGoal(Goal.coverage(0.9))), Monitor.SILENT);

    assertThat(Summaries.plan(outcome).subList(0, 11))
        .containsExactly(
            "Test: 1 hub, 3 candidates, 4 deliveries, radius 5.",
            "",
            "  Stations        2: side, end",
            "  Cost            2",
            "  Network         20 between hubs and stations",
            "  Routes          2, with a length of 30 in all",
            "  Longest flight  24, from hub to far, with 2 charging stops",
            "  Mean flight     13.67 from hub to delivery",
            "  Served          3 of 4 deliveries",
            "  Demand served   9 of 10 (90%, where 90% was asked)",
            "  Left out        1: lost");
  }

  @Test
  void theReportSaysForHowManyTheGivenLimitDoesNotHold() throws Exception {
    Scenario timed = Questions.timed().with(SettingCatalogue.MAX_TIME, 10.0);
    List<Place> places = new ArrayList<>(timed.deliveries().places());
    places.set(1, places.get(1).withAmount(Amount.MAX_TIME, 20));
    reportOf(
        Questions.solve(timed.withTable(Role.DELIVERY, timed.deliveries().withPlaces(places))));
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("10 min, but 1 delivery has a limit of its own");
  }
}
