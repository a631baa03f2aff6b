package org.perch.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.checks.Sketch.points;
import static org.perch.scenario.settings.SettingCatalogue.COVERAGE;
import static org.perch.scenario.settings.SettingCatalogue.FLIGHT_COST;
import static org.perch.scenario.settings.SettingCatalogue.GROUND_COST;
import static org.perch.scenario.settings.SettingCatalogue.MAX_NEW_HUBS;
import static org.perch.scenario.settings.SettingCatalogue.MAX_TIME;
import static org.perch.scenario.settings.SettingCatalogue.SPEED;
import static org.perch.scenario.settings.SettingCatalogue.STOP_TIME;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.scenario.Airspace;
import org.perch.scenario.Amount;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;

/** What the checks say of hub candidates, limits on time and ground costs. */
class RulesTest {
  /** The flights take 2 minutes, and 8 + 5 + 2 and 8 + 5 + 4 by way of the station. */
  private static final Scenario LINE =
      Sketch.of(Space.PLANAR, 5, points(0, 0), points(8, 0), points(2, 0, 10, 0, 12, 0))
          .with(SPEED, 60.0)
          .with(STOP_TIME, 5.0);

  private static Scenario fixed(Scenario scenario, Finding finding) {
    return ((Fix.Edit) finding.fixes().get(0)).apply(scenario);
  }

  private static Scenario edited(Scenario scenario, Role role, UnaryOperator<Place> edit) {
    Table table = scenario.table(role);
    return scenario.withTable(role, table.withPlaces(table.places().stream().map(edit).toList()));
  }

  @Test
  void whoIsTooSlowIsToldTheMinutes() {
    Scenario scenario = LINE.with(MAX_TIME, 14.0);
    List<Finding> findings = Preparation.prepare(scenario).findings();
    assertThat(findings).hasSize(3).allMatch(finding -> finding.severity() == Severity.NO_PLAN);
    assertThat(findings.get(0).text()).contains("2 of 3", "would reach all of them", "at 17.");
    assertThat(findings.get(1).text()).contains("takes 15 minutes, and its limit is 14", "at 15.");
    assertThat(Preparation.prepare(fixed(scenario, findings.get(0))).findings()).isEmpty();
    assertThat(
            GoalCheck.of(Preparation.prepare(scenario.with(COVERAGE, 0.6)).problem()).get(0).text())
        .contains("allow each flight 15 minutes");
  }

  @Property(tries = 60, seed = "1")
  void theMinutesThatAreNamedWorkAndAreTheLeast(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario drawn =
        Sketch.random(random)
            .with(SPEED, 20 + 80 * random.nextDouble())
            .with(STOP_TIME, 3.0)
            .with(MAX_TIME, 4.0);
    Scenario scenario =
        edited(
            drawn,
            Role.DELIVERY,
            place -> random.nextBoolean() ? place : place.withAmount(Amount.MAX_TIME, 6));
    Prepared prepared = Preparation.prepare(scenario);
    for (Finding finding : prepared.findings()) {
      Unreachable lost =
          finding.subject() == null
                  || finding.subject().role() != Role.DELIVERY
                  || finding.severity() != Severity.NO_PLAN
              ? null
              : prepared.whyUnreachable(finding.subject().index());
      if (lost != null && lost.reason() == Unreachable.Reason.TOO_SLOW) {
        assertThat(
                Preparation.prepare(fixed(scenario, finding))
                    .problem()
                    .isReachable(lost.delivery()))
            .isTrue();
        Scenario less =
            edited(
                scenario,
                Role.DELIVERY,
                place -> place.withAmount(Amount.MAX_TIME, 0.998 * lost.leastMinutes()));
        assertThat(Preparation.prepare(less).problem().isReachable(lost.delivery())).isFalse();
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void hubCandidatesReachWhatHubsWould(@ForAll long seed) {
    Scenario scenario = Sketch.random(new Random(seed));
    assertThat(Preparation.prepare(Sketch.unbuilt(scenario)).unreachable())
        .isEqualTo(Preparation.prepare(scenario).unreachable());
  }

  private static Scenario priced(Scenario scenario) {
    return edited(scenario, Role.CANDIDATE, place -> place.withCost(500));
  }

  @Test
  void sitesWithoutAPriceAreWarnedOfBesideMoney() {
    assertThat(Preparation.prepare(LINE).findings()).isEmpty();
    assertThat(Preparation.prepare(priced(LINE).with(FLIGHT_COST, 1.0)).findings()).isEmpty();
    Finding finding = Sketch.only(LINE.with(FLIGHT_COST, 1.0));
    assertThat(finding.severity()).isEqualTo(Severity.WARNING);
    assertThat(finding.text()).contains("Every candidate costs 1", "price of flying");
  }

  @Test
  void withAGroundCostNothingIsBlocked() {
    Prepared prepared =
        Preparation.prepare(
            priced(LINE).with(MAX_TIME, 14.0).with(FLIGHT_COST, 1.0).with(GROUND_COST, 2.0));
    assertThat(prepared.isBlocked()).isFalse();
    assertThat(prepared.findings())
        .hasSize(3)
        .allMatch(finding -> finding.text().contains("by ground"));
  }

  @Test
  void aHubCandidateInAZoneIsForbidden() {
    Airspace zone = new Airspace("", List.of(Sketch.disc(Metric.PLANE, new Point(0, 0), 1, 6)));
    Prepared prepared = Preparation.prepare(Sketch.unbuilt(LINE).withAirspace(zone));
    assertThat(prepared.problem().isForbidden(0)).isTrue();
    assertThat(prepared.findings().toString())
        .contains("No drone can start", "Hub candidates in no-fly zones count as forbidden: h1");
  }

  @Test
  void aCapBelowTheRequiredHubsIsToldTheirNumber() {
    Scenario scenario =
        edited(Sketch.unbuilt(LINE), Role.HUB_CANDIDATE, place -> place.withStatus(Status.REQUIRED))
            .with(MAX_NEW_HUBS, 0L);
    Finding finding = GoalCheck.of(Preparation.prepare(scenario).problem()).get(0);
    assertThat(finding.severity()).isEqualTo(Severity.NO_PLAN);
    assertThat(finding.text()).contains("at least 1");
    assertThat(GoalCheck.of(Preparation.prepare(fixed(scenario, finding)).problem())).isEmpty();
  }

  @Test
  void likelySlipsOfUnitAreWarnedOf() {
    assertThat(Sketch.only(LINE.with(SPEED, 0.07)).text()).contains("142.9 hours");
    assertThat(Sketch.only(LINE.with(SPEED, 72_000.0)).text()).contains("0.5 seconds");
    assertThat(Preparation.prepare(LINE.with(STOP_TIME, 90.0).with(MAX_TIME, 30.0)).findings())
        .anyMatch(finding -> finding.text().contains("write 90s"));
  }

  @Test
  void pairsOfHubCandidatesAreNotCountedAsLinks() {
    List<Point> many = IntStream.range(0, 3300).mapToObj(i -> new Point(i % 60, i / 60)).toList();
    Scenario scenario = Sketch.unbuilt(Sketch.of(Space.PLANAR, 100, many, List.of(), points(1, 1)));
    assertThat(Preparation.prepare(scenario).findings()).isEmpty();
  }
}
