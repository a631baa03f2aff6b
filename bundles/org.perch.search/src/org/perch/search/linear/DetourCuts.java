package org.perch.search.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.perch.milp.Row;
import org.perch.model.util.IntList;
import org.perch.model.util.MinHeap;
import org.perch.search.instance.CandidateGraph;
import org.perch.search.instance.SteinerInstance;

/**
 * Benders cuts (Benders 1962) that make the model pay for routes that are longer than the shortest.
 * The model has no variables for routes: only e(k), the detour of terminal k beyond its shortest
 * route with every node open. These cuts tie e to the open nodes x.
 *
 * <p><b>Derivation.</b> Give each arc its detour: its length, less the progress that it makes by
 * the shortest distances. That is never negative, and along a route it sums to the route's detour.
 * Now put a toll μ(j) ≥ 0 on each node, and let D be the least detour plus tolls of any route to k.
 * In a plan with k as a terminal, k's route passes open nodes only, so its tolls are at most Σ
 * μ(j)·x(j), and its detour is at least D less that. Where k is no terminal, q(k) = 0 and the row
 * asks nothing:
 *
 * <pre>e(k) ≥ D·q(k) − Σ μ(j)·x(j)</pre>
 *
 * A served group has some terminal among its members. With a further toll ν(k) ≥ 0 for ending at
 * member k, and D the least over all members, the same argument gives a row that is stronger where
 * the point spreads the group over several terminals:
 *
 * <pre>Σ e(k) ≥ D − Σ μ(j)·x(j) − Σ ν(k)·q(k)</pre>
 *
 * <p><b>Separation.</b> Any tolls give a valid row. Those that a point breaks most are the duals of
 * a least-cost flow, which sends q(k), or the group's unit, to the hubs through nodes of capacity
 * x. It is found by successive shortest paths (Ahuja, Magnanti and Orlin 1993, chapter 9). D is
 * then the last path's detour, and μ(j) the fall in potential across node j. A search by detours
 * stays in a thin ellipse around the shortest route, so few nodes get a toll, and the cuts are
 * sparse.
 */
final class DetourCuts {
  private final Formulation model;
  private final SteinerInstance instance;
  private final CandidateGraph graph;
  private final ResidualNetwork flow;
  private final MinHeap heap;
  private final double[] arcDetour;
  private final double[] label;

  /**
   * How far each state's potential lies below the hubs'. It is 0 for all that no search has
   * settled.
   */
  private final double[] potentialDrop;

  private final IntList droppedNodes = new IntList();
  private final BitSet hasDropped = new BitSet();
  private final double[] capacity;
  private final double[] supply;
  private final Backoff terminalTurns;
  private final Backoff groupTurns;
  private double lastDetour;
  private int nextNode;
  private int nextGroup;

  DetourCuts(Formulation model, ResidualNetwork flow) {
    this.model = model;
    this.flow = flow;
    instance = model.instance;
    graph = instance.graph;
    terminalTurns = new Backoff(instance.size);
    groupTurns = new Backoff(instance.groups.length);
    heap = new MinHeap(2 * instance.size);
    label = new double[2 * instance.size];
    potentialDrop = new double[2 * instance.size];
    capacity = new double[instance.size];
    supply = new double[instance.size];
    arcDetour = new double[graph.head.length];
    for (int node = 0; node < instance.size; node++) {
      for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        double extra = graph.shortest[graph.head[arc]] + graph.length[arc] - graph.shortest[node];
        arcDetour[arc] = Math.max(0, extra) / model.detourUnit;
      }
    }
  }

  /**
   * The cuts on terminals that the point breaks. Where the work runs out, the next call goes on.
   * Only with unlimited work is none overlooked.
   */
  List<Row> ofTerminals(double[] point, double tolerance, long work, BooleanSupplier stop) {
    setPoint(point);
    BooleanSupplier spent = flow.limited(work, stop);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < instance.size && !spent.getAsBoolean(); i++) {
      int node = nextNode;
      boolean needed =
          model.detour[node] != Formulation.NONE && supply[node] > ResidualNetwork.EMPTY;
      if (needed && work == Long.MAX_VALUE) {
        ofTerminal(node, point, tolerance).ifPresent(rows::add);
      } else if (needed) {
        terminalTurns.turn(node, () -> ofTerminal(node, point, tolerance)).ifPresent(rows::add);
      }
      nextNode = (nextNode + 1) % instance.size;
    }
    return rows;
  }

  /** The same for so many groups from a first one. */
  List<Row> ofGroups(
      int first, int count, double[] point, double tolerance, long work, BooleanSupplier stop) {
    setPoint(point);
    BooleanSupplier spent = flow.limited(work, stop);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < count && !spent.getAsBoolean(); i++) {
      nextGroup = (nextGroup + 1) % count;
      int group = first + nextGroup;
      groupTurns.turn(group, () -> ofGroup(group, point, tolerance)).ifPresent(rows::add);
    }
    return rows;
  }

  private void setPoint(double[] point) {
    for (int node = 0; node < instance.size; node++) {
      capacity[node] = point[node];
      supply[node] = point[model.terminal[node]];
    }
  }

  private Optional<Row> ofTerminal(int node, double[] point, double tolerance) {

    double share = supply[node];
    supply[node] = 2;
    capacity[node] = 2;
    send(new int[] {node}, share);
    supply[node] = share;
    capacity[node] = point[node];
    Row row = Row.atLeast(0).add(model.detour[node], 1).add(model.terminal[node], -lastDetour);
    return withNodes(row, point, tolerance);
  }

  private Optional<Row> ofGroup(int group, double[] point, double tolerance) {
    double demand = model.served(point, group);
    double largest = 0;
    for (int member : instance.groups[group]) {
      largest = Math.max(largest, supply[member]);
    }
    // One whole terminal makes this the same as its own cut.
    if (largest >= demand - ResidualNetwork.EMPTY) {
      return Optional.empty();
    }
    send(instance.groups[group], demand);
    Row row = model.groupRow(group, lastDetour);
    for (int member : instance.groups[group]) {
      double memberDual = lastDetour - potentialDrop[2 * member];
      if (memberDual > 0) {
        row.add(model.terminal[member], memberDual);
      }
      if (potentialDrop[2 * member] > 0 && model.detour[member] != Formulation.NONE) {
        row.add(model.detour[member], 1);
      }
    }
    return withNodes(row, point, tolerance);
  }

  private Optional<Row> withNodes(Row row, double[] point, double tolerance) {
    for (int i = 0; i < droppedNodes.size(); i++) {
      int node = droppedNodes.get(i);
      double dual = potentialDrop[2 * node] - potentialDrop[2 * node + 1];
      if (dual > 1e-11) {
        row.add(node, Math.max(dual, 1e-8));
      }
    }
    return row.violation(point) > tolerance ? Optional.of(row) : Optional.empty();
  }

  /**
   * The potentials stay dual feasible throughout, so the cut is valid even if not all can be sent.
   */
  private void send(int[] targets, double demand) {
    flow.clear();
    while (!droppedNodes.isEmpty()) {
      int node = droppedNodes.pop();
      potentialDrop[2 * node] = 0;
      potentialDrop[2 * node + 1] = 0;
    }
    hasDropped.clear();
    lastDetour = 0;
    double sent = 0;
    while (sent < demand - 10 * ResidualNetwork.EMPTY) {
      int last = search(targets);
      if (last < 0) {
        return;
      }
      sent += flow.augment(last, demand - sent, capacity, supply);
    }
  }

  /** Dijkstra's method on reduced detours. It returns the state that a hub feeds, or -1. */
  private int search(int[] targets) {
    flow.startSearch();
    heap.clear();
    for (int target : targets) {
      if (supply[target] - flow.supplied[target] > ResidualNetwork.EMPTY) {
        visit(
            2 * target,
            ResidualNetwork.SUPPLY,
            ResidualNetwork.INSIDE,
            0,
            -lastDetour,
            CandidateGraph.FAR);
      }
    }
    double best = CandidateGraph.FAR;
    int last = -1;
    while (!heap.isEmpty() && heap.peekKey() < best) {
      int state = heap.pop();
      int node = state >> 1;
      double at = label[state];
      if ((state & 1) == 0) {
        stepFromEntering(state, best);
        continue;
      }
      double toHub =
          at
              + Math.max(
                  0,
                  (graph.entry[node] - graph.shortest[node]) / model.detourUnit
                      - potentialDrop[state]);
      if (toHub < best) {
        best = toHub;
        last = state;
      }
      if (flow.through[node] > ResidualNetwork.EMPTY) {
        visit(state - 1, state, ResidualNetwork.INSIDE, at, -potentialDrop[state], best);
      }
      flow.work += graph.degree(node);
      for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        visit(2 * graph.head[arc], state, arc, at, arcDetour[arc] - potentialDrop[state], best);
      }
    }
    if (last >= 0) {
      raisePotentials(best);
    }
    return last;
  }

  private void stepFromEntering(int state, double best) {
    int node = state >> 1;
    if (capacity[node] - flow.through[node] > ResidualNetwork.EMPTY) {
      visit(state + 1, state, ResidualNetwork.INSIDE, label[state], -potentialDrop[state], best);
    }
    for (int arc = flow.firstInto[node]; arc >= 0; arc = flow.nextInto[arc]) {
      if (flow.onArc[arc] > ResidualNetwork.EMPTY) {
        visit(
            2 * flow.tail[arc] + 1,
            state,
            arc,
            label[state],
            -arcDetour[arc] - potentialDrop[state],
            best);
      }
    }
  }

  private void visit(int state, int from, int arc, double at, double step, double best) {
    double reduced = step + potentialDrop[state];
    double next = reduced > 0 ? at + reduced : at;
    if (next < best && (!flow.isReached(state) || next < label[state])) {
      flow.reach(state, from, arc);
      label[state] = next;
      // A closed node leads nowhere, so it needs a label but no turn.
      if (capacity[state >> 1] > ResidualNetwork.EMPTY) {
        heap.push(state, next);
      }
    }
  }

  private void raisePotentials(double rise) {
    lastDetour += rise;
    for (int i = 0; i < flow.reached.size(); i++) {
      int state = flow.reached.get(i);
      if (label[state] < rise) {
        potentialDrop[state] += rise - label[state];
        if (!hasDropped.get(state >> 1)) {
          hasDropped.set(state >> 1);
          droppedNodes.add(state >> 1);
        }
      }
    }
  }
}
