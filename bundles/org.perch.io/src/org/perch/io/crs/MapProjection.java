package org.perch.io.crs;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.AlbersProjection;
import org.locationtech.proj4j.proj.CylindricalEqualAreaProjection;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.locationtech.proj4j.proj.LambertAzimuthalEqualAreaProjection;
import org.locationtech.proj4j.proj.LambertConformalConicProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.MolleweideProjection;
import org.locationtech.proj4j.proj.NewZealandMapGridProjection;
import org.locationtech.proj4j.proj.ObliqueStereographicAlternativeProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.StereographicAzimuthalProjection;
import org.locationtech.proj4j.proj.SwissObliqueMercatorProjection;
import org.perch.geometry.Point;

/** Between a system's x and y, and degrees on its own datum. Proj4J loads with this class. */
final class MapProjection {
  /** How near, in metres, the way back must lead to a point that is on the map. */
  private static final double ROUND_TRIP = 5;

  /** No map reaches so many metres from its origin. */
  static final double FARTHEST = 1e9;

  /** Null where the coordinates are angles. */
  private final @Nullable Projection projection;

  private final double unit;
  private final String axes;

  private MapProjection(@Nullable Projection projection, Definition given) {
    this.projection = projection;
    unit = given.get("unit", 1);
    axes = given.axes();
  }

  /** Null where Perch lacks the method, or the parameters make no map. */
  static @Nullable MapProjection of(Definition definition, GeodeticDatum datum) {
    if (definition.isGeographic()) {
      return new MapProjection(null, definition);
    }
    Definition given = definition.method().equals("utm") ? utm(definition) : definition;
    double radius = given.get("R", datum.radius());
    double es =
        given.has("R") || given.method().equals("webmerc") ? 0 : datum.eccentricitySquared();
    Formulas formulas = new Formulas(given, radius, es);
    try {
      Projection projection = method(given, formulas);
      if (projection == null) {
        return null;
      }
      projection.setEllipsoid(new Ellipsoid("", radius, es, ""));
      projection.setScaleFactor(
          given.method().equals("merc") ? formulas.mercatorScale() : given.get("k", 1));
      configure(projection, given);
      return new MapProjection(projection, given);
    } catch (Proj4jException e) {
      return null;
    }
  }

  private static Definition utm(Definition zone) {
    Map<String, Double> values = new HashMap<>(zone.values());
    values.put("lon_0", 6 * zone.get("zone", 0) - 183);
    values.put("k", 0.9996);
    values.put("x_0", 500_000.0);
    values.put("y_0", zone.has("south") ? 10_000_000.0 : 0);
    return new Definition("tmerc", values, zone.axes());
  }

  private static @Nullable Projection method(Definition given, Formulas formulas) {
    return switch (given.method()) {
      case "tmerc" -> new ExtendedTransverseMercatorProjection();
      case "lcc" -> new LambertConformalConicProjection();
      case "aea" -> new AlbersProjection();
      case "laea" -> new LambertAzimuthalEqualAreaProjection();
      case "cea" -> new CylindricalEqualAreaProjection();
      case "merc", "webmerc" -> new MercatorProjection();
      case "stere" -> new StereographicAzimuthalProjection();
      case "sterea" -> new ObliqueStereographicAlternativeProjection();
      case "somerc" -> new SwissObliqueMercatorProjection();
      case "nzmg" -> new NewZealandMapGridProjection();
      case "moll" -> new MolleweideProjection();
      case "krovak" -> krovak(given);
      case "poly" -> new SolvedProjection(formulas.polyconic());
      case "cass" -> new SolvedProjection(formulas.cassini());
      case "omerc" -> new SolvedProjection(formulas.obliqueMercator());
      case "labrd" -> new SolvedProjection(formulas.laborde());
      case "col_urban" -> new SolvedProjection(formulas.colombiaUrban());
      case "eqc" -> new SolvedProjection(formulas.equidistantCylindrical());
      case "sinu" -> new SolvedProjection(formulas.sinusoidal());
      default -> null;
    };
  }

  /** Proj4J's own way back never ends for a point that is off the map. */
  private static Projection krovak(Definition given) {
    KrovakProjection forward = new KrovakProjection();
    forward.setProjectionLatitude(given.radians("lat_0"));
    forward.setScaleFactor(given.get("k", 1));
    forward.initialize();
    return new SolvedProjection((lon, lat) -> forward.project(lon, lat, new ProjCoordinate()));
  }

  private static void configure(Projection projection, Definition given) {
    double first = given.get("lat_1", 0);
    double second = given.get("lat_2", first);
    projection.setProjectionLatitudeDegrees(given.get("lat_0", 0));
    projection.setProjectionLongitudeDegrees(given.get("lonc", given.get("lon_0", 0)));
    // Proj4J takes a second parallel on the equator for none.
    projection.setProjectionLatitude1Degrees(second == 0 ? second : first);
    projection.setProjectionLatitude2Degrees(second == 0 ? first : second);
    projection.setTrueScaleLatitudeDegrees(
        given.get("lat_ts", given.method().equals("stere") ? 90 : 0));
    projection.setFalseEasting(given.get("x_0", 0));
    projection.setFalseNorthing(given.get("y_0", 0));
    projection.initialize();
  }

  boolean isInDegrees() {
    return projection == null;
  }

  /** Null where the point is off the map: there, the way back does not lead to it. */
  @Nullable Point toDegrees(Point point) {
    Point plain = eastAndNorth(point, unit);
    if (projection == null) {
      return Crs.fitsDegrees(plain) ? plain : null;
    }
    if (!(Math.hypot(plain.x(), plain.y()) <= FARTHEST)) {
      return null;
    }
    try {
      ProjCoordinate degrees =
          projection.inverseProject(new ProjCoordinate(plain.x(), plain.y()), new ProjCoordinate());
      ProjCoordinate again = projection.project(degrees, new ProjCoordinate());
      boolean agrees = Math.hypot(again.x - plain.x(), again.y - plain.y()) <= ROUND_TRIP;
      return agrees && Math.abs(degrees.y) <= 90 ? new Point(degrees.x, degrees.y) : null;
    } catch (Proj4jException | IllegalStateException e) {
      return null;
    }
  }

  @Nullable Point fromDegrees(Point degrees) {
    try {
      ProjCoordinate point = new ProjCoordinate(degrees.x(), degrees.y());
      if (projection != null) {
        point = projection.project(point, new ProjCoordinate());
      }
      return Double.isFinite(point.x + point.y)
          ? eastAndNorth(new Point(point.x, point.y), 1 / unit)
          : null;
    } catch (Proj4jException | IllegalStateException e) {
      return null;
    }
  }

  /** Scales a point, and turns the system's axes to east and north. The same turns them back. */
  private Point eastAndNorth(Point point, double scale) {
    return switch (axes) {
      case "ws" -> new Point(-scale * point.x(), -scale * point.y());
      case "sw" -> new Point(-scale * point.y(), -scale * point.x());
      default -> new Point(scale * point.x(), scale * point.y());
    };
  }
}
