package org.perch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.planning.Fakes.at;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Space;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.planning.Fakes;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.presentation.FlightProfile;
import org.perch.presentation.Notation;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.SettingCatalogue;

/** A flight along the equator, where a tenth of a degree is 11.132 km, over one thin wall. */
class TerrainBrowserTest extends InBrowser {
  private static Outcome overTheWall() throws Exception {
    Ground ground =
        Ground.of(
            new Extent(-0.1, -0.1, 0.3, 0.1),
            400,
            200,
            (lon, lat) -> lon > 0.05 && lon < 0.051 ? 900 : lon > 0.08 ? 300 : 200);
    Scenario scenario =
        Fakes.scenario(
                Space.GEOGRAPHIC,
                10,
                List.of(at("hub", 0, 0)),
                List.of(at("stop", 0.1, 0)),
                List.of(at("farm", 0.15, 0).withDemand(7)))
            .withTerrain(Terrain.of("wall", ground))
            .with(SettingCatalogue.RESERVE, 0.1);
    return Fakes.bruteForce().solve(scenario, Monitor.SILENT);
  }

  @Test
  void listsEachLegWithItsClimbsAndItsShareOfACharge() throws Exception {
    show(overTheWall());

    // The link takes (11.132 + 5 × 0.8) / 20 one way, and the last leg (5.566 + 5 × 0.1) / 20
    // twice.
    assertThat(Files.readAllLines(folder.resolve("legs.csv")))
        .map(line -> line.replaceAll("(\\.\\d{3})\\d+", "$1"))
        .containsExactly(
            "hub,leg,kind,from,to,distance,deliveries,demand,climb,climb_back,share,share_out,"
                + "share_back,ground_from,ground_to,cruise_height",
            "hub,1,link,hub,stop,11.131,1,7,800,700,0.756,0.756,0.731,200,300,1000",
            "hub,2,last-leg,stop,farm,5.565,1,7,100,100,0.606,0.303,0.303,300,300,400");
  }

  @Test
  void namesItsTerrain() throws Exception {
    show(overTheWall());

    assertThat(browser.run("return document.querySelector('main').textContent").asText())
        .contains("Terrainwall");
  }

  @Test
  void drawsTheProfileWithItsPeakAndTheWordsOfTheWorkbench() throws Exception {
    Outcome outcome = show(overTheWall());
    browser.run("select({ delivery: 0 })");

    assertThat(browser.run("return Math.max(...profileLegs(view.plan, 0)[0].ground)").asInt())
        .isEqualTo(900);
    assertThat(browser.run("return profileLegs(view.plan, 0).map((leg) => leg.cruise)"))
        .hasToString("[1000,400]");
    String caption = browser.text("#panel .profile .caption").replace('\u00a0', ' ');
    assertThat(caption).startsWith("It climbs 900 m. Its hardest leg takes 75.");
    assertThat(
            FlightProfile.of(outcome.prepared(), outcome.plan(), 0, 50)
                .summary(Notation.of(outcome.scenario())))
        .endsWith(caption);
    assertThat(browser.text("#longest")).contains("Ground", "Cruise height", "Reserve");
    assertThat(
            browser
                .run(
                    "networkMap.draw(); return document.querySelector('.leaflet-relief-pane"
                        + " img').src")
                .asText())
        .startsWith("data:image/png");
  }
}
