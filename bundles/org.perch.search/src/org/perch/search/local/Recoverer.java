package org.perch.search.local;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.perch.model.util.IntList;
import org.perch.search.instance.Graph;
import org.perch.search.instance.Instance;

/**
 * Chooses a window's terminals anew as a set cover, blind to routes, and has the plan mended around
 * it.
 */
final class Recoverer {
  private final Layout layout;
  private final Guide guide;
  private final Mender mender;
  private final Instance in;

  /** One more than a node's index in the window, or 0 outside it. */
  private final int[] slot;

  private final IndexSet seenGroups;

  Recoverer(Layout layout, Guide guide, Mender mender) {
    this.layout = layout;
    this.guide = guide;
    this.mender = mender;
    in = layout.in;
    slot = new int[in.size];
    seenGroups = new IndexSet(in.groups.length);
  }

  /** Searches for so many steps, from the present terminals or from none. */
  void run(int[] window, long steps, boolean afresh, BooleanSupplier stop) {
    CoverSearch search = new CoverSearch(rows(window), prices(window), guide.random);
    for (int column = 0; column < window.length && !afresh; column++) {
      if (layout.terminal[window[column]]) {
        search.add(column);
      }
    }
    List<BitSet> covers = search.run(steps, stop);
    layout.spend(search.work());
    if (covers.isEmpty()) {
      return;
    }
    BitSet cover = covers.get(covers.size() - 1);
    mender.begin(0.1);
    for (int column = cover.nextSetBit(0); column >= 0; column = cover.nextSetBit(column + 1)) {
      layout.setTerminal(window[column], true);
    }
    for (int column = 0; column < window.length; column++) {
      if (layout.open[window[column]]) {
        layout.setTerminal(window[column], cover.get(column));
        mender.touch(window[column]);
      }
    }
    mender.mend();
  }

  /** The groups that only terminals in the window serve. */
  private int[][] rows(int[] window) {
    for (int column = 0; column < window.length; column++) {
      slot[window[column]] = column + 1;
    }
    List<int[]> rows = new ArrayList<>();
    IntList columns = new IntList();
    seenGroups.clear();
    for (int node : window) {
      for (int i = 0; layout.terminal[node] && i < in.groupsOf[node].length; i++) {
        int group = in.groupsOf[node][i];
        if (!seenGroups.contains(group)) {
          seenGroups.add(group);
          if (gather(group, columns) == layout.service.servers(group)) {
            rows.add(columns.toArray());
          }
        }
      }
    }
    for (int node : window) {
      slot[node] = 0;
    }
    return rows.toArray(new int[0][]);
  }

  /** Lists a group's columns, and counts the terminals among them. */
  private int gather(int group, IntList columns) {
    columns.clear();
    int terminals = 0;
    for (int member : in.groups[group]) {
      if (slot[member] > 0) {
        columns.add(slot[member] - 1);
        terminals += layout.terminal[member] ? 1 : 0;
      }
    }
    layout.spend(3L * in.groups[group].length);
    return terminals;
  }

  private double[] prices(int[] window) {
    double[] prices = new double[window.length];
    double trust = guide.random.nextDouble();
    for (int column = 0; column < window.length; column++) {
      int node = window[column];
      double shortest = in.graph.shortest[node];
      double arrival = layout.arrival(node);
      double length = arrival < Graph.FAR ? shortest + trust * (arrival - shortest) : shortest;
      double share = layout.open[node] && !layout.terminal[node] ? 1 - trust : 1;
      prices[column] =
          share * guide.price(node) + in.terms.lengthPrice() * length + 1e-6 * guide.unit;
    }
    return prices;
  }
}
