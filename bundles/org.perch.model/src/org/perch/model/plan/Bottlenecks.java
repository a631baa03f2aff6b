package org.perch.model.plan;

import java.util.Arrays;
import java.util.BitSet;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.util.IntList;

/**
 * The stations that every way to a site or a delivery must pass: the dominator tree of the open
 * network, with all hubs as its root. Links run both ways, so one depth-first search with low
 * points finds it, in linear time.
 */
public final class Bottlenecks {
  private static final int CUT_OFF = Integer.MAX_VALUE;

  private final Problem problem;
  private final BitSet open;
  private final int root;
  private final int[] dominator;

  /** How many stations dominate a site, itself included: 0 for the root and for hubs. */
  private final int[] depth;

  Bottlenecks(Problem problem, int[][] neighbours, BitSet open) {
    this.problem = problem;
    this.open = open;
    root = problem.siteCount();
    dominator = new int[root + 1];
    depth = new int[root + 1];
    Arrays.fill(depth, problem.hubCount(), root, CUT_OFF);
    int[] parent = new int[root + 1];
    int[] number = new int[root + 1];
    int[] low = new int[root + 1];
    int[] next = new int[root + 1];
    IntList visited = new IntList();
    number[root] = 1;
    parent[root] = Plan.NONE;
    for (int site = root; site != Plan.NONE; ) {
      if (next[site] == neighbours[site].length) {
        int above = parent[site];
        if (above != Plan.NONE) {
          low[above] = Math.min(low[above], low[site]);
        }
        site = above;
        continue;
      }
      int other = neighbours[site][next[site]++];
      if (number[other] > 0) {
        low[site] = Math.min(low[site], number[other]);
      } else if (open.get(other)) {
        visited.add(other);
        number[other] = visited.size() + 1;
        low[other] = number[other];
        parent[other] = site;
        site = other;
      }
    }
    for (int i = 0; i < visited.size(); i++) {
      int site = visited.get(i);
      dominator[site] = low[site] >= number[parent[site]] ? parent[site] : dominator[parent[site]];
      depth[site] = depth[dominator[site]] + 1;
    }
  }

  /** The bottlenecks that remain with every candidate open, which no plan can remove. */
  public static Bottlenecks unavoidable(Problem problem) {
    BitSet all = new BitSet();
    all.set(problem.hubCount(), problem.siteCount());
    return new Bottlenecks(problem, neighbours(problem, all), all);
  }

  /** The links among open stations and the root, whose number follows the last site's. */
  static int[][] neighbours(Problem problem, BitSet open) {
    int root = problem.siteCount();
    Pairs links = problem.links();
    BitSet nearHub = new BitSet();
    for (int hub = 0; hub < problem.hubCount(); hub++) {
      for (int link = links.start(hub); link < links.end(hub); link++) {
        nearHub.set(links.target(link));
      }
    }
    nearHub.and(open);
    int[][] neighbours = new int[root + 1][];
    neighbours[root] = nearHub.stream().toArray();
    IntList row = new IntList();
    for (int site = open.nextSetBit(0); site >= 0; site = open.nextSetBit(site + 1)) {
      row.clear();
      if (nearHub.get(site)) {
        row.add(root);
      }
      for (int link = links.start(site); link < links.end(site); link++) {
        if (open.get(links.target(link))) {
          row.add(links.target(link));
        }
      }
      neighbours[site] = row.toArray();
    }
    return neighbours;
  }

  /**
   * Of the stations whose failure cuts a delivery off, the last on its way; else {@link Plan#NONE}.
   */
  public int lastBefore(int delivery) {
    int site = commonDominator(delivery);
    return site == root ? Plan.NONE : site;
  }

  int depth(int site) {
    return depth[site];
  }

  /**
   * How many stations can each cut a delivery off. A site closed since the search covers nothing.
   */
  int countBefore(int delivery) {
    int site = commonDominator(delivery);
    return site == Plan.NONE ? CUT_OFF : depth[site];
  }

  private int commonDominator(int delivery) {
    Pairs sites = problem.coveredBy();
    int common = problem.isDirect(delivery) ? root : Plan.NONE;
    for (int cover = sites.start(delivery);
        cover < sites.end(delivery) && common != root;
        cover++) {
      int site = sites.target(cover);
      if (open.get(site) && depth[site] != CUT_OFF) {
        common = common == Plan.NONE ? site : meet(common, site);
      }
    }
    return common;
  }

  private int meet(int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (depth[one] >= depth[other]) {
        one = dominator[one];
      } else {
        other = dominator[other];
      }
    }
    return one;
  }
}
