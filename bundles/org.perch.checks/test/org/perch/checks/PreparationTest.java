package org.perch.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perch.checks.Sketch.points;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Point;
import org.perch.geometry.Router;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.scenario.Airspace;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.ZoneRule;

class PreparationTest {
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final Zone WALL = Sketch.zone("wall", points(4, -3, 6, -3, 6, 3, 4, 3));

  @Property(tries = 50, seed = "1")
  void theIndexFindsWhatTryingAllPairsFinds(@ForAll long seed) {
    Scenario scenario = Sketch.random(new Random(seed));
    Prepared prepared = Preparation.prepare(scenario);
    Problem problem = prepared.problem();
    ScenarioGeometry geometry = ScenarioGeometry.of(scenario);
    double radius = scenario.settings().radius();
    for (int site = geometry.closed().nextClearBit(0);
        site < problem.siteCount();
        site = geometry.closed().nextClearBit(site + 1)) {
      Router.Origin origin = geometry.router().from(geometry.sites().get(site));
      for (int other = problem.hubCount(); other < problem.siteCount(); other++) {
        double distance =
            other == site || geometry.closed().get(other)
                ? FAR
                : origin.distanceTo(geometry.sites().get(other), FAR);
        assertEquals(
            distance <= 2 * radius ? distance : FAR, problem.links().between(site, other), 1e-6);
      }
      for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
        double distance =
            geometry.deliveriesInZones().containsKey(delivery)
                ? FAR
                : origin.distanceTo(geometry.deliveries().get(delivery), FAR);
        assertEquals(
            distance <= radius ? distance : FAR, problem.covers().between(site, delivery), 1e-6);
        if (distance <= radius) {
          List<Point> path = prepared.coverPath(site, delivery);
          assertEquals(
              distance,
              IntStream.range(1, path.size())
                  .mapToDouble(i -> geometry.metric().distance(path.get(i - 1), path.get(i)))
                  .sum(),
              1e-6);
        }
      }
    }
  }

  @Property(tries = 40, seed = "2")
  void theLeastRadiusWorksAndNoLessDoes(@ForAll long seed) {
    Scenario scenario = Sketch.random(new Random(seed));
    for (Unreachable lost :
        Preparation.prepare(scenario).unreachable().stream().limit(4).toList()) {
      double radius = lost.leastRadius();
      assertEquals(radius < FAR, reaches(scenario, Math.min(radius, 400), lost.delivery()));
      assertFalse(reaches(scenario, Math.min(radius, 400) * 0.998, lost.delivery()));
    }
  }

  private static boolean reaches(Scenario scenario, double radius, int delivery) {
    return Preparation.prepare(scenario.withSettings(scenario.settings().withRadius(radius)))
        .problem()
        .isReachable(delivery);
  }

  @Test
  void eachUnreachableDeliveryIsExplained() {
    Scenario scenario =
        Sketch.of(
            Space.PLANAR, 5, points(0, 0), points(9, 0, 18, 0, 40, 0), points(20, 0, 41, 0, 60, 0));
    Prepared prepared = Preparation.prepare(scenario);
    assertThat(prepared.findings())
        .extracting(Finding::text)
        .containsExactly(
            "2 of 3 deliveries are out of reach. A radius of 20 would reach all of them. To plan"
                + " for the rest, use the setting \"Leave out what is out of reach\".",
            "d.csv: Delivery d2 is out of reach: the sites that cover it are cut off from every"
                + " hub. The nearest site is c3, 1 away. A radius of 11 would reach it.",
            "d.csv: Delivery d3 is out of reach: no site covers it. The nearest site is c3, 20"
                + " away. A radius of 20 would reach it.");
    assertThat(prepared.findings()).allMatch(finding -> finding.severity() == Severity.NO_PLAN);
    assertNull(prepared.whyUnreachable(0));
    assertFalse(
        Preparation.prepare(scenario.withSettings(scenario.settings().withSkipUnreachable(true)))
            .isBlocked());
    assertFalse(
        Preparation.prepare(scenario.withSettings(scenario.settings().withGoal(Goal.budget(1))))
            .isBlocked());
  }

  @Test
  void aSingleDeliveryOutOfReachCanBePassedOverWithoutDeletingIt() {
    Scenario scenario = Sketch.of(Space.PLANAR, 5, points(0, 0), points(9, 0), points(1, 0, 60, 0));
    List<Fix> fixes = Preparation.prepare(scenario).findings().get(0).fixes();
    assertThat(fixes).extracting(Fix::label).endsWith("Plan for the rest", "Delete the delivery");

    Prepared rest = Preparation.prepare(((Fix.Edit) fixes.get(fixes.size() - 2)).apply(scenario));
    assertFalse(rest.isBlocked());
    assertThat(rest.unreachable()).extracting(Unreachable::delivery).containsExactly(1);
  }

  @Test
  void aLimitMayBeMetExactly() {
    assertThat(
            Preparation.prepare(
                    Sketch.of(Space.PLANAR, 0.35, points(0.1, 0), points(0.8, 0), points(1.15, 0)))
                .findings())
        .isEmpty();
  }

  @Test
  void zonesForbidCandidatesAndRefuseHubs() {
    Scenario scenario =
        Sketch.of(Space.PLANAR, 6, points(0, 0), points(10, 0, 5, 0), points(15, 0, 5, 1))
            .withAirspace(Airspace.OPEN.withZones(List.of(WALL)));
    Prepared prepared = Preparation.prepare(scenario);
    assertTrue(prepared.problem().isForbidden(2));
    assertEquals(12, prepared.problem().links().between(0, 1), 1e-9);
    assertThat(prepared.linkPath(0, 1)).hasSize(4);
    assertEquals("it lies in the no-fly zone \"wall\"", prepared.whyUnreachable(1).explanation());
    assertThat(prepared.findings()).anyMatch(finding -> finding.text().contains("move it out"));
    Prepared refused =
        Preparation.prepare(scenario.withTable(Role.HUB, Sketch.table("h", points(5, 2))));
    assertFalse(refused.hasProblem());
    assertThat(refused.findings().get(0).text()).contains("Hub h1", "\"wall\"");
  }

  @Test
  void ofTwoListedDistancesTheLongerCountsEvenPastTheRange() {
    List<GivenDistances.Listed> links =
        List.of(entry("h1", "c1", 3), entry("c1", "h1", 12), entry("h1", "c2", 4));
    Scenario scenario =
        Sketch.of(Space.PLANAR, 5, points(0, 0), points(0, 0, 0, 0), points(0, 0))
            .withDistances(
                new GivenDistances(
                    "links.csv",
                    links,
                    "covers.csv",
                    List.of(entry("c1", "d1", 1), entry("c2", "d1", 7))));
    Prepared prepared = Preparation.prepare(scenario);
    assertEquals(FAR, prepared.problem().links().between(0, 1));
    assertEquals(6, prepared.whyUnreachable(0).leastRadius());
    assertThat(prepared.findings())
        .anyMatch(finding -> finding.text().contains("the longer counts"));
    Finding dangling =
        Sketch.only(
            scenario.withDistances(
                new GivenDistances("links.csv", List.of(entry("h1", "c9", 1)), "", List.of())));
    assertThat(dangling.text()).contains("links.csv", "column to", "c9");
  }

  private static GivenDistances.Listed entry(String from, String to, double distance) {
    return new GivenDistances.Listed(from, to, distance, 2);
  }

  @Test
  void aRadiusThatLinksEverythingIsRefused() {
    List<Point> sites =
        IntStream.range(0, 6000).mapToObj(i -> new Point(i % 80, i / 80.0)).toList();
    assertThat(Sketch.only(Sketch.of(Space.PLANAR, 200, points(0, 0), sites, points(1, 1))).text())
        .contains("18,003,000 links", "at most 5,000,000");
  }

  @Test
  void aWallBetweenThousandsOfSitesEndsTheSearchForARadius() {
    List<Point> sites =
        IntStream.range(0, 4000)
            .mapToObj(i -> new Point(i % 2 == 0 ? 3 - i / 100 : 7 + i / 100, i % 100))
            .toList();
    Zone wall = Sketch.zone("wall", points(4, -999, 6, -999, 6, 999, 4, 999));
    Scenario scenario =
        Sketch.of(Space.PLANAR, 1.5, points(0, 0), sites, points(20, 20))
            .withAirspace(new Airspace("", List.of(wall)))
            .with(SettingCatalogue.OBSTACLES, ZoneRule.BLOCK);
    assertThat(Sketch.only(scenario).text()).contains("cut off", "too many legs to tell");
  }

  @Test
  void preparingCanBeCancelled() {
    assertThrows(
        CancellationException.class,
        () -> Preparation.prepare(Sketch.random(new Random(1)), () -> true));
  }
}
