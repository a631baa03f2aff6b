package org.perch.geometry.terrain;

import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;

/** One raster: its cells, and where they lie. */
public interface CellGrid {

  int columns();

  int rows();

  /** A box that holds all of it. */
  Extent extent();

  /**
   * Where a point within its extent lies, in columns and rows from the outer corner of the first
   * cell; null where its projection has no such point.
   */
  @Nullable Point cellAt(double longitude, double latitude);

  /** How many columns its file gives for the price of one. */
  default int columnsAtOnce() {
    return 1;
  }

  default int rowsAtOnce() {
    return 1;
  }

  /** What a cell takes in memory: 2 bytes where all are whole numbers of 16 bits, and else 4. */
  default int bytesPerCell() {
    return Float.BYTES;
  }

  /**
   * The heights of a window in metres, row by row, with NaN for a void.
   *
   * @throws TerrainException where they cannot be read
   */
  float[] read(int column, int row, int width, int height);
}
