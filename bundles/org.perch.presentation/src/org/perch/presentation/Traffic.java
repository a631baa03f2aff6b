package org.perch.presentation;

import java.util.BitSet;
import java.util.List;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;

/** What passes through each site of a plan. */
public final class Traffic {
  /** The routes that start at a site, pass through it or end there. */
  public final int[] routes;

  /** The deliveries whose last stop it is, and their demand. */
  public final int[] deliveries;

  public final double[] demand;

  /** The deliveries whose flight touches it, and their demand. */
  public final int[] deliveriesThrough;

  public final double[] demandThrough;

  /** How far along its route a station lies. */
  public final double[] fromHub;

  public Traffic(Plan plan) {
    Problem problem = plan.problem();
    routes = new int[problem.siteCount()];
    deliveries = new int[routes.length];
    demand = new double[routes.length];
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (plan.isServed(delivery)) {
        deliveries[plan.servedFrom(delivery)]++;
        demand[plan.servedFrom(delivery)] += problem.demand(delivery);
      }
    }
    fromHub = new double[routes.length];
    deliveriesThrough = deliveries.clone();
    demandThrough = demand.clone();
    for (PlannedRoute route : plan.routes()) {
      int end = route.terminal();
      int before = route.hub();
      for (int stop : route.stops()) {
        fromHub[stop] =
            stop == before ? 0 : fromHub[before] + problem.linkDistances().between(before, stop);
        before = stop;
        routes[stop]++;
        deliveriesThrough[stop] += stop == end ? 0 : deliveries[end];
        demandThrough[stop] += stop == end ? 0 : demand[end];
      }
    }
  }

  /**
   * The routes as a map draws them: each leg once. They form a tree, so a leg is known by its end.
   */
  static double networkLength(Plan plan) {
    BitSet reached = new BitSet();
    double length = 0;
    for (PlannedRoute route : plan.routes()) {
      List<Integer> stops = route.stops();
      for (int i = stops.size() - 1; i > 0 && !reached.get(stops.get(i)); i--) {
        reached.set(stops.get(i));
        length += plan.problem().linkDistances().between(stops.get(i - 1), stops.get(i));
      }
    }
    return length;
  }
}
