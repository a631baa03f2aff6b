package org.perch.planning.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.checks.GoalCheck;
import org.perch.milp.scip.ScipService;
import org.perch.model.Feature;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Evaluator;
import org.perch.planning.Fakes;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.catalogue.SolverServices;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Start;
import org.perch.planning.solve.SolveSeries;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverResult;
import org.perch.solver.branchcut.BranchAndCutSolver;
import org.perch.solver.testkit.BruteForce;
import org.perch.solver.testkit.RandomProblems;
import org.perch.solver.testkit.Score;

/** Both kinds of front, on problems with new hubs, limits, stops and prices. */
class FrontFeaturesTest {
  private static final double ROUNDING = 1e-7;

  private interface Script extends BiFunction<Problem, SolveContext, SolverResult> {}

  private static FrontSearch search(Problem problem, FrontKind kind, Script script)
      throws PlanningException {
    SolverServices services =
        new SolverServices.Fixed(List.of(Fakes.solver("test", script)), new ScipService(), null);
    SolverSettings settings = SolverSettings.DEFAULT.withId("test").withTimeLimit(6000);
    SolveSeries series =
        new SolveSeries(
            new SolverCatalogue(services),
            settings,
            Monitor.SILENT,
            System.nanoTime(),
            Start.cold());
    FrontSearch search = new FrontSearch(problem, kind, series, Monitor.SILENT);
    search.run();
    return search;
  }

  private static Problem draw(long seed, FrontKind kind) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    Feature own = kind == FrontKind.DEMAND ? Feature.FLIGHT_COST : Feature.RESILIENT_HUBS;
    for (Feature feature : List.of(Feature.HUB_CANDIDATES, Feature.FLIGHT_LIMITS, own)) {
      if (random.nextInt(3) > (feature == own ? 1 : 0)) {
        features.add(feature);
      }
    }
    Problem problem = RandomProblems.withFeatures(seed, features);
    return kind == FrontKind.DEMAND ? problem.withGoal(Goal.serveMost()) : problem;
  }

  private static double loss(Score score, FrontKind kind) {
    return kind == FrontKind.DEMAND ? -score.demand() : score.length();
  }

  private static double loss(FrontPoint point) {
    return point.kind() == FrontKind.DEMAND ? -point.value() : point.value();
  }

  /** The designs that no other beats, cheapest first. */
  private static List<Score> trueFront(Problem problem, FrontKind kind) {
    BiPredicate<Score, Score> matches =
        (one, other) ->
            one.cost() <= other.cost() + ROUNDING
                && loss(one, kind) <= loss(other, kind) + ROUNDING;
    List<Score> front = new ArrayList<>();
    BruteForce.forEachDesign(
        problem,
        score -> {
          if (front.stream().noneMatch(known -> matches.test(known, score)) && score.isValid()) {
            front.removeIf(known -> matches.test(score, known));
            front.add(score);
          }
        });
    front.sort(Comparator.comparingDouble(Score::cost));
    return front;
  }

  private static boolean same(FrontPoint point, Score score) {
    return Math.abs(point.plan().cost() - score.cost()) < ROUNDING
        && Math.abs(loss(point) - loss(score, point.kind())) < ROUNDING;
  }

  @Property(tries = 200, seed = "1")
  void findsExactlyTheFrontOfBruteForce(@ForAll long seed, @ForAll FrontKind kind)
      throws PlanningException {
    assertExact(draw(seed, kind), kind, Fakes::exact);
  }

  @Property(tries = 60, seed = "2")
  void findsItWithTheDefaultSolverToo(@ForAll long seed, @ForAll FrontKind kind)
      throws PlanningException {
    assertExact(draw(seed, kind), kind, new BranchAndCutSolver()::solve);
  }

  private static void assertExact(Problem problem, FrontKind kind, Script solver)
      throws PlanningException {
    List<Score> expected = trueFront(problem, kind);
    if (expected.isEmpty()) {
      assertThatThrownBy(() -> search(problem, kind, solver))
          .hasMessageContaining("The least number of new hubs that works is");
      return;
    }
    FrontSearch search = search(problem, kind, solver);
    List<FrontPoint> points = search.points(0);

    assertThat(points.get(0).solution().warnings()).isEmpty();
    assertThat(search.isComplete()).isTrue();
    assertThat(points).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      FrontPoint point = points.get(i);
      assertThat(point.kind()).isEqualTo(kind);
      assertThat(same(point, expected.get(i))).isTrue();
      assertThat(point.proved() && point.solution().isOptimal()).isTrue();
      assertThat(Evaluator.faults(point.plan())).isEmpty();
      assertThat(point.plan().problem().flightCost()).isEqualTo(problem.flightCost());
      double optimum = BruteForce.optimum(point.plan().problem()).orElseThrow().objective();
      assertThat(point.plan().objective()).isCloseTo(optimum, within(2e-6 * optimum + 1e-12));
    }
  }

  @Property(tries = 150, seed = "3")
  void claimsOnlyWhatIsTrueOfDemandWhenSolvesFallShort(@ForAll long seed) throws PlanningException {
    Problem problem = draw(seed, FrontKind.DEMAND);
    SplittableRandom random = new SplittableRandom(seed);
    double required = GoalCheck.requiredCost(problem);
    Script sloppy =
        (question, context) -> {
          SolverResult exact = Fakes.exact(question, context);
          double spare = Math.max(0, question.goal().limit() - required);
          Goal less = Goal.budget(required + spare * random.nextDouble());
          SolverResult poorer = Fakes.exact(question.withGoal(less), context);
          return random.nextBoolean()
              ? exact
              : SolverResult.of(poorer.design().orElseThrow())
                  .withDemandBound(exact.demandBound().orElseThrow() * random.nextDouble(1, 1.2));
        };
    List<Score> truth = trueFront(problem, FrontKind.DEMAND);

    FrontSearch search = search(problem, FrontKind.DEMAND, sloppy);

    for (FrontPoint point : search.points(0)) {
      Problem own = point.plan().problem();
      assertThat(!point.proved() || truth.stream().anyMatch(score -> same(point, score))).isTrue();
      assertThat(BruteForce.optimum(own).orElseThrow().demand())
          .isLessThanOrEqualTo(point.bound().orElseThrow() + ROUNDING);
      assertThat(BruteForce.optimumServing(own, point.value() - ROUNDING).orElseThrow().objective())
          .isGreaterThanOrEqualTo(point.solution().bound().orElse(0) - ROUNDING);
    }
    assertThat(!search.isComplete() || search.points(0).size() == truth.size()).isTrue();
  }

  @Test
  void ofDemandIsNotStoppedByADeliveryOutOfReach() throws PlanningException {
    Scenario strict = Fakes.fork().with(SettingCatalogue.SKIP_UNREACHABLE, false);

    Front front = Fakes.bruteForce().front(strict, FrontKind.DEMAND, Monitor.SILENT);

    assertThat(front.points()).extracting(FrontPoint::value).containsExactly(1.0, 3.0, 9.0);
    assertThat(front.points())
        .extracting(point -> point.plan().cost())
        .containsExactly(0.0, 1.0, 2.0);
  }

  @Test
  void refusesWhatMakesNoSenseByName() {
    Scenario priced = Fakes.fork().with(SettingCatalogue.FLIGHT_COST, 0.1);

    assertRefused(priced, FrontKind.LENGTH, "a flight cost");
    assertRefused(
        Fakes.fork().with(SettingCatalogue.SERVE_MOST, true), FrontKind.LENGTH, "serving the most");
    assertRefused(
        priced.with(SettingCatalogue.GROUND_COST, 2.0), FrontKind.DEMAND, "a ground cost");
    assertRefused(priced.with(SettingCatalogue.BUDGET, 2.0), FrontKind.DEMAND, "a budget");
    assertRefused(
        priced.with(SettingCatalogue.RESILIENT_HUBS, true), FrontKind.DEMAND, "resilient hubs");
  }

  private static void assertRefused(Scenario scenario, FrontKind kind, String what) {
    assertThatThrownBy(() -> Fakes.bruteForce().front(scenario, kind, Monitor.SILENT))
        .isInstanceOfSatisfying(
            PlanningException.class, e -> assertThat(e.kind().exitCode()).isEqualTo(2))
        .hasMessageContaining("does not go with " + what);
  }
}
