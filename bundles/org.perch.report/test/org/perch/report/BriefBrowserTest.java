package org.perch.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.perch.atlas.Atlas;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.model.plan.Plan;
import org.perch.planning.Fakes;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.presentation.Questions;
import org.perch.presentation.symbols.Ink;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Table;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;

/** The report as someone who decides gets it: on a screen, on a phone and on paper. */
class BriefBrowserTest extends InBrowser {
  /** The words that are broken over two lines, and whatever sticks out of the page or a chart. */
  private static final String FLAWS =
      """
      window.flaws = () => {
        const found = [];
        const texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
        while (texts.nextNode()) {
          const node = texts.currentNode;
          const frame = node.parentElement.closest('svg, .scroll, #map, main').getBoundingClientRect();
          for (const word of node.parentElement.checkVisibility() ? node.data.matchAll(/[\\p{L}\\d]+/gu) : []) {
            const span = new Range();
            span.setStart(node, word.index);
            span.setEnd(node, word.index + word[0].length);
            const [box, ...more] = span.getClientRects();
            if (more.length > 0 || box?.left < frame.left - 1 || box?.right > frame.right + 1) {
              found.push(word[0]);
            }
          }
        }
        return found;
      };
      addEventListener('beforeprint', () => (window.onPaperFlaws = flaws()));
      """;

  private static final Ground HILLS =
      Ground.of(
          new Extent(33, -14, 35, -12), 200, 200, (lon, lat) -> 1100 + 80 * Math.sin(40 * lat));

  /** Clinics with long names around Lake Malawi, with every setting that adds to the brief. */
  private static Scenario clinics() {
    SplittableRandom random = new SplittableRandom(1);
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      places.add(
          Fakes.at("c" + i, 33.4 + random.nextDouble(0.7), -13.5 + random.nextDouble(1.2))
              .withName("Nyamasheke Community Dispensary " + i)
              .withCost(12_500_000)
              .withDemand(1 + random.nextInt(900)));
    }
    return Fakes.scenario(
            Space.GEOGRAPHIC, 12, List.of(Fakes.at("Kasungu", 33.6, -13)), places, places)
        .withName("A national network of drones for the health facilities of the Central Region")
        .with(SettingCatalogue.SPEED, 90.0)
        .with(SettingCatalogue.STOP_TIME, 4.0)
        .with(SettingCatalogue.FLIGHT_COST, 310.0)
        .with(SettingCatalogue.HOURS, 3000.0)
        .with(SettingCatalogue.DRONE_COST, 9e6)
        .with(SettingCatalogue.CURRENCY, "MWK");
  }

  private static Outline box(String name, double west, double south, double east, double north) {
    List<Point> ring =
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north));
    return new Outline(name, List.of(new Zone.Part(ring, List.of())));
  }

  private static Outcome solved(Scenario scenario) throws PlanningException {
    return Fakes.openAll().solve(scenario, Monitor.SILENT);
  }

  private static Outcome withBound(Outcome outcome, double share, OptionalDouble demandBound) {
    Plan plan = outcome.plan();
    OptionalDouble bound = OptionalDouble.of(share * plan.objective());
    return new Outcome(
        outcome.prepared(),
        new Solution(
            plan,
            bound,
            demandBound,
            SolverSettings.DEFAULT,
            0,
            Solution.Ending.TIME_LIMIT,
            List.of()),
        0);
  }

  private void assertTwoPagesAndWholeWords() {
    browser.run(FLAWS);
    assertThat(browser.pages(Browser.A4)).isEqualTo(2);
    assertThat(browser.pages(Browser.LETTER)).isEqualTo(2);
    assertThat(browser.run("return onPaperFlaws")).isEmpty();
    browser.click("#print-tables");
    assertThat(browser.pages(Browser.A4)).isGreaterThan(2);
    assertThat(browser.run("return onPaperFlaws")).isEmpty();
    try {
      browser.actAsPhone(true);
      browser.open(folder.resolve("report.html"));
      browser.run(
          FLAWS + "document.querySelectorAll('.table').forEach((table) => (table.open = true))");
      assertThat(browser.run("return flaws()")).isEmpty();
      assertThat(browser.run("return document.documentElement.scrollWidth").asInt()).isEqualTo(360);
    } finally {
      browser.actAsPhone(false);
    }
  }

  @Test
  void aFullPlanPrintsOnTwoPagesAndFitsAPhone() throws Exception {
    show(
        solved(
            clinics()
                .withTerrain(Terrain.of("hills", HILLS))
                .withOutlines(
                    List.of(box("North", 33, -13, 35, -12), box("South", 33, -14, 35, -13)))));
    assertTwoPagesAndWholeWords();
  }

  @Test
  void soDoOutagesAndAFront() throws Exception {
    Outcome outcome = solved(clinics());
    new ResultFolder(folder, List.of()).write(outcome, Outages.of(outcome.plan()));
    browser.open(folder.resolve("report.html"));
    assertThat(browser.text("#brief")).startsWith("If one site fails");
    assertTwoPagesAndWholeWords();

    Scenario scenario = Questions.priced().with(SettingCatalogue.CURRENCY, "RWF");
    new ResultFolder(folder, List.of())
        .write(Fakes.bruteForce().front(scenario, FrontKind.DEMAND, Monitor.SILENT));
    browser.open(folder.resolve("report.html"));
    assertThat(browser.text("#first")).contains("Cost of sites (RWF)", "Who is left out");
    assertTwoPagesAndWholeWords();
  }

  @Test
  void theFirstPageAnswersAndLeavesTheProofToTheMethod() throws Exception {
    show(solved(Fakes.fork().with(SettingCatalogue.CURRENCY, "€")));
    assertThat(browser.text("#first"))
        .doesNotContainIgnoringCase("θ", "objective", "optimal", "solver", "seed");
    assertThat(browser.text("#cost")).contains("€4 for 2 charging stations");
    assertThat(browser.text("#left-out"))
        .contains("1 of 4 delivery points", "1 out of the drone's reach lost");
    assertThat(browser.text("#failures li")).startsWith("mid cuts off 2 delivery points");
    assertThat(browser.text("#figures"))
        .contains("16 between hubs and stations", "20 with 2 charging stops");
    assertThat(browser.text("#details"))
        .contains("24 over 2 routes, a shared leg counted for each");
    assertThat(browser.text("#method")).contains("Not proved optimal", "Weight of length", "Seed");
    assertThat(browser.text("#stations tbody")).contains("€3");

    browser.click("#failures button");
    assertThat(browser.text("#panel")).contains("Cut off 2");
    browser.click("#back");
    assertThat(browser.text("#brief")).startsWith("What it costs");
  }

  @Test
  void everySumHasItsCurrencyAndABudgetSaysWhatItPaysFor() throws Exception {
    show(
        Questions.solve(
            Fakes.fork()
                .with(SettingCatalogue.BUDGET, 1500.0)
                .with(SettingCatalogue.FLIGHT_COST, 2000.0)
                .with(SettingCatalogue.CURRENCY, "RWF")));
    assertThat(browser.text("#lead")).contains("on a budget of 1,500 RWF for sites");
    assertThat(browser.text("#cost")).contains("The budget pays for the sites, not for flying.");
    assertThat(browser.text("#settings"))
        .contains("a budget of 1,500 RWF", "2,000 RWF for each unit of distance flown");
  }

  @Test
  void marksGeneratedSitesAndNamesThoseOnTheLake() throws Exception {
    Map<String, String> mark = Map.of(Place.GENERATED, "relay");
    List<Place> sites =
        List.of(
            Fakes.at("ashore", 34.0, -12.5).withExtra(mark),
            Fakes.at("afloat", 34.4, -12.5).withExtra(mark),
            Fakes.at("unused", 34.4, -12.0).withExtra(mark).withCost(9),
            Fakes.at("own", 34.85, -12.5));
    show(
        Questions.solve(
            Fakes.scenario(
                Space.GEOGRAPHIC,
                25,
                List.of(Fakes.at("h", 33.6, -12.5)),
                sites,
                List.of(Fakes.at("d", 34.9, -12.5)))));
    assertThat(browser.text("#cost"))
        .contains("2 stations on generated sites")
        .endsWith("1 seems to lie on water afloat");
    assertThat(browser.text("#legend")).contains("On a generated site");
    assertThat(browser.text("#stations tbody"))
        .contains("afloat Relay station, generated site")
        .doesNotContain("Terminal station, generated");
    int marked = pixels("STATION");
    browser.run("view.plan.ringed = []");
    assertThat(pixels("STATION")).isLessThan(marked);
  }

  @Test
  void aCountOfStationsIsNotCalledACost() throws Exception {
    show(
        solved(
            Fakes.scenario(
                Space.PLANAR,
                5,
                List.of(Fakes.at("h", 0, 0)),
                List.of(Fakes.at("c", 8, 0)),
                List.of(Fakes.at("d", 9, 0)))));
    assertThat(browser.text("#lead, #figures, #stations")).doesNotContainIgnoringCase("cost");
    assertThat(browser.text("#cost")).contains("1 charging station to build. No prices were given");
  }

  @Test
  void aPlanWithinOnePerCentIsNoWarning() throws Exception {
    Outcome outcome = Questions.solve(Fakes.fork());
    show(withBound(outcome, 0.992, OptionalDouble.empty()));
    assertThat(browser.text(".badge.good")).isEqualTo("Within 1% of the best");
    show(withBound(outcome, 0.98, OptionalDouble.empty()));
    assertThat(browser.text(".badge:not(.good)")).isEqualTo("Not proved optimal");
  }

  @Test
  void aBudgetLeadsWithTheDemand() throws Exception {
    show(
        withBound(
            Questions.solve(Fakes.fork().with(SettingCatalogue.BUDGET, 1.0)),
            0.84,
            OptionalDouble.of(4)));
    assertThat(browser.text("#lead")).startsWith("30% of the demand is served");
    assertThat(browser.text("#figures")).startsWithIgnoringCase("Demand served 30%");
    assertThat(browser.text("#proof")).endsWith("more than 4, and this one serves 3.");
    assertThat(browser.text("main")).doesNotContain("16%");
  }

  @Test
  void skippedRowsAreCountedAndNamed() throws Exception {
    SkippedRow row =
        new SkippedRow(
            "deliveries", 3, "2", "<b>Mzimba</b> Clinic", "It has no coordinates.", Map.of());
    Scenario scenario =
        Fakes.scenario(
                Space.PLANAR,
                5,
                List.of(Fakes.at("h", 0, 0)),
                List.of(),
                List.of(Fakes.at("d", 3, 0)))
            .with(SettingCatalogue.SPEED, 60.0)
            .withSkippedRows(List.of(row));
    show(solved(scenario));
    assertThat(browser.text("#lead")).contains("1 of 2 delivery points");
    assertThat(browser.text("#first")).contains("50%").doesNotContain("100%", "all 1", "Nobody");

    assertThat(browser.run("return view.plan.times.bands.at(-1).text").asText()).isEqualTo("50%");
    assertThat(browser.text("#left-out"))
        .contains("1 skipped for missing or faulty values " + row.name());
    assertThat(browser.text("#skipped tbody"))
        .isEqualTo(row.name() + " deliveries 3 " + row.reason());
    assertThat(browser.text("#notes")).doesNotContain("Mzimba");

    // Nobody knows the demand of the row, so no share of it is a headline.
    Table weighed = new Table("", List.of(Fakes.at("d", 3, 0).withDemand(7)));
    show(solved(scenario.withTable(Role.DELIVERY, weighed).withSkippedRows(List.of(row))));
    assertThat(browser.text("#lead, #figures"))
        .contains("1 of 2 delivery points")
        .doesNotContain("100%");
    assertThat(browser.text("#minutes")).contains("in the rows that were not skipped");
  }

  @Test
  void anOutdatedPlanSaysSoOnTheFirstPageAndClaimsNoProof() throws Exception {
    Outcome outcome = Questions.solve(Fakes.fork());
    show(
        new Outcome(
            outcome.prepared(), outcome.solution().outdatedBy(List.of("radius from 5 to <6>")), 0));
    assertThat(browser.text("#first #outdated"))
        .startsWith("Outdated.")
        .contains("radius from 5 to <6>");
    assertThat(browser.text("main")).doesNotContain("Proved optimal");
  }

  @Test
  void drawsItsOwnRegionAndTheCoverageOfEachOutline() throws Exception {
    show(solved(clinics().withOutlines(List.of(box("<i>North", 33, -13, 35, -12)))));
    String colourAt =
        """
        networkMap.show(L.latLngBounds([-14, 33], [-12, 35]));
        const { x, y } = networkMap.map.latLngToContainerPoint([arguments[0], arguments[1]]);
        const [r, g, b] = networkMap.land.canvas.getContext('2d').getImageData(x, y, 1, 1).data;
        return (r << 16) | (g << 8) | b;
        """;
    assertThat(browser.run(colourAt, -12.7, 34.5).asInt())
        .as("Lake Malawi")
        .isEqualTo(Ink.WATER.light());
    assertThat(browser.run(colourAt, -13.2, 33.7).asInt()).isEqualTo(Ink.PAPER.light());
    assertThat(browser.text(".leaflet-control-attribution")).isEqualTo(Atlas.CREDIT);
    assertThat(browser.run("return JSON.stringify(data.land).length").asInt()).isLessThan(20_000);
    assertThat(browser.text("#areas")).contains("<i>North 100%", "In no outline");
  }

  @Test
  void keepsTheReadersZoomWhenTheWindowChanges() throws Exception {
    show(solved(clinics()));
    browser.click(".leaflet-control-zoom-in");
    String zoom = "dispatchEvent(new Event('resize')); return networkMap.map.getZoom()";
    double chosen = browser.run(zoom).asDouble();
    assertThat(browser.run("byId('map').style.height = '200px';" + zoom).asDouble())
        .isEqualTo(chosen);
  }

  @Test
  void suggestsNoTileServerToAPageThatWasOpenedFromAFile() throws Exception {
    show(solved(clinics()));
    browser.click("#layers summary");
    assertThat(browser.run("return byId('base-address').value").asText()).isEmpty();
    browser.click("#base-on");
    assertThat(browser.text("#base-note")).contains("must begin with https://");
  }

  @Test
  void isDatedAndSaysWhichCostsHaveTheDrones() throws Exception {
    Scenario priced =
        Questions.priced()
            .with(SettingCatalogue.HOURS, 100.0)
            .with(SettingCatalogue.DRONE_COST, 7.0);
    List<Place> generated =
        priced.candidates().places().stream()
            .map(place -> place.withExtra(Map.of(Place.GENERATED, "relay")))
            .toList();
    show(
        Questions.solve(
            priced.withTable(Role.CANDIDATE, priced.candidates().withPlaces(generated))));

    assertThat(browser.text("header time")).matches("(?i)\\d{1,2} [a-z]{3,9} \\d{4}");
    assertThat(browser.text("#figures")).contains("for sites and flying, without the drones");
    assertThat(browser.text("#cost > p")).contains("before the drones", "for another");
    assertThat(browser.text("#fleet")).contains("for the drones, on top of the total cost");
    assertThat(browser.text("#cost > p + #spending + .items")).contains("generated site");
  }

  @Test
  void givesNoScoreWhereOnlyTheCostCounts() throws Exception {
    show(Questions.solve(Fakes.fork().with(SettingCatalogue.THETA, 0.0)));
    assertThat(browser.text("#scores")).contains("Solving time").doesNotContain("Objective");
  }
}
