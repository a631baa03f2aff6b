package org.perch.model.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.perch.model.Pairs;
import org.perch.model.Problem;

/** Finds the backup stations of a resilient design that protect nothing. */
final class Backups {
  private Backups() {}

  /**
   * Closes idle stations, the dearest first, while no delivery comes to depend on one more station.
   * A station that is needed stays needed when others close, so one pass is enough.
   */
  static void dropUseless(Problem problem, BitSet open, BitSet idle) {
    int[][] neighbours = Bottlenecks.neighbours(problem, open);
    Bottlenecks now = new Bottlenecks(problem, neighbours, open);
    int[] allowed = new int[problem.deliveryCount()];
    for (int delivery = 0; delivery < allowed.length; delivery++) {
      allowed[delivery] = now.countBefore(delivery, Plan.NONE);
    }
    List<Integer> order = new ArrayList<>(idle.stream().boxed().toList());
    order.sort(Comparator.comparingDouble(site -> -problem.cost(site)));
    for (int site : order) {
      // Most backups are some delivery's second cover, which shows without a new search.
      if (keepsCovers(problem, now, site, site, allowed)) {
        open.clear(site);
        Bottlenecks without = new Bottlenecks(problem, neighbours, open);
        if (keepsAll(problem, now, without, allowed)) {
          now = without;
        } else {
          open.set(site);
        }
      }
    }
  }

  private static boolean keepsAll(
      Problem problem, Bottlenecks before, Bottlenecks after, int[] allowed) {
    for (int site = problem.hubCount(); site < problem.siteCount(); site++) {
      if (before.depth(site) != after.depth(site)
          && !keepsCovers(problem, after, site, Plan.NONE, allowed)) {
        return false;
      }
    }
    return true;
  }

  /** Whether no delivery that a site covers has more bottlenecks than it is allowed. */
  private static boolean keepsCovers(
      Problem problem, Bottlenecks bottlenecks, int site, int ignored, int[] allowed) {
    Pairs covers = problem.covers();
    for (int cover = covers.start(site); cover < covers.end(site); cover++) {
      int delivery = covers.target(cover);
      if (bottlenecks.countBefore(delivery, ignored) > allowed[delivery]) {
        return false;
      }
    }
    return true;
  }
}
