package org.perch.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.checks.Sketch.points;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.atlas.Atlas;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.checks.Sketch;
import org.perch.checks.Unreachable;
import org.perch.checks.WaterCheck;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.settings.SettingCatalogue;

/** Generated sites suit the drone, the ground and the shores. */
class RealDroneSitesTest {

  private static Scenario withGrid(Scenario scenario, List<Zone> area) {
    return NewSites.addedTo(scenario, CandidateGrid.lay(scenario, area, 0, () -> false).places());
  }

  private static Scenario withRelays(Scenario scenario) {
    return Relays.reach(
        scenario,
        Preparation.prepare(scenario).unreachable().stream()
            .filter(lost -> lost.reason() != Unreachable.Reason.IN_ZONE)
            .map(Unreachable::delivery)
            .toList());
  }

  @Property(tries = 50, seed = "1")
  void theGridAndTheRelaysReachAllOutsideTheZones(@ForAll long seed) {
    Scenario drawn = Sketch.realDrone(new Random(seed));
    Scenario scenario = drawn.withSettings(drawn.settings().without(SettingCatalogue.CEILING));
    for (Scenario made :
        List.of(
            withGrid(scenario.withTable(Role.CANDIDATE, Table.EMPTY), List.of()),
            withRelays(scenario))) {
      assertThat(Preparation.prepare(made).unreachable())
          .allMatch(lost -> lost.reason() == Unreachable.Reason.IN_ZONE);
    }
  }

  @Test
  void relaysFindThePassUnderTheCeilingAndGiveUpOnABasin() {
    Ground ground =
        Ground.of(
            new Extent(20, 0, 21, 1),
            500,
            500,
            (lon, lat) -> {
              double fromBasin = Math.hypot(lon - 20.8, lat - 0.8);
              boolean ridge = Math.abs(lon - 20.5) < 0.02 && Math.abs(lat - 0.5) > 0.02;
              return ridge || (fromBasin > 0.04 && fromBasin < 0.06) ? 2000 : 400;
            });
    Scenario scenario =
        Sketch.of(
                Space.GEOGRAPHIC,
                6,
                points(20.3, 0.2),
                List.of(),
                points(20.7, 0.2, 20.8, 0.8, 20.5, 0.1))
            .withTerrain(Terrain.of("ridge", ground))
            .with(SettingCatalogue.CEILING, 1500.0);
    for (Scenario made : List.of(withRelays(scenario), withGrid(scenario, List.of()))) {
      assertThat(Preparation.prepare(made).unreachable())
          .extracting(Unreachable::delivery)
          .containsExactly(1, 2);
      assertThat(made.candidates().places()).hasSizeLessThan(25).allMatch(Place::isGenerated);
    }
  }

  @Test
  void relaysGoRoundABayOfLakeMalawi() {
    Point from = new Point(34.0, -9.95);
    Point to = new Point(34.35, -9.8);
    assertThat(Atlas.isWater(Metric.EARTH.along(from, to, 0.5))).isTrue();
    Scenario made =
        withRelays(
            Sketch.of(
                Space.GEOGRAPHIC,
                14,
                List.of(new Point(33.9, -9.9)),
                List.of(),
                points(34.4, -9.7)));
    assertThat(Preparation.prepare(made).findings()).isEmpty();
    assertThat(made.candidates().places())
        .isNotEmpty()
        .noneMatch(site -> Atlas.isWater(site.point()));
  }

  @Test
  void aRelayThatMustStayOnTheLakeIsWarnedOf() {
    Scenario made =
        withRelays(
            Sketch.of(Space.GEOGRAPHIC, 10, points(34.0, -12.2), List.of(), points(34.85, -12.2)));
    Prepared prepared = Preparation.prepare(made);
    assertThat(prepared.unreachable()).isEmpty();
    assertThat(prepared.findings()).hasSize(1);
    Finding warning = prepared.findings().get(0);
    assertThat(warning.text()).contains("generated sites seem to lie on water: relay");
    assertThat(WaterCheck.afloat(((Fix.Edit) warning.fixes().get(0)).apply(made))).isEmpty();
    List<Place> own =
        made.candidates().places().stream().map(site -> site.withExtra(Map.of())).toList();
    assertThat(Preparation.prepare(made.withTable(Role.CANDIDATE, new Table("", own))).findings())
        .isEmpty();
  }

  @Test
  void aGridOverSardiniaComesAshoreAndStillCoversItsArea() {
    Point centre = new Point(8.75, 40.0);
    Random random = new Random(1);
    List<Point> probes =
        Stream.generate(
                () ->
                    Metric.EARTH.move(
                        centre, 360 * random.nextDouble(), 21.9 * Math.sqrt(random.nextDouble())))
            .limit(2000)
            .toList();
    Scenario scenario = Sketch.of(Space.GEOGRAPHIC, 8, List.of(centre), List.of(), probes);
    Scenario overArea =
        withGrid(
            scenario.withTable(Role.DELIVERY, Table.EMPTY),
            List.of(Sketch.disc(Metric.EARTH, centre, 22, 90)));
    assertThat(
            Preparation.prepare(overArea.withTable(Role.DELIVERY, scenario.deliveries()))
                .unreachable())
        .isEmpty();

    List<Point> towns =
        Stream.generate(
                () -> new Point(8 + 2 * random.nextDouble(), 38.8 + 2.5 * random.nextDouble()))
            .filter(Landfall::isFirm)
            .limit(150)
            .toList();
    Scenario island =
        withGrid(Sketch.of(Space.GEOGRAPHIC, 8, List.of(centre), List.of(), towns), List.of());
    assertThat(Preparation.prepare(island).unreachable()).isEmpty();
    assertThat(WaterCheck.afloat(island)).isEmpty();
  }
}
