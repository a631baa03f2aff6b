package org.perch.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perch.checks.Sketch.points;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.checks.Sketch;
import org.perch.checks.Unreachable;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;

class CandidateGridTest {
  @ParameterizedTest
  @CsvSource({"12.5, 41.9", "0, 0", "180, -17", "15, 78", "0, 90"})
  void aDiscTheSizeOfRomeTakesAtMost37Sites(double lon, double lat) {
    Point centre = new Point(lon, lat);
    double radius = Math.sqrt(1285 / Math.PI);
    Random random = new Random(1);
    List<Point> probes =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    Metric.EARTH.move(
                        centre,
                        360 * random.nextDouble(),
                        0.999 * radius * Math.min(1, 1.2 * Math.sqrt(random.nextDouble()))))
            .toList();
    Scenario scenario = Sketch.of(Space.GEOGRAPHIC, 5, List.of(centre), List.of(), probes);
    List<Zone> area = List.of(Sketch.disc(Metric.EARTH, centre, radius, 90));
    for (CandidateGrid.Result grid :
        List.of(
            lay(scenario.withTable(Role.DELIVERY, Table.EMPTY), area, 0),
            lay(scenario, List.of(), 0))) {
      assertThat(grid.places()).hasSizeBetween(20, 37);
      assertThat(Preparation.prepare(NewSites.addedTo(scenario, grid.places())).findings())
          .allMatch(finding -> finding.text().contains("to lie on water"));
    }
  }

  @Property(tries = 150, seed = "1")
  void everyDeliveryOutsideTheZonesIsReached(@ForAll long seed) {
    Scenario scenario = Sketch.random(new Random(seed)).withTable(Role.CANDIDATE, Table.EMPTY);
    CandidateGrid.Result grid = lay(scenario, List.of(), 0);
    Prepared prepared = Preparation.prepare(NewSites.addedTo(scenario, grid.places()));
    assertThat(prepared.unreachable())
        .allMatch(lost -> lost.reason() == Unreachable.Reason.IN_ZONE);
    assertThat(IntStream.range(0, prepared.problem().siteCount()))
        .noneMatch(prepared.problem()::isForbidden);
  }

  @Test
  void aFarHubGetsNoMoreRelaysThanItNeeds() {
    CandidateGrid.Result grid =
        lay(Sketch.of(Space.PLANAR, 5, points(0, 0), List.of(), points(95, 0)), List.of(), 0);
    assertEquals(List.of(1, 0, 9), List.of(grid.gridSites(), grid.fillSites(), grid.relaySites()));
  }

  @Test
  void theSpacingIsTrueToTheGround() {
    Point centre = new Point(110, 70);
    List<Place> sites =
        lay(
                Sketch.of(Space.GEOGRAPHIC, 5, List.of(), List.of(), List.of()),
                List.of(Sketch.disc(Metric.EARTH, centre, 15, 30)),
                4)
            .places();
    for (Place site : sites) {
      assertEquals(
          4,
          sites.stream()
              .filter(other -> !other.equals(site))
              .mapToDouble(other -> Metric.EARTH.distance(site.point(), other.point()))
              .min()
              .orElseThrow(),
          1e-3);
    }
  }

  @Test
  void anAbsurdGridIsRefused() {
    Scenario scenario = Sketch.of(Space.PLANAR, 0.001, List.of(), List.of(), List.of());
    List<Zone> area = List.of(Sketch.disc(Metric.PLANE, new Point(0, 0), 100, 12));
    assertThat(lay(scenario, area, 0).findings().get(0).text()).contains("more than 200,000 sites");
    assertThat(lay(scenario, area, 1).findings().get(0).text()).contains("links no site");
  }

  private static CandidateGrid.Result lay(Scenario scenario, List<Zone> area, double spacing) {
    return CandidateGrid.lay(scenario, area, spacing, () -> false);
  }

  @Test
  void anyOneHubCandidateReachesEveryDeliveryThroughTheGrid() {
    Scenario scenario =
        Sketch.unbuilt(
            Sketch.of(
                Space.PLANAR,
                5,
                Sketch.points(-40, 0, 31, 1, 90, 30),
                List.of(),
                Sketch.points(0, 0, 30, 0, 60, -20)));
    List<Place> grid = CandidateGrid.lay(scenario, List.of(), 0, () -> false).places();
    for (Place hub : scenario.hubCandidates().places()) {
      Scenario alone =
          scenario
              .withTable(Role.HUB_CANDIDATE, new Table("", List.of(hub)))
              .withTable(Role.CANDIDATE, new Table("", grid));
      assertThat(Preparation.prepare(alone).unreachable()).isEmpty();
    }
  }
}
