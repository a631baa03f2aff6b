package org.perch.paths;

import org.perch.model.Problem;

/** Which routes to generate, as in {@code RouteQuery.shortest(50).withMaxLength(80)}. Immutable. */
public final class RouteQuery {
  private final int count;
  private final double maxLength;
  private final int threads;
  private final boolean keepsDominated;

  private RouteQuery(int count, double maxLength, int threads, boolean keepsDominated) {
    if (count < 1) {
      throw new IllegalArgumentException("The number of routes must be 1 or more, not " + count);
    }
    if (!(maxLength >= 0)) {
      throw new IllegalArgumentException("The length cap must be 0 or more, not " + maxLength);
    }
    if (threads < 1) {
      throw new IllegalArgumentException("The number of threads must be 1 or more, not " + threads);
    }
    this.count = count;
    this.maxLength = maxLength;
    this.threads = threads;
    this.keepsDominated = keepsDominated;
  }

  /** The m shortest routes of each hub–candidate pair, of any length, on one thread. */
  public static RouteQuery shortest(int m) {
    return new RouteQuery(m, Double.POSITIVE_INFINITY, 1, true);
  }

  /** The same, without routes longer than λ. */
  public RouteQuery withMaxLength(double lambda) {
    return new RouteQuery(count, lambda, threads, keepsDominated);
  }

  /** The same, on so many threads. The routes do not depend on their number. */
  public RouteQuery withThreads(int value) {
    return new RouteQuery(count, maxLength, value, keepsDominated);
  }

  /**
   * The same, less each route that another of them beats: one to the same candidate, from any hub,
   * that is no longer and needs no other station. That is most of them, and no plan needs one.
   */
  public RouteQuery withoutDominated() {
    return new RouteQuery(count, maxLength, threads, false);
  }

  /** m, the most routes for one pair. */
  public int count() {
    return count;
  }

  /** λ, which is infinite where there is no cap. */
  public double maxLength() {
    return maxLength;
  }

  /** Whether a route of this length is within λ, with the model's slack. */
  public boolean allows(double length) {
    return length < Double.POSITIVE_INFINITY && length <= maxLength * (1 + Problem.SLACK);
  }

  /** How many threads may work. */
  public int threads() {
    return threads;
  }

  /** Whether {@link #withoutDominated} was not asked for. */
  public boolean keepsDominated() {
    return keepsDominated;
  }
}
