package org.perch.workbench.views;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.model.Problem;
import org.perch.presentation.ProgressWording;
import org.perch.presentation.symbols.Ink;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.StepChart;
import org.perch.workbench.widgets.StudyView;

/**
 * The best plan's objective, or under a budget its demand, and the bound, as they close in on each
 * other.
 */
public final class ProgressView extends StudyView {
  private StepChart chart;

  @Override
  @Initializer
  protected Control build(Composite parent) {
    chart = new StepChart(parent, "Progress", workspace::theme);
    Controls.filling(chart.control());
    return chart.control();
  }

  @Override
  protected String hint(Study study) {
    if (trace(study).stream().anyMatch(sample -> !Double.isNaN(sample.value()))) {
      return "";
    }
    return study.solving().isBusy()
        ? "Solving…"
        : "During a solve, the best plan and the bound close in here.";
  }

  @Override
  protected void refresh(Study study) {
    List<NamedPlan.Sample> trace = trace(study);
    StepChart.Style style = trace.size() > 1 ? StepChart.Style.STEPS : StepChart.Style.DOTS;
    Optional<Problem> problem = study.plans().shown().map(shown -> shown.plan().problem());
    double scale = problem.map(ProgressWording::scale).orElse(1.0);
    List<StepChart.Series> series =
        List.of(
            new StepChart.Series(
                "Plan", Ink.ACCENT, style, dots(trace, NamedPlan.Sample::value, scale)),
            new StepChart.Series(
                problem.filter(ProgressWording::tracksDemand).isPresent() ? "At most" : "Bound",
                Ink.GOOD,
                StepChart.Style.DASHED_STEPS,
                dots(trace, NamedPlan.Sample::bound, scale)));
    chart.show(
        new StepChart.Data("Seconds", problem.map(ProgressWording::axis).orElse(""), series, -1));
  }

  private static List<NamedPlan.Sample> trace(Study study) {
    return study.plans().isLive()
            || (study.solving().isBusy() && !study.solving().solvesAfterEachEdit())
        ? study.solving().trace()
        : study.plans().chosen().map(NamedPlan::trace).orElse(List.of());
  }

  private static List<StepChart.Dot> dots(
      List<NamedPlan.Sample> trace, ToDoubleFunction<NamedPlan.Sample> value, double scale) {
    return trace.stream()
        // A first bound of 0 says nothing, and would flatten the rest of the chart.
        .filter(
            sample ->
                value.applyAsDouble(sample) > 0 || value.applyAsDouble(sample) == sample.value())
        .map(
            sample ->
                new StepChart.Dot(sample.seconds(), scale * value.applyAsDouble(sample), true, ""))
        .toList();
  }
}
