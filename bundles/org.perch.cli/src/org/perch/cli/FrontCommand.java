package org.perch.cli;

import java.io.IOException;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.PlanningException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code perch front}. */
@Command(
    name = "front",
    description = {
      "Finds every best trade-off between the sites' cost and the routes' length, or the demand"
          + " served.",
      "Writes front.csv, report.html, and a folder with a plan for each row."
    })
final class FrontCommand extends ScenarioCommand {

  @Option(
      names = "--of",
      paramLabel = "WHAT",
      description = "length: the least length for each cost (default). demand: the most demand.")
  FrontKind kind = FrontKind.LENGTH;

  @Mixin StartFlag start = new StartFlag();
  @Mixin ExportFlag export = new ExportFlag();

  FrontCommand(Session session) {
    super(session);
  }

  @Override
  ExportFlag exports() {
    return export;
  }

  @Override
  int answer(Job job) throws PlanningException, IOException {
    Front front =
        job.planner()
            .front(
                job.scenario(),
                kind,
                start.read(job.scenario(), job.monitor(), this::note),
                job.monitor(),
                job.startedAt());
    show(Summaries.front(front), job.results().write(front));
    return ExitCodes.DONE;
  }
}
