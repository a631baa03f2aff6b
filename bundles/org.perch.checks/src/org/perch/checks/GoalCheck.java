package org.perch.checks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.perch.model.Goal;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.RouteTree;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/**
 * Finds a budget, a coverage share or a cap on new hubs that no plan can meet, and offers the
 * nearest that works.
 */
public final class GoalCheck {
  private GoalCheck() {}

  /** Why the problem has no plan; empty where it has one. */
  public static List<Finding> of(Problem problem) {
    return of(problem, Settings.DEFAULT);
  }

  /** The same, in the words of the settings that the problem was made with. */
  public static List<Finding> of(Problem problem, Settings settings) {
    Goal goal = problem.goal();
    long hubs =
        IntStream.range(problem.existingHubCount(), problem.hubCount())
            .filter(problem::isRequired)
            .count();
    if (hubs > problem.maxNewHubs()) {
      return noPlan(
          "The cap of "
              + Phrases.count(problem.maxNewHubs(), "new hub")
              + " is below the "
              + hubs
              + " that the hub candidates' table requires.",
          "Allow at least " + hubs + ", or require fewer.",
          new Fix.SetValue<>(
              "Allow " + Phrases.count(hubs, "new hub"), SettingCatalogue.MAX_NEW_HUBS, hubs));
    }
    double required = requiredCost(problem);
    if (required > goal.maxCost() * (1 + Problem.SLACK)) {
      String least = Figures.exact(required);
      return noPlan(
          "The budget of "
              + Figures.exact(goal.limit())
              + " is below the "
              + least
              + " that the required sites cost.",
          "The least budget that works is " + least + "; or require fewer sites.",
          new Fix.SetValue<>("Raise the budget to " + least, SettingCatalogue.BUDGET, required));
    }
    if (goal.kind() == Goal.Kind.COVERAGE) {
      double reachable = reachableDemand(problem);
      double total = problem.totalDemand();
      if (reachable * (1 + Problem.SLACK) < goal.limit() * total) {
        boolean capped = problem.maxNewHubs() < problem.hubCount() - problem.existingHubCount();
        String most = Figures.percentDown(reachable / total);
        return noPlan(
            "A coverage of "
                + Figures.percent(goal.limit())
                + " cannot be reached: with every candidate open, a demand of "
                + Figures.exact(reachable)
                + " out of "
                + Figures.exact(total)
                + " is served.",
            (capped
                    ? "Ask for at most " + most + ", which the cap on new hubs may lower further"
                    : "The highest coverage that works is " + most)
                + "; or "
                + moreTime(problem, reachable)
                + "raise the "
                + settings.rangeWord()
                + ", or add candidates.",
            new Fix.SetValue<>(
                "Lower the coverage to " + most,
                SettingCatalogue.COVERAGE,
                Double.parseDouble(most.replace("%", "e-2"))));
      }
    }
    return List.of();
  }

  /**
   * What can be said of a cap on new hubs without solving. A solve does not ask this, as it finds
   * out more: how many hubs would do.
   */
  public static List<Finding> ofCap(Problem problem) {
    BitSet sites = new BitSet();
    int required = 0;
    int usable = 0;
    for (int site = problem.existingHubCount(); site < problem.siteCount(); site++) {
      boolean hub = problem.isHub(site);
      sites.set(site, hub ? problem.isRequired(site) : !problem.isForbidden(site));
      required += hub && problem.isRequired(site) ? 1 : 0;
      usable += hub && !problem.isForbidden(site) ? 1 : 0;
    }
    Goal goal = problem.goal();
    if (goal.kind() == Goal.Kind.BUDGET
        || problem.hasGroundCost()
        || problem.maxNewHubs() >= usable) {
      return List.of();
    }
    double[] flights = quickestFlights(problem, sites);
    int missed = 0;
    double served = 0;
    for (int delivery = 0; delivery < flights.length; delivery++) {
      boolean flown = problem.isWithinLimit(delivery, flights[delivery]);
      missed += !flown && problem.isReachable(delivery) ? 1 : 0;
      served += flown ? problem.demand(delivery) : 0;
    }
    boolean met =
        goal.kind() == Goal.Kind.COVERAGE
            ? served * (1 + Problem.SLACK) >= goal.limit() * problem.totalDemand()
            : missed == 0;
    String cap = "cap of " + Phrases.count(problem.maxNewHubs(), "new hub");
    if (!met && problem.maxNewHubs() <= required) {
      return List.of(
          Finding.of(
              Severity.NO_PLAN,
              Location.NONE,
              "No plan keeps to the "
                  + cap
                  + ", which leaves "
                  + Phrases.count(missed, "delivery", "deliveries")
                  + " unserved.",
              Sentence.of(
                  "Raise ",
                  Remedy.set(SettingCatalogue.MAX_NEW_HUBS),
                  ", or use ",
                  Remedy.set(SettingCatalogue.SERVE_MOST),
                  ". Solving tells how many hubs would do.")));
    }
    return met && !problem.isResilient()
        ? List.of()
        : List.of(
            Finding.of(
                Severity.NOTE,
                Location.NONE,
                "Whether the " + cap + " is enough is tested only by solving.",
                ""));
  }

  /** Each delivery's quickest flight with these sites built, whatever its limit; or infinity. */
  public static double[] quickestFlights(Problem problem, BitSet built) {
    RouteTree routes = problem.shortestRoutes(built);
    Pairs covers = problem.coveredBy();
    double[] flights = new double[problem.deliveryCount()];
    Arrays.fill(flights, Double.POSITIVE_INFINITY);
    for (int delivery = 0; delivery < flights.length; delivery++) {
      for (int cover = covers.start(delivery); cover < covers.end(delivery); cover++) {
        int site = covers.target(cover);
        if (site < problem.existingHubCount() || built.get(site)) {
          flights[delivery] =
              Math.min(flights[delivery], routes.length(site) + covers.distance(cover));
        }
      }
    }
    return flights;
  }

  /** The limit on time that gives the share, as the start of a list of remedies; or nothing. */
  private static String moreTime(Problem problem, double reachable) {
    List<Integer> slow =
        IntStream.range(0, problem.deliveryCount())
            .filter(
                delivery ->
                    !problem.isReachable(delivery) && Double.isFinite(problem.bestFlight(delivery)))
            .boxed()
            .sorted(Comparator.comparingDouble(problem::bestFlight))
            .toList();
    double wanted = problem.goal().limit() * problem.totalDemand();
    double demand = reachable;
    for (int delivery : slow) {
      demand += problem.demand(delivery);
      if (demand * (1 + Problem.SLACK) >= wanted && problem.speed().isPresent()) {
        return "allow each flight "
            + Findings.minutes(Findings.leastMinutes(problem, delivery))
            + ", or ";
      }
    }
    return "";
  }

  /** The cost that every plan has. */
  public static double requiredCost(Problem problem) {
    double cost = 0;
    for (int site = problem.existingHubCount(); site < problem.siteCount(); site++) {
      cost += problem.isRequired(site) ? problem.cost(site) : 0;
    }
    return cost;
  }

  /** The demand that is served with every candidate open. */
  public static double reachableDemand(Problem problem) {
    double demand = 0;
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      demand += problem.isReachable(delivery) ? problem.demand(delivery) : 0;
    }
    return demand;
  }

  private static List<Finding> noPlan(String message, String remedy, Fix fix) {
    return List.of(
        Finding.of(Severity.NO_PLAN, Location.NONE, message, remedy).withFixes(List.of(fix)));
  }
}
