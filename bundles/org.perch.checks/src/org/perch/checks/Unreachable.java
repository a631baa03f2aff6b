package org.perch.checks;

import java.util.Set;
import org.perch.coverage.Drone;

/**
 * Why no plan can serve a delivery.
 *
 * @param delivery its index in its table
 * @param nearestSite the nearest hub or usable candidate, by site number, or -1 where there is none
 * @param nearestDistance how far that site is
 * @param leastRadius the least radius that reaches it, rounded up; infinite where none does, where
 *     too many legs are blocked to tell, and where it lacks only time or a higher ceiling
 * @param leastMinutes the least limit that reaches it, rounded up; infinite unless it is too slow
 * @param leastCeiling the least ceiling that reaches it, rounded up to a metre; infinite unless
 *     that is all it lacks
 * @param hindrances the fewest things that the drone would have to be spared to reach it. Where
 *     there is a choice, all of them; and none where it is simply too far.
 * @param explanation the reason as a clause, as in {@code no site covers it}
 */
public record Unreachable(
    int delivery,
    Reason reason,
    int nearestSite,
    double nearestDistance,
    double leastRadius,
    double leastMinutes,
    double leastCeiling,
    Set<Drone.Hindrance> hindrances,
    String explanation) {

  /** The kinds of cause. */
  public enum Reason {
    /** No site covers it. */
    NOT_COVERED,
    /** Sites cover it, but no route leads to them from a hub. */
    CUT_OFF,
    /** It lies in a no-fly zone. */
    IN_ZONE,
    /** Flights reach it, but none within its limit on time. */
    TOO_SLOW
  }
}
