package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A newcomer's way from one list of facilities to a plan, on a small screen. */
class FirstPlanTest extends AtTheWindow {
  /** A line from west to east, with 17 km between neighbours. */
  private static final String FACILITIES =
      """
      Facility name,Kind,Lat,Long
      Kibungo Referral Hospital,Hospital,-2.0,30.00
      Gahini Health Centre,Centre,-2.0,30.15
      Rwinkwavu Health Post,Post,-2.0,30.30
      Nyamata Health Centre,Centre,-2.0,30.45
      Kirehé District Hospital,Hospital,-2.0,30.60
      """;

  /** The prison and the airport each hold a facility, and the park none. */
  private static final String ZONES =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"name": "Prison", "rule": "prohibited", "floor": 0},
         "geometry": {"type": "Polygon", "coordinates": [[[30.14,-2.01],[30.16,-2.01],[30.15,-1.99],[30.14,-2.01]]]}},
        {"type": "Feature", "properties": {"name": "Airport", "rule": "on request", "floor": 150},
         "geometry": {"type": "Polygon", "coordinates": [[[30.44,-2.01],[30.46,-2.01],[30.45,-1.99],[30.44,-2.01]]]}},
        {"type": "Feature", "properties": {"name": "Park", "rule": "advice", "floor": 0},
         "geometry": {"type": "Polygon", "coordinates": [[[30.2,-2.3],[30.3,-2.3],[30.2,-2.2],[30.2,-2.3]]]}}]}
      """;

  @Test
  void takesEightStepsAndNoJargonToAPlanWithATitle() throws Exception {
    chooseTheList();
    analyst.click("Finish");
    analyst.rows("Problems", rows -> rows.contains("The range is missing or 0.|"));
    analyst.type("Range (km)", 20);
    analyst.sees("|Radius (km)|10|");
    analyst.act("key", "Map", (int) 'f', 1);
    analyst.type("Find", "referral kib");
    analyst.click("Go There");
    analyst.click("Make the selection a hub");
    analyst.click("Allow a station at every delivery");
    analyst.menu("Plan", "Solve");

    assertThat(analyst.sees("|Stations|4 of 5", "Proved optimal: no plan costs less."))
        .doesNotContain(
            "θ", "Front", "feasible", "bjective", "Seed", "Threads", "|branch-and-cut|");
    assertThat(analyst.act("clipped")).isEmpty();
    analyst.click("For experts");
    analyst.sees("|Threads|", "|Seed|", "|branch-and-cut|");
    analyst.act("point", "Range (km)");
    analyst.sees("|How far a drone flies on a charge");
    assertThat(analyst.act("tooltip", "Range (km)")).isEqualTo("false");
    analyst.select("Deliveries", 2);
    analyst.menu("Map", "Go to Selection");
    analyst.act("hover", "Map", 0, 0);
    assertThat(analyst.act("card", "Map"))
        .contains("Delivery 3 (Rwinkwavu", "Candidate c3")
        .hasLineCount(5);
    assertThat(analyst.act("tooltip", "Map")).isEqualTo("false");

    analyst.sees("|Title|eastern facilities|");
    analyst.type("Title", "Blood for the East & <beyond>");
    analyst.rows("Plans", rows -> rows.get(0).contains("|optimal|"));
    export("Plan and Report", "titled");
    assertThat(folder.resolve("titled/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Blood for the East &amp; &lt;beyond&gt;</h1>");
    analyst.sees("[*Blood for the East & <beyond>]");

    analyst.select("Deliveries", 2);
    analyst.act("popup", "Map", "Forbid Sites");
    analyst.rows("Candidates", rows -> rows.get(2).contains("forbidden"));
    finish();
  }

  @Test
  void takesSeveralKindsOfRowsAndMakesHubsOfThem() throws Exception {
    chooseTheList();
    analyst.act("choose", "rows where Kind is one of");
    analyst.sees("Tick the values");
    assertThat(analyst.ask("click", "Finish")).startsWith("-");
    analyst.act("tick", "Values", "Hospital (2)");
    analyst.act("tick", "Values", "Centre (2)");
    analyst.sees("4 deliveries will be imported");
    analyst.click("Finish");

    analyst.menu("Edit", "Find");
    analyst.type("Find", "no such place");
    analyst.sees("No place has all of these words.");
    analyst.type("Find", "health centre");
    analyst.sees("2 places. Put words in \"quotes\"");
    analyst.type("Find", "\"centre health\"");
    analyst.sees("No place has all of these words.");
    analyst.type("Find", "gahini \"health cen");
    analyst.sees("|1 place|");
    analyst.type("Find", "hospital");
    analyst.click("Select All Found");
    analyst.act("popup", "Map", "Make This a Possible Hub");
    analyst.rows("Hub Candidates", rows -> rows.size() == 2);
    analyst.select("Deliveries", 1);
    analyst.act("popup", "Deliveries", "Make This a Hub");
    analyst.rows("Hubs", rows -> rows.size() == 1 && rows.get(0).contains("Gahini"));

    analyst.menu("Edit", "Find");
    analyst.type("Find", "kirehe candidate");
    analyst.click("Go There");
    analyst.act("popup", "Map", "Make This a Hub");
    analyst.rows("Hubs", rows -> rows.size() == 2 && rows.get(1).contains("Kirehé"));
    analyst.rows("Hub Candidates", rows -> rows.size() == 1);
    finish();
  }

  @Test
  void switchesZonesOffOneByOneAndByAPropertyAndShowsWholeMessages() throws Exception {
    chooseTheList();
    analyst.click("Finish");
    analyst.select("Deliveries", 2);
    analyst.act("popup", "Deliveries", "Make This a Hub");
    analyst.type("Range (km)", 100);
    analyst.willChoose(Files.writeString(folder.resolve("zones.geojson"), ZONES));
    analyst.menu("File", "Import No-Fly Zones");
    hasProblemsWith("Prison", "Airport");
    Analyst.await("all is shown whole", () -> analyst.act("clipped").isEmpty());

    analyst.select("Zones", 0);
    analyst.act("popup", "Zones", "Switch Zones Off");
    analyst.sees("3 zones, 1 switched off");
    hasProblemsWith("Airport");

    analyst.menu("Edit", "Choose Zones");
    analyst.act("choose", "rule");
    analyst.act("tick", "Values", "prohibited");
    analyst.act("tick", "Values", "advice");
    analyst.sees("2 of 3 zones will count.");
    analyst.act("choose", "floor");
    analyst.act("choose", "is below");
    analyst.type("Number", 120);
    analyst.click("Switch Off the Others");
    hasProblemsWith("Prison");
    analyst.menu("Edit", "Undo: Choose zones");
    hasProblemsWith("Airport");
    finish();
  }

  @Test
  void aLongMessageLeavesRoomForOthersAndIsShownWholeOnceSelected() throws Exception {
    String name = "Health post beyond the river ".repeat(6) + "at the end";
    StringBuilder list = new StringBuilder("name,lat,lon\nHub,-2,30\n" + name + ",-2,31\n");
    for (int post = 0; post < 300; post++) {
      list.append("Post ").append(post).append(",-3,").append(30 + post / 100.0).append('\n');
    }
    analyst.act("resize", 1280, 720);
    analyst.willChoose(Files.writeString(folder.resolve("posts.csv"), list));
    analyst.click("Start from a list of places");
    analyst.click("Finish");
    analyst.select("Deliveries", 0);
    analyst.act("popup", "Deliveries", "Make This a Hub");
    analyst.type("Range (km)", 10);
    List<String> rows = analyst.rows("Problems", all -> all.toString().contains(name));
    Analyst.await(
        "the first rows are seen whole",
        () -> analyst.act("inSight", "Problems").startsWith("[0, 1"));

    analyst.select(
        "Problems",
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).contains(name))
            .findFirst()
            .orElseThrow());
    analyst.sees(name);
    assertThat(analyst.act("clipped")).isEmpty();
    finish();
  }

  private static void chooseTheList() throws IOException {
    analyst.act("resize", 1280, 720);
    analyst.willChoose(Files.writeString(folder.resolve("eastern_facilities.csv"), FACILITIES));
    analyst.click("Start from a list of places");
    analyst.sees("5 deliveries will be imported");
  }

  private static void hasProblemsWith(String... zones) {
    analyst.rows(
        "Problems",
        rows ->
            List.of("Prison", "Airport").stream()
                .filter(rows.toString()::contains)
                .toList()
                .equals(List.of(zones)));
  }
}
