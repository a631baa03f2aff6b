package org.perch.workbench.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.perch.io.scenario.SavedWork;
import org.perch.workbench.document.Document;
import org.perch.workbench.state.Events;
import org.perch.workbench.state.Folders;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/**
 * Hands unsaved work to the {@link Recovery} within a second of each edit, off the window's thread.
 */
public final class Autosave {
  private static final int PAUSE_MILLIS = 1000;

  private final Workspace workspace;
  private final Job writer =
      Job.createSystem(
          "Keep unsaved work",
          monitor -> {
            doChores();
          });
  private final Map<String, Chore> chores = new ConcurrentHashMap<>();
  private @Nullable Recovery recovery;

  @FunctionalInterface
  private interface Chore {
    void run(Recovery in) throws IOException;
  }

  /** Starts to follow the workspace. */
  public Autosave(Workspace workspace, IEventBroker events) {
    this.workspace = workspace;
    try {
      recovery = new Recovery(Folders.state().resolve("recovery"));
    } catch (IOException e) {
      complain(e);
    }
    events.subscribe(
        Events.DOCUMENT, event -> changed((Study) event.getProperty(IEventBroker.DATA)));
  }

  /** Offers what a workbench that died has left behind. */
  public void offerRecovery(Shell shell) {
    Recovery in = recovery;
    List<String> complaints = new ArrayList<>();
    List<Recovery.Draft> drafts =
        in == null
            ? List.of()
            : Waiting.on(shell, "Look for unsaved work", cancelled -> in.abandoned(complaints::add))
                .orElse(List.of());
    if (!complaints.isEmpty()) {
      Messages.warning(
          shell,
          "Unsaved Work",
          "Some unsaved work cannot be recovered.\n\n" + String.join("\n", complaints));
    }
    if (drafts.isEmpty()) {
      return;
    }
    List<Document> documents = drafts.stream().map(Autosave::document).toList();
    String titles = documents.stream().map(Document::title).collect(Collectors.joining(", "));
    int answer =
        Messages.ask(
            shell,
            "Unsaved Work",
            "Perch ended before the changes to " + titles + " were saved. Do you want them back?",
            "&Recover",
            "&Discard",
            "&Later");
    if (answer == 0) {
      documents.forEach(workspace::open);
    }
    // The new copies are written first, so that there is no moment without any.
    if (answer == 0 || answer == 1) {
      Waiting.succeeds(
          shell,
          "Keep unsaved work",
          () -> {
            if (doChores()) {
              drafts.forEach(draft -> attempt(held -> held.discard(draft)));
            }
          });
    }
  }

  /** Finishes what is waiting, and lets go of the folder. */
  public void close() {
    writer.cancel();
    doChores();
    attempt(Recovery::close);
  }

  private static Document document(Recovery.Draft draft) {
    Document document = new Document(draft.work(), draft.origin(), true);
    document.setFileTime(draft.fileTime());
    return document;
  }

  private void changed(Study study) {
    Document document = study.document();
    SavedWork work = document.work();
    Path origin = document.file().orElse(null);
    long fileTime = document.fileTime();
    boolean needed = document.isDirty() && workspace.studies().contains(study);
    Chore chore =
        needed ? in -> in.keep(study.key(), work, origin, fileTime) : in -> in.drop(study.key());
    chores.put(study.key(), chore);
    // A job that is already waiting keeps its time, so steady editing does not put it off.
    writer.schedule(PAUSE_MILLIS);
    if (!needed) {
      writer.wakeUp();
    }
  }

  private synchronized boolean doChores() {
    return List.copyOf(chores.keySet()).stream()
        .map(chores::remove)
        .map(this::attempt)
        .reduce(true, Boolean::logicalAnd);
  }

  private synchronized boolean attempt(Chore chore) {
    try {
      if (recovery != null) {
        chore.run(recovery);
      }
      return true;
    } catch (IOException e) {
      complain(e);
      return false;
    }
  }

  private void complain(IOException failure) {
    String news = "Unsaved work is not protected against a crash: " + Messages.of(failure);
    workspace.later(() -> workspace.say(news));
  }
}
