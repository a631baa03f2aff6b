package org.perch.search.linear;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The primal-dual hybrid gradient method for min c·x with A·x ≥ b and l ≤ x ≤ u, from one restart
 * to the next. It alternates two gradient steps on c·x + y·(b − A·x): down in x, and up in the
 * duals y ≥ 0. A step costs two passes over the matrix, so it works at sizes that the simplex
 * method cannot. Step sizes are per row and column (Pock and Chambolle 2011), and the iteration is
 * a reflected Halpern one (Lu and Yang 2024), which draws each point back towards the first.
 */
final class HybridGradient {
  /** Below 1 it favours a steady dual point, which is what the bound comes from. */
  private static final double BALANCE = 0.6;

  /** The first point, and after a run the last. */
  final double[] primal;

  final double[] dual;

  private final double[] lower;
  private final double[] upper;
  private final double[] price;
  private final double[] columnNorm;
  private final double[] rightSide;
  private final double[] rowNorm;
  private final int[] start;
  private int[] column = new int[64];
  private double[] coefficient = new double[64];
  private int variables;
  private int rows;
  private int entries;

  HybridGradient(int variableCount, int rowCount) {
    primal = new double[variableCount];
    lower = new double[variableCount];
    upper = new double[variableCount];
    price = new double[variableCount];
    columnNorm = new double[variableCount];
    dual = new double[rowCount];
    rightSide = new double[rowCount];
    rowNorm = new double[rowCount];
    start = new int[rowCount + 1];
  }

  int addVariable(double least, double most, double unitPrice, double value) {
    lower[variables] = least;
    upper[variables] = most;
    price[variables] = unitPrice;
    primal[variables] = value;
    columnNorm[variables] = 1e-3;
    return variables++;
  }

  void addTerm(int variable, double factor) {
    if (entries == column.length) {
      column = Arrays.copyOf(column, 2 * entries);
      coefficient = Arrays.copyOf(coefficient, 2 * entries);
    }
    column[entries] = variable;
    coefficient[entries++] = factor;
    columnNorm[variable] += Math.abs(factor);
    rowNorm[rows] += Math.abs(factor);
  }

  /** The terms since the last row must sum to so much at least. */
  void endRow(double least, double dualValue) {
    rightSide[rows] = least;
    dual[rows] = dualValue;
    rowNorm[rows] = Math.max(rowNorm[rows], 0.1);
    start[++rows] = entries;
  }

  int entries() {
    return entries;
  }

  /** Takes steps with a balance between dual and primal ones, and returns a better balance. */
  double run(int steps, double primalWeight, BooleanSupplier stop) {
    double[] x = primal.clone();
    double[] y = dual.clone();
    double[] anchorX = primal.clone();
    double[] anchorY = dual.clone();
    double[] reflected = new double[variables];
    double[] dualPrice = new double[variables];
    double[] primalStride = new double[variables];
    double[] dualStride = new double[rows];
    for (int j = 0; j < variables; j++) {
      primalStride[j] = 1 / (primalWeight * columnNorm[j]);
    }
    for (int i = 0; i < rows; i++) {
      dualStride[i] = primalWeight / rowNorm[i];
      charge(i, y[i], dualPrice);
    }
    for (int step = 1; step <= steps && (step % 8 != 0 || !stop.getAsBoolean()); step++) {
      double share = step / (step + 1.0);
      primalStep(x, anchorX, primalStride, dualPrice, reflected, share);
      dualStep(y, anchorY, dualStride, dualPrice, reflected, share);
    }
    // The balance follows the sizes of the two points. One that followed their movement ran away
    // whenever cuts shook the duals.
    double primalSize = squaredNorm(primal, columnNorm);
    double dualSize = squaredNorm(dual, rowNorm);
    double balance = BALANCE * Math.sqrt(dualSize / primalSize);
    return primalSize > 1e-12 && dualSize > 1e-12
        ? Math.max(1e-4, Math.min(1e4, Math.sqrt(primalWeight * balance)))
        : primalWeight;
  }

  private void primalStep(
      double[] x,
      double[] anchor,
      double[] stride,
      double[] dualPrice,
      double[] reflected,
      double share) {
    for (int j = 0; j < variables; j++) {
      double next = x[j] - (price[j] - dualPrice[j]) * stride[j];
      next = next < lower[j] ? lower[j] : next > upper[j] ? upper[j] : next;
      primal[j] = next;
      reflected[j] = 2 * next - x[j];
      x[j] = share * reflected[j] + (1 - share) * anchor[j];
      dualPrice[j] = 0;
    }
  }

  private void dualStep(
      double[] y,
      double[] anchor,
      double[] stride,
      double[] dualPrice,
      double[] reflected,
      double share) {
    for (int i = 0; i < rows; i++) {
      double shortfall = rightSide[i];
      for (int at = start[i]; at < start[i + 1]; at++) {
        shortfall -= coefficient[at] * reflected[column[at]];
      }
      double next = y[i] + shortfall * stride[i];
      dual[i] = next > 0 ? next : 0;
      y[i] = share * (2 * dual[i] - y[i]) + (1 - share) * anchor[i];
      if (y[i] != 0) {
        charge(i, y[i], dualPrice);
      }
    }
  }

  private void charge(int row, double value, double[] dualPrice) {
    for (int at = start[row]; at < start[row + 1]; at++) {
      dualPrice[column[at]] += coefficient[at] * value;
    }
  }

  private static double squaredNorm(double[] values, double[] weight) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weight[i] * values[i] * values[i];
    }
    return sum;
  }
}
