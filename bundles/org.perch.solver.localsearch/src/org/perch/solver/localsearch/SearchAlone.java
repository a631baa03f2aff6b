package org.perch.solver.localsearch;

import java.util.function.BooleanSupplier;
import org.perch.search.Crew;
import org.perch.search.Exploration;
import org.perch.search.Part;
import org.perch.search.Strategy;
import org.perch.solver.SolveContext;

/**
 * Bounds a part while the other threads search, and then searches on all of them until that goes
 * stale.
 */
final class SearchAlone implements Strategy {
  private static final double PATIENCE_PER_NODE = 3e6;

  private final Part part;
  private final SolveContext context;
  private final Exploration exploration;
  private final double patience;
  private final int others;

  SearchAlone(Part part, Crew crew, SolveContext context, double patience) {
    this.part = part;
    this.context = context;
    this.patience = patience * PATIENCE_PER_NODE * part.instance().size;
    exploration = new Exploration(part, crew, context.seed());
    others = Math.max(1, context.threads() - 1);
  }

  @Override
  public void sketch(BooleanSupplier stop) {
    context.reportPhase("searching and bounding");
    exploration.searchingEpoch(others, stop);
    exploration.boundingEpoch(others, 3, stop);
  }

  @Override
  public boolean finish(BooleanSupplier stop) {
    while (!stop.getAsBoolean() && !part.isSettled()) {
      if (!exploration.bounder().hasStalled(0.01 * part.gap() + 1e-6 * part.bound())) {
        exploration.boundingEpoch(others, 3, stop);
      } else if (exploration.isStale(patience)) {
        return false;
      }
      exploration.searchingEpoch(others, stop);
    }
    return true;
  }
}
