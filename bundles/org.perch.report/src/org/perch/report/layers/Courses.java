package org.perch.report.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.checks.Prepared;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.model.plan.PlannedRoute;
import org.perch.scenario.Scenario;

/** The lines that drones fly, for a map on which a line is straight in longitude and latitude. */
public final class Courses {
  /** Over more degrees of longitude than this, a geodesic visibly leaves the straight line. */
  private static final double WIDEST_STEP = 1;

  private final Prepared prepared;
  private final boolean earth;
  private final Map<Long, List<Point>> links = new HashMap<>();

  /** Without zones and terrain, where the sites are, copied side by side as they are asked for. */
  private final @Nullable Point @Nullable [] straightFrom;

  public Courses(Prepared prepared) {
    this.prepared = prepared;
    earth = prepared.scenario().space() == Space.GEOGRAPHIC;
    Scenario scenario = prepared.scenario();
    boolean straight = scenario.airspace().active().isEmpty() && prepared.ground() == null;
    straightFrom = straight ? new Point[scenario.siteCount()] : null;
  }

  /** From one site to another, with both ends; empty where one has no coordinates. */
  public List<Point> link(int from, int to) {
    long key = (long) from << Integer.SIZE | to;
    List<Point> course = links.get(key);
    if (course == null) {
      course = curved(prepared.linkPath(from, to));
      links.put(key, course);
    }
    return course;
  }

  /** From a site to a delivery, as in {@link #link}. */
  public List<Point> lastLeg(int site, int delivery) {
    if (straightFrom == null) {
      return curved(prepared.coverPath(site, delivery));
    }
    Point from = straightFrom[site];
    if (from == null) {
      from = prepared.scenario().site(site).point();
      straightFrom[site] = from == null ? null : new Point(from.x(), from.y());
    }
    Point to = prepared.scenario().deliveries().places().get(delivery).point();
    return from == null || to == null ? List.of() : curved(List.of(from, to));
  }

  /** A whole route; empty where a stop has no coordinates. */
  List<Point> route(PlannedRoute route) {
    List<Point> course = new ArrayList<>();
    for (int i = 1; i < route.stops().size(); i++) {
      List<Point> leg = link(route.stops().get(i - 1), route.stops().get(i));
      if (leg.isEmpty()) {
        return leg;
      }
      course.addAll(i == 1 ? leg : leg.subList(1, leg.size()));
    }
    return course;
  }

  private List<Point> curved(List<Point> corners) {
    if (!earth || corners.isEmpty()) {
      return corners;
    }
    List<Point> course = new ArrayList<>(corners.subList(0, 1));
    for (int i = 1; i < corners.size(); i++) {
      Point from = corners.get(i - 1);
      Point to = corners.get(i);
      int steps = (int) Math.ceil(Math.abs(DateLine.wrap(to.x() - from.x())) / WIDEST_STEP);
      for (int step = 1; step < steps; step++) {
        course.add(Metric.EARTH.along(from, to, (double) step / steps));
      }
      course.add(to);
    }
    return course;
  }
}
