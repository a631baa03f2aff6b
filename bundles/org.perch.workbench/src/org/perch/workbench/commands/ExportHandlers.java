package org.perch.workbench.commands;

import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.program.Program;
import org.perch.checks.Prepared;
import org.perch.io.AtomicFile;
import org.perch.io.tables.TableFiles;
import org.perch.planning.Planner;
import org.perch.planning.result.Check;
import org.perch.planning.result.Front;
import org.perch.report.ResultFolder;
import org.perch.report.export.Export;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.text.Phrases;
import org.perch.workbench.files.ExportFolder;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** Writes what the command line writes, the tables, and pictures of the map. */
public final class ExportHandlers {
  private ExportHandlers() {}

  /** A command that writes several files into a folder of the user's choice. */
  abstract static class IntoFolder extends StudyHandler {
    /** Writes off the window's thread. */
    @FunctionalInterface
    interface Writing {
      List<Path> write(ResultFolder results, Path folder) throws IOException;
    }

    /** Asks for the folder and writes. Any of the landmarks there shows an earlier export. */
    final void export(Study study, String content, Writing export, String... landmarks) {
      Path proposed =
          ExportFolder.proposed(
              study.document().title(),
              content,
              study.inputs(),
              workspace.preferences().lastFolder());
      Path folder =
          chooser.folder(shell(), "Choose a Folder to Export Into", proposed).orElse(null);
      if (folder == null) {
        return;
      }
      ResultFolder results =
          new ResultFolder(folder, study.inputs())
              .withExports(
                  Stream.of(Export.values())
                      .filter(
                          format ->
                              workspace.preferences().exports(format)
                                  && format.holds(study.scenario().space()))
                      .toList());
      String question = folder + " already has files of the same names. Replace them?";
      if (Stream.of(landmarks).noneMatch(name -> Files.exists(folder.resolve(name)))
          || Messages.mayReplace(shell(), "Replace Files", question)) {
        Waiting.on(shell(), "Export", cancelled -> export.write(results, folder))
            .ifPresent(files -> announce(folder, files, results));
      }
    }

    private void announce(Path folder, List<Path> files, ResultFolder results) {
      String message = "Wrote " + Phrases.count(files.size(), "file") + " to " + folder + ".";
      Path report = folder.resolve("report.html");
      workspace.say(message);
      if (files.contains(folder.resolve("OUTDATED.txt"))) {
        message += "\n\nThe scenario has changed since this was solved, and the files say so.";
      }
      if (files.contains(report) && !files.contains(folder.resolve("outage.csv"))) {
        for (Path stale :
            Waiting.on(shell(), "Export", cancelled -> results.staleExports()).orElse(List.of())) {
          message += "\n\n" + stale + " is of an earlier plan.";
        }
      }
      if (files.contains(report)
          && Messages.show(shell(), "ok_large", "Exported", message, "Close", "&Open the Report")
              == 1
          && !Program.launch(report.toString())) {
        Messages.warning(
            shell(), "Open the Report", "No browser was found. Open " + report + " yourself.");
      }
    }
  }

  public static class PlanFiles extends IntoFolder {
    private static final String[] FILES = {
      "plan.json",
      "plan.geojson",
      "stations.csv",
      "routes.csv",
      "legs.csv",
      "deliveries.csv",
      "report.html"
    };

    @Override
    final boolean appliesTo(Study study) {
      return study.plans().chosen().isPresent() && !study.plans().isLive();
    }

    @Override
    void run(Study study) {
      NamedPlan run = study.plans().chosen().orElseThrow().exported(study.scenario());
      export(study, "plan", (results, folder) -> results.write(run.outcome(), run.proof()), FILES);
    }
  }

  /** Turns one of the further formats of a plan on or off. */
  public static final class ToggleFormat extends Handler {
    @Execute
    void execute(@Named("value") String format) {
      workspace.preferences().toggle(Export.valueOf(format.toUpperCase(Locale.ROOT)));
    }
  }

  public static final class OutageFiles extends PlanFiles {
    @Override
    void run(Study study) {
      NamedPlan run = study.plans().chosen().orElseThrow().exported(study.scenario());
      Planner planner = workspace.planner();
      Writing export =
          (results, folder) ->
              results.write(run.outcome(), run.proof(), planner.outage(run.outcome().plan()));
      export(study, "outages", export, "outage.csv", "report.html");
    }
  }

  public static final class FrontFiles extends IntoFolder {
    @Override
    boolean appliesTo(Study study) {
      return study.plans().front().isPresent() && !study.solving().isSeekingFront();
    }

    @Override
    void run(Study study) {
      Front front = study.plans().front().orElseThrow().exported(study.scenario());
      export(
          study,
          "trade-offs",
          (results, folder) -> results.write(front),
          "front.csv",
          "report.html");
    }
  }

  public static final class UnreachableFile extends IntoFolder {
    @Override
    boolean appliesTo(Study study) {
      Check check = study.checker().current().orElse(null);
      return check != null && !check.prepared().unreachable().isEmpty();
    }

    @Override
    void run(Study study) {
      Prepared prepared = study.checker().latest().orElseThrow().prepared();
      export(
          study,
          "unreachable",
          (results, folder) -> List.of(results.writeUnreachable(prepared)),
          "unreachable.csv");
    }
  }

  public static final class Tables extends IntoFolder {
    private static final String[] FILES =
        Stream.of(Role.values()).map(role -> role.tableName() + ".csv").toArray(String[]::new);

    @Override
    void run(Study study) {
      Scenario scenario = study.scenario();
      List<Path> inputs = study.inputs();
      export(study, "tables", (results, folder) -> write(scenario, folder, inputs), FILES);
    }

    private static List<Path> write(Scenario scenario, Path folder, List<Path> inputs)
        throws IOException {
      // A table that has been emptied must not live on in the file of an earlier export.
      List<Role> roles =
          Stream.of(Role.values())
              .filter(
                  role ->
                      scenario.roles().contains(role)
                          || Files.exists(folder.resolve(FILES[role.ordinal()])))
              .toList();
      List<Path> files = roles.stream().map(role -> folder.resolve(FILES[role.ordinal()])).toList();
      for (Path file : files) {
        for (Path input : inputs) {
          if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new IOException(
                file
                    + " is an input of this scenario, and is never overwritten. Choose another"
                    + " folder.");
          }
        }
      }
      for (Role role : roles) {
        TableFiles.write(
            files.get(roles.indexOf(role)), scenario.table(role), role, scenario.space());
      }
      return files;
    }
  }

  public static final class Picture extends StudyHandler {
    @Override
    void run(Study study) {
      scenarios
          .chooseTarget(shell(), "Export the Map", study.document(), ".png")
          .ifPresent(this::write);
    }

    private void write(Path file) {
      byte[] png = editors.map().orElseThrow().picture();
      if (Waiting.succeeds(
          shell(), "Export the map", () -> AtomicFile.write(file, out -> out.write(png)))) {
        workspace.say("Wrote " + file + ".");
      }
    }
  }
}
