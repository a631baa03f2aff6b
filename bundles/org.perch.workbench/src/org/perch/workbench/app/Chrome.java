package org.perch.workbench.app;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.ItemType;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MToolItem;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Shell;
import org.perch.planning.result.Check;
import org.perch.report.export.Export;
import org.perch.scenario.findings.Finding;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.document.Document;
import org.perch.workbench.look.Icons;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.render.Theme;
import org.perch.workbench.state.Events;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.views.ProblemsView;
import org.perch.workbench.widgets.Commands;

/** Keeps the title, the tabs' counts, the menus and the toolbar in step with the workspace. */
final class Chrome {
  private final MWindow window;
  private final Workspace workspace;
  private final IEclipseContext context;
  private final IEventBroker events;
  private boolean showsMinutes;

  Chrome(MWindow window, Workspace workspace) {
    this.window = window;
    this.workspace = workspace;
    context = window.getContext();
    events = context.get(IEventBroker.class);
  }

  void start(Shell shell) {
    Throttler later = new Throttler(shell.getDisplay(), Duration.ZERO, () -> update(shell));
    // A click flips a check mark by itself, also where its command then does nothing.
    for (String topic :
        List.of(Events.CHANGED, UIEvents.Item.TOPIC_SELECTED, UIEvents.UIElement.TOPIC_VISIBLE)) {
      events.subscribe(topic, event -> later.throttledAsyncExec());
    }
    update(shell);
  }

  private void update(Shell shell) {
    if (shell.isDisposed()) {
      return;
    }
    Optional<Study> study = workspace.active();
    Optional<Document> document = study.map(Study::document);
    window.setLabel(
        document.map(open -> (open.isDirty() ? "*" : "") + open.title() + " – ").orElse("")
            + "Perch");
    for (MHandledItem item : context.get(Commands.class).items()) {
      String name = item.getElementId().substring(item.getElementId().indexOf('.') + 1);
      if (item.getType() == ItemType.CHECK && item.isSelected() != isOn(name)) {
        item.setSelected(isOn(name));
      } else if (name.equals("undo") || name.equals("redo")) {
        String step =
            document
                .flatMap(open -> name.equals("undo") ? open.undoLabel() : open.redoLabel())
                .map(label -> ": " + escapeMnemonics(label))
                .orElse("");
        relabel(item, Phrases.capital(name) + step);
      }
    }
    List<Finding> findings =
        study.flatMap(open -> open.checker().latest()).map(Check::findings).orElse(List.of());
    MPart problems = (MPart) context.get(EModelService.class).find("problems", window);
    String label =
        findings.isEmpty() ? "Problems" : "Problems (" + Figures.grouped(findings.size()) + ")";
    String icon =
        Icons.uri(findings.isEmpty() ? "ok" : ProblemsView.icon(findings.get(0).severity()));
    if (!label.equals(problems.getLabel()) || !icon.equals(problems.getIconURI())) {
      problems.setLabel(label);
      problems.setIconURI(icon);
    }
    turnCharts(study.filter(Chrome::hasMinutes).isPresent());
    events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
  }

  private static boolean hasMinutes(Study study) {
    return (!study.solving().isBusy() || study.solving().solvesAfterEachEdit())
        && study
            .plans()
            .shown()
            .filter(shown -> shown.plan().problem().speed().isPresent())
            .isPresent();
  }

  /**
   * Where the two charts share their tabs, Progress is in front for a solve, and Minutes after it.
   */
  private void turnCharts(boolean minutes) {
    if (minutes != showsMinutes) {
      showsMinutes = minutes;
      EModelService models = context.get(EModelService.class);
      MUIElement wanted = models.find(minutes ? "minutes" : "progress", window);
      if (models
          .find(minutes ? "progress" : "minutes", window)
          .equals(wanted.getParent().getSelectedElement())) {
        wanted.getParent().setSelectedElement(wanted);
      }
    }
  }

  private static void relabel(MHandledItem item, String text) {
    if (item instanceof MMenuItem && !text.equals(item.getLabel())) {
      item.setLabel(text);
    } else if (item instanceof MToolItem && !text.equals(item.getTooltip())) {
      item.setTooltip(text);
    }
  }

  private boolean isOn(String name) {
    String[] parts = name.toUpperCase(Locale.ROOT).split("\\.");
    return switch (parts[0]) {
      case "TOOL" -> name.equals("tool." + workspace.tool().id());
      case "LAYER" -> workspace.preferences().shows(Layer.valueOf(parts[1]));
      case "FORMAT" -> workspace.preferences().exports(Export.valueOf(parts[1]));
      case "LEGEND" -> workspace.preferences().showsLegend();
      case "DARK" -> workspace.theme() == Theme.DARK;
      case "LIVE" ->
          workspace.active().filter(study -> study.solving().solvesAfterEachEdit()).isPresent();
      case "OUTAGES" -> workspace.active().filter(study -> study.outages().isOn()).isPresent();
      default -> context.get(WindowLayout.class).isMapOnly();
    };
  }
}
