package org.perch.workbench.app;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.UIEvents.EventTags;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.perch.workbench.document.Document;
import org.perch.workbench.look.Icons;
import org.perch.workbench.map.MapCanvas;
import org.perch.workbench.state.Events;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.views.ScenarioEditor;

/** Gives each open scenario a tab, and follows which of them is in front. */
public final class Editors {
  private final MApplication application;

  private final MWindow window;
  private final EModelService models;
  private final Workspace workspace;
  private final Map<Study, MPart> parts = new HashMap<>();

  Editors(MApplication application, EModelService models, Workspace workspace) {
    this.application = application;
    this.window = application.getChildren().get(0);
    this.models = models;
    this.workspace = workspace;
  }

  /** The map of the scenario in front. */
  public Optional<MapCanvas> map() {
    return workspace
        .active()
        .map(parts::get)
        .map(part -> (ScenarioEditor) part.getObject())
        .map(ScenarioEditor::map);
  }

  /** Brings a scenario's map to the front, and gives it the keyboard. */
  public void show(Study study) {
    service().activate(parts.get(study));
  }

  /** Shows the welcome page. */
  public void showWelcome() {
    service()
        .activate(models.find("welcome", window) instanceof MPart open ? open : add("welcome"));
  }

  void start(Predicate<Study> mayClose) {
    window.getContext().set(ISaveHandler.class, new SavePrompt(mayClose));

    IEventBroker events = window.getContext().get(IEventBroker.class);
    events.subscribe(Events.ACTIVE, event -> match());
    for (String topic : List.of(Events.DOCUMENT, Events.RESULTS)) {
      events.subscribe(topic, event -> label((Study) event.getProperty(IEventBroker.DATA)));
    }
    follow(events, UIEvents.UILifeCycle.ACTIVATE, EventTags.ELEMENT, workspace::activate);
    follow(
        events,
        UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT,
        EventTags.NEW_VALUE,
        workspace::activate);
    follow(events, UIEvents.UIElement.TOPIC_TOBERENDERED, EventTags.ELEMENT, this::closed);
  }

  /** Acts on those of the model's events whose property is a scenario's tab. */
  private static void follow(
      IEventBroker events, String topic, String property, Consumer<Study> action) {
    events.subscribe(
        topic,
        event -> {
          if (event.getProperty(property) instanceof MPart part) {
            ScenarioEditor.studyOf(part).ifPresent(action);
          }
        });
  }

  private void closed(Study study) {
    parts.remove(study);
    workspace.close(study);
  }

  /** Makes the tabs match the workspace. */
  private void match() {
    for (Study known : List.copyOf(parts.keySet())) {
      if (!workspace.studies().contains(known)) {
        service().hidePart(parts.remove(known), true);
      }
    }
    Study study = workspace.active().orElse(null);
    if (study == null) {
      Display.getCurrent().asyncExec(this::welcomeIfEmpty);
    } else if (!parts.containsKey(study)) {
      MPart part = add("scenario");
      part.getTransientData().put(Study.class.getName(), study);
      part.setElementId(study.key());
      parts.put(study, part);
      label(study);
      show(study);
      if (models.find("welcome", window) instanceof MPart welcome) {
        service().hidePart(welcome, true);
      }
    } else if (!service().isPartVisible(parts.get(study))) {
      service().bringToTop(parts.get(study));
    }
  }

  private void welcomeIfEmpty() {
    if (window.getWidget() instanceof Shell shell
        && !shell.isDisposed()
        && workspace.studies().isEmpty()) {
      showWelcome();
    }
  }

  /** Opens a tab, from a snippet of the application model. */
  private MPart add(String snippet) {
    MPart part = (MPart) models.cloneSnippet(application, snippet, null);
    ((MPartStack) models.find(WindowLayout.EDITORS, window)).getChildren().add(part);
    return part;
  }

  private void label(Study study) {
    MPart part = parts.get(study);
    Document document = study.document();
    if (part != null
        && (part.isDirty() != document.isDirty() || !document.title().equals(part.getLabel()))) {
      // The tab's renderer escapes an ampersand itself.
      part.setLabel(document.title());
      part.setDirty(document.isDirty());
    }
    String tip = document.file().map(Path::toString).orElse("Not saved yet");
    String icon = Icons.uri(study.solving().isBusy() ? "solve" : "map");
    if (part != null && !(tip.equals(part.getTooltip()) && icon.equals(part.getIconURI()))) {
      part.setTooltip(tip);
      part.setIconURI(icon);
    }
  }

  private EPartService service() {
    return window.getContext().get(EPartService.class);
  }

  /** Asks in the workbench's own words when a tab with unsaved changes is closed. */
  private record SavePrompt(Predicate<Study> mayClose) implements ISaveHandler {
    @Override
    public boolean save(MPart part, boolean confirm) {
      return ScenarioEditor.studyOf(part).map(mayClose::test).orElse(true);
    }

    @Override
    public boolean saveParts(Collection<MPart> all, boolean confirm) {
      return all.stream().allMatch(part -> save(part, confirm));
    }

    @Override
    public Save promptToSave(MPart part) {
      return save(part, true) ? Save.NO : Save.CANCEL;
    }

    @Override
    public Save[] promptToSave(Collection<MPart> all) {
      return all.stream().map(this::promptToSave).toArray(Save[]::new);
    }
  }
}
