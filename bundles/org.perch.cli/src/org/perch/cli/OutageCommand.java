package org.perch.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.report.planfile.PlanFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code perch outage}. */
@Command(
    name = "outage",
    description = {
      "Tells what the failure of each station and hub of a plan would cut off.",
      "Give it the input that the plan was made from. Writes outage.csv and report.html."
    })
final class OutageCommand extends ScenarioCommand {

  @Option(
      names = "--plan",
      required = true,
      paramLabel = "FILE",
      description = "The plan.json of an earlier solve, or its folder.")
  Path plan = Path.of("");

  OutageCommand(Session session) {
    super(session);
  }

  @Override
  boolean solves() {
    return false;
  }

  @Override
  boolean hasOwnRadius() {
    return true;
  }

  @Override
  List<Path> otherInputs() {
    return List.of(PlanFile.at(plan));
  }

  @Override
  int answer(Job job) throws PlanningException, IOException {
    Outcome outcome =
        job.planner().restore(job.scenario(), PlanFile.read(PlanFile.at(plan)), job.monitor());
    Outages outages = job.planner().outage(outcome.plan());
    show(Summaries.outages(outcome, outages), job.results().write(outcome, outages));
    return ExitCodes.DONE;
  }
}
