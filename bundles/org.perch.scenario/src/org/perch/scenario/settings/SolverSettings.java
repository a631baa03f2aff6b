package org.perch.scenario.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Which solver runs, and how: the settings that a solve without a scenario takes.
 *
 * @param options the solver's own options, as typed
 * @param timeLimit in seconds
 * @param threads 0 for all cores
 * @param gap the proved gap at which a solve may end
 */
public record SolverSettings(
    String id, Map<String, String> options, double timeLimit, int threads, long seed, double gap) {
  public static final SolverSettings DEFAULT = Settings.DEFAULT.solver();

  /** Keeps an unchangeable copy of the options. */
  public SolverSettings {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
  }

  /** Another solver. Options belong to one solver, so a change of solver drops them. */
  public SolverSettings withId(String value) {
    return new SolverSettings(
        value, value.equals(id) ? options : Map.of(), timeLimit, threads, seed, gap);
  }

  public SolverSettings withOptions(Map<String, String> value) {
    return new SolverSettings(id, value, timeLimit, threads, seed, gap);
  }

  public SolverSettings withTimeLimit(double value) {
    return new SolverSettings(id, options, value, threads, seed, gap);
  }

  public SolverSettings withThreads(int value) {
    return new SolverSettings(id, options, timeLimit, value, seed, gap);
  }

  public SolverSettings withSeed(long value) {
    return new SolverSettings(id, options, timeLimit, threads, value, gap);
  }

  public SolverSettings withGap(double value) {
    return new SolverSettings(id, options, timeLimit, threads, seed, value);
  }
}
