package org.perch.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.perch.model.Design;
import org.perch.search.instance.Decomposition;
import org.perch.search.instance.Presolver;
import org.perch.search.instance.SteinerInstance;
import org.perch.search.instance.SteinerSolution;
import org.perch.search.local.NeighbourhoodSearch;
import org.perch.solver.SolveContext;

/**
 * Solves one instance by decomposition. It is presolved and split into parts that share nothing, so
 * its optimum is the sum of theirs, and the sum of their bounds is a bound on it.
 *
 * <p>Every part first gets a quick plan and bound. Those still open then take turns, smallest
 * first, with steps in proportion to their sizes. The usual case is one large part and some small
 * ones: the small ones end in their first turn, and the large one then runs undisturbed.
 */
public final class DecomposedSolve {
  /** The least share of a round that a part gets, which is enough to settle an easy one. */
  private static final double LEAST_SHARE = 0.125;

  private final Presolver presolver;
  private final SolveContext context;
  private final Thresholds thresholds;
  private final List<Subproblem> parts = new ArrayList<>();
  private final Consumer<DecomposedSolve> onProgress;

  /**
   * Finds a first solution, however little time is left.
   *
   * @param starts designs to start from, which need not meet the instance's terms
   * @param onProgress called with each better solution or bound, from the first on
   */
  public DecomposedSolve(
      SteinerInstance whole,
      List<Design> starts,
      SolveContext context,
      Thresholds thresholds,
      Consumer<DecomposedSolve> onProgress) {
    this.thresholds = thresholds;
    this.context = context;
    this.onProgress = onProgress;
    presolver = new Presolver(whole);
    for (SteinerInstance instance :
        Decomposition.of(presolver.reduced(), thresholds.batchNodes())) {
      parts.add(
          new Subproblem(
              instance, first(instance, starts), thresholds, () -> onProgress.accept(this)));
    }
  }

  private SteinerSolution first(SteinerInstance instance, List<Design> starts) {
    NeighbourhoodSearch searcher =
        new NeighbourhoodSearch(instance, context.seed(), thresholds.windowStations());
    SteinerSolution best = searcher.complete(new BitSet(), new BitSet());
    for (int i = 0; i < starts.size() && (i == 0 || !context.shouldStop()); i++) {
      SteinerSolution solution = searcher.complete(starts.get(i));
      best = solution.beats(best) ? solution : best;
    }
    return best;
  }

  /** Works until no part has more to try, or the effort ends. */
  public void run(Function<Subproblem, SubproblemStrategy> strategies, Effort effort) {
    onProgress.accept(this);
    Map<Subproblem, SubproblemStrategy> open = new LinkedHashMap<>();
    double openNodes = 0;
    for (Subproblem part : parts) {
      if (!effort.shouldStop() && !part.isSettled()) {
        SubproblemStrategy strategy = strategies.apply(part);
        strategy.sketch(effort);
        if (!part.isSettled()) {
          open.put(part, strategy);
          openNodes += part.instance().size;
        }
      }
    }
    RoundRobin turns = new RoundRobin(effort);
    for (Map.Entry<Subproblem, SubproblemStrategy> entry : open.entrySet()) {
      double share = Math.max(LEAST_SHARE, entry.getKey().instance().size / openNodes);
      turns.add((long) (share * thresholds.roundSteps()), entry.getValue()::finish);
    }
    open.clear();
    turns.run();
  }

  /** Keeps the solution and the bound as they are, and lets all work end. */
  void close() {
    parts.forEach(Subproblem::close);
  }

  boolean isFeasible() {
    for (Subproblem part : parts) {
      if (!part.best().isFeasible()) {
        return false;
      }
    }
    return true;
  }

  double value() {
    double sum = presolver.openedPrice();
    for (Subproblem part : parts) {
      sum += part.best().value();
    }
    return sum;
  }

  /** A lower bound on the value; infinite where there is no solution. */
  public double bound() {
    double sum = presolver.openedPrice();
    for (Subproblem part : parts) {
      sum += part.bound();
    }
    return sum;
  }

  /** The best solution, as the sites of its nodes. */
  public Design sites() {
    BitSet open = presolver.openedSites();
    BitSet terminals = presolver.openedSites();
    for (Subproblem part : parts) {
      SteinerSolution best = part.best();
      int[] site = part.instance().site;
      for (int node = best.open().nextSetBit(0);
          node >= 0;
          node = best.open().nextSetBit(node + 1)) {
        open.set(site[node]);
        terminals.set(site[node], best.terminals().get(node));
      }
    }
    return Design.of(open, terminals);
  }
}
