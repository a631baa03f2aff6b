package org.perch.solver.arcflow;

import java.util.Locale;
import org.perch.model.Problem;
import org.perch.solver.SolverException;

/** How large the model of a problem is, counted without building it. */
record ModelSize(long variables, long rows) {
  /** SCIP's peak for each variable and each row, once it has presolved and made its LP. */
  private static final int BYTES_PER_ITEM = 3_500;

  static ModelSize of(Problem problem) {
    long hubs = problem.hubCount();
    long candidates = ArcFlowModel.candidates(problem).length;
    long fromHubs = hubs == 0 ? 0 : problem.links().end(problem.hubCount() - 1);
    long flows = candidates * (fromHubs + hubs * (problem.links().size() - fromHubs));
    long pairs = hubs * candidates;
    return new ModelSize(
        candidates + pairs + 2 * flows,
        4 * flows
            + pairs * (candidates + 1)
            + 2 * candidates
            + ArcFlowModel.deliveries(problem).length);
  }

  void refuseAbove(long availableBytes) {
    double bytes = (double) (variables + rows) * BYTES_PER_ITEM;
    if (bytes > availableBytes) {
      throw SolverException.refused(
          String.format(
              Locale.ROOT,
              "The arc-flow model would have %,d variables and %,d constraints, and need about"
                  + " %,.1f GB of memory, of the %,.1f GB that Perch may use. Use the default"
                  + " solver, or fewer hubs and candidates.",
              variables,
              rows,
              bytes / 1e9,
              availableBytes / 1e9));
    }
  }
}
