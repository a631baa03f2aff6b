package org.perch.solver.localsearch;

import org.perch.model.util.Proofs;
import org.perch.search.Effort;
import org.perch.search.ParallelSearch;
import org.perch.search.Subproblem;
import org.perch.search.SubproblemStrategy;
import org.perch.search.WorkerPool;
import org.perch.solver.SolveContext;

/**
 * Searches a part on all threads until no better plan has come for long. The Lagrangian bound has
 * every other epoch until it stalls, so the plan comes with a valid gap, and at times with a proof.
 */
final class BoundedLocalSearch implements SubproblemStrategy {
  private final Subproblem part;
  private final SolveContext context;
  private final ParallelSearch localSearch;
  private final double patience;
  private final int others;

  BoundedLocalSearch(Subproblem part, WorkerPool workers, SolveContext context, double patience) {
    this.part = part;
    this.context = context;
    this.patience = patience;
    localSearch = new ParallelSearch(part, workers, context);
    others = context.threads() - 1;
  }

  @Override
  public void sketch(Effort effort) {
    context.reportPhase("searching and bounding");
    localSearch.boundingEpoch(others, effort);
  }

  @Override
  public void finish(Effort effort) {
    while (!effort.shouldStop() && !part.isSettled()) {
      localSearch.searchingEpoch(others, effort);
      if (!localSearch
          .lagrangian()
          .hasStalled(0.01 * part.gap() + Proofs.TOLERANCE * part.bound())) {
        localSearch.boundingEpoch(others, effort);
      } else if (!localSearch.lagrangian().isSharp()
          && part.instance().size > part.thresholds().hardNodes()) {
        localSearch.lagrangian().sharpen();
      } else if (localSearch.isStale(patience)) {
        return;
      }
    }
  }
}
