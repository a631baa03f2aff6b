package org.perch.io.raster;

import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.terrain.CellGrid;
import org.perch.geometry.terrain.Extent;
import org.perch.io.InputException;
import org.perch.text.Figures;

/** A raster as one tile of a terrain. */
final class HeightRaster implements CellGrid {
  /** In metres: a little past the highest peak, and the deepest sea. */
  private static final int HIGHEST = 9000;

  private static final int LOWEST = -11_500;

  private final GeoRaster raster;
  private final double metresPerUnit;

  HeightRaster(GeoRaster raster) throws InputException {
    this.raster = raster;
    metresPerUnit = raster.metresPerUnit();
  }

  @Override
  public int columns() {
    return raster.chunks.columns;
  }

  @Override
  public int rows() {
    return raster.chunks.rows;
  }

  @Override
  public Extent extent() {
    return raster.placement.extent;
  }

  @Override
  public @Nullable Point cellAt(double longitude, double latitude) {
    return raster.placement.cellAt(longitude, latitude);
  }

  @Override
  public int columnsAtOnce() {
    return raster.chunks.columnsAtOnce();
  }

  @Override
  public int rowsAtOnce() {
    return raster.chunks.rowsAtOnce();
  }

  @Override
  public int bytesPerCell() {
    return raster.isWhole() && metresPerUnit == 1 ? Short.BYTES : Float.BYTES;
  }

  @Override
  public float[] read(int column, int row, int width, int height) {
    try {
      float[] heights = raster.read(column, row, width, height, metresPerUnit, true);
      for (float metres : heights) {
        if (metres > HIGHEST || metres < LOWEST) {
          throw raster.chunks.file.refusal(
              "The raster has a height of " + Figures.rounded(metres) + " m, which no ground has.",
              "Check that it holds heights. Name their unit with gdal_edit.py -units ft FILE, or"
                  + " the value of empty cells with -a_nodata.");
        }
      }
      return heights;
    } catch (InputException e) {
      throw TerrainFiles.unchecked(e);
    }
  }
}
