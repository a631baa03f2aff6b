package org.perch.workbench.commands;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.perch.presentation.Notation;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.workbench.document.Edits;
import org.perch.workbench.map.MapCanvas;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.Study;

/** Finding places, and making sites of them. */
public final class PlaceHandlers {
  private PlaceHandlers() {}

  public static final class Find extends StudyHandler {
    @Override
    void run(Study study) {
      FindDialog dialog = new FindDialog(shell(), study.scenario());
      if (dialog.open() == Window.OK) {
        study.document().select(dialog.found());
        editors.show(study);
        editors.map().ifPresent(MapCanvas::reveal);
      }
    }
  }

  /** Makes the selected places sites of the kind that the parameter names. */
  public static final class Make extends StudyHandler {
    /** Given distances go by id, so there a new place would have none, and only hubs can turn. */
    @Override
    boolean appliesTo(Study study) {
      Role kind = Role.valueOf(value);
      return Stream.of(Role.values())
          .filter(role -> role != kind && study.document().selection().count(role) > 0)
          .anyMatch(role -> study.scenario().distances() == null || (role.isHub() && kind.isHub()));
    }

    @Override
    void run(Study study) {
      Role kind = Role.valueOf(value);
      PlaceSelection selection = study.document().selection();
      int before = study.scenario().table(kind).places().size();
      study
          .document()
          .edit("Make " + kind.plural(), now -> Edits.withSitesAt(now, selection, kind));
      List<Place> sites = study.scenario().table(kind).places();
      if (sites.size() == before) {
        workspace.say("There is a " + kind.singular() + " there already.");
        return;
      }
      study.document().select(PlaceSelection.of(kind, IntStream.range(before, sites.size())));
      workspace.say(
          "Added "
              + Notation.of(study.scenario()).count(sites.size() - before, kind)
              + (sites.size() == before + 1 ? ": " + Notation.name(sites.get(before)) : "")
              + "."
              + (kind.hasStatus() ? " Their table has the cost of building there." : ""));
    }
  }
}
