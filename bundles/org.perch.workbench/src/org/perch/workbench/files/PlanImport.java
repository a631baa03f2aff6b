package org.perch.workbench.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.planning.Planner;
import org.perch.planning.restore.SavedPlan;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.presentation.ScenarioChanges;
import org.perch.report.planfile.PlanFile;
import org.perch.scenario.Scenario;
import org.perch.workbench.document.Document;
import org.perch.workbench.state.NamedPlan;

/**
 * Brings an exported plan back. One whose scenario has been edited since comes on the input that it
 * was made for, and so with its proof, wherever that input is still known.
 */
public final class PlanImport {
  private final Planner planner;
  private final Scenario now;
  private final List<Scenario> earlier;

  /** Notes the scenario as it is and has been, on the thread of the window. */
  public PlanImport(Planner planner, Document document) {
    this.planner = planner;
    now = document.scenario();
    earlier = document.earlierInputs();
  }

  /** It may take a while. Where no input fits, it fails as it does on the present one. */
  public NamedPlan read(Path file, BooleanSupplier cancelled) throws PlanningException {
    SavedPlan saved = PlanFile.read(file);
    Outcome fitting = null;
    PlanningException misfit = null;
    try {
      fitting = planner.restore(now, saved, Monitor.SILENT);
    } catch (PlanningException e) {
      misfit = e;
    }
    List<Scenario> inputs = Stream.concat(Stream.of(now), earlier.stream()).toList();
    for (int next = 0; next < inputs.size() && !isOwn(fitting, saved); next++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      Scenario input =
          ScenarioChanges.relabelled(inputs.get(next).withSettings(saved.settings()), now);
      try {
        Outcome outcome = planner.restore(input, saved, Monitor.SILENT);
        fitting = fitting == null || isOwn(outcome, saved) ? outcome : fitting;
      } catch (PlanningException e) {
        misfit = Objects.requireNonNullElse(misfit, e);
      }
    }
    if (fitting == null) {
      throw Objects.requireNonNull(misfit);
    }
    return NamedPlan.ofFile(file, fitting);
  }

  /** Without a fingerprint, any input that the plan fits may be its own. */
  private static boolean isOwn(@Nullable Outcome outcome, SavedPlan saved) {
    return outcome != null
        && saved
            .fingerprint()
            .map(known -> known.equals(outcome.plan().problem().fingerprint()))
            .orElse(true);
  }
}
