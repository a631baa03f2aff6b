package org.perch.io.raster;

import org.jspecify.annotations.Nullable;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.terrain.Extent;
import org.perch.io.InputException;

/** Where a raster's cells lie on the earth. Columns and rows count from its outer corner. */
final class Placement {
  private static final int STEPS_PER_SIDE = 32;

  final RasterSystem system;
  final Extent extent;
  private final double[] transform;
  private final double determinant;

  /** The transform is as {@link GeoKeys#transform} gives it. */
  Placement(Chunks cells, double[] transform, RasterSystem system) throws InputException {
    this.transform = transform.clone();
    this.system = system;
    determinant = transform[1] * transform[5] - transform[2] * transform[4];
    if (!Double.isFinite(transform[0] + transform[3] + determinant + 1 / determinant)) {
      throw cells.file.damaged("its cells have no size");
    }
    extent = outline(cells.columns, cells.rows);
    Point middle = degrees(cells.columns / 2.0, cells.rows / 2.0);
    if (middle == null
        || !(Math.max(-extent.south(), extent.north()) <= 91)
        || !(Math.max(-extent.west(), extent.east()) <= 361)) {
      throw cells.file.refusal(
          "The raster's coordinates lie outside its coordinate system, " + system.crs.name() + ".",
          "Say which it is really in: gdal_translate -a_srs EPSG:N IN OUT.");
    }
  }

  /** Null where that is off its map. */
  @Nullable Point degrees(double column, double row) {
    return system.toDegrees(
        new Point(
            transform[0] + transform[1] * column + transform[2] * row,
            transform[3] + transform[4] * column + transform[5] * row));
  }

  @Nullable Point cellAt(double longitude, double latitude) {
    Point point = system.fromDegrees(longitude, latitude);
    if (point == null) {
      return null;
    }
    double x = point.x() - transform[0];
    double y = point.y() - transform[3];
    return new Point(
        (x * transform[5] - y * transform[2]) / determinant,
        (y * transform[1] - x * transform[4]) / determinant);
  }

  /** Whether all cells of a row are of one size. */
  boolean hasEvenRows() {
    return !system.crs.isProjected() && transform[2] == 0 && transform[4] == 0;
  }

  /** The true area in km² of a cell around a spot, or NaN off the map. */
  double cellArea(double column, double row) {
    Position[] ends = new Position[4];
    for (int i = 0; i < ends.length; i++) {
      // Two short lines through the spot, on which the earth is flat.
      double step = i % 2 == 0 ? -0.05 : 0.05;
      Point end = i < 2 ? degrees(column + step, row) : degrees(column, row + step);
      if (end == null) {
        return Double.NaN;
      }
      ends[i] = Metric.EARTH.position(end);
    }
    double[] a = {ends[1].x() - ends[0].x(), ends[1].y() - ends[0].y(), ends[1].z() - ends[0].z()};
    double[] b = {ends[3].x() - ends[2].x(), ends[3].y() - ends[2].y(), ends[3].z() - ends[2].z()};
    return 100
        * Math.hypot(
            Math.hypot(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2]),
            a[0] * b[1] - a[1] * b[0]);
  }

  /** How many metres a unit of x and y measures around a spot. */
  double metresPerUnit(double column, double row) {
    return 1000 * Math.sqrt(cellArea(column, row) / Math.abs(determinant));
  }

  /** The box around its border, which a projection may bend. */
  private Extent outline(int columns, int rows) {
    double[] box = {1e9, 1e9, -1e9, -1e9};
    double first = Double.NaN;
    double last = Double.NaN;
    for (int step = 0; step <= 4 * STEPS_PER_SIDE; step++) {
      // Round the border, from the first corner and back to it.
      double way = (double) step / STEPS_PER_SIDE;
      Point point =
          degrees(
              columns * Math.max(0, Math.min(1, Math.min(way, 3 - way))),
              rows * Math.max(0, Math.min(1, Math.min(way - 1, 4 - way))));
      if (point == null) {
        return new Extent(-180, -90, 180, 90);
      }
      boolean asItIs = system.isWgs84() || (step == 0 && system.crs.isProjected());
      last = asItIs ? point.x() : Extent.near(point.x(), step == 0 ? transform[0] : last);
      first = step == 0 ? last : first;
      box[0] = Math.min(box[0], last);
      box[1] = Math.min(box[1], point.y());
      box[2] = Math.max(box[2], last);
      box[3] = Math.max(box[3], point.y());
    }
    if (!system.crs.isProjected()) {
      return new Extent(box[0], box[1], box[2], box[3]);
    }
    if (Math.abs(last - first) > 180) {
      // The border runs round a pole.
      return box[1] + box[3] > 0
          ? new Extent(-180, box[1] - 0.1, 180, 90)
          : new Extent(-180, -90, 180, box[3] + 0.1);
    }
    double bulge = Math.max(box[2] - box[0], box[3] - box[1]) / 2000;
    return box[2] - box[0] > 359
        ? new Extent(-180, box[1], 180, box[3])
        : new Extent(box[0] - bulge, box[1] - bulge, box[2] + bulge, box[3] + bulge);
  }
}
