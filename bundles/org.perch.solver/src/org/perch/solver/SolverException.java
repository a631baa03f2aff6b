package org.perch.solver;

/**
 * A solver's reason for giving no plan. The message, with its remedy, is shown to the user as it
 * is.
 */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean refusal;

  private SolverException(String message, boolean refusal) {
    super(message);
    this.refusal = refusal;
  }

  /**
   * The solver will not take this problem with these options, as when it would not fit in memory.
   */
  public static SolverException refused(String message) {
    return new SolverException(message, true);
  }

  /** The solver's options leave no plan, as when a cap on routes cuts a delivery off. */
  public static SolverException noPlan(String message) {
    return new SolverException(message, false);
  }

  /** Whether it came from {@link #refused}. */
  public boolean isRefusal() {
    return refusal;
  }
}
