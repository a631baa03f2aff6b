package org.perch.presentation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.perch.planning.Fakes.at;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perch.checks.GoalCheck;
import org.perch.checks.Preparation;
import org.perch.geometry.Space;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.Fakes;
import org.perch.planning.Planner;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.Solution;
import org.perch.presentation.listings.FrontListing;
import org.perch.presentation.listings.ResultField;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.SolveContext;
import org.perch.solver.Solver;
import org.perch.solver.SolverInfo;
import org.perch.solver.SolverResult;
import org.perch.text.Figures;

/** What a result must say beside its figures, so that they do not mislead. */
class CaveatsTest {
  private static final Notation NOTATION = Notation.of(Fakes.fork());

  private static String figures(Outcome outcome) {
    return KeyFigures.of(outcome, NOTATION).stream()
        .map(figure -> figure.label() + " " + figure.phrase())
        .toList()
        .toString();
  }

  /** Either hub covers every delivery, and a unit of distance takes a minute. */
  private static Scenario twoHubs() {
    return Fakes.scenario(
            Space.PLANAR,
            20,
            List.of(at("west", 0, 0), at("east", 10, 0)),
            List.of(),
            List.of(at("a", -2, 0), at("b", 7, 0), at("c", 7.5, 0), at("d", 8, 0).withDemand(2)))
        .with(SettingCatalogue.SPEED, 60.0)
        .with(SettingCatalogue.MAX_TIME, 10.0);
  }

  @Test
  void aFailureThatMakesDeliveriesLateComesBeforeALongerDetour() throws Exception {
    Outages outages = Outages.of(Questions.solve(twoHubs()).plan());
    assertThat(outages.worstFirst()).extracting(Outage::extraDistance).containsExactly(10.0, 15.0);
    assertThat(OutageWording.verdictAndWorst(twoHubs(), outages, NOTATION))
        .endsWith("cuts a delivery off. The failure of west would make 1 delivery late.");
  }

  @Test
  void aDeliveryThatIsDroppedToSaveFlyingSaysSo() throws Exception {
    Outcome outcome =
        Questions.solve(
            Fakes.fork()
                .with(SettingCatalogue.SPEED, 60.0)
                .with(SettingCatalogue.FLIGHT_COST, 1.0)
                .with(SettingCatalogue.COVERAGE, 0.3));
    Plan plan =
        Plan.of(
            outcome.plan().problem(),
            Design.of(BitSet.valueOf(new long[] {0b1010}), BitSet.valueOf(new long[] {0b10})));
    assertThat(PlanWording.whyUnserved(outcome.prepared(), plan, 2))
        .endsWith("could be flown in 20 min with no new site");
    assertThat(PlanWording.whyUnserved(outcome.prepared(), outcome.plan(), 2))
        .endsWith("without it");
  }

  @Test
  void aCostCapAndWhatABudgetLeavesOutAreNamed() throws Exception {
    Outcome capped = Questions.solve(Fakes.fork().with(SettingCatalogue.COST_CAP, 2.0));
    assertThat(figures(capped)).contains("Cost 2 within a cost cap of 2", "Objective");
    assertThat(Proof.of(capped.solution(), NOTATION).claim())
        .isEqualTo("no plan within the cost cap of 2 has a lower objective");
    assertThat(figures(Questions.solve(Questions.priced().with(SettingCatalogue.BUDGET, 10.0))))
        .contains("of a budget of 10, which flying is not part of", "not weighted by demand");
  }

  @Test
  void timesSayWhenTheyAllowNothingForCharging() throws Exception {
    Scenario instant = Fakes.fork().with(SettingCatalogue.SPEED, 60.0);
    Outcome outcome = Questions.solve(instant);
    assertThat(figures(outcome)).contains("to far, not counting 2 charging stops");
    assertThat(new Brief(instant, outcome.plan(), NOTATION).workings())
        .endsWith("They allow no time for charging.");

    Outcome timed = Questions.solve(instant.with(SettingCatalogue.STOP_TIME, 2.0));
    assertThat(figures(timed)).doesNotContain("not counting");
    assertThat(new Brief(timed.scenario(), timed.plan(), NOTATION).workings())
        .contains("with any stops");
  }

  @Test
  void theWorstStationDoesNotPassForTheWorstSite() throws Exception {
    Scenario scenario =
        Fakes.scenario(
            Space.PLANAR,
            5,
            List.of(at("west", 0, 0), at("east", 50, 0)),
            List.of(at("mid", 8, 0)),
            List.of(at("a", 12, 0), at("b", 50, 1), at("c", 50, 2), at("d", 50, 3)));
    Plan plan = Questions.solve(scenario).plan();
    assertThat(new Brief(scenario, plan, NOTATION).failures(Outages.of(plan), 3).text())
        .isEqualTo(
            "A hub matters most: the failure of east would cut off 3 delivery points."
                + " The failure of the station would cut deliveries off.");
  }

  @Test
  void aBudgetHasOneTileForWhoIsServedUnlessDemandsDiffer() throws Exception {
    Scenario weighted = Fakes.fork().with(SettingCatalogue.BUDGET, 3.0);
    List<Place> alike =
        weighted.deliveries().places().stream().map(place -> place.withDemand(1)).toList();
    assertThat(tiles(weighted)).contains("Demand served", "Served");
    assertThat(tiles(weighted.withTable(Role.DELIVERY, weighted.deliveries().withPlaces(alike))))
        .contains("Demand served")
        .doesNotContain("Served");
  }

  private static List<String> tiles(Scenario scenario) throws Exception {
    Outcome outcome = Questions.solve(scenario);
    return FigureLayout.of(KeyFigures.of(outcome, NOTATION), scenario, outcome.plan()).stream()
        .filter(placed -> placed.spot() == FigureLayout.Spot.TILE)
        .map(placed -> placed.figure().label())
        .toList();
  }

  @Test
  void aWeakBoundIsNotDenied() throws Exception {
    Plan plan = Questions.solve(Questions.priced()).plan();
    Solution weak =
        new Solution(
            plan,
            OptionalDouble.of(0.5),
            OptionalDouble.empty(),
            SolverSettings.DEFAULT,
            0,
            Solution.Ending.TIME_LIMIT,
            List.of());
    assertThat(Proof.of(weak, NOTATION).claim()).contains("too weak", "longer time limit");
  }

  @Test
  void aShareThatIsMetDoesNotReadAsAMiss() throws Exception {
    assertThat(Figures.shareMeeting(0.873126, 0.8731)).isEqualTo("87.31%");
    assertThat(Figures.shareMeeting(0.873126, 0.8)).isEqualTo("87.3%");
  }

  @Test
  void aDozenNewHubsAreAllNamed() throws Exception {
    List<Place> towns = IntStream.range(0, 7).mapToObj(i -> at("t" + i, 100 * i, 0)).toList();
    Scenario scenario =
        Fakes.scenario(Space.PLANAR, 5, List.of(), List.of(), towns)
            .withTable(Role.HUB_CANDIDATE, new Table("bases.csv", towns));
    assertThat(figures(Questions.solve(scenario))).contains("t0, t1, t2, t3, t4, t5, t6, Prices");
  }

  @Test
  void aFrontSaysWhatItsCostIsAndWhereItHasNoRoutes() throws Exception {
    Front priced = Fakes.bruteForce().front(Questions.priced(), FrontKind.DEMAND, Monitor.SILENT);
    FrontListing listing = new FrontListing(priced.prepared().scenario(), priced.points());
    assertThat(listing.fields()).startsWith(ResultField.SITE_COST, ResultField.TOTAL_COST);
    assertThat(listing.number(ResultField.TOTAL_COST, priced.points().size() - 1)).isEqualTo(109);
    assertThat(FrontWording.steps(Questions.priced(), priced.points(), 0, NOTATION).get(0).text())
        .startsWith("Its sites cost 1 more, and gains 2 of demand (20% of all).");
    SkippedRow lost = new SkippedRow("deliveries", 9, "", "Lost", "", Map.of());
    Scenario towns =
        Fakes.fork()
            .withTable(Role.DELIVERY, new Table("", List.of(Fakes.at("far", 20, 0))))
            .withSkippedRows(List.of(lost));
    Front skipping = Fakes.bruteForce().front(towns, FrontKind.DEMAND, Monitor.SILENT);
    assertThat(
            new FrontListing(towns, skipping.points())
                .number(ResultField.SHARE_SERVED, skipping.points().size() - 1))
        .isEqualTo(0.5);
    assertThat(FrontWording.steps(towns, skipping.points(), 0, NOTATION).get(0).text())
        .contains("gains 1 of demand (50% of all).");
    Scenario weighed = Questions.priced().withSkippedRows(List.of(lost));
    assertThat(FrontWording.steps(weighed, priced.points(), 0, NOTATION).get(0).text())
        .contains("gains 2 of demand (20% of that in the rows that were not skipped).");
    Front bases = Fakes.bruteForce().front(Fakes.twoTowns(), Monitor.SILENT);
    assertThat(FrontWording.withoutRoutes(bases, "the other")).contains("no plan has a route");
    assertThat(Preparation.prepare(Fakes.twoTowns().with(SettingCatalogue.THETA, 1.0)).findings())
        .anyMatch(finding -> finding.text().contains("all plans score 0"));
  }

  @Test
  void aCheckJudgesACapOnlyWhereItLeavesNoChoice() {
    Problem problem = Preparation.prepare(Questions.newHubs()).problem();
    assertThat(GoalCheck.ofCap(problem)).isEmpty();
    assertThat(GoalCheck.ofCap(problem.withMaxNewHubs(0)).get(0).text())
        .startsWith("No plan keeps to the cap of 0 new hubs, which leaves 1 delivery unserved.");
    assertThat(GoalCheck.ofCap(problem.withMaxNewHubs(1)).get(0).text())
        .contains("only by solving");
    assertThat(GoalCheck.ofCap(problem.withMaxNewHubs(0).withGoal(Goal.coverage(0.3)))).isEmpty();
  }

  @Test
  void aRefusalSpeaksOfNoBudgetWhereNoneWasGiven() {
    Planner plain =
        Planner.of(
            List.of(
                new Solver() {
                  @Override
                  public SolverInfo info() {
                    return SolverInfo.of(SolverSettings.DEFAULT.id(), "Knows no goal.");
                  }

                  @Override
                  public SolverResult solve(Problem problem, SolveContext context) {
                    return SolverResult.none();
                  }
                }));
    assertThatThrownBy(
            () -> plain.solve(Fakes.fork().with(SettingCatalogue.SERVE_MOST, true), Monitor.SILENT))
        .hasMessageContaining("support serving the most.")
        .hasMessageNotContaining("budget");
    assertThatThrownBy(() -> plain.front(Fakes.fork(), FrontKind.DEMAND, Monitor.SILENT))
        .hasMessageContaining("support the trade-offs of cost and demand.")
        .hasMessageNotContaining("budget");
  }
}
