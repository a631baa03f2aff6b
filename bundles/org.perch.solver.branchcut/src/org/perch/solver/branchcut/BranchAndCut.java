package org.perch.solver.branchcut;

import java.util.List;
import org.perch.milp.Milp;
import org.perch.model.util.Proofs;
import org.perch.search.DecomposedSolve;
import org.perch.search.Effort;
import org.perch.search.ParallelSearch;
import org.perch.search.Subproblem;
import org.perch.search.SubproblemStrategy;
import org.perch.search.Thresholds;
import org.perch.search.WorkerPool;
import org.perch.search.instance.SteinerInstance;
import org.perch.search.linear.LagrangianBound;
import org.perch.solver.SolveContext;

/**
 * Settles a part by branch and cut (Padberg and Rinaldi 1991), in steps of rising expense. It ends
 * at the first after which the bound meets the plan.
 *
 * <ol>
 *   <li>Local search finds a plan, and a {@link LagrangianBound} a bound and cuts.
 *   <li>On a large part, the bound goes on with zero-half cuts.
 *   <li>While the gap is so wide that no tree could close it, all threads stay with the search.
 *   <li>A hard part gets a cut on its least cost, from a solve without lengths.
 *   <li>The {@link BranchAndBoundTree} starts from the plan and the cuts.
 * </ol>
 */
final class BranchAndCut implements SubproblemStrategy {

  /** The tree nodes that the least cost may take. */
  private static final int COST_TREE_NODES = 500;

  private final Subproblem part;
  private final SteinerInstance instance;
  private final WorkerPool workers;
  private final SolveContext context;

  /** Whether this is the solve itself, and not the search for a least cost on its behalf. */
  private final boolean topLevel;

  private final ParallelSearch localSearch;
  private final Thresholds thresholds;

  BranchAndCut(Subproblem part, WorkerPool workers, SolveContext context, boolean topLevel) {
    this.part = part;
    this.instance = part.instance();
    this.workers = workers;
    this.context = context;
    this.topLevel = topLevel;
    thresholds = part.thresholds();
    localSearch = new ParallelSearch(part, workers, context);
  }

  @Override
  public void sketch(Effort effort) {
    context.reportPhase("searching and bounding");
    localSearch.boundingEpoch(1, effort);
  }

  @Override
  public void finish(Effort given) {
    Effort effort = given.orUntil(part::isSettled);
    bound(effort);
    if (isLarge()) {
      localSearch.lagrangian().sharpen();
      if (!topLevel || gapInStations() <= thresholds.hopelessStations()) {
        bound(effort);
      }
    }
    while (topLevel
        && !effort.shouldStop()
        && gapInStations() > thresholds.hopelessStations()
        && !localSearch.isStale(1)) {
      if (!localSearch.lagrangian().hasStalled(0.01 * part.gap())) {
        localSearch.boundingEpoch(context.threads() - 1, effort);
      }
      localSearch.searchingEpoch(context.threads() - 1, effort);
    }
    boolean hard =
        instance.objective.weighsLength()
            && isLarge()
            && gapInStations() > thresholds.hardStations();
    if (hard
        && instance.weighsLengthAndCost()
        && !instance.objective.isCapped()
        && !effort.shouldStop()) {
      boundCost(effort);
      bound(effort);
    }
    if (effort.shouldStop()) {
      return;
    }
    context.reportPhase("proving");
    try (Milp milp = context.milp().create()) {
      EngineParameters.apply(milp, localSearch.lagrangian().isSharp());
      milp.setParameter("limits/nodes", topLevel ? "-1" : Integer.toString(COST_TREE_NODES));
      new BranchAndBoundTree(part, localSearch, milp, effort).solve();
    }
  }

  /** Raises the Lagrangian bound until its recent rounds close only a small share of the gap. */
  private void bound(Effort effort) {
    LagrangianBound lagrangian = localSearch.lagrangian();

    while (!effort.shouldStop()
        && !lagrangian.hasStalled(0.1 * part.gap() + Proofs.TOLERANCE * part.bound())) {
      localSearch.boundingEpoch(1, effort);
    }
  }

  private boolean isLarge() {
    return instance.size > thresholds.hardNodes();
  }

  private double gapInStations() {
    return part.gap() / part.best().value() * part.best().open().cardinality();
  }

  /**
   * No plan costs less than the optimum without lengths, or than any bound on that. Without lengths
   * the part shrinks and is far easier, and the row is a strong cut: the relaxation saves most by
   * opening fractions of stations.
   */
  void boundCost(Effort effort) {
    DecomposedSolve cheapest =
        new DecomposedSolve(instance.withoutLength(), List.of(), context, thresholds, stage -> {});
    // The time limit may come first, so the bound so far is put to use along the way.
    Runnable useSoFar =
        () -> {
          addCostCut(cheapest);
          bound(effort);
        };
    long steps = thresholds.leastCostSteps();
    cheapest.run(
        piece -> new BranchAndCut(piece, workers, context, false),
        effort.withMilestones(steps / 6, useSoFar).atMost(steps));
    addCostCut(cheapest);
    localSearch.adopt(
        localSearch
            .searcher(0)
            .polish(localSearch.searcher(0).complete(cheapest.sites()), 20, effort::shouldStop));
  }

  private void addCostCut(DecomposedSolve cheapest) {
    localSearch.lagrangian().addCut(localSearch.model().costsAtLeast(cheapest.bound()));
  }
}
