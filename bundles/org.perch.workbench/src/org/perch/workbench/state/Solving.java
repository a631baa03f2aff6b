package org.perch.workbench.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.perch.checks.Prepared;
import org.perch.io.scenario.StoredResult;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Check;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.KnownPlan;
import org.perch.planning.result.Memory;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Progress;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Start;
import org.perch.presentation.FrontWording;
import org.perch.presentation.Notation;
import org.perch.presentation.ProgressWording;
import org.perch.report.planfile.ResultEntries;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.widgets.Messages;

/**
 * Runs a scenario's solves in the background, one at a time. All of its state belongs to the thread
 * of the user interface.
 *
 * <p>When it solves after each edit, an edit stops the running solve as soon as that has a plan to
 * show, and the next one starts on the newest scenario. So the network follows a drag.
 */
public final class Solving {
  private static final int TICKS = 1000;

  /** The least time between two copies of the best so far, which are kept against a crash. */
  private static final long INTERIM_NANOS = 2_000_000_000L;

  private final Study study;
  private final Plans plans;
  private final Workspace workspace;
  private final Memory memory = new Memory();
  private @Nullable Task task;
  private boolean afterEachEdit;
  private boolean editPending;
  private FrontKind frontKind = FrontKind.LENGTH;

  Solving(Study study, Workspace workspace) {
    this.study = study;
    this.plans = study.plans();
    this.workspace = workspace;
  }

  public boolean isBusy() {
    return task != null;
  }

  public boolean isSeekingFront() {
    return task != null && task.origin == NamedPlan.Origin.FRONT;
  }

  /** How plan and bound have moved in the running solve. */
  public List<NamedPlan.Sample> trace() {
    return task == null ? List.of() : List.copyOf(task.trace);
  }

  public boolean solvesAfterEachEdit() {
    return afterEachEdit;
  }

  /** Turns solving after each edit on, which solves at once, or off. */
  public void setSolveAfterEachEdit(boolean on) {
    afterEachEdit = on;
    editPending = false;
    if (on) {
      start(NamedPlan.Origin.AUTOMATIC);
    }
    study.changed();
  }

  public void solve() {
    start(NamedPlan.Origin.ASKED);
  }

  public void findFront(FrontKind kind) {
    frontKind = kind;
    start(NamedPlan.Origin.FRONT);
  }

  /** Stops the running solve, which keeps its best plan. */
  public void stop() {
    editPending = false;
    if (task != null) {
      task.cancel();
    }
  }

  /**
   * Stops the running solve. The supplier tells any thread when that has ended, after which {@link
   * #collect} has its best plan at once.
   */
  public BooleanSupplier stopAndWatch() {
    stop();
    Task stopped = task;
    return () -> stopped == null || stopped.getState() == Job.NONE;
  }

  /** Takes the result of a solve that has ended, without waiting for its turn among the events. */
  public void collect() {
    if (task != null && task.getState() == Job.NONE) {
      task.end();
    }
  }

  void edited() {
    editPending = afterEachEdit;
    followEdit();
  }

  private void followEdit() {
    if (editPending && task == null) {
      editPending = false;
      start(NamedPlan.Origin.AUTOMATIC);
    } else if (editPending && task != null && task.hasPlan) {
      task.cancel();
    }
  }

  private void start(NamedPlan.Origin origin) {
    if (task == null) {
      task = new Task(origin, study.scenario());
      task.schedule();
      study.forgetNews();
      if (origin != NamedPlan.Origin.AUTOMATIC) {
        workspace.say("");
      }
      if (origin == NamedPlan.Origin.FRONT) {
        plans.setFront(null);
      }
      study.changed();
    }
  }

  /** A solve starts from the plan on the map and from the newest, and a front from all. */
  private List<Plan> knownPlans(NamedPlan.Origin origin) {
    Stream<Plan> runs =
        Stream.concat(plans.chosen().stream(), plans.runs().stream())
            .map(run -> run.outcome().plan())
            .distinct();
    if (origin != NamedPlan.Origin.FRONT) {
      return runs.limit(2).toList();
    }
    Stream<Plan> points =
        plans.fronts().stream()
            .flatMap(front -> front.front().points().stream())
            .map(FrontPoint::plan);
    return Stream.concat(runs, points).toList();
  }

  /**
   * One call of the planner, as a job that belongs to its study. The job's monitor stops it and
   * shows its progress. All else that it hears it hands to the thread of the window.
   */
  private final class Task extends Job implements Monitor {
    private final NamedPlan.Origin origin;
    private final Scenario scenario;
    private final FrontKind kind = frontKind;
    private final List<Plan> known;
    private final List<NamedPlan.Sample> trace = new CopyOnWriteArrayList<>();
    private volatile @Nullable Prepared prepared;
    private volatile IProgressMonitor monitor = new NullProgressMonitor();
    private volatile Runnable report = () -> {};
    private int ticks;
    private long interimDue = System.nanoTime();
    private @Nullable Plan stored;
    private @Nullable Supplier<StoredResult> unstored;
    private boolean hasPlan;

    Task(NamedPlan.Origin origin, Scenario scenario) {
      super("Solve " + study.document().title());
      this.origin = origin;
      this.scenario = scenario;
      known = knownPlans(origin);
      // A job that is cancelled while it waits never runs, but it is done all the same.
      addJobChangeListener(IJobChangeListener.onDone(done -> later(this::end)));
    }

    private void later(Runnable work) {
      workspace.later(
          () -> {
            if (equals(task)) {
              work.run();
            }
          });
    }

    @Override
    public boolean belongsTo(Object family) {
      return study.equals(family);
    }

    @Override
    public boolean stopRequested() {
      return monitor.isCanceled();
    }

    @Override
    public void checked(Check check) {
      prepared = check.prepared();
    }

    @Override
    public void progress(Progress news) {
      int spent =
          (int) Math.min(TICKS, TICKS * news.seconds() / scenario.settings().solver().timeLimit());
      monitor.worked(Math.max(0, spent - ticks));
      ticks = Math.max(ticks, spent);
      List<String> parts = new ArrayList<>(ProgressWording.figures(news, Notation.of(scenario)));
      parts.add(0, Phrases.capital(news.phase()) + "… " + Figures.seconds(news.seconds()));
      monitor.subTask(String.join(", ", parts));
      Plan best = news.best();
      if (best != null) {
        trace.add(NamedPlan.Sample.of(news.seconds(), best, news.bound()));
      }
      later(() -> show(news));
      Prepared input = prepared;
      if (best != null && input != null && !best.equals(stored)) {
        stored = best;
        // A bound is trusted only once the run has ended well.
        Solution soFar =
            new Solution(
                best,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                scenario.settings().solver(),
                news.seconds(),
                Solution.Ending.STOPPED,
                List.of());
        unstored = () -> ResultEntries.of(new Outcome(input, soFar, 0), Map.of());
      }
      storeIfDue();
    }

    private void storeIfDue() {
      long from = System.nanoTime();
      if (unstored != null && from - interimDue >= 0) {
        StoredResult soFar = unstored.get();
        unstored = null;
        later(() -> plans.setInterim(soFar.withName(plans.nextName(origin))));
        interimDue = from + Math.max(INTERIM_NANOS, 20 * (System.nanoTime() - from));
      }
    }

    private void show(Progress news) {
      Plan best = news.best();
      hasPlan = best != null;
      if (best != null && prepared != null) {
        plans.showLive(new ShownPlan(prepared, best));
      }
      study.changed();
      followEdit();
    }

    @Override
    public void frontChanged(List<FrontPoint> points) {
      if (prepared != null && !points.isEmpty()) {
        Front soFar = new Front(prepared, points, false, 0, 0);
        later(() -> plans.setFront(new NamedFront(plans.nextName(origin), soFar)));
        unstored = () -> ResultEntries.of(soFar);
        storeIfDue();
      }
    }

    @Override
    protected IStatus run(IProgressMonitor jobMonitor) {
      monitor = jobMonitor;
      monitor.beginTask("Preparing…", TICKS);
      try {
        long startedAt = System.nanoTime();
        Start start = new Start(known.stream().map(KnownPlan::of).toList(), memory);
        if (origin == NamedPlan.Origin.FRONT) {
          // A budget or a share is just one point of the front of demand, so it need not be taken
          // back first.
          boolean onePoint = kind == FrontKind.DEMAND && scenario.settings().goal().isPartial();
          Front front =
              workspace
                  .planner()
                  .front(
                      onePoint ? scenario.with(SettingCatalogue.SERVE_MOST, true) : scenario,
                      kind,
                      start,
                      this,
                      startedAt);
          KeptResult result = KeptResult.of(front);
          String proof = FrontWording.completeness(front);
          report = () -> found(result, proof);
        } else {
          Outcome outcome = workspace.planner().solve(scenario, start, this, startedAt);
          NamedPlan run =
              new NamedPlan("", outcome, finished(outcome), origin, outcome.unprotected());
          KeptResult result = KeptResult.of(run);
          report = () -> found(result, run.proof().sentence());
        }
      } catch (PlanningException | RuntimeException | OutOfMemoryError failure) {
        report = () -> failed(failure);
      }
      return Status.OK_STATUS;
    }

    private void found(KeptResult result, String proof) {
      String name = plans.add(result, origin) + " of " + study.document().title();
      study.say("Ready: " + name + ".", name + ". " + proof);
    }

    private void end() {
      task = null;
      study.changed();
      report.run();
      followEdit();
    }

    /**
     * The steps of the trace that lead to the outcome. A bound on the demand is known only now, and
     * has held all along.
     */
    private List<NamedPlan.Sample> finished(Outcome outcome) {
      Solution solution = outcome.solution();
      boolean demand = ProgressWording.tracksDemand(outcome.plan().problem());
      double seconds = outcome.prepareSeconds() + solution.seconds();
      NamedPlan.Sample end =
          NamedPlan.Sample.of(
              seconds, outcome.plan(), demand ? solution.demandBound() : solution.bound());
      List<NamedPlan.Sample> steps = new ArrayList<>();
      NamedPlan.Sample last = end;
      for (NamedPlan.Sample sample : trace) {
        double value =
            demand ? Math.min(sample.value(), end.value()) : Math.max(sample.value(), end.value());
        double bound = demand ? end.bound() : sample.bound();
        if (steps.isEmpty() || value != last.value() || Double.compare(bound, last.bound()) != 0) {
          last = new NamedPlan.Sample(Math.min(seconds, sample.seconds()), value, bound);
          steps.add(last);
        }
      }
      steps.add(end);
      return List.copyOf(steps);
    }

    private void failed(Throwable failure) {
      plans.setInterim(null);
      plans.showLive(null);
      if (origin == NamedPlan.Origin.FRONT) {
        plans.setFront(plans.fronts().stream().findFirst().orElse(null));
      }
      boolean stopped =
          failure instanceof PlanningException known
              && known.kind() == PlanningException.Kind.STOPPED
              && stopRequested();
      boolean front = origin == NamedPlan.Origin.FRONT;
      String brief =
          "No " + (front ? "trade-offs" : "plan") + " for " + study.document().title() + ".";
      if (stopped || origin == NamedPlan.Origin.AUTOMATIC) {
        study.say(brief, brief + " " + Messages.of(failure));
      } else {
        study.fail(
            brief,
            new Events.Failure(
                front ? "No Trade-offs" : "No Plan",
                failure,
                study,
                scenario,
                () -> start(origin)));
      }
    }
  }
}
