package org.perch.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.perch.model.Design;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Parts;
import org.perch.search.instance.Reducer;
import org.perch.search.instance.Solution;
import org.perch.search.local.Searcher;
import org.perch.solver.SolveContext;

/**
 * The solve of one instance: it is reduced and split, and its parts share the time by their size.
 */
public final class Stage {
  /** The least share of the time left that a part gets, which is enough for an easy one. */
  private static final double LEAST_SHARE = 0.25;

  private final Reducer reducer;
  private final SolveContext context;
  private final List<Part> parts = new ArrayList<>();
  private final Consumer<Stage> onProgress;

  /**
   * Finds a first solution, however little time is left.
   *
   * @param starts designs to start from, which need not meet the instance's terms
   * @param onProgress called with each better solution or bound, from the first on
   */
  public Stage(
      Instance whole, List<Design> starts, SolveContext context, Consumer<Stage> onProgress) {
    this.context = context;
    this.onProgress = onProgress;
    reducer = new Reducer(whole);
    for (Instance instance : Parts.of(reducer.reduced())) {
      parts.add(new Part(instance, first(instance, starts), () -> onProgress.accept(this)));
    }
  }

  private Solution first(Instance instance, List<Design> starts) {
    Searcher searcher = new Searcher(instance, context.seed());
    Solution best = searcher.complete(new BitSet(), new BitSet());
    for (int i = 0; i < starts.size() && (i == 0 || !context.shouldStop()); i++) {
      Solution solution = searcher.complete(starts.get(i));
      best = solution.beats(best) ? solution : best;
    }
    return best;
  }

  /**
   * Works until every part is settled, the stop is given, or this share of the time left has
   * passed.
   */
  public void run(Function<Part, Strategy> strategies, double timeShare, BooleanSupplier given) {
    onProgress.accept(this);
    double reserve = timeShare < 1 ? context.secondsLeft() * (1 - timeShare) : 0;
    BooleanSupplier stop = timeShare < 1 ? until(reserve, given) : given;
    Map<Part, Strategy> open = new LinkedHashMap<>();
    for (Part part : parts) {
      if (!stop.getAsBoolean() && !part.isSettled()) {
        Strategy strategy = strategies.apply(part);
        open.put(part, strategy);
        strategy.sketch(stop);
      }
    }
    while (!open.isEmpty() && !stop.getAsBoolean()) {
      List<Part> turns = new ArrayList<>(open.keySet());
      for (int i = 0; i < turns.size(); i++) {
        Part part = turns.get(i);
        double share =
            Math.max(LEAST_SHARE, part.instance().size / openNodes(turns.subList(i, turns.size())));
        BooleanSupplier turn =
            share >= 1
                ? stop
                : until(reserve + (context.secondsLeft() - reserve) * (1 - share), stop);
        if (part.isSettled() || !Objects.requireNonNull(open.get(part)).finish(turn)) {
          open.remove(part);
        }
      }
    }
  }

  private static double openNodes(List<Part> waiting) {
    double sum = 0;
    for (Part part : waiting) {
      sum += part.isSettled() ? 0 : part.instance().size;
    }
    return sum;
  }

  private BooleanSupplier until(double secondsLeft, BooleanSupplier stop) {
    return () -> stop.getAsBoolean() || context.secondsLeft() <= secondsLeft;
  }

  boolean isFeasible() {
    for (Part part : parts) {
      if (!part.best().isFeasible()) {
        return false;
      }
    }
    return true;
  }

  double value() {
    double sum = reducer.openedPrice();
    for (Part part : parts) {
      sum += part.best().value();
    }
    return sum;
  }

  /** A lower bound on the value; infinite where there is no solution. */
  public double bound() {
    double sum = reducer.openedPrice();
    for (Part part : parts) {
      Solution best = part.best();
      boolean met = best.isFeasible() && part.bound() >= best.value() * (1 - Solution.TIE);
      sum += met ? best.value() : part.bound();
    }
    return sum;
  }

  /** The best solution, as the sites of its nodes. */
  public Design sites() {
    BitSet open = reducer.openedSites();
    BitSet terminals = reducer.openedSites();
    for (Part part : parts) {
      Solution best = part.best();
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
