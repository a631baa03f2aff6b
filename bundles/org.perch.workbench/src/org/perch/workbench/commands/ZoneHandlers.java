package org.perch.workbench.commands;

import java.util.List;
import org.eclipse.jface.window.Window;
import org.perch.geometry.Zone;
import org.perch.workbench.document.Edits;
import org.perch.workbench.state.Study;

/** Which no-fly zones count. One that is switched off stays in the scenario. */
public final class ZoneHandlers {
  private ZoneHandlers() {}

  public static final class Switch extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      List<Zone> zones = study.scenario().airspace().zones();
      return study.document().selection().zones().anyMatch(row -> zones.get(row).off() != isOff());
    }

    @Override
    void run(Study study) {
      Edits.switchZones(study.document(), study.document().selection().zones(), isOff());
    }

    private boolean isOff() {
      return value.equals("OFF");
    }
  }

  public static final class Filter extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return !study.scenario().airspace().zones().isEmpty();
    }

    @Override
    void run(Study study) {
      ZoneFilterDialog dialog = new ZoneFilterDialog(shell(), study.scenario().airspace());
      if (dialog.open() == Window.OK) {
        study.document().edit("Choose zones", now -> Edits.withZones(now, dialog.zones()));
        showView("zones", false);
      }
    }
  }
}
