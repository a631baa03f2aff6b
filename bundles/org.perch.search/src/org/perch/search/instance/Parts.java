package org.perch.search.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.perch.model.util.IntList;

/** Splits an instance into parts that share no link, no group and no limit. */
public final class Parts {
  /** Each part costs a start of the engine, so small ones are solved together. */
  private static final int BATCH_NODES = 120;

  private Parts() {}

  /** The parts that have something to serve, smallest first. */
  public static List<Instance> of(Instance in) {
    if (in.groups.length == 0) {
      return List.of();
    }
    if (in.terms.isCapped() || in.terms.isPartial()) {
      return List.of(in);
    }
    List<Instance> parts = new ArrayList<>();
    BitSet seen = new BitSet();
    BitSet nodes = new BitSet();
    BitSet groups = new BitSet();
    List<Component> components = new ArrayList<>();
    for (int[] group : in.groups) {
      if (!seen.get(group[0])) {
        components.add(Component.around(group[0], in, seen));
      }
    }
    Collections.sort(components);
    for (int i = 0; i < components.size(); i++) {
      nodes.or(components.get(i).nodes);
      groups.or(components.get(i).groups);
      if (i + 1 == components.size()
          || nodes.cardinality() + components.get(i + 1).size > BATCH_NODES) {
        int[] members = Reducer.members(nodes);
        Graph graph = in.graph.subgraph(members, in.graph.entry, (tail, head, length) -> true);
        parts.add(in.restrict(members, Reducer.members(groups), graph));
        nodes.clear();
        groups.clear();
      }
    }
    return parts;
  }

  private record Component(BitSet nodes, BitSet groups, int size) implements Comparable<Component> {
    static Component around(int first, Instance in, BitSet seen) {
      BitSet nodes = new BitSet();
      BitSet groups = new BitSet();
      IntList stack = new IntList();
      visit(first, nodes, stack);
      while (!stack.isEmpty()) {
        int node = stack.pop();
        for (int arc = in.graph.start[node]; arc < in.graph.start[node + 1]; arc++) {
          visit(in.graph.head[arc], nodes, stack);
        }
        for (int group : in.groupsOf[node]) {
          if (!groups.get(group)) {
            groups.set(group);
            for (int member : in.groups[group]) {
              visit(member, nodes, stack);
            }
          }
        }
      }
      seen.or(nodes);
      return new Component(nodes, groups, nodes.cardinality());
    }

    private static void visit(int node, BitSet nodes, IntList stack) {
      if (!nodes.get(node)) {
        nodes.set(node);
        stack.add(node);
      }
    }

    @Override
    public int compareTo(Component other) {
      return Integer.compare(size, other.size);
    }
  }
}
