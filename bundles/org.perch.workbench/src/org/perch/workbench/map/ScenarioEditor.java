package org.perch.workbench.map;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Commands;

/** The part that shows an open scenario. */
public final class ScenarioEditor {
  @Inject private Workspace workspace;
  @Inject private MPart part;
  @Inject private Commands commands;
  private MapCanvas map;

  /** The study that a part is the editor of, if it is one. */
  public static Optional<Study> studyOf(MPart part) {
    return Optional.ofNullable((Study) part.getTransientData().get(Study.class.getName()));
  }

  @PostConstruct
  void create(Composite parent) {
    map = new MapCanvas(parent, workspace, studyOf(part).orElseThrow());
    commands.addMenu(
        map.control(),
        "status.required status.forbidden status.candidate - copy delete - reveal fit");
  }

  public MapCanvas map() {
    return map;
  }

  @Focus
  void focus() {
    map.control().setFocus();
  }
}
