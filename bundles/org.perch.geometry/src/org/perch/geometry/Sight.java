package org.perch.geometry;

import java.util.PriorityQueue;
import java.util.function.IntConsumer;

/**
 * Finds the vertices that an eye may see on a tangent, without looking at the hidden ones.
 *
 * <p>A circle widens from the eye through the tree of edges. A border that faces the eye closes its
 * directions once the circle has passed it, and a node that lies in no open direction is skipped.
 * So is a stretch that faces wholly one way, since it has no tangent. Whatever is in doubt stays
 * open: the caller tests each vertex that is offered.
 */
final class Sight {
  /** More than the rounding error of a bearing. */
  private static final double BLUR = 1e-12;

  private final EdgeTree edges;
  private final double eyeX;
  private final double eyeY;
  private final double margin;
  private final double reach;
  private final Bearings open = new Bearings();
  private final PriorityQueue<Event> events = new PriorityQueue<>();

  /**
   * What the circle meets between two bearings, at the square of a distance: a node with its range
   * of edges, or for node 0 the far end of a border that hides all behind it.
   */
  private record Event(double square, double start, double end, int node, int from, int to)
      implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return square < other.square ? -1 : square > other.square ? 1 : 0;
    }
  }

  /** A border hides nothing that passes within the margin of its end. */
  Sight(EdgeTree edges, Point eye, double margin, double reach) {
    this.edges = edges;
    this.margin = margin;
    this.reach = reach;
    eyeX = eye.x();
    eyeY = eye.y();
  }

  /** Looks only along the tangents of the convex corner at which the eye is. */
  void keepToTangents(int corner) {
    double inX = eyeX - edges.x[edges.previous[corner]];
    double inY = eyeY - edges.y[edges.previous[corner]];
    double outX = edges.x[edges.next[corner]] - eyeX;
    double outY = edges.y[edges.next[corner]] - eyeY;
    // These are the directions into the area, and those straight away from it.
    double start = Bearings.of(outX, outY);
    double end = Bearings.of(-inX, -inY);
    double width = Bearings.width(start, end);
    double slack = 1e-7;
    if (width > 3 * slack && width < 3) {
      open.remove(Bearings.turned(start, slack), Bearings.turned(end, -slack));
      open.remove(Bearings.turned(start, 2 + slack), Bearings.turned(end, 2 - slack));
    }
  }

  /** Offers every vertex within reach that is a visible tangent, and some others. */
  void scan(IntConsumer visitor) {
    if (edges.count() > 0) {
      approach(1, 0, edges.count());
    }
    for (Event event = events.poll(); event != null && !open.isEmpty(); event = events.poll()) {
      if (event.node() == 0) {
        open.remove(event.start(), event.end());
      } else if (open.meets(event.start(), event.end())) {
        if (event.to() - event.from() > EdgeTree.LEAF) {
          int middle = (event.from() + event.to()) >>> 1;
          approach(2 * event.node(), event.from(), middle);
          approach(2 * event.node() + 1, middle, event.to());
        } else {
          look(event.from(), event.to(), visitor);
        }
      }
    }
  }

  private void approach(int node, int from, int to) {
    double x = edges.boxes[4 * node] - eyeX;
    double y = edges.boxes[4 * node + 1] - eyeY;
    double wide = edges.boxes[4 * node + 2] + margin;
    double high = edges.boxes[4 * node + 3] + margin;
    double gapX = Math.abs(x) > wide ? Math.abs(x) - wide : 0;
    double gapY = Math.abs(y) > high ? Math.abs(y) - high : 0;
    double square = gapX * gapX + gapY * gapY;
    if (square == 0) {
      events.add(new Event(0, 0, 4, node, from, to));
      return;
    }
    if (square > reach * reach) {
      return;
    }
    // The two corners of the box between which it is seen.
    double nearX = x - Math.copySign(wide, x);
    double nearY = y - Math.copySign(high, y);
    double acrossX = Math.copySign(wide, y);
    double acrossY = Math.copySign(high, x);
    double start = Bearings.of(gapY == 0 ? nearX : x + acrossX, gapX == 0 ? nearY : y - acrossY);
    double end = Bearings.of(gapY == 0 ? nearX : x - acrossX, gapX == 0 ? nearY : y + acrossY);
    if (!open.meets(start, end)) {
      return;
    }
    int facing = facing(4 * node, x, y, wide, high);
    if (facing == 0 || facing != facing(4 * node + 2, x, y, wide, high)) {
      events.add(new Event(square, start, end, node, from, to));
    } else if (facing > 0) {
      double farX = Math.abs(x) + wide;
      double farY = Math.abs(y) + high;
      hide(farX * farX + farY * farY, bearing(edges.next[to - 1]), bearing(from));
    }
  }

  /**
   * 1 where an edge with a heading faces the eye from anywhere in a box, -1 where it faces away.
   */
  private int facing(int heading, double x, double y, double wide, double high) {
    double dx = edges.headings[heading];
    double dy = edges.headings[heading + 1];
    double side = dx * y - dy * x;
    double doubt = Math.abs(dx) * high + Math.abs(dy) * wide;
    return side > doubt ? 1 : side < -doubt ? -1 : 0;
  }

  private void look(int from, int to, IntConsumer visitor) {
    int before = 0;
    for (int edge = from; edge < to; edge++) {
      if (edge == from || edges.previous[edge] != edge - 1) {
        before = facing(edges.previous[edge]);
      }
      int facing = facing(edge);
      if ((facing != before || facing == 0 || edges.pinches.get(edge)) && isOpen(edge)) {
        visitor.accept(edge);
      }
      if (facing > 0) {
        int end = edges.next[edge];
        hide(
            Math.max(square(edge), square(end)),
            Bearings.turned(bearing(end), facing(end) > 0 ? 0 : margin / Math.sqrt(square(end))),
            Bearings.turned(bearing(edge), before > 0 ? 0 : -margin / Math.sqrt(square(edge))));
      }
      before = facing;
    }
  }

  /**
   * 1 where an edge faces the eye, -1 where it faces away, and 0 where it is seen nearly end on.
   */
  private int facing(int edge) {
    int end = edges.next[edge];
    double dx = edges.x[end] - edges.x[edge];
    double dy = edges.y[end] - edges.y[edge];
    double cross = dx * (edges.y[edge] - eyeY) - dy * (edges.x[edge] - eyeX);
    double size = dx * dx + dy * dy + square(edge);
    return cross * cross <= 2 * margin * margin * size ? 0 : cross > 0 ? 1 : -1;
  }

  private boolean isOpen(int vertex) {
    double square = square(vertex);
    if (square == 0 || square > reach * reach) {
      return square == 0;
    }
    double bearing = bearing(vertex);
    return open.meets(Bearings.turned(bearing, -BLUR), Bearings.turned(bearing, BLUR));
  }

  /** A border is seen in less than half a circle, so a wider span was narrowed to nothing. */
  private void hide(double square, double start, double end) {
    if (square < reach * reach && Bearings.width(start, end) < 2 && open.meets(start, end)) {
      events.add(new Event(square, start, end, 0, 0, 0));
    }
  }

  private double bearing(int vertex) {
    return Bearings.of(edges.x[vertex] - eyeX, edges.y[vertex] - eyeY);
  }

  private double square(int vertex) {
    double dx = edges.x[vertex] - eyeX;
    double dy = edges.y[vertex] - eyeY;
    return dx * dx + dy * dy;
  }
}
