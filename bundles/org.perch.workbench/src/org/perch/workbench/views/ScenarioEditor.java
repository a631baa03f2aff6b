package org.perch.workbench.views;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.widgets.Composite;
import org.perch.geometry.Point;
import org.perch.geometry.Zone;
import org.perch.planning.result.Check;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.workbench.document.Edits;
import org.perch.workbench.facts.PlaceFacts;
import org.perch.workbench.map.MapCanvas;
import org.perch.workbench.map.MapListener;
import org.perch.workbench.map.Tool;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.scene.MapContent;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.Events;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Commands;

/** The part that shows an open scenario on a map, and turns the map's gestures into edits. */
public final class ScenarioEditor implements MapListener {
  @Inject private Workspace workspace;
  @Inject private MPart part;
  @Inject private Commands commands;
  @Inject private ESelectionService selections;
  private Study study;
  private MapCanvas map;

  /** The study that a part is the editor of, if it is one. */
  public static Optional<Study> studyOf(MPart part) {
    return Optional.ofNullable((Study) part.getTransientData().get(Study.class.getName()));
  }

  @PostConstruct
  void create(Composite parent) {
    study = studyOf(part).orElseThrow();
    map = new MapCanvas(parent, content(), workspace.preferences().mapStyle(), this);
    map.setTool(workspace.tool());
    selections.setSelection(study.document().selection());
    commands.addMenu(part, map.control(), "popup.map");
  }

  @Inject
  @org.eclipse.e4.core.di.annotations.Optional
  void changed(@UIEventTopic(Events.CHANGED) org.osgi.service.event.Event event) {
    if (map.control().isDisposed()) {
      return;
    }
    if (event.getTopic().equals(Events.LOOK)) {
      map.setStyle(workspace.preferences().mapStyle());
      map.setTool(workspace.tool());
    }
    map.show(content());
    selections.setSelection(
        workspace.active().equals(Optional.of(study))
            ? study.document().selection()
            : PlaceSelection.NONE);
  }

  public MapCanvas map() {
    return map;
  }

  @Focus
  void focus() {
    map.control().setFocus();
  }

  @Override
  public void select(PlaceSelection selection) {
    study.document().select(selection);
  }

  @Override
  public void add(Role role, Point point) {
    Edits.add(study.document(), role, point);
  }

  @Override
  public void addZone(List<Point> corners) {
    Edits.addZone(study.document(), corners);
  }

  @Override
  public void move(Scenario from, PlaceSelection moved, UnaryOperator<Point> shift) {
    String what = moved.single().map(subject -> subject.role().singular()).orElse("selection");
    select(moved);
    study.document().adjust("Move " + what, now -> Edits.move(from, moved, shift));
  }

  @Override
  public void reshape(String edit, int zone, Zone shape) {
    List<Zone> zones = new ArrayList<>(study.scenario().airspace().zones());
    zones.set(zone, shape);
    study.document().adjust(edit, now -> Edits.withZones(now, zones));
  }

  @Override
  public void endMove() {
    study.document().endGesture();
  }

  @Override
  public void dropTool() {
    workspace.setTool(Tool.SELECT);
  }

  @Override
  public void toggle(Layer layer) {
    workspace.preferences().toggle(layer);
  }

  @Override
  public void pointAt(String position) {
    workspace.send(Events.POINTER, position);
  }

  @Override
  public String describe(Finding.Subject place) {
    return PlaceFacts.of(study, place).brief();
  }

  private MapContent content() {
    return new MapContent(
        study.scenario(),
        study.document().selection(),
        study.checker().latest().map(Check::prepared).orElse(null),
        study.plans().shown().orElse(null),
        study.plans().compared().map(NamedPlan::shown).orElse(null),
        study
            .plans()
            .chosen()
            .filter(run -> !study.plans().isLive())
            .map(NamedPlan::exposed)
            .orElse(List.of()),
        study.solving().solvesAfterEachEdit() && study.solving().isBusy(),
        study.outages().result().orElse(null),
        study.outages().selected().orElse(null));
  }
}
