package org.perch.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The shortest flights from one position around the zones, by A* over the corners. A corner that
 * was settled for one target is settled for all, so the next target only sorts the unsettled ones
 * anew. The search starts again, with more reach, when a target needs that.
 */
final class Detours implements Router.Origin {
  /** The reach starts at so many times the straight line, and grows by the same factor. */
  private static final double GROWTH = 4;

  /** Labels are kept in pages of 2^8 corners, since a search meets few of them. */
  private static final int PAGE_BITS = 8;

  private final Position start;
  private final Point spot;
  private final Chart chart;
  private final Corners corners;
  private final Runnable poll;
  private final List<Label> unsettled = new ArrayList<>();
  private final PriorityQueue<Offer> queue = new PriorityQueue<>();
  private @Nullable Label[] @Nullable [] pages = new Label[0][];
  private double reach;

  /** A corner, the length of the best way to it so far, and the turn before it. */
  private static final class Label {
    final int corner;
    final Position position;
    double length = Double.POSITIVE_INFINITY;
    @Nullable Label previous;
    boolean settled;

    Label(int corner, Position position) {
      this.corner = corner;
      this.position = position;
    }
  }

  /** A corner, and the length of a flight to the target by way of it, or a lower bound on that. */
  private record Offer(Label label, double length) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return Double.compare(length, other.length);
    }
  }

  Detours(Position start, Chart chart, Corners corners, Runnable poll) {
    this.start = start;
    this.spot = chart.project(start);
    this.chart = chart;
    this.corners = corners;
    this.poll = poll;
  }

  @Override
  public double distanceTo(Position target, double limit) {
    double straight = chart.metric().distance(start, target);
    if (straight > limit || corners.borders().isClear(spot, chart.project(target))) {
      return straight;
    }
    Offer arrival = around(target, limit);
    return arrival == null ? Double.POSITIVE_INFINITY : arrival.length();
  }

  @Override
  public List<Point> pathTo(Position target) {
    if (corners.borders().isClear(spot, chart.project(target))) {
      return List.of(start.point(), target.point());
    }
    Offer arrival = around(target, Double.POSITIVE_INFINITY);
    if (arrival == null) {
      return List.of();
    }
    List<Point> path = new ArrayList<>(List.of(target.point()));
    for (Label label = arrival.label(); label != null; label = label.previous) {
      path.add(label.position.point());
    }
    path.add(start.point());
    Collections.reverse(path);
    return path;
  }

  /** The last turn of the shortest way around, and its whole length. */
  private @Nullable Offer around(Position target, double limit) {
    if (corners.areSeparated(spot, chart.project(target))) {
      return null;
    }
    double straight = chart.metric().distance(start, target);
    double most = Math.min(limit, straight + corners.perimeter());
    if (reach < straight) {
      restart(widened(straight, limit));
    }
    while (true) {
      Offer best = search(target, Math.min(most, reach));
      if (best != null || reach >= most) {
        return best;
      }
      restart(widened(reach, limit));
    }
  }

  /** A limit that is not far off is taken at once, since a caller asks for it again and again. */
  private static double widened(double length, double limit) {
    return limit <= GROWTH * GROWTH * length && limit >= length ? limit : GROWTH * length;
  }

  private void restart(double distance) {
    reach = distance;
    pages = new Label[(corners.count() >> PAGE_BITS) + 1][];
    unsettled.clear();
    Corners.Tangents legs = corners.of(start, reach);
    for (int i = 0; i < legs.corners.length; i++) {
      improve(legs.corners[i], legs.lengths[i], null);
    }
  }

  private @Nullable Offer search(Position target, double limit) {
    Corners.Tangents lastLegs = corners.of(target, reach);
    Label last = null;
    double bound = Math.nextUp(limit);
    for (int i = 0; i < lastLegs.corners.length; i++) {
      Label label = find(lastLegs.corners[i]);
      if (label != null && label.settled && label.length + lastLegs.lengths[i] < bound) {
        last = label;
        bound = label.length + lastLegs.lengths[i];
      }
    }
    queue.clear();
    unsettled.removeIf(label -> label.settled);
    for (Label label : unsettled) {
      offer(label, target, bound);
    }
    for (Offer next = queue.poll(); next != null && next.length() < bound; next = queue.poll()) {
      Label label = next.label();
      if (!label.settled) {
        int leg = Arrays.binarySearch(lastLegs.corners, label.corner);
        if (leg >= 0 && label.length + lastLegs.lengths[leg] < bound) {
          last = label;
          bound = label.length + lastLegs.lengths[leg];
        }
        settle(label, target, bound);
      }
    }
    return last == null ? null : new Offer(last, bound);
  }

  private void settle(Label label, Position target, double bound) {
    poll.run();
    label.settled = true;
    Corners.Tangents legs = corners.of(label.corner, reach);
    for (int i = 0; i < legs.corners.length; i++) {
      Label better = improve(legs.corners[i], label.length + legs.lengths[i], label);
      if (better != null) {
        offer(better, target, bound);
      }
    }
  }

  /** The straight line through space is never longer than the rest of the way. */
  private void offer(Label label, Position target, double bound) {
    double least = label.length + Metric.PLANE.distance(label.position, target);
    if (least < bound) {
      queue.add(new Offer(label, least));
    }
  }

  /** Notes a way to a corner. Returns its label if that is the best way so far. */
  private @Nullable Label improve(int corner, double length, @Nullable Label previous) {
    Label label = find(corner);
    if (length > reach || (label != null && (label.settled || label.length <= length))) {
      return null;
    }
    if (label == null) {
      label = new Label(corner, corners.position(corner));
      @Nullable Label[] page = pages[corner >> PAGE_BITS];
      if (page == null) {
        page = new Label[1 << PAGE_BITS];
        pages[corner >> PAGE_BITS] = page;
      }
      page[corner & (page.length - 1)] = label;
      unsettled.add(label);
    }
    label.length = length;
    label.previous = previous;
    return label;
  }

  private @Nullable Label find(int corner) {
    @Nullable Label[] page = pages[corner >> PAGE_BITS];
    return page == null ? null : page[corner & (page.length - 1)];
  }
}
