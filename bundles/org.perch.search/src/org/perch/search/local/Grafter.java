package org.perch.search.local;

import java.util.BitSet;
import org.perch.model.util.IntList;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Solution;

/**
 * Takes the good parts of another plan. The nodes in which two plans differ fall into patches that
 * share no group, and each patch is kept if it does no harm. So a large plan gains from every lucky
 * corner of a search, and from every thread.
 */
final class Grafter {
  private final Layout layout;
  private final Mender mender;
  private final Instance in;

  Grafter(Layout layout, Mender mender) {
    this.layout = layout;
    this.mender = mender;
    in = layout.in;
  }

  /** Leaves the layout at least as good as it was, and as good as the donor. */
  void graft(Solution donor) {
    BitSet rest = layout.differences(donor.open(), donor.terminals());
    for (int first = rest.nextSetBit(0); first >= 0; first = rest.nextSetBit(first + 1)) {
      BitSet patch = patch(first, rest, donor);
      double value = layout.value();
      double excess = layout.excess();
      mender.begin(0);
      layout.copy(patch, donor.open(), donor.terminals());
      for (int node = patch.nextSetBit(0); node >= 0; node = patch.nextSetBit(node + 1)) {
        mender.touch(node);
      }
      mender.mend();
      if (Solution.beats(value, excess, layout.value(), layout.excess())) {
        layout.undo(0);
      }
    }
    if (Solution.beats(donor.value(), donor.excess(), layout.value(), layout.excess())) {
      layout.load(donor.open(), donor.terminals());
    }
  }

  /**
   * Moves the patch around a node out of the rest. A relay also binds the nodes that it links to.
   */
  private BitSet patch(int first, BitSet rest, Solution donor) {
    BitSet patch = new BitSet();
    IntList stack = new IntList();
    claim(first, rest, patch, stack);
    while (!stack.isEmpty()) {
      int node = stack.pop();
      for (int group : in.groupsOf[node]) {
        if (!isServedByBoth(group, donor)) {
          for (int member : in.groups[group]) {
            claim(member, rest, patch, stack);
          }
        }
        layout.spend(in.groups[group].length);
      }
      for (int arc = in.graph.start[node]; arc < in.graph.start[node + 1]; arc++) {
        int next = in.graph.head[arc];
        if (rest.get(next) && (isRelay(node, donor) || isRelay(next, donor))) {
          claim(next, rest, patch, stack);
        }
      }
    }
    return patch;
  }

  private boolean isServedByBoth(int group, Solution donor) {
    for (int member : in.groups[group]) {
      if (layout.terminal[member] && donor.terminals().get(member)) {
        return !in.terms.resilient();
      }
    }
    return false;
  }

  private boolean isRelay(int node, Solution donor) {
    return !layout.terminal[node] && !donor.terminals().get(node);
  }

  private static void claim(int node, BitSet rest, BitSet patch, IntList stack) {
    if (rest.get(node)) {
      rest.clear(node);
      patch.set(node);
      stack.add(node);
    }
  }
}
