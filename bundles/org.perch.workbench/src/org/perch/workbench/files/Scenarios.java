package org.perch.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Shell;
import org.perch.io.load.InputRequest;
import org.perch.io.load.Inputs;
import org.perch.io.load.LoadedInput;
import org.perch.io.scenario.SavedWork;
import org.perch.io.scenario.ScenarioFile;
import org.perch.workbench.document.Document;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Entry;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** Opens, saves and closes scenarios, asking the user what must be asked. */
public final class Scenarios {
  private static final long POLL_NANOS = 20_000_000;

  private final Workspace workspace;
  private final FileChooser chooser;

  public Scenarios(Workspace workspace, FileChooser chooser) {
    this.workspace = workspace;
    this.chooser = chooser;
  }

  /** Opens a scenario file, or else a folder or a workbook of tables as a new scenario. */
  public void open(Shell shell, Path given) {
    Path file = given.toAbsolutePath().normalize();
    Optional<Study> known = holder(file);
    String action = "Open " + file.getFileName();
    if (known.isPresent()) {
      workspace.activate(known.get());
    } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(ScenarioFile.EXTENSION)) {
      long time = file.toFile().lastModified();
      Waiting.on(shell, action, cancelled -> ScenarioFile.readWhole(file))
          .ifPresent(
              work -> {
                Document document = new Document(work, file, false);
                document.setFileTime(time);
                workspace.open(document);
                workspace.preferences().addRecentFile(file);
              });
    } else {
      load(shell, action, new InputRequest().source(file))
          .ifPresent(
              input ->
                  workspace
                      .open(new Document(input.scenario(), null, false))
                      .readFrom(input.files()));
    }
  }

  /** Reads input as the command line does, and reports what is wrong with it. */
  public Optional<LoadedInput> load(Shell shell, String action, InputRequest request) {
    Optional<LoadedInput> loaded =
        Waiting.on(shell, action, cancelled -> Inputs.load(request.partial(true)));
    loaded
        .filter(input -> !input.findings().isEmpty())
        .ifPresent(input -> Messages.warning(shell, action, Messages.of(input.findings())));
    return loaded.filter(input -> !input.hasErrors());
  }

  /** Opens a copy of an example, which no save can overwrite by accident. */
  public void openExample(Shell shell, String name) {
    Path file =
        Path.of(
            System.getProperty("perch.examples", "examples"),
            "sardinia",
            name + ScenarioFile.EXTENSION);
    Waiting.on(shell, "Open the example", cancelled -> ScenarioFile.read(file))
        .ifPresent(scenario -> workspace.open(new Document(scenario, null, false)));
  }

  /** Saves a scenario in its file, or in one that the user chooses. Returns whether it did. */
  public boolean save(Shell shell, Study study, boolean elsewhere) {
    Document document = study.document();
    Optional<Path> target =
        elsewhere || document.file().isEmpty()
            ? chooseTarget(shell, "Save Scenario", document, ScenarioFile.EXTENSION)
                .filter(file -> isFree(shell, study, file))
            : document.file().filter(file -> mayReplace(shell, file, document.fileTime()));
    Path file = target.orElse(null);
    SavedWork work = document.work();
    if (file == null
        || !Waiting.succeeds(
            shell, "Save " + file.getFileName(), () -> ScenarioFile.write(file, work))) {
      return false;
    }
    document.setFileTime(file.toFile().lastModified());
    document.markSaved(file, work);
    workspace.preferences().addRecentFile(file);
    workspace.say("Saved " + file + ".");
    return true;
  }

  /** Whether a scenario may be closed, after asking about its unsaved changes. */
  public boolean mayClose(Shell shell, Study study) {
    Entry.commitFocused(shell.getDisplay());
    boolean solving = study.solving().isBusy();
    if (!study.document().isDirty() && !solving) {
      return true;
    }
    workspace.activate(study);
    int answer =
        Messages.ask(
            shell,
            "Unsaved Changes",
            "Save the changes to "
                + study.document().title()
                + "?"
                + (solving
                    ? " It is still solving. Saving stops that, and keeps the best that was found."
                    : study.document().work().results().isEmpty()
                        ? ""
                        : " Its plans are saved with it."),
            "&Save",
            "&Don't Save",
            "Cancel");
    return answer == 1 || (answer == 0 && stop(shell, study) && save(shell, study, false));
  }

  private static boolean stop(Shell shell, Study study) {
    BooleanSupplier ended = study.solving().stopAndWatch();
    Waiting.Work<Boolean> wait =
        cancelled -> {
          while (!ended.getAsBoolean() && !cancelled.getAsBoolean()) {
            LockSupport.parkNanos(POLL_NANOS);
          }
          return ended.getAsBoolean();
        };
    boolean stopped = Waiting.cancellable(shell, "Stop the solve", wait).orElse(false);
    study.solving().collect();
    return stopped;
  }

  /** Two tabs of one file would each save over the other's work. */
  private boolean isFree(Shell shell, Study study, Path file) {
    boolean free = holder(file).filter(other -> !other.equals(study)).isEmpty();
    if (!free) {
      Messages.warning(
          shell,
          "Save Scenario",
          file + " is open in another tab. Close that first, or choose another name.");
    }
    return free;
  }

  private Optional<Study> holder(Path file) {
    return workspace.studies().stream()
        .filter(study -> study.document().file().equals(Optional.of(file)))
        .findFirst();
  }

  private static boolean mayReplace(Shell shell, Path file, long seen) {
    long now = file.toFile().lastModified();
    String question =
        "Another program has changed " + file + " since it was opened. Replace what it wrote?";
    return now == 0 || seen == now || Messages.mayReplace(shell, "Changed on Disk", question);
  }

  /**
   * Asks for a file to write, named after a document. An extension that the user leaves out is
   * added.
   */
  public Optional<Path> chooseTarget(
      Shell shell, String title, Document document, String extension) {
    String name = ExportFolder.fileName(document.title());
    Optional<Path> chosen =
        chooser.save(shell, title, name + extension).map(file -> file.toAbsolutePath().normalize());
    if (chosen.isEmpty() || chosen.get().toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
      return chosen;
    }
    Path named = Path.of(chosen.get() + extension);
    boolean free =
        !Files.exists(named)
            || Messages.mayReplace(shell, "Replace File", named + " exists. Replace it?");
    return free ? Optional.of(named) : Optional.empty();
  }
}
