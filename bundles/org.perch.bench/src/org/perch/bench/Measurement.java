package org.perch.bench;

/**
 * One run of one solver. A figure that the run did not give is NaN.
 *
 * @param status {@code optimal}, {@code feasible}, or why there is no plan
 * @param atLimit whether the time limit ended the run
 */
record Measurement(
    Conditions key,
    String status,
    boolean atLimit,
    double seconds,
    double objective,
    double bound) {
  static final String OPTIMAL = "optimal";

  /** All that must be the same for a stored run to stand in for a new one. */
  record Conditions(
      String instance,
      String fingerprint,
      double theta,
      String solver,
      double timeLimit,
      int threads,
      long seed) {}

  /** The time that counts: the limit for a run that met it, and NaN for one that failed. */
  double countedSeconds() {
    return atLimit ? key.timeLimit() : Double.isNaN(objective) ? Double.NaN : seconds;
  }
}
