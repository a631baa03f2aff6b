package org.perch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.perch.checks.Prepared;
import org.perch.geometry.Space;
import org.perch.io.load.Inputs;
import org.perch.io.load.LoadedInput;
import org.perch.planning.Planner;
import org.perch.planning.result.Check;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.report.ResultFolder;
import org.perch.report.export.Export;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.text.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What solve, check, front and outage share: their flags, reading, and telling what is wrong. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n")
abstract class ScenarioCommand implements Callable<Integer> {
  private static final Path DEFAULT_FOLDER = Path.of("perch-results");

  @Mixin InputFlags input;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results (default: perch-results).")
  @Nullable Path out;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The name on the report (default: that of the scenario, folder or workbook).")
  @Nullable String title;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  boolean quiet;

  final Session session;
  final Terminal terminal;

  /** A scenario that was read without an error, from {@code startedAt} on. */
  record Job(
      LoadedInput input,
      Scenario scenario,
      Planner planner,
      ResultFolder results,
      Monitor monitor,
      long startedAt) {}

  ScenarioCommand(Session session) {
    this.session = session;
    terminal = session.terminal();
  }

  /** Answers the command's question, writes its files, and gives the exit code. */
  abstract int answer(Job job) throws PlanningException, IOException;

  /** Whether a solver will run. */
  boolean solves() {
    return true;
  }

  /** Inputs besides the scenario's, which no result may overwrite. */
  List<Path> otherInputs() {
    return List.of();
  }

  /** How plans are to be written. */
  ExportFlag exports() {
    return new ExportFlag();
  }

  /** Whether the command knows a radius where the input gives none. */
  boolean hasOwnRadius() {
    return false;
  }

  /** Prints findings, where {@code fullList} says where all unreachable deliveries are. */
  void print(FindingsReport findings, String fullList) {
    findings.printBriefly(terminal, fullList);
  }

  /** Whether a long list of unreachable deliveries goes into a file. */
  boolean writesUnreachable() {
    return true;
  }

  @Override
  public final Integer call() throws IOException {
    session.interrupts().exitOnInterrupt();
    Planner planner = session.planner();
    long startedAt = System.nanoTime();
    FlagValues values = new FlagValues();
    LoadedInput loaded = Inputs.load(input.request().radiusOptional(hasOwnRadius()));
    List<Path> inputs = new ArrayList<>(loaded.files());
    inputs.addAll(otherInputs());
    ResultFolder results =
        new ResultFolder(folder(), inputs)
            .withExports(exports().formats)
            .withLeanFiles(exports().lean);
    if (solves()) {
      checkWritable(results, values);
    }
    if (!loaded.hasErrors()) {
      checkExports(loaded.scenario().space(), values);
    }
    if (loaded.hasErrors() || !values.faults().isEmpty()) {
      return refuse(loaded, values, planner);
    }
    print(new FindingsReport(loaded.findings(), null), "");
    session.interrupts().stopOnInterrupt();
    try {
      Scenario scenario =
          title == null ? loaded.scenario() : loaded.scenario().withName(title.strip());
      int code =
          answer(
              new Job(
                  loaded, scenario, planner, results, new ProgressLine(session, quiet), startedAt));
      for (Path stale : solves() ? results.staleExports() : List.<Path>of()) {
        terminal.warning(stale + " shows an earlier plan. Renew it with --export, or delete it.");
      }
      return code;
    } catch (PlanningException e) {
      explain(e.findings(), e.prepared().orElse(null), results);
      return e.kind().exitCode();
    }
  }

  /** Prints findings. Where many deliveries are out of reach, all go into a file. */
  final void explain(List<Finding> findings, @Nullable Prepared prepared, ResultFolder results) {
    FindingsReport report = new FindingsReport(findings, prepared);
    String fullList = "by 'perch check'";
    if (prepared != null && report.hasManyUnreachable() && writesUnreachable()) {
      try {
        fullList = "in " + results.writeUnreachable(prepared);
      } catch (IOException e) {
        terminal.warning(String.valueOf(e.getMessage()));
      }
    }
    print(report, fullList);
  }

  /** Prints a summary, unless the run is quiet. */
  final void show(List<String> lines) {
    for (String line : quiet ? List.<String>of() : lines) {
      terminal.print(line);
    }
  }

  /** Prints a summary, and where the files are. */
  final void show(List<String> lines, List<Path> written) {
    show(lines);
    show(Summaries.files(folder(), written));
  }

  private Path folder() {
    return out == null ? DEFAULT_FOLDER : out;
  }

  private void checkExports(Space space, FlagValues values) {
    for (Export export : exports().formats) {
      if (!export.holds(space)) {
        values.refuse(
            "--export "
                + Phrases.keyword(export)
                + " needs latitude and longitude, which these places do not have.",
            "Say what x and y are with --crs EPSG:N, or export another format.");
      }
    }
  }

  private static void checkWritable(ResultFolder results, FlagValues values) {
    try {
      results.checkWritable();
    } catch (IOException e) {
      values.refuse(String.valueOf(e.getMessage()), "");
    }
  }

  /** Reports the faults of the flags, the files and the choice of solver together. */
  private int refuse(LoadedInput loaded, FlagValues values, Planner planner) {
    List<Finding> findings = new ArrayList<>(values.faults());
    Scenario scenario = loaded.scenario();
    Check ofSettings =
        planner.check(
            Scenario.empty("", scenario.space()).withSettings(scenario.settings()), () -> false);
    findings.addAll(ofSettings.findings());
    findings.removeAll(ofSettings.prepared().findings());
    findings.addAll(loaded.findings());
    findings.sort(Comparator.comparing(Finding::severity));
    print(new FindingsReport(findings, null), "");
    return ExitCodes.BAD_INPUT;
  }

  /** Says what is worth knowing, unless the run is quiet. */
  final void note(String message) {
    if (!quiet) {
      terminal.aside("note: " + message);
    }
  }
}
