package org.perch.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * The edges of an area, in a tree of boxes. Edge i runs from vertex i to the next one of its ring,
 * with the area on its left. Node n has the children 2n and 2n + 1, which halve its range of edges.
 * The edges keep the order of their rings, so most nodes are one stretch of border.
 */
final class EdgeTree {
  static final int LEAF = 6;

  /** Vertices on a straight line are dropped, up to so many in a row, which bounds the error. */
  private static final int MOST_DROPPED = 32;

  final double[] x;
  final double[] y;
  final int[] next;
  final int[] previous;

  /** The vertices at which two rings touch. A path may pass there, and turn in any direction. */
  final BitSet pinches = new BitSet();

  /** For each node: the middle's x and y, and half the width and the height. */
  final double[] boxes;

  /**
   * For each node: the x and y of the rightmost and the leftmost heading of its edges and their two
   * neighbours. It is NaN where they are not one stretch that keeps roughly to one direction.
   */
  final double[] headings;

  private int count;

  /** A vertex counts as on a straight line within {@code noise}. */
  EdgeTree(Geometry area, Set<Point> touching, double noise) {
    int most = area.getNumPoints();
    x = new double[most];
    y = new double[most];
    next = new int[most];
    previous = new int[most];
    HilbertEncoder curve = new HilbertEncoder(12, area.getEnvelopeInternal());
    List<Polygon> polygons = new ArrayList<>(Shapes.parts(area));
    polygons.sort(Comparator.comparingInt(polygon -> curve.encode(polygon.getEnvelopeInternal())));
    for (Polygon polygon : polygons) {
      boolean shell = true;
      for (LinearRing ring : Shapes.rings(polygon)) {
        boolean areaOnLeft = Orientation.isCCW(ring.getCoordinates()) == shell;
        add((areaOnLeft ? ring : ring.reverse()).getCoordinates(), touching, noise);
        shell = false;
      }
    }
    int nodes = 4 * Integer.highestOneBit(count / LEAF + 1);
    boxes = new double[4 * nodes];
    headings = new double[4 * nodes];
    if (count > 0) {
      build(1, 0, count);
    }
  }

  int count() {
    return count;
  }

  Point vertex(int vertex) {
    return new Point(x[vertex], y[vertex]);
  }

  /** Whether the area's angle at a vertex is less than a straight one. */
  boolean isConvex(int vertex) {
    return Orientation.LEFT
        == Orientation.index(
            Shapes.coordinate(vertex(previous[vertex])),
            Shapes.coordinate(vertex(vertex)),
            Shapes.coordinate(vertex(next[vertex])));
  }

  private void add(Coordinate[] ring, Set<Point> touching, double noise) {
    int first = count;
    int kept = 0;
    for (int i = 0; i + 1 < ring.length; i++) {
      boolean pinch = !touching.isEmpty() && touching.contains(new Point(ring[i].x, ring[i].y));
      boolean straight =
          i > 0
              && i - kept <= MOST_DROPPED
              && Distance.pointToSegment(ring[i], ring[kept], ring[i + 1]) <= noise;
      if (pinch || !straight) {
        kept = i;
        x[count] = ring[i].x;
        y[count] = ring[i].y;
        next[count] = count + 1;
        previous[count] = count - 1;
        pinches.set(count++, pinch);
      }
    }
    next[count - 1] = first;
    previous[first] = count - 1;
  }

  private void build(int node, int from, int to) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = left;
    double top = right;
    for (int i = from; i < to; i++) {
      left = Math.min(left, Math.min(x[i], x[next[i]]));
      right = Math.max(right, Math.max(x[i], x[next[i]]));
      bottom = Math.min(bottom, Math.min(y[i], y[next[i]]));
      top = Math.max(top, Math.max(y[i], y[next[i]]));
    }
    boxes[4 * node] = (left + right) / 2;
    boxes[4 * node + 1] = (bottom + top) / 2;
    boxes[4 * node + 2] = (right - left) / 2;
    boxes[4 * node + 3] = (top - bottom) / 2;
    findHeadings(node, from, to);
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Headings are compared by their slope against the stretch's chord. */
  private void findHeadings(int node, int from, int to) {
    double chordX = x[next[to - 1]] - x[from];
    double chordY = y[next[to - 1]] - y[from];
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = from - 1; i <= to; i++) {
      int edge = i < from ? previous[from] : i == to ? next[to - 1] : i;
      double dx = x[next[edge]] - x[edge];
      double dy = y[next[edge]] - y[edge];
      double ahead = chordX * dx + chordY * dy;
      if (ahead <= 0 || pinches.get(edge) || (i >= from && i < to - 1 && next[i] != i + 1)) {
        headings[4 * node] = Double.NaN;
        return;
      }
      double slope = (chordX * dy - chordY * dx) / ahead;
      least = Math.min(least, slope);
      most = Math.max(most, slope);
    }
    setHeading(4 * node, chordX - least * chordY, chordY + least * chordX);
    setHeading(4 * node + 2, chordX - most * chordY, chordY + most * chordX);
  }

  private void setHeading(int slot, double dx, double dy) {
    double length = Math.sqrt(dx * dx + dy * dy);
    headings[slot] = dx / length;
    headings[slot + 1] = dy / length;
  }
}
