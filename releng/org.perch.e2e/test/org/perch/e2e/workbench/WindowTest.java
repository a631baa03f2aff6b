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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.e2e.Perch;

/** Works the real window. The tests share one process, which a failure replaces. */
class WindowTest {
  private static final int F5 = (1 << 24) + 14;
  private static final String FACILITIES =
      """
      Facility,Kind,Lat,Long,People
      Depot,Hospital,-2.0,30.0,10
      Near,Clinic,-2.0,30.05,20
      Middle,Clinic,-2.0,30.15,30
      Far,Clinic,-2.0,30.30,40
      Remote,Post,-2.0,30.60,50
      """;

  @TempDir static Path scratch;
  private static Path folder;
  private static Analyst analyst;
  private static boolean inOrder;

  @BeforeEach
  void startOrTidy() throws IOException {
    if (!inOrder) {
      stop();
      folder = Files.createTempDirectory(scratch, "run");
      analyst = new Analyst(folder);
    }
    inOrder = false;
    analyst.sees("[Welcome]");
  }

  @AfterAll
  static void stop() {
    if (analyst != null) {
      analyst.close();
    }
  }

  private static void finish() throws Exception {
    analyst.closeAll();
    inOrder = true;
  }

  private static void openSolvedExample() {
    analyst.click("Open the example");
    analyst.sees("[Sardinia]");
    analyst.act("key", "Map", F5, 0);
    analyst.sees("|Plan 1|", "Proved optimal");
  }

  @Test
  void goesFromASpreadsheetToThePlanThatTheCommandLineFinds() throws Exception {
    importFacilities();
    analyst.type("Radius (km)", "ten");
    analyst.sees("\"ten\" is not a length");
    analyst.type("Radius (km)", "10000m");
    analyst.sees("It flies 20 km on a charge.");

    int remote = indexOf("Remote", analyst.rows("Problems", rows -> indexOf("Remote", rows) >= 0));
    analyst.select("Problems", remote);
    analyst.act("open", "Problems");
    analyst.sees("|Delivery 5 (Remote)|");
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
    analyst.rows("Plans", rows -> rows.get(0).contains("plan.json|optimal|"));

    analyst.type("Radius (km)", 7);
    analyst.menu("File", "Save");
    analyst.sees("[clinics.perch]");
    Perch.Result check = perch.run("check", "clinics.perch").exits(3);
    List<String> problems = analyst.rows("Problems", rows -> rows.size() > 1);
    assertThat(check.out() + check.err())
        .contains(problems.stream().map(row -> row.replaceAll("^>|\\|.*", "")).toList());
    finish();
  }

  @Test
  void editsOnTheMapAndExchangesRowsWithASpreadsheet() throws Exception {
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
  void followsEditsAndComparesPlans() throws Exception {
    openSolvedExample();
    analyst.menu("Plan", "Solve After Each Edit");
    analyst.act("slide", 70, 90, 100);
    analyst.rows(
        "Plans",
        rows ->
            rows.size() == 2
                && rows.get(0).contains("|optimal|")
                && rows.get(1).contains("outdated: θ changed"));
    analyst.menu("Plan", "Solve After Each Edit");
    analyst.select("Plans", 0, 1);
    analyst.sees("Plan 2 against Plan 1", "Only Plan 1 builds");
    analyst.menu("Edit", "Undo: Change θ");
    analyst.rows(
        "Plans", rows -> rows.get(0).contains("outdated") && rows.get(1).contains("|optimal|"));
    analyst.select("Hubs", 0);
    analyst.sees("|Depend on it|");
    analyst.select("Deliveries", 3);
    analyst.sees("|Flight|");
    finish();
  }

  @Test
  void answersTheNextQuestions() throws Exception {
    analyst.click("Generate an instance");
    analyst.type("Candidates", 30);
    analyst.click("Generate");
    analyst.menu("Plan", "Find the Front");
    analyst.sees("proved to be all");
    int points = analyst.rows("Front", rows -> rows.size() > 1).size();
    analyst.select("Front", 1);
    analyst.sees("|Front point 2|", "Against the next cheaper plan");
    export("Front", "front");
    assertThat(Files.readAllLines(folder.resolve("front/front.csv"))).hasSize(points + 1);

    analyst.menu("Plan", "Test Outages");
    analyst.select("Outages", 0);
    analyst.sees("|If it fails|");
    assertThat(analyst.act("rows", "Affected deliveries")).contains("cut off");
    export("Outages", "outages");
    assertThat(folder.resolve("outages/outage.csv")).isNotEmptyFile();

    analyst.act("choose", "Serve the most on a budget");
    analyst.type("Budget", 2);
    analyst.menu("Plan", "Solve");
    analyst.sees("|Cost|2|", "Left out: ");
    analyst.act("choose", "Serve a share of the demand");
    analyst.type("Share (%)", "50%");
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
    analyst.rows("Plans", rows -> rows.get(0).contains("|feasible|"));
    finish();
  }

  @Test
  void givesTheExamplePluginAFormFromItsOptions() throws Exception {
    analyst.click("Open the example");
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

  private static void importFacilities() throws IOException {
    Path file = Files.writeString(folder.resolve("facilities.csv"), FACILITIES);
    analyst.click("Import tables");
    for (String table : List.of("hubs", "candidates", "deliveries")) {
      analyst.type(table, file);
    }
    for (String kind : List.of("Hospital", "Clinic")) {
      analyst.click("Next");
      analyst.act("choose", "rows where Kind is");
      analyst.act("choose", kind, "Value");
    }
    analyst.sees("3 candidates will be imported");
    analyst.click("Next");
    analyst.act("choose", "Facility", "Name");
    analyst.act("choose", "People", "Demand");
    assertThat(analyst.act("rows", "Preview")).contains("Remote|Post");
    analyst.click("Finish");
    analyst.sees("[*facilities]", "1 hub, 3 candidates, 5 deliveries");
  }

  private static void export(String what, String into) {
    analyst.willChoose(folder.resolve(into));
    analyst.menu("File", "Export", what);
    analyst.sees("|Exported|");
    analyst.click("Close");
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
