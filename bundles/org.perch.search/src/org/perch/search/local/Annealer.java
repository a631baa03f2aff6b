package org.perch.search.local;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.perch.search.instance.Graph;
import org.perch.search.instance.Solution;

/**
 * Simulated annealing within a window of nodes. A move closes a few neighbouring stations, perhaps
 * opens one at random, and has the plan mended greedily with noisy prices.
 */
final class Annealer {
  private static final int MOVES_BETWEEN_CHECKS = 32;
  private static final double COOLING = 0.02;

  private final Layout layout;
  private final Guide guide;
  private final Mender mender;
  private final SplittableRandom random;

  Annealer(Layout layout, Guide guide, Mender mender) {
    this.layout = layout;
    this.guide = guide;
    this.mender = mender;
    random = guide.random;
  }

  /**
   * Anneals the layout, which is left as it ends.
   *
   * @param heat the first temperature, in typical nodes
   * @return the best plan on the way
   */
  Solution run(int[] window, long moves, double heat, BooleanSupplier stop) {
    Solution best = layout.snapshot();
    double unit = Math.min(guide.unit, layout.value() / Math.max(1, layout.stations.size()));
    double temperature = heat * unit;
    for (long move = 0; move < moves; move++) {
      if (move % MOVES_BETWEEN_CHECKS == 0) {
        if (stop.getAsBoolean()) {
          break;
        }
        temperature = heat * unit * Math.pow(COOLING, (double) move / moves);
        guide.adaptPenalty();
      }
      double before = guide.energy();
      mender.begin(random.nextBoolean() ? 0.3 : 1.5);
      ruin(window);
      mender.mend();
      layout.spend(150);
      if (Solution.beats(layout.value(), layout.excess(), best.value(), best.excess())) {
        best = layout.snapshot();
      }
      if (guide.energy()
          > before + Solution.TIE * before - temperature * Math.log(1 - random.nextDouble())) {
        layout.undo(0);
      }
    }
    return best;
  }

  private void ruin(int[] window) {
    int centre = window[random.nextInt(window.length)];
    for (int tries = 0; tries < 30 && !layout.open[centre]; tries++) {
      centre = window[random.nextInt(window.length)];
    }
    int draw = random.nextInt(20);
    int victims =
        draw < 3 ? 0 : draw < 10 ? 1 : draw < 15 ? 2 : draw < 18 ? 3 : random.nextInt(4, 8);
    if (victims == 0 || random.nextInt(4) == 0) {
      int node = beside(centre);
      layout.open(node);
      if (layout.distance[node] < Graph.FAR && random.nextBoolean()) {
        layout.setTerminal(node, true);
      }
      mender.touch(node);
    }
    boolean abandon = layout.in.terms.isPartial() && random.nextBoolean();
    for (int node = centre; victims > 0; victims--, node = nextVictim(node)) {
      if (layout.terminal[node] && random.nextInt(8) == 0) {
        layout.setTerminal(node, false);
      } else {
        layout.close(node);
      }
      mender.touch(node);
      if (random.nextInt(3) > 0) {
        guide.shun(node);
      }
    }
    while (abandon && !layout.orphans.isEmpty()) {
      layout.close(layout.orphans.get(0));
    }
  }

  private int nextVictim(int node) {
    int next = layout.near.any(node, random);
    for (int tries = 0; tries < 20 && !layout.open[next]; tries++) {
      next = beside(beside(node));
    }
    return next;
  }

  /** A random node that shares a link or a group with this one. */
  private int beside(int node) {
    Graph graph = layout.in.graph;
    int[] groups = layout.in.groupsOf[node];
    if (groups.length > 0 && (graph.degree(node) == 0 || random.nextBoolean())) {
      int[] members = layout.in.groups[groups[random.nextInt(groups.length)]];
      return members[random.nextInt(members.length)];
    }
    return graph.degree(node) == 0
        ? node
        : graph.head[random.nextInt(graph.start[node], graph.start[node + 1])];
  }
}
