package org.perch.presentation;

import java.util.ArrayList;
import java.util.List;
import org.perch.checks.Prepared;
import org.perch.checks.Unreachable;
import org.perch.coverage.Drone;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.Unserved;
import org.perch.presentation.symbols.Pen;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/** The sentences about a scenario and its plan. */
public final class PlanWording {
  private PlanWording() {}

  /** What was read, as in "Sardinia: 3 hubs, 113 candidates, 96 deliveries, radius 13 km." */
  public static String input(Scenario scenario, Notation notation) {
    return (scenario.name().isEmpty() ? "" : scenario.name() + ": ")
        + contents(scenario, notation)
        + ", radius "
        + notation.write(ValueKind.RADIUS, scenario.settings().radius())
        + ".";
  }

  /** How many places and zones a scenario has. */
  public static String contents(Scenario scenario, Notation notation) {
    List<String> parts = new ArrayList<>();
    for (Role role : scenario.roles()) {
      int count = scenario.table(role).places().size();
      // With hub candidates, the other tables of sites may be left out on purpose.
      if (count > 0 || role == Role.DELIVERY || scenario.hubCandidates().places().isEmpty()) {
        int skipped = scenario.table(role).skipped().size();
        parts.add(
            notation.count(count, role)
                + (skipped > 0 ? " (" + notation.number(skipped) + " more skipped)" : ""));
      }
    }
    if (!scenario.airspace().active().isEmpty()) {
      parts.add(notation.count(scenario.airspace().active().size(), "no-fly zone"));
    }
    return String.join(", ", parts);
  }

  /** How the deliveries can be reached, before any plan is made. */
  public static String reach(Prepared prepared, Notation notation) {
    Problem problem = prepared.problem();
    int direct = 0;
    int late = 0;
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      direct += problem.isDirect(delivery) ? 1 : 0;
      late +=
          !problem.isReachable(delivery) && Double.isFinite(problem.bestFlight(delivery)) ? 1 : 0;
    }
    int unreachable = prepared.unreachable().size();
    String others = notation.number(problem.deliveryCount() - direct - unreachable);
    List<String> parts = new ArrayList<>();
    if (problem.existingHubCount() > 0) {
      parts.add(notation.number(direct) + " straight from a hub");
    }
    if (Topics.hasHubCandidates(problem)) {
      parts.add(
          others
              + " from new hubs"
              + (Topics.hasCandidates(problem) ? " or by way of stations" : ""));
    } else if (Topics.hasCandidates(problem)) {
      parts.add(others + " by way of stations");
    }
    if (late > 0) {
      parts.add(notation.number(late) + " over their limit");
    }
    parts.add(notation.number(unreachable - late) + " out of reach");
    Scenario scenario = prepared.scenario();
    return (Drone.isDetailed(scenario) ? DroneFigures.sentence(scenario, notation) + " " : "")
        + "Deliveries: "
        + String.join(", ", parts)
        + ".";
  }

  /**
   * What the discs of reach on a map stand for: the longest last leg, or what a limit on time
   * leaves of it.
   */
  public static String reachKey(Scenario scenario, Problem problem, Notation notation) {
    double limit = DeliveryTimes.commonLimit(problem);
    return Pen.REACH.legend()
        + (Double.isFinite(limit)
            ? " within " + notation.minutes(DeliveryTimes.minutesFor(problem, limit))
            : ", " + DroneFigures.lastLeg(scenario, notation));
  }

  /** The answer in one sentence. Under a budget it leads with the demand. */
  public static String answer(Outcome outcome, Notation notation) {
    Plan plan = outcome.plan();
    Problem problem = plan.problem();
    if (problem.hasGroundCost() && plan.servedCount() == 0) {
      return (outcome.solution().isOptimal()
              ? "Flying does not pay"
              : "No plan was found in which flying pays")
          + ": every delivery goes by ground, at a total cost of "
          + notation.money(plan.objective())
          + ".";
    }
    Headcount headcount = Headcount.of(outcome.scenario(), problem);
    List<String> sites = new ArrayList<>(built(plan, notation));
    if (problem.existingHubCount() > 0 || sites.isEmpty()) {
      String hub = plan.newHubCount() > 0 ? "existing hub" : "hub";
      sites.add(0, notation.count(problem.existingHubCount(), hub));
    }
    String network = Phrases.all(sites, "and");
    String served = headcount.some(plan.servedCount(), notation);
    String share =
        problem.totalDemand() > 0
            ? notation.write(ValueKind.SHARE, plan.demandServed() / headcount.demand())
                + " "
                + headcount.ofDemand()
            : "";
    DeliveryTimes times = DeliveryTimes.of(plan).orElse(null);
    String within = times == null ? "" : " within " + notation.minutes(times.longest());
    Goal goal = problem.goal();
    if (goal.kind() == Goal.Kind.BUDGET && !share.isEmpty()) {
      String budget =
          Topics.servesMost(goal)
              ? ""
              : ", on a budget of "
                  + Spending.ofSites(goal.limit(), problem, notation)
                  + (Spending.applies(plan) ? " for sites" : "");
      return share + " is served" + within + budget + ": " + served + ", from " + network + ".";
    }
    boolean weighs =
        KeyFigures.hasDemands(problem)
            && !share.isEmpty()
            && plan.servedCount() < problem.deliveryCount();
    return network
        + (plan.hubs().length + plan.stationCount() == 1 ? " serves " : " serve ")
        + served
        + (weighs ? " (" + share + ")" : "")
        + within
        + price(plan, notation)
        + ".";
  }

  /** What a plan costs, as the end of a sentence; empty where no prices were given. */
  private static String price(Plan plan, Notation notation) {
    if (!Spending.applies(plan)) {
      return Spending.countsSites(plan.problem()) || plan.cost() == 0
          ? ""
          : ", at a cost of " + notation.cost(plan.cost());
    }
    String total = ", at a total cost of " + notation.money(plan.objective());
    if (!plan.problem().hasGroundCost()) {
      return total;
    }
    double saving = Spending.saving(plan);
    return total
        + ", which is "
        + notation.money(Math.abs(saving))
        + (saving < 0 ? " more" : " less")
        + " than by road alone";
  }

  /** As in "2 new hubs" and "35 charging stations", where it builds any. */
  static List<String> built(Plan plan, Notation notation) {
    List<String> sites = new ArrayList<>();
    if (plan.newHubCount() > 0) {
      sites.add(notation.count(plan.newHubCount(), "new hub"));
    }
    if (plan.stationCount() > 0) {
      sites.add(notation.count(plan.stationCount(), "charging station"));
    }
    return sites;
  }

  /** What the objective is, for a reader who has not met θ. */
  public static String objective(Problem problem) {
    double theta = weightOfLength(problem);
    if (theta == 0 || theta == 1) {
      return "The objective is " + (theta == 0 ? "cost" : "route length") + " alone.";
    }
    return "The objective is a score, which weighs route length by "
        + Figures.percent(theta)
        + " and cost by "
        + Figures.percent(1 - theta)
        + ".";
  }

  /** A goal in two or three words, for a table's cell. */
  public static String goal(Goal goal, Notation notation) {
    return switch (goal.kind()) {
      case SERVE_ALL -> "serve all";
      case BUDGET ->
          Topics.servesMost(goal) ? "serve most" : "budget " + notation.cost(goal.limit());
      case COVERAGE -> "share " + Figures.percent(goal.limit());
      case RESILIENT -> "resilient";
      case COST_CAP -> "cost ≤ " + notation.cost(goal.limit());
    };
  }

  /** Why a plan leaves a delivery out, as a clause such as "no site covers it". */
  public static String whyUnserved(Prepared prepared, Plan plan, int delivery) {
    Unreachable unreachable = prepared.whyUnreachable(delivery);
    String obstacle = unreachable == null ? "no flight reaches it" : unreachable.explanation();
    double limit = plan.problem().goal().limit();
    return switch (Unserved.of(plan, delivery)) {
      case BY_GROUND ->
          "it goes by ground, as "
              + (unreachable == null ? "the plan has no cheaper flight to it" : obstacle);
      case OUT_OF_REACH, OVER_LIMIT -> obstacle;
      case SHARE_MET ->
          "the share of "
              + Figures.percent(limit)
              + " is met without it"
              + SpareFlights.clause(plan, delivery);
      case BEYOND_BUDGET -> "the budget does not stretch to it";
      case BEYOND_CAP ->
          "the cap on new hubs, " + plan.problem().maxNewHubs() + ", leaves none for it";
      case NO_DEMAND -> "it has no demand";
      case NOT_COVERED -> "no terminal of the plan covers it";
    };
  }

  /** The hub candidates that a plan opens. */
  static List<Place> newHubs(Scenario scenario, Plan plan) {
    List<Place> places = new ArrayList<>();
    for (int hub : plan.hubs()) {
      if (plan.problem().isHubCandidate(hub)) {
        places.add(scenario.site(hub));
      }
    }
    return places;
  }

  /** Without candidates there is no route, so any weight but 1 leaves the cost. */
  static double weightOfLength(Problem problem) {
    return Topics.hasCandidates(problem) || problem.theta() == 1 ? problem.theta() : 0;
  }
}
