package org.perch.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.perch.checks.Sketch.points;
import static org.perch.scenario.settings.SettingCatalogue.CEILING;
import static org.perch.scenario.settings.SettingCatalogue.CLIMB_COST;
import static org.perch.scenario.settings.SettingCatalogue.EMPTY_RANGE;
import static org.perch.scenario.settings.SettingCatalogue.HEIGHT;
import static org.perch.scenario.settings.SettingCatalogue.RANGE;
import static org.perch.scenario.settings.SettingCatalogue.RESERVE;
import static org.perch.scenario.settings.SettingCatalogue.SPEED;
import static org.perch.scenario.settings.SettingCatalogue.WIND;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.coverage.Drone.Hindrance;
import org.perch.coverage.Leg;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.Router;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.model.Problem;
import org.perch.scenario.Airspace;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.settings.Settings;

/** Which legs a real drone flies, and what it is told where it gets no further. */
class DroneTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** A plateau of 100 m, a wall of 900 m across it, and a plateau of 300 m beyond. */
  private static final Terrain WALL =
      Terrain.of(
          "wall",
          Ground.of(
              new Extent(0, -0.1, 0.4, 0.1),
              400,
              200,
              (lon, lat) -> lon < 0.1 ? 100 : lon < 0.11 ? 900 : 300));

  /**
   * The hub is 6.68 km from the station, with the wall between, and that is 3.34 km from the
   * delivery.
   */
  private static final Scenario OVER_THE_WALL =
      Sketch.of(Space.GEOGRAPHIC, 6, points(0.07, 0), points(0.13, 0), points(0.16, 0))
          .withTerrain(WALL);

  @Property(tries = 60, seed = "1")
  void exactlyTheLegsOfTheFormulaExist(@ForAll long seed) {
    Scenario scenario = Sketch.realDrone(new Random(seed));
    Prepared prepared = Preparation.prepare(scenario);
    Problem problem = prepared.problem();
    ScenarioGeometry geometry = ScenarioGeometry.of(scenario);
    double usable = 1 - scenario.settings().find(RESERVE).orElse(0.0);
    for (int site = geometry.closed().nextClearBit(0);
        site < problem.siteCount();
        site = geometry.closed().nextClearBit(site + 1)) {
      Router.Origin origin = geometry.router().from(geometry.sites().get(site));
      for (int other = Math.max(site + 1, problem.hubCount());
          other < problem.siteCount();
          other++) {
        double share =
            geometry.closed().get(other)
                ? FAR
                : share(prepared, origin, geometry.sites().get(other), false);
        assertThat(problem.links().between(site, other) < FAR).isEqualTo(share <= usable);
        if (share <= usable) {
          assertThat(prepared.link(other, site).share()).isCloseTo(share, within(1e-9));
        }
      }
      for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
        double share =
            geometry.deliveriesInZones().containsKey(delivery)
                ? FAR
                : share(prepared, origin, geometry.deliveries().get(delivery), true);
        assertThat(problem.covers().between(site, delivery) < FAR).isEqualTo(share <= usable);
        if (share <= usable) {
          assertThat(prepared.cover(site, delivery).share()).isCloseTo(share, within(1e-9));
        }
      }
    }
  }

  /** The formula of the docs, with no index and no bound. */
  private static double share(
      Prepared prepared, Router.Origin origin, Position target, boolean last) {
    Settings settings = prepared.scenario().settings();
    double range = settings.get(RANGE);
    double distance = origin.distanceTo(target, range);
    if (distance > range) {
      return FAR;
    }
    double out = 0;
    double back = 0;
    Ground ground = prepared.ground();
    if (ground != null) {
      List<Point> course = origin.pathTo(target);
      double cruise = ground.highest(course) + settings.get(HEIGHT);
      if (cruise > settings.find(CEILING).orElse(FAR)) {
        return FAR;
      }
      out = settings.get(CLIMB_COST) * (cruise - ground.at(course.get(0))) / 1000;
      back = settings.get(CLIMB_COST) * (cruise - ground.at(target.point())) / 1000;
    }
    double speed = settings.find(SPEED).orElse(1.0);
    double wind = settings.find(WIND).orElse(0.0);
    double against = distance * speed / (speed - wind);
    return last
        ? (against + out) / range
            + (distance * speed / (speed + wind) + back) / settings.find(EMPTY_RANGE).orElse(range)
        : (against + Math.max(out, back)) / range;
  }

  @Test
  void whatIsNamedReachesItAndALittleLessDoesNot() {
    Set<Hindrance> seen = EnumSet.noneOf(Hindrance.class);
    int ceilings = 0;
    for (int seed = 0; seed < 120; seed++) {
      Scenario scenario = Sketch.realDrone(new Random(seed * 7919L));
      Prepared prepared = Preparation.prepare(scenario);
      List<Unreachable> lost = new ArrayList<>(prepared.unreachable());
      lost.sort(Comparator.comparing(one -> one.hindrances().isEmpty()));
      for (Unreachable one : lost.stream().limit(3).toList()) {
        int delivery = one.delivery();
        seen.addAll(one.hindrances());
        if (one.leastCeiling() < FAR) {
          ceilings++;
          assertThat(reaches(scenario.with(CEILING, one.leastCeiling()), delivery)).isTrue();
          assertThat(reaches(scenario.with(CEILING, one.leastCeiling() - 1), delivery)).isFalse();
        } else {
          double radius = Math.min(one.leastRadius(), 400);
          assertThat(reaches(new Fix.SetRadius("", radius).apply(scenario), delivery))
              .as("seed %d", seed)
              .isEqualTo(one.leastRadius() < FAR);
          assertThat(reaches(new Fix.SetRadius("", 0.998 * radius).apply(scenario), delivery))
              .as("seed %d", seed)
              .isFalse();
        }
        assertTrueCause(scenario, one);
      }
    }
    assertThat(seen).containsExactly(Hindrance.values());
    assertThat(ceilings).isGreaterThan(3);
  }

  private static void assertTrueCause(Scenario scenario, Unreachable lost) {
    List<Hindrance> alone =
        Stream.of(Hindrance.values())
            .filter(one -> reaches(spared(scenario, List.of(one)), lost.delivery()))
            .toList();
    if (!alone.isEmpty()) {
      assertThat(lost.hindrances()).containsAll(alone);
    }
    if (!alone.isEmpty() && lost.leastRadius() < FAR) {
      assertThat(lost.hindrances()).containsExactlyElementsOf(alone);
    }
    assertThat(reaches(spared(scenario, lost.hindrances()), lost.delivery()))
        .isEqualTo(reaches(spared(scenario, List.of(Hindrance.values())), lost.delivery()));
  }

  private static Scenario spared(Scenario scenario, Collection<Hindrance> hindrances) {
    Settings settings = scenario.settings();
    for (Hindrance hindrance : hindrances) {
      settings =
          switch (hindrance) {
            case CEILING -> settings.without(CEILING);
            case CLIMB -> scenario.terrain() == null ? settings : settings.with(CLIMB_COST, 0.0);
            case WIND -> settings.without(WIND);
            case RESERVE -> settings.without(RESERVE);
          };
    }
    return scenario.withSettings(settings);
  }

  private static boolean reaches(Scenario scenario, int delivery) {
    return Preparation.prepare(scenario).problem().isReachable(delivery);
  }

  @Test
  void anEmptyRangeLengthensTheLastLegPastTheRadius() {
    Scenario scenario =
        Sketch.of(Space.PLANAR, 5, points(0, 0), List.of(), points(7.5, 0)).with(EMPTY_RANGE, 30.0);
    assertThat(Preparation.prepare(scenario).findings()).isEmpty();
    assertThat(Preparation.prepare(scenario).cover(0, 0).share()).isEqualTo(1);
    assertThat(Sketch.only(scenario.with(RESERVE, 0.25).with(RANGE, 10.0)).text())
        .contains("no site covers it, because of the reserve.", "A range of 15 would reach it.");
    assertThat(Sketch.only(scenario.with(RESERVE, 0.75)).text())
        .contains("A range of 60 (a radius of 30), loaded and empty, would reach it.");
  }

  @Test
  void givenDistancesFollowTheSameRule() {
    Scenario scenario =
        Sketch.of(Space.PLANAR, 5, points(0, 0), points(0, 0), points(0, 0))
            .withDistances(
                new GivenDistances(
                    "l",
                    List.of(new GivenDistances.Listed("h1", "c1", 9, 2)),
                    "c",
                    List.of(new GivenDistances.Listed("c1", "d1", 6, 2))))
            .with(EMPTY_RANGE, 30.0);
    assertThat(Preparation.prepare(scenario).findings()).isEmpty();
    assertThat(Preparation.prepare(scenario).link(0, 1).share()).isEqualTo(0.9);
    assertThat(Sketch.only(scenario.with(SPEED, 60.0).with(WIND, 12.0)).text())
        .contains("cut off from every hub, because of the wind", "A range of 11.25 ");
    assertThat(Sketch.only(scenario.withTerrain(WALL)).text()).contains("given distances");
  }

  @Test
  void aClimbAndTheCeilingAreNamed() {
    assertThat(Preparation.prepare(OVER_THE_WALL).findings()).isEmpty();
    // The link takes 6.679 km, and 5 times the 900 m up to 100 m above the wall.
    assertThat(Sketch.only(OVER_THE_WALL.with(RANGE, 11.0)).text())
        .contains("because of a climb.", "A range of 11.18 km would");
    assertThat(Sketch.only(OVER_THE_WALL.with(CEILING, 950.0)).text())
        .contains("because of the ceiling.", "A ceiling of 1000 m would reach it.");
    assertThat(Sketch.only(OVER_THE_WALL.with(CEILING, 950.0).with(RANGE, 11.0)).text())
        .contains("because of the ceiling and a climb.", "A range of 11.18 km without a ceiling");
  }

  @Test
  void aCeilingThatGroundsEveryHubIsToldToCountFromTheSea() {
    assertThat(Preparation.prepare(OVER_THE_WALL.with(CEILING, 60.0)).findings().get(1).text())
        .contains("No drone can leave a hub", "60 m above the sea", "height above the ground");
  }

  @Test
  void missingHeightsAreAnErrorEvenWhereClimbsAreFree() {
    Extent box = new Extent(0, -0.1, 0.4, 0.1);
    Scenario gap =
        OVER_THE_WALL.withTerrain(
            Terrain.of(
                "gap",
                Ground.of(box, 400, 200, (lon, lat) -> lon > 0.08 && lon < 0.12 ? Double.NaN : 9)));
    for (Scenario scenario : List.of(gap, gap.with(CLIMB_COST, 0.0))) {
      assertThat(Sketch.only(scenario).text())
          .contains("no heights for parts of some legs", "longitude 0.08 to 0.12,");
    }
    assertThat(
            Sketch.only(
                    Sketch.of(Space.GEOGRAPHIC, 6, points(0.39, 0), List.of(), points(0.41, 0))
                        .withTerrain(WALL))
                .text())
        .contains("no heights for delivery d1", "longitude 0.41 to 0.41,");
  }

  @Test
  void aTerrainThatHasChangedIsRefusedAndCanBeLeftOutWithItsSettings() {
    Scenario changed = OVER_THE_WALL.withTerrain(WALL.withChecksum("crc32:1")).with(CEILING, 50.0);
    Finding refusal = Sketch.only(changed);

    assertThat(refusal.text()).contains("has changed since it was chosen");
    assertThat(Preparation.prepare(((Fix.Edit) refusal.fixes().get(1)).apply(changed)).findings())
        .isEmpty();
  }

  @Test
  void aLegClearsThePlaceAtItsEndThoughThatLiesOnTheBorderOfACell() {
    Ground cliff = Ground.of(new Extent(0, -1, 1, 1), 16, 1, (lon, lat) -> lon < 0.5 ? 0 : 400);
    Scenario scenario =
        Sketch.of(Space.GEOGRAPHIC, 20, points(0.4375, 0), List.of(), points(0.5, 0))
            .withTerrain(Terrain.of("cliff", cliff));
    Leg leg = Preparation.prepare(scenario).cover(0, 0);

    assertThat(List.of(leg.endHeight(), leg.climbOut(), leg.climbBack()))
        .containsExactly(400.0, 500.0, 100.0);
    assertThat(Sketch.only(scenario.with(CEILING, 300.0)).text()).contains("A ceiling of 500 m");
  }

  @Test
  void aDetourIsChargedForTheGroundThatItCrosses() {
    Terrain hills =
        Terrain.of(
            "hills",
            Ground.of(
                new Extent(0, -0.1, 0.4, 0.1),
                400,
                200,
                (lon, lat) -> Math.abs(lat) > 0.005 ? 500 : 0));
    Scenario straight = OVER_THE_WALL.withTerrain(hills);
    Zone zone = Sketch.zone("", points(0.09, -0.01, 0.11, -0.01, 0.11, 0.02, 0.09, 0.02));
    assertThat(Preparation.prepare(straight).link(0, 1).climbOut()).isEqualTo(100);
    assertThat(
            Preparation.prepare(straight.withAirspace(new Airspace("", List.of(zone))))
                .link(0, 1)
                .climbOut())
        .isEqualTo(600);
  }

  @Test
  void aDroneThatCannotBeIsRefused() {
    Scenario scenario = Sketch.of(Space.PLANAR, 5, points(0, 0), List.of(), points(1, 0));
    assertThat(Sketch.only(scenario.with(EMPTY_RANGE, 8.0)).text())
        .contains("is 8", "is 10, twice the radius");
    assertThat(Sketch.only(scenario.with(EMPTY_RANGE, 12_000.0)).text()).contains("Check the unit");
    assertThat(Sketch.only(scenario.with(SPEED, 50.0).with(WIND, 50.0)).text())
        .contains("makes no way");
    assertThat(Sketch.only(scenario.with(WIND, 5.0)).text()).contains("counts only with");
    assertThat(Sketch.only(scenario.with(RESERVE, 1.0)).text()).contains("below 100%");
    assertThat(Sketch.only(scenario.with(CEILING, 900.0)).text()).contains("only over terrain");
  }
}
