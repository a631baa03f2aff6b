package org.perch.model;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Problem} that does not depend on the question that is asked of it. */
final class Network {
  final int existingHubCount;
  final int hubCount;
  final List<String> siteIds;
  final List<String> deliveryIds;
  final double[] demands;
  final BitSet required;
  final BitSet forbidden;
  final Pairs linkDistances;
  final Pairs links;
  final Pairs covers;
  final Pairs coveredBy;
  final RouteTree allOpen;
  final OptionalDouble speed;
  final double stopLength;
  final double[] bestFlights;
  final double[] limits;
  final boolean limited;
  final double @Nullable [] groundCosts;

  /** It takes a search from every hub, and many questions never need it. 0 until then. */
  private volatile double lengthScale;

  Network(ProblemBuilder from) {
    existingHubCount = from.existingHubCount;
    hubCount = from.hubCount;
    siteIds = List.copyOf(from.siteIds);
    deliveryIds = from.deliveryIds;
    demands = from.demands.clone();
    forbidden = (BitSet) from.forbidden.clone();
    required = (BitSet) from.required.clone();
    required.andNot(forbidden);
    speed = from.speed;
    stopLength = from.stopLength;
    groundCosts = from.groundCosts == null ? null : from.groundCosts.clone();
    int sites = siteIds.size();
    IntPredicate usable = site -> !from.forbidden.get(site);
    linkDistances = from.links.build(sites, sites, usable, usable);
    links = linkDistances.plus(stopLength);
    covers = from.covers.build(sites, deliveryIds.size(), usable, delivery -> true);
    coveredBy = covers.transposed(deliveryIds.size());
    allOpen = new RouteTree(links, 0, hubCount, usable);
    bestFlights = new double[demands.length];
    limits = from.limits.clone();
    boolean anyLimit = false;
    for (int delivery = 0; delivery < limits.length; delivery++) {
      bestFlights[delivery] = bestFlight(delivery);
      if (Double.isFinite(from.maxDetour)) {
        limits[delivery] = Math.min(limits[delivery], (1 + from.maxDetour) * bestFlights[delivery]);
      }
      anyLimit |= Double.isFinite(limits[delivery]);
    }
    limited = anyLimit;
  }

  private double bestFlight(int delivery) {
    double best = Double.POSITIVE_INFINITY;
    for (int cover = coveredBy.start(delivery); cover < coveredBy.end(delivery); cover++) {
      best = Math.min(best, allOpen.length(coveredBy.target(cover)) + coveredBy.distance(cover));
    }
    return best;
  }

  double lengthScale() {
    if (lengthScale == 0) {
      lengthScale = LengthScale.of(links, hubCount);
    }
    return lengthScale;
  }
}
