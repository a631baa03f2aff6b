package org.perch.paths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A loopless way from a hub through stations to a terminal. Immutable. */
public final class Route {
  private final int[] stops;
  private final double length;

  private Route(int[] stops, double length) {
    this.stops = stops;
    this.length = length;
  }

  /** Copies the stops, which are site numbers from the hub to the terminal. */
  public static Route of(int[] stops, double length) {
    if (stops.length < 2) {
      throw new IllegalArgumentException("A route has a hub and a terminal at least");
    }
    return new Route(stops.clone(), length);
  }

  /** Where it starts. */
  public int hub() {
    return stops[0];
  }

  /** Where it ends. */
  public int terminal() {
    return stops[stops.length - 1];
  }

  /** The number of stops, hub and terminal included. */
  public int stopCount() {
    return stops.length;
  }

  /** A stop's site. Stop 0 is the hub. */
  public int stop(int index) {
    return stops[index];
  }

  /** The candidates that it opens, in order: every stop but the hub. */
  public IntStream stations() {
    return Arrays.stream(stops, 1, stops.length);
  }

  /** The sum of its legs. */
  public double length() {
    return length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route
        && Arrays.equals(stops, route.stops)
        && Double.compare(length, route.length) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(stops);
  }

  @Override
  public String toString() {
    return Arrays.toString(stops) + " of length " + length;
  }
}
