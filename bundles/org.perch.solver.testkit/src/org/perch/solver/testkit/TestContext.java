package org.perch.solver.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.perch.milp.MilpService;
import org.perch.milp.MilpUnavailableException;
import org.perch.model.Design;
import org.perch.paths.PathGenerator;
import org.perch.paths.yen.YenPathGenerator;
import org.perch.solver.Option;
import org.perch.solver.SolveContext;

/**
 * A context for running a solver outside Perch, which remembers what the solver reports. Set it up,
 * and use it for one run: {@code solver.solve(problem, TestContext.create().withOption("m", "5"))}.
 */
public final class TestContext implements SolveContext {
  private final Map<String, String> options = new ConcurrentHashMap<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final Set<String> optionsRead = ConcurrentHashMap.newKeySet();
  private final List<Design> designs = Collections.synchronizedList(new ArrayList<>());
  private final List<Double> bounds = Collections.synchronizedList(new ArrayList<>());
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final long started = System.nanoTime();
  private volatile double timeLimit = 60;
  private volatile double acceptedGap;
  private volatile List<Design> earlier = List.of();
  private volatile long seed = 1;
  private volatile int threads = 1;
  private volatile boolean stopped;
  private volatile MilpService milp =
      () -> {
        throw new MilpUnavailableException(
            "This test has no MILP service. Pass one to withMilp, or use perch test-solver.", null);
      };

  private TestContext() {}

  /** Default options, seed 1, one thread, 60 seconds from now, and no MILP service. */
  public static TestContext create() {
    return new TestContext();
  }

  /** Sets an option as a user would type it. */
  public TestContext withOption(String name, String value) {
    options.put(name, value);
    return this;
  }

  /** Sets the MILP service. */
  public TestContext withMilp(MilpService service) {
    milp = service;
    return this;
  }

  /** Sets the time limit, which counts from when this context was made. */
  public TestContext withTimeLimit(double seconds) {
    timeLimit = seconds;
    return this;
  }

  /** Sets the designs to start from. */
  public TestContext withEarlierDesigns(List<Design> designs) {
    earlier = List.copyOf(designs);
    return this;
  }

  /** Sets the gap that is good enough. */
  public TestContext withAcceptedGap(double gap) {
    acceptedGap = gap;
    return this;
  }

  /** Sets the seed. */
  public TestContext withSeed(long value) {
    seed = value;
    return this;
  }

  /** Sets the number of threads. */
  public TestContext withThreads(int value) {
    threads = value;
    return this;
  }

  /** Does what Ctrl-C does: {@link #shouldStop} turns true, though time is left. */
  public void stop() {
    stopped = true;
  }

  /** The designs reported so far, in order. */
  public List<Design> designs() {
    return List.copyOf(designs);
  }

  /** The bounds reported so far, in order. */
  public List<Double> bounds() {
    return List.copyOf(bounds);
  }

  /** The warnings given so far, in order. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  Set<String> optionsRead() {
    return Set.copyOf(optionsRead);
  }

  @Override
  public <T> T option(Option<T> option) {
    optionsRead.add(option.name());
    return option.parse(options.getOrDefault(option.name(), option.defaultText()));
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public boolean shouldStop() {
    return stopped || secondsLeft() == 0;
  }

  @Override
  public <T> T keptAcrossEdits(Class<T> type, Supplier<T> maker) {
    return sharedInSeries(type, maker);
  }

  @Override
  public double acceptedGap() {
    return acceptedGap;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, timeLimit - (System.nanoTime() - started) / 1e9);
  }

  @Override
  public void reportDesign(Design design) {
    designs.add(design);
  }

  @Override
  public void reportBound(double bound) {
    bounds.add(bound);
  }

  @Override
  public void reportPhase(String phase) {
    Objects.requireNonNull(phase, "A phase needs a name");
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public MilpService milp() {
    return milp;
  }

  @Override
  public PathGenerator paths() {
    return new YenPathGenerator();
  }

  @Override
  public List<Design> earlierDesigns() {
    return earlier;
  }

  @Override
  public synchronized <T> T sharedInSeries(Class<T> type, Supplier<T> maker) {
    if (!shared.containsKey(type)) {
      shared.put(type, maker.get());
    }
    return type.cast(shared.get(type));
  }
}
