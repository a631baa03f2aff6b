package org.perch.geometry.terrain;

import java.util.Arrays;

/** A square of cells, with the greatest height in each of its patches. */
final class HeightBlock {
  static final int SHIFT = 8;
  static final int SIDE = 1 << SHIFT;
  static final int PATCH_SHIFT = 3;

  private static final int PATCHES_SHIFT = SHIFT - PATCH_SHIFT;
  private static final short VOID = Short.MIN_VALUE;

  /** One of these two is empty. Whole metres, as most terrains have, take half the room. */
  private final short[] whole;

  private final float[] fractional;

  /** NaN for a patch with a void in it. */
  private final float[] peaks = new float[1 << 2 * PATCHES_SHIFT];

  /** The block that starts at a column and a row of a window. */
  HeightBlock(float[] window, int width, int left, int top) {
    int columns = Math.min(SIDE, width - left);
    int rows = Math.min(SIDE, window.length / width - top);
    int start = top * width + left;
    short[] shorts = new short[SIDE * rows];
    boolean exact = true;
    Arrays.fill(peaks, Float.NEGATIVE_INFINITY);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        float height = window[row * width + start + column];
        boolean isVoid = Float.isNaN(height);
        short rounded = isVoid ? VOID : (short) height;
        shorts[row * SIDE + column] = rounded;
        exact &= isVoid || (rounded == height && rounded != VOID);
        int patch = patch(column, row);
        if (isVoid || height > peaks[patch]) {
          peaks[patch] = height;
        }
      }
    }
    whole = exact ? shorts : new short[0];
    fractional = new float[exact ? 0 : SIDE * rows];
    for (int row = 0; row < rows && !exact; row++) {
      System.arraycopy(window, row * width + start, fractional, row * SIDE, columns);
    }
  }

  /** By the raster's own column and row. */
  float height(int column, int row) {
    int cell = (row & (SIDE - 1)) << SHIFT | (column & (SIDE - 1));
    if (whole.length == 0) {
      return fractional[cell];
    }
    return whole[cell] == VOID ? Float.NaN : whole[cell];
  }

  /** The greatest height in a cell's patch. */
  float peak(int column, int row) {
    return peaks[patch(column & (SIDE - 1), row & (SIDE - 1))];
  }

  private static int patch(int column, int row) {
    return (row >> PATCH_SHIFT) << PATCHES_SHIFT | column >> PATCH_SHIFT;
  }
}
