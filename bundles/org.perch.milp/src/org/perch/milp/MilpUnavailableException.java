package org.perch.milp;

import org.jspecify.annotations.Nullable;

/** The MILP engine cannot be loaded on this machine. */
public final class MilpUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message says why, in words for the user. */
  public MilpUnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
