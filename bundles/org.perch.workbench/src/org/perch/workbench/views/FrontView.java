package org.perch.workbench.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.presentation.FrontWording;
import org.perch.presentation.Notation;
import org.perch.presentation.listings.FrontListing;
import org.perch.presentation.symbols.Ink;
import org.perch.text.Phrases;
import org.perch.workbench.state.NamedFront;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.StepChart;
import org.perch.workbench.widgets.StudyView;

/** The best trade-offs between cost and length or demand, as a chart and as a table. */
public final class FrontView extends StudyView {
  private StepChart chart;
  private RowViewer grid;
  private FilterBar bar;
  private Combo names;
  private List<NamedFront> fronts = List.of();

  /** The name of the front that is drawn behind the shown one, or empty. */
  private String against = "";

  @Override
  @Initializer
  protected Control build(Composite parent) {
    SashForm halves = Controls.filling(new SashForm(parent, SWT.HORIZONTAL));
    chart = new StepChart(halves, "Trade-offs", workspace::theme);
    chart.onPick(this::pick);
    Composite list = Controls.columns(halves, 1);
    ((GridLayout) list.getLayout()).verticalSpacing = 0;
    bar = new FilterBar(list, null);
    names = bar.choice("Sets of trade-offs", index -> study().plans().showFront(fronts.get(index)));
    bar.action(
        "Keep this plan in the Plans view",
        "plans",
        () -> study().plans().chosen().ifPresent(study().plans()::keep));
    bar.action("Compare with the next trade-offs of this kind", "compare", this::compare);
    bar.action("Make the scenario what it was for these trade-offs", "undo", this::goBack);
    bar.action("Export the trade-offs", "export", () -> commands.run("exportFront"));
    bar.action(
        "Delete these trade-offs",
        "delete",
        () -> study().plans().front().ifPresent(study().plans()::remove));
    grid = new RowViewer(list, "Trade-offs", SWT.SINGLE);
    grid.onSelect(() -> grid.selected().findFirst().ifPresent(this::pick));
    halves.setWeights(38, 62);
    return grid.getTable();
  }

  @Override
  protected String hint(Study study) {
    if (!study.plans().frontPoints().isEmpty()) {
      return "";
    }
    return study.solving().isSeekingFront()
        ? "Looking for the first trade-off…"
        : "Here Perch lists every best trade-off: between cost and route length, or between cost"
            + " and the demand that is served.";
  }

  @Override
  protected void buildOffer(Composite parent) {
    Composite row = Controls.columns(parent, FrontKind.values().length);
    GridDataFactory.swtDefaults().applyTo(row);
    for (FrontKind kind : FrontKind.values()) {
      commands.button(row, FrontWording.question(kind), "front." + Phrases.word(kind));
    }
  }

  @Override
  protected void switched() {
    against = "";
  }

  @Override
  protected void refresh(Study study) {
    if (!differs(
        against,
        study.plans().front(),
        study.plans().fronts(),
        study.plans().chosen(),
        study.solving().isSeekingFront(),
        study.scenario(),
        workspace.theme())) {
      return;
    }
    List<FrontPoint> points = study.plans().frontPoints();
    NamedFront shown = study.plans().front().orElseThrow();
    fronts =
        Stream.concat(
                Stream.of(shown).filter(one -> !study.plans().fronts().contains(one)),
                study.plans().fronts().stream())
            .toList();
    names.setItems(fronts.stream().map(NamedFront::name).toArray(String[]::new));
    names.select(fronts.indexOf(shown));
    names.setEnabled(!study.solving().isSeekingFront());
    Notation notation = Notation.of(shown.front().prepared().scenario());
    int chosen = study.plans().chosenFrontPoint();
    List<StepChart.Dot> dots = points.stream().map(point -> dot(point, notation)).toList();
    String key = points.stream().allMatch(FrontPoint::proved) ? "" : FrontWording.HOLLOW;
    FrontListing listing = new FrontListing(shown.front().prepared().scenario(), points);
    List<StepChart.Series> series = new ArrayList<>();
    Optional<NamedFront> other =
        rivals().stream().filter(one -> one.name().equals(against)).findFirst();
    // The chart has room for one key.
    series.add(
        new StepChart.Series(other.isEmpty() ? key : "", Ink.ACCENT, StepChart.Style.DOTS, dots));
    other.ifPresent(
        one ->
            series.add(
                new StepChart.Series(
                    one.name(),
                    Ink.MUTED,
                    StepChart.Style.DASHED_STEPS,
                    one.front().points().stream().map(point -> dot(point, notation)).toList())));
    chart.show(
        new StepChart.Data(
            listing.fields().get(0).label(),
            FrontWording.axis(points.get(0), notation),
            series,
            chosen));
    grid.show(listing, notation);
    grid.select(IntStream.of(chosen).filter(row -> row >= 0));
    bar.say(
        notation.count(points.size(), "trade-off")
            + other
                .map(one -> " against the " + one.front().points().size() + " of " + one.name())
                .orElse("")
            + state(study));
  }

  private static StepChart.Dot dot(FrontPoint point, Notation notation) {
    String tip = Phrases.capital(FrontWording.point(point, notation));
    return new StepChart.Dot(point.plan().cost(), point.value(), point.proved(), tip);
  }

  private static String state(Study study) {
    NamedFront front = study.plans().front().orElseThrow();
    if (study.solving().isSeekingFront()) {
      return " so far…";
    }
    String edited = front.point(0).outdatedBy(study.scenario());
    return edited.isEmpty()
        ? ". " + FrontWording.completeness(front.front())
        : ", outdated: " + edited;
  }

  /** The other fronts that have the same axes as the shown one. */
  private List<NamedFront> rivals() {
    NamedFront shown = study().plans().front().orElse(null);
    return fronts.stream()
        .filter(
            one ->
                shown != null && !one.equals(shown) && one.front().kind() == shown.front().kind())
        .toList();
  }

  /** Each click takes the next, and after the last none. */
  private void compare() {
    List<String> others = rivals().stream().map(NamedFront::name).toList();
    int next = others.indexOf(against) + 1;
    against = next < others.size() ? others.get(next) : "";
    if (others.isEmpty()) {
      workspace.say(
          "There are no other trade-offs of this kind. Change the scenario, and find them.");
    } else {
      refresh(study());
    }
  }

  /** The command is about the plan on the map, which may be none of this front's. */
  private void goBack() {
    study().plans().front().ifPresent(study().plans()::showFront);
    commands.run("goBack");
  }

  private void pick(int index) {
    study().plans().showFrontPoint(index);
  }
}
