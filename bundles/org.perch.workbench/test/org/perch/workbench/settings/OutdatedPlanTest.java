package org.perch.workbench.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.model.Design;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.Solution;
import org.perch.presentation.Proof;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.SolverSettings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.scenario.settings.ZoneRule;
import org.perch.sites.RandomInstance;
import org.perch.workbench.document.Edits;
import org.perch.workbench.facts.ComparedSettings;
import org.perch.workbench.facts.PlanFacts;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.state.NamedPlan;

class OutdatedPlanTest {
  @Test
  void aPlanNoLongerFitsOnceASettingChangesTheLegs() {
    Scenario scenario = RandomInstance.of(1, 3, 1).scenario();
    ShownPlan shown = new ShownPlan(Preparation.prepare(scenario), null);
    assertThat(shown.fits(scenario.with(SettingCatalogue.THETA, 0.1))).isTrue();
    assertThat(shown.fits(scenario.with(SettingCatalogue.RANGE, 1.0))).isFalse();
    assertThat(shown.fits(scenario.with(SettingCatalogue.CLEARANCE, 1.0))).isFalse();
    assertThat(shown.fits(scenario.with(SettingCatalogue.OBSTACLES, ZoneRule.BLOCK))).isFalse();
  }

  @Test
  void namesEverySettingOfTheQuestionThatHasChanged() {
    Scenario scenario = RandomInstance.of(1, 3, 1).scenario();
    NamedPlan plan = planFor(scenario);
    assertThat(plan.outdatedBy(scenario.with(SettingCatalogue.SEED, 7L))).isEmpty();
    assertThat(plan.outdatedBy(scenario.with(SettingCatalogue.SERVE_MOST, true)))
        .isEqualTo("goal changed");
    for (Setting<?> setting : StoredSettings.keyed()) {
      if (setting.group() == SettingGroup.FLEET || setting.equals(SettingCatalogue.CURRENCY)) {
        assertThat(plan.changes(changed(scenario, setting))).isEmpty();
      } else if (setting.group() != SettingGroup.SOLVER
          && !setting.equals(SettingCatalogue.SKIP_UNREACHABLE)) {
        Setting<?> asked =
            setting.equals(SettingCatalogue.RADIUS) ? SettingCatalogue.RANGE : setting;
        assertThat(plan.outdatedBy(changed(scenario, setting)))
            .isEqualToIgnoringCase(asked.label() + " changed");
      }
    }
  }

  @Test
  void saysHowTheScenarioHasChangedButNotOfWhatNoPlanDependsOn() {
    Scenario scenario = RandomInstance.of(1, 3, 1).scenario().with(SettingCatalogue.RADIUS, 90.0);
    NamedPlan plan = planFor(scenario);
    List<Place> places = scenario.deliveries().places();
    Scenario edited =
        Edits.withPlaces(
                scenario,
                Role.DELIVERY,
                List.of(places.get(0).withDemand(7), places.get(1).withId("new")))
            .with(SettingCatalogue.RADIUS, 80.0)
            .with(SettingCatalogue.BUDGET, 2.0);

    assertThat(plan.changes(edited))
        .containsExactly(
            "range from 180 to 160",
            "goal from serve all to budget 2",
            "deliveries: 1 added, 1 changed, 2 removed");
    assertThat(plan.outdatedBy(edited)).isEqualTo("range, goal and deliveries changed");
    assertThat(plan.exported(edited).proof().grade()).isEqualTo(Proof.Grade.OUTDATED);
    assertThat(
            plan.changes(
                scenario
                    .withName("Another title")
                    .withOutlines(List.of(new Outline("North", List.of())))
                    .withSkippedRows(List.of(new SkippedRow("hubs", 2, "", "", "", Map.of())))))
        .isEmpty();
  }

  @Test
  void aPlanForAllIsOutdatedOnceItsListHasUnreadableRows() {
    Scenario scenario = RandomInstance.of(1, 3, 1).scenario();
    Scenario longer =
        scenario.withSkippedRows(List.of(new SkippedRow("deliveries", 9, "", "", "", Map.of())));
    assertThat(planFor(scenario).changes(longer))
        .containsExactly("deliveries: skipped rows from 0 to 1");
    assertThat(planFor(longer).changes(longer)).isEmpty();
  }

  @Test
  void aPricedPlanHasNoWeight() {
    Scenario cheapest = RandomInstance.of(1, 3, 1).scenario().with(SettingCatalogue.THETA, 0.0);
    Scenario priced = cheapest.withSettings(Aim.TOTAL.applyTo(cheapest.settings()));
    assertThat(planFor(cheapest).outdatedBy(priced)).isEqualTo("flight cost changed");
    assertThat(ComparedSettings.text(SettingCatalogue.THETA, priced)).isEmpty();
    assertThat(
            ComparedSettings.among(List.of(priced, priced.with(SettingCatalogue.FLIGHT_COST, 2.0))))
        .containsExactly(SettingCatalogue.FLIGHT_COST);
  }

  @Test
  void aSettingThatNobodyGaveHasNoColumn() {
    Scenario scenario = RandomInstance.of(1, 3, 1).scenario();
    Scenario budget = scenario.with(SettingCatalogue.BUDGET, 1.0);
    assertThat(ComparedSettings.among(List.of(scenario, budget))).isEmpty();
    assertThat(
            ComparedSettings.among(
                List.of(scenario.with(SettingCatalogue.RESILIENT_HUBS, true), budget)))
        .containsExactly(SettingCatalogue.RESILIENT_HUBS);
  }

  @Test
  void onlyAProofThatStillHoldsIsTickedAndCalledOne() {
    Scenario scenario = RandomInstance.of(1, 3, 1).scenario();
    Scenario edited = scenario.with(SettingCatalogue.THETA, 0.1);
    NamedPlan proved = graded(planFor(scenario), Proof.Grade.OPTIMAL);
    assertThat(proved.icon(scenario)).isEqualTo("ok");
    assertThat(graded(proved, Proof.Grade.UNCONFIRMED).icon(scenario)).isEqualTo("note");
    assertThat(graded(proved, Proof.Grade.NOT_PROVED).icon(scenario)).isEqualTo("note");
    assertThat(PlanFacts.of(proved, scenario).notes()).containsExactly(proved.proof().sentence());

    assertThat(proved.icon(edited)).isEqualTo("outdated");
    assertThat(PlanFacts.of(proved, edited).notes())
        .containsExactly(
            "Outdated: weight of length changed since this plan was made.",
            "It was optimal before the edit.");
  }

  @Test
  void anImportedPlanIsNamedByItsFolderAndStaysUnconfirmedUnderAnotherGoal() {
    Scenario scenario = RandomInstance.of(1, 3, 1).scenario();
    Outcome outcome = planFor(scenario.with(SettingCatalogue.BUDGET, 1.0)).outcome();
    NamedPlan plan = NamedPlan.ofFile(Path.of("front", "point-03", "plan.json"), outcome);
    assertThat(plan.name()).isEqualTo("point-03");
    assertThat(NamedPlan.ofFile(Path.of("out", "may.json"), outcome).name()).isEqualTo("may.json");

    NamedPlan unconfirmed = graded(plan, Proof.Grade.UNCONFIRMED);
    assertThat(unconfirmed.state(scenario)).isEqualTo("unconfirmed");
    assertThat(PlanFacts.of(unconfirmed, scenario).notes().get(0)).contains("Use Settings");
    assertThat(graded(plan, Proof.Grade.OPTIMAL).state(scenario)).isEqualTo("other settings");
    assertThat(unconfirmed.state(RandomInstance.of(1, 4, 1).scenario())).isEqualTo("outdated");
  }

  @Test
  void theHubsToBuildStandUnderTheirCount() {
    Scenario given = RandomInstance.of(1, 3, 1).scenario();
    Scenario scenario =
        given
            .withTable(Role.HUB_CANDIDATE, given.hubs())
            .withTable(Role.HUB, given.hubCandidates());
    BitSet built = new BitSet();
    built.set(0);
    assertThat(PlanFacts.of(planFor(scenario, built)).rows().stream().map(row -> row.get(0)))
        .startsWith("New hubs", "Hubs to build");
  }

  private static NamedPlan graded(NamedPlan plan, Proof.Grade grade) {
    Proof proof = new Proof(grade, grade.label(), "a claim", false);
    return new NamedPlan(plan.name(), plan.outcome(), List.of(), plan.origin(), List.of(), proof);
  }

  private static <T> Scenario changed(Scenario scenario, Setting<T> setting) {
    List<T> choices = setting.type().choices();
    try {
      return scenario.with(
          setting,
          choices.isEmpty()
              ? setting
                  .type()
                  .parse(setting.equals(SettingCatalogue.RESERVE) ? "0.1" : "1", scenario.space())
              : choices.get(choices.size() - 1));
    } catch (BadValueException e) {
      throw new AssertionError(e);
    }
  }

  private static NamedPlan planFor(Scenario scenario) {
    return planFor(scenario, new BitSet());
  }

  private static NamedPlan planFor(Scenario scenario, BitSet built) {
    Prepared prepared = Preparation.prepare(scenario);
    Plan plan = Plan.of(prepared.problem(), Design.of(built, new BitSet()));
    return new NamedPlan(
        "",
        new Outcome(
            prepared,
            new Solution(
                plan,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                SolverSettings.DEFAULT,
                0,
                Solution.Ending.FINISHED,
                List.of()),
            0),
        List.of(),
        NamedPlan.Origin.ASKED,
        List.of());
  }
}
