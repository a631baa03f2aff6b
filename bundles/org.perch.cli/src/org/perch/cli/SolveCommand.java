package org.perch.cli;

import java.io.IOException;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code perch solve}. */
@Command(
    name = "solve",
    description = {
      "Finds the best network: the hubs and stations to build, and the routes to fly.",
      "Writes plan.json, plan.geojson, stations.csv, routes.csv, legs.csv, deliveries.csv and",
      "report.html, and hubs.csv where there are hub candidates or a fleet."
    })
final class SolveCommand extends ScenarioCommand {
  @Mixin StartFlag start = new StartFlag();
  @Mixin ExportFlag export = new ExportFlag();

  SolveCommand(Session session) {
    super(session);
  }

  @Override
  ExportFlag exports() {
    return export;
  }

  @Override
  int answer(Job job) throws PlanningException, IOException {
    Outcome outcome =
        job.planner()
            .solve(
                job.scenario(),
                start.read(job.scenario(), job.monitor(), this::note),
                job.monitor(),
                job.startedAt());
    show(Summaries.plan(outcome), job.results().write(outcome));
    return ExitCodes.DONE;
  }
}
