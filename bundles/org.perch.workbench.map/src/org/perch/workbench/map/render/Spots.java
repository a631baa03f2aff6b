package org.perch.workbench.map.render;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.perch.geometry.Point;
import org.perch.scenario.Place;

/** Places in the map's plane, by their index in their table. One without a position is at NaN. */
public final class Spots {
  final double[] xs;
  final double[] ys;

  Spots(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** Projects a table's places. */
  public static Spots of(List<Place> places, MapProjection projection) {
    Spots spots = new Spots(new double[places.size()], new double[places.size()]);
    for (int index = 0; index < places.size(); index++) {
      Point point = places.get(index).point();
      spots.xs[index] = point == null ? Double.NaN : projection.x(point);
      spots.ys[index] = point == null ? Double.NaN : projection.y(point);
    }
    return spots;
  }

  /** Projects the corners of a line. */
  public static Spots ofPoints(List<Point> points, MapProjection projection) {
    return new Spots(
        points.stream().mapToDouble(projection::x).toArray(),
        points.stream().mapToDouble(projection::y).toArray());
  }

  static Spots origin() {
    return new Spots(new double[1], new double[1]);
  }

  public int size() {
    return xs.length;
  }

  public double x(int index) {
    return xs[index];
  }

  public double y(int index) {
    return ys[index];
  }

  /** Some of them, numbered anew. */
  public Spots only(IntStream indices) {
    int[] kept = indices.toArray();
    return new Spots(
        Arrays.stream(kept).mapToDouble(index -> xs[index]).toArray(),
        Arrays.stream(kept).mapToDouble(index -> ys[index]).toArray());
  }

  /** Those that lie in a box. */
  public IntStream within(Rectangle2D box) {
    return IntStream.range(0, size()).filter(index -> box.contains(xs[index], ys[index]));
  }

  /** The one nearest to a spot, if any is within a distance of it. */
  public OptionalInt nearest(double x, double y, double limit) {
    int best = -1;
    double least = limit * limit;
    for (int index = 0; index < xs.length; index++) {
      double squared = (xs[index] - x) * (xs[index] - x) + (ys[index] - y) * (ys[index] - y);
      if (squared <= least) {
        least = squared;
        best = index;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /** The box around them, if any has a position. */
  public Optional<Rectangle2D> bounds() {
    Rectangle2D box = null;
    for (int index = 0; index < xs.length; index++) {
      if (Double.isFinite(xs[index] + ys[index])) {
        box = box == null ? new Rectangle2D.Double(xs[index], ys[index], 0, 0) : box;
        box.add(xs[index], ys[index]);
      }
    }
    return Optional.ofNullable(box);
  }

  /** How many are in view. */
  public int countIn(Viewport view) {
    return countIn(view, Integer.MAX_VALUE);
  }

  /** How many are in view, counting no further than a limit. */
  public int countIn(Viewport view, int limit) {
    int count = 0;
    for (int index = 0; index < xs.length && count < limit; index++) {
      count += view.shows(xs[index], ys[index]) ? 1 : 0;
    }
    return count;
  }
}
