package org.perch.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.perch.bench.Contender;
import org.perch.bench.SecondSolveBench;
import org.perch.io.load.InputRequest;
import org.perch.io.load.Inputs;
import org.perch.io.load.LoadedInput;
import org.perch.planning.result.PlanningException;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The benchmarks that take one scenario, or draw a region. */
abstract class SecondSolveMode extends BenchMode {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file to take instead of a drawn region.")
  @Nullable Path file;

  @Mixin BenchFlags flags = new BenchFlags();

  SecondSolveMode(Session session) {
    super(session);
  }

  abstract double presetLimit();

  abstract void run(SecondSolveBench bench) throws PlanningException;

  @Override
  public final Integer call() throws PlanningException {
    SolverSettings settings = flags.settings(values, presetLimit());
    if (flagsAreWrong()) {
      return ExitCodes.BAD_INPUT;
    }
    Scenario scenario = SecondSolveBench.region();
    if (file != null) {
      LoadedInput input = Inputs.load(new InputRequest().source(file));
      if (input.hasErrors()) {
        new FindingsReport(input.findings(), null).printAll(session.terminal());
        return ExitCodes.BAD_INPUT;
      }
      scenario = input.scenario();
    }
    Settings given = scenario.settings().withSkipUnreachable(true);
    for (Contender contender : flags.contenders(SolverSettings.DEFAULT.id())) {
      run(
          new SecondSolveBench(
              session.planner(),
              scenario.withSettings(given.withSolver(contender.under(settings))),
              this));
    }
    return ExitCodes.DONE;
  }

  @Command(
      name = "edit",
      sortOptions = false,
      description = {
        "Times a solve after one station is forbidden, from nothing and from the last plan.",
        "By default each best known plan gets 60 s."
      })
  static final class AfterEdit extends SecondSolveMode {
    AfterEdit(Session session) {
      super(session);
    }

    @Override
    double presetLimit() {
      return 60;
    }

    @Override
    void run(SecondSolveBench bench) throws PlanningException {
      bench.edits();
    }
  }

  @Command(
      name = "front",
      sortOptions = false,
      description = "Holds a front of 20 s against plain solves of 5 s.")
  static final class OfFront extends SecondSolveMode {
    OfFront(Session session) {
      super(session);
    }

    @Override
    double presetLimit() {
      return 20;
    }

    @Override
    void run(SecondSolveBench bench) throws PlanningException {
      bench.front();
    }
  }
}
