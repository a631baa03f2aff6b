package org.perch.search.instance;

import java.util.BitSet;
import org.perch.model.util.IntList;
import org.perch.model.util.MinimalSets;

/**
 * Shrinks an instance without changing its optimum.
 *
 * <p>Where only the prices of nodes count and every group must be served, it repeats these rules:
 *
 * <ul>
 *   <li>A node that a hub links to, and that is free or lies on every route to some group, is
 *       opened and joins the hubs.
 *   <li>A node goes if another one, at no higher price, has all its groups and all its neighbours.
 *   <li>A group goes if it contains another.
 *   <li>A link goes if a hub links to both its ends.
 * </ul>
 *
 * Otherwise only those links go that shorten no route.
 */
public final class Reducer {
  private static final int MOST_ROUNDS = 30;

  private final BitSet openedSites = new BitSet();
  private double openedPrice;
  private Instance instance;

  public Reducer(Instance whole) {
    instance = whole;
    Terms terms = whole.terms;
    if (terms.resilient()) {
      return;
    }
    instance = withoutIdleLinks(whole);
    if (!terms.weighsLength() && !terms.isCapped() && !terms.isPartial()) {
      int before = Integer.MAX_VALUE;
      for (int round = 0;
          round < MOST_ROUNDS && instance.size + instance.groups.length < before;
          round++) {
        before = instance.size + instance.groups.length;
        instance = withoutDominated(withSureNodesOpened(instance));
      }
    }
  }

  public Instance reduced() {
    return instance;
  }

  /** The sites that were opened for good. */
  public BitSet openedSites() {
    return (BitSet) openedSites.clone();
  }

  /** Their part of the objective. */
  public double openedPrice() {
    return openedPrice;
  }

  private static Instance withoutIdleLinks(Instance in) {
    double[] entry = in.graph.entry;
    double[] shortest = in.graph.shortest;
    int[] nodes = range(in.size);
    Graph.ArcFilter useful =
        in.terms.weighsLength()
            ? (i, j, length) -> shortest[i] + length < entry[j] || shortest[j] + length < entry[i]
            : notBothEntries(entry);
    return in.restrict(nodes, range(in.groups.length), in.graph.subgraph(nodes, entry, useful));
  }

  private static Graph.ArcFilter notBothEntries(double[] entry) {
    return (i, j, length) -> entry[i] == Graph.FAR || entry[j] == Graph.FAR;
  }

  private Instance withSureNodesOpened(Instance in) {
    Graph graph = in.graph;
    BitSet sure = sureNodes(in);
    double[] entry = graph.entry.clone();
    BitSet kept = new BitSet();
    kept.set(0, in.size);
    BitSet unserved = new BitSet();
    unserved.set(0, in.groups.length);
    IntList queue = new IntList();
    for (int node = sure.nextSetBit(0); node >= 0; node = sure.nextSetBit(node + 1)) {
      if (entry[node] < Graph.FAR) {
        queue.add(node);
      }
    }
    if (queue.isEmpty()) {
      return in;
    }
    while (!queue.isEmpty()) {
      int node = queue.pop();
      kept.clear(node);
      openedSites.set(in.site[node]);
      openedPrice += in.price[node];
      for (int group : in.groupsOf[node]) {
        unserved.clear(group);
      }
      for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        int next = graph.head[arc];
        if (entry[next] == Graph.FAR) {
          entry[next] = entry[node] + graph.length[arc];
          if (sure.get(next)) {
            queue.add(next);
          }
        }
      }
    }
    int[] nodes = members(kept);
    return in.restrict(
        nodes, members(unserved), graph.subgraph(nodes, entry, notBothEntries(entry)));
  }

  /**
   * The nodes that some optimal solution opens: the free ones, and those that a group cannot do
   * without.
   */
  public static BitSet sureNodes(Instance in) {
    BitSet sure = new BitSet();
    if (!in.terms.isPartial()) {
      Dominators all = Dominators.ofAll(in.graph);
      for (int[] group : in.groups) {
        for (int node = all.bottleneck(group);
            node != Dominators.ROOT && !sure.get(node);
            node = all.above(node)) {
          sure.set(node);
        }
      }
    }
    for (int node = 0; node < in.size; node++) {
      if (in.isFree(node)) {
        sure.set(node);
      }
    }
    return sure;
  }

  private static Instance withoutDominated(Instance in) {
    int[] nodes = new NodeDominance(in).survivors();
    Instance fewer =
        nodes.length == in.size
            ? in
            : in.restrict(
                nodes,
                range(in.groups.length),
                in.graph.subgraph(nodes, in.graph.entry, (i, j, length) -> true));
    int[] minimal = MinimalSets.indices(fewer.groups, fewer.size);
    return minimal.length == fewer.groups.length
        ? fewer
        : fewer.restrict(range(fewer.size), minimal, fewer.graph);
  }

  static int[] range(int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = i;
    }
    return numbers;
  }

  static int[] members(BitSet set) {
    int[] numbers = new int[set.cardinality()];
    for (int i = 0, next = set.nextSetBit(0); next >= 0; next = set.nextSetBit(next + 1)) {
      numbers[i++] = next;
    }
    return numbers;
  }
}
