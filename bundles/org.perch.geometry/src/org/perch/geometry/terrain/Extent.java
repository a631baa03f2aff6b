package org.perch.geometry.terrain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;

/** A box in degrees. Across the date line, {@code east} runs on past 180. */
public record Extent(double west, double south, double east, double north) {

  /** The smallest box around some points, of which there must be one. */
  public static Extent around(List<Point> points) {
    Extent extent = at(points.get(0));
    for (Point point : points) {
      extent = extent.union(at(point));
    }
    return extent;
  }

  static Extent at(Point point) {
    return new Extent(point.x(), point.y(), point.x(), point.y());
  }

  /** The longitude of the same meridian that is nearest to another. */
  public static double near(double longitude, double other) {
    return longitude + 360 * Math.rint((other - longitude) / 360);
  }

  /** The longitude in its middle. */
  public double meridian() {
    return (west + east) / 2;
  }

  /** The box around both, which joins them the shorter way round the earth. */
  public Extent union(Extent other) {
    double shift = near(other.meridian(), meridian()) - other.meridian();
    return new Extent(
        Math.min(west, other.west + shift),
        Math.min(south, other.south),
        Math.max(east, other.east + shift),
        Math.max(north, other.north));
  }

  /** The part of this box that lies in another, in its own longitudes; null where there is none. */
  public @Nullable Extent overlap(Extent other) {
    double shift = near(other.meridian(), meridian()) - other.meridian();
    Extent box =
        new Extent(
            Math.max(west, other.west + shift),
            Math.max(south, other.south),
            Math.min(east, other.east + shift),
            Math.min(north, other.north));
    return box.west < box.east && box.south < box.north ? box : null;
  }

  /** Wider by at least so many kilometres on each side. */
  public Extent grown(double distance) {
    double latitudes = distance / 110.5;
    double farthest = Math.min(89.9, Math.max(-south, north) + latitudes);
    double longitudes = Math.min(180, latitudes / Math.cos(Math.toRadians(farthest)));
    return new Extent(
        west - longitudes,
        Math.max(-90, south - latitudes),
        east + longitudes,
        Math.min(90, north + latitudes));
  }

  /** Whether the two meet, once this one is moved east by some degrees. */
  boolean meets(Extent other, double shift) {
    return west + shift <= other.east
        && other.west <= east + shift
        && south <= other.north
        && other.south <= north;
  }
}
