package org.perch.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.io.InputException;
import org.perch.io.scenario.ScenarioFile;
import org.perch.io.tables.TableFiles;
import org.perch.report.ResultFolder;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Measure;
import org.perch.scenario.settings.Quantity;
import org.perch.sites.RandomInstance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code perch generate}. */
@Command(
    name = "generate",
    sortOptions = false,
    descriptionHeading = "%n",
    optionListHeading = "%n",
    description = {
      "Draws a random instance, as in Pinto and Lagorio's experiments.",
      "Writes hubs.csv, candidates.csv, deliveries.csv, and random.perch with the radius."
    })
final class GenerateCommand implements Callable<Integer> {
  private static final String SCENARIO = "random" + ScenarioFile.EXTENSION;

  @Option(
      names = "--hubs",
      required = true,
      paramLabel = "N",
      description = "How many hubs, in a square of side 100.")
  @Nullable String hubs;

  @Option(
      names = "--candidates",
      required = true,
      paramLabel = "N",
      description = "How many candidates.")
  @Nullable String candidates;

  @Option(
      names = "--deliveries",
      paramLabel = "N",
      description = "How many deliveries (default: as many as candidates).")
  @Nullable String deliveries;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "Default: the least whole number that connects the sites.")
  @Nullable String radius;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same files (default: 1).")
  String seed = "1";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder. Only files that an earlier run made there are replaced.")
  Path out = Path.of("");

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only errors.")
  boolean quiet;

  private final Terminal terminal;

  GenerateCommand(Session session) {
    terminal = session.terminal();
  }

  @Override
  public Integer call() throws IOException {
    FlagValues values = new FlagValues();
    Long hubCount = values.whole("--hubs", hubs, 1, RandomInstance.MAX_SITES);
    Long siteCount = values.whole("--candidates", candidates, 1, RandomInstance.MAX_SITES);
    Long deliveryCount = values.whole("--deliveries", deliveries, 1, RandomInstance.MAX_DELIVERIES);
    Long start = values.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE);
    String expected = "a number of " + RandomInstance.MIN_RADIUS + " or more";
    Quantity radii =
        new Quantity(Measure.NUMBER, RandomInstance.MIN_RADIUS, Double.MAX_VALUE, expected);
    Double reach = values.read("--radius", radius, radii, Space.PLANAR);
    checkFolder(values);
    if (hubCount == null || siteCount == null || start == null || !values.faults().isEmpty()) {
      new FindingsReport(values.faults(), null).printAll(terminal);
      return ExitCodes.BAD_INPUT;
    }
    write(
        new RandomInstance(
                hubCount.intValue(),
                siteCount.intValue(),
                (deliveryCount == null ? siteCount : deliveryCount).intValue(),
                reach == null ? 0 : reach,
                start)
            .scenario());
    return ExitCodes.DONE;
  }

  private void checkFolder(FlagValues values) {
    try {
      new ResultFolder(out, List.of()).checkWritable();
    } catch (IOException e) {
      values.refuse(String.valueOf(e.getMessage()), "");
    }
    if (holdsPlans(out.resolve(SCENARIO))) {
      values.refuse(
          out.resolve(SCENARIO) + " holds plans, which would be lost.",
          "Choose another folder with --out.");
    }
    for (Role role : Role.values()) {
      if (Files.exists(table(role)) && !Files.exists(out.resolve(SCENARIO))) {
        values.refuse(
            table(role) + " exists, and 'perch generate' did not make it.",
            "Choose another folder with --out.");
      }
    }
  }

  private static boolean holdsPlans(Path file) {
    try {
      return Files.exists(file) && !ScenarioFile.readWhole(file).results().isEmpty();
    } catch (InputException unreadable) {
      return false;
    }
  }

  private void write(Scenario scenario) throws IOException {
    ScenarioFile.write(out.resolve(SCENARIO), scenario);
    for (Role role : scenario.roles()) {
      TableFiles.write(table(role), scenario.table(role), role, scenario.space());
    }
    if (!quiet) {
      terminal.print(Summaries.input(scenario));
      terminal.print("Solve it with: perch solve " + out.resolve(SCENARIO));
    }
  }

  private Path table(Role role) {
    return out.resolve(role.tableName() + ".csv");
  }
}
