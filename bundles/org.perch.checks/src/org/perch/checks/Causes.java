package org.perch.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Distances;
import org.perch.coverage.Drone;
import org.perch.coverage.Drone.Hindrance;
import org.perch.coverage.Legs;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Zone;
import org.perch.model.Problem;
import org.perch.scenario.Amount;
import org.perch.scenario.Scenario;
import org.perch.text.Figures;

/**
 * Finds why deliveries are out of reach, and what would do. A cause is found by trying: the wind is
 * one where the same drone would get there in still air. Each search is set up when first needed.
 */
final class Causes {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final ScenarioGeometry geometry;
  private final Scenario scenario;
  private final Problem problem;
  private final Distances distances;
  private final Drone drone;
  private final Legs legs;
  private final IntFunction<Distances.Nearest> nearest;

  /** Every choice among the drone's hindrances, the smallest first. */
  private final List<Set<Hindrance>> choices = new ArrayList<>();

  private final Map<Set<Hindrance>, IntPredicate> reached = new HashMap<>();
  private final Map<Drone, IntToDoubleFunction> ranges = new HashMap<>();
  private @Nullable IntToDoubleFunction ceilings;

  /** The deliveries whose least range was not worked out. */
  private final BitSet untold = new BitSet();

  Causes(ScenarioGeometry geometry, Problem problem, Distances distances) {
    this.geometry = geometry;
    this.problem = problem;
    this.distances = distances;
    scenario = geometry.scenario();
    drone = geometry.drone();
    legs = new Legs(geometry, Cancellation.NEVER);
    nearest = distances.nearestSites();
    choices.add(EnumSet.noneOf(Hindrance.class));
    for (Hindrance hindrance : Hindrance.values()) {
      for (int i = drone.meets(hindrance) ? choices.size() : 0; i > 0; i--) {
        Set<Hindrance> more = EnumSet.of(hindrance);
        more.addAll(choices.get(i - 1));
        choices.add(more);
      }
    }
    choices.remove(0);
    choices.sort(Comparator.comparingInt(Set::size));
  }

  Unreachable explain(int delivery) {
    Distances.Nearest near = nearest.apply(delivery);
    Zone zone = geometry.deliveriesInZones().get(delivery);
    if (zone != null) {
      return beyondRange(
          delivery,
          Unreachable.Reason.IN_ZONE,
          near,
          NEVER,
          "it lies " + ZoneCheck.inZone(zone, scenario));
    }
    if (Double.isFinite(problem.bestFlight(delivery))) {
      double needed = Findings.leastMinutes(problem, delivery);
      double limit =
          scenario
              .valueFor(scenario.deliveries().places().get(delivery), Amount.MAX_TIME)
              .orElseThrow();
      return beyondRange(
          delivery,
          Unreachable.Reason.TOO_SLOW,
          near,
          needed,
          "its quickest flight takes "
              + Findings.minutes(needed)
              + ", and its limit is "
              + Figures.exact(limit));
    }
    Set<Hindrance> hindrances = hindrances(delivery);
    double ceiling = hindrances.contains(Hindrance.CEILING) ? leastCeiling(delivery) : NEVER;
    double radius = ceiling < NEVER ? NEVER : leastRadius(drone, delivery);
    untold.set(delivery, Double.isNaN(radius));
    if (radius == NEVER && radiusWithoutCeiling(delivery) < NEVER) {
      hindrances.add(Hindrance.CEILING);
    }
    boolean covered = problem.coveredBy().start(delivery) < problem.coveredBy().end(delivery);
    return new Unreachable(
        delivery,
        covered ? Unreachable.Reason.CUT_OFF : Unreachable.Reason.NOT_COVERED,
        near.site(),
        near.distance(),
        Double.isNaN(radius) ? NEVER : radius,
        NEVER,
        ceiling,
        Collections.unmodifiableSet(hindrances),
        (covered ? "the sites that cover it are cut off from every hub" : "no site covers it")
            + (hindrances.isEmpty() && !covered && isBehindZone(delivery, near)
                ? ", because a no-fly zone is in the way"
                : because(hindrances)));
  }

  private static Unreachable beyondRange(
      int delivery, Unreachable.Reason reason, Distances.Nearest near, double minutes, String why) {
    return new Unreachable(
        delivery, reason, near.site(), near.distance(), NEVER, minutes, NEVER, Set.of(), why);
  }

  boolean isUntold(int delivery) {
    return untold.get(delivery);
  }

  /** Whether a site on the delivery's own spot would cover it. */
  boolean hasRoom(int delivery) {
    return geometry.coverReach() > 0 && legs.isLowEnough(geometry.deliveries().get(delivery));
  }

  /** The least radius if the ceiling were lifted; infinite without a ceiling, and NaN if untold. */
  double radiusWithoutCeiling(int delivery) {
    return drone.meets(Hindrance.CEILING)
        ? leastRadius(drone.without(Hindrance.CEILING), delivery)
        : NEVER;
  }

  private Set<Hindrance> hindrances(int delivery) {
    Set<Hindrance> found = EnumSet.noneOf(Hindrance.class);
    if (choices.isEmpty() || !reachesWithout(choices.get(choices.size() - 1), delivery)) {
      return found;
    }
    int fewest = Integer.MAX_VALUE;
    for (Set<Hindrance> spared : choices) {
      if (spared.size() <= fewest && reachesWithout(spared, delivery)) {
        fewest = spared.size();
        found.addAll(spared);
      }
    }
    return found;
  }

  private boolean reachesWithout(Set<Hindrance> spared, int delivery) {
    return reached
        .computeIfAbsent(
            spared,
            key -> {
              Drone better = drone;
              for (Hindrance hindrance : spared) {
                better = better.without(hindrance);
              }
              return distances.reachedBy(problem, better);
            })
        .test(delivery);
  }

  private double leastRadius(Drone flying, int delivery) {
    double range =
        ranges
            .computeIfAbsent(flying, key -> distances.leastRanges(problem, key))
            .applyAsDouble(delivery);
    return Figures.roundUp(range / 2 * (1 - Problem.SLACK / 2));
  }

  private double leastCeiling(int delivery) {
    ceilings = ceilings == null ? distances.leastCeilings(problem) : ceilings;
    return Math.ceil(ceilings.applyAsDouble(delivery) * (1 - Problem.SLACK / 2));
  }

  /** Over level ground, nothing but a zone can keep a site that is near enough from covering. */
  private boolean isBehindZone(int delivery, Distances.Nearest near) {
    double reach = geometry.coverReach();
    return near.distance() <= reach
        && (geometry.ground() == null
            || geometry
                    .router()
                    .from(geometry.sites().get(near.site()))
                    .distanceTo(geometry.deliveries().get(delivery), reach)
                > reach);
  }

  private static String because(Set<Hindrance> hindrances) {
    List<String> names = new ArrayList<>();
    for (Hindrance hindrance : hindrances) {
      names.add(
          switch (hindrance) {
            case CEILING -> "the ceiling";
            case CLIMB -> "a climb";
            case WIND -> "the wind";
            case RESERVE -> "the reserve";
          });
    }
    if (names.isEmpty()) {
      return "";
    }
    String last = names.remove(names.size() - 1);
    return ", because of " + String.join(", ", names) + (names.isEmpty() ? "" : " and ") + last;
  }
}
