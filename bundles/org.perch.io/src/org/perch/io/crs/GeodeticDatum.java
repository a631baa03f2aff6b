package org.perch.io.crs;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;
import org.perch.geometry.Point;

/**
 * The figure of the earth that a system is drawn on, and how it lies against WGS 84.
 *
 * @param radius of the equator, in metres
 * @param inverseFlattening 0 for a sphere
 * @param meridian from which longitudes count, in degrees east of Greenwich
 * @param shifts none where none is published
 */
record GeodeticDatum(double radius, double inverseFlattening, double meridian, List<Shift> shifts) {
  private static final GeocentricConverter WGS84 = new GeocentricConverter(Ellipsoid.WGS84);

  /**
   * A shift to WGS 84, and the box of degrees that it is meant for.
   *
   * @param accuracy in metres, as published; negative where it is not
   * @param helmert three translations, and perhaps three rotations and a scale, as in TOWGS84, and
   *     then an offset of longitude that is added first; or two offsets, of longitude and latitude.
   *     Angles are in seconds of arc.
   */
  record Shift(
      double accuracy,
      boolean offshore,
      double west,
      double south,
      double east,
      double north,
      List<Double> helmert) {
    static Shift parse(String text) {
      List<Double> row = Stream.of(text.split(" ", -1)).map(Double::valueOf).toList();
      return new Shift(
          row.get(0),
          row.get(1) > 0,
          row.get(2),
          row.get(3),
          row.get(4),
          row.get(5),
          row.subList(6, row.size()));
    }

    boolean moves() {
      for (double value : helmert) {
        if (value != 0) {
          return true;
        }
      }
      return false;
    }

    /** How many degrees a point lies outside the box, which may cross the date line. */
    double outside(Point point) {
      double width = east > west ? east - west : east - west + 360;
      double along = ((point.x() - west) % 360 + 360) % 360;
      double across = along <= width ? 0 : Math.min(along - width, 360 - along);
      return Math.max(across, Math.max(south - point.y(), point.y() - north));
    }

    /** Lower is better. The box of a shift for the sea often takes in land, so it comes last. */
    private double rank() {
      return (accuracy < 0 ? 1e4 : accuracy) + (offshore ? 1e5 : 0);
    }

    private double term(int index) {
      return index < helmert.size() ? helmert.get(index) : 0;
    }
  }

  double eccentricitySquared() {
    return inverseFlattening == 0 ? 0 : (2 - 1 / inverseFlattening) / inverseFlattening;
  }

  /** Whether its figure is that of WGS 84, as with the datums that were surveyed by satellite. */
  boolean isModern() {
    return Math.abs(radius - 6_378_137) < 1 && Math.abs(inverseFlattening - 298.257) < 0.01;
  }

  /**
   * The most accurate shift that is meant for a point, or else the nearest; null if it has none.
   */
  @Nullable Shift shiftAt(Point point) {
    Shift best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Shift shift : shifts) {
      double outside = shift.outside(point);
      if (best == null || outside < least || (outside == least && shift.rank() < best.rank())) {
        best = shift;
        least = outside;
      }
    }
    return best;
  }

  /** Moves a point to WGS 84, or back. Its longitude counts from Greenwich. */
  Point shifted(Point point, @Nullable Shift shift, boolean back) {
    if (shift == null || (!shift.moves() && isModern())) {
      return point;
    }
    double sign = back ? -1 : 1;
    if (shift.helmert().size() == 2) {
      return new Point(
          point.x() + sign * shift.term(0) / 3600, point.y() + sign * shift.term(1) / 3600);
    }
    double squared = eccentricitySquared();
    GeocentricConverter own =
        new GeocentricConverter(radius, radius * Math.sqrt(1 - squared), squared);
    double turn = shift.term(7) / 3600;
    ProjCoordinate p =
        new ProjCoordinate(
            Math.toRadians(point.x() + (back ? 0 : turn)), Math.toRadians(point.y()), 0);
    (back ? WGS84 : own).convertGeodeticToGeocentric(p);
    double rx = Math.toRadians(shift.term(3) / 3600);
    double ry = Math.toRadians(shift.term(4) / 3600);
    double rz = Math.toRadians(shift.term(5) / 3600);
    double scale = shift.term(6) / 1e6;
    ProjCoordinate moved =
        new ProjCoordinate(
            p.x + sign * (shift.term(0) + scale * p.x - rz * p.y + ry * p.z),
            p.y + sign * (shift.term(1) + scale * p.y + rz * p.x - rx * p.z),
            p.z + sign * (shift.term(2) + scale * p.z - ry * p.x + rx * p.y));
    (back ? own : WGS84).convertGeocentricToGeodetic(moved);
    return new Point(Math.toDegrees(moved.x) - (back ? turn : 0), Math.toDegrees(moved.y));
  }
}
