package org.perch.planning.fleet;

import java.util.Optional;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/**
 * The drones at each hub of a plan, and the charging pads at each station. Each site is a queue of
 * its own, sized after the plan is chosen. Immutable.
 */
public final class Fleet {
  private final Plan plan;
  private final Settings settings;
  private final double[] loads;
  private final double[] sizes;

  private Fleet(Plan plan, Settings settings) {
    this.plan = plan;
    this.settings = settings;
    loads = minutesAtWork(plan, settings);
    sizes = new double[loads.length];
    for (int site = 0; site < loads.length; site++) {
      loads[site] = loads[site] / 60 / settings.get(SettingCatalogue.HOURS);
      sizes[site] = Math.max(plan.isOpen(site) ? 1 : 0, Erlang.servers(loads[site], waitChance()));
    }
  }

  /** Empty unless the settings give working hours, and the plan was made with a speed. */
  public static Optional<Fleet> of(Plan plan, Settings settings) {
    return settings.isGiven(SettingCatalogue.HOURS) && plan.problem().speed().isPresent()
        ? Optional.of(new Fleet(plan, settings))
        : Optional.empty();
  }

  /** A flight holds its drone out and back, and a pad at each of its stations on both ways. */
  private static double[] minutesAtWork(Plan plan, Settings settings) {
    Problem problem = plan.problem();
    double turnaround = settings.get(SettingCatalogue.TURNAROUND);
    double stop = settings.get(SettingCatalogue.STOP_TIME);
    double[] minutes = new double[problem.siteCount()];
    double[] flightsFrom = new double[problem.siteCount()];
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (plan.isServed(delivery)) {
        double flights = problem.demand(delivery);
        minutes[plan.hub(delivery)] += flights * (2 * plan.minutes(delivery) + turnaround);
        flightsFrom[plan.servedFrom(delivery)] += flights;
      }
    }
    for (PlannedRoute route : plan.routes()) {
      for (int station : route.stops().subList(1, route.stops().size())) {
        minutes[station] += flightsFrom[route.terminal()] * 2 * stop;
      }
    }
    return minutes;
  }

  /** The chance of waiting that no hub or station exceeds. */
  public double waitChance() {
    return settings.get(SettingCatalogue.WAIT_CHANCE);
  }

  /** The drones at an open hub, or the pads at an open station; 0 at any other site. */
  public double size(int site) {
    return sizes[site];
  }

  /** The share of the working hours for which a site's drones or pads are in use; NaN for none. */
  public double busy(int site) {
    return loads[site] / sizes[site];
  }

  public double drones() {
    return sum(sizes, plan.hubs());
  }

  /** As {@link #busy}, for all drones together. */
  public double dronesBusy() {
    return sum(loads, plan.hubs()) / drones();
  }

  public double pads() {
    return sum(sizes, plan.stations());
  }

  /** As {@link #busy}, for all pads together. */
  public double padsBusy() {
    return sum(loads, plan.stations()) / pads();
  }

  /** What all the drones cost; NaN where a drone has no price. */
  public double droneCost() {
    return drones() * settings.find(SettingCatalogue.DRONE_COST).orElse(Double.NaN);
  }

  /**
   * The sites, the flying and the drones, over the demand that is flown. It is NaN where nothing is
   * flown, or a drone has no price.
   */
  public double deliveryCost() {
    return plan.demandServed() > 0
        ? (plan.cost() + plan.flyingCost() + droneCost()) / plan.demandServed()
        : Double.NaN;
  }

  private static double sum(double[] bySite, int[] sites) {
    double sum = 0;
    for (int site : sites) {
      sum += bySite[site];
    }
    return sum;
  }
}
