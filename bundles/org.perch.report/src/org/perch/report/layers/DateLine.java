package org.perch.report.layers;

import java.util.ArrayList;
import java.util.List;
import org.perch.geometry.Point;

/** Cuts lines at the antimeridian, as section 3.1.9 of RFC 7946 asks. */
public final class DateLine {
  private static final double HALF_TURN = 180;

  private DateLine() {}

  /** The same longitude, from −180 to 180. */
  static double wrap(double longitude) {
    return Math.abs(longitude) <= HALF_TURN
        ? longitude
        : Math.IEEEremainder(longitude, 2 * HALF_TURN);
  }

  /** The parts of a line, none of which crosses the antimeridian. Each step goes the short way. */
  public static List<List<Point>> cut(List<Point> line) {
    List<List<Point>> parts = new ArrayList<>();
    List<Point> part = new ArrayList<>();
    for (Point given : line) {
      Point to = new Point(wrap(given.x()), given.y());
      Point from = part.isEmpty() ? to : part.get(part.size() - 1);
      if (Math.abs(to.x() - from.x()) <= HALF_TURN) {
        part.add(to);
      } else if (Math.abs(to.x()) == HALF_TURN) {
        part.add(new Point(-to.x(), to.y()));
      } else {
        double edge = Math.copySign(HALF_TURN, from.x());
        double share = (edge - from.x()) / (to.x() + 2 * edge - from.x());
        double latitude = from.y() + share * (to.y() - from.y());
        if (from.x() != edge) {
          part.add(new Point(edge, latitude));
        }
        if (part.size() > 1) {
          parts.add(part);
        }
        part = new ArrayList<>(List.of(new Point(-edge, latitude), to));
      }
    }
    parts.add(part);
    return parts;
  }
}
