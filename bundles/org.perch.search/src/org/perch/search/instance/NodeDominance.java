package org.perch.search.instance;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the nodes that another can replace in any solution, where route lengths do not count. */
final class NodeDominance {
  private final Instance in;
  private final Graph graph;
  private final BitSet alive = new BitSet();

  NodeDominance(Instance in) {
    this.in = in;
    this.graph = in.graph;
  }

  /** Nodes go one at a time, so of two that replace each other one stays. */
  int[] survivors() {
    alive.set(0, in.size);
    for (int node = 0; node < in.size; node++) {
      if (isReplaceable(node)) {
        alive.clear(node);
      }
    }
    return Reducer.members(alive);
  }

  private boolean isReplaceable(int node) {
    int[] smallest = null;
    for (int group : in.groupsOf[node]) {
      if (smallest == null || in.groups[group].length < smallest.length) {
        smallest = in.groups[group];
      }
    }
    if (smallest == null) {
      // A mere relay is idle if it has nowhere to lead.
      if (graph.degree(node) <= (graph.entry[node] < Graph.FAR ? 0 : 1)) {
        return true;
      }
      smallest = Arrays.copyOfRange(graph.head, graph.start[node], graph.start[node + 1]);
    }
    for (int other : smallest) {
      if (other != node && alive.get(other) && replaces(other, node)) {
        return true;
      }
    }
    return false;
  }

  private boolean replaces(int other, int node) {
    boolean entersToo = graph.entry[other] < Graph.FAR;
    if (in.price[other] > in.price[node] || (graph.entry[node] < Graph.FAR && !entersToo)) {
      return false;
    }
    for (int group : in.groupsOf[node]) {
      if (Arrays.binarySearch(in.groupsOf[other], group) < 0) {
        return false;
      }
    }
    for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
      int next = graph.head[arc];
      boolean needed =
          next != other && alive.get(next) && !(entersToo && graph.entry[next] < Graph.FAR);
      if (needed && graph.arc(other, next) < 0) {
        return false;
      }
    }
    return true;
  }
}
