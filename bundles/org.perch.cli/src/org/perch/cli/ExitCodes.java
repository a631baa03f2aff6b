package org.perch.cli;

/** What scripts may rely on. A {@code PlanningException} brings its own code. */
final class ExitCodes {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 4;

  private ExitCodes() {}
}
