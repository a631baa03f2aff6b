package org.perch.workbench.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.window.Window;
import org.perch.io.outlines.OutlineFile;
import org.perch.io.zones.ZoneFiles;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** The commands that bring in the planner's outlines, and take them away. */
public final class OutlineHandlers {
  private OutlineHandlers() {}

  public static final class Import extends StudyHandler {
    private static final String ACTION = "Import outlines";

    @Override
    void run(Study study) {
      Scenario scenario = study.scenario();
      Path path = chooser.open(shell(), "Import Outlines", ZoneFiles.extensions()).orElse(null);
      if (path == null) {
        return;
      }
      OutlineFile file =
          Waiting.on(
                  shell(),
                  ACTION,
                  cancelled -> OutlineFile.read(path, ZoneFiles.Reading.in(scenario.space())))
              .orElse(null);
      if (file == null) {
        return;
      }
      warn(file.findings());
      if (file.hasErrors() || file.features().isEmpty()) {
        return;
      }
      OutlinesDialog dialog = new OutlinesDialog(shell(), file, scenario.outlines().size());
      if (dialog.open() == Window.OK) {
        Waiting.on(shell(), ACTION, cancelled -> file.named(dialog.property(), scenario))
            .ifPresent(
                named -> {
                  warn(named.findings());
                  study.readFrom(List.of(path));
                  study.document().edit(ACTION, now -> now.withOutlines(named.outlines()));
                  showView("outlines", false);
                });
      }
    }

    private void warn(List<Finding> findings) {
      if (!findings.isEmpty()) {
        Messages.warning(shell(), ACTION, Messages.of(findings));
      }
    }
  }

  public static final class Remove extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return !study.scenario().outlines().isEmpty();
    }

    @Override
    void run(Study study) {
      study.document().edit("Remove outlines", scenario -> scenario.withOutlines(List.of()));
    }
  }
}
