package org.perch.solver.branchcut;

import java.util.function.BooleanSupplier;
import org.perch.search.Crew;
import org.perch.search.Exploration;
import org.perch.search.Part;
import org.perch.search.Strategy;
import org.perch.solver.SolveContext;

/**
 * Settles a part: a search and a first-order bound first, whose plan and cuts then start the tree.
 */
final class Proof implements Strategy {
  private final Part part;
  private final SolveContext context;
  private final Exploration exploration;

  Proof(Part part, Crew crew, SolveContext context) {
    this.part = part;
    this.context = context;
    exploration = new Exploration(part, crew, context.seed());
  }

  @Override
  public void sketch(BooleanSupplier stop) {
    context.reportPhase("searching and bounding");
    exploration.boundingEpoch(1, 3, stop);
  }

  @Override
  public boolean finish(BooleanSupplier stop) {
    for (int i = 0;
        i < Integer.getInteger("epochs", 100)
            && !stop.getAsBoolean()
            && !part.isSettled()
            && !exploration
                .bounder()
                .hasStalled(
                    Double.parseDouble(System.getProperty("stall", "0.1")) * part.gap()
                        + 1e-6 * part.bound());
        i++) {
      exploration.boundingEpoch(1, 3, stop);
    }
    if (!stop.getAsBoolean() && !part.isSettled()) {
      context.reportPhase("proving");
      return !new Tree(part, exploration, stop).solve(context.milp());
    }
    return true;
  }
}
