package org.perch.model.plan;

import java.util.Arrays;
import java.util.BitSet;
import org.perch.model.Pairs;
import org.perch.model.Problem;

/** The evaluator's own graph searches, which differ on purpose from those that make a plan. */
final class Reach {
  private static final int UNSEEN = -1;

  private Reach() {}

  /** The shortest distance from any hub through open stations, by Bellman and Ford's passes. */
  static double[] distances(Problem problem, BitSet open) {
    Pairs links = problem.links();
    double[] distance = new double[problem.siteCount()];
    Arrays.fill(distance, problem.hubCount(), distance.length, Double.POSITIVE_INFINITY);
    BitSet changed = new BitSet();
    changed.set(0, problem.hubCount());
    while (!changed.isEmpty()) {
      BitSet pass = changed;
      changed = new BitSet();
      for (int site = pass.nextSetBit(0); site >= 0; site = pass.nextSetBit(site + 1)) {
        for (int link = links.start(site); link < links.end(site); link++) {
          int next = links.target(link);
          if (open.get(next) && distance[site] + links.distance(link) < distance[next]) {
            distance[next] = distance[site] + links.distance(link);
            changed.set(next);
          }
        }
      }
    }
    return distance;
  }

  /**
   * For each delivery, the number of stations whose failure alone cuts it off. A breadth-first tree
   * is flattened until each site hangs from the common ancestor of all that lead to it, which makes
   * it the dominator tree. Sites go by their rank in the search, and every hub has rank 0.
   */
  static int[] singleFailures(Problem problem, BitSet open) {
    Pairs links = problem.links();
    int hubs = problem.hubCount();
    int[] rank = new int[problem.siteCount()];
    Arrays.fill(rank, hubs, rank.length, UNSEEN);
    int[] queue = new int[rank.length];
    Arrays.setAll(queue, site -> site);
    int[] above = new int[rank.length + 1];
    int size = hubs;
    for (int at = 0; at < size; at++) {
      for (int link = links.start(queue[at]); link < links.end(queue[at]); link++) {
        int next = links.target(link);
        if (open.get(next) && rank[next] == UNSEEN) {
          rank[next] = size;
          above[size] = rank[queue[at]];
          queue[size++] = next;
        }
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int at = size - 1; at >= hubs; at--) {
        int common = ancestorOfAll(links, queue[at], rank, above, above[at]);
        changed |= common != above[at];
        above[at] = common;
      }
    }
    int[] depth = new int[size + 1];
    for (int at = hubs; at < size; at++) {
      depth[at] = depth[above[at]] + 1;
    }
    int[] failures = new int[problem.deliveryCount()];
    for (int delivery = 0; delivery < failures.length; delivery++) {
      int common = ancestorOfAll(problem.coveredBy(), delivery, rank, above, UNSEEN);
      failures[delivery] = common == UNSEEN ? Integer.MAX_VALUE : depth[common];
    }
    return failures;
  }

  private static int ancestorOfAll(Pairs pairs, int row, int[] rank, int[] above, int start) {
    int common = start;
    for (int pair = pairs.start(row); pair < pairs.end(row) && common != 0; pair++) {
      int other = rank[pairs.target(pair)];
      common = common == UNSEEN ? other : common;
      while (other != UNSEEN && other != common) {
        if (other > common) {
          other = above[other];
        } else {
          common = above[common];
        }
      }
    }
    return common;
  }
}
