package org.perch.geometry.terrain;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Position;

/**
 * Asks a ground for heights, and remembers where it had none. A course follows the geodesic between
 * each two of its points. For one thread.
 */
public final class Survey {
  /** In kilometres. So short a geodesic is a parabola in degrees, to within a few centimetres. */
  private static final double LONGEST_ARC = 20;

  /** By what share of a cell a straight piece may stray from the geodesic. */
  private static final double STRAY = 0.002;

  private static final double METRES_PER_DEGREE = 111_700;

  private final Ground ground;
  private final double tolerance;
  private final Tally tally = new Tally();
  private @Nullable Extent missing;
  private int bridgedCount;

  Survey(Ground ground) {
    this.ground = ground;
    tolerance = Math.max(0.02, STRAY * ground.cellSize());
  }

  /** The height of the cell under a point, or NaN. */
  public double at(Point point) {
    tally.begin(0);
    visit(point, 0);
    return tally.end();
  }

  /**
   * The highest cell under a straight leg; NaN where any height is missing.
   *
   * @param floor the least answer, below which patches are passed over. It must allow for the
   *     heights at both ends, as an end on a border may be in a cell that the leg does not cross.
   */
  public double highest(Position from, Position to, double floor) {
    tally.begin(0);
    tally.highest = floor;
    follow(from, to, 0, 1);
    return tally.end();
  }

  /** The same for a course of at least two points, with both its ends. */
  public double highest(List<Point> course) {
    tally.begin(0);
    follow(course);
    return tally.end();
  }

  /**
   * The highest cell in each of so many equal stretches of a course, so that no peak is lost. It is
   * NaN for a stretch that has no height at all.
   */
  public double[] profile(List<Point> course, int steps) {
    tally.begin(steps);
    follow(course);
    tally.end();
    return tally.profile;
  }

  /** The box around all that was asked for and had no height, or null. */
  public @Nullable Extent missing() {
    return missing;
  }

  /** How many of the answers rest on a void that was bridged. */
  public int bridgedCount() {
    return bridgedCount;
  }

  private void follow(List<Point> course) {
    Position[] turns = new Position[course.size()];
    double[] flown = new double[turns.length];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = Metric.EARTH.position(course.get(i));
      flown[i] = i == 0 ? 0 : flown[i - 1] + Metric.EARTH.distance(turns[i - 1], turns[i]);
    }
    double length = flown[turns.length - 1];
    for (int i = 1; i < turns.length; i++) {
      follow(
          turns[i - 1],
          turns[i],
          length == 0 ? 0 : flown[i - 1] / length,
          length == 0 ? 1 : flown[i] / length);
    }
    visit(course.get(0), 0);
    visit(course.get(turns.length - 1), 1);
  }

  /** Looks at the one cell under a point, which lies at a share of the course. */
  private void visit(Point point, double share) {
    tally.start = share;
    tally.length = 0;
    new CellWalk(ground.sheetsAt(point.x(), point.y(), point.x(), point.y()), tally, point, point)
        .walk();
  }

  /** Follows a geodesic that runs from one share of the course to another. */
  private void follow(Position from, Position to, double start, double end) {
    Point middle = Metric.EARTH.middle(from, to);
    // Towards a pole, where the meridians meet, the arcs must be shorter.
    double fromAxis = Math.sqrt(from.x() * from.x() + from.y() * from.y());
    if (Metric.PLANE.distance(from, to) > Math.max(0.001, Math.min(LONGEST_ARC, fromAxis / 200))) {
      Position half = Metric.EARTH.position(middle);
      follow(from, half, start, (start + end) / 2);
      follow(half, to, (start + end) / 2, end);
      return;
    }
    Point first = from.point();
    double east = Extent.near(to.point().x(), first.x()) - first.x();
    double north = to.point().y() - first.y();
    double bowEast = Extent.near(middle.x(), first.x()) - first.x() - east / 2;
    double bowNorth = middle.y() - first.y() - north / 2;
    double bow = Math.abs(bowEast) + Math.abs(bowNorth);
    // A parabola strays from each of n equal chords by its bow over n squared. A projection bends a
    // line by itself, hence the least number of pieces.
    int pieces =
        (int)
            Math.min(
                1000,
                1
                    + Math.sqrt(
                        METRES_PER_DEGREE
                            * Math.max(bow, (east * east + north * north) / 1000)
                            / tolerance));
    List<Ground.Placed> sheets =
        ground.sheetsAt(
            first.x() + Math.min(0, east) - bow,
            first.y() + Math.min(0, north) - bow,
            first.x() + Math.max(0, east) + bow,
            first.y() + Math.max(0, north) + bow);
    Point previous = first;
    tally.length = (end - start) / pieces;
    for (int piece = 1; piece <= pieces; piece++) {
      double share = (double) piece / pieces;
      double rise = 4 * share * (1 - share);
      Point next =
          new Point(
              first.x() + share * east + rise * bowEast,
              first.y() + share * north + rise * bowNorth);
      tally.start = start + (piece - 1) * tally.length;
      new CellWalk(sheets, tally, previous, next).walk();
      previous = next;
    }
  }

  /** Gathers the answer to one question. */
  private final class Tally implements CellWalk.Visitor {
    private double[] profile = new double[0];
    private double highest;
    private boolean whole;
    private boolean bridged;

    /** The piece that is being walked, in shares of the course. */
    private double start;

    private double length;

    void begin(int steps) {
      profile = steps == 0 && profile.length == 0 ? profile : new double[steps];
      Arrays.fill(profile, Double.NaN);
      highest = Double.NEGATIVE_INFINITY;
      whole = true;
      bridged = false;
    }

    double end() {
      bridgedCount += bridged ? 1 : 0;
      return whole ? highest : Double.NaN;
    }

    @Override
    public double floor() {
      return profile.length == 0 ? highest : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void cell(double from, double to, float height, boolean isBridged) {
      highest = height > highest ? height : highest;
      bridged |= isBridged;
      if (profile.length > 0) {
        for (int step = step(from); step <= step(to); step++) {
          profile[step] = profile[step] > height ? profile[step] : height;
        }
      }
    }

    private int step(double share) {
      return Math.max(
          0, Math.min(profile.length - 1, (int) ((start + share * length) * profile.length)));
    }

    @Override
    public void missing(Point from, Point to) {
      whole = false;
      Extent gap = Extent.at(from).union(Extent.at(to));
      missing = missing == null ? gap : missing.union(gap);
    }
  }
}
