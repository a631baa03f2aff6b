package org.perch.model.util;

import java.util.Arrays;

/** Finds the sets that contain no other set of a family, without trying all pairs. */
public final class MinimalSets {
  private MinimalSets() {}

  /**
   * The indices of the minimal sets, smallest set first; of equal sets, the first. Each set is
   * filed under its rarest member, so a larger one is compared only with those filed under its own.
   *
   * @param sets non-empty arrays of distinct numbers below {@code universe}
   */
  public static int[] indices(int[][] sets, int universe) {
    int[] frequency = new int[universe];
    long[] order = new long[sets.length];
    for (int i = 0; i < sets.length; i++) {
      order[i] = (long) sets[i].length << 32 | i;
      for (int member : sets[i]) {
        frequency[member]++;
      }
    }
    Arrays.sort(order);
    int[] firstFiled = new int[universe];
    Arrays.fill(firstFiled, -1);
    int[] nextFiled = new int[sets.length];
    int[] holder = new int[universe];
    Arrays.fill(holder, -1);
    IntList kept = new IntList();
    for (long entry : order) {
      int index = (int) entry;
      int rarest = sets[index][0];
      for (int member : sets[index]) {
        holder[member] = index;
        rarest = frequency[member] < frequency[rarest] ? member : rarest;
      }
      if (!containsFiled(sets, index, firstFiled, nextFiled, holder)) {
        nextFiled[index] = firstFiled[rarest];
        firstFiled[rarest] = index;
        kept.add(index);
      }
    }
    return kept.toArray();
  }

  private static boolean containsFiled(
      int[][] sets, int index, int[] firstFiled, int[] nextFiled, int[] holder) {
    for (int member : sets[index]) {
      for (int filed = firstFiled[member]; filed >= 0; filed = nextFiled[filed]) {
        int[] other = sets[filed];
        int shared = 0;
        while (shared < other.length && holder[other[shared]] == index) {
          shared++;
        }
        if (shared == other.length) {
          return true;
        }
      }
    }
    return false;
  }
}
