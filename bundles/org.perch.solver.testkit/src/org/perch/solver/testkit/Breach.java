package org.perch.solver.testkit;

/** A rule of the contract is broken. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  Breach(String message) {
    super(message);
  }
}
