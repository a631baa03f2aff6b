package org.perch.workbench.app;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.CommandManager;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.perch.planning.result.PlanningException;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Fix;
import org.perch.text.Phrases;
import org.perch.workbench.document.Document;
import org.perch.workbench.files.Autosave;
import org.perch.workbench.files.Scenarios;
import org.perch.workbench.look.Advice;
import org.perch.workbench.state.Events;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Commands;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** Once the window is up, connects it to the workspace and opens what the user wants to see. */
public final class Startup {
  /** The context's key for a sentence about each plugin that was left out. */
  static final String PLUGIN_WARNINGS = "org.perch.pluginWarnings";

  @Inject private MApplication application;
  @Inject private IApplicationContext launch;
  @Inject private Workspace workspace;
  @Inject private IEventBroker events;

  @Inject
  @org.eclipse.e4.core.di.annotations.Optional
  @SuppressWarnings("unused") // The event only says when.
  void started(
      @UIEventTopic(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE) Object event,
      @Named(PLUGIN_WARNINGS) List<String> pluginWarnings) {
    MWindow window = application.getChildren().get(0);
    IEclipseContext context = window.getContext();
    Shell shell = (Shell) window.getWidget();
    shell.setMinimumSize(800, 560);
    Editors editors = context.get(Editors.class);
    Scenarios scenarios = context.get(Scenarios.class);

    context.get(CommandManager.class).addExecutionListener(context.get(Faults.class));
    Themes.follow(workspace, context.get(IThemeEngine.class), events, shell);
    new Chrome(window, workspace).start(shell);
    Autosave autosave = new Autosave(workspace, events);
    shell.addListener(SWT.Dispose, closed -> autosave.close());
    editors.start(study -> scenarios.mayClose(shell, study));
    IWindowCloseHandler closing =
        closed -> mayQuit(shell, scenarios, context.get(WindowLayout.class));
    context.set(IWindowCloseHandler.class, closing);

    shell.getDisplay().asyncExec(() -> begin(context, shell, autosave, pluginWarnings));
  }

  private void begin(
      IEclipseContext context, Shell shell, Autosave autosave, List<String> pluginWarnings) {
    Editors editors = context.get(Editors.class);
    if ("frames".equals(System.getProperty("perch.benchmark"))) {
      context.get(WindowLayout.class).setMapOnly(true);
      FrameBenchmark.run(workspace, editors);
      context.get(IWorkbench.class).close();
      return;
    }
    // The launcher puts a colon before each of the user's arguments, to hide them from Equinox.
    Object arguments = launch.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<String> files =
        Stream.of((String[]) Objects.requireNonNull(arguments))
            .filter(word -> word.startsWith(":"))
            .toList();
    if (files.isEmpty()) {
      editors.showWelcome();
    }
    autosave.offerRecovery(shell);
    files.forEach(file -> context.get(Scenarios.class).open(shell, Path.of(file.substring(1))));
    if (workspace.studies().isEmpty()) {
      editors.showWelcome();
    }
    List<String> warnings = new ArrayList<>(pluginWarnings);
    warnings.addAll(workspace.planner().solverFaults());
    if (!warnings.isEmpty()) {
      Messages.warning(shell, "Plugins", String.join("\n\n", warnings));
    }
  }

  private boolean mayQuit(Shell shell, Scenarios scenarios, WindowLayout layout) {
    if (!workspace.studies().stream().allMatch(study -> scenarios.mayClose(shell, study))) {
      return false;
    }
    workspace.preferences().setLayout(layout.save());
    workspace.studies().forEach(workspace::close);
    return true;
  }

  @Inject
  @org.eclipse.e4.core.di.annotations.Optional
  void failed(@UIEventTopic(Events.FAILURE) Events.Failure event) {
    Shell shell = (Shell) application.getChildren().get(0).getWidget();
    shell.getDisplay().asyncExec(() -> report(shell, event));
  }

  /** A refusal offers its fixes as buttons, each of which also solves again. */
  private void report(Shell shell, Events.Failure failure) {
    if (shell.isDisposed() || !workspace.studies().contains(failure.study())) {
      return;
    }
    String title = failure.title();
    if (!(failure.cause() instanceof PlanningException refusal)
        || refusal.kind() == PlanningException.Kind.FAULT) {
      Messages.error(shell, title, Messages.of(failure.cause()));
      return;
    }
    String message = Messages.of(refusal);
    if (refusal.prepared().isPresent()) {
      application.getContext().get(Commands.class).run("view.problems");
      long blocking = refusal.findings().stream().filter(Finding::blocks).count();
      String all = blocking > 1 ? "all " + Phrases.count(blocking, "problem") : "the details";
      message += "\n\nThe Problems view has " + all + ".";
    }
    Document document = failure.study().document();
    List<Fix> fixes =
        document.scenario().equals(failure.scenario())
            ? refusal.findings().get(0).fixes()
            : List.of();
    String[] answers =
        Stream.concat(Stream.of("Close"), fixes.stream().map(fix -> escapeMnemonics(fix.label())))
            .toArray(String[]::new);
    int answer = Messages.show(shell, "warning_large", title, message, answers);
    if (answer > 0) {
      Fix fix = fixes.get(answer - 1);
      Waiting.on(shell, fix.label(), cancelled -> Advice.apply(fix, failure.scenario()))
          .ifPresent(
              fixed -> {
                document.edit(fix.label(), old -> fixed);
                failure.retry().run();
              });
    }
  }
}
