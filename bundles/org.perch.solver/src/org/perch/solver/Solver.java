package org.perch.solver;

import org.perch.model.Problem;

/**
 * A way to solve a {@link Problem}, registered as an OSGi service. One instance serves all runs,
 * some at the same time, so it keeps no state in fields. Later releases add only default methods.
 */
public interface Solver {
  /** The solver's id, options and features. It is called at start-up, so it should be quick. */
  SolverInfo info();

  /**
   * Finds a design. Perch makes it tidy and verifies it. The solver polls {@link
   * SolveContext#shouldStop} and then returns the best that it has, within about a second.
   *
   * @throws SolverException to tell the user why it will not or cannot give a plan
   */
  SolverResult solve(Problem problem, SolveContext context);
}
