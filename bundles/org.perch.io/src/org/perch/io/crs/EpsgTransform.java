package org.perch.io.crs;

import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.perch.geometry.Point;

/** Proj4J, in a class apart so that it loads only when it is used. For one thread. */
final class EpsgTransform {
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform back;
  private final boolean inDegrees;

  private EpsgTransform(CoordinateReferenceSystem system, CoordinateReferenceSystem wgs84) {
    toDegrees = new CoordinateTransformFactory().createTransform(system, wgs84);
    back = new CoordinateTransformFactory().createTransform(wgs84, system);
    inDegrees = system.isGeographic();
  }

  /** The system of an EPSG code, or null where Proj4J does not know it. */
  static @Nullable EpsgTransform of(String code) {
    try {
      CRSFactory factory = new CRSFactory();
      return new EpsgTransform(
          factory.createFromName(code),
          factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84"));
    } catch (Proj4jException e) {
      return null;
    }
  }

  @Nullable Point fromDegrees(Point degrees) {
    try {
      ProjCoordinate point =
          back.transform(new ProjCoordinate(degrees.x(), degrees.y()), new ProjCoordinate());
      return Double.isFinite(point.x + point.y) ? new Point(point.x, point.y) : null;
    } catch (Proj4jException | IllegalStateException e) {
      return null;
    }
  }

  boolean isInDegrees() {
    return inDegrees;
  }

  /** Null where the point is off the map: there, the way back does not lead to it. */
  @Nullable Point toDegrees(Point point) {
    try {
      ProjCoordinate degrees =
          toDegrees.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
      ProjCoordinate again = back.transform(degrees, new ProjCoordinate());
      boolean agrees =
          Math.hypot(again.x - point.x(), again.y - point.y()) <= (inDegrees ? 1e-3 : 50);
      return agrees ? new Point(degrees.x, degrees.y) : null;
    } catch (Proj4jException | IllegalStateException e) {
      return null;
    }
  }
}
