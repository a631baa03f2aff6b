package org.perch.milp;

import java.util.Arrays;
import java.util.Objects;

/** A linear constraint, as in {@code Row.atLeast(1).add(x, 1).add(y, 1)}. Not thread-safe. */
public final class Row {
  private final double lower;
  private final double upper;
  private int[] variables = new int[8];
  private double[] coefficients = new double[8];
  private int size;

  private Row(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** An empty sum that must be at least this. */
  public static Row atLeast(double lower) {
    return new Row(lower, Double.POSITIVE_INFINITY);
  }

  /** An empty sum that must be at most this. */
  public static Row atMost(double upper) {
    return new Row(Double.NEGATIVE_INFINITY, upper);
  }

  /** An empty sum that must equal this. */
  public static Row equalTo(double value) {
    return new Row(value, value);
  }

  /** Adds a term, and returns this row. Terms of the same variable add up. */
  public Row add(int variable, double coefficient) {
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    variables[size] = variable;
    coefficients[size++] = coefficient;
    return this;
  }

  /** The least that the sum may be. */
  public double lower() {
    return lower;
  }

  /** The most that the sum may be. */
  public double upper() {
    return upper;
  }

  /** The number of terms. */
  public int size() {
    return size;
  }

  /** A term's variable. */
  public int variable(int term) {
    return variables[Objects.checkIndex(term, size)];
  }

  /** A term's coefficient. */
  public double coefficient(int term) {
    return coefficients[Objects.checkIndex(term, size)];
  }

  /** By how much these values of the variables break the row; 0 or less where they meet it. */
  public double violation(double[] values) {
    double sum = 0;
    for (int term = 0; term < size; term++) {
      sum += coefficients[term] * values[variables[term]];
    }
    return Math.max(lower - sum, sum - upper);
  }
}
