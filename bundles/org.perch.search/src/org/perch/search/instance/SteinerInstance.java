package org.perch.search.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.perch.model.util.IntList;

/**
 * What the algorithms solve: open nodes, and choose reached terminals among them, so that each
 * group holds a terminal. A node is a candidate that a hub can reach, and a group is the set of
 * nodes that cover a delivery. Without lengths this is the rooted, node-weighted group Steiner tree
 * problem (Reich and Widmayer 1989); with them, each terminal also pays for its route.
 *
 * <p>A required candidate is an ordinary node here, at no price. The arrays are open for the sake
 * of hot loops, and nobody writes to them.
 */
public final class SteinerInstance {
  public final CandidateGraph graph;
  public final int size;

  /** Each node's site in the problem. */
  public final int[] site;

  /** Gives a site of the problem a name that outlasts an edit, as its number does not. */
  public final IntFunction<String> siteName;

  /** What opening a node adds to the objective. */
  public final double[] price;

  /** What opening a node uses of {@link Objective#maxCost}. */
  public final double[] cost;

  public final int[][] groups;

  /** Each group's demand, or 1 where all must be served. */
  public final double[] weight;

  /** The groups that each node belongs to. */
  public final int[][] groupsOf;

  public final Objective objective;

  SteinerInstance(
      CandidateGraph graph,
      int[] site,
      IntFunction<String> siteName,
      double[] price,
      double[] cost,
      int[][] groups,
      double[] weight,
      Objective objective) {
    this.graph = graph;
    this.size = graph.size;
    this.site = site;
    this.siteName = siteName;
    this.price = price;
    this.cost = cost;
    this.groups = groups;
    this.weight = weight;
    this.groupsOf = transpose(groups, size);
    this.objective = objective;
  }

  /** Whether opening the node can do no harm. */
  public boolean isFree(int node) {
    return price[node] == 0 && (cost[node] == 0 || !objective.isCapped());
  }

  /** Whether both lengths and the prices of nodes count. */
  public boolean weighsLengthAndCost() {
    return objective.weighsLength() && Arrays.stream(price).anyMatch(amount -> amount > 0);
  }

  /** The same instance with lengths at no price. */
  public SteinerInstance withoutLength() {
    Objective blind =
        new Objective(
            0,
            objective.missPrice(),
            objective.maxCost(),
            objective.maxMissed(),
            objective.resilient(),
            objective.step());
    return new SteinerInstance(graph, site, siteName, price, cost, groups, weight, blind);
  }

  /** The weight of all groups. */
  public double totalWeight() {
    double sum = 0;
    for (double amount : weight) {
      sum += amount;
    }
    return sum;
  }

  /** The nodes of some sites. */
  public BitSet nodes(BitSet sites) {
    BitSet nodes = new BitSet();
    for (int node = 0; node < size; node++) {
      nodes.set(node, sites.get(site[node]));
    }
    return nodes;
  }

  /** The instance on some nodes and some groups, whose other members fall away. */
  SteinerInstance restrict(int[] nodes, int[] keptGroups, CandidateGraph subgraph) {
    int[] number = CandidateGraph.numbering(nodes, size);
    int[][] newGroups = new int[keptGroups.length][];
    IntList members = new IntList();
    for (int i = 0; i < keptGroups.length; i++) {
      members.clear();
      for (int member : groups[keptGroups[i]]) {
        if (number[member] >= 0) {
          members.add(number[member]);
        }
      }
      newGroups[i] = members.toArray();
    }
    int[] newSite = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      newSite[i] = site[nodes[i]];
    }
    return new SteinerInstance(
        subgraph,
        newSite,
        siteName,
        CandidateGraph.pick(price, nodes),
        CandidateGraph.pick(cost, nodes),
        newGroups,
        CandidateGraph.pick(weight, keptGroups),
        objective);
  }

  /** For each number below the size, the sets that hold it, in ascending order. */
  public static int[][] transpose(int[][] sets, int size) {
    int[] count = new int[size];
    for (int[] set : sets) {
      for (int member : set) {
        count[member]++;
      }
    }
    int[][] holders = new int[size][];
    for (int member = 0; member < size; member++) {
      holders[member] = new int[count[member]];
    }
    for (int index = sets.length - 1; index >= 0; index--) {
      for (int member : sets[index]) {
        holders[member][--count[member]] = index;
      }
    }
    return holders;
  }
}
