package org.perch.report.planfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.model.Goal;
import org.perch.planning.Fakes;
import org.perch.planning.Planner;
import org.perch.planning.restore.SavedPlan;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.scenario.Airspace;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import org.perch.scenario.settings.ZoneRule;

class PlanFileTest {
  @TempDir Path folder;

  private static String sample() throws IOException {
    try (InputStream in = PlanFileTest.class.getResourceAsStream("plan-version-1.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Outcome restore(String text, Scenario scenario) throws IOException, PlanningException {
    SavedPlan saved = PlanFile.read(Files.writeString(folder.resolve("plan.json"), text));
    return Planner.of(List.of()).restore(scenario, saved, Monitor.SILENT);
  }

  /** The sample must never change: it stands for the files that users keep. */
  @Test
  void opensAVersion1PlanWhole() throws Exception {
    Outcome outcome = restore("\uFEFF" + sample(), Fakes.with(Fakes.fork(), s -> s.withRadius(0)));

    assertThat(outcome.plan().stations()).containsExactly(1, 2, 3);
    assertThat(outcome.plan().isBackup(2)).isTrue();
    assertThat(outcome.plan().length()).isEqualTo(24);
    assertThat(outcome.solution().unconfirmed().orElseThrow().optimal()).isTrue();
    assertThat(outcome.solution().seconds()).isEqualTo(0.02);
    assertThat(outcome.solution().warnings()).containsExactly("A warning.");
    assertThat(outcome.scenario().settings())
        .isEqualTo(
            Settings.DEFAULT
                .withRadius(5)
                .withTheta(1)
                .withGoal(Goal.resilient())
                .withSkipUnreachable(true)
                .withSolver(
                    new SolverSettings("branch-and-cut", Map.of("depth", "3"), 30, 2, 7, 0)));
  }

  @Property(tries = 40, seed = "10")
  void readsBackWhatItWrote(@ForAll long seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    Function<Integer, List<Place>> places =
        count ->
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        Fakes.at("0" + i + "\"é\\", random.nextDouble(20), random.nextDouble(20))
                            .withCost(random.nextDouble()))
                .toList();
    Goal goal =
        List.of(Goal.serveAll(), Goal.resilient(), Goal.budget(1.5), Goal.coverage(0))
            .get(random.nextInt(4));
    Scenario scenario =
        Fakes.scenario(Space.PLANAR, 6, places.apply(2), places.apply(6), places.apply(12));
    Outcome solved =
        Fakes.bruteForce()
            .solve(
                Fakes.with(
                    scenario,
                    s ->
                        s.withGoal(goal)
                            .withTheta(random.nextDouble())
                            .withSolver(s.solver().withSeed(seed))),
                Monitor.SILENT);
    Path file = Files.createTempFile("plan", ".json");
    try (OutputStream out = Files.newOutputStream(file)) {
      PlanJson.write(solved, out);
    }

    Outcome read = Planner.of(List.of()).restore(scenario, PlanFile.read(file), Monitor.SILENT);
    Files.delete(file);

    assertThat(read.plan().design()).isEqualTo(solved.plan().design());
    assertThat(read.scenario().settings()).isEqualTo(solved.scenario().settings());
    assertThat(read.solution())
        .usingRecursiveComparison()
        .ignoringFields("plan")
        .isEqualTo(solved.solution());
  }

  @Test
  void opensAPlanWhoseSolverHadMoreThreadsThanAreAllowed() throws Exception {
    String text = sample().replace("\"threads\": 2", "\"threads\": 2000");

    assertThat(text).contains("2000");
    assertThat(restore(text, Fakes.fork()).plan().stations()).containsExactly(1, 2, 3);
  }

  @Test
  void namesALegacyEncodingAsTheCause() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("plan.json"),
            sample().replace("side", "côté"),
            StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> PlanFile.read(file)).hasMessageContaining("Save the file as UTF-8");
  }

  @Test
  void dropsTheProofWhereTheInputHasChanged() throws Exception {
    Solution solution =
        restore(sample(), Fakes.with(Fakes.fork(), s -> s.withRadius(5.5))).solution();

    assertThat(solution.bound()).isEmpty();
    assertThat(solution.unconfirmed()).isEmpty();
    assertThat(solution.warnings()).last().asString().contains("nothing is proved");
  }

  @Test
  void saysWhatIsWrongWithAFile() throws Exception {
    Map<String, String> faults =
        Map.of(
            "",
            "must hold one object",
            "id,name\n1,a",
            "line 1: this is not a Perch plan: it is not JSON",
            sample().substring(0, 400),
            "cut short",
            "{\"type\": \"FeatureCollection\"}",
            "its format is not perch-plan",
            sample().replace("\"version\": 1", "\"version\": 2"),
            "from a later Perch",
            sample().replace("\"theta\": 1", "\"theta\": \"one\""),
            "theta must be a number without quotes, not 'one'",
            sample().replace("\"theta\": 1", "\"theta\": 7"),
            "theta is 7",
            sample().replace("resilient", "budget"),
            "no valid limit",
            sample().replace("\"side\"", "\"aside\""),
            "the candidates have no id aside");
    faults.forEach(
        (text, words) -> {
          PlanningException failure =
              catchThrowableOfType(PlanningException.class, () -> restore(text, Fakes.fork()));
          assertThat(failure).hasMessageContainingAll("plan.json", words);
          assertThat(failure.kind().exitCode()).isEqualTo(2);
        });
    assertThatThrownBy(() -> restore(sample(), Fakes.with(Fakes.fork(), s -> s.withRadius(3))))
        .hasMessageContainingAll("no route", "a radius of 5");
    assertThatThrownBy(() -> PlanFile.read(folder.resolve("none.json")))
        .hasMessageContaining("no such file");
  }

  @Test
  void noticesOtherZonesEvenWhereTheFiguresAreTheSame() throws Exception {
    List<Point> ring = List.of(new Point(30, 30), new Point(31, 30), new Point(31, 31));
    Zone zone = new Zone("aside", List.of(new Zone.Part(ring, List.of())), Map.of());
    Scenario zoned =
        Fakes.fork()
            .withAirspace(new Airspace("", List.of(zone)))
            .with(SettingCatalogue.OBSTACLES, ZoneRule.BLOCK)
            .with(SettingCatalogue.CLEARANCE, 0.25);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PlanJson.write(Fakes.bruteForce().solve(zoned, Monitor.SILENT), out);
    String text = out.toString(StandardCharsets.UTF_8);

    assertThat(restore(text, zoned).solution().isOptimal()).isTrue();
    Solution without = restore(text, Fakes.fork()).solution();
    assertThat(without.bound()).isEmpty();
    assertThat(without.warnings())
        .singleElement()
        .asString()
        .contains("1 no-fly zone (block, clearance 0.25), but this input has no no-fly zones");
  }
}
