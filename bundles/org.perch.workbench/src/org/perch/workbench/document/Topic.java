package org.perch.workbench.document;

/** What can change about an open scenario. */
public enum Topic {
  /** Another scenario came to the front, or the last one was closed. */
  ACTIVE,
  SCENARIO,
  /** Its file, or whether it has unsaved changes. */
  FILE,
  SELECTION,
  FINDINGS,
  /** The list of runs, or which of them the map shows. */
  PLANS,
  /** The figures of a running job. */
  PROGRESS,
  FRONT,
  OUTAGES,
  /** The theme, the base map or another preference. */
  LOOK
}
