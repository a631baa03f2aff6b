package org.perch.search.flights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.perch.milp.Row;

/**
 * Branch and bound on the hubs alone, with a {@link FlightBound} in each leaf. The districts'
 * program is too large for the engine's tree, and what it still lacks is mostly that hubs are
 * whole. The lowest leaf gets each round, and is split once it stalls. Every solution lies in some
 * leaf, so the lowest bound holds for all.
 */
final class HubTree {
  /** Beyond so many leaves, the time is better spent in the engine's tree. */
  private static final int MOST_LEAVES = 40;

  /** Each leaf holds a matrix of its own, at 12 bytes an entry. */
  private static final long MOST_ENTRIES = 20_000_000;

  /** So near to a whole number, a value is not worth a branch. */
  private static final double WHOLE = 0.05;

  private final List<FlightBound> leaves = new ArrayList<>();
  private final int hubCount;

  HubTree(FlightBound root, int hubCount) {
    this.hubCount = hubCount;
    leaves.add(root);
  }

  /** The leaf with the lowest bound. */
  FlightBound lowest() {
    return Collections.min(leaves, Comparator.comparingDouble(FlightBound::value));
  }

  /** Splits the lowest leaf by the number of hubs or else by one hub, and says whether it could. */
  boolean split(double ceiling) {
    FlightBound leaf = lowest();
    leaves.removeIf(other -> other != leaf && other.value() > ceiling);
    double[] point = leaf.point();
    int[] hubs = IntStream.range(0, hubCount).toArray();
    if (fraction(sum(hubs, point)) < 0.2) {
      hubs = new int[] {leastDecided(hubs, point)};
    }
    double open = sum(hubs, point);
    if (fraction(open) < WHOLE
        || leaves.size() >= MOST_LEAVES
        || (long) leaves.size() * leaf.entries() > MOST_ENTRIES) {
      return false;
    }
    Row fewer = Row.atLeast(-Math.floor(open));
    Row more = Row.atLeast(Math.floor(open) + 1);
    for (int hub : hubs) {
      fewer.add(hub, -1);
      more.add(hub, 1);
    }
    leaves.remove(leaf);
    leaves.add(leaf.within(more));
    leaves.add(leaf.within(fewer));
    return true;
  }

  /** The hub that is nearest to 0.6 open: closing one that is mostly open moves the bound more. */
  private static int leastDecided(int[] hubs, double[] point) {
    return Arrays.stream(hubs)
        .boxed()
        .filter(hub -> fraction(point[hub]) >= WHOLE)
        .min(Comparator.comparingDouble(hub -> Math.abs(point[hub] - 0.6)))
        .orElse(0);
  }

  private static double sum(int[] hubs, double[] point) {
    return Arrays.stream(hubs).mapToDouble(hub -> point[hub]).sum();
  }

  private static double fraction(double value) {
    return Math.abs(value - Math.rint(value));
  }
}
