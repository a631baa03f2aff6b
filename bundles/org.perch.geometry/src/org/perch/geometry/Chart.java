package org.perch.geometry;

import java.util.List;

/**
 * A flat map of a region, on which a leg is a straight line. In a plane it is the plane itself.
 *
 * <p>On the earth it is a gnomonic projection in kilometres, from the point where the vertical of
 * its centre meets the polar axis. No distance on it is shorter than on the ground.
 */
public final class Chart {
  /** The cosines of the angles from the centre up to which places, and zones, can be drawn. */
  private static final double PLACE_HORIZON = 0.4;

  private static final double ZONE_HORIZON = 0.1;

  private final Metric metric;
  private final double[] east;
  private final double[] north;
  private final double[] up;
  private final double eye;
  private final double height;
  private final Point centre;
  private final List<Point> places;

  private Chart(Metric metric, Point centre, List<Point> places) {
    this.metric = metric;
    this.places = places;
    this.centre = centre;
    double lon = Math.toRadians(centre.x());
    double lat = Math.toRadians(centre.y());
    east = new double[] {-Math.sin(lon), Math.cos(lon), 0};
    north =
        new double[] {
          -Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat)
        };
    up = new double[] {Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)};
    height = Metric.EQUATORIAL_RADIUS / Math.sqrt(1 - (1 - Metric.SQUASH) * up[2] * up[2]);
    eye = -(1 - Metric.SQUASH) * height * up[2];
  }

  /** The chart that is centred on some points. */
  public static Chart around(Metric metric, List<Point> points) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; metric == Metric.EARTH && i < points.size(); i += 1 + points.size() / 1000) {
      Position position = metric.position(points.get(i));
      x += position.x();
      y += position.y();
      z += position.z();
    }
    return new Chart(metric, onEarth(x, y, z), points);
  }

  public Metric metric() {
    return metric;
  }

  /** Whether a place is near enough to the centre, within about 7,000 km, to be drawn. */
  public boolean holds(Position position) {
    return metric == Metric.PLANE || along(up, position) > PLACE_HORIZON * height;
  }

  boolean holdsCorner(Position position) {
    return metric == Metric.PLANE || along(up, position) > ZONE_HORIZON * height;
  }

  double centreLongitude() {
    return centre.x();
  }

  /** Where a position lies on the chart. */
  public Point project(Position position) {
    if (metric == Metric.PLANE) {
      return position.point();
    }
    double scale = height / along(up, position);
    return new Point(scale * along(east, position), scale * along(north, position));
  }

  public Point project(Point point) {
    return project(metric.position(point));
  }

  /** The point that a spot on the chart stands for. */
  public Point unproject(Point spot) {
    if (metric == Metric.PLANE) {
      return spot;
    }
    double x = height * up[0] + spot.x() * east[0] + spot.y() * north[0];
    double y = height * up[1] + spot.x() * east[1] + spot.y() * north[1];
    double z = height * up[2] + spot.y() * north[2];
    double a = x * x + y * y + z * z / Metric.SQUASH;
    double b = eye * z / Metric.SQUASH;
    double c = eye * eye / Metric.SQUASH - Metric.EQUATORIAL_RADIUS * Metric.EQUATORIAL_RADIUS;
    double reach = (Math.sqrt(b * b - a * c) - b) / a;
    return onEarth(reach * x, reach * y, eye + reach * z);
  }

  /** How far from its centre the chart shows the points that it was made for. */
  double extent() {
    return extent(places);
  }

  double extent(List<Point> points) {
    double farthest = 0;
    for (Point point : points) {
      Point spot = project(point);
      farthest = Math.max(farthest, Math.hypot(spot.x(), spot.y()));
    }
    return farthest;
  }

  /** A distance on the chart that holds all that is within a distance of a spot on the ground. */
  double reachAt(Point spot, double distance) {
    if (metric == Metric.PLANE) {
      return distance;
    }
    // The chart stretches most straight outwards. The spare 2% cover the earth's flattening.
    double out = Math.sqrt(spot.x() * spot.x() + spot.y() * spot.y()) / height;
    double step = Math.tan(Math.min(1.02 * distance / height, Math.PI / 2));
    return out * step >= 1
        ? Double.POSITIVE_INFINITY
        : height * step * (1 + out * out) / (1 - out * step);
  }

  /** The most by which the chart enlarges a distance at a spot. */
  double stretch(double x, double y) {
    return metric == Metric.PLANE ? 1 : 1 + (x * x + y * y) / (height * height);
  }

  private double along(double[] axis, Position position) {
    return axis[0] * position.x() + axis[1] * position.y() + axis[2] * (position.z() - eye);
  }

  private static Point onEarth(double x, double y, double z) {
    return new Point(
        Math.toDegrees(Math.atan2(y, x)),
        Math.toDegrees(Math.atan2(z, Metric.SQUASH * Math.hypot(x, y))));
  }
}
