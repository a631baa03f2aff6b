package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.perch.e2e.Perch;

class MapTest extends AtTheWindow {
  private static final String PROVINCES =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"code": "S1", "name": "South", "island": "Sardinia"},
         "geometry": {"type": "Polygon", "coordinates": [[[8,38],[10,38],[10,40],[8,40],[8,38]]]}},
        {"type": "Feature", "properties": {"code": "S2", "name": "Middle", "island": "Sardinia"},
         "geometry": {"type": "Polygon", "coordinates": [[[8,40],[10,40],[10,40.5],[8,40.5],[8,40]]]}}]}
      """;

  @Test
  void givesTheCoverageOfOutlinesThatComeAfterThePlan() throws Exception {
    analyst.click("Open the example");
    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal");
    analyst.willChoose(Files.writeString(folder.resolve("provinces.geojson"), PROVINCES));
    analyst.menu("File", "Import Outlines");
    analyst.sees("|name|2 outlines: South");
    analyst.act("choose", "island");
    analyst.sees("1 outline: Sardinia");
    analyst.act("choose", "name");
    analyst.click("Import");
    List<String> rows = analyst.rows("Outlines", lines -> lines.size() == 3);
    assertThat(rows.get(2)).startsWith("In no outline|");
    assertThat(rows.stream().mapToInt(row -> Integer.parseInt(row.split("\\|")[1])).sum())
        .isEqualTo(96);
    analyst.select("Outlines", 0);
    analyst.sees("|" + rows.get(0).split("\\|")[1] + " selected|");
    analyst.rows("Plans", plans -> plans.get(0).contains("|optimal|"));
    export("Plan and Report", "by-province");
    assertThat(folder.resolve("by-province/outlines.csv"))
        .content()
        .contains("South," + rows.get(0).split("\\|")[1] + ",");

    analyst.menu("File", "Remove Outlines");
    analyst.menu("Window", "Outlines");
    analyst.sees("Import outlines, such as districts");
    analyst.menu("Edit", "Undo: Remove outlines");
    analyst.rows("Outlines", lines -> lines.size() == 3);
    finish();
  }

  @Test
  void relaysGoRoundABayOfLakeMalawi() throws Exception {
    addRelays("bay", 14, "-9.9, \"lon\": 33.9", "-9.7, \"lon\": 34.4");
    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal");
    export("Plan and Report", "bay");
    assertThat(folder.resolve("bay/report.html"))
        .content()
        .contains("on generated sites")
        .doesNotContain("lie on water");
    finish();
  }

  @Test
  void relaysThatMustStayOnTheLakeAreWarnedOf() throws Exception {
    addRelays("across", 10, "-12.2, \"lon\": 34.0", "-12.2, \"lon\": 34.85");
    analyst.rows("Problems", rows -> rows.get(0).contains("generated sites seem to lie on water"));
    finish();
  }

  /** Opens one hub and one far delivery, and takes the fix, whose sites are marked. */
  private static void addRelays(String name, int radius, String hub, String delivery)
      throws Exception {
    String scenario =
        """
        {"format": "perch-scenario", "version": 1, "name": "%s", "coordinates": "geographic",
         "settings": {"radius": %d}, "hubs": {"places": [{"id": "h", "lat": %s}]},
         "candidates": {"places": []}, "deliveries": {"places": [{"id": "far", "lat": %s}]}}
        """
            .formatted(name, radius, hub, delivery);
    analyst.willChoose(Files.writeString(folder.resolve(name + ".perch"), scenario));
    analyst.menu("File", "Open");
    List<String> problems =
        analyst.rows("Problems", rows -> rows.stream().anyMatch(row -> row.contains("far")));
    analyst.select(
        "Problems", (int) problems.stream().takeWhile(row -> !row.contains("far")).count());
    analyst.menu("Edit", "Quick Fix");
    analyst.click("Add relay sites");
    assertThat(analyst.rows("Candidates", rows -> rows.size() > 1))
        .allMatch(row -> List.of(row.split("\\|")).contains("relay"));
  }

  @Test
  void theBenchmarkDrawsTheLandAndAPlan() throws Exception {
    Perch perch = new Perch(folder).with("DISPLAY", System.getenv().getOrDefault("DISPLAY", ""));
    assertThat(perch.run("bench", "frames").exits(0).out())
        .containsPattern("places and the land +\\d")
        .doesNotContain("gave no plan");
    finish();
  }

  @Test
  void reshapesAZoneCornerByCorner() throws Exception {
    analyst.menu("File", "New", "In a Plane");
    analyst.menu("Map", "Draw a No-Fly Zone");
    analyst.act("drag", "Map", -60, -60);
    analyst.act("drag", "Map", 60, -60);
    analyst.act("drag", "Map", 0, 60);
    analyst.act("key", "Map", 13, 0);
    hasCorners(3);
    assertThat(toldAt(0, -80)).isEmpty();

    analyst.act("drag", "Map", 0, -60, 0, -80, 0, -110);
    hasCorners(4);
    assertThat(toldAt(0, -80)).isEqualTo("No-fly zone: Zone 1");
    analyst.act("drag", "Map", 0, -110, 0, -90, 0, -70);
    assertThat(toldAt(0, -80)).isEmpty();
    analyst.menu("Edit", "Undo: Move corner");
    assertThat(toldAt(0, -80)).isNotEmpty();

    analyst.menu("Window", "Map");
    for (int[] corner : new int[][] {{0, -110}, {0, 60}}) {
      analyst.act("drag", "Map", corner[0], corner[1]);
      analyst.menu("Edit", "Delete");
    }
    assertThat(analyst.act("card", "Map")).isEqualTo("A zone needs three corners.");
    hasCorners(3);
    analyst.menu("Edit", "Undo: Remove corner");
    hasCorners(4);
    analyst.menu("Edit", "Undo: Add corner");
    hasCorners(3);
    finish();
  }

  private static String toldAt(int right, int down) {
    analyst.act("hover", "Map", right, down);
    return analyst.act("card", "Map");
  }

  private static void hasCorners(int count) {
    analyst.rows("Zones", rows -> List.of(rows.get(0).split("\\|")).contains("" + count));
  }
}
