package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class SolvingTest extends AtTheWindow {
  private static final int F5 = (1 << 24) + 14;

  private static void openSolvedExample() {
    analyst.click("Open the example");
    analyst.sees("[Sardinia]");
    analyst.act("key", "Map", F5, 0);
    analyst.sees("|Plan 1|", "Proved optimal");
  }

  @Test
  void followsEditsAndComparesPlans() throws Exception {
    openSolvedExample();
    analyst.menu("Plan", "Solve After Each Edit");
    analyst.act("slide", 70, 90, 100);
    analyst.rows(
        "Plans",
        rows ->
            rows.size() == 2
                && rows.get(0).contains("|optimal|")
                && rows.get(1).contains("|outdated|"));
    analyst.select("Plans", 1);
    analyst.sees("Outdated: weight of length changed");
    analyst.menu("Plan", "Solve After Each Edit");
    analyst.select("Plans", 0, 1);
    analyst.sees("Plan 2 against Plan 1", "Only Plan 2 builds stations at");
    analyst.menu("Edit", "Undo: Change weight of length");
    analyst.rows(
        "Plans", rows -> rows.get(0).contains("outdated") && rows.get(1).contains("|optimal|"));
    analyst.select("Hubs", 0);
    analyst.sees("|Deliveries through it|");
    analyst.select("Deliveries", 3);
    analyst.sees("|Flight|");
    finish();
  }

  @Test
  void answersTheNextQuestions() throws Exception {
    analyst.click("Generate an instance");
    analyst.type("Candidates", 30);
    analyst.click("Generate");
    analyst.menu("Plan", "Find Trade-offs");
    analyst.sees("Each is proved, and there is no other.");
    int points = analyst.rows("Trade-offs", rows -> rows.size() > 1).size();
    analyst.select("Trade-offs", 1);
    analyst.sees("|Trade-offs 1, point 2|", "The next cheaper plan. Costs");
    export("Plan and Report", "point");
    assertThat(folder.resolve("point/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("No plan is cheaper without being longer");
    export("Trade-offs", "front");
    assertThat(Files.readAllLines(folder.resolve("front/front.csv"))).hasSize(points + 1);

    analyst.menu("Plan", "Test Outages");
    analyst.select("Outages", 0);
    analyst.sees("If it fails: ");
    assertThat(analyst.act("rows", "Affected deliveries")).contains("cut off");
    export("Outages", "outages");
    assertThat(folder.resolve("outages/outage.csv")).isNotEmptyFile();

    analyst.act("choose", "Serve the most on a budget");
    analyst.type("Budget", 2);
    analyst.menu("Plan", "Solve");
    analyst.sees("|Demand served|", "and 2 are allowed", "|Left out: ");
    int served = Integer.parseInt(analyst.sees().replaceAll("(?s).*\\|Served\\|(\\d+) of.*", "$1"));
    analyst.menu("Plan", "Select Who Is Left Out");
    analyst.sees("30 deliveries, " + (30 - served) + " selected");
    analyst.act("choose", "Serve a share of the demand");
    analyst.type("Coverage (%)", "50%");
    analyst.menu("Plan", "Solve");
    analyst.rows("Plans", rows -> rows.get(0).contains("share 50%"));
    analyst.act("choose", "Survive any station's outage");
    analyst.menu("Plan", "Solve");
    analyst.rows("Plans", rows -> rows.get(0).contains("resilient"));
    finish();
  }

  @Test
  void stopKeepsTheBestPlan() throws Exception {
    analyst.click("Generate an instance");
    analyst.type("Candidates", 2000);
    analyst.type("Radius", 4);
    analyst.click("Generate");
    analyst.click("Leave out what is out of reach");
    analyst.type("Time limit (s)", 3600);
    analyst.menu("Plan", "Solve");
    analyst.sees("|Best plan so far|");
    analyst.menu("Plan", "Stop");
    analyst.sees("|Plan 1|", "Stopped before a proof");
    analyst.rows("Plans", rows -> rows.get(0).contains("|not proved|"));
    finish();
  }

  @Test
  void givesTheExamplePluginAFormFromItsOptions() throws Exception {
    analyst.click("Open the example");
    analyst.click("For experts");
    analyst.act("choose", "nearest-first");
    analyst.sees("|Options of nearest-first|rounds|20|");
    analyst.type("rounds", 0);
    analyst.sees("must be a whole number from 1 to 1000000");
    analyst.type("rounds", 3);
    analyst.menu("Plan", "Solve");
    analyst.rows(
        "Plans", rows -> rows.size() == 1 && rows.get(0).contains("nearest-first rounds=3"));
    finish();
  }
}
