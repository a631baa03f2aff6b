package org.perch.workbench.commands;

import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.document.Edits;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.views.ProblemsView;
import org.perch.workbench.views.ScenarioEditor;
import org.perch.workbench.widgets.RowViewer;

/** Undoing, selecting, deleting, and the status of sites. */
public final class EditHandlers {
  private EditHandlers() {}

  public static final class Undo extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return study.document().undoLabel().isPresent();
    }

    @Override
    void run(Study study) {
      study.document().undo();
    }
  }

  public static final class Redo extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return study.document().redoLabel().isPresent();
    }

    @Override
    void run(Study study) {
      study.document().redo();
    }
  }

  /** Deletes text, or else what the active view or map has given e4's selection service. */
  public static final class Delete extends Handler {
    @CanExecute
    boolean canExecute(
        @org.eclipse.e4.core.di.annotations.Optional @Named(IServiceConstants.ACTIVE_SELECTION)
            @Nullable Object selection) {
      return focusedText().isPresent()
          || (selection instanceof NamedPlan[] plans && plans.length > 0)
          || (selection instanceof PlaceSelection places && places.size() > 0);
    }

    @Execute
    void execute(
        @org.eclipse.e4.core.di.annotations.Optional @Named(IServiceConstants.ACTIVE_SELECTION)
            @Nullable Object selection) {
      Text text = focusedText().orElse(null);
      if (text != null) {
        if (text.getEditable()) {
          text.setSelection(
              text.getSelection().x, Math.max(text.getSelection().y, text.getSelection().x + 1));
          text.insert("");
        }
      } else if (selection instanceof NamedPlan[] plans) {
        workspace.active().ifPresent(study -> study.plans().remove(List.of(plans)));
      } else if (selection instanceof PlaceSelection places && !removesCorner()) {
        workspace.active().ifPresent(study -> delete(workspace, study, places));
      }
    }

    /** On the map, a zone's picked corner goes before the zone does. */
    private boolean removesCorner() {
      return activePart(ScenarioEditor.class)
          .filter(editor -> editor.map().removeCorner())
          .isPresent();
    }
  }

  /** Deletes as one step, and says so, because what went may have been out of sight. */
  static void delete(Workspace workspace, Study study, PlaceSelection selection) {
    String what =
        selection
            .single()
            .map(subject -> subject.role().singular())
            .orElse(selection.size() == 1 ? "zone" : Figures.grouped(selection.size()) + " items");
    study.document().edit("Delete " + what, scenario -> Edits.delete(scenario, selection));
    String them = selection.size() == 1 ? "it" : "them";
    workspace.say("Deleted: " + what + ". Undo brings " + them + " back.");
  }

  public static final class SelectAll extends Handler {
    @Execute
    void execute() {
      Optional<RowViewer> grid = RowViewer.of(shell().getDisplay().getFocusControl());
      if (focusedText().isPresent() || grid.isPresent()) {
        focusedText().ifPresent(Text::selectAll);
        grid.ifPresent(RowViewer::selectAll);
        return;
      }
      workspace.active().ifPresent(this::selectShownPlaces);
    }

    private void selectShownPlaces(Study study) {
      PlaceSelection all = PlaceSelection.NONE;
      for (Role role : Role.values()) {
        if (workspace.preferences().shows(Layer.of(role))) {
          all = all.plus(role, IntStream.range(0, study.scenario().table(role).places().size()));
        }
      }
      study.document().select(all);
    }
  }

  public static final class SelectNone extends StudyHandler {
    @Override
    void run(Study study) {
      study.document().select(PlaceSelection.NONE);
    }
  }

  public static final class SetStatus extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return count(meant(study)) > 0;
    }

    @Override
    void run(Study study) {
      Status status = Status.valueOf(value);
      PlaceSelection selection = meant(study);
      String verb =
          status == Status.REQUIRED ? "Require " : status == Status.FORBIDDEN ? "Forbid " : "Free ";
      UnaryOperator<Scenario> edit =
          before -> {
            Scenario after = before;
            for (Role role : sites()) {
              after =
                  Edits.change(
                      after, role, selection.indices(role), place -> place.withStatus(status));
            }
            return after;
          };
      study.document().edit(verb + Phrases.count(count(selection), "site"), edit);
      study.document().select(selection);
    }

    /** The selected sites, or without any, those on the spots of the selected deliveries. */
    private static PlaceSelection meant(Study study) {
      PlaceSelection selection = study.document().selection();
      if (count(selection) > 0) {
        return selection;
      }
      List<Place> deliveries = study.scenario().deliveries().places();
      Set<Point> spots =
          selection
              .indices(Role.DELIVERY)
              .mapToObj(deliveries::get)
              .flatMap(place -> Stream.ofNullable(place.point()))
              .collect(Collectors.toSet());
      PlaceSelection there = PlaceSelection.NONE;
      for (Role role : sites()) {
        List<Place> places = study.scenario().table(role).places();
        there =
            there.plus(
                role,
                IntStream.range(0, places.size())
                    .filter(index -> spots.contains(places.get(index).point())));
      }
      return there;
    }

    private static List<Role> sites() {
      return Stream.of(Role.values()).filter(Role::hasStatus).toList();
    }

    private static int count(PlaceSelection selection) {
      return sites().stream().mapToInt(selection::count).sum();
    }
  }

  public static final class QuickFix extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return study.checker().latest().filter(check -> !check.findings().isEmpty()).isPresent();
    }

    @Override
    void run(Study study) {
      ((ProblemsView) showView("problems", true).getObject()).offerFixes();
    }
  }
}
