package org.perch.geometry;

import java.util.Arrays;

/**
 * A set of directions, as closed intervals. A direction is a number from 0 up to 4 that grows
 * counter-clockwise, by between a half and one for each radian, and takes no trigonometry. A span
 * whose end is less than its start passes through 0.
 */
final class Bearings {
  private static final double FULL = 4;

  /** The intervals' starts and ends, ascending. */
  private double[] bounds = new double[16];

  private int size = 2;

  /** All directions. */
  Bearings() {
    bounds[1] = FULL;
  }

  /** The direction of a vector that is not zero. */
  static double of(double dx, double dy) {
    double share = dx / (Math.abs(dx) + Math.abs(dy));
    return dy >= 0 ? 1 - share : 3 + share;
  }

  /** A direction, turned by up to a full circle either way. */
  static double turned(double bearing, double by) {
    double sum = bearing + by;
    return sum < 0 ? sum + FULL : sum > FULL ? sum - FULL : sum;
  }

  static double width(double start, double end) {
    return end < start ? end - start + FULL : end - start;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean meets(double start, double end) {
    if (end < start) {
      return size > 0 && (bounds[0] <= end || bounds[size - 1] >= start);
    }
    int index = countBelow(start);
    return index % 2 == 1 || (index < size && bounds[index] <= end);
  }

  /** Takes a span out. What has shrunk to a single direction goes too. */
  void remove(double start, double end) {
    if (end < start) {
      remove(start, FULL);
      remove(0, end);
    } else if (start < end) {
      int from = countBelow(start);
      int to = from;
      while (to < size && bounds[to] <= end) {
        to++;
      }
      int cuts = from % 2 + to % 2;
      if (size + 2 > bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      }
      System.arraycopy(bounds, to, bounds, from + cuts, size - to);
      size += from + cuts - to;
      if (from % 2 == 1) {
        bounds[from++] = start;
      }
      if (to % 2 == 1) {
        bounds[from] = end;
      }
    }
  }

  private int countBelow(double bearing) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (bounds[middle] < bearing) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
