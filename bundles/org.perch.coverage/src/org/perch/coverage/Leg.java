package org.perch.coverage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.terrain.Ground;

/**
 * A link or a cover as it is flown. Heights are in metres; without terrain they are NaN, and the
 * climbs are 0. Safe to share between threads.
 */
public final class Leg {
  private final Drone drone;
  private final @Nullable Ground ground;
  private final List<Point> course;
  private final double distance;
  private final boolean last;
  private final double start;
  private final double end;
  private final double cruise;

  /** A last leg ends at a delivery, so that the same charge must bring the drone back. */
  Leg(Drone drone, @Nullable Ground ground, List<Point> course, double distance, boolean last) {
    this.drone = drone;
    this.ground = ground;
    this.course = List.copyOf(course);
    this.distance = distance;
    this.last = last;
    start = ground == null ? Double.NaN : ground.at(course.get(0));
    end = ground == null ? Double.NaN : ground.at(course.get(course.size() - 1));
    cruise = ground == null ? Double.NaN : ground.highest(course) + drone.height();
  }

  public double distance() {
    return distance;
  }

  public boolean hasTerrain() {
    return ground != null;
  }

  /** The height of the ground where it starts. */
  public double startHeight() {
    return start;
  }

  public double endHeight() {
    return end;
  }

  /** The height above the sea at which it is flown. */
  public double cruiseHeight() {
    return cruise;
  }

  public double climbOut() {
    return ground == null ? 0 : cruise - start;
  }

  public double climbBack() {
    return ground == null ? 0 : cruise - end;
  }

  /** The share of a charge that the way out takes, loaded and against the wind. */
  public double shareOut() {
    return shareAfter(distance);
  }

  /** The share that is used once the drone has climbed, and flown so far. */
  public double shareAfter(double flown) {
    return drone.loadedShare(flown, climbOut());
  }

  /**
   * The same for the way back. A link must allow for a parcel and a headwind in both directions.
   */
  public double shareBack() {
    return last
        ? drone.emptyShare(distance, climbBack())
        : drone.loadedShare(distance, climbBack());
  }

  /**
   * The share that must leave the reserve untouched: the harder direction of a link, and a last leg
   * out and back.
   */
  public double share() {
    return last ? shareOut() + shareBack() : Math.max(shareOut(), shareBack());
  }

  /** The highest ground in each of so many equal stretches; empty without terrain. */
  public double[] profile(int steps) {
    return ground == null ? new double[0] : ground.profile(course, steps);
  }
}
