package org.perch.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.presentation.symbols.MinuteScale;
import org.perch.scenario.Scenario;

/**
 * How long the flights of a plan take. Each delivery weighs as much as its demand, so the mean is
 * that of a parcel and not of a place. Where no served delivery has a demand, all weigh the same.
 */
public final class DeliveryTimes {
  /** The words of the chart of {@link #curve}. */
  public static final String TITLE = "Demand reached by minute";

  public static final String MINUTES_AXIS = "Minutes from the hub";
  public static final String SHARE_AXIS = "Share of all demand";

  /** More steps than this are finer than any chart. */
  private static final int MOST_STEPS = 400;

  /** Ascending, each value once. */
  private final double[] minutes;

  /** The weight that is reached within each of the {@link #minutes}. */
  private final double[] reached;

  private final double totalWeight;
  private final double mean;

  /** By so many minutes, this share of all demand is reached. */
  public record Reached(double minutes, double share) {}

  private DeliveryTimes(Plan plan, Headcount headcount) {
    Problem problem = plan.problem();
    boolean byDemand = plan.demandServed() > 0;
    minutes = distinctMinutes(plan);
    reached = new double[minutes.length];
    double sum = 0;
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (plan.isServed(delivery)) {
        double weight = byDemand ? problem.demand(delivery) : 1;
        reached[Arrays.binarySearch(minutes, plan.minutes(delivery))] += weight;
        sum += weight * plan.minutes(delivery);
      }
    }
    for (int index = 1; index < reached.length; index++) {
      reached[index] += reached[index - 1];
    }
    mean = sum / reached[reached.length - 1];
    // Served deliveries without a demand are no share of the demand that the others have.
    totalWeight =
        byDemand
            ? headcount.demand()
            : problem.totalDemand() > 0 ? Double.POSITIVE_INFINITY : headcount.deliveries();
  }

  /** Empty where there is no speed, or no flight. */
  public static Optional<DeliveryTimes> of(Scenario scenario, Plan plan) {
    return of(plan, Headcount.of(scenario, plan.problem()));
  }

  /** The same, where no share is shown, or no row was skipped. */
  public static Optional<DeliveryTimes> of(Plan plan) {
    return of(plan, new Headcount(plan.problem(), List.of()));
  }

  private static Optional<DeliveryTimes> of(Plan plan, Headcount headcount) {
    return plan.problem().speed().isPresent() && plan.servedCount() > 0
        ? Optional.of(new DeliveryTimes(plan, headcount))
        : Optional.empty();
  }

  /** The minutes that a length takes in which the stops are counted; NaN without a speed. */
  public static double minutesFor(Problem problem, double effectiveLength) {
    return 60 * effectiveLength / problem.speed().orElse(Double.NaN);
  }

  /**
   * The limit that all deliveries share, as a length with the stops; infinite where there is none
   * such.
   */
  public static double commonLimit(Problem problem) {
    for (int delivery = 1; delivery < problem.deliveryCount(); delivery++) {
      if (problem.flightLimit(delivery) != problem.flightLimit(0)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return problem.deliveryCount() > 0 && problem.speed().isPresent()
        ? problem.flightLimit(0)
        : Double.POSITIVE_INFINITY;
  }

  public double mean() {
    return mean;
  }

  /** The least minutes within which this share of the flown demand arrives. */
  public double percentile(double share) {
    double wanted = share * reached[reached.length - 1] * (1 - Problem.SLACK);
    int index = 0;
    while (reached[index] < wanted) {
      index++;
    }
    return minutes[index];
  }

  public double longest() {
    return minutes[minutes.length - 1];
  }

  /** The share of all demand, flown or not, that is reached within so many minutes. */
  public double shareWithin(double limit) {
    int found = Arrays.binarySearch(minutes, limit * (1 + Problem.SLACK));
    int last = found >= 0 ? found : -found - 2;
    return last < 0 ? 0 : reached[last] / totalWeight;
  }

  public MinuteScale scale() {
    return MinuteScale.upTo(longest());
  }

  /** What is reached at the upper edge of each band of the {@link #scale}. */
  public List<Reached> milestones() {
    MinuteScale scale = scale();
    List<Reached> milestones = new ArrayList<>();
    for (int band = 0; band < scale.bands(); band++) {
      milestones.add(new Reached(scale.edge(band), shareWithin(scale.edge(band))));
    }
    return milestones;
  }

  /** The corners of a staircase that rises from 0. Among very many, only some are given. */
  public List<Reached> curve() {
    List<Reached> curve = new ArrayList<>();
    if (minutes.length <= MOST_STEPS) {
      for (int index = 0; index < minutes.length; index++) {
        curve.add(new Reached(minutes[index], reached[index] / totalWeight));
      }
    } else {
      for (int step = 1; step <= MOST_STEPS; step++) {
        double limit = longest() * ((double) step / MOST_STEPS);
        curve.add(new Reached(limit, shareWithin(limit)));
      }
    }
    return curve;
  }

  private static double[] distinctMinutes(Plan plan) {
    double[] all = new double[plan.servedCount()];
    for (int delivery = 0, count = 0; count < all.length; delivery++) {
      if (plan.isServed(delivery)) {
        all[count++] = plan.minutes(delivery);
      }
    }
    Arrays.sort(all);
    int distinct = 1;
    for (int index = 1; index < all.length; index++) {
      if (all[index] > all[distinct - 1]) {
        all[distinct++] = all[index];
      }
    }
    return Arrays.copyOf(all, distinct);
  }
}
