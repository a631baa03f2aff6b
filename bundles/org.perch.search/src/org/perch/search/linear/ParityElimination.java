package org.perch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.perch.model.util.IndexSet;

/**
 * Gaussian elimination modulo 2 in one neighbourhood of a {@link ParitySystem}. It is so small that
 * a sum of rows takes three words: one for its odd variables, and two for the rows in it.
 */
final class ParityElimination {
  static final int VARIABLES = Long.SIZE;
  private static final int ROWS = 2 * Long.SIZE;
  private static final double MOST_LOSS = 0.9;
  private static final double MOST_ROW_LOSS = 0.5;

  /** What each term counts for in the choice of a pivot, which keeps cuts sparse. */
  private static final double TERM_LOSS = 0.0005;

  private final ParitySystem system;
  private final SplittableRandom random;

  /** One more than a variable's bit, or 0 outside the neighbourhood. */
  private final int[] slot;

  private final double[] value = new double[VARIABLES];

  /** The rows taken, with their terms, and what they lose by slack and by variables outside. */
  private final int[] row = new int[ROWS];

  private final int[] terms = new int[ROWS];
  private final double[] rowLoss = new double[ROWS];

  /** The sums, each of which began as one row. */
  private final long[] oddVariables = new long[ROWS];

  private final long[][] members = new long[2][ROWS];
  private final boolean[] oddRightSide = new boolean[ROWS];
  private final double[] pivotLoss = new double[ROWS];
  private final List<Found> found = new ArrayList<>();
  private int count;

  private record Found(int[] rows, double merit) {}

  ParityElimination(ParitySystem system, SplittableRandom random) {
    this.system = system;
    this.random = random;
    slot = new int[system.distance.length];
  }

  /** Sets of these rows with an odd right side and a loss well below 1, the most useful first. */
  List<int[]> oddSets(IndexSet variables, IndexSet rows) {
    long[] largestFirst = new long[variables.size()];
    for (int i = 0; i < largestFirst.length; i++) {
      // The noise has each visit find other sets.
      largestFirst[i] =
          key(-system.distance[variables.get(i)] * (1 + random.nextDouble()), variables.get(i));
    }
    Arrays.sort(largestFirst);
    for (int bit = 0; bit < largestFirst.length; bit++) {
      slot[(int) largestFirst[bit]] = bit + 1;
      value[bit] = system.distance[(int) largestFirst[bit]];
    }
    load(rows);
    found.clear();
    boolean[] pivoted = new boolean[count];
    for (int bit = 0; bit < largestFirst.length; bit++) {
      slot[(int) largestFirst[bit]] = 0;
      eliminate(bit, pivoted);
    }
    found.sort(Comparator.comparingDouble(set -> -set.merit));
    return found.stream().map(Found::rows).toList();
  }

  /** An index that sorts by an amount. */
  private static long key(double amount, int index) {
    return (long) (1e6 * amount) << 32 | index;
  }

  /** Takes the rows that lose least. */
  private void load(IndexSet rows) {
    long[] byLoss = new long[rows.size()];
    for (int i = 0; i < byLoss.length; i++) {
      double loss = system.slack[rows.get(i)];
      for (int variable : system.oddVariables[rows.get(i)]) {
        loss += slot[variable] == 0 ? system.distance[variable] : 0;
      }
      byLoss[i] = key(Math.min(1, loss), rows.get(i));
    }
    Arrays.sort(byLoss);
    for (count = 0;
        count < Math.min(ROWS, byLoss.length) && byLoss[count] < key(MOST_ROW_LOSS, 0);
        count++) {
      row[count] = (int) byLoss[count];
      rowLoss[count] = (byLoss[count] >> 32) / 1e6;
      terms[count] = system.rows.get(row[count]).size();
      pivotLoss[count] = rowLoss[count] + TERM_LOSS * terms[count];
      oddRightSide[count] = system.oddRightSide.get(row[count]);
      oddVariables[count] = 0;
      for (int variable : system.oddVariables[row[count]]) {
        oddVariables[count] |= slot[variable] == 0 ? 0 : 1L << (slot[variable] - 1);
      }
      members[0][count] = count < Long.SIZE ? 1L << count : 0;
      members[1][count] = count < Long.SIZE ? 0 : 1L << (count - Long.SIZE);
    }
  }

  /** Makes a variable even in all sums but one, unless that would lose more than it gains. */
  private void eliminate(int bit, boolean[] pivoted) {
    int pivot = -1;
    for (int sum = 0; sum < count; sum++) {
      if (!pivoted[sum]
          && (oddVariables[sum] >> bit & 1) != 0
          && (pivot < 0 || pivotLoss[sum] < pivotLoss[pivot])) {
        pivot = sum;
      }
    }
    if (pivot < 0 || pivotLoss[pivot] > value[bit] + 0.2) {
      return;
    }
    pivoted[pivot] = true;
    for (int sum = 0; sum < count; sum++) {
      if (sum != pivot && (oddVariables[sum] >> bit & 1) != 0) {
        oddVariables[sum] ^= oddVariables[pivot];
        members[0][sum] ^= members[0][pivot];
        members[1][sum] ^= members[1][pivot];
        oddRightSide[sum] ^= oddRightSide[pivot];
        judge(sum);
      }
    }
  }

  private void judge(int sum) {
    double loss = 0;
    int size = 0;
    for (int word = 0; word < 2; word++) {
      for (long rest = members[word][sum]; rest != 0; rest &= rest - 1) {
        int member = Long.SIZE * word + Long.numberOfTrailingZeros(rest);
        loss += rowLoss[member];
        size += terms[member];
      }
    }
    pivotLoss[sum] = loss + TERM_LOSS * size;
    if (!oddRightSide[sum]) {
      return;
    }
    for (long rest = oddVariables[sum]; rest != 0 && loss < MOST_LOSS; rest &= rest - 1) {
      loss += value[Long.numberOfTrailingZeros(rest)];
    }
    if (loss < MOST_LOSS) {
      found.add(new Found(rowsOf(sum), (1 - loss) / Math.sqrt(size)));
    }
  }

  private int[] rowsOf(int sum) {
    int[] rows = new int[Long.bitCount(members[0][sum]) + Long.bitCount(members[1][sum])];
    for (int word = 0, at = 0; word < 2; word++) {
      for (long rest = members[word][sum]; rest != 0; rest &= rest - 1) {
        rows[at++] = row[Long.SIZE * word + Long.numberOfTrailingZeros(rest)];
      }
    }
    return rows;
  }
}
