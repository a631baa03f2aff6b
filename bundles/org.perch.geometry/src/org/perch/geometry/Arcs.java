package org.perch.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * Circles and arcs as corners of a zone. The edges between them keep to one side of the true curve,
 * and within 0.2% of its radius, also where they run straight in longitude and latitude.
 */
public final class Arcs {
  private static final double WIDEST_STEP = 360.0 / 64;
  private static final double FINEST_STEP = 360.0 / 4096;

  /** The share of the radius that is set aside for the bow of an edge on the earth. */
  private static final double BOW = 5e-4;

  private Arcs() {}

  /** A ring that contains a circle. On the earth, its radius is in kilometres. */
  public static List<Point> circle(Metric metric, Point centre, double radius) {
    return around(metric, centre, radius, radius, 0, 360, true);
  }

  /**
   * The corners between the ends of an arc, whose radius may change on the way.
   *
   * @param bearing of the start, in degrees from north
   * @param sweep in degrees, clockwise unless it is negative
   * @param outside whether the edges keep outside the arc, or else inside it
   */
  public static List<Point> around(
      Metric metric,
      Point centre,
      double startRadius,
      double endRadius,
      double bearing,
      double sweep,
      boolean outside) {
    double widest = step(metric, centre, Math.max(startRadius, endRadius));
    int steps = (int) Math.ceil(Math.abs(sweep) / widest);
    double scale = outside ? (1 + BOW) / Math.cos(Math.toRadians(sweep / steps / 2)) : 1 - BOW;
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      double share = (i + 0.5) / steps;
      double radius = startRadius + share * (endRadius - startRadius);
      corners.add(metric.move(centre, bearing + share * sweep, scale * radius));
    }
    return corners;
  }

  /** The direction in which one sets out from a point on the earth to another, in degrees. */
  public static double bearing(Point from, Point to) {
    return Geodesics.azimuth(from, to);
  }

  /** An edge bows more the nearer it is to a pole, so there it must be shorter. */
  private static double step(Metric metric, Point centre, double radius) {
    if (metric == Metric.PLANE) {
      return WIDEST_STEP;
    }
    double toPole =
        Math.abs(metric.distance(centre, new Point(0, Math.copySign(90, centre.y()))) - radius);
    double step = Math.toDegrees(Math.sqrt(BOW * toPole / radius));
    return Math.max(FINEST_STEP, Math.min(WIDEST_STEP, step));
  }
}
