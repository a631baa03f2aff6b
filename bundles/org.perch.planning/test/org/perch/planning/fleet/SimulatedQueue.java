package org.perch.planning.fleet;

import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** Arrivals at random, served in their order by the first server that is free. */
final class SimulatedQueue {
  private static final int ARRIVALS = 1_000_000;

  private SimulatedQueue() {}

  /** The share of the arrivals that had to wait. */
  static double waiting(int servers, double rate, Random random, DoubleSupplier duration) {
    PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(servers, 0.0));
    double now = 0;
    int waited = 0;
    for (int arrival = 0; arrival < ARRIVALS; arrival++) {
      now += random.nextExponential() / rate;
      double free = freeAt.remove();
      waited += free > now ? 1 : 0;
      freeAt.add(Math.max(now, free) + duration.getAsDouble());
    }
    return (double) waited / ARRIVALS;
  }
}
