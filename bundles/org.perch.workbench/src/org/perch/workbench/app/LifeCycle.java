package org.perch.workbench.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.UISynchronize;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.util.Policy;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.framework.log.FrameworkLog;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.perch.planning.Planner;
import org.perch.plugins.Plugins;
import org.perch.workbench.files.FileChooser;
import org.perch.workbench.files.Scenarios;
import org.perch.workbench.files.SystemFileChooser;
import org.perch.workbench.look.Icons;
import org.perch.workbench.state.Folders;
import org.perch.workbench.state.Preferences;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Commands;
import org.perch.workbench.widgets.Messages;

/** Makes the services that the parts and handlers are injected with. */
public final class LifeCycle {
  private static final int CRASH_LINES = 80;

  @PostContextCreate
  void createServices(
      IEclipseContext context, Display display, IEventBroker events, UISynchronize ui) {

    // The map draws with Java 2D, which must not look for a screen of its own.
    System.setProperty("java.awt.headless", "true");
    // The usual paling would make disabled icons the brightest ones in the dark theme.
    System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    keepLog(context.get(FrameworkLog.class));
    context.set(Startup.PLUGIN_WARNINGS, Plugins.load());
    Preferences preferences = new Preferences(Display.isSystemDarkTheme());
    context.set(
        Workspace.class, new Workspace(context.get(Planner.class), events, ui, preferences));
    if (context.get(FileChooser.class) == null) {
      context.set(FileChooser.class, new SystemFileChooser(preferences));
    }
    Faults faults = new Faults(display);
    context.set(org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor.class, faults);
    context.set(Faults.class, faults);
    Policy.setStatusHandler(faults);
  }

  /** The platform would log into its instance area, which does not outlast a crash. */
  private static void keepLog(FrameworkLog log) {
    // The first use of that area moves the log into it, so it has to come before.
    Platform.getStateLocation(FrameworkUtil.getBundle(LifeCycle.class));

    try {
      Files.createDirectories(Folders.state());
      log.setFile(Folders.log().toFile(), true);
      noteCrash();
    } catch (IOException e) {
      Messages.log(e);
    }
  }

  /**
   * A crash in native code ends Java at once. It leaves a report where the launcher has told it to,
   * whose first lines say where it was.
   */
  private static void noteCrash() throws IOException {
    Path report = Path.of(System.getProperty("perch.crash", ""));
    if (Files.isRegularFile(report)) {
      Path kept = Folders.state().resolve("crash.log");
      Files.move(report, kept, StandardCopyOption.REPLACE_EXISTING);
      try (Stream<String> lines = Files.lines(kept, StandardCharsets.ISO_8859_1)) {
        ILog.of(LifeCycle.class)
            .error(
                "An earlier run crashed. Java's whole report is "
                    + kept
                    + ", and begins:\n"
                    + lines.limit(CRASH_LINES).collect(Collectors.joining("\n")));
      }
    }
  }

  @ProcessAdditions
  void prepareWindow(
      MApplication application, EModelService models, Workspace workspace, Display display) {
    // Minimising needs perspectives, which the workbench does without. It has Map Only instead.
    application.getAddons().removeIf(addon -> addon.getContributionURI().endsWith("MinMaxAddon"));
    IEclipseContext context = application.getContext();
    WindowLayout layout = new WindowLayout(application.getChildren().get(0), models);
    layout.restore(workspace.preferences().layout(), display.getPrimaryMonitor().getClientArea());
    context.set(WindowLayout.class, layout);
    context.set(Commands.class, new Commands(application));
    context.set(Editors.class, new Editors(application, models, workspace));
    context.set(Scenarios.class, new Scenarios(workspace, context.get(FileChooser.class)));
    Window.setDefaultImage(Icons.get("logo"));
  }
}
