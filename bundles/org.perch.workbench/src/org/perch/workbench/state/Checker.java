package org.perch.workbench.state;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.perch.planning.result.Check;
import org.perch.scenario.Scenario;
import org.perch.workbench.widgets.Messages;

/** Checks a scenario in the background after each edit. A newer edit cancels an older check. */
public final class Checker {
  private static final int PAUSE_MILLIS = 120;

  private final Study study;
  private final Workspace workspace;
  private final Job job;
  private volatile Scenario wanted;
  private @Nullable Check latest;

  Checker(Study study, Workspace workspace) {
    this.study = study;
    wanted = study.scenario();
    this.workspace = workspace;
    job = Job.createSystem("Check " + study.document().title(), (ICoreRunnable) this::check);
    job.schedule();
  }

  /** The latest check, which may be of an earlier state of the scenario. */
  public Optional<Check> latest() {
    return Optional.ofNullable(latest);
  }

  /** The check of the scenario as it is now, once it has finished. */
  public Optional<Check> current() {
    return latest().filter(check -> check.prepared().scenario().equals(study.scenario()));
  }

  void edited() {
    job.cancel();
    wanted = study.scenario();
    job.schedule(PAUSE_MILLIS);
  }

  void close() {
    job.cancel();
  }

  private void check(IProgressMonitor monitor) {
    try {
      Check check = workspace.planner().check(wanted, monitor::isCanceled);
      workspace.later(() -> finish(check));
    } catch (CancellationException superseded) {
      monitor.setCanceled(true);
    } catch (RuntimeException | OutOfMemoryError failure) {
      String news = "The scenario cannot be checked. " + Messages.of(failure);
      workspace.later(() -> study.say("", news));
    }
  }

  private void finish(Check check) {
    latest = check;
    study.changed();
  }
}
