package org.perch.coverage;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The caller's wish to cancel, which every long loop polls. */
record Stop(BooleanSupplier cancelled) {
  static final Stop NEVER = new Stop(() -> false);

  /** Returns true, or throws. */
  boolean check() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    return true;
  }
}
