package org.perch.workbench.views;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.workbench.document.Topic;
import org.perch.workbench.look.Ink;
import org.perch.workbench.state.Run;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Chart;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.StudyView;

/** The best plan's objective and the bound, as they close in on each other. */
public final class ProgressView extends StudyView {
  private Chart chart;

  @Override
  @Initializer
  protected void build(Composite parent) {
    chart = new Chart(parent, "Progress", workspace::theme);
    Controls.filling(chart.control());
  }

  @Override
  protected String hint(Study study) {
    if (trace(study).stream().anyMatch(sample -> !Double.isNaN(sample.objective()))) {
      return "";
    }
    return study.solving().isBusy()
        ? "Solving…"
        : "During a solve, the best plan and the bound close in here.";
  }

  @Override
  protected void refresh(Study study, Set<Topic> topics) {
    List<Run.Sample> trace = trace(study);
    Chart.Style style = trace.size() > 1 ? Chart.Style.STEPS : Chart.Style.DOTS;
    List<Chart.Series> series =
        List.of(
            new Chart.Series("Plan", Ink.ACCENT, style, dots(trace, Run.Sample::objective)),
            new Chart.Series(
                "Bound", Ink.GOOD, Chart.Style.DASHED_STEPS, dots(trace, Run.Sample::bound)));
    chart.show(new Chart.Data("Seconds", "Objective", series, -1));
  }

  @Override
  protected Control focusControl() {
    return chart.control();
  }

  private static List<Run.Sample> trace(Study study) {
    return study.plans().isLive()
            || (study.solving().isBusy() && !study.solving().solvesAfterEachEdit())
        ? study.solving().trace()
        : study.plans().chosen().map(Run::trace).orElse(List.of());
  }

  private static List<Chart.Dot> dots(List<Run.Sample> trace, ToDoubleFunction<Run.Sample> value) {
    return trace.stream()
        // A first bound of 0 says nothing, and would flatten the rest of the chart.
        .filter(
            sample ->
                value.applyAsDouble(sample) > 0
                    || value.applyAsDouble(sample) == sample.objective())
        .map(sample -> new Chart.Dot(sample.seconds(), value.applyAsDouble(sample), true, ""))
        .toList();
  }
}
