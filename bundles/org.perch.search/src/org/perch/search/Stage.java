package org.perch.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.perch.model.Design;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Parts;
import org.perch.search.instance.Reducer;
import org.perch.search.instance.Solution;
import org.perch.search.instance.Translation;
import org.perch.search.local.Searcher;
import org.perch.solver.SolveContext;

/**
 * The solve of one instance: it is reduced and split, and its parts share the time by their size.
 */
final class Stage {
  private final Translation translation;
  private final Instance whole;
  private final Reducer reducer;
  private final SolveContext context;
  private final List<Part> parts = new ArrayList<>();
  private final DoubleConsumer onBound;
  private List<Solution> reported = List.of();

  /** Finds a first solution, however little time is left, and reports it. */
  Stage(
      Translation translation,
      Instance whole,
      List<Design> starts,
      SolveContext context,
      DoubleConsumer onBound) {
    this.translation = translation;
    this.whole = whole;
    this.context = context;
    this.onBound = onBound;
    reducer = new Reducer(whole);
    for (Instance instance : Parts.of(reducer.reduced())) {
      parts.add(new Part(instance, first(instance, starts), this::report));
    }
    report();
  }

  private Solution first(Instance instance, List<Design> starts) {
    Searcher searcher = new Searcher(instance, context.seed());
    Solution best = searcher.complete(new BitSet(), new BitSet());
    for (int i = 0; i < starts.size() && (i == 0 || !context.shouldStop()); i++) {
      Design start = starts.get(i);
      Solution solution =
          searcher.complete(nodes(instance, start.stations()), nodes(instance, start.terminals()));
      best = solution.beats(best) ? solution : best;
    }
    return best;
  }

  private static BitSet nodes(Instance instance, BitSet sites) {
    BitSet nodes = new BitSet();
    for (int node = 0; node < instance.size; node++) {
      nodes.set(node, sites.get(instance.site[node]));
    }
    return nodes;
  }

  /** Works until every part is settled, or this share of the time that is left has passed. */
  void run(Function<Part, Strategy> strategies, double timeShare) {
    double reserve = context.secondsLeft() * (1 - timeShare);
    BooleanSupplier stop = timeShare < 1 ? until(reserve) : context::shouldStop;
    Map<Part, Strategy> open = new LinkedHashMap<>();
    for (Part part : parts) {
      if (!stop.getAsBoolean() && !part.isSettled()) {
        Strategy strategy = strategies.apply(part);
        open.put(part, strategy);
        strategy.sketch(stop);
      }
    }
    open.keySet().removeIf(Part::isSettled);
    while (!open.isEmpty() && !stop.getAsBoolean()) {
      double waiting = open.keySet().stream().mapToDouble(part -> part.instance().size).sum();
      for (Part part : List.copyOf(open.keySet())) {
        waiting -= part.instance().size;
        // Half of what is left is enough to tell a part that is easy from one that is not.
        double share =
            waiting == 0
                ? 1
                : Math.max(0.25, part.instance().size / (waiting + part.instance().size));
        BooleanSupplier turn =
            share == 1 ? stop : until(reserve + (context.secondsLeft() - reserve) * (1 - share));
        if (!Objects.requireNonNull(open.get(part)).finish(turn) || part.isSettled()) {
          open.remove(part);
        }
      }
    }
  }

  private BooleanSupplier until(double secondsLeft) {
    return () -> context.shouldStop() || context.secondsLeft() <= secondsLeft;
  }

  private synchronized void report() {
    List<Solution> present = new ArrayList<>();
    for (Part part : parts) {
      present.add(part.best());
    }
    if (isFeasible() && (parts.isEmpty() || !present.equals(reported))) {
      reported = present;
      context.reportDesign(design());
    }
    if (Double.isFinite(bound())) {
      onBound.accept(bound());
    }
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

  /** A lower bound, which is the value itself once every part is settled. */
  double bound() {
    double sum = reducer.openedPrice();
    for (Part part : parts) {
      Solution best = part.best();
      sum += best.isFeasible() ? Math.min(best.value(), part.bound()) : part.bound();
    }
    return sum;
  }

  Design design() {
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
    return translation.design(open, terminals, whole.terms.weighsLength());
  }
}
