package org.perch.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.presentation.symbols.Ink;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;

/** Where the money goes in a plan whose objective is money, and what the road alone would cost. */
public final class Spending {
  /** One part of the total, and its colour in a chart. */
  public record Part(String name, double amount, Ink ink) {
    /** As in "flying 1,200". */
    public String phrase(Notation notation) {
      return name + " " + notation.money(amount);
    }
  }

  private Spending() {}

  /** Whether a plan's objective is money. */
  public static boolean applies(Plan plan) {
    return plan.problem().flightCost().isPresent();
  }

  /** Whether no prices were given, so that a cost is only the number of sites that are built. */
  public static boolean countsSites(Problem problem) {
    for (int site = problem.existingHubCount(); site < problem.siteCount(); site++) {
      if (problem.cost(site) != 1) {
        return false;
      }
    }
    return problem.flightCost().isEmpty();
  }

  /** The same, before there is a problem. */
  static boolean countsSites(Scenario scenario) {
    for (int site = scenario.hubs().places().size(); site < scenario.siteCount(); site++) {
      if (scenario.site(site).cost() != 1) {
        return false;
      }
    }
    return !scenario.settings().isGiven(SettingCatalogue.FLIGHT_COST);
  }

  /** A cost of sites with its unit: "3 sites" where no prices were given. */
  static String ofSites(double cost, Problem problem, Notation notation) {
    return notation.cost(cost) + (!countsSites(problem) ? "" : cost == 1 ? " site" : " sites");
  }

  /** The parts that the question has, whether or not the plan spends anything on them. */
  public static List<Part> parts(Plan plan) {
    Problem problem = plan.problem();
    List<Part> parts = new ArrayList<>();
    if (Topics.hasHubCandidates(problem)) {
      parts.add(new Part("hubs", plan.hubCost(), Ink.GOOD));
    }
    if (Topics.hasCandidates(problem)) {
      parts.add(new Part("stations", plan.stationCost(), Ink.STATION));
    }
    if (applies(plan)) {
      parts.add(new Part("flying", plan.flyingCost(), Ink.DELIVERY));
    }
    if (problem.hasGroundCost()) {
      parts.add(new Part("ground", plan.groundCost(), Ink.MUTED));
    }
    return parts;
  }

  /** What all of a delivery's demand costs, by air or by ground; NaN where it goes by neither. */
  public static double onDelivery(Plan plan, int delivery) {
    Problem problem = plan.problem();
    if (plan.isServed(delivery)) {
      return problem.demand(delivery)
          * 2
          * plan.effectiveFlight(delivery)
          * problem.flightCost().orElse(Double.NaN);
    }
    return problem.hasGroundCost()
        ? problem.demand(delivery) * problem.groundCost(delivery)
        : Double.NaN;
  }

  /** What it would cost to serve every delivery by ground. */
  public static double roadAlone(Problem problem) {
    double sum = 0;
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      sum += problem.demand(delivery) * problem.groundCost(delivery);
    }
    return sum;
  }

  /** How much less than the road alone a plan costs. Required sites can make it negative. */
  public static double saving(Plan plan) {
    return roadAlone(plan.problem()) - plan.objective();
  }

  /** As in "hubs 400, stations 300, flying 1,200". */
  static String split(Plan plan, Notation notation) {
    StringJoiner split = new StringJoiner(", ");
    for (Part part : parts(plan)) {
      split.add(part.phrase(notation));
    }
    return split.toString();
  }

  /** Why flying costs more than the distance flown at its price; empty where it does not. */
  static String forStops(Plan plan, Notation notation) {
    double price = plan.problem().flightCost().orElse(0);
    double stops = plan.flyingCost() - price * plan.flown();
    return stops > Problem.SLACK * plan.flyingCost()
        ? "; the stops are priced as " + notation.length(stops / price) + " more"
        : "";
  }

  /** As in "(12%) against 5,000 by road alone", which reads on after the saving. */
  static String againstRoad(Plan plan, Notation notation) {
    double road = roadAlone(plan.problem());
    String share =
        saving(plan) > 0 ? "(" + notation.write(ValueKind.SHARE, saving(plan) / road) + ") " : "";
    return share + "against " + notation.money(road) + " by road alone";
  }
}
