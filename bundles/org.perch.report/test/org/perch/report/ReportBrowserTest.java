package org.perch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Space;
import org.perch.model.Goal;
import org.perch.model.plan.Plan;
import org.perch.planning.Fakes;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.presentation.Notation;
import org.perch.presentation.ValueKind;
import org.perch.presentation.listings.DeliveryListing;
import org.perch.presentation.listings.OutageListing;
import org.perch.presentation.listings.RouteListing;
import org.perch.presentation.listings.SiteListing;
import org.perch.presentation.symbols.Ink;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;

/** The report in real Chromium, with real clicks. */
class ReportBrowserTest extends InBrowser {
  private Outcome open(Scenario scenario) throws IOException, PlanningException {
    return show(Fakes.openAll().solve(scenario, Monitor.SILENT));
  }

  private static void clickOnMap(String table, int index) {
    JsonNode at =
        browser.run(
            """
            const [x, y] = networkMap.painter.at(layout[arguments[0]], arguments[1]);
            byId('map').scrollIntoView({ block: 'center' });
            const box = byId('map').getBoundingClientRect();
            return [Math.round(box.left + x), Math.round(box.top + y)];
            """,
            table,
            index);
    browser.clickAt(at.get(0).asInt(), at.get(1).asInt());
  }

  private static Scenario acrossTheDateLine(String name) {
    return Fakes.scenario(
            Space.GEOGRAPHIC,
            15,
            List.of(Fakes.at("h", 179.9, -17).withName(name)),
            List.of(Fakes.at("c", -179.9, -17.1).withName(name)),
            List.of(Fakes.at("d", -179.8, -17.1).withName(name)))
        .withName(name);
  }

  private static Scenario scattered(int side, int deliveries) {
    SplittableRandom random = new SplittableRandom(1);
    return Fakes.scenario(
        Space.PLANAR,
        1,
        List.of(Fakes.at("h1", 0, 0), Fakes.at("h2", side / 2.0, side / 2.0)),
        IntStream.range(0, side * side)
            .mapToObj(
                i ->
                    Fakes.at(
                        "c" + i, i % side + random.nextDouble(), i / side + random.nextDouble()))
            .toList(),
        IntStream.range(0, deliveries)
            .mapToObj(i -> Fakes.at("d" + i, random.nextDouble(side), random.nextDouble(side)))
            .toList());
  }

  @Test
  void showsThePlanAndAClickedDeliverysFlight() throws Exception {
    open(Fakes.fork());

    assertThat(browser.text("#lead"))
        .isEqualTo(
            "1 hub and 2 charging stations serve 3 of 4 delivery points (90% of the demand), at a"
                + " cost of 4.");
    assertThat(browser.text("#figures b")).isEqualTo("2 4 16 20 3 90%");
    assertThat(browser.text("#proof")).contains("Not proved optimal", "no bound");
    assertThat(browser.text("#legend")).contains("Hub", "Terminal station", "Not served");
    assertThat(browser.run("return byId('switches').textContent").asText()).contains("Reach, 5");
    assertThat(browser.text(".leaflet-control-scale")).matches("[125]");
    assertThat(browser.text("#routes tbody")).startsWith("end hub mid 16");
    assertThat(browser.text("#unserved tbody")).startsWith("lost");
    assertThat(browser.text("#method"))
        .contains("Solver branch-and-cut", "Seed 1", "Objective 0.7529");
    assertThat(pixels("GOOD")).isZero();

    clickOnMap("deliveries", 2);

    assertThat(browser.text("#panel li")).isEqualTo("hub hub mid 8 end 16 far 20");
    assertThat(pixels("GOOD")).isGreaterThan(500);
  }

  @Test
  void showsWhoIsCutOffAndHowTheRestReroute() throws Exception {
    open(Fakes.with(Fakes.fork(), s -> s.withGoal(Goal.resilient())));
    assertThat(browser.text("#stations tbody")).contains("side Backup");
    assertThat(browser.text("#unprotected tbody")).startsWith("far end 20 2 end");

    browser.click("#mode-outages");
    clickOnMap("sites", 1);
    assertThat(browser.text("#panel li")).contains("far, by end +4", "half, by side +4");
    assertThat(pixels("GOOD")).isGreaterThan(500);

    browser.click("#outages tbody tr:nth-child(2)");
    assertThat(browser.text("#panel")).contains("Cut off 1").endsWith("far 6");
  }

  @Test
  void showsEveryCellAsTheOtherFrontsDo() throws Exception {
    for (Scenario scenario :
        List.of(
            Fakes.with(Fakes.fork(), s -> s.withGoal(Goal.resilient())),
            scattered(8, 300),
            acrossTheDateLine("Fiji"))) {
      Outcome outcome = open(scenario);
      Plan plan = outcome.plan();
      Map.of(
              "siteListing", new SiteListing(scenario, plan),
              "routeListing", new RouteListing(scenario, plan),
              "deliveryListing",
                  new DeliveryListing(outcome.prepared(), plan, outcome.unprotected()),
              "outageListing", new OutageListing(scenario, Outages.of(plan)))
          .forEach((name, listing) -> assertSameCells(name, listing, Notation.of(scenario)));
    }
  }

  @Test
  void roundsAsPerchDoes() throws Exception {
    Notation notation = Notation.of(open(acrossTheDateLine("Fiji")).scenario());
    SplittableRandom random = new SplittableRandom(1);
    List<Double> values = new ArrayList<>(List.of(0.0, 1.0005, 1.0625, 999.95, 1000.5, 0.1 + 0.2));
    random.doubles(300, -4, 9).forEach(power -> values.add(Math.pow(10, power)));

    for (ValueKind kind :
        List.of(ValueKind.NUMBER, ValueKind.COST, ValueKind.LENGTH, ValueKind.RADIUS)) {
      assertThat(
              browser.run(
                  "return arguments[1].map((v) => FORMAT[arguments[0]](v))", kind.name(), values))
          .map(JsonNode::asText)
          .isEqualTo(values.stream().map(value -> notation.write(kind, value)).toList());
    }
  }

  @Test
  void drawsTheSymbolsOfTheWorkbenchAndCarriesLeafletsLicence() throws Exception {
    open(Fakes.fork());

    assertThat(browser.run("return INK.STATION").asText())
        .isEqualTo("#%06x".formatted(Ink.STATION.light()));
    assertThat(pixels("STATION")).isGreaterThan(100);
    assertThat(pixels("RISK_HIGH")).isZero();
    browser.click("#mode-outages");
    assertThat(pixels("RISK_HIGH")).isGreaterThan(100);
    assertThat(browser.text("#legend")).contains(OutageGrade.HIGH.station().legend());
    assertThat(Files.readString(folder.resolve("report.html"))).contains("Redistribution and use");
  }

  @Test
  void reroutesEveryFailureAsPerchDoes() throws Exception {
    Outcome outcome = open(scattered(8, 300));

    for (Outage outage : Outages.of(outcome.plan()).worstFirst()) {
      JsonNode page =
          browser.run(
              "const { cutOff, rerouted } = view.plan.failure(arguments[0]); return [cutOff.length,"
                  + " rerouted.length, rerouted.reduce((sum, one) => sum + one.extra, 0)];",
              outage.site());
      assertThat(page.get(0).asInt()).isEqualTo(outage.deliveriesLost());
      assertThat(page.get(1).asInt()).isEqualTo(outage.deliveriesRerouted());
      assertThat(page.get(2).asDouble()).isCloseTo(outage.extraDistance(), within(1e-3));
    }
  }

  @Test
  void showsThePlanOfAClickedPointOfTheFront() throws Exception {
    new ResultFolder(folder, List.of())
        .write(Fakes.bruteForce().front(Fakes.fork(), Monitor.SILENT));
    browser.open(folder.resolve("report.html"));
    assertThat(browser.text("#stations tbody")).contains("side").doesNotContain("mid");

    browser.click("#point-1");
    clickOnMap("deliveries", 1);

    assertThat(browser.text("#trade")).contains("Costs 2 less, and adds 6 (25%)");
    assertThat(browser.text("#panel li")).isEqualTo("hub hub mid 8 half 10");
  }

  @Test
  void showsAFrontOfDemandFromNoPlanAtAllToOneThatDropsADelivery() throws Exception {
    new ResultFolder(folder, List.of())
        .write(Fakes.bruteForce().front(Fakes.twoTowns(), FrontKind.DEMAND, Monitor.SILENT));
    browser.open(folder.resolve("report.html"));
    assertThat(browser.text("body"))
        .contains("What more money buys", "Demand served")
        .doesNotContain("NaN", "undefined", "Infinity");

    browser.click("#point-2");

    assertThat(browser.text("#trade"))
        .contains("less, and loses 4 of demand (66.6% of all). Hubs: 1 added, 1 dropped.");
    assertThat(browser.text("#unserved tbody")).contains("village").doesNotContain("town");
  }

  @Test
  void getsThroughToADeliveryOnAStationsSpotWithASecondClick() throws Exception {
    open(
        Fakes.scenario(
            Space.PLANAR,
            5,
            List.of(Fakes.at("h", 0, 0)),
            List.of(Fakes.at("c", 8, 0)),
            List.of(Fakes.at("d", 8, 0))));

    clickOnMap("deliveries", 0);
    assertThat(browser.text("#panel h3")).isEqualTo("c");
    clickOnMap("deliveries", 0);
    assertThat(browser.text("#panel h3")).isEqualTo("d");
  }

  @Test
  void keepsNamesAsText() throws Exception {
    String name = "</title></script><!--<b id=x>A &amp; é";
    open(acrossTheDateLine(name));

    clickOnMap("deliveries", 0);

    assertThat(
            List.of(
                browser.text("h1"),
                browser.text("#panel h3"),
                browser.text("#stations td:first-child")))
        .containsOnly(name);
    assertThat(browser.text(".leaflet-tooltip")).isEqualTo(name);
    assertThat(browser.run("return byId('x')").isNull()).isTrue();
  }

  @Test
  void loadsABaseMapOnlyWhenAsked() throws Exception {
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    byte[] tile = "<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(StandardCharsets.UTF_8);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.getResponseHeaders().add("Content-Type", "image/svg+xml");
          exchange.sendResponseHeaders(200, tile.length);
          exchange.getResponseBody().write(tile);
          exchange.close();
        });
    server.start();
    try {
      open(acrossTheDateLine("Fiji"));
      assertThat(browser.text(".leaflet-control-scale")).matches("[1-5]0? km");
      browser.click("#layers summary");
      browser.type(
          "#base-address", "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}");
      browser.type("#base-credit", "Test tiles");
      assertThat(
              browser
                  .run(
                      "return performance.getEntriesByType('resource').length +"
                          + " document.images.length")
                  .asInt())
          .isZero();

      browser.click("#base-on");

      assertThat(requests.poll(60, TimeUnit.SECONDS)).matches("/\\d+/\\d+/\\d+");
      assertThat(browser.text(".leaflet-control-attribution")).endsWith("Test tiles");
      browser.run(
          "return Promise.all([...document.images].map((image) => image.decode())).then(() =>"
              + " true)");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void drawsADiagramWhereThereAreNoCoordinates() throws Exception {
    GivenDistances given =
        new GivenDistances(
            "links.csv",
            List.of(new GivenDistances.Listed("h", "c", 7, 2)),
            "covers.csv",
            List.of(new GivenDistances.Listed("c", "d", 2, 2)));
    open(
        Fakes.scenario(
                Space.PLANAR,
                5,
                List.of(Place.at("h", null)),
                List.of(Place.at("c", null)),
                List.of(Place.at("d", null)))
            .withDistances(given));

    clickOnMap("deliveries", 0);

    assertThat(browser.text(".leaflet-control-attribution")).contains("not to scale");
    assertThat(browser.text("#panel li")).isEqualTo("h hub c 7 d 9");
  }

  @Test
  void printsEveryStationAndThenReturnsToPages() throws Exception {
    int stations = open(scattered(8, 300)).plan().stationCount();
    String rows = "document.querySelectorAll('#stations tbody tr').length";
    browser.run("addEventListener('beforeprint', () => (window.printed = " + rows + "))");

    browser.click("#print-tables");
    assertThat(browser.pages(Browser.A4)).isGreaterThan(2);

    assertThat(browser.run("return window.printed").asInt()).isEqualTo(stations).isGreaterThan(10);
    assertThat(browser.run("return " + rows).asInt()).isEqualTo(10);
  }

  @Test
  void findsOneOfACrowdOfDeliveries() throws Exception {
    Outcome outcome = open(scattered(30, 100_001));
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(6_000_000);
    assertThat(folder.resolve("legs.csv")).content().doesNotContain("last-leg");

    browser.type("#deliveries input", "d99999");
    browser.click("#deliveries tbody tr");

    assertThat(browser.text("#panel h3")).isEqualTo("d99999");
    assertThat(browser.run("return view.plan.flight(99999)").asDouble())
        .isCloseTo(outcome.plan().flight(99_999), within(1e-5));
    assertThat(pixels("GOOD")).isPositive();
    assertThat(browser.run("return document.querySelectorAll('*').length").asInt())
        .isLessThan(2000);
  }
}
