package org.perch.solver.branchcut;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.perch.milp.Milp;
import org.perch.search.Crew;
import org.perch.search.Exploration;
import org.perch.search.Part;
import org.perch.search.Stage;
import org.perch.search.Strategy;
import org.perch.search.instance.Instance;
import org.perch.search.linear.Bounder;
import org.perch.solver.SolveContext;

/**
 * Settles a part. Local search and a first-order bound come first, and their plan and cuts start
 * the tree. While the gap is so wide that no tree could close it, all threads stay with the search.
 */
final class Proof implements Strategy {
  /** A gap worth more stations than this is beyond a tree, which closes one local gap at a time. */
  private static final double HOPELESS_STATIONS = 12;

  /**
   * A part with a gap of more stations than this, and more nodes than that, is worth the dear
   * methods.
   */
  private static final double HARD_STATIONS = 0.7;

  private static final int HARD_NODES = 220;

  /** The tree nodes that the least cost may take. */
  private static final int COST_TREE_NODES = 500;

  private final Part part;
  private final Instance in;
  private final Crew crew;
  private final SolveContext context;

  /** Whether this is the solve itself, and not the search for a least cost on its behalf. */
  private final boolean main;

  private final Exploration exploration;
  private boolean costKnown;

  Proof(Part part, Crew crew, SolveContext context, boolean main) {
    this.part = part;
    this.in = part.instance();
    this.crew = crew;
    this.context = context;
    this.main = main;
    exploration = new Exploration(part, crew, context);
  }

  @Override
  public void sketch(BooleanSupplier stop) {
    context.reportPhase("searching and bounding");
    exploration.boundingEpoch(1, stop);
  }

  @Override
  public boolean finish(BooleanSupplier given) {
    BooleanSupplier stop = () -> given.getAsBoolean() || part.isSettled();
    bound(stop);
    while (main
        && !stop.getAsBoolean()
        && gapInStations() > HOPELESS_STATIONS
        && !exploration.isStale(1)) {
      if (!exploration.bounder().hasStalled(0.01 * part.gap())) {
        exploration.boundingEpoch(context.threads() - 1, stop);
      }
      exploration.searchingEpoch(context.threads() - 1, stop);
    }
    boolean hard =
        in.terms.weighsLength() && in.size > HARD_NODES && gapInStations() > HARD_STATIONS;
    if (hard && !costKnown && in.weighsBoth() && !in.terms.isCapped() && !stop.getAsBoolean()) {
      boundCost(stop);
      bound(stop);
    }
    if (stop.getAsBoolean()) {
      return !part.isSettled();
    }
    context.reportPhase("proving");
    try (Milp milp = context.milp().create()) {
      Tuning.apply(milp, hard);
      milp.setParameter("limits/nodes", main ? "-1" : Integer.toString(COST_TREE_NODES));
      return !new Tree(part, exploration, milp, stop).solve() && main;
    }
  }

  private void bound(BooleanSupplier stop) {
    Bounder bounder = exploration.bounder();
    while (!stop.getAsBoolean()
        && !bounder.hasStalled(
            (in.size > HARD_NODES ? 0.03 : 0.1) * part.gap() + 1e-6 * part.bound())) {
      exploration.boundingEpoch(1, stop);
    }
  }

  private double gapInStations() {
    return part.gap() / part.best().value() * part.best().open().cardinality();
  }

  /**
   * Without lengths the part shrinks and is far easier, and its least cost is a strong cut: the
   * relaxation saves most by opening fractions of stations.
   */
  void boundCost(BooleanSupplier stop) {
    costKnown = true;
    Stage cheapest = new Stage(in.withoutLength(), List.of(), context, stage -> {});
    cheapest.run(piece -> new Proof(piece, crew, context, false), 0.3, stop);
    exploration.bounder().addCut(exploration.model().costsAtLeast(cheapest.bound()));
    exploration.adopt(
        exploration
            .searcher(0)
            .polish(exploration.searcher(0).complete(cheapest.sites()), 20, stop));
  }
}
