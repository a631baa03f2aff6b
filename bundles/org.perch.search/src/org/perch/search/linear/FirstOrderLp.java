package org.perch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.perch.milp.Row;

/**
 * Approximates the linear program min c·x with A·x ≥ b, l ≤ x ≤ u, by restarts of a {@link
 * HybridGradient}. Each works only on the rows that nearly bind and the variables that are nearly
 * worth their price. In a dense cover that is a third of the matrix, and allows longer steps.
 *
 * <p>The method need not converge for its bound to be valid. For any y ≥ 0 and any feasible x, the
 * term y·(b − A·x) is at most 0. So c·x is at least the least value of c·x + y·(b − A·x) between l
 * and u, which is found one variable at a time. That is weak Lagrangian duality.
 */
public final class FirstOrderLp {
  /** The first restarts work on all rows and variables, as nothing is known of them yet. */
  private static final int RESTARTS_ON_ALL = 3;

  /** The slack up to which a row is in the working set. */
  private static final double NEAR_ROW = 0.04;

  /** The shortfall from which all of a row's variables are. */
  private static final double FAR_ROW = 0.6;

  /** The reduced cost up to which a variable is, as a share of its price and its duals. */
  private static final double NEAR_COLUMN = 0.02;

  private final int variableCount;
  private final double[] lower;
  private final double[] upper;
  private final double[] price;
  private final double priceScale;
  private final double[] primal;
  private List<Row> rows = List.of();
  private double[] dual = new double[0];
  private int[] start = {0};
  private int[] column = new int[0];
  private double[] coefficient = new double[0];
  private double[] rightSide = new double[0];
  private double[] rowNorm = new double[0];
  private int restarts;
  private int liveEntries;

  /** The balance between dual and primal steps. */
  private double primalWeight = 1;

  public FirstOrderLp(List<Formulation.Variable> variables) {
    variableCount = variables.size();
    lower = new double[variableCount];
    upper = new double[variableCount];
    price = new double[variableCount];

    double sum = 0;
    for (Formulation.Variable variable : variables) {
      sum += variable.price();
    }
    priceScale = sum > 0 ? sum / variableCount : 1;
    for (int j = 0; j < variableCount; j++) {
      lower[j] = variables.get(j).lower();
      upper[j] = variables.get(j).upper();
      price[j] = variables.get(j).price() / priceScale;
    }
    primal = lower.clone();
  }

  /** A copy that goes its own way from here. It shares only what is replaced and never changed. */
  public FirstOrderLp(FirstOrderLp other) {
    variableCount = other.variableCount;
    lower = other.lower;
    upper = other.upper;
    price = other.price;
    priceScale = other.priceScale;
    primal = other.primal.clone();
    rows = other.rows;
    dual = other.dual.clone();
    start = other.start;
    column = other.column;
    coefficient = other.coefficient;
    rightSide = other.rightSide;
    rowNorm = other.rowNorm;
    restarts = other.restarts;
    primalWeight = other.primalWeight;
  }

  /**
   * Adds rows, and drops those after the first so many that carry no dual and have room to spare.
   */
  public void changeRows(int permanent, List<Row> added) {
    List<Row> kept = new ArrayList<>();
    double[] keptDual = new double[rows.size() + added.size()];
    for (int i = 0; i < rows.size(); i++) {
      if (i < permanent || dual[i] > 0 || rows.get(i).violation(primal) > -0.001) {
        keptDual[kept.size()] = dual[i];
        kept.add(rows.get(i));
      }
    }
    kept.addAll(added);
    rows = kept;
    dual = Arrays.copyOf(keptDual, rows.size());
    start = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      start[i + 1] = start[i] + rows.get(i).size();
    }
    column = new int[start[rows.size()]];
    coefficient = new double[column.length];
    rightSide = new double[rows.size()];
    rowNorm = new double[rows.size()];

    for (int i = 0; i < rows.size(); i++) {
      load(i, rows.get(i));
    }
  }

  private void load(int i, Row row) {
    double largest = 1;
    for (int term = 0; term < row.size(); term++) {
      largest = Math.max(largest, Math.abs(row.coefficient(term)));
    }
    rightSide[i] = row.lower() / largest;
    rowNorm[i] = 1e-3;
    for (int term = 0, at = start[i]; term < row.size(); term++, at++) {
      column[at] = row.variable(term);
      coefficient[at] = row.coefficient(term) / largest;
      rowNorm[i] += Math.abs(coefficient[at]);
    }
  }

  /** Runs from one restart to the next. */
  public void iterate(int steps, BooleanSupplier stop) {
    BitSet liveRows = new BitSet();
    BitSet liveColumns = new BitSet();
    if (++restarts <= RESTARTS_ON_ALL) {
      liveRows.set(0, rows.size());
      liveColumns.set(0, variableCount);
    } else {
      chooseWorkingSet(liveRows, liveColumns);
    }
    HybridGradient iteration = restrictedTo(liveRows, liveColumns);
    primalWeight = iteration.run(steps, primalWeight, stop);
    for (int j = liveColumns.nextSetBit(0), k = 0; j >= 0; j = liveColumns.nextSetBit(j + 1)) {
      primal[j] = iteration.primal[k++];
    }
    for (int i = liveRows.nextSetBit(0), k = 0; i >= 0; i = liveRows.nextSetBit(i + 1)) {
      dual[i] = iteration.dual[k++];
    }
    liveEntries = iteration.entries();
  }

  /** The rows that bind or nearly do, and the variables that are in use or nearly worth it. */
  private void chooseWorkingSet(BitSet liveRows, BitSet liveColumns) {
    double[] dualPrice = dualPrice(dual);
    double[] size = new double[variableCount];
    for (int i = 0; i < rows.size(); i++) {
      double shortfall = rightSide[i];
      for (int at = start[i]; at < start[i + 1]; at++) {
        shortfall -= coefficient[at] * primal[column[at]];
        size[column[at]] += Math.abs(coefficient[at]) * dual[i];
      }
      liveRows.set(i, dual[i] > 0 || shortfall > -NEAR_ROW);
      // The variables in use may be unable to mend a row that is far from met.
      for (int at = start[i]; shortfall > FAR_ROW && at < start[i + 1]; at++) {
        liveColumns.set(column[at]);
      }
    }
    for (int j = 0; j < variableCount; j++) {
      if (primal[j] > lower[j] || price[j] - dualPrice[j] <= NEAR_COLUMN * (price[j] + size[j])) {
        liveColumns.set(j);
      }
    }
    for (int i = liveRows.nextSetBit(0); i >= 0; i = liveRows.nextSetBit(i + 1)) {
      for (int at = start[i]; at < start[i + 1]; at++) {
        // A detour's variable is all that keeps its row's dual in check.
        if (Double.isInfinite(upper[column[at]])) {
          liveColumns.set(column[at]);
        }
      }
    }
  }

  /** The other variables stay at their lower bounds, and the other rows have no dual. */
  private HybridGradient restrictedTo(BitSet liveRows, BitSet liveColumns) {
    HybridGradient part = new HybridGradient(liveColumns.cardinality(), liveRows.cardinality());
    int[] number = new int[variableCount];
    for (int j = 0; j < variableCount; j++) {
      number[j] =
          liveColumns.get(j) ? part.addVariable(lower[j], upper[j], price[j], primal[j]) : -1;
    }
    for (int i = liveRows.nextSetBit(0); i >= 0; i = liveRows.nextSetBit(i + 1)) {
      double rest = rightSide[i];
      for (int at = start[i]; at < start[i + 1]; at++) {
        if (number[column[at]] >= 0) {
          part.addTerm(number[column[at]], coefficient[at]);
        } else {
          rest -= coefficient[at] * lower[column[at]];
        }
      }
      part.endRow(rest, dual[i]);
    }
    return part;
  }

  private double[] dualPrice(double[] y) {
    double[] dualPrice = new double[variableCount];
    for (int i = 0; i < y.length; i++) {
      for (int at = start[i]; at < start[i + 1]; at++) {
        dualPrice[column[at]] += coefficient[at] * y[i];
      }
    }
    return dualPrice;
  }

  /**
   * The Lagrangian bound of the present duals. A variable without an upper limit has only positive
   * coefficients, so its rows' duals are scaled down until it would not grow.
   */
  public double bound() {
    double[] y = dual.clone();
    double[] dualPrice = dualPrice(y);
    double bound = 0;
    double size = 0;
    for (int i = 0; i < y.length; i++) {
      double factor = 1;
      for (int at = start[i]; at < start[i + 1]; at++) {
        if (Double.isInfinite(upper[column[at]]) && dualPrice[column[at]] > price[column[at]]) {
          factor = Math.min(factor, price[column[at]] / dualPrice[column[at]]);
        }
      }
      y[i] *= factor;
      bound += y[i] * rightSide[i];
      size += y[i] * (Math.abs(rightSide[i]) + rowNorm[i]);
    }
    dualPrice = dualPrice(y);
    for (int j = 0; j < variableCount; j++) {
      double reduced = price[j] - dualPrice[j];
      bound += reduced * (reduced >= 0 || Double.isInfinite(upper[j]) ? lower[j] : upper[j]);
    }
    // The sum's rounding grows with its terms, which may be far larger than it is.
    return (bound - Math.max(1e-11 * bound, 1e-14 * size)) * priceScale;
  }

  /** Whether the duals combine the rows into one that no point meets (Farkas' lemma). */
  public boolean isInfeasible() {
    double[] y = dual.clone();
    double shortfall = 0;
    double size = 0;
    for (int i = 0; i < y.length; i++) {
      for (int at = start[i]; at < start[i + 1]; at++) {
        y[i] = Double.isInfinite(upper[column[at]]) ? 0 : y[i];
      }
      shortfall += y[i] * rightSide[i];
      size += y[i] * rowNorm[i];
    }
    double[] dualPrice = dualPrice(y);
    for (int j = 0; j < variableCount; j++) {
      shortfall -= dualPrice[j] * (dualPrice[j] > 0 ? upper[j] : lower[j]);
    }
    return shortfall > 1e-9 * size;
  }

  public double[] point() {
    return primal.clone();
  }

  /** The rows after the first so many that carry a dual. */
  public List<Row> bindingRows(int permanent) {
    List<Row> binding = new ArrayList<>();
    for (int i = permanent; i < rows.size(); i++) {
      if (dual[i] > 1e-4) {
        binding.add(rows.get(i));
      }
    }
    return binding;
  }

  /** The rows that are not among the first so many. */
  public List<Row> rowsFrom(int first) {
    return rows.subList(first, rows.size());
  }

  /** The entries that the last steps worked on. */
  public int liveEntries() {
    return liveEntries;
  }

  public int entries() {
    return coefficient.length;
  }
}
