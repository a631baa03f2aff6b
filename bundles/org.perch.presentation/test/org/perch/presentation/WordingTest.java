package org.perch.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perch.model.Feature;
import org.perch.model.Goal;
import org.perch.model.plan.Plan;
import org.perch.planning.Fakes;
import org.perch.planning.outage.Outage;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Progress;
import org.perch.planning.result.Solution;
import org.perch.presentation.listings.SiteListing;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.SolverInfo;
import org.perch.text.Phrases;

class WordingTest {
  private static final Notation NOTATION = Notation.of(Fakes.fork());

  private static Outcome solve(Goal goal) throws PlanningException {
    return Fakes.bruteForce()
        .solve(Fakes.with(Fakes.fork(), s -> s.withGoal(goal)), Monitor.SILENT);
  }

  /** The best plan for a goal, with a share of its objective for a bound. */
  private static Solution bounded(
      Goal goal, double share, OptionalDouble demandBound, Solution.Ending ending)
      throws PlanningException {
    Plan plan = solve(goal).plan();
    return new Solution(
        plan,
        OptionalDouble.of(share * plan.objective()),
        demandBound,
        SolverSettings.DEFAULT,
        0,
        ending,
        List.of());
  }

  private static Proof proof(double share, Solution.Ending ending) throws PlanningException {
    return Proof.of(bounded(Goal.serveAll(), share, OptionalDouble.empty(), ending), NOTATION);
  }

  @Test
  void aKeptPointOfAFrontSpeaksOfLengthAndNotOfAnObjective() throws Exception {
    Notation plain = Notation.of(Fakes.fork());
    Proof kept =
        Proof.of(
            Fakes.bruteForce().front(Fakes.fork(), Monitor.SILENT).points().get(0).solution(),
            plain);

    assertThat(kept.claim()).isEqualTo("no plan at this cost is shorter");
    assertThat(kept.namesObjective()).isFalse();
    assertThat(Proof.of(Questions.solve(Fakes.fork()).solution(), plain).namesObjective()).isTrue();
    assertThat(Proof.of(Questions.solve(Questions.priced()).solution(), plain).namesObjective())
        .isFalse();
  }

  @Test
  void claimsNoMoreThanTheBoundShows() throws PlanningException {
    assertThat(proof(1, Solution.Ending.TIME_LIMIT).sentence())
        .isEqualTo("Proved optimal: no plan has a lower objective.");
    assertThat(proof(0.99999, Solution.Ending.FINISHED).grade()).isEqualTo(Proof.Grade.NEAR);
    assertThat(proof(0.99, Solution.Ending.TIME_LIMIT).grade().isGood()).isTrue();
    assertThat(proof(0.989, Solution.Ending.TIME_LIMIT).grade().isGood()).isFalse();
    assertThat(proof(0.75, Solution.Ending.STOPPED).besideLabel())
        .isEqualTo("Stopped before a proof: no plan has an objective more than 25% lower.");
    assertThat(proof(0, Solution.Ending.FINISHED).besideLabel())
        .startsWith("The plan is valid, but there is no bound");
  }

  @Test
  void leadsWithTheDemandUnderABudget() throws PlanningException {
    Solution loose = bounded(Goal.budget(1), 1, OptionalDouble.of(5), Solution.Ending.FINISHED);

    assertThat(Proof.of(loose, NOTATION).sentence())
        .startsWith("Not proved optimal")
        .endsWith("more than 5, and this one serves 3.");
    assertThat(KeyFigures.gap(loose).text()).isEqualTo("40% of demand");
    Solution near = bounded(Goal.budget(1), 0.5, OptionalDouble.of(3.02), Solution.Ending.GAP);
    assertThat(Proof.of(near, NOTATION).grade().label()).isEqualTo("Within 1% of the most demand");
    assertThat(Proof.of(near, NOTATION).grade().isGood()).isTrue();
    Solution most = bounded(Goal.budget(1), 0.84, OptionalDouble.of(3), Solution.Ending.TIME_LIMIT);
    assertThat(KeyFigures.gap(most).text()).isEqualTo("0% of demand");
    assertThat(Proof.of(most, NOTATION).sentence())
        .startsWith("Serves the most possible: no plan serves more demand")
        .endsWith("16% lower.");
    Outcome outcome = solve(Goal.budget(1));
    assertThat(KeyFigures.of(outcome, NOTATION).get(0).label()).isEqualTo("Demand served");
    assertThat(PlanWording.answer(outcome, NOTATION))
        .startsWith("30% of the demand is served, on a budget of 1: 2 of 4");
    assertThat(
            ProgressWording.figures(
                new Progress("", 1, outcome.plan(), OptionalDouble.of(0.1)), NOTATION))
        .containsExactly("serves a demand of 3 (1 station)");
  }

  @Test
  void writesMoneyInItsCurrencyButNotACountOfSites() {
    Scenario priced = Fakes.fork();
    assertThat(Notation.of(priced.with(SettingCatalogue.CURRENCY, "RWF")).cost(1200))
        .isEqualTo("1,200 RWF");
    assertThat(Notation.of(priced.with(SettingCatalogue.CURRENCY, "US$")).money(-1200))
        .isEqualTo("-US$1,200");
    Scenario unpriced =
        priced.withTable(Role.CANDIDATE, new Table("", List.of(Fakes.at("c", 1, 1))));
    assertThat(Notation.of(unpriced.with(SettingCatalogue.CURRENCY, "RWF")).cost(1)).isEqualTo("1");
  }

  @Test
  void quotesAnUnconfirmedProofWithoutMakingItItsOwn() throws PlanningException {
    Plan plan = solve(Goal.serveAll()).plan();
    OptionalDouble none = OptionalDouble.empty();
    Solution.Claim near =
        new Solution.Claim(false, OptionalDouble.of(0.9 * plan.objective()), none);
    Proof proof =
        Proof.of(
            new Solution(
                plan,
                none,
                none,
                SolverSettings.DEFAULT,
                0,
                OptionalDouble.empty(),
                Solution.Ending.TIME_LIMIT,
                List.of(),
                Optional.of(near),
                List.of()),
            NOTATION);

    assertThat(proof.grade()).isEqualTo(Proof.Grade.UNCONFIRMED);
    assertThat(proof.sentence())
        .startsWith("Proof unconfirmed: the plan's file says that its gap is 10%, but not");
  }

  @Test
  void saysWhyADeliveryIsLeftOut() throws PlanningException {
    Outcome budget = solve(Goal.budget(1));
    Outcome share = solve(Goal.coverage(0.3));

    assertThat(PlanWording.whyUnserved(budget.prepared(), budget.plan(), 2))
        .contains("the budget does not stretch");
    assertThat(PlanWording.whyUnserved(budget.prepared(), budget.plan(), 3))
        .doesNotContain("budget");
    assertThat(PlanWording.whyUnserved(share.prepared(), share.plan(), 2)).contains("30%");
  }

  @Test
  void gradesAnOutageByItsShareOfTheServedDemand() throws PlanningException {
    Plan plan = solve(Goal.serveAll()).plan();
    List<OutageGrade> grades = new ArrayList<>();
    for (double share : new double[] {0, 0.0099, 0.01, 0.0499, 0.05, 0.1499, 0.15, 1}) {
      grades.add(
          OutageGrade.of(new Outage(1, false, 1, share * plan.demandServed(), 0, 0, 0), plan));
    }

    assertThat(grades)
        .map(Phrases::word)
        .containsExactly("slight", "slight", "low", "low", "medium", "medium", "high", "high");
    assertThat(OutageGrade.of(new Outage(1, false, 0, 0, 3, 9, 0), plan))
        .isEqualTo(OutageGrade.HARMLESS);
  }

  @Test
  void givesTheFactsOfASiteAndLeavesOutWhatItLacks() throws PlanningException {
    Outcome outcome = solve(Goal.serveAll());
    SiteListing sites = new SiteListing(outcome.scenario(), outcome.plan());

    assertThat(sites.facts(2, NOTATION))
        .hasToString(
            "{Role=Terminal station, Deliveries through it=2, Demand through it=8, Routes through"
                + " it=2, Last stop for=1, From its hub=10, Cost=1}");
    assertThat(sites.facts(1, NOTATION)).hasToString("{Role=Not built, Cost=3}");
  }

  @Test
  void namesEveryFeatureThatASolverDeclares() {
    SolverInfo plain = SolverInfo.of("test", "A test.");

    assertThat(SolverWording.supports(plain)).isEqualTo("Supports: serving every delivery");
    assertThat(SolverWording.supports(plain.withFeatures(Feature.values())))
        .contains(Stream.of(Feature.values()).map(Feature::phrase).toList());
  }
}
