package org.perch.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The shortest flights from one position around the zones. Dijkstra's algorithm labels the corners
 * nearby once a straight line is blocked, and starts again with more reach when a target needs it.
 */
final class Detours implements Router.Origin {
  private final Position start;
  private final Point spot;
  private final Chart chart;
  private final Borders borders;
  private final Corners corners;
  private double reach;
  private List<Label> labels = List.of();

  /** A corner, the length of the way to it, and the turn before it. */
  private record Label(int corner, double length, @Nullable Label previous) {}

  /** The last turn of a way around, and the whole length. */
  private record Arrival(Label last, double length) {}

  Detours(Position start, Chart chart, Borders borders, Corners corners) {
    this.start = start;
    this.spot = chart.project(start);
    this.chart = chart;
    this.borders = borders;
    this.corners = corners;
  }

  @Override
  public double distanceTo(Position target, double limit) {
    double straight = chart.metric().distance(start, target);
    if (straight > limit || borders.isClear(spot, chart.project(target))) {
      return straight;
    }
    Arrival arrival = around(target, limit);
    return arrival == null ? Double.POSITIVE_INFINITY : arrival.length();
  }

  @Override
  public List<Point> pathTo(Position target) {
    if (borders.isClear(spot, chart.project(target))) {
      return List.of(start.point(), target.point());
    }
    Arrival arrival = around(target, Double.POSITIVE_INFINITY);
    if (arrival == null) {
      return List.of();
    }
    List<Point> path = new ArrayList<>(List.of(target.point()));
    for (Label label = arrival.last(); label != null; label = label.previous()) {
      path.add(corners.get(label.corner()).position().point());
    }
    path.add(start.point());
    Collections.reverse(path);
    return path;
  }

  private @Nullable Arrival around(Position target, double limit) {
    Point goal = chart.project(target);
    if (corners.areSeparated(spot, goal)) {
      return null;
    }
    double straight = chart.metric().distance(start, target);
    double most = Math.min(limit, straight + corners.perimeter());
    double wanted = Math.min(most, 1.25 * straight);
    while (true) {
      if (wanted > reach) {
        explore(Math.max(wanted, Math.min(most, 2 * reach)));
      }
      Arrival best = arrive(target, goal, Math.min(most, reach));
      if (best != null || reach >= most) {
        return best;
      }
      wanted = Math.min(most, 2 * reach);
    }
  }

  private @Nullable Arrival arrive(Position target, Point goal, double limit) {
    Arrival best = null;
    double bound = limit;
    for (int i = 0; i < labels.size() && labels.get(i).length() <= bound; i++) {
      Label label = labels.get(i);
      Corners.Corner corner = corners.get(label.corner());
      if (corners.isTangent(corner, goal)) {
        double length = label.length() + chart.metric().distance(corner.position(), target);
        if ((length < bound || (best == null && length <= bound))
            && borders.isClear(corner.spot(), goal)) {
          best = new Arrival(label, length);
          bound = length;
        }
      }
    }
    return best;
  }

  private void explore(double distance) {
    reach = distance;
    labels = new ArrayList<>();
    int[] near = corners.near(start, reach);
    double[] shortest = new double[near.length];
    Arrays.fill(shortest, Math.nextUp(reach));
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::length));
    for (int i = 0; i < near.length; i++) {
      Corners.Corner corner = corners.get(near[i]);
      if (corners.isTangent(corner, spot) && borders.isClear(spot, corner.spot())) {
        shortest[i] = chart.metric().distance(start, corner.position());
        queue.add(new Label(near[i], shortest[i], null));
      }
    }
    for (Label label = queue.poll(); label != null; label = queue.poll()) {
      if (label.length() > shortest[Arrays.binarySearch(near, label.corner())]) {
        continue;
      }
      labels.add(label);
      for (Corners.Edge edge : corners.edges(label.corner(), reach - label.length())) {
        double length = label.length() + edge.length();
        int slot = length <= reach ? Arrays.binarySearch(near, edge.target()) : -1;
        if (slot >= 0 && length < shortest[slot]) {
          shortest[slot] = length;
          queue.add(new Label(edge.target(), length, label));
        }
      }
    }
  }
}
