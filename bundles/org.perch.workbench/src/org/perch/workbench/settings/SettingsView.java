package org.perch.workbench.settings;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import jakarta.inject.Inject;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.workbench.document.Edits;
import org.perch.workbench.files.FileChooser;
import org.perch.workbench.files.TerrainChoice;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Entry;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.StudyView;

/** The question that the scenario asks, and the solver that answers it. */
public final class SettingsView extends StudyView {
  @Inject private FileChooser chooser;
  private Composite page;
  private SettingsForm form;
  private Entry title;
  private Label complaint;
  private @Nullable Scenario shown;

  @Override
  @Initializer
  protected Control build(Composite parent) {
    page = Controls.page(parent);
    Controls.filling(page.getParent());
    ((GridLayout) page.getLayout()).verticalSpacing = 4;
    ((GridLayout) page.getLayout()).marginWidth = 8;
    ((GridLayout) page.getLayout()).horizontalSpacing = 8;
    Composite foot = Controls.columns(parent, 1);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(foot);
    complaint = Controls.styled(Controls.paragraph(foot, ""), "danger");
    Controls.show(foot, false);
    Editor editor = new Editor();
    title =
        new Entry(
            Controls.columns(page, 2),
            "Title",
            "The name of the scenario, which heads its report.",
            editor::complain,
            typed ->
                workspace
                    .active()
                    .ifPresent(
                        study ->
                            study
                                .document()
                                .edit("Change the title", now -> now.withName(typed.strip()))));
    title.widen();
    form = new SettingsForm(page, editor, workspace.planner().solvers());
    return page;
  }

  /** Lets the user type the range, which a new scenario lacks. */
  public void askForRange() {
    form.focus(SettingCatalogue.RANGE);
  }

  @Override
  protected void switched() {
    form.reset();
    ((ScrolledComposite) page.getParent()).setOrigin(0, 0);
    shown = null;
  }

  @Override
  protected void refresh(Study study) {
    Scenario now = study.scenario();
    title.set(now.name());

    if (shown == null
        || !shown.settings().equals(now.settings())
        || !shown.airspace().equals(now.airspace())
        || !Objects.equals(shown.terrain(), now.terrain())
        || shown.space() != now.space()
        || !shown.roles().equals(now.roles())) {
      shown = now;
      form.show(now);
    }
  }

  private final class Editor implements SettingsEditor {
    @Override
    public Scenario scenario() {
      return study().scenario();
    }

    @Override
    public void edit(String label, UnaryOperator<Settings> change) {
      workspace
          .active()
          .ifPresent(
              study -> {
                Settings before = study.scenario().settings();
                study.document().edit(label, Edits.settings(change));
                String lost = Relevance.takenBack(before, study.scenario().settings());
                if (!lost.isEmpty()) {
                  workspace.say(lost);
                }
              });
    }

    @Override
    public void drag(String label, UnaryOperator<Settings> change) {
      workspace.active().ifPresent(study -> study.document().adjust(label, Edits.settings(change)));
    }

    @Override
    public void endDrag() {
      workspace.active().ifPresent(study -> study.document().endGesture());
    }

    @Override
    public void complain(String message) {
      complaint.setText(escapeMnemonics(message));
      Controls.show(complaint.getParent(), !message.isEmpty());
      complaint.getParent().getParent().layout(true, true);
    }

    @Override
    public void chooseTerrain(boolean folder) {
      TerrainChoice.ask(page.getShell(), chooser, study(), folder);
    }

    @Override
    public void removeTerrain() {
      study().document().edit("Remove the terrain", Scenario::withoutTerrain);
    }

    /** What the plan on the map costs, or else a tenth of all that could be built. */
    @Override
    public double firstBudget() {
      Study study = workspace.active().orElseThrow();
      double all =
          IntStream.range(study.scenario().hubs().places().size(), study.scenario().siteCount())
              .mapToObj(study.scenario()::site)
              .mapToDouble(Place::cost)
              .sum();
      return study.plans().shown().map(plan -> plan.plan().cost()).orElse(Math.ceil(all / 10));
    }
  }
}
