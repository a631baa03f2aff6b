package org.perch.workbench.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.model.plan.Plan;
import org.perch.presentation.DeliveryTimes;
import org.perch.presentation.symbols.Ink;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.state.Plans;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.StepChart;
import org.perch.workbench.widgets.StudyView;

/** The demand that the plan on the map reaches by each minute, and the same for a compared plan. */
public final class MinutesView extends StudyView {
  private StepChart chart;

  @Override
  @Initializer
  protected Control build(Composite parent) {
    chart = new StepChart(parent, DeliveryTimes.TITLE, workspace::theme);
    return Controls.filling(chart.control());
  }

  @Override
  protected String hint(Study study) {
    Plan plan = study.plans().shown().map(ShownPlan::plan).orElse(null);
    if (plan == null || plan.problem().speed().isEmpty()) {
      return "Give a speed in Settings and solve, to see how soon the demand is reached.";
    }
    return plan.servedCount() == 0 ? "This plan flies to no delivery." : "";
  }

  @Override
  protected void refresh(Study study) {
    Plans plans = study.plans();
    if (!differs(plans.shown(), plans.compared(), workspace.theme())) {
      return;
    }
    List<StepChart.Series> series = new ArrayList<>();
    series.add(
        new StepChart.Series(
            "", Ink.ACCENT, StepChart.Style.STEPS, steps(plans.shown().orElseThrow())));
    plans
        .compared()
        .ifPresent(
            other ->
                series.add(
                    new StepChart.Series(
                        other.name(),
                        Ink.OTHER,
                        StepChart.Style.DASHED_STEPS,
                        steps(other.shown()))));
    chart.show(
        new StepChart.Data(
            DeliveryTimes.MINUTES_AXIS, DeliveryTimes.SHARE_AXIS + " (%)", series, -1));
  }

  private static List<StepChart.Dot> steps(ShownPlan shown) {
    return DeliveryTimes.of(shown.scenario(), shown.plan()).stream()
        .flatMap(
            times ->
                Stream.concat(Stream.of(new DeliveryTimes.Reached(0, 0)), times.curve().stream()))
        .map(reached -> new StepChart.Dot(reached.minutes(), 100 * reached.share(), true, ""))
        .toList();
  }
}
