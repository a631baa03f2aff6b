package org.perch.planning;

/** Converts between seconds and the instants of {@link System#nanoTime}. */
final class Clock {
  private static final double NANOS = 1e9;

  /** A longer limit would overflow the clock, and is as good as none. */
  private static final double LONGEST_SECONDS = 1e9;

  private Clock() {}

  static double secondsSince(long instant) {
    return (System.nanoTime() - instant) / NANOS;
  }

  static long plus(long instant, double seconds) {
    return instant + (long) (Math.min(seconds, LONGEST_SECONDS) * NANOS);
  }
}
