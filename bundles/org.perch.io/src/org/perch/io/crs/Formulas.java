package org.perch.io.crs;

import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.util.ProjectionMath;
import org.perch.io.crs.SolvedProjection.Formula;

/**
 * The projections that Proj4J lacks or gets wrong, after IOGP's Guidance Note 7-2, whose letters
 * the variables have.
 */
final class Formulas {
  private final Definition given;
  private final double radius;

  /** The square of the eccentricity. */
  private final double es;

  private final double origin;
  private final double[] arcSeries;

  Formulas(Definition given, double radius, double es) {
    this.given = given;
    this.radius = radius;
    this.es = es;
    origin = given.radians("lat_0");
    arcSeries = ProjectionMath.enfn(es);
  }

  Formula polyconic() {
    return (lon, lat) -> {
      if (Math.abs(lat) < 1e-10) {
        return new ProjCoordinate(lon, -arc(origin));
      }
      double cone = normal(lat) / tan(lat);
      double half = sin(lon * sin(lat) / 2);
      return new ProjCoordinate(
          cone * sin(lon * sin(lat)), arc(lat) - arc(origin) + 2 * cone * half * half);
    };
  }

  Formula cassini() {
    return (lon, lat) -> {
      double a = lon * cos(lat);
      double t = tan(lat) * tan(lat);
      double c = es * cos(lat) * cos(lat) / (1 - es);
      double n = normal(lat);
      double x = n * a * (1 - t * a * a / 6 - (8 - t + 8 * c) * t * Math.pow(a, 4) / 120);
      double y =
          arc(lat) - arc(origin) + n * tan(lat) * a * a * (0.5 + (5 - t + 6 * c) * a * a / 24);
      return new ProjCoordinate(
          x, given.has("hyperbolic") ? y - y * y * y / (6 * meridional(lat) * n) : y);
    };
  }

  /** Hotine's, with its false origin at the centre, or with {@code no_uoff} near the equator. */
  Formula obliqueMercator() {
    double azimuth = given.radians("alpha");
    double skew = given.has("gamma") ? given.radians("gamma") : azimuth;
    double b = sphereRatio();
    double scale = sphereRadius();
    double d = Math.max(1, b * sqrt(1 - es) * normal(origin) / cos(origin));
    double g = Math.copySign(sqrt(d * d - 1), origin);
    double gamma = asin(sin(azimuth) / d);
    double centre = asin(Math.max(-1, Math.min(1, g * tan(gamma))));
    double start = given.has("no_uoff") ? 0 : scale * atan(g / Math.abs(cos(azimuth)));
    return (lon, lat) -> {
      double q = log(d + g) + b * (isometric(lat) - isometric(origin));
      double l = b * lon + centre;
      double off = (Math.sinh(q) * sin(gamma) - sin(l) * cos(gamma)) / Math.cosh(q);
      double v = scale * log((1 - off) / (1 + off)) / 2;
      double u =
          scale * Math.atan2(Math.sinh(q) * cos(gamma) + sin(l) * sin(gamma), cos(l)) - start;
      return new ProjCoordinate(v * cos(skew) + u * sin(skew), u * cos(skew) - v * sin(skew));
    };
  }

  /** Madagascar's. The grid is h + g h³, in complex numbers whose real part is the northing. */
  Formula laborde() {
    double b = sphereRatio();
    double centre = asin(sin(origin) / b);
    double gReal = (1 - cos(2 * given.radians("azi"))) / 12;
    double gImaginary = sin(2 * given.radians("azi")) / 12;
    return (lon, lat) -> {
      double p =
          atan(
              Math.sinh(
                  log(tan(Math.PI / 4 + centre / 2)) + b * (isometric(lat) - isometric(origin))));
      double u = cos(p) * cos(b * lon) * cos(centre) + sin(p) * sin(centre);
      double v = cos(p) * cos(b * lon) * sin(centre) - sin(p) * cos(centre);
      double w = cos(p) * sin(b * lon);
      double north = -Math.atan2(v, u);
      double east = log((1 + w) / (1 - w)) / 2;
      double cubeReal = north * (north * north - 3 * east * east);
      double cubeImaginary = east * (3 * north * north - east * east);
      return new ProjCoordinate(
          sphereRadius() * (east + gReal * cubeImaginary + gImaginary * cubeReal),
          sphereRadius() * (north + gReal * cubeReal - gImaginary * cubeImaginary));
    };
  }

  Formula colombiaUrban() {
    double height = given.get("h_0", 0) / radius;
    double bend = tan(origin) / (2 * meridional(origin) * normal(origin));
    return (lon, lat) -> {
      double east = normal(lat) * cos(lat) * lon;
      return new ProjCoordinate(
          (1 + height / normal(origin)) * east,
          (1 + height / meridional((lat + origin) / 2))
              * meridional(origin)
              * (lat - origin + bend * east * east));
    };
  }

  /** Drawn on a sphere, whatever the datum, as PROJ and GDAL do. */
  Formula equidistantCylindrical() {
    return (lon, lat) -> new ProjCoordinate(lon * cos(given.radians("lat_ts")), lat - origin);
  }

  Formula sinusoidal() {
    return (lon, lat) -> new ProjCoordinate(lon * normal(lat) * cos(lat), arc(lat));
  }

  /** The scale on the equator of a Mercator map that is true on its standard parallel. */
  double mercatorScale() {
    double parallel = given.radians("lat_ts");
    return given.get("k", 1) * normal(parallel) * cos(parallel);
  }

  /** The length of the meridian from the equator. */
  private double arc(double lat) {
    return ProjectionMath.mlfn(lat, sin(lat), cos(lat), arcSeries);
  }

  /** The radius of curvature across the meridian. */
  private double normal(double lat) {
    return 1 / sqrt(1 - es * sin(lat) * sin(lat));
  }

  /** The radius of curvature along the meridian. */
  private double meridional(double lat) {
    return (1 - es) * Math.pow(normal(lat), 3);
  }

  private double isometric(double lat) {
    return -log(ProjectionMath.tsfn(lat, sin(lat), sqrt(es)));
  }

  /** How longitudes stretch on the sphere that fits the ellipsoid at the origin. */
  private double sphereRatio() {
    return sqrt(1 + es * Math.pow(cos(origin), 4) / (1 - es));
  }

  private double sphereRadius() {
    return given.get("k", 1) * sqrt(normal(origin) * meridional(origin));
  }
}
