package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.perch.e2e.Perch;

class EditingTest extends AtTheWindow {
  private static final String FACILITIES =
      """
      Facility,Kind,Lat,Long,People
      Depot,Hospital,-2.0,30.0,10
      Near,Clinic,-2.0,30.05,20
      Middle,Clinic,-2.0,30.15,30
      Far,Clinic,-2.0,30.30,40
      Remote,Post,-2.0,30.60,50
      """;

  @Test
  void goesFromASpreadsheetToThePlanThatTheCommandLineFinds() throws Exception {
    importFacilities();
    analyst.type("Radius (km)", "ten");
    analyst.sees("\"ten\" is not a length");
    analyst.type("Radius (km)", "10000m");
    analyst.sees("|Range (km)|20|");

    int remote = indexOf("Remote", analyst.rows("Problems", rows -> indexOf("Remote", rows) >= 0));
    analyst.select("Problems", remote);
    analyst.act("open", "Problems");
    analyst.sees("|Delivery 5 (Remote)|");
    analyst.menu("Edit", "Quick Fix");
    analyst.click("Add relay sites");
    analyst.rows("Candidates", rows -> rows.size() > 3);
    analyst.menu("Edit", "Undo: Add relay sites");
    analyst.rows("Candidates", rows -> rows.size() == 3);
    analyst.menu("Edit", "Redo");
    analyst.rows("Candidates", rows -> rows.size() > 3);

    analyst.select("Candidates", 1);
    analyst.act("cell", "Candidates", 4, "-3");
    analyst.sees("cost", "-3");
    analyst.click("OK");
    analyst.act("cell", "Candidates", 4, "2,5");
    analyst.rows("Candidates", rows -> rows.get(1).contains("|2.5|"));

    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal", "5 of 5 deliveries");
    analyst.willChoose(folder.resolve("clinics"));
    analyst.menu("File", "Save");
    analyst.sees("[clinics.perch]");
    analyst.menu("File", "Close");
    analyst.click("clinics.perch");
    analyst.rows("Candidates", rows -> rows.size() > 3 && rows.get(1).contains("|2.5|"));
    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal");
    export("Plan and Report", "from-window");

    Perch perch = new Perch(folder);
    perch.run("solve", "clinics.perch", "--out", "from-shell").exits(0);
    JsonNode plan = perch.plan("from-window");
    assertThat(plan.get("objective").asDouble())
        .isPositive()
        .isEqualTo(perch.plan("from-shell").get("objective").asDouble());
    assertThat(plan.get("demandServed").asDouble()).isEqualTo(150);
    assertThat(folder.resolve("from-window").toFile().list())
        .containsExactlyInAnyOrder(folder.resolve("from-shell").toFile().list());
    analyst.willChoose(folder.resolve("from-shell/plan.json"));
    analyst.menu("File", "Import a Plan");
    analyst.rows("Plans", rows -> rows.get(0).contains("from-shell|optimal|"));

    analyst.type("Radius (km)", 7);
    assertThat(folder.resolve("clinics.perch").toFile().setLastModified(1000)).isTrue();
    analyst.menu("File", "Save");
    analyst.sees("Another program has changed");
    analyst.click("Replace");
    analyst.sees("[clinics.perch]");
    Perch.Result check = perch.run("check", "clinics.perch").exits(3);
    List<String> problems = analyst.rows("Problems", rows -> rows.size() > 1);
    assertThat(check.out() + check.err())
        .contains(problems.stream().map(row -> row.replaceAll("^>|\\|.*", "")).toList());
    finish();
  }

  @Test
  void editsOnTheMapAndExchangesRowsWithASpreadsheet() throws Exception {
    analyst.willChoose(Files.writeString(folder.resolve("broken.perch"), "{\"format\": "));
    analyst.menu("File", "Open…");
    assertThat(analyst.sees("|Open broken.perch|")).doesNotContain("Exception");
    analyst.click("OK");

    analyst.menu("File", "New", "In a Plane");
    analyst.menu("Map", "Add Hubs");
    analyst.act("drag", "Map", 0, 0);
    String placed = analyst.rows("Hubs", rows -> rows.size() == 1).get(0);
    analyst.menu("Map", "Select and Move");
    analyst.act("drag", "Map", 0, 0, 20, 0, 60, 0);
    analyst.rows("Hubs", rows -> !rows.contains(placed));
    analyst.menu("Edit", "Undo: Move hub");
    analyst.rows("Hubs", rows -> rows.equals(List.of(placed)));

    analyst.act("copy", "id\tx\ty\tcost\n007\t10\t10\t3\nb\t20\t10\t1\nc\t30\t10\t2\n");
    analyst.menu("Window", "Candidates");
    analyst.menu("Edit", "Paste");
    analyst.act("sort", "Candidates", 4);
    analyst.rows(
        "Candidates",
        rows -> rows.size() == 3 && rows.get(0).startsWith("b|") && rows.get(2).startsWith("007|"));
    analyst.menu("Map", "Select by Box");
    analyst.act("drag", "Map", -2000, -2000, 2000, 2000);
    analyst.menu("Edit", "Forbid Sites");
    analyst.rows(
        "Candidates",
        rows -> rows.stream().allMatch(row -> row.startsWith(">") && row.contains("forbidden")));
    analyst.type("Filter", "007");
    analyst.rows("Candidates", rows -> rows.size() == 1);
    analyst.menu("Edit", "Copy");
    assertThat(analyst.act("clipboard"))
        .isEqualTo("id\tname\tx\ty\tcost\tstatus\n007\t\t10\t10\t3\tforbidden\n");
    analyst.menu("Edit", "Delete");
    analyst.sees("0 of 2 candidates");

    analyst.type("Radius", 30);
    analyst.act("copy", "x\ty\n5\t5\n");
    analyst.menu("Window", "Deliveries");
    analyst.menu("Edit", "Paste");
    analyst.menu("Map", "Draw a No-Fly Zone");
    analyst.act("drag", "Map", -40, -40);
    analyst.act("drag", "Map", 40, -40);
    analyst.act("drag", "Map", 0, 40);
    analyst.act("key", "Map", 13, 0);
    analyst.rows(
        "Problems",
        rows -> rows.stream().anyMatch(row -> row.contains("h1") && row.contains("Zone 1")));

    analyst.menu("File", "Close");
    analyst.click("Cancel");
    analyst.sees("[*Untitled]");
    finish();
  }

  @Test
  void plansOnGivenDistancesAndNeverOverwritesItsInput() throws Exception {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    Files.writeString(tables.resolve("hubs.csv"), "id\nh\n");
    Files.writeString(tables.resolve("candidates.csv"), "id\na\nb\n");
    Files.writeString(tables.resolve("deliveries.csv"), "id\nd\n");
    analyst.willChoose(tables);
    analyst.willChoose(
        Files.writeString(folder.resolve("links.csv"), "from,to,distance\nh,a,7\na,b,8\n"));
    analyst.willChoose(
        Files.writeString(folder.resolve("covers.csv"), "site,delivery,distance\nb,d,2\n"));
    analyst.menu("File", "Import Distance Tables");
    analyst.type("Radius", 5);
    analyst.menu("Plan", "Solve");
    analyst.sees("|Route length: 15 over 1 route|");
    analyst.select("Deliveries", 0);
    analyst.sees("|Flight|17|", "|h → a → b|");
    analyst.willChoose(tables);
    analyst.menu("File", "Export", "Tables");
    analyst.click("Replace");
    analyst.sees("is never overwritten");
    analyst.click("OK");
    assertThat(tables.resolve("hubs.csv")).hasContent("id\nh\n");
    finish();
  }

  @Test
  void laysAGridAndDrawsABaseMapIntoThePicture() throws Exception {
    ImageIO.setUseCache(false);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          ImageIO.write(
              new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB),
              "png",
              exchange.getResponseBody());
          exchange.close();
        });
    server.start();
    try {
      analyst.click("Open the example");
      analyst.menu("Edit", "Lay Hexagonal Grid");
      analyst.click("Remove the");
      analyst.click("Lay Grid");
      analyst.rows(
          "Candidates",
          rows -> !rows.isEmpty() && rows.stream().noneMatch(row -> row.contains("Olbia")));
      assertThat(brightnessOfPicture()).isGreaterThan(200);
      analyst.menu("Map", "Base Map");
      analyst.type(
          "Tile address",
          "http://127.0.0.1:"
              + server.getAddress().getPort()
              + "/"
              + UUID.randomUUID()
              + "/{z}/{x}/{y}.png");
      analyst.type("Attribution", "Black tiles");
      analyst.click("OK");
      Analyst.await("the black tiles are drawn", () -> brightnessOfPicture() < 100);
      analyst.menu("Map", "Base Map");
      analyst.click("Show a base map");
      analyst.click("OK");
    } finally {
      server.stop(0);
    }
    finish();
  }

  /** The style engine used to reset lines that the filter had taken away, and the JVM died. */
  @Test
  void switchesTheThemeOverAFilteredTable() throws Exception {
    analyst.click("Open the example");
    int all = analyst.rows("Candidates", rows -> rows.size() > 20).size();
    for (String words : List.of("Olbia", "", "ari", "no such place", "Olbia")) {
      analyst.type("Filter", words);
      analyst.menu("Window", "Dark Theme");
      analyst.sees(words.isEmpty() ? "|" + all + " candidates" : " of " + all + " candidates");
    }
    analyst.menu("Window", "Dark Theme");
    analyst.rows("Candidates", rows -> rows.stream().allMatch(row -> row.contains("Olbia")));
    finish();
  }

  @Test
  void popupMenusActOnWhatTheirPartHasSelected() throws Exception {
    analyst.click("Generate an instance");
    analyst.type("Candidates", 20);
    analyst.click("Generate");
    analyst.menu("Plan", "Solve");
    analyst.select("Plans", 0);
    analyst.act("popup", "Plans", "Delete");
    analyst.sees("Each solve is kept here");

    analyst.select("Candidates", 0, 1);
    analyst.act("popup", "Candidates", "Forbid Sites");
    analyst.rows(
        "Candidates", rows -> rows.stream().filter(row -> row.contains("forbidden")).count() == 2);
    analyst.menu("Map", "Select by Box");
    analyst.act("drag", "Map", -2000, -2000, 2000, 2000);
    analyst.rows("Hubs", rows -> rows.stream().allMatch(row -> row.startsWith(">")));
    analyst.act("popup", "Hubs", "Delete");
    analyst.sees("Deleted: 3 items");

    analyst.select("Deliveries", 0);
    analyst.menu("Window", "Map");
    analyst.act("popup", "Map", "Delete");
    analyst.rows("Deliveries", rows -> rows.size() == 19);
    analyst.rows("Candidates", rows -> rows.size() == 20);
    finish();
  }

  private static void importFacilities() throws IOException {
    Path file = Files.writeString(folder.resolve("facilities.csv"), FACILITIES);
    analyst.click("Import tables");
    for (String table : List.of("hubs", "candidates", "deliveries")) {
      analyst.type(table, file);
    }
    for (String kind : List.of("Hospital", "Clinic")) {
      analyst.click("Next");
      analyst.act("choose", "rows where Kind is one of");
      analyst.act("tick", "Values", kind);
    }
    analyst.sees("3 candidates will be imported");
    analyst.click("Next");
    analyst.act("choose", "Facility", "Name");
    analyst.act("choose", "People", "Demand");
    assertThat(analyst.act("rows", "Preview")).contains("Remote|Post");
    analyst.click("Finish");
    analyst.sees("[*facilities]", "1 hub, 3 candidates, 5 deliveries");
  }

  private static int brightnessOfPicture() throws IOException {
    Path file = folder.resolve(UUID.randomUUID() + ".png");
    analyst.willChoose(file);
    analyst.menu("File", "Export", "Map as Picture");
    analyst.sees("Wrote " + file);
    BufferedImage picture = ImageIO.read(file.toFile());
    return picture.getRGB(picture.getWidth() - 7, picture.getHeight() * 3 / 4) & 0xFF;
  }

  private static int indexOf(String text, List<String> rows) {
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).contains(text))
        .findFirst()
        .orElse(-1);
  }
}
