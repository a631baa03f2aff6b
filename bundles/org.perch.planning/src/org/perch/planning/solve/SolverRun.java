package org.perch.planning.solve;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.perch.model.plan.Plan;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.result.Progress;
import org.perch.planning.result.Solution;

/**
 * One run of a solver. The solver gets a thread of its own, so that it can be left behind if it
 * ignores the stop. The calling thread watches it: it passes the stop on, tidies the newest design
 * now and then, and shows progress.
 */
public final class SolverRun {
  private static final long TICK_MILLIS = 20;
  private static final double PROGRESS_SECONDS = 0.1;
  private static final double HEARTBEAT_SECONDS = 0.5;
  private static final double GRACE_SECONDS = 1;

  /** Within a front there is time to wait for a late solver's bound, and for what it shares. */
  private static final double SERIES_GRACE_SECONDS = 5;

  /** After tidying a design, the watcher rests this many times as long. */
  private static final int REST = 20;

  private final TimeLimit limit;
  private final SolverCatalogue.Installed entry;
  private final RunOrder order;
  private final RunContext context;
  private final Consumer<Progress> sink;
  private final Consumer<String> warn;
  private final RunVerifier verifier;
  private final long startedAt = System.nanoTime();
  private long graceFrom = startedAt;
  private long nextTidy = Clock.plus(startedAt, PROGRESS_SECONDS);
  private long shownAt = startedAt;
  private @Nullable Progress shown;
  private boolean abandoned;
  private boolean stoppedAtGap;

  SolverRun(
      SolverCatalogue.Installed entry,
      RunOrder order,
      RunContext context,
      TimeLimit limit,
      Consumer<Progress> sink,
      Consumer<String> warn) {
    this.entry = entry;
    this.order = order;
    this.context = context;
    this.limit = limit;
    this.sink = sink;
    this.warn = warn;
    verifier = new RunVerifier(order.problem());
  }

  RunResult supervise() {
    Thread thread =
        new Thread(() -> context.run(entry.solver()), "perch-solver-" + entry.info().id());
    thread.setDaemon(true);
    thread.setContextClassLoader(entry.solver().getClass().getClassLoader());
    passOnStop();
    thread.start();
    boolean interrupted = false;
    try {
      do {
        try {
          context.awaitEnd(TICK_MILLIS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
        passOnStop();
        // The limit has noted an interrupt as a stop; left set, it would make this loop spin.
        interrupted |= Thread.interrupted();
        for (String warning : context.takeWarnings()) {
          warn.accept(warning);
        }
      } while (!context.hasEnded() && watch());
    } finally {
      context.stop();
      if (!context.hasEnded()) {
        thread.interrupt();
      }
    }
    long endedAt = abandoned ? System.nanoTime() : context.endedAt();
    Solution.Ending ending =
        limit.isStopped()
            ? Solution.Ending.STOPPED
            : stoppedAtGap
                ? Solution.Ending.GAP
                : endedAt - order.deadline() >= 0
                    ? Solution.Ending.TIME_LIMIT
                    : Solution.Ending.FINISHED;
    RunResult result = verifier.conclude(context, abandoned, ending, startedAt, endedAt);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return result;
  }

  private void passOnStop() {
    if (limit.isStopped()) {
      context.stop();
    }
  }

  /** Looks at a solver that is still running, and says whether to wait on. */
  private boolean watch() {
    long now = System.nanoTime();
    // Under a cap on new hubs, a first plan may be as hard to find as the best, or not exist.
    boolean owesPlan =
        order.needsPlan()
            && !limit.isStopped()
            && context.newestDesign() == null
            && entry.info().isAlwaysPlanning()
            && !HubShortage.isPossible(order.problem());
    if (!context.shouldStop() || owesPlan) {
      graceFrom = now;
    }
    boolean urgent = limit.isStopped() || limit.secondsLeft() < -GRACE_SECONDS;
    if (Clock.secondsSince(graceFrom) > (urgent ? GRACE_SECONDS : SERIES_GRACE_SECONDS)) {
      abandoned = true;
      return false;
    }
    if (now - nextTidy >= 0 && verifier.consider(context.newestDesign())) {
      nextTidy =
          Clock.plus(
              now, Math.max(PROGRESS_SECONDS, REST * Math.min(0.1, Clock.secondsSince(now))));
    }
    if (!context.shouldStop() && verifier.reachesGap(context)) {
      stoppedAtGap = true;
      context.stop();
    }
    if (Clock.secondsSince(shownAt) >= PROGRESS_SECONDS) {
      showProgress();
    }
    return true;
  }

  private void showProgress() {
    Plan best = verifier.best();
    double ceiling = best == null ? Double.MAX_VALUE : best.objective();
    double reported = context.bound();
    OptionalDouble bound =
        reported >= 0 && !Solution.refutes(ceiling, reported)
            ? OptionalDouble.of(Math.min(reported, ceiling))
            : OptionalDouble.empty();
    Progress progress = new Progress(context.phase(), limit.secondsSpent(), best, bound);
    boolean unchanged =
        shown != null
            && shown.phase().equals(progress.phase())
            && Objects.equals(shown.best(), best)
            && shown.bound().equals(bound);
    if (!unchanged || Clock.secondsSince(shownAt) >= HEARTBEAT_SECONDS) {
      shown = progress;
      shownAt = System.nanoTime();
      sink.accept(progress);
    }
  }
}
