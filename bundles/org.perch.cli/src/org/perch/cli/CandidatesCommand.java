package org.perch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.perch.checks.SkippedRowCheck;
import org.perch.geometry.Zone;
import org.perch.io.InputException;
import org.perch.io.formats.FileFormats;
import org.perch.io.load.Inputs;
import org.perch.io.load.LoadedInput;
import org.perch.io.tables.TableFiles;
import org.perch.io.zones.ImportedZones;
import org.perch.io.zones.ZoneFiles;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.Quantity;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.sites.CandidateGrid;
import org.perch.text.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code perch candidates}. */
@Command(
    name = "candidates",
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    optionListHeading = "%n",
    description = {
      "Makes candidate sites: a hexagonal grid over the deliveries or an area.",
      "Leaves out no-fly zones, and adds the relay sites that join the hubs and hub candidates to"
          + " the rest."
    })
final class CandidatesCommand implements Callable<Integer> {
  @Mixin ReadingFlags reading = new ReadingFlags(Role.HUB, Role.HUB_CANDIDATE, Role.DELIVERY);

  @Option(
      names = "--area",
      order = -2,
      paramLabel = "FILE",
      description = "The area to cover, as a file of polygons.")
  @Nullable Path area;

  @Mixin
  SettingFlags settings =
      new SettingFlags(
          List.of(
              SettingCatalogue.RADIUS,
              SettingCatalogue.RANGE,
              SettingCatalogue.EMPTY_RANGE,
              SettingCatalogue.RESERVE,
              SettingCatalogue.SPEED,
              SettingCatalogue.WIND,
              SettingCatalogue.CLIMB_COST,
              SettingCatalogue.HEIGHT,
              SettingCatalogue.CEILING,
              SettingCatalogue.OBSTACLES,
              SettingCatalogue.CLEARANCE));

  @Option(
      names = "--spacing",
      paramLabel = "D",
      description =
          "The distance between neighbours (default: the widest that covers all, which is 1.732 R"
              + " for a plain drone).")
  @Nullable String spacing;

  @Option(
      names = "--cost",
      paramLabel = "C",
      description = "What a station costs at each of the sites (default: 1).")
  @Nullable String cost;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The CSV file to write, for solve's --candidates.")
  Path out = Path.of("");

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  boolean quiet;

  private final Session session;

  CandidatesCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() throws IOException {
    session.interrupts().exitOnInterrupt();
    FlagValues values = new FlagValues();
    LoadedInput loaded = Inputs.load(reading.request().partial(true).settings(settings.typed()));
    Scenario scenario = loaded.scenario();
    List<Finding> findings = new ArrayList<>(loaded.findings());
    findings.addAll(SkippedRowCheck.of(loaded.scenario()));
    List<Path> inputs = new ArrayList<>(loaded.files());
    List<Zone> polygons = List.of();
    if (area != null) {
      try {
        ImportedZones read =
            ZoneFiles.readAreas(area, reading.shapes("area", scenario.space()), "area");
        findings.addAll(read.findings());
        polygons = read.zones();
      } catch (InputException e) {
        if (!findings.contains(e.finding())) {
          findings.add(e.finding());
        }
      }
      inputs.addAll(FileFormats.withSidecars(List.of(area)));
    } else if (reading.table(Role.DELIVERY) == null) {
      values.refuse("There is nothing to lay a grid over.", "Give --deliveries or --area.");
    }
    double distance = spacing(scenario, values);
    Double price = values.read("--cost", cost, Quantity.PRICE, scenario.space());
    checkOut(inputs, values);
    findings.addAll(0, values.faults());
    if (findings.stream().anyMatch(Finding::blocks)) {
      new FindingsReport(findings, null).printBriefly(session.terminal(), "");
      return ExitCodes.BAD_INPUT;
    }
    CandidateGrid.Result grid = CandidateGrid.lay(scenario, polygons, distance, () -> false);
    findings.addAll(grid.findings());
    new FindingsReport(findings, null).printBriefly(session.terminal(), "");
    if (grid.hasErrors()) {
      return ExitCodes.BAD_INPUT;
    }
    List<Place> sites =
        grid.places().stream().map(site -> price == null ? site : site.withCost(price)).toList();
    TableFiles.write(out, new Table("", sites), Role.CANDIDATE, scenario.space());
    if (!quiet) {
      session.terminal().print(summary(grid));
    }
    return ExitCodes.DONE;
  }

  private double spacing(Scenario scenario, FlagValues values) {
    Double distance = values.read("--spacing", spacing, Quantity.LENGTH, scenario.space());
    if (distance != null && distance == 0) {
      values.refuse("--spacing cannot be 0.", "Give a distance, or leave it out.");
    }
    return distance == null ? 0 : distance;
  }

  private void checkOut(List<Path> inputs, FlagValues values) throws IOException {
    if (Files.isDirectory(out)) {
      values.refuse(
          "--out " + out + " is a folder.",
          "Name a file, such as " + out.resolve("candidates.csv") + ".");
    } else if (out.toString().matches("(?i).*\\.(xlsx?|geojson|json|perch)")) {
      values.refuse("--out " + out + " would hold CSV.", "Give it a name that ends in .csv.");
    }
    for (Path input : inputs) {
      if (Files.exists(out) && Files.exists(input) && Files.isSameFile(input, out)) {
        values.refuse("--out " + out + " is one of the input files.", "Choose another name.");
      }
    }
  }

  private String summary(CandidateGrid.Result grid) {
    String fill = grid.fillSites() == 0 ? "" : ", " + grid.fillSites() + " in its gaps";
    return "Wrote "
        + Phrases.count(grid.places().size(), "candidate")
        + " to "
        + out
        + ": "
        + grid.gridSites()
        + " on the grid"
        + fill
        + ", "
        + Phrases.count(grid.relaySites(), "relay")
        + ".";
  }
}
