package org.perch.model;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** The part of a {@link Problem} that does not depend on its weight or its goal. */
final class Network {
  final int hubCount;
  final List<String> siteIds;
  final List<String> deliveryIds;
  final double[] costs;
  final double[] demands;
  final BitSet required;
  final BitSet forbidden;
  final Pairs links;
  final Pairs covers;
  final Pairs coveredBy;
  final RouteTree allOpen;
  final double lengthScale;
  final double costScale;

  Network(ProblemBuilder from) {
    hubCount = from.hubCount;
    siteIds = List.copyOf(from.siteIds);
    deliveryIds = from.deliveryIds;
    costs = from.costs.clone();
    demands = from.demands.clone();
    forbidden = (BitSet) from.forbidden.clone();
    required = (BitSet) from.required.clone();
    required.andNot(forbidden);
    int sites = siteIds.size();
    IntPredicate usable = site -> !from.forbidden.get(site);
    links = from.links.build(sites, sites, usable, usable);
    covers = from.covers.build(sites, deliveryIds.size(), usable, delivery -> true);
    coveredBy = covers.transposed(deliveryIds.size());
    allOpen = new RouteTree(links, 0, hubCount, usable);
    double length = 0;
    double cost = 0;
    for (int site = 0; site < sites; site++) {
      length += site < hubCount ? lengthOfAllRoutes(links, site) : 0;
      cost += usable.test(site) ? costs[site] : 0;
    }
    lengthScale = length > 0 ? length : 1;
    costScale = cost > 0 ? cost : 1;
  }

  private static double lengthOfAllRoutes(Pairs links, int hub) {
    RouteTree routes = new RouteTree(links, hub, hub + 1, site -> true);
    double sum = 0;
    for (int site = 0; site < links.rows(); site++) {
      sum += routes.reaches(site) ? routes.length(site) : 0;
    }
    return sum;
  }
}
