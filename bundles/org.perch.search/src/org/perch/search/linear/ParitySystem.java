package org.perch.search.linear;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.perch.milp.Row;
import org.perch.model.util.IndexSet;
import org.perch.model.util.IntList;
import org.perch.search.instance.SteinerInstance;

/**
 * The nearly tight rows of a point, modulo 2, as {@link ZeroHalfCuts} searches them. Only rows in
 * whole numbers and whole variables count. Each variable is measured from its nearer bound, and one
 * that lies on it drops out.
 */
final class ParitySystem {
  private static final double ON_BOUND = 1e-3;
  private static final double MOST_SLACK = 0.15;

  final List<Row> rows = new ArrayList<>();

  /** Each row's fractional variables with an odd coefficient. */
  final int[][] oddVariables;

  /** For each variable, the rows that list it. */
  final int[][] rowsOf;

  final double[] slack;
  final BitSet oddRightSide = new BitSet();

  /** Each variable's distance from its nearer bound. */
  final double[] distance;

  private final List<Formulation.Variable> variables;
  private final BitSet nearUpper = new BitSet();
  private final int[] sum;
  private final IndexSet summed;

  ParitySystem(List<Formulation.Variable> variables, List<Row> given, double[] point) {
    this.variables = variables;
    distance = new double[point.length];
    sum = new int[point.length];
    summed = new IndexSet(point.length);
    for (int j = 0; j < point.length; j++) {
      double below = point[j] - variables.get(j).lower();
      double above = variables.get(j).upper() - point[j];
      distance[j] = Math.min(below, above);
      nearUpper.set(j, above < below);
    }
    List<int[]> odd = new ArrayList<>();
    slack = new double[given.size()];
    Map<IntBuffer, Integer> known = new HashMap<>();
    for (Row row : given) {
      double spare = Math.max(0, -row.violation(point));
      if (spare > MOST_SLACK || !isWhole(row)) {
        continue;
      }
      int[] key = parities(row);
      // Rows that are the same modulo 2 abound, and only the tightest is of use.
      int index =
          key.length == 1 ? -1 : known.computeIfAbsent(IntBuffer.wrap(key), k -> rows.size());
      if (index == rows.size()) {
        rows.add(row);
        odd.add(Arrays.copyOfRange(key, 1, key.length));
        oddRightSide.set(index, key[0] < -1);
        slack[index] = spare;
      } else if (index >= 0
          && spare + 1e-4 * (row.size() - rows.get(index).size()) < slack[index]) {
        rows.set(index, row);
        slack[index] = spare;
      }
    }
    oddVariables = odd.toArray(new int[0][]);
    rowsOf = SteinerInstance.transpose(oddVariables, point.length);
  }

  private boolean isWhole(Row row) {
    boolean whole = row.lower() == (short) row.lower();
    for (int term = 0; term < row.size() && whole; term++) {
      whole =
          row.coefficient(term) == (short) row.coefficient(term)
              && variables.get(row.variable(term)).whole();
    }
    return whole;
  }

  /** First -2 for an odd right side or else -1, and then the odd variables in order. */
  private int[] parities(Row row) {
    int rightSide = (int) row.lower();
    addTerms(row);
    IntList key = new IntList();
    for (int i = 0; i < summed.size(); i++) {
      int j = summed.get(i);
      if ((sum[j] & 1) != 0) {
        rightSide -= nearerBound(j);
        if (distance[j] > ON_BOUND) {
          key.add(j);
        }
      }
      sum[j] = 0;
    }
    summed.clear();
    key.add(-1 - (rightSide & 1));
    int[] sorted = key.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private int nearerBound(int variable) {
    Formulation.Variable bounds = variables.get(variable);
    return (int) (nearUpper.get(variable) ? bounds.upper() : bounds.lower());
  }

  private void addTerms(Row row) {
    for (int term = 0; term < row.size(); term++) {
      if (!summed.contains(row.variable(term))) {
        summed.add(row.variable(term));
      }
      sum[row.variable(term)] += (int) row.coefficient(term);
    }
  }

  /**
   * Half the sum of some rows, with its right side rounded up. A variable's nearer bound is added
   * in where its coefficient would be odd, so the left side is whole, and the rounding is valid.
   */
  Row halfSum(int[] chosen) {
    int rightSide = 0;
    for (int index : chosen) {
      addTerms(rows.get(index));
      rightSide += (int) rows.get(index).lower();
    }
    for (int i = 0; i < summed.size(); i++) {
      int j = summed.get(i);
      int sign = (sum[j] & 1) == 0 ? 0 : nearUpper.get(j) ? -1 : 1;
      sum[j] += sign;
      rightSide += sign * nearerBound(j);
    }
    Row cut = Row.atLeast(Math.floorDiv(rightSide + 1, 2));
    for (int i = 0; i < summed.size(); i++) {
      int j = summed.get(i);
      if (sum[j] != 0) {
        cut.add(j, sum[j] >> 1);
      }
      sum[j] = 0;
    }
    summed.clear();
    return cut;
  }
}
