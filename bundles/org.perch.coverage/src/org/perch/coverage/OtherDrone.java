package org.perch.coverage;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.model.util.IntList;
import org.perch.model.util.MinHeap;

/**
 * Where a better drone would get to. It starts from the sites that are reached already, and so
 * tries only the legs that lead beyond them. This is Dijkstra's algorithm, with a way's highest leg
 * in place of its length.
 */
final class OtherDrone {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Below any ground. It stands for a way that exists, and whose height does not matter. */
  private static final double LOW = -1e6;

  private final ScenarioGeometry geometry;
  private final Drone drone;
  private final Legs legs;
  private final boolean withHeights;
  private final PointIndex sites;

  /** For each site, the least that the highest leg on a way to it can be. */
  private final double[] ceilings;

  /** Without heights it is quicker, and tells only what is reached. */
  OtherDrone(
      ScenarioGeometry geometry,
      Drone drone,
      boolean withHeights,
      PointIndex sites,
      IntPredicate reached,
      Cancellation stop) {
    this.geometry = geometry;
    this.drone = drone;
    this.withHeights = withHeights;
    this.sites = sites;
    legs = new Legs(geometry, drone, stop);
    ceilings = new double[geometry.sites().size()];
    Arrays.fill(ceilings, NEVER);
    MinHeap heap = new MinHeap(ceilings.length);
    for (int site = 0; site < ceilings.length; site++) {
      if (!geometry.closed().get(site) && reached.test(site)) {
        ceilings[site] = LOW;
        heap.push(site, LOW);
      }
    }
    IntList near = new IntList();
    while (!heap.isEmpty() && stop.check()) {
      int site = heap.pop();
      Legs.Departure departure = legs.from(geometry.sites().get(site));
      sites.within(geometry.sites().get(site), drone.reach(Legs.Kind.LINK), near::add);
      while (!near.isEmpty()) {
        int other = near.pop();
        if (ceilings[other] > ceilings[site] && !geometry.closed().get(other)) {
          double ceiling =
              Math.max(
                  ceilings[site], height(departure, Legs.Kind.LINK, geometry.sites().get(other)));
          if (ceiling < ceilings[other]) {
            ceilings[other] = ceiling;
            heap.push(other, ceiling);
          }
        }
      }
    }
  }

  boolean reaches(int delivery) {
    return leastCeiling(delivery) < NEVER;
  }

  /**
   * It must be above the ceiling that the reached sites were reached under, or it means nothing.
   */
  double leastCeiling(int delivery) {
    Position target = geometry.deliveries().get(delivery);
    IntList near = new IntList();
    if (!geometry.deliveriesInZones().containsKey(delivery) && legs.isLowEnough(target)) {
      sites.within(target, drone.reach(Legs.Kind.COVER), near::add);
    }
    double least = NEVER;
    while (!near.isEmpty()) {
      int site = near.pop();
      if (ceilings[site] < least) {
        double last = height(legs.from(geometry.sites().get(site)), Legs.Kind.COVER, target);
        least = Math.min(least, Math.max(ceilings[site], last));
      }
    }
    return least;
  }

  private double height(Legs.Departure departure, Legs.Kind kind, Position target) {
    if (withHeights) {
      return departure.cruiseHeight(kind, target);
    }
    return departure.flies(kind, target) ? LOW : NEVER;
  }
}
