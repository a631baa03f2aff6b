package org.perch.workbench.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.window.Window;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.io.load.InputRequest;
import org.perch.io.tables.TableFiles;
import org.perch.io.zones.ImportedZones;
import org.perch.io.zones.ZoneFiles;
import org.perch.presentation.ScenarioChanges;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.workbench.document.Document;
import org.perch.workbench.files.PlanImport;
import org.perch.workbench.importing.GenerateDialog;
import org.perch.workbench.importing.GridDialog;
import org.perch.workbench.importing.ImportWizard;
import org.perch.workbench.map.MapCanvas;
import org.perch.workbench.settings.SettingsView;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** The commands that bring in places, zones and distances. */
public final class ImportHandlers {
  private ImportHandlers() {}

  abstract static class ImportsTables extends Handler {
    /** Runs the wizard, which may start with a file of deliveries, and leads to the next step. */
    final void importTables(@Nullable Document into, @Nullable Path deliveries) {
      ImportWizard wizard =
          new ImportWizard(
              chooser, into, scenario -> workspace.open(new Document(scenario, null, true)));
      Scenario before = into == null ? null : into.scenario();
      if (wizard.run(shell(), deliveries)) {
        Study study = workspace.active().orElseThrow();
        if (before != null && study.document().equals(into)) {
          List<String> changes = ScenarioChanges.ofInput(before, study.scenario());
          workspace.say(
              "Imported "
                  + (changes.isEmpty() ? "the same rows" : String.join("; ", changes))
                  + ".");
        }
        study.readFrom(wizard.files());
        editors.map().ifPresent(MapCanvas::fit);
        if (study.scenario().settings().radius() == 0) {
          showView("problems", false);
          ((SettingsView) showView("settings", true).getObject()).askForRange();
        }
      }
    }
  }

  public static final class Tables extends ImportsTables {
    @Execute
    void execute() {
      importTables(workspace.active().map(Study::document).orElse(null), null);
    }
  }

  /** A new scenario from one file, whose rows are the deliveries. */
  public static final class ListOfPlaces extends ImportsTables {
    @Execute
    void execute() {
      chooser
          .open(shell(), "Choose the List of Places to Serve", TableFiles.extensions())
          .ifPresent(file -> importTables(null, file));
    }
  }

  public static final class Generate extends Handler {
    @Execute
    void execute() {
      GenerateDialog dialog = new GenerateDialog(shell());
      if (dialog.open() == Window.OK) {
        Waiting.on(shell(), "Generate", cancelled -> dialog.instance().scenario())
            .ifPresent(scenario -> workspace.open(new Document(scenario, null, false)));
      }
    }
  }

  public static final class HexagonalGrid extends StudyHandler {
    @Override
    void run(Study study) {
      new GridDialog(shell(), study.document(), chooser).open();
    }
  }

  public static final class Zones extends StudyHandler {
    private static final String ACTION = "Import no-fly zones";

    @Override
    void run(Study study) {
      Space space = study.scenario().space();
      List<Path> files = chooser.openAll(shell(), "Import No-Fly Zones", ZoneFiles.extensions());
      if (!files.isEmpty()) {
        Waiting.on(shell(), ACTION, cancelled -> ZoneFiles.read(files, space, null))
            .ifPresent(read -> add(study, files, read));
      }
    }

    private void add(Study study, List<Path> files, ImportedZones read) {
      List<Finding> findings = new ArrayList<>(read.findings());
      read.airspace().omissions().forEach(omission -> findings.add(omission.finding()));
      if (!findings.isEmpty()) {
        Messages.warning(shell(), ACTION, Messages.of(findings));
      }
      if (!read.hasErrors()) {
        study.readFrom(ZoneFiles.withSidecars(files));
        study
            .document()
            .edit(
                ACTION,
                scenario -> scenario.withAirspace(scenario.airspace().plus(read.airspace())));
        showView("zones", false);
      }
    }
  }

  /** Lays a plan that was exported, here or by the command line, over the scenario. */
  public static final class ExportedPlan extends StudyHandler {
    @Override
    void run(Study study) {
      PlanImport importing = new PlanImport(workspace.planner(), study.document());
      Path file = chooser.open(shell(), "Import a Plan", List.of("json")).orElse(null);
      if (file != null) {
        Waiting.cancellable(
                shell(),
                "Import " + file.getFileName(),
                cancelled -> importing.read(file, cancelled))
            .ifPresent(study.plans()::keep);
        showView("plans", false);
      }
    }
  }

  /** Distances go by ids, so they come with all three tables, from the folder that holds them. */
  public static final class DistanceTables extends Handler {
    private static final List<String> TABLES = TableFiles.extensions();

    @Execute
    void execute() {
      InputRequest request = new InputRequest();
      chooser
          .folder(shell(), "1 of 3: the Folder With Hubs, Candidates and Deliveries")
          .map(request::source)
          .flatMap(
              partly -> chooser.open(shell(), "2 of 3: the Links (from, to, distance)", TABLES))
          .map(request::links)
          .flatMap(
              partly ->
                  chooser.open(shell(), "3 of 3: the Covers (site, delivery, distance)", TABLES))
          .map(request::covers)
          .flatMap(whole -> scenarios.load(shell(), "Import distance tables", whole))
          .ifPresent(
              input ->
                  workspace
                      .open(new Document(input.scenario(), null, true))
                      .readFrom(input.files()));
    }
  }
}
