package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.perch.e2e.Perch;

/** The planner's questions, on a line of places whose answers can be worked out by hand. */
class QuestionsTest extends AtTheWindow {
  /** West and East each lie 3 from one delivery and 17 from the other. No hub exists yet. */
  private static void startFromNothing() {
    analyst.menu("File", "New", "In a Plane");
    paste("Hub Candidates", "id\tx\ty\tcost\nWest\t0\t0\t10\nEast\t20\t0\t12\n");
    paste("Deliveries", "id\tx\ty\tdemand\nw\t3\t0\t10\ne\t17\t0\t10\n");
    analyst.type("Radius", 20);
  }

  @Test
  void goesFromAnEmptyScenarioToAProvedPlanWithoutMeetingTheWeight() throws Exception {
    startFromNothing();
    solve("|Plan 1|", "|New hubs|1 of 2 hub candidates|", "|Cost|10|");
    analyst.type("Speed", 60);
    analyst.sees("Outdated: speed changed");
    analyst.type("Deliver within (min)", 5);
    analyst.type("Most new hubs", 1);
    analyst.menu("Plan", "Solve");
    analyst.sees("|No Plan|");
    analyst.click("Allow");
    analyst.sees(
        "|Plan 2|", "Proved optimal", "|Cost|22|", "|Longest time|3 min", "|Most new hubs|2|");

    analyst.act("choose", "The total cost, with flying");
    analyst.type("Flight cost (per unit)", "0,5");
    solve("|Plan 3|", "|Total cost|82|", "hubs|22|", "flying|60|");
    analyst.type("Ground cost", 5);
    solve("|Plan 4|", "|Saving|18");
    analyst.select("Deliveries", 1);
    analyst.act("cell", "Deliveries", 6, "cheap");
    analyst.sees("ground_cost", "cheap");
    analyst.click("OK");
    analyst.act("cell", "Deliveries", 6, 1);
    solve("|Plan 5|", "|Total cost|50|", "ground|10|", "|Saving|10");
    analyst.select("Plans", 0, 1);
    analyst.sees("Only Plan 4 builds hubs at East.");

    analyst.willChoose(folder.resolve("line"));
    analyst.menu("File", "Save");
    analyst.sees("[line.perch]");
    Perch perch = new Perch(folder);
    perch.run("solve", "line.perch", "--out", "line").exits(0);
    assertThat(perch.plan("line").get("objective").asDouble()).isEqualTo(50);

    analyst.act("choose", "Serve the most, at any cost");
    analyst.sees("\"Ground cost\" no longer counts");
    finish();
  }

  @Test
  void survivesTheLossOfAHubAndSaysWhatMoreMoneyBuys() throws Exception {
    startFromNothing();
    analyst.click("Survive any hub's outage");
    solve("|New hubs|2 of 2");
    analyst.menu("Plan", "Test Outages");
    analyst.rows("Outages", rows -> rows.size() == 2);
    analyst.select("Outages", 0);
    analyst.sees("|Hub candidate ", "If it fails: ");
    analyst.menu("Plan", "Test Outages");

    analyst.select("Hub Candidates", 1);
    analyst.act("popup", "Hub Candidates", "Forbid Sites");
    solve("|Plan 2|", "|Unprotected: 2");
    analyst.menu("Edit", "Undo: Forbid 1 site");
    analyst.click("Survive any hub's outage");

    analyst.type("Radius", 5);
    analyst.menu("Plan", "What More Money Buys");
    analyst.sees("Each is proved, and there is no other.");
    assertThat(
            analyst.rows("Trade-offs", rows -> rows.size() > 1).stream()
                .map(row -> row.replaceAll("^>|\\|.*", "")))
        .endsWith("10", "22");
    finish();
  }

  @Test
  void addsHubCandidatesOnTheMapAndFromOtherPlacesAndExportsThem() throws Exception {
    startFromNothing();
    analyst.menu("Map", "Add Hub Candidates");
    analyst.act("drag", "Map", 0, 60);
    analyst.menu("Map", "Select and Move");
    analyst.select("Deliveries", 0);
    analyst.act("popup", "Deliveries", "Make This a Possible Hub");
    analyst.rows(
        "Hub Candidates", rows -> rows.size() == 4 && rows.get(3).startsWith(">hc4|w|3|0|"));
    analyst.menu("Edit", "Require Sites");
    solve("|New hubs|1 of 4", "|Hubs to build|w,");

    analyst.willChoose(folder.resolve("tables"));
    analyst.menu("File", "Export", "Tables");
    analyst.sees("Wrote 4 files");
    assertThat(Files.readAllLines(folder.resolve("tables/hub-candidates.csv"))).hasSize(5);
    analyst.menu("File", "Import Tables");
    analyst.type("hub candidates", folder.resolve("tables/hub-candidates.csv"));
    analyst.act("choose", "in a new scenario");
    analyst.click("Finish");
    analyst.sees("[*tables]");
    analyst.rows("Hub Candidates", rows -> rows.size() == 4 && rows.get(3).contains("required"));
    finish();
  }

  private static void paste(String view, String cells) {
    analyst.act("copy", cells);
    analyst.menu("Window", view);
    analyst.menu("Edit", "Paste");
    analyst.rows(view, rows -> rows.size() == cells.lines().count() - 1);
  }

  private static void solve(String... expected) {
    analyst.menu("Plan", "Solve");
    analyst.sees(expected);
    assertThat(analyst.sees("Proved optimal")).doesNotContain("θ");
  }

  @Test
  void importsTextInACodePage() throws Exception {
    Path table =
        Files.write(
            folder.resolve("towns.csv"),
            "name,lat,lon\nБишкек,42.9,74.6\n".getBytes("windows-1251"));
    analyst.menu("File", "Import Tables");
    analyst.type("deliveries", table);
    analyst.act("choose", "Cyrillic (windows-1251)");
    analyst.click("Finish");
    analyst.sees("[*towns]");
    analyst.menu("Window", "Deliveries");
    analyst.rows("Deliveries", rows -> rows.toString().contains("Бишкек"));
    finish();
  }
}
