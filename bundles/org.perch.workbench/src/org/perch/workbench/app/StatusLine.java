package org.perch.workbench.app;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.ProgressProvider;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ProgressBar;
import org.perch.presentation.Notation;
import org.perch.presentation.PlanWording;
import org.perch.workbench.state.Events;
import org.perch.workbench.state.Study;
import org.perch.workbench.state.Workspace;
import org.perch.workbench.widgets.Controls;

/**
 * The line at the foot of the window: what is running, the latest news, and the pointer's place.
 */
public final class StatusLine {
  private static final QualifiedName MONITOR = new QualifiedName("org.perch.workbench", "monitor");

  @Inject private Workspace workspace;
  private Label text;
  private Label elsewhere;
  private ProgressBar bar;
  private Label pointer;
  private Throttler later;
  private String news = "";

  /** What the field under the pointer is for. News and progress take its place. */
  private String help = "";

  /** The state of the workspace that the news is about. */
  private List<?> subject = List.of();

  /** Keeps what a job reports, for the window's thread to show. */
  private final class JobMonitor extends NullProgressMonitor {
    private final AtomicInteger worked = new AtomicInteger();
    private volatile int total = 1;
    private volatile String task = "";

    @Override
    public void beginTask(String name, int totalWork) {
      total = Math.max(1, totalWork);
      subTask(name);
    }

    @Override
    public void subTask(String name) {
      task = name;
      later.throttledAsyncExec();
    }

    @Override
    public void worked(int work) {
      worked.addAndGet(work);
    }
  }

  @PostConstruct
  void create(Composite parent) {
    Composite line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 3).spacing(12, 0).applyTo(line);
    text =
        WidgetFactory.label(SWT.NONE)
            .data("name", "Status")
            .layoutData(Controls.stretching().create())
            .create(line);
    elsewhere = WidgetFactory.label(SWT.NONE).create(line);
    bar = new ProgressBar(line, SWT.SMOOTH);
    bar.setToolTipText("The share of the time limit that is spent");
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(bar);
    Controls.show(bar, false);
    pointer = Controls.muted(SWT.RIGHT).layoutData(new GridData(190, SWT.DEFAULT)).create(line);
    later = new Throttler(parent.getDisplay(), Duration.ZERO, this::show);
    Display display = parent.getDisplay();
    Listener explain =
        event -> {
          String now = event.type == SWT.MouseEnter ? Controls.help(event.widget) : "";
          if (!now.equals(help)) {
            help = now;
            later.throttledAsyncExec();
          }
        };
    display.addFilter(SWT.MouseEnter, explain);
    display.addFilter(SWT.MouseExit, explain);
    Job.getJobManager()
        .setProgressProvider(
            new ProgressProvider() {
              @Override
              public IProgressMonitor createMonitor(Job job) {
                JobMonitor monitor = new JobMonitor();
                job.setProperty(MONITOR, monitor);
                return monitor;
              }
            });
  }

  @Inject
  @Optional
  @SuppressWarnings("unused") // The event only says when.
  void changed(@UIEventTopic(Events.CHANGED) Object event) {
    help = "";
    if (!news.isEmpty() && !subject.equals(subject())) {
      news = "";
    }
    later.throttledAsyncExec();
  }

  @Inject
  @Optional
  void said(@UIEventTopic(Events.NEWS) String sentence) {
    help = "";
    news = sentence;
    subject = subject();
    show();
  }

  @Inject
  @Optional
  void pointed(@UIEventTopic(Events.POINTER) String position) {
    boolean comesOrGoes = position.isEmpty() != pointer.getText().isEmpty();
    pointer.setText(position);
    if (comesOrGoes) {
      show();
    }
  }

  private void show() {
    if (text.isDisposed()) {
      return;
    }
    JobMonitor running =
        workspace.active().stream()
            .flatMap(study -> Stream.of(Job.getJobManager().find(study)))
            .map(job -> (JobMonitor) job.getProperty(MONITOR))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    boolean helps = running == null && !help.isEmpty();
    boolean moved = Controls.show(bar, running != null);
    moved |= Controls.show(pointer, !pointer.getText().isEmpty());
    if (moved) {
      text.requestLayout();
    }
    if (running != null) {
      bar.setSelection(100 * running.worked.get() / running.total);
    }
    // What an edit did must still be read when a solve follows it at once.
    String solve = running == null ? workspace.active().map(Study::news).orElse("") : running.task;
    String both = helps ? help : (news + "  " + solve).strip();
    text.setText(
        escapeMnemonics(
            both.isEmpty() ? workspace.active().map(StatusLine::counts).orElse("") : both));
    String note =
        workspace.studies().stream()
            .filter(study -> workspace.active().filter(study::equals).isEmpty())
            .map(
                study ->
                    study.solving().isBusy()
                        ? "Solving in " + study.document().title() + "…"
                        : study.unseen())
            .filter(words -> !words.isEmpty())
            .map(words -> escapeMnemonics(words))
            .collect(Collectors.joining("  "));
    if (!note.equals(elsewhere.getText())) {
      elsewhere.setText(note);
      elsewhere.requestLayout();
    }
  }

  private List<?> subject() {
    return workspace
        .active()
        .<List<?>>map(study -> List.of(study, study.scenario(), study.document().undoLabel()))
        .orElse(List.of());
  }

  private static String counts(Study study) {
    return PlanWording.contents(study.scenario(), Notation.of(study.scenario()));
  }
}
