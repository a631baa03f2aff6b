package org.perch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.perch.planning.result.KnownPlan;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Start;
import org.perch.report.planfile.PlanFile;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.text.Phrases;
import picocli.CommandLine.Option;

/** The flag of the commands that can start from earlier plans. */
final class StartFlag {
  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Start from what still holds of an earlier plan.json, or of its folder's. Repeatable.")
  List<Path> plans = new ArrayList<>();

  /**
   * Reads the plans, and warns of each that has no site in this scenario. One that has lost some
   * gets a note.
   */
  Start read(Scenario scenario, Monitor monitor, Consumer<String> notes) throws PlanningException {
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
        noteLosses(file, plan, scenario, notes);
      }
    }
    return Start.from(known);
  }

  private static void noteLosses(
      Path file, KnownPlan plan, Scenario scenario, Consumer<String> notes) {
    List<Status> found = plan.statusesIn(scenario);
    int all = plan.newHubs().size() + plan.stations().size();
    int gone = all - found.size();
    int forbidden = Collections.frequency(found, Status.FORBIDDEN);
    List<String> losses = new ArrayList<>();
    if (gone > 0) {
      losses.add(Phrases.count(gone, "no longer exists", "no longer exist"));
    }
    if (forbidden > 0) {
      losses.add(Phrases.count(forbidden, "is forbidden", "are forbidden"));
    }
    if (!losses.isEmpty()) {
      notes.accept(
          "Of the "
              + Phrases.count(all, "site")
              + " in "
              + file
              + ", "
              + Phrases.all(losses, "and")
              + ". The search starts from the rest.");
    }
  }
}
