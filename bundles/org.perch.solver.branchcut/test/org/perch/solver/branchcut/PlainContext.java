package org.perch.solver.branchcut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.perch.milp.MilpService;
import org.perch.milp.scip.ScipService;
import org.perch.model.Design;
import org.perch.paths.PathGenerator;
import org.perch.solver.Option;
import org.perch.solver.SolveContext;

/** A run with default options and no planner around it, which records what the solver reports. */
public class PlainContext implements SolveContext {
  public final List<Design> designs = Collections.synchronizedList(new ArrayList<>());
  public final List<Design> earlier = new ArrayList<>();
  public volatile double highestBound;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final long deadline;
  private final int threads;

  public PlainContext(double seconds, int threads) {
    this.deadline = System.nanoTime() + (long) (seconds * 1e9);
    this.threads = threads;
  }

  @Override
  public <T> T option(Option<T> option) {
    return option.defaultValue();
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public boolean shouldStop() {
    return System.nanoTime() >= deadline;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, (deadline - System.nanoTime()) / 1e9);
  }

  @Override
  public void reportDesign(Design design) {
    designs.add(design);
  }

  @Override
  public void reportBound(double bound) {
    highestBound = Math.max(highestBound, bound);
  }

  @Override
  public void reportPhase(String phase) {}

  @Override
  public void warn(String message) {
    throw new AssertionError(message);
  }

  @Override
  public MilpService milp() {
    return new ScipService();
  }

  @Override
  public PathGenerator paths() {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<Design> earlierDesigns() {
    return earlier;
  }

  @Override
  public <T> T sharedInSeries(Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(type, key -> maker.get()));
  }
}
