package org.perch.geometry;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** GeographicLib in kilometres. A class apart, so that the library loads only when it is used. */
final class Geodesics {
  private Geodesics() {}

  static double distance(Point from, Point to) {
    return Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x(), GeodesicMask.DISTANCE).s12
        / 1000;
  }

  static Point along(Point from, Point to, double share) {
    GeodesicData line = Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x());
    return move(from, line.azi1, share * line.s12 / 1000);
  }

  static double azimuth(Point from, Point to) {
    return Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x()).azi1;
  }

  static Point move(Point from, double azimuth, double distance) {
    GeodesicData end = Geodesic.WGS84.Direct(from.y(), from.x(), azimuth, 1000 * distance);
    return new Point(end.lon2, end.lat2);
  }
}
