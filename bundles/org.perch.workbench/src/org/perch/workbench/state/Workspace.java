package org.perch.workbench.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.UISynchronize;
import org.jspecify.annotations.Nullable;
import org.perch.planning.Planner;
import org.perch.workbench.document.Document;
import org.perch.workbench.map.Tool;
import org.perch.workbench.map.render.Theme;

/** The open scenarios, and the one in front, which the views and commands are about. */
public final class Workspace {
  private final Planner planner;
  private final IEventBroker events;
  private final UISynchronize ui;
  private final Preferences preferences;
  private final List<Study> studies = new ArrayList<>();

  private @Nullable Study active;
  private Tool tool = Tool.SELECT;

  /** Starts with nothing open. */
  public Workspace(
      Planner planner, IEventBroker events, UISynchronize ui, Preferences preferences) {
    this.planner = planner;
    this.events = events;
    this.ui = ui;
    this.preferences = preferences;
    preferences.onChange(() -> send(Events.LOOK, this));
  }

  public Planner planner() {
    return planner;
  }

  public Preferences preferences() {
    return preferences;
  }

  public Theme theme() {
    return preferences.theme();
  }

  public List<Study> studies() {
    return List.copyOf(studies);
  }

  public Optional<Study> active() {
    return Optional.ofNullable(active);
  }

  public Tool tool() {
    return tool;
  }

  public void setTool(Tool value) {
    tool = value;
    send(Events.LOOK, this);
  }

  /** Opens a document, and brings it to the front. */
  public Study open(Document document) {
    Study study = new Study(document, this);
    studies.add(study);

    activate(study);
    send(Events.DOCUMENT, study);
    return study;
  }

  /** Brings an open study to the front. */
  public void activate(Study study) {
    if (!study.equals(active) && studies.contains(study)) {
      active = study;
      send(Events.ACTIVE, this);
      study.cameToFront();
    }
  }

  /** Closes a study, without asking. */
  public void close(Study study) {
    if (studies.remove(study)) {
      study.close();
      if (study.equals(active)) {
        active = studies.isEmpty() ? null : studies.get(studies.size() - 1);
      }
      send(Events.ACTIVE, this);
      send(Events.DOCUMENT, study);
      active().ifPresent(Study::cameToFront);
    }
  }

  /** Tells the user of something in passing. */
  public void say(String news) {
    active().ifPresent(Study::forgetNews);
    send(Events.NEWS, news);
  }

  /** Sends one of the {@link Events}, and returns once all have heard of it. */
  public void send(String topic, Object data) {
    events.send(topic, data);
  }

  /** Lets a job hand work to the thread of the window, which owns all state. */
  public void later(Runnable work) {
    ui.asyncExec(work);
  }
}
