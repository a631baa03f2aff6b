package org.perch.atlas;

import java.util.List;
import org.perch.geometry.Point;

/**
 * The coasts, lakes and borders of Natural Earth, at 1:10 million. The data is loaded when first
 * asked for, and any thread may ask.
 */
public final class Atlas {
  /** What a map that shows the atlas says of it. */
  public static final String CREDIT = "Made with Natural Earth";

  /** How far a shore may well be from where the atlas has it, in kilometres. */
  public static final double ACCURACY_KM = 1;

  private static final double KM_PER_DEGREE = 111.2;

  private Atlas() {}

  private static final class Loaded {
    static final AtlasFile FILE = new AtlasFile();
  }

  /**
   * What lies in a box of degrees, cut to it. A box across the date line runs on past it, as from
   * 170 to 190 or from -190 to -170, and so do the longitudes that come back.
   *
   * @param tolerance by how many degrees a line may be moved to save points; 0 for all of them
   */
  public static Region region(
      double west, double south, double east, double north, double tolerance) {
    if (!(west <= east && south <= north && Math.max(-west, east) < 1e6)) {
      throw new IllegalArgumentException("No box: " + List.of(west, south, east, north));
    }
    return Loaded.FILE.read(new Clipper(west, south, east, north), tolerance);
  }

  /**
   * Whether a point is on the sea or a lake. The smallest islands are missing, and count as sea.
   */
  public static boolean isWater(Point point) {
    return isWater(point, around(point, ACCURACY_KM));
  }

  /** How many kilometres a point is out on the water, up to a limit above 0. On land that is 0. */
  public static double offshore(Point point, double limit) {
    return Math.max(0, -inland(point, limit));
  }

  /**
   * How many kilometres a point is from the nearest shore, up to a limit above 0. On water the
   * number is negative.
   */
  public static double inland(Point point, double limit) {
    Region region = around(point, limit);
    double nearest = Math.min(distance(point, region.land()), distance(point, region.lakes()));
    return Math.min(limit, nearest) * (isWater(point, region) ? -1 : 1);
  }

  /** The box's own edges lie beyond the distance, so that none is taken for a shore. */
  private static Region around(Point point, double kilometres) {
    double up = 1.01 * kilometres / KM_PER_DEGREE;
    double across = Math.min(180, up / Math.cos(Math.toRadians(point.y())));
    return region(point.x() - across, point.y() - up, point.x() + across, point.y() + up, 0);
  }

  private static boolean isWater(Point point, Region region) {
    return !contains(region.land(), point) || contains(region.lakes(), point);
  }

  private static boolean contains(List<double[]> rings, Point point) {
    boolean inside = false;
    for (double[] ring : rings) {
      for (int at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
        if ((ring[at + 1] > point.y()) != (ring[before + 1] > point.y())) {
          double share = (point.y() - ring[at + 1]) / (ring[before + 1] - ring[at + 1]);
          inside ^= point.x() < ring[at] + share * (ring[before] - ring[at]);
        }
      }
    }
    return inside;
  }

  /** Measured on a plane that touches the earth at the point, which is far finer than the data. */
  private static double distance(Point point, List<double[]> rings) {
    double narrowing = Math.cos(Math.toRadians(point.y()));
    double least = Double.POSITIVE_INFINITY;
    for (double[] ring : rings) {
      for (int at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
        double x = (point.x() - ring[at]) * narrowing;
        double y = point.y() - ring[at + 1];
        double right = (ring[before] - ring[at]) * narrowing;
        double up = ring[before + 1] - ring[at + 1];
        double along = (x * right + y * up) / (right * right + up * up + Double.MIN_NORMAL);
        double share = Math.max(0, Math.min(1, along));
        least = Math.min(least, Math.hypot(x - share * right, y - share * up));
      }
    }
    return least * KM_PER_DEGREE;
  }
}
