package org.perch.solver.localsearch;

import java.util.function.BooleanSupplier;
import org.perch.search.Crew;
import org.perch.search.Exploration;
import org.perch.search.Part;
import org.perch.search.Strategy;
import org.perch.solver.SolveContext;

/**
 * Searches a part on all threads, with turns for the bound until that stalls, until the search goes
 * stale.
 */
final class SearchAlone implements Strategy {
  private final Part part;
  private final SolveContext context;
  private final Exploration exploration;
  private final double patience;
  private final int others;

  SearchAlone(Part part, Crew crew, SolveContext context, double patience) {
    this.part = part;
    this.context = context;
    this.patience = patience;
    exploration = new Exploration(part, crew, context);
    others = context.threads() - 1;
  }

  @Override
  public void sketch(BooleanSupplier stop) {
    context.reportPhase("searching and bounding");
    exploration.boundingEpoch(others, stop);
  }

  @Override
  public boolean finish(BooleanSupplier stop) {
    while (!stop.getAsBoolean() && !part.isSettled()) {
      exploration.searchingEpoch(others, stop);
      if (!exploration.bounder().hasStalled(0.01 * part.gap() + 1e-6 * part.bound())) {
        exploration.boundingEpoch(others, stop);
      } else if (exploration.isStale(patience)) {
        return false;
      }
    }
    return !part.isSettled();
  }
}
