package org.perch.atlas;

import java.util.Arrays;

/** A growing row of points, in which none repeats the one before it. */
final class Trace {
  private double[] numbers = new double[64];
  private int used;

  void add(double x, double y) {
    if (used == 0 || numbers[used - 2] != x || numbers[used - 1] != y) {
      numbers = used == numbers.length ? Arrays.copyOf(numbers, 2 * used) : numbers;
      numbers[used++] = x;
      numbers[used++] = y;
    }
  }

  int size() {
    return used / 2;
  }

  /** The x and y of each point in turn. */
  double[] toArray() {
    return Arrays.copyOf(numbers, used);
  }
}
