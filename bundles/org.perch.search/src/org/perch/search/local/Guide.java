package org.perch.search.local;

import java.util.SplittableRandom;
import org.perch.search.instance.Instance;

/**
 * The prices that steer greedy choices: the objective's, with a penalty on cost, noise and taboos.
 */
final class Guide {
  private static final double SHUNNED = 4;

  final SplittableRandom random;
  private final Layout layout;
  private final Instance in;
  private final IndexSet shunned;

  /** What a typical node is worth in the objective. It is never 0. */
  final double unit;

  /** The price of each unit of cost over the cap. */
  private double penalty;

  private final double usualPenalty;
  private double noise;

  Guide(Layout layout, SplittableRandom random) {
    this.layout = layout;
    this.in = layout.in;
    this.random = random;
    shunned = new IndexSet(in.size);
    double worth = 0;
    double cost = 0;
    for (int node = 0; node < in.size; node++) {
      worth += in.price[node] + in.terms.lengthPrice() * in.graph.shortest[node];
      worth += in.terms.missPrice() * layout.service.gain[node];
      cost += in.cost[node];
    }
    unit = worth > 0 ? worth / in.size : 1;
    usualPenalty = in.terms.isCapped() && cost > 0 ? unit * in.size / cost : 0;
    penalty = usualPenalty;
  }

  /** The value that the search lowers. */
  double energy() {
    return layout.value() + penalty * layout.excess();
  }

  double penalty() {
    return penalty;
  }

  /**
   * Raises the penalty while the plan is over the cap and lowers it otherwise, so that it hovers
   * there.
   */
  void adaptPenalty() {
    penalty *= layout.excess() > 0 ? 1.25 : 0.9;
    penalty = Math.max(usualPenalty * 1e-4, Math.min(usualPenalty * 1e4, penalty));
  }

  /** Starts a move whose prices are off by up to this share, and forgets the taboos. */
  void begin(double newNoise) {
    noise = newNoise;
    shunned.clear();
  }

  /** Makes a node dear during this move, so that the move does not just undo itself. */
  void shun(int node) {
    shunned.add(node);
  }

  /** What a node costs in the search's eyes. */
  double price(int node) {
    return in.price[node] + penalty * in.cost[node];
  }

  /** What it takes to have a node open. */
  double opening(int node) {
    return layout.open[node] ? 0 : price(node);
  }

  /** A price with this move's noise and taboos. It is never 0, so that fewer nodes win a tie. */
  double blur(int node, double price) {
    double blurred = (price + 1e-6 * unit) * (1 + noise * random.nextDouble());
    return shunned.contains(node) ? SHUNNED * blurred : blurred;
  }
}
