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

  /** Whether its file gives whole rows for the price of a part of them. */
  default boolean readsWholeRows() {
    return false;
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
