package org.perch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.bench.Contender;
import org.perch.bench.SolverBench;
import org.perch.bench.Specimen;
import org.perch.bench.Specimens;
import org.perch.io.load.TypedSettings;
import org.perch.planning.result.PlanningException;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SolverSettings;
import org.perch.sites.RandomInstance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code perch bench}, which compares solvers, and holds the other modes. */
@Command(
    name = "bench",
    sortOptions = false,
    descriptionHeading = "%n",
    optionListHeading = "%n",
    commandListHeading = "%nOther measurements:%n",
    description = {
      "Compares solvers on the paper's grid or on a folder of scenarios.",
      "Writes a CSV, prints tables of time and gap, and goes on after an interruption. By default"
          + " it runs branch-and-cut, and paths with m = 1, 50, 100 and 200, for 60 s at most each."
          + " Times are also given as multiples of the first solver's."
    })
final class BenchCommand extends BenchMode {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Scenario files, or folders of tables (default: the paper's grid).")
  @Nullable Path folder;

  @Mixin BenchFlags flags = new BenchFlags();

  @Option(
      names = "--hubs",
      split = ",",
      paramLabel = "N",
      description = "Only these numbers of hubs (the grid: 2,3,4).")
  List<String> hubs = new ArrayList<>();

  @Option(
      names = "--candidates",
      split = ",",
      paramLabel = "N",
      description = "Only these numbers of candidates (the grid: 50,75,100).")
  List<String> candidates = new ArrayList<>();

  @Option(
      names = "--theta",
      split = ",",
      paramLabel = "T",
      description = "These weights (the grid: 0,0.5,1; a scenario: its own).")
  List<String> thetas = new ArrayList<>();

  @Option(
      names = "--instances",
      paramLabel = "N",
      description = "Of each size in the grid (default: 5).")
  @Nullable String instances;

  @Option(names = "--radius", paramLabel = "R", description = "For every scenario in FOLDER.")
  @Nullable String radius;

  @Option(names = "--skip-unreachable", description = "For every scenario in FOLDER.")
  boolean skipUnreachable;

  @Option(names = "--out", paramLabel = "FILE", description = "The CSV (default: bench.csv).")
  Path out = Path.of("bench.csv");

  @Option(names = "--fresh", description = "Measure again what the CSV holds already.")
  boolean fresh;

  private BenchCommand(Session session) {
    super(session);
  }

  static CommandLine withModes(Session session) {
    return new CommandLine(new BenchCommand(session))
        .addSubcommand(new BenchModes.Paths(session))
        .addSubcommand(new BenchModes.Scale(session))
        .addSubcommand(new BenchModes.AmongZones(session))
        .addSubcommand(new BenchModes.OverTerrain(session))
        .addSubcommand(new BenchModes.Frames(session))
        .addSubcommand(new SecondSolveMode.AfterEdit(session))
        .addSubcommand(new SecondSolveMode.OfFront(session))
        .addSubcommand(new BenchModes.Memory(session))
        .addSubcommand(new BenchModes.StartupTime(session));
  }

  @Override
  public Integer call() throws IOException, PlanningException {
    SolverSettings settings = flags.settings(values, 60);
    Specimens chosen =
        new Specimens(
            counts("--hubs", hubs, RandomInstance.MAX_SITES),
            counts("--candidates", candidates, RandomInstance.MAX_SITES),
            thetas.stream().map(this::theta).toList());
    int each = instances == null ? 5 : count("--instances", instances, 1, 1000);
    if (folder == null && radius != null) {
      values.refuse("--radius is for a folder: the grid has its own.", "Leave it out.");
    }
    if (folder != null && instances != null) {
      values.refuse("--instances is for the grid, not for a folder.", "Leave it out.");
    }
    if (flagsAreWrong()) {
      return ExitCodes.BAD_INPUT;
    }
    List<Contender> contenders =
        flags.contenders(
            SolverSettings.DEFAULT.id(), "paths:m=1", "paths:m=50", "paths:m=100", "paths:m=200");
    TypedSettings overrides =
        new TypedSettings()
            .add(SettingCatalogue.RADIUS, radius)
            .add(SettingCatalogue.SKIP_UNREACHABLE, skipUnreachable ? "true" : null);
    List<Specimen> specimens =
        folder == null ? chosen.grid(each) : chosen.folder(folder, overrides, this);
    SolverBench bench = new SolverBench(session.planner(), contenders, settings, this);
    return bench.run(specimens, out, fresh) ? ExitCodes.DONE : ExitCodes.STOPPED;
  }
}
