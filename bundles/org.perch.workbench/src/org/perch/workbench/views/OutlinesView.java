package org.perch.workbench.views;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.AreaIndex;
import org.perch.presentation.Notation;
import org.perch.presentation.listings.OutlineListing;
import org.perch.presentation.listings.ResultField;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.text.Phrases;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Column;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.StudyView;

/** The planner's outlines, and what the plan on the map does for each. */
public final class OutlinesView extends StudyView {
  private RowViewer grid;
  private FilterBar bar;
  private @Nullable AreaIndex index;
  private List<Outline> outlines = List.of();

  @Override
  @Initializer
  protected Control build(Composite parent) {
    bar = new FilterBar(parent, words -> grid.filter(words));
    bar.action("Import other outlines", "import", () -> commands.run("importOutlines"));
    bar.action("Remove all outlines", "delete", () -> commands.run("removeOutlines"));
    grid = new RowViewer(parent, "Outlines", SWT.MULTI);
    grid.onSelect(() -> selectDeliveries(grid.selected().boxed().collect(Collectors.toSet())));
    grid.onOpen(row -> commands.run("reveal"));
    return grid.getTable();
  }

  @Override
  protected String hint(Study study) {
    return study.scenario().outlines().isEmpty()
        ? "Import outlines, such as districts, to see them on the map and the coverage of each."
        : "";
  }

  @Override
  protected void buildOffer(Composite parent) {
    commands.button(parent, "Import Outlines…", "importOutlines");
  }

  /** Delete must not take an outline's deliveries from one who means the outline. */
  @Override
  protected Object selection(Study study) {
    return PlaceSelection.NONE;
  }

  @Override
  protected void refresh(Study study) {
    Scenario now = study.scenario();
    // The sums of a large plan take too long to follow a running solve.
    Optional<ShownPlan> shown =
        study
            .plans()
            .shown()
            .filter(plan -> !study.plans().isLive() && plan.scenario().space() == now.space());
    List<Outline> all = now.outlines();
    if (differs(all, shown)) {
      index = all.equals(outlines) ? index : null;
      outlines = all;
      if (shown.isPresent()) {
        Scenario answered = shown.get().scenario().withOutlines(all);
        grid.show(new OutlineListing(answered, shown.get().plan()), Notation.of(answered));
      } else {
        grid.show(
            List.of(Column.ofText(ResultField.OUTLINE.label(), 30, row -> all.get(row).name())),
            all.size());
      }
    }
    String advice =
        shown
            .map(
                plan ->
                    plan.fits(now)
                        ? "Select one to find its deliveries."
                        : "The figures are those of an outdated plan.")
            .orElse("Solve to see the coverage of each.");
    bar.say(Phrases.count(all.size(), "outline") + ". " + advice);
  }

  private AreaIndex index() {
    if (index == null) {
      index = Outline.index(outlines, study().scenario().space());
    }
    return index;
  }

  private void selectDeliveries(Set<Integer> rows) {
    Scenario scenario = study().scenario();
    List<Place> places = scenario.deliveries().places();
    IntStream chosen =
        IntStream.range(0, places.size())
            .filter(
                delivery ->
                    !Collections.disjoint(
                        rows, OutlineListing.rowsOf(places.get(delivery), index())));
    study().document().select(PlaceSelection.of(Role.DELIVERY, chosen));
  }
}
