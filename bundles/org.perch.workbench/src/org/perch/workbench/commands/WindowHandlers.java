package org.perch.workbench.commands;

import jakarta.inject.Named;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.e4.core.di.annotations.Execute;
import org.osgi.framework.FrameworkUtil;
import org.perch.solver.SolverInfo;
import org.perch.workbench.app.WindowLayout;
import org.perch.workbench.map.render.Theme;
import org.perch.workbench.state.Folders;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** The views, the theme, the layout and help. */
public final class WindowHandlers {
  private WindowHandlers() {}

  public static final class ShowView extends Handler {
    @Execute
    void execute(@Named("value") String id) {
      showView(id, true);
    }
  }

  public static final class ShowMap extends StudyHandler {
    @Override
    void run(Study study) {
      editors.show(study);
    }
  }

  public static final class NextScenario extends StudyHandler {
    @Override
    void run(Study study) {
      List<Study> all = workspace.studies();
      editors.show(all.get((all.indexOf(study) + 1) % all.size()));
    }
  }

  public static final class MapOnly extends Handler {
    @Execute
    void execute(WindowLayout layout) {
      workspace.active().ifPresent(editors::show);
      layout.setMapOnly(!layout.isMapOnly());
    }
  }

  public static final class DarkTheme extends Handler {
    @Execute
    void execute() {
      workspace.preferences().setTheme(workspace.theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
    }
  }

  public static final class ResetLayout extends Handler {
    @Execute
    void execute(WindowLayout layout) {
      layout.reset();
      workspace.preferences().setLayout("");
      workspace.active().ifPresentOrElse(editors::show, editors::showWelcome);
    }
  }

  public static final class Welcome extends Handler {
    @Execute
    void execute() {
      editors.showWelcome();
    }
  }

  public static final class Keys extends Handler {
    @Execute
    void execute() {
      new KeysDialog(shell(), commands).open();
    }
  }

  public static final class ShowLog extends Handler {
    @Execute
    void execute() {
      Path log = Folders.log();
      Waiting.on(
              shell(),
              "Read the log",
              cancelled ->
                  Files.exists(log)
                      ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                      : "")
          .ifPresent(text -> new LogDialog(shell(), text).open());
    }
  }

  public static final class About extends Handler {
    @Execute
    void execute() {
      String solvers =
          workspace.planner().solvers().stream()
              .map(SolverInfo::id)
              .collect(Collectors.joining(", "));
      String text =
          "Perch "
              + FrameworkUtil.getBundle(About.class).getVersion()
              + "\n\n"
              + "Designs drone delivery networks with charging stations, after R. Pinto and A."
              + " Lagorio.\n\n"
              + "Solvers: "
              + solvers
              + "\n\nPreferences and unsaved work are kept in "
              + Folders.state()
              + ".";
      Messages.show(shell(), "logo", "About Perch", text, "Close");
    }
  }
}
