package org.perch.geometry;

/** Straight-line distances in a {@link Space}: Euclidean, or the geodesic in kilometres. */
public enum Metric {
  PLANE,
  EARTH;

  static final double EQUATORIAL_RADIUS = 6378.137;
  private static final double FLATTENING = 1 / 298.257223563;

  /** The square of the polar radius over the equatorial one. */
  static final double SQUASH = (1 - FLATTENING) * (1 - FLATTENING);

  /** Up to this chord, in kilometres, the series is within a micrometre of the geodesic. */
  private static final double SHORT_CHORD = 100;

  public static Metric of(Space space) {
    return space == Space.GEOGRAPHIC ? EARTH : PLANE;
  }

  /** Prepares a point for many measurements. */
  public Position position(Point point) {
    if (this == PLANE) {
      return new Position(point, point.x(), point.y(), 0);
    }
    double latitude = Math.toRadians(point.y());
    double longitude = Math.toRadians(point.x());
    double sine = Math.sin(latitude);
    double normal = EQUATORIAL_RADIUS / Math.sqrt(1 - (1 - SQUASH) * sine * sine);
    double fromAxis = normal * Math.cos(latitude);
    return new Position(
        point,
        fromAxis * Math.cos(longitude),
        fromAxis * Math.sin(longitude),
        normal * SQUASH * sine);
  }

  public double distance(Point from, Point to) {
    return distance(position(from), position(to));
  }

  /**
   * The distance. A short geodesic is its chord, bent by the ellipsoid's curvature at its middle,
   * which takes no trigonometry. GeographicLib measures the long ones.
   */
  public double distance(Position from, Position to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double dz = to.z() - from.z();
    double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (this == PLANE || chord == 0) {
      return chord;
    }
    if (chord > SHORT_CHORD) {
      return Geodesics.distance(from.point(), to.point());
    }
    double x = from.x() + to.x();
    double y = from.y() + to.y();
    double z = from.z() + to.z();
    double level = x * x + y * y + z * z / SQUASH;
    double slope = x * x + y * y + z * z / (SQUASH * SQUASH);
    double bend = (dx * dx + dy * dy + dz * dz / SQUASH) / (chord * EQUATORIAL_RADIUS);
    double angleSquared = bend * bend * level / slope;
    return chord * (1 + angleSquared * (1.0 / 24 + angleSquared * 3 / 640));
  }

  /** The point at a share of the way from one point to another. */
  public Point along(Point from, Point to, double share) {
    return this == EARTH
        ? Geodesics.along(from, to, share)
        : new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** The point halfway. On a short geodesic it is the chord's middle, raised to the surface. */
  public Point middle(Position from, Position to) {
    if (this == PLANE || PLANE.distance(from, to) > SHORT_CHORD) {
      return along(from.point(), to.point(), 0.5);
    }
    double x = (from.x() + to.x()) / 2;
    double y = (from.y() + to.y()) / 2;
    double z = (from.z() + to.z()) / 2;
    double across = x * x + y * y;
    double rise =
        (EQUATORIAL_RADIUS * EQUATORIAL_RADIUS - across - z * z / SQUASH)
            / (2 * (across + z * z / (SQUASH * SQUASH)));
    return new Point(
        Math.toDegrees(Math.atan2(y, x)),
        Math.toDegrees(
            Math.atan2(z * (1 + rise / SQUASH), SQUASH * Math.sqrt(across) * (1 + rise))));
  }

  /** The point at a distance, in a direction in degrees clockwise from north. */
  public Point move(Point from, double azimuth, double distance) {
    double angle = Math.toRadians(azimuth);
    return this == EARTH
        ? Geodesics.move(from, azimuth, distance)
        : new Point(from.x() + distance * Math.sin(angle), from.y() + distance * Math.cos(angle));
  }
}
