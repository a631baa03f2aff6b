package org.perch.geometry.terrain;

import java.util.function.DoubleBinaryOperator;
import org.perch.geometry.Point;

/**
 * A raster in degrees, with its first row in the north, that needs no file.
 *
 * @param heights gives a cell's height from the longitude and latitude of its centre; NaN is a void
 */
public record MemoryGrid(Extent extent, int columns, int rows, DoubleBinaryOperator heights)
    implements CellGrid {

  @Override
  public Point cellAt(double longitude, double latitude) {
    return new Point(
        columns * (longitude - extent.west()) / (extent.east() - extent.west()),
        rows * (extent.north() - latitude) / (extent.north() - extent.south()));
  }

  @Override
  public float[] read(int column, int row, int width, int height) {
    float[] cells = new float[width * height];
    for (int cell = 0; cell < cells.length; cell++) {
      int x = column + cell % width;
      int y = row + cell / width;
      cells[cell] =
          (float)
              heights.applyAsDouble(
                  extent.west() + (x + 0.5) / columns * (extent.east() - extent.west()),
                  extent.north() - (y + 0.5) / rows * (extent.north() - extent.south()));
    }
    return cells;
  }
}
