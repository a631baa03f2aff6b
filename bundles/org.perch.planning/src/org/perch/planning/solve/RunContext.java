package org.perch.planning.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.perch.milp.MilpService;
import org.perch.milp.MilpUnavailableException;
import org.perch.model.Design;
import org.perch.paths.PathGenerator;
import org.perch.planning.catalogue.SolverServices;
import org.perch.planning.result.Memory;
import org.perch.scenario.settings.SolverSettings;
import org.perch.solver.Option;
import org.perch.solver.SolveContext;
import org.perch.solver.Solver;
import org.perch.solver.SolverResult;

/** The mailbox between a solver's threads and the one that watches. A report costs a short lock. */
final class RunContext implements SolveContext {
  static final int MOST_WARNINGS = 100;
  private static final int MOST_DESIGNS = 256;
  private static final int MOST_THREADS = 1024;

  private final SolverServices services;
  private final SolverSettings settings;
  private final RunOrder order;
  private final Memory shared;
  private final Memory kept;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final ArrayDeque<Design> designs = new ArrayDeque<>();
  private final Map<Design, Long> reportedAt = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private double bound = Double.NEGATIVE_INFINITY;
  private volatile String phase = "solving";
  private volatile boolean stop;
  private volatile @Nullable SolverResult result;
  private volatile @Nullable Throwable failure;
  private volatile long endedAt;

  RunContext(
      SolverServices services,
      SolverSettings settings,
      RunOrder order,
      Memory shared,
      Memory kept) {
    this.kept = kept;
    this.services = services;
    this.settings = settings;
    this.order = order;
    this.shared = shared;
  }

  /** The solver thread's work. Whatever a plugin throws must end here. */
  void run(Solver solver) {
    try {
      result = Objects.requireNonNull(solver.solve(order.problem(), this), "solve() returned null");
    } catch (Throwable e) {
      failure = e;
    } finally {
      endedAt = System.nanoTime();
      ended.countDown();
    }
  }

  @Override
  public <T> T option(Option<T> option) {
    String text = settings.options().get(option.name());
    return text == null ? option.defaultValue() : option.parse(text);
  }

  @Override
  public long seed() {
    return settings.seed();
  }

  @Override
  public int threads() {
    return settings.threads() > 0
        ? Math.min(settings.threads(), MOST_THREADS)
        : Runtime.getRuntime().availableProcessors();
  }

  @Override
  public boolean shouldStop() {
    return stop || System.nanoTime() - order.deadline() >= 0;
  }

  @Override
  public double acceptedGap() {
    return settings.gap();
  }

  @Override
  public double secondsLeft() {
    return stop ? 0 : Math.max(0, -Clock.secondsSince(order.deadline()));
  }

  @Override
  public synchronized void reportDesign(Design design) {
    designs.addFirst(design);
    reportedAt.putIfAbsent(design, System.nanoTime());
    if (designs.size() > MOST_DESIGNS) {
      reportedAt.remove(designs.removeLast());
    }
  }

  @Override
  public synchronized void reportBound(double value) {
    if (value > bound) {
      bound = value;
    }
  }

  @Override
  public void reportPhase(String value) {
    phase = Objects.requireNonNull(value);
  }

  @Override
  public synchronized void warn(String message) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(Objects.requireNonNull(message));
    }
  }

  @Override
  public MilpService milp() {
    MilpService milp = services.milp();
    if (milp == null) {
      throw new MilpUnavailableException("No MILP engine is installed.", null);
    }
    return milp;
  }

  @Override
  public PathGenerator paths() {
    return Objects.requireNonNull(services.paths(), "no path generator is installed");
  }

  @Override
  public List<Design> earlierDesigns() {
    return order.earlier();
  }

  @Override
  public <T> T sharedInSeries(Class<T> type, Supplier<T> maker) {
    return shared.get(type, maker);
  }

  @Override
  public <T> T keptAcrossEdits(Class<T> type, Supplier<T> maker) {
    return kept.get(type, maker);
  }

  void stop() {
    stop = true;
  }

  boolean awaitEnd(long millis) throws InterruptedException {
    return ended.await(millis, TimeUnit.MILLISECONDS);
  }

  boolean hasEnded() {
    return ended.getCount() == 0;
  }

  long endedAt() {
    return endedAt;
  }

  @Nullable SolverResult result() {
    return result;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  String phase() {
    return phase;
  }

  /** The highest bound reported, or negative infinity. */
  synchronized double bound() {
    return bound;
  }

  synchronized @Nullable Design newestDesign() {
    return designs.peekFirst();
  }

  /** The designs that were reported last, newest first. */
  synchronized List<Design> designs() {
    return List.copyOf(designs);
  }

  /** When a design was first reported. One that was only returned dates from the end. */
  synchronized long reportedAt(Design design) {
    return reportedAt.getOrDefault(design, hasEnded() ? endedAt : System.nanoTime());
  }

  synchronized List<String> takeWarnings() {
    List<String> taken = List.copyOf(warnings);
    warnings.clear();
    return taken;
  }
}
