package org.perch.search.flights.local;

import java.util.Arrays;
import org.perch.model.util.IndexSet;
import org.perch.search.flights.instance.FlightGraph;

/** The open hubs and stations with their links, and which of them the others depend on. */
final class OpenNetwork {
  final IndexSet nodes;

  /** The open neighbours of node j are {@code neighbours[j][0]} up to its {@link #degree}. */
  private final int[][] neighbours;

  private final int[] degree;
  private final FlightGraph graph;
  private final int[] order;
  private final int[] low;
  private final int[] nextArc;
  private final int[] stack;
  private final boolean[] vital;

  OpenNetwork(FlightGraph graph) {
    this.graph = graph;
    nodes = new IndexSet(graph.size);
    neighbours = new int[graph.size][4];
    degree = new int[graph.size];
    order = new int[graph.size];
    low = new int[graph.size];
    nextArc = new int[graph.size];
    stack = new int[graph.size];
    vital = new boolean[graph.size];
  }

  void open(int node) {
    nodes.add(node);
    for (int arc = graph.out.start()[node]; arc < graph.out.start()[node + 1]; arc++) {
      int other = graph.out.other()[arc];
      if (degree[other] == neighbours[other].length) {
        neighbours[other] = Arrays.copyOf(neighbours[other], 2 * degree[other]);
      }
      neighbours[other][degree[other]++] = node;
    }
  }

  void close(int node) {
    nodes.remove(node);
    for (int arc = graph.out.start()[node]; arc < graph.out.start()[node + 1]; arc++) {
      int other = graph.out.other()[arc];
      int at = 0;
      while (neighbours[other][at] != node) {
        at++;
      }
      neighbours[other][at] = neighbours[other][--degree[other]];
    }
  }

  /** Whether an open node links to this one. */
  boolean adjoins(int node) {
    return degree[node] > 0;
  }

  /**
   * Finds the stations without which another is cut off, by depth-first search (Hopcroft and Tarjan
   * 1973). The hubs are the root, and come before every station in its order.
   *
   * @return whether all stations are reached
   */
  boolean findVital() {
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      order[node] = graph.isHub(node) ? 1 : 0;
      vital[node] = false;
    }
    int count = 1;
    int hubs = 0;
    for (int i = 0; i < nodes.size(); i++) {
      int hub = nodes.get(i);
      if (graph.isHub(hub)) {
        hubs++;
        for (int arc = graph.out.start()[hub]; arc < graph.out.start()[hub + 1]; arc++) {
          int first = graph.out.other()[arc];
          count = nodes.contains(first) && order[first] == 0 ? descend(first, count) : count;
        }
      }
    }
    return count - 1 + hubs == nodes.size();
  }

  private int descend(int first, int before) {
    int count = before + 1;
    int depth = 0;
    stack[0] = first;
    order[first] = count;
    low[first] = count;
    nextArc[first] = 0;
    while (depth >= 0) {
      int node = stack[depth];
      if (nextArc[node] < degree[node]) {
        int other = neighbours[node][nextArc[node]++];
        if (order[other] == 0) {
          order[other] = ++count;
          low[other] = count;
          nextArc[other] = 0;
          stack[++depth] = other;
        } else {
          low[node] = Math.min(low[node], order[other]);
        }
      } else if (--depth >= 0) {
        int parent = stack[depth];
        vital[parent] |= low[node] >= order[parent];
        low[parent] = Math.min(low[parent], low[node]);
      }
    }
    return count;
  }

  /** As of the last {@link #findVital}. */
  boolean isVital(int node) {
    return vital[node];
  }
}
