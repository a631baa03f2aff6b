package org.perch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.perch.bench.Contender;
import org.perch.bench.FrameBench;
import org.perch.bench.MemoryBench;
import org.perch.bench.PathBench;
import org.perch.bench.ScaleBench;
import org.perch.bench.StartupBench;
import org.perch.bench.TerrainBench;
import org.perch.bench.ZoneBench;
import org.perch.geometry.Space;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.raster.TerrainFiles;
import org.perch.io.zones.ImportedZones;
import org.perch.io.zones.ZoneFiles;
import org.perch.paths.PathGenerator;
import org.perch.planning.result.PlanningException;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.Quantity;
import org.perch.scenario.settings.SolverSettings;
import org.perch.sites.RandomInstance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The measurements of {@code perch bench} other than its comparison of solvers. */
final class BenchModes {
  private BenchModes() {}

  @Command(
      name = "paths",
      sortOptions = false,
      description = "Times the path generator beside JGraphT's Yen.")
  static final class Paths extends BenchMode {
    @Option(names = "--hubs", paramLabel = "N", description = "Default: 4.")
    String hubs = "4";

    @Option(names = "--candidates", paramLabel = "N", description = "Default: 100.")
    String candidates = "100";

    @Option(names = "-m", paramLabel = "M", description = "Routes for each pair (default: 200).")
    String routes = "200";

    Paths(Session session) {
      super(session);
    }

    @Override
    public Integer call() {
      RandomInstance instance =
          RandomInstance.of(
              count("--hubs", hubs, 1, 100), count("--candidates", candidates, 1, 10_000), 1);
      int m = count("-m", routes, 1, 100_000);
      if (flagsAreWrong()) {
        return ExitCodes.BAD_INPUT;
      }
      new PathBench(Objects.requireNonNull(Session.service(PathGenerator.class)), this)
          .run(instance, m);
      return ExitCodes.DONE;
    }
  }

  @Command(
      name = "scale",
      sortOptions = false,
      description = {
        "Measures time, gap and memory from a region to a country.",
        "By default it runs branch-and-cut, with a limit of 60 s."
      })
  static final class Scale extends BenchMode {
    @Mixin BenchFlags flags = new BenchFlags();

    @Option(
        names = "--candidates",
        split = ",",
        paramLabel = "N",
        description = "Each with ten times as many deliveries (default: 1000,10000).")
    List<String> candidates = new ArrayList<>(List.of("1000", "10000"));

    @Option(names = "--theta", paramLabel = "T", description = "Default: 0.5.")
    String weight = "0.5";

    Scale(Session session) {
      super(session);
    }

    @Override
    public Integer call() throws IOException, PlanningException {
      SolverSettings settings = flags.settings(values, 60);
      List<Integer> sizes = counts("--candidates", candidates, RandomInstance.MAX_SITES);
      double theta = theta(weight);
      if (flagsAreWrong()) {
        return ExitCodes.BAD_INPUT;
      }
      for (Contender contender : flags.contenders(SolverSettings.DEFAULT.id())) {
        new ScaleBench(contender, settings, theta, this).run(launcher(), sizes);
      }
      return ExitCodes.DONE;
    }
  }

  @Command(
      name = "zones",
      sortOptions = false,
      description = {
        "Times the search for ways around no-fly zones.",
        "By default it draws a country of 1,179 zones, a smooth zone and a ragged one."
      })
  static final class AmongZones extends BenchMode {
    @Parameters(paramLabel = "FILE", description = "Files of zones to take instead.")
    List<Path> files = new ArrayList<>();

    @Option(
        names = "--candidates",
        paramLabel = "N",
        description = "And as many deliveries (default: 1000).")
    String candidates = "1000";

    @Option(
        names = "--corners",
        paramLabel = "N",
        description = "Of the single zones (default: 20000).")
    String corners = "20000";

    @Option(names = "--clearance", paramLabel = "D", description = "Default: 0.")
    @Nullable String clearance;

    AmongZones(Session session) {
      super(session);
    }

    @Override
    public Integer call() {
      int sites = count("--candidates", candidates, 1, 100_000);
      int each = count("--corners", corners, 3, InputLimits.ZONE_CORNERS);
      Double margin = values.read("--clearance", clearance, Quantity.LENGTH, Space.GEOGRAPHIC);
      if (margin != null && margin > 100) {
        values.refuse("--clearance is more than 100 km.", "For metres, write 150m.");
      }
      ImportedZones read = ZoneFiles.read(files, Space.GEOGRAPHIC, null);
      if (!files.isEmpty() && !read.hasErrors() && read.zones().isEmpty()) {
        values.refuse("The files hold no zone.", "Leave them out, to have zones drawn.");
      }
      new FindingsReport(read.findings(), null).printAll(session.terminal());
      if (flagsAreWrong() || read.hasErrors()) {
        return ExitCodes.BAD_INPUT;
      }
      ZoneBench bench = new ZoneBench(sites, margin == null ? 0 : margin, this);
      if (files.isEmpty()) {
        bench.runDrawn(each);
      } else {
        bench.run(read.airspace());
      }
      return ExitCodes.DONE;
    }
  }

  @Command(
      name = "memory",
      sortOptions = false,
      description = {
        "Watches the heap and the resident size over many solves.",
        "By default branch-and-cut, local-search, choco and paths take turns, for 1 s at most each."
      })
  static final class Memory extends BenchMode {
    @Mixin BenchFlags flags = new BenchFlags();

    @Option(names = "--solves", paramLabel = "N", description = "Default: 600.")
    String solves = "600";

    Memory(Session session) {
      super(session);
    }

    @Override
    public Integer call() throws PlanningException {
      SolverSettings settings = flags.settings(values, 1);
      int count = count("--solves", solves, 10, 1_000_000);
      if (flagsAreWrong()) {
        return ExitCodes.BAD_INPUT;
      }
      List<Contender> contenders =
          flags.contenders(SolverSettings.DEFAULT.id(), "local-search", "choco", "paths");
      MemoryBench.run(session.planner(), contenders, settings, count, this);
      return ExitCodes.DONE;
    }
  }

  @Command(
      name = "startup",
      aliases = "start-up",
      description = "Times a small solve against --version, as whole processes.")
  static final class StartupTime extends BenchMode {
    @Option(names = "--runs", paramLabel = "N", description = "Of each (default: 11).")
    String runs = "11";

    StartupTime(Session session) {
      super(session);
    }

    @Override
    public Integer call() throws IOException {
      int rounds = count("--runs", runs, 1, 1000);
      if (flagsAreWrong()) {
        return ExitCodes.BAD_INPUT;
      }
      StartupBench.run(launcher(), rounds, this);
      return ExitCodes.DONE;
    }
  }

  @Command(
      name = "frames",
      description =
          "Times the workbench's map with 100,000 deliveries and the land. It needs a display.")
  static final class Frames extends BenchMode {
    Frames(Session session) {
      super(session);
    }

    @Override
    public Integer call() throws IOException {
      if (flagsAreWrong()) {
        return ExitCodes.BAD_INPUT;
      }
      FrameBench.run(launcher(), this);
      return ExitCodes.DONE;
    }
  }

  /** {@code perch bench terrain}. */
  @Command(
      name = "terrain",
      sortOptions = false,
      descriptionHeading = "%n",
      optionListHeading = "%n",
      description = "Times the preparation of a scenario over mountains, and over level ground.")
  static final class OverTerrain extends BenchMode {
    @Parameters(
        arity = "0..1",
        paramLabel = "FILE",
        description = "A terrain to take instead of drawn mountains.")
    @Nullable Path file;

    @Option(
        names = "--candidates",
        paramLabel = "N",
        description = "And ten times as many deliveries (default: 1000).")
    String candidates = "1000";

    @Option(names = "--radius", paramLabel = "R", description = "Default: 10km.")
    String radius = "10";

    OverTerrain(Session session) {
      super(session);
    }

    @Override
    public Integer call() {
      int sites = count("--candidates", candidates, 1, 100_000);
      Double reach = values.read("--radius", radius, Quantity.LENGTH, Space.GEOGRAPHIC);
      if (flagsAreWrong() || reach == null) {
        return ExitCodes.BAD_INPUT;
      }
      try {
        Terrain terrain = file == null ? TerrainBench.mountains() : TerrainFiles.choose(file);
        return new TerrainBench(sites, reach, this).run(terrain)
            ? ExitCodes.DONE
            : ExitCodes.BAD_INPUT;
      } catch (InputException e) {
        new FindingsReport(List.of(e.finding()), null).printAll(session.terminal());
        return ExitCodes.BAD_INPUT;
      }
    }
  }
}
