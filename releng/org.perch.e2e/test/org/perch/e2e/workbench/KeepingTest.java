package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.perch.e2e.Perch;

/** Nothing is lost, overwritten or passed off as current without a word. */
class KeepingTest extends AtTheWindow {
  /** The hub reaches "near", and "far" only by way of the stations a and b. */
  private static final String LINE =
      """
      {"format": "perch-scenario", "version": 1, "name": "Line", "coordinates": "planar",
       "settings": {"radius": 5, "theta": 0},
       "hubs": {"places": [{"id": "h", "x": 0, "y": 0}]},
       "candidates": {"places": [{"id": "a", "x": 9, "y": 0}, {"id": "b", "x": 18, "y": 0}]},
       "deliveries": {"places": [{"id": "near", "x": 3, "y": 0}, {"id": "far", "x": 20, "y": 0}]}}
      """;

  private static Path openLine(String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), LINE);
    open(file);
    return file;
  }

  private static void open(Path file) {
    analyst.willChoose(file);
    analyst.menu("File", "Open…");
    analyst.sees("[" + file.getFileName() + "]");
  }

  private static void saveAndReopen(Path file) {
    analyst.menu("File", "Close");
    analyst.click("Save");
    analyst.sees("[Welcome]");
    open(file);
  }

  @Test
  void keepsEachPlanAndFrontWithItsInputAndGoesBackToIt() throws Exception {
    Path file = openLine("line.perch");
    analyst.menu("Plan", "Solve");
    analyst.sees("[*line.perch]", "Plan 1 of line.perch. Proved optimal");
    analyst.menu("Plan", "Rename");
    analyst.type("Name", "Both stations");
    analyst.click("OK");
    analyst.menu("Plan", "What More Money Buys");
    analyst.sees("Trade-offs 1 of line.perch");
    analyst.select("Candidates", 1);
    analyst.menu("Edit", "Delete");
    analyst.select("Deliveries", 1);
    analyst.act("cell", "Deliveries", 2, 12);
    analyst.menu("Plan", "Solve");
    analyst.sees("Plan 1 of line.perch");
    analyst.menu("Plan", "Find Trade-offs");
    analyst.sees("Trade-offs 2 of line.perch");
    List<String> before = plans(2);

    saveAndReopen(file);
    assertThat(plans(2)).isEqualTo(before);
    assertThat(before.get(0)).startsWith("Plan 1|optimal|");
    assertThat(before.get(1)).startsWith("Both stations|outdated|");
    analyst.select("Plans", 0, 1);
    analyst.sees("[line.perch]", "Only Both stations builds stations at b");
    analyst.menu("Window", "Trade-offs");
    analyst.act("choose", "Trade-offs 1");
    analyst.sees("2 trade-offs, outdated");
    analyst.menu("Plan", "What More Money Buys");
    analyst.sees("Trade-offs 3 of line.perch");
    analyst.act("press", "Compare with the next");
    analyst.sees("against the 2 of Trade-offs 1");
    analyst.act("press", "Delete these");
    analyst.act("choose", "Trade-offs 1");

    analyst.select("Plans", 1);
    analyst.menu("Edit", "Delete");
    plans(1);
    analyst.menu("Edit", "Undo: Delete Both stations");
    analyst.sees("[line.perch]", "|Both stations|");
    analyst.menu("Plan", "Go Back");
    analyst.rows("Plans", rows -> rows.get(1).contains("Both stations|optimal|"));
    analyst.rows("Candidates", rows -> rows.size() == 2);
    analyst.menu("Window", "Trade-offs");
    analyst.sees("2 trade-offs. Each is proved, and there is no other.");
    analyst.menu("Edit", "Undo: Go back to Both stations");
    analyst.rows("Candidates", rows -> rows.size() == 1);

    String saved = Files.readString(file);
    Perch perch = new Perch(folder);
    perch.run("solve", "line.perch", "--out", ".").exits(0);
    assertThat(perch.plan(".").get("cost").asInt()).isEqualTo(1);
    assertThat(file).hasContent(saved);
    finish();
  }

  @Test
  void saysThatAnExportIsOutdatedAndImportsItAfterAnEdit() throws Exception {
    openLine("edited.perch");
    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal");
    analyst.type("Title", "The northern line");
    analyst.select("Candidates", 1);
    analyst.menu("Edit", "Delete");
    analyst.menu("File", "Export", "Plans Also as GeoPackage");
    export("Plan and Report", "old");
    analyst.menu("File", "Export", "Plans Also as GeoPackage");

    String notice = "has changed since this plan was made: candidates: 1 removed. ";
    for (String name :
        List.of("plan.json", "plan.geojson", "report.html", "OUTDATED.txt", "plan.gpkg")) {
      assertThat(folder.resolve("old").resolve(name))
          .content(StandardCharsets.ISO_8859_1)
          .as(name)
          .contains(notice, "for the earlier input");
    }
    assertThat(folder.resolve("old/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains(">The northern line</h1>")
        .doesNotContain("\"Proved optimal\"");

    analyst.willChoose(folder.resolve("old/plan.json"));
    analyst.menu("File", "Import a Plan");
    analyst.sees("|old|", "It was optimal before the edit.");
    analyst.menu("Plan", "Go Back");
    analyst.rows("Plans", rows -> rows.get(0).contains("old|optimal|"));
    analyst.willChoose(folder.resolve("old"));
    analyst.menu("File", "Export", "Plan and Report");
    analyst.click("Replace");
    analyst.sees("|Exported|", "plan.gpkg is of an earlier plan");
    analyst.click("Close");
    assertThat(folder.resolve("old/OUTDATED.txt")).doesNotExist();
    assertThat(new Perch(folder).plan("old").has("outdated")).isFalse();
    finish();
  }

  @Test
  void neverDropsAPlanThatItCannotRestore() throws Exception {
    String strange =
        "{\"name\": \"From later\", \"settings\": {\"radius\": 5}, \"wings\": [2, 4.50]}";
    Path file =
        Files.writeString(
            folder.resolve("later.perch"),
            LINE.replace("\"version\": 1,", "\"version\": 2, \"results\": [" + strange + "],"));
    open(file);
    analyst.menu("Window", "Plans");
    analyst.sees("From later cannot be shown, but stays in the file.");
    analyst.type("Title", "Edited");
    saveAndReopen(file);
    assertThat(Files.readString(file)).contains("\"wings\": [2, 4.50]");

    analyst.menu("Plan", "Plans That Cannot Be Shown");
    analyst.click("Delete Them");
    saveAndReopen(file);
    assertThat(Files.readString(file)).contains("\"version\": 1,").doesNotContain("wings");
    finish();
  }

  @Test
  void namesSkippedRowsEverywhereAndSaysWhatItOverwrites() throws Exception {
    Path file = openLine("skipped.perch");
    Path table =
        Files.writeString(
            folder.resolve("clinics.csv"),
            "id,name,x,y\nnear,Near,4,0\nlost,Nowhere Clinic,,\nmid,Middle,10,0\n");
    analyst.menu("File", "Import Tables");
    analyst.type("deliveries", table);
    analyst.click("Next");
    analyst.click("Leave out");
    analyst.click("Finish");
    analyst.sees(
        "This replaces what skipped.perch has: 2 deliveries (1 added, 1 changed, 1 removed)");
    analyst.click("Replace");
    analyst.sees("[*skipped.perch]", "|Imported deliveries: 1 added, 1 changed, 1 removed.|");

    saveAndReopen(file);
    analyst.rows(
        "Problems",
        rows -> rows.toString().contains("Nowhere Clinic is missing from the deliveries"));
    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal", "2 of 3 deliveries");
    export("Plan and Report", "skipped");
    Perch perch = new Perch(folder);
    JsonNode row = perch.plan("skipped").get("skippedRows").get(0);
    assertThat(List.of(row.get("table").asText(), row.get("row").asText()))
        .containsExactly("deliveries", "3");
    assertThat(row.get("reason").asText()).isNotBlank();
    assertThat(folder.resolve("skipped/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Nowhere Clinic");
    assertThat(perch.run("check", "skipped.perch").exits(0).err())
        .containsOnlyOnce("Nowhere Clinic is missing");

    analyst.act("copy", "id\tname\tx\ty\nlost\tFound\t1\t1\nnear\tNear\t2\t0\n");
    analyst.menu("Window", "Deliveries");
    analyst.menu("Edit", "Paste");
    analyst.sees("Pasted: 1 row added, and 1 overwritten (Near).");
    analyst.menu("Window", "Problems");
    analyst.sees("No problems were found.");
    finish();
  }

  @Test
  void leadsABudgetWithTheDemandAndNamesASolveInAnotherScenario() throws Exception {
    analyst.click("Generate an instance");
    analyst.type("Candidates", 2000);
    analyst.type("Radius", 4);
    analyst.click("Generate");
    analyst.act("choose", "Serve the most on a budget");
    analyst.type("Budget", 40);
    analyst.type("Title", "Large");
    analyst.menu("Plan", "Solve");
    analyst.sees("|Best plan so far|Demand served|", "serves ");
    openLine("beside.perch");
    analyst.sees("|Solving in Large…|");
    analyst.menu("Window", "Next Scenario");
    analyst.menu("Plan", "Stop");

    String screen = analyst.sees("|Plan 1|Demand served|", "|Plan 1 of Large. ");
    String served =
        screen.replaceAll("(?s).*\\|Plan 1\\|Demand served\\|[^(]*\\(([\\d,]+) of.*", "$1");
    assertThat(screen.substring(screen.indexOf("|Plan 1 of Large. "))).contains("serves " + served);
    assertThat(plans(1).get(0)).contains("% of demand");
    analyst.willChoose(folder.resolve("large.perch"));
    analyst.menu("File", "Save");
    analyst.sees("[large.perch]");
    List<Double> chart = new ArrayList<>();
    new ObjectMapper()
        .readTree(folder.resolve("large.perch").toFile())
        .at("/results/0/progress")
        .forEach(sample -> chart.add(sample.get(1).asDouble()));
    assertThat(chart).isSorted().endsWith(Double.valueOf(served.replace(",", "")));
    finish();
  }

  @Test
  void leavesAResultWithItsScenarioAndSavesASolveThatIsClosed() throws Exception {
    analyst.click("Generate an instance");
    analyst.type("Candidates", 2000);
    analyst.type("Radius", 4);
    analyst.click("Generate");
    analyst.act("choose", "Serve the most on a budget");
    analyst.type("Budget", 40);
    Path file = folder.resolve("behind.perch");
    analyst.willChoose(file);
    analyst.menu("File", "Save");
    analyst.sees("[behind.perch]");
    analyst.menu("Plan", "Solve");
    analyst.sees("|Best plan so far|");
    analyst.menu("File", "Close");
    analyst.sees("It is still solving.");
    analyst.click("Save");
    analyst.sees("[Welcome]");
    Files.writeString(
        file, Files.readString(file).replace("\"timeLimit\": 60", "\"timeLimit\": 8"));
    openLine("ahead.perch");
    open(file);
    assertThat(plans(1).get(0)).startsWith("Plan 1|not proved|");

    analyst.menu("Plan", "Solve");
    analyst.menu("Window", "Next Scenario");
    assertThat(analyst.sees("|ahead.perch – Perch|", "|Ready: Plan 2 of behind.perch.|"))
        .contains("Each solve is kept here", "|1 hub, 2 candidates, 2 deliveries|")
        .doesNotContain("Demand served");
    analyst.menu("Window", "Next Scenario");
    assertThat(analyst.sees("|Plan 2|Demand served|", "|Plan 2 of behind.perch. "))
        .doesNotContain("Ready:");
    finish();
  }

  /** The lines of Plans, without the mark of the selection. */
  private static List<String> plans(int count) {
    return analyst.rows("Plans", rows -> rows.size() == count).stream()
        .map(row -> row.replace(">", ""))
        .toList();
  }
}
