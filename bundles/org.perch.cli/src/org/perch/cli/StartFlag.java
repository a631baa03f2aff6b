package org.perch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.perch.planning.result.KnownPlan;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Start;
import org.perch.report.planfile.PlanFile;
import org.perch.scenario.Scenario;
import picocli.CommandLine.Option;

/** The flag of the commands that can start from earlier plans. */
final class StartFlag {
  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Start from what still holds of an earlier plan.json, or of its folder's. Repeatable.")
  List<Path> plans = new ArrayList<>();

  /** Reads the plans, and warns of each that has no site in this scenario. */
  Start read(Scenario scenario, Monitor monitor) throws PlanningException {
    List<KnownPlan> known = new ArrayList<>();
    for (Path given : plans) {
      Path file = PlanFile.at(given);
      KnownPlan plan = PlanFile.read(file).sites();
      if (plan.isForeignTo(scenario)) {
        monitor.warning(
            file
                + " has no site whose id is in this input, so it is of no help. Give a plan of"
                + " these places.");
      } else {
        known.add(plan);
      }
    }
    return Start.from(known);
  }
}
