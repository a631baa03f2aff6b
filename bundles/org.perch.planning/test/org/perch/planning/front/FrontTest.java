package org.perch.planning.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.perch.milp.scip.ScipService;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;
import org.perch.model.plan.Evaluator;
import org.perch.model.plan.Plan;
import org.perch.planning.Fakes;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.catalogue.SolverServices;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.KnownPlan;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Start;
import org.perch.planning.solve.SolveSeries;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverResult;
import org.perch.solver.branchcut.BranchAndCutSolver;
import org.perch.solver.testkit.BruteForce;
import org.perch.solver.testkit.RandomProblems;
import org.perch.solver.testkit.Score;

class FrontTest {
  private static final double ROUNDING = 1e-9;

  private record Found(List<FrontPoint> points, boolean complete) {}

  private static Found front(
      Problem problem, Monitor monitor, BiFunction<Problem, SolveContext, SolverResult> script)
      throws PlanningException {
    return front(problem, Start.cold(), monitor, script);
  }

  private static Found front(
      Problem problem,
      Start start,
      Monitor monitor,
      BiFunction<Problem, SolveContext, SolverResult> script)
      throws PlanningException {
    SolverServices services =
        new SolverServices.Fixed(List.of(Fakes.solver("test", script)), new ScipService(), null);
    SolverSettings settings = SolverSettings.DEFAULT.withId("test").withTimeLimit(6000);
    SolveSeries series =
        new SolveSeries(new SolverCatalogue(services), settings, monitor, System.nanoTime(), start);
    FrontSearch search = new FrontSearch(problem, FrontKind.LENGTH, series, monitor);
    search.run();
    return new Found(search.points(0), search.isComplete());
  }

  /** The designs that no other beats, cheapest first. */
  private static List<Score> trueFront(Problem problem) {
    List<Score> front = new ArrayList<>();
    BruteForce.forEachDesign(
        problem,
        score -> {
          if (front.stream().noneMatch(known -> matches(known, score)) && score.isValid()) {
            front.removeIf(known -> matches(score, known));
            front.add(score);
          }
        });
    front.sort(Comparator.comparingDouble(Score::cost));
    return front;
  }

  private static boolean matches(Score one, Score other) {
    return one.cost() <= other.cost() + ROUNDING && one.length() <= other.length() + ROUNDING;
  }

  private static boolean same(FrontPoint point, Score score) {
    return Math.abs(point.plan().cost() - score.cost()) < ROUNDING
        && Math.abs(point.plan().length() - score.length()) < ROUNDING;
  }

  /** A chain with shortcuts that cost extra, so that it has many points, with ties among them. */
  private static Problem tradeOffs(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder builder =
        Problem.builder(
            List.of("h"), List.of("1", "2", "3", "4", "5", "6", "7"), List.of("d", "e"));
    int style = random.nextInt(3);
    for (int site = 1; site <= 7; site++) {
      builder.cost(
          site,
          style == 0
              ? random.nextInt(4)
              : style == 1 ? random.nextInt(30) / 10.0 : random.nextDouble(3));
      for (int other = 0; other < site; other++) {
        builder.link(other, site, (site - other) * (site - other) + random.nextInt(2));
      }
    }
    if (random.nextBoolean()) {
      builder.require(1).cost(1, Math.PI);
    }
    return builder.cover(7, 0, 1).cover(4, 1, 1).cover(5, 1, 1).build(0.5);
  }

  @Property(tries = 80, seed = "6")
  void findsExactlyTheFrontOfBruteForce(@ForAll long seed) throws PlanningException {
    assertExact(seed, Fakes::exact);
  }

  /** A cap just below a fractional cost must not vanish in the MILP engine's tolerances. */
  @Property(tries = 25, seed = "11")
  void findsItWithTheDefaultSolverToo(@ForAll long seed) throws PlanningException {
    assertExact(seed, new BranchAndCutSolver()::solve);
  }

  private static void assertExact(long seed, BiFunction<Problem, SolveContext, SolverResult> solver)
      throws PlanningException {
    Problem problem = seed % 2 == 0 ? tradeOffs(seed) : RandomProblems.of(seed, 7);
    List<Score> expected = trueFront(problem);

    Found found = front(problem, Monitor.SILENT, solver);

    assertThat(found.points().get(0).solution().warnings()).isEmpty();
    assertThat(found.complete()).isTrue();
    assertThat(found.points()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      FrontPoint point = found.points().get(i);
      assertThat(same(point, expected.get(i))).isTrue();
      assertThat(point.proved() && point.solution().isOptimal()).isTrue();
      assertThat(Evaluator.faults(point.plan())).isEmpty();
    }
  }

  @Property(tries = 60, seed = "7")
  void claimsOnlyWhatIsTrueWhenSolvesFallShort(@ForAll long seed) throws PlanningException {
    Problem problem = tradeOffs(seed);
    SplittableRandom random = new SplittableRandom(seed);
    List<Score> truth = trueFront(problem);

    Found found =
        front(
            problem,
            Monitor.SILENT,
            (question, context) -> {
              SolverResult exact = Fakes.exact(question, context);
              Problem skewed = question.withTheta(random.nextDouble());
              return random.nextInt(3) > 0 || exact.design().isEmpty()
                  ? exact
                  : Fakes.exact(skewed, context)
                      .withBound(exact.bound().orElseThrow() * random.nextDouble(0.8, 1));
            });

    for (FrontPoint point : found.points()) {
      assertThat(!point.proved() || truth.stream().anyMatch(score -> same(point, score))).isTrue();
      assertThat(truth)
          .filteredOn(score -> score.cost() <= point.plan().cost() + ROUNDING)
          .allMatch(score -> score.length() >= point.bound().orElse(0) - ROUNDING);
    }
    assertThat(!found.complete() || found.points().size() == truth.size()).isTrue();
  }

  /** With k of 32 relays open the route is 100 − k long, and the k-th design has the first k. */
  private static Problem ladder() {
    ProblemBuilder builder =
        Problem.builder(
            List.of("h"),
            IntStream.rangeClosed(1, 33).mapToObj(Integer::toString).toList(),
            List.of("d"));
    for (int site = 0; site <= 32; site++) {
      builder.link(site, 33, 100 - site);
      builder.link(Math.max(0, site - 1), site, 0);
    }
    return builder.cover(33, 0, 1).build(0.5);
  }

  private static Design rung(int relays) {
    BitSet stations = new BitSet();
    stations.set(1, relays + 1);
    BitSet end = new BitSet();
    end.set(33);
    return Design.of(stations, end);
  }

  private static SolverResult climb(Problem problem) {
    Design design =
        rung(problem.theta() == 0 ? 0 : (int) Math.min(32, problem.goal().maxCost() - 1));
    return SolverResult.of(design).withBound(Score.of(problem, design).objective());
  }

  @Test
  void spansTheWholeRangeWhenItIsCutShort() throws PlanningException {
    AtomicInteger solves = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public void frontChanged(List<FrontPoint> points) {
            solves.incrementAndGet();
          }

          @Override
          public boolean stopRequested() {
            // One solve is for a weight, which finds nothing on a straight front.
            return solves.get() >= 10;
          }
        };

    Found found = front(ladder(), monitor, (problem, context) -> climb(problem));

    assertThat(found.complete()).isFalse();
    assertThat(found.points()).hasSize(9);
    for (int i = 1; i < 9; i++) {
      assertThat(found.points().get(i).plan().cost() - found.points().get(i - 1).plan().cost())
          .isBetween(3.0, 5.0);
    }
  }

  @Test
  void takesInThePlansThatAreKnown() throws PlanningException {
    Problem problem = ladder();
    Start start = Start.from(List.of(KnownPlan.of(Plan.of(problem, rung(7)))));

    Found found =
        front(problem, start, Monitor.SILENT, (asked, context) -> SolverResult.of(rung(0)));

    assertThat(found.points()).extracting(point -> point.plan().cost()).containsExactly(1.0, 8.0);
  }

  @Property(tries = 40, seed = "12")
  void boundsEveryCostByItsWeighedSolves(@ForAll long seed) throws PlanningException {
    Problem problem = tradeOffs(seed);
    List<Score> truth = trueFront(problem);

    // This solver knows nothing of caps, so every bound within the range comes from a weight.
    Found found =
        front(
            problem,
            Monitor.SILENT,
            (asked, context) ->
                asked.goal().kind() == Goal.Kind.COST_CAP
                    ? SolverResult.none()
                    : Fakes.exact(asked, context));

    for (FrontPoint point : found.points()) {
      double least =
          truth.stream()
              .filter(score -> score.cost() <= point.plan().cost() + ROUNDING)
              .mapToDouble(Score::length)
              .min()
              .orElseThrow();
      assertThat(point.bound().orElse(0)).isLessThanOrEqualTo(least + ROUNDING);
    }
    List<FrontPoint> inner =
        found.points().stream().skip(1).limit(Math.max(0, found.points().size() - 2)).toList();
    Statistics.collect(inner.stream().anyMatch(point -> point.gap().orElse(1) < 1e-4));
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 30));
  }

  @Test
  void reusesEarlierWorkAndEveryReportedDesign() throws PlanningException {
    Set<Object> shared = new HashSet<>();
    List<Integer> earlier = new ArrayList<>();

    Found found =
        front(
            ladder(),
            Monitor.SILENT,
            (problem, context) -> {
              shared.add(context.sharedInSeries(Object.class, Object::new));
              earlier.add(context.earlierDesigns().size());
              if (problem.theta() == 0) {
                context.reportDesign(rung(7));
              }
              return SolverResult.of(rung(0));
            });

    assertThat(shared).hasSize(1);
    assertThat(earlier).startsWith(0, 2);
    assertThat(found.points()).extracting(point -> point.plan().cost()).containsExactly(1.0, 8.0);
    assertThat(found.points()).noneMatch(FrontPoint::proved);
  }

  @Test
  void trustsNoBoundOfASolverThatContradictsItself() throws PlanningException {
    Found found =
        front(
            ladder(),
            Monitor.SILENT,
            (problem, context) ->
                problem.theta() == 0
                    ? SolverResult.of(rung(20)).withBound(problem.objective(0, 21))
                    : climb(
                        problem.goal().kind() == Goal.Kind.COST_CAP
                            ? problem.withGoal(Goal.costCap(5))
                            : problem));

    assertThat(found.points()).noneMatch(FrontPoint::proved);
    assertThat(found.points().get(0).solution().warnings())
        .singleElement()
        .asString()
        .contains("test", "none of its bounds");
  }

  @Test
  void trustsNoBoundOfAnyRunOnceOneWasRefuted() throws PlanningException {
    AtomicInteger runs = new AtomicInteger();
    Found found =
        front(
            ladder(),
            Monitor.SILENT,
            (problem, context) ->
                runs.incrementAndGet() == 5 ? climb(problem).withBound(9) : climb(problem));

    assertThat(found.complete()).isFalse();
    assertThat(found.points()).hasSizeGreaterThan(5).noneMatch(FrontPoint::proved);
    assertThat(found.points().get(0).solution().warnings())
        .anyMatch(text -> text.contains("none of its bounds"));
  }
}
