package org.perch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.planning.Planner;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.Option;
import org.perch.solver.SolveContext;
import org.perch.solver.Solver;
import org.perch.solver.SolverException;
import org.perch.solver.SolverInfo;
import org.perch.solver.SolverResult;
import picocli.CommandLine;

/** The commands, in this process, on a line of sites: h, c1, c2, with a delivery beyond c2. */
class CliTest {
  @TempDir Path folder;
  private String out;
  private String err;

  /** Opens every candidate that it may, and leaves the tidying to Perch. */
  private static final class OpenAll implements Solver {
    static final Option<Boolean> FAIL = Option.flag("fail", "Throws.", false);
    static final Option<Boolean> GIVE_UP = Option.flag("give-up", "Finds nothing.", false);
    static final Option<Boolean> REFUSE = Option.flag("refuse", "Refuses.", false);

    @Override
    public SolverInfo info() {
      return SolverInfo.of(SolverSettings.DEFAULT.id(), "Opens all.")
          .withOption(FAIL)
          .withOption(GIVE_UP)
          .withOption(REFUSE)
          .withGoals(Goal.Kind.COVERAGE, Goal.Kind.BUDGET);
    }

    @Override
    public SolverResult solve(Problem problem, SolveContext context) {
      if (context.option(FAIL)) {
        throw new IllegalStateException("broken on purpose");
      }
      if (context.option(REFUSE)) {
        throw SolverException.refused("Use refuse=false.");
      }
      BitSet all = new BitSet();
      for (int site = problem.hubCount(); site < problem.siteCount(); site++) {
        all.set(site, !problem.isForbidden(site));
      }
      return context.option(GIVE_UP) ? SolverResult.none() : SolverResult.of(Design.of(all, all));
    }
  }

  @BeforeEach
  void writeTables() throws IOException {
    Files.writeString(folder.resolve("hubs.csv"), "id,x,y\nh,0,0\n");
    Files.writeString(
        folder.resolve("candidates.csv"),
        "id,name,x,y\nc1,Relay,900,0\nc2,\"End\u001b[2J\",1800,0\n");
    Files.writeString(folder.resolve("deliveries.csv"), "id,x,y\nd,2000,0\n");
  }

  @Test
  void theSummaryGivesThePlannersFigures() {
    assertThat(solve()).isZero();
    assertThat(out)
        .containsPattern("Stations +2 \\(1 relay\\): Relay, End")
        .containsPattern("Longest flight +2000, from h to d")
        .contains("length of 1800", "Not proved optimal", "plan.json")
        .doesNotContain("\u001b");
    assertThat(err).isEmpty();
    assertThat(solve("--quiet")).isZero();
    assertThat(out).isEmpty();
  }

  @Test
  void aLargeDemandHasItsThousandsMarked() throws IOException {
    Files.writeString(folder.resolve("deliveries.csv"), "id,x,y,demand\nd,2000,0,21134508\n");
    assertThat(solve("--budget", "2000")).isZero();
    assertThat(out).contains("21,134,508 of 21,134,508", "a budget of 2000");
  }

  @Test
  void aStartSaysHowManyOfItsSitesAreLost() throws IOException {
    String earlier = folder.resolve("out").toString();
    assertThat(solve()).isZero();
    assertThat(solve("--start", earlier)).isZero();
    assertThat(err).isEmpty();
    Files.writeString(
        folder.resolve("candidates.csv"),
        "id,x,y,status\nc1,900,50,forbidden\nn1,900,0,candidate\nn2,1800,0,candidate\n");
    assertThat(solve("--start", earlier)).isZero();
    assertThat(err)
        .containsOnlyOnce("note: Of the 2 sites in ")
        .contains("1 no longer exists and 1 is forbidden.");
  }

  @Test
  void theSummaryRepeatsTheGoal() {
    assertThat(solve("--budget", "2.5")).isZero();
    assertThat(out).contains("2 of a budget of 2.5");
    assertThat(solve("--coverage", "0.955")).isZero();
    assertThat(out).contains("95.5% was asked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--raduis 5 | Did you mean --radius?",
        "--solver brnch-and-cut | Did you mean branch-and-cut?",
        "-O fial=true | Did you mean fail?",
        "-O fail | NAME=VALUE",
        "-O fail | see perch solvers",
        "--theta 1.5 | from 0 to 1",
        "--theta NaN | from 0 to 1",
        "--theta 0,5 | no comma",
        "--time-limit -1 | 0 or more",
        "--threads 1.5 | whole number",
        "--seed x | whole number",
        "--budget 1e999 | --budget cannot be",
        "--coverage 95 | Give 95%",
        "--coverage 101% | from 0% to 100%",
        "--budget 2 --resilient | --budget and --resilient",
        "--obstacles avoid | detour or block",
        "--export kml,shp | Give gpkg, kml or xlsx.",
        "stray | belongs to no flag",
        "--theta | --theta"
      })
  void wrongUsageNamesTheRemedy(String flags, String remedy) {
    assertThat(solve(flags.split(" "))).isEqualTo(2);
    assertThat(err).contains(remedy);
    assertThat(out).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void faultsOfFlagsFilesAndSolverComeTogether() throws IOException {
    Files.writeString(folder.resolve("deliveries.csv"), "id,x,y\nd,east,0\ne,2000,0\n");
    assertThat(
            solve(
                "--theta", "2", "--solver", "nope", "--out", folder.resolve("hubs.csv").toString()))
        .isEqualTo(2);
    assertThat(err).contains("--theta", "nope", "deliveries.csv, row 2", "east", "not a folder");
  }

  @Test
  void manyUnreachableDeliveriesGoIntoAFile() throws IOException {
    Files.writeString(
        folder.resolve("deliveries.csv"),
        "id,x,y\nd,2000,0\n"
            + IntStream.range(0, 50)
                .mapToObj(i -> "far" + i + "x," + (2400 + i) + ",0\n")
                .collect(Collectors.joining()));
    assertThat(solve()).isEqualTo(3);
    assertThat(err).contains("unreachable.csv");
    assertThat(err.lines()).hasSizeLessThan(20);
    assertThat(Files.readAllLines(folder.resolve("out/unreachable.csv"))).hasSize(51);
    assertThat(run("check", folder.toString(), "--radius", "500")).isEqualTo(3);
    assertThat(err).contains("far0x", "far25x", "far49x");
    assertThat(solve("--skip-unreachable")).isZero();
    assertThat(out).contains("1 of 51 deliveries").containsPattern("Left out +50: far0x");
  }

  @Test
  void resultsBesideTheInputLeaveItAlone() throws IOException {
    String before = Files.readString(folder.resolve("deliveries.csv"));
    assertThat(solve("--out", folder.toString())).isZero();
    assertThat(folder.resolve("deliveries.csv")).hasContent(before);
    assertThat(run("generate", "--hubs", "1", "--candidates", "5", "--out", folder.toString()))
        .isEqualTo(2);
    assertThat(folder.resolve("deliveries.csv")).hasContent(before);
  }

  @Test
  void aFaultAndAnEmptyHandHaveTheirOwnCodes() {
    assertThat(solve("-O", "fail=true")).isEqualTo(1);
    assertThat(err).contains("broken on purpose");
    assertThat(solve("-O", "give-up=true", "--time-limit", "0")).isEqualTo(4);
  }

  @Test
  void generatedFilesRepeatAndAreReadyToSolve() throws IOException {
    Path in = folder.resolve("in");
    String[] generate = {
      "generate",
      "--hubs",
      "2",
      "--candidates",
      "30",
      "--deliveries",
      "40",
      "--seed",
      "7",
      "--out",
      in.toString()
    };
    assertThat(run(generate)).isZero();
    String first = Files.readString(in.resolve("deliveries.csv"));
    assertThat(run(generate)).isZero();
    assertThat(in.resolve("deliveries.csv")).hasContent(first);
    assertThat(run("check", in.resolve("random.perch").toString())).isZero();
    assertThat(out)
        .contains("2 hubs, 30 candidates, 40 deliveries", "0 out of reach", "No problems found");
  }

  @Test
  void helpAndMistypedCommands() {
    assertThat(run()).isEqualTo(2);
    assertThat(err).contains("solve", "Exit codes");
    assertThat(run("slove", "--radius", "5")).isEqualTo(2);
    assertThat(err).contains("Did you mean solve?").doesNotContain("--radius");
    assertThat(run("help", "outage")).isZero();
    assertThat(out).contains("--plan");
    assertThat(run("generate", "--help")).isZero();
    assertThat(run("solvers")).isZero();
    assertThat(out).contains("-O fail=false", "Supports: solve, --budget, --coverage");
  }

  @Test
  void theManualNamesEveryCommandAndFlag() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("perch.root"), "docs/command-line.md"));
    CommandLine root = Cli.commandLine(session(new StringWriter(), new StringWriter()), "");
    assertThat(root.getSubcommands().keySet()).allMatch(name -> manual.contains("perch " + name));
    for (String name : List.of("solve", "outage", "generate")) {
      assertThat(root.getSubcommands().get(name).getCommandSpec().optionsMap().keySet())
          .allMatch(manual::contains);
    }
  }

  @Test
  void anOutageWithABadTableDoesNotAskForThePlansRadius() throws IOException {
    assertThat(solve()).isZero();
    Files.writeString(folder.resolve("deliveries.csv"), "id,x,y\nd,far,0\n");
    String plan = folder.resolve("out/plan.json").toString();
    assertThat(
            run(
                "outage",
                folder.toString(),
                "--plan",
                plan,
                "--out",
                folder.resolve("o").toString()))
        .isEqualTo(2);
    assertThat(err).contains("far").doesNotContain("radius");
  }

  @Test
  void anOutageSuggestsResilienceOnlyWhereTheGoalAllowsIt() {
    String results = folder.resolve("out").toString();
    for (String goal : List.of("--serve-all", "--budget=5", "--coverage=50%")) {
      assertThat(solve(goal)).isZero();
      assertThat(run("outage", folder.toString(), "--plan", results, "--out", results)).isZero();
      assertThat(out).contains("would cut deliveries off");
      assertThat(out.contains("--resilient")).as(goal).isEqualTo(goal.equals("--serve-all"));
    }
  }

  @Test
  void aRefusedRuleForZonesIsOneError() {
    assertThat(solve("--obstacles", "avoid")).isEqualTo(2);
    assertThat(err).doesNotContain("there are none");
    assertThat(solve("--obstacles", "block")).isEqualTo(2);
    assertThat(err).contains("there are none");
  }

  @Test
  void aSolverThatNamesItsOptionGetsTheFlagAdded() {
    assertThat(solve("-O", "refuse=true")).isEqualTo(2);
    assertThat(err).contains("Use refuse=false.", "Set it with " + SettingCatalogue.OPTIONS.flag());
  }

  private int solve(String... flags) {
    return run(
        Stream.concat(
                Stream.of(
                    "solve",
                    folder.toString(),
                    "--radius",
                    "500",
                    "--out",
                    folder.resolve("out").toString()),
                Stream.of(flags))
            .toArray(String[]::new));
  }

  private int run(String... arguments) {
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    int code = Cli.run(session(results, messages), arguments);
    out = results.toString();
    // A slow machine may show progress.
    err = messages.toString().replaceAll("(?m)^ *[0-9.]+ s .*\\R", "");
    assertThat(err).doesNotContain("\tat ");
    return code;
  }

  private static Session session(StringWriter results, StringWriter messages) {
    return new Session(
        new Terminal(new PrintWriter(results), new PrintWriter(messages), false),
        Planner.of(List.of(new OpenAll())));
  }

  @Test
  void mistakesInFlagsAreToldInFlags() {
    assertThat(solve("--max-time", "30")).isEqualTo(2);
    assertThat(err).contains("--max-time counts only with --speed.");
    assertThat(solve("--max-hubs", "2")).isEqualTo(2);
    assertThat(err).contains("Did you mean --max-new-hubs?");
    assertThat(solve("--budget", "1", "--coverage", "95%")).isEqualTo(2);
    assertThat(err).contains("ask different questions. Give one of them.");
  }
}
