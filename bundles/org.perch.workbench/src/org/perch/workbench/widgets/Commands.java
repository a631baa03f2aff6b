package org.perch.workbench.widgets;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.bindings.EBindingService;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.osgi.service.event.EventHandler;

/**
 * Lets buttons and context menus run the application's commands. A command is named as its item in
 * the main menu is, as in {@code delete} or {@code status.required}.
 */
public final class Commands {
  private final MApplication application;

  public Commands(MApplication application) {
    this.application = application;
  }

  /** Runs a command if it is enabled. */
  public void run(String name) {
    if (canRun(name)) {
      service(EHandlerService.class).executeHandler(command(name));
    }
  }

  /** A button for a command. */
  public Button button(Composite parent, String text, String name) {
    Button button = Controls.button(parent, text, () -> run(name));
    IEventBroker events = application.getContext().get(IEventBroker.class);
    EventHandler update =
        event -> {
          if (!button.isDisposed()) {
            button.setEnabled(canRun(name));
          }
        };
    events.subscribe(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, update);
    button.addListener(SWT.Dispose, event -> events.unsubscribe(update));
    return button;
  }

  /** Gives a control a menu of commands, with blanks between their names and "-" for a line. */
  public void addMenu(Control control, String names) {
    Menu menu = new Menu(control);
    control.setMenu(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          for (String name : names.split(" ")) {
            if (name.equals("-")) {
              new MenuItem(menu, SWT.SEPARATOR);
            } else {
              Controls.item(menu, item(name).getLabel() + "\t" + shortcut(name), () -> run(name))
                  .setEnabled(canRun(name));
            }
          }
        });
  }

  /** The items of the main menu and of the toolbar. */
  public List<MHandledItem> items() {
    return Stream.concat(
            within(application.getChildren().get(0).getMainMenu()),
            ((MTrimmedWindow) application.getChildren().get(0))
                .getTrimBars().stream().flatMap(Commands::within))
        .toList();
  }

  /** The keys of a command, or empty. */
  public String shortcut(String name) {
    org.eclipse.jface.bindings.TriggerSequence keys =
        service(EBindingService.class).getBestSequenceFor(command(name));
    return keys == null ? "" : keys.format();
  }

  private static Stream<MHandledItem> within(MUIElement element) {
    if (element instanceof MElementContainer<?> container) {
      return container.getChildren().stream().flatMap(Commands::within);
    }
    return element instanceof MHandledItem item ? Stream.of(item) : Stream.empty();
  }

  private MHandledItem item(String name) {
    return items().stream()
        .filter(item -> ("menu." + name).equals(item.getElementId()))
        .findFirst()
        .orElseThrow();
  }

  private boolean canRun(String name) {
    return service(EHandlerService.class).canExecute(command(name));
  }

  private ParameterizedCommand command(String name) {
    String[] parts = name.split("\\.");
    Map<String, Object> parameters = parts.length > 1 ? Map.of("value", parts[1]) : Map.of();
    return service(ECommandService.class).createCommand("perch." + parts[0], parameters);
  }

  private <T> T service(Class<T> type) {
    return application.getContext().getActiveLeaf().get(type);
  }
}
