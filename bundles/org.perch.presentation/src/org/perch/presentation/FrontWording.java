package org.perch.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.scenario.Scenario;
import org.perch.text.Figures;

/** The sentences about a front. */
public final class FrontWording {
  /** The key of a chart that has points without a proof. */
  public static final String HOLLOW = "A hollow point is not proved";

  /** What going from a plan to its neighbour, the point of index {@code to}, gains and loses. */
  public record Step(int to, String title, String text) {}

  private FrontWording() {}

  /** The name of a front. */
  public static String title(FrontKind kind) {
    return kind == FrontKind.DEMAND ? "Cost against demand" : "Cost against length";
  }

  /** The question that its chart answers. */
  public static String question(FrontKind kind) {
    return kind == FrontKind.DEMAND ? "What more money buys" : "What one more station saves";
  }

  /** The label of the axis on which a point's value is drawn. */
  public static String axis(FrontPoint point, Notation notation) {
    return point.kind() == FrontKind.DEMAND
        ? "Demand served"
        : notation.unit().label(point.countsStops() ? "Route length with stops" : "Route length");
  }

  /** The key of a chart that draws each unproved point's bound as a bar. */
  public static String bars(FrontKind kind) {
    return HOLLOW
        + (kind == FrontKind.DEMAND
            ? ". Its bar shows how much more a plan could still serve."
            : ". Its bar shows how much shorter a plan could still be.");
  }

  /** From which plan to which the front runs. */
  public static String span(Front front, Notation notation) {
    List<FrontPoint> points = front.points();
    boolean ofDemand = front.kind() == FrontKind.DEMAND;
    if (points.size() == 1) {
      return ofDemand
          ? "No plan was found that serves more than the cheapest."
          : "One plan is both the cheapest and the shortest found.";
    }
    return notation.count(points.size(), "plan")
        + (ofDemand ? " run" : " serve " + served(front, notation) + ",")
        + " from the cheapest ("
        + point(points.get(0), notation)
        + (ofDemand ? ") to the one that serves the most (" : ") to the shortest (")
        + point(points.get(points.size() - 1), notation)
        + ").";
  }

  private static String served(Front front, Notation notation) {
    Plan first = front.points().get(0).plan();
    return Headcount.of(front.prepared().scenario(), first.problem())
        .some(first.servedCount(), notation);
  }

  /** The label of the axis of cost. */
  public static String costAxis(Plan plan, Notation notation) {
    if (Spending.countsSites(plan.problem())) {
      return "Sites built";
    }
    return (Spending.applies(plan) ? "Cost of sites" : "Cost")
        + (notation.currency().isEmpty() ? "" : " (" + notation.currency() + ")");
  }

  /** Where a front of length has no routes to shorten, a further sentence that says so. */
  public static String withoutRoutes(Front front, String frontOfDemand) {
    return front.kind() == FrontKind.LENGTH
            && front.hasHubCandidates()
            && !Topics.hasCandidates(front.prepared().problem())
        ? " Without candidates for stations, no plan has a route: "
            + frontOfDemand
            + " shows what more hubs buy."
        : "";
  }

  /** How many trade-offs were found, and how soon. */
  public static String found(Front front, Notation notation) {
    return notation.count(front.points().size(), "trade-off")
        + " in "
        + Figures.seconds(front.prepareSeconds() + front.solveSeconds())
        + ".";
  }

  /** Whether the front is proved to be whole. */
  public static String completeness(Front front) {
    return completeness(front, "time limit");
  }

  /** The same, with the time limit under the name by which the reader sets it. */
  public static String completeness(Front front, String timeLimit) {
    int proved = 0;
    for (FrontPoint point : front.points()) {
      proved += point.proved() ? 1 : 0;
    }
    return front.complete()
        ? "Each is proved, and there is no other."
        : "Proved: "
            + proved
            + ". There may be others, which a longer "
            + timeLimit
            + " would find.";
  }

  /** As in "cost 420, length 1,794 km" and, where no prices were given, "42 sites, demand 310". */
  public static String point(FrontPoint point, Notation notation) {
    Plan plan = point.plan();
    return (Spending.countsSites(plan.problem())
            ? ""
            : Spending.applies(plan) ? "cost of sites " : "cost ")
        + Spending.ofSites(plan.cost(), plan.problem(), notation)
        + (point.kind() == FrontKind.DEMAND
            ? ", demand " + notation.number(point.value())
            : ", length " + length(point, point.value(), notation));
  }

  /** A length as the front counts it. */
  static String length(FrontPoint point, double length, Notation notation) {
    return notation.length(length) + (point.countsStops() ? " with stops" : "");
  }

  /** The steps to the next cheaper and the next better plan, where there are such. */
  public static List<Step> steps(
      Scenario scenario, List<FrontPoint> points, int index, Notation notation) {
    List<Step> steps = new ArrayList<>();
    FrontPoint from = points.get(index);
    String better =
        from.kind() == FrontKind.DEMAND ? "The next larger plan" : "The next shorter plan";
    for (int to : new int[] {index - 1, index + 1}) {
      if (to >= 0 && to < points.size()) {
        String text = step(scenario, from, points.get(to), notation);
        steps.add(new Step(to, to < index ? "The next cheaper plan" : better, text));
      }
    }
    return steps;
  }

  private static String step(Scenario scenario, FrontPoint from, FrontPoint to, Notation notation) {
    Headcount headcount = Headcount.of(scenario, from.plan().problem());
    boolean dearer = to.plan().cost() > from.plan().cost();
    double change = Math.abs(to.value() - from.value());
    String share = from.value() > 0 ? " (" + Figures.share(change / from.value()) + ")" : "";
    String effect =
        from.kind() == FrontKind.DEMAND
            ? (dearer ? "gains " : "loses ")
                + notation.number(change)
                + " of demand ("
                + Figures.share(change / headcount.demand())
                + (headcount.lacksDemand()
                    ? " of that in the rows that were not skipped)."
                    : " of all).")
            : (dearer ? "saves " : "adds ") + length(from, change, notation) + share + " of route.";
    int[] hubs = from.plan().hubs();
    boolean sameHubs = Arrays.equals(hubs, to.plan().hubs());
    return (Spending.applies(from.plan()) ? "Its sites cost " : "Costs ")
        + Spending.ofSites(
            Math.abs(to.plan().cost() - from.plan().cost()), from.plan().problem(), notation)
        + (dearer ? " more, and " : " less, and ")
        + effect
        + (sameHubs ? "" : changes(" Hubs: ", hubs, to.plan().hubs(), notation))
        + changes(" Stations: ", from.plan().stations(), to.plan().stations(), notation);
  }

  /** Both lists of sites are in ascending order. */
  private static String changes(String label, int[] from, int[] to, Notation notation) {
    int kept = 0;
    for (int site : from) {
      kept += Arrays.binarySearch(to, site) >= 0 ? 1 : 0;
    }
    return label
        + notation.number(to.length - kept)
        + " added, "
        + notation.number(from.length - kept)
        + " dropped.";
  }
}
