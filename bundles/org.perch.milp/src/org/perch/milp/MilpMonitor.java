package org.perch.milp;

/** Watches a solve. An exception from any method ends the solve, and is thrown again by it. */
@FunctionalInterface
public interface MilpMonitor {
  /** Polled many times a second, from any thread. */
  boolean shouldStop();

  /** A better solution was found. Called on the solving thread. */
  default void onSolution(double[] values) {}

  /** The lower bound rose. Called on the solving thread. */
  default void onBound(double bound) {}
}
