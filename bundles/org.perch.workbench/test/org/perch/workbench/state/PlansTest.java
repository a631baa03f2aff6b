package org.perch.workbench.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.io.scenario.StoredResult;
import org.perch.model.Design;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.Solution;
import org.perch.scenario.settings.SolverSettings;
import org.perch.sites.RandomInstance;
import org.perch.workbench.document.Document;

class PlansTest {
  private final Document document = new Document(RandomInstance.of(1, 3, 1).scenario(), null, true);
  private final Plans plans = new Plans(document, () -> {});

  @Test
  void aRunAfterAnEditReplacesTheOneBeforeUnlessThatWasSaved() {
    runAfterAnEdit(1);
    runAfterAnEdit(2);
    assertThat(plans.runs()).extracting(NamedPlan::name).containsExactly("Plan 1");

    document.markSaved(Path.of("work.perch"), document.work());
    runAfterAnEdit(3);
    runAfterAnEdit(4);
    assertThat(plans.runs())
        .extracting(run -> run.outcome().solution().seconds())
        .containsExactly(4.0, 2.0);
    assertThat(document.work().results())
        .extracting(StoredResult::name)
        .containsExactly("Plan 2", "Plan 1");
  }

  private void runAfterAnEdit(double seconds) {
    Prepared prepared = Preparation.prepare(document.scenario());
    Solution solution =
        new Solution(
            Plan.of(prepared.problem(), Design.of(new BitSet(), new BitSet())),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            SolverSettings.DEFAULT,
            seconds,
            Solution.Ending.FINISHED,
            List.of());
    NamedPlan.Origin origin = NamedPlan.Origin.AUTOMATIC;
    Outcome outcome = new Outcome(prepared, solution, 0);
    plans.add(KeptResult.of(new NamedPlan("", outcome, List.of(), origin, List.of())), origin);
  }
}
