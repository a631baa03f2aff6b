package org.perch.io.raster;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.terrain.Extent;
import org.perch.io.cells.CellException;
import org.perch.io.crs.Crs;

/**
 * A raster's coordinate system, for millions of points and many threads. From degrees it converts
 * only the corners of squares of about a kilometre, and interpolates between those, which is right
 * to a few centimetres.
 */
final class RasterSystem {
  private static final int SQUARES_PER_DEGREE = 100;
  private static final int MOST_SQUARES = 500_000;

  final Crs crs;
  private final boolean wgs84;

  /** The x and y of each square's corners, or nothing where one is off the map. */
  private final Map<Integer, double[]> squares = new ConcurrentHashMap<>();

  RasterSystem(Crs crs) {
    this.crs = crs;
    wgs84 = crs.name().equals("EPSG:4326");
  }

  boolean isWgs84() {
    return wgs84;
  }

  /** Null where the point is off the map. In WGS 84 it stays as it is, even past 180 degrees. */
  synchronized @Nullable Point toDegrees(Point point) {
    if (wgs84) {
      return point;
    }
    try {
      return crs.toDegrees(
          crs.isProjected() ? point : new Point(Extent.near(point.x(), 0), point.y()));
    } catch (CellException e) {
      return null;
    }
  }

  @Nullable Point fromDegrees(double longitude, double latitude) {
    if (wgs84) {
      return new Point(longitude, latitude);
    }
    // A point just past the date line belongs to the edge of a map that ends there.
    double wrapped = Math.abs(longitude) < 180.0001 ? longitude : Extent.near(longitude, 0);
    double x = (wrapped + 180) * SQUARES_PER_DEGREE;
    double y = (latitude + 90) * SQUARES_PER_DEGREE;
    int column = Math.max(0, Math.min(360 * SQUARES_PER_DEGREE - 1, (int) x));
    int row = Math.max(0, Math.min(180 * SQUARES_PER_DEGREE - 1, (int) y));
    int key = row * 360 * SQUARES_PER_DEGREE + column;
    double[] corners = squares.get(key);
    if (corners == null) {
      if (squares.size() > MOST_SQUARES) {
        squares.clear();
      }
      corners = corners(column, row);
      squares.put(key, corners);
    }
    return corners.length == 0
        ? null
        : new Point(
            between(corners, 0, x - column, y - row)
                + (crs.isProjected() ? 0 : longitude - wrapped),
            between(corners, 4, x - column, y - row));
  }

  private static double between(double[] corners, int first, double east, double north) {
    double below = corners[first] + east * (corners[first + 1] - corners[first]);
    double above = corners[first + 2] + east * (corners[first + 3] - corners[first + 2]);
    return below + north * (above - below);
  }

  private synchronized double[] corners(int column, int row) {
    double[] corners = new double[8];
    for (int i = 0; i < 4; i++) {
      double longitude = (double) (column + (i & 1)) / SQUARES_PER_DEGREE - 180;
      Point corner =
          crs.fromDegrees(
              new Point(longitude, (double) (row + (i >> 1)) / SQUARES_PER_DEGREE - 90));
      if (corner == null) {
        return new double[0];
      }
      corners[i] = crs.isProjected() ? corner.x() : Extent.near(corner.x(), longitude);
      corners[4 + i] = corner.y();
    }
    return corners;
  }
}
