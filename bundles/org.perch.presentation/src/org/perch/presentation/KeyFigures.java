package org.perch.presentation;

import java.util.ArrayList;
import java.util.List;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.Solution;
import org.perch.presentation.KeyFigure.Rank;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.text.Figures;

/**
 * The figures of a plan, in the order in which they are shown. The terminal, the window and the
 * report each show this list, so a figure that is added here appears in all three.
 */
public final class KeyFigures {
  /** The new hubs are the answer itself, so more of them are named than of other places. */
  private static final int MOST_HUBS_NAMED = 12;

  private static final int MOST_ROWS_NAMED = 5;

  /** The label of the figure that is split into {@link Spending#parts}. */
  public static final String TOTAL_COST = "Total cost";

  static final String OBJECTIVE = "Objective";

  private final Scenario scenario;
  private final Plan plan;
  private final Problem problem;
  private final Goal goal;
  private final Notation notation;
  private final Headcount headcount;
  private final List<KeyFigure> figures = new ArrayList<>();

  private KeyFigures(Scenario scenario, Plan plan, Notation notation) {
    this.scenario = scenario;
    this.plan = plan;
    this.notation = notation;
    problem = plan.problem();
    goal = problem.goal();
    headcount = Headcount.of(scenario, problem);
    // Under a budget, the demand is what was asked for, and the cost was given.
    boolean demandLeads = goal.kind() == Goal.Kind.BUDGET;
    if (demandLeads) {
      addService();
    }
    addMoney();
    addNewHubs();
    addStations();
    addCost();
    addRouteLength();
    figures.addAll(TimeFigures.of(scenario, plan, notation));
    figures.addAll(DroneFigures.of(scenario, notation));
    if (!demandLeads) {
      addService();
    }
    addLeftOut();
    figures.addAll(FleetFigures.of(scenario, plan, notation));
  }

  /** Of a finished solve. */
  public static List<KeyFigure> of(Outcome outcome, Notation notation) {
    return of(outcome, outcome.unprotected(), notation);
  }

  /** The same, where the search for the unprotected deliveries has been made already. */
  public static List<KeyFigure> of(
      Outcome outcome, List<Outcome.Unprotected> unprotected, Notation notation) {
    KeyFigures all = new KeyFigures(outcome.scenario(), outcome.plan(), notation);
    Solution solution = outcome.solution();
    all.addResilience(unprotected);
    all.addObjective(solution.isOptimal() ? 0 : solution.bound().orElse(0));
    all.addSolver(solution, outcome.prepareSeconds());
    return List.copyOf(all.figures);
  }

  /** Of the best plan of a solve that is still running. */
  public static List<KeyFigure> soFar(Scenario scenario, Plan plan, Notation notation) {
    KeyFigures all = new KeyFigures(scenario, plan, notation);
    all.addObjective(0);
    return List.copyOf(all.figures);
  }

  /**
   * How far a plan could be from the best, where plans are compared: under a budget, in demand. It
   * has no value without a bound.
   */
  public static KeyFigure gap(Solution solution) {
    double gap = Proof.leadingGap(solution);
    boolean ofDemand =
        solution.plan().problem().goal().kind() == Goal.Kind.BUDGET && !Double.isNaN(gap);
    String text = Proof.gap(gap) + (ofDemand ? " of demand" : "");
    return new KeyFigure(Rank.METHOD, "Gap", ValueKind.SHARE, gap, text, "", List.of());
  }

  /** Whether demand says more than a count of deliveries does. */
  public static boolean hasDemands(Problem problem) {
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (problem.demand(delivery) != 1) {
        return true;
      }
    }
    return false;
  }

  private KeyFigure figure(Rank rank, String label, ValueKind kind, double value, String note) {
    return KeyFigure.of(rank, label, kind, value, note, notation);
  }

  private KeyFigure headline(String label, ValueKind kind, double value, String note) {
    return figure(Rank.HEADLINE, label, kind, value, note);
  }

  private void addMoney() {
    if (!Spending.applies(plan)) {
      return;
    }
    String split =
        Spending.split(plan, notation)
            + (FleetFigures.arePriced(scenario, plan) ? ", without the drones" : "");
    KeyFigure total = headline(TOTAL_COST, ValueKind.MONEY, plan.objective(), "(" + split + ")");
    figures.add(total.inTerminal(total.text() + ": " + split));
    if (problem.hasGroundCost()) {
      figures.add(
          headline(
              "Saving",
              ValueKind.MONEY,
              Spending.saving(plan),
              Spending.againstRoad(plan, notation)));
    }
  }

  private void addNewHubs() {
    if (!Topics.hasHubCandidates(problem)) {
      return;
    }
    int candidates = problem.hubCount() - problem.existingHubCount();
    String among =
        problem.maxNewHubs() < candidates
            ? "of at most " + notation.number(problem.maxNewHubs())
            : "of " + notation.count(candidates, Role.HUB_CANDIDATE);
    List<Place> places = PlanWording.newHubs(scenario, plan);
    KeyFigure hubs = headline("New hubs", ValueKind.NUMBER, places.size(), among);
    if (places.isEmpty()) {
      figures.add(hubs.inTerminal("none"));
    } else {
      String cost =
          Spending.countsSites(problem) ? "" : ", at a cost of " + notation.cost(plan.hubCost());
      String names = Notation.names(places, MOST_HUBS_NAMED);
      figures.add(hubs.inTerminal(hubs.text() + cost + ": " + names));
      figures.add(KeyFigure.ofWords("Hubs to build", names + cost).notInTerminal());
    }
  }

  private void addStations() {
    if (!Topics.hasCandidates(problem)) {
      return;
    }
    String among = "of " + notation.count(problem.siteCount() - problem.hubCount(), Role.CANDIDATE);
    KeyFigure stations = headline("Stations", ValueKind.NUMBER, plan.stationCount(), among);
    List<Place> places = new ArrayList<>();
    int relays = 0;
    for (int site : plan.stations()) {
      places.add(scenario.site(site));
      relays += SiteRole.of(plan, site) == SiteRole.RELAY ? 1 : 0;
    }
    String ofThem = relays == 0 ? "" : " (" + notation.count(relays, "relay") + ")";
    figures.add(
        stations.inTerminal(
            Topics.showsRoutes(plan) ? stations.text() + ofThem + named(places) : "none"));
  }

  /** With a flight cost the total has said it, unless a budget limits this part. */
  private void addCost() {
    boolean budget = goal.kind() == Goal.Kind.BUDGET && !Topics.servesMost(goal);
    // A point of the front is capped at its own cost, which says nothing.
    boolean capped =
        goal.kind() == Goal.Kind.COST_CAP
            && !(Proof.isShortestAtItsCost(plan) && goal.limit() <= plan.cost());
    String note =
        budget || capped
            ? (budget ? "of a budget of " : "within a cost cap of ") + notation.cost(goal.limit())
            : "";
    if (Spending.countsSites(problem)) {
      String limit =
          budget || capped ? ", and " + notation.cost(goal.limit()) + " are allowed" : "";
      String counted = (notation.cost(plan.cost()) + " " + note).strip();
      figures.add(
          new KeyFigure(
              Rank.METHOD,
              "Prices",
              ValueKind.TEXT,
              Double.NaN,
              "none given",
              "(each site counts as 1" + limit + ")",
              List.of("Cost", counted + " (each site counts as 1)")));
    } else if (!Spending.applies(plan)) {
      String split =
          plan.newHubCount() > 0 && plan.stationCount() > 0
              ? " (" + Spending.split(plan, notation) + ")"
              : "";
      figures.add(headline("Cost", ValueKind.COST, plan.cost(), (note + split).strip()));
    } else if (budget || capped) {
      figures.add(
          headline(
              "Cost of sites",
              ValueKind.COST,
              plan.cost(),
              note + ", which flying is not part of"));
    }
  }

  /** Money pays for every flight and not for each route once, so it has a distance of its own. */
  private void addRouteLength() {
    if (!plan.routes().isEmpty()) {
      Rank rank =
          Spending.applies(plan) || problem.speed().isPresent() ? Rank.DETAIL : Rank.HEADLINE;
      figures.add(
          figure(
              rank,
              "Network",
              ValueKind.LENGTH,
              Traffic.networkLength(plan),
              "between hubs and stations"));
    }
    if (Spending.applies(plan)) {
      if (plan.servedCount() > 0) {
        String note = "in all, out and back" + Spending.forStops(plan, notation);
        figures.add(figure(Rank.DETAIL, "Flown", ValueKind.LENGTH, plan.flown(), note));
      }
    } else if (Topics.showsRoutes(plan)) {
      int routes = plan.routes().size();
      String shared =
          plan.length() > Traffic.networkLength(plan) * (1 + Problem.SLACK)
              ? ", a shared leg counted for each"
              : "";
      KeyFigure length =
          figure(
              Rank.MEASURE,
              "Route length",
              ValueKind.LENGTH,
              plan.length(),
              "over " + notation.count(routes, "route") + shared);
      figures.add(
          length.inTerminal("Routes", routes + ", with a length of " + length.text() + " in all"));
    }
  }

  private void addService() {
    String all = "of " + notation.count(headcount.deliveries(), Role.DELIVERY);
    int first = figures.size();
    figures.add(
        headline(
            problem.hasGroundCost() ? "By air" : "Served",
            ValueKind.NUMBER,
            plan.servedCount(),
            all));
    boolean inDoubt = goal.isPartial() || plan.servedCount() < headcount.deliveries();
    if (problem.totalDemand() > 0 && (inDoubt || hasDemands(problem))) {
      figures.add(
          goal.kind() == Goal.Kind.BUDGET ? first : first + 1,
          inDoubt ? demandServed() : demandServed().notInTerminal());
    }
  }

  private void addLeftOut() {
    List<Place> leftOut = new ArrayList<>();
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (!plan.isServed(delivery)) {
        leftOut.add(delivery(delivery));
      }
    }
    if (!leftOut.isEmpty()) {
      figures.add(places(problem.hasGroundCost() ? "By ground" : "Left out", leftOut, ""));
    }
    List<SkippedRow> skipped = headcount.skipped();
    if (!skipped.isEmpty()) {
      String names = Notation.rowNames(skipped, MOST_ROWS_NAMED);
      KeyFigure rows =
          figure(Rank.DETAIL, "Skipped rows", ValueKind.NUMBER, skipped.size(), "(" + names + ")");
      figures.add(
          rows.inTerminal(
              rows.text() + " of the deliveries, for missing or faulty values: " + names));
    }
  }

  private KeyFigure demandServed() {
    boolean skips = !headcount.skipped().isEmpty();
    String part =
        notation.number(plan.demandServed())
            + " of "
            + notation.number(headcount.demand())
            + (headcount.lacksDemand() ? " in the rows that were not skipped" : "");
    boolean coverage = goal.kind() == Goal.Kind.COVERAGE;
    String asked =
        coverage
            ? ", where "
                + Figures.percent(goal.limit())
                + (skips ? " of the rows not skipped" : "")
                + " was asked"
            : "";
    double share = plan.demandServed() / headcount.demand();
    String text = Figures.shareMeeting(share, coverage ? goal.limit() : 0);
    KeyFigure served =
        new KeyFigure(
            Rank.HEADLINE,
            problem.hasGroundCost() ? "Demand by air" : "Demand served",
            ValueKind.SHARE,
            share,
            text,
            "(" + part + ")",
            List.of());
    return served.inTerminal(part + " (" + served.text() + asked + ")");
  }

  private void addResilience(List<Outcome.Unprotected> unprotected) {
    if (!problem.isResilient()) {
      return;
    }
    List<Place> exposed = new ArrayList<>();
    for (Outcome.Unprotected one : unprotected) {
      exposed.add(delivery(one.delivery()));
    }
    if (Topics.hasHubCandidates(problem)) {
      figures.add(places("Backup hubs", backups(plan.hubs()), ""));
    }
    if (Topics.showsRoutes(plan)) {
      figures.add(places("Backup stations", backups(plan.stations()), ""));
    }
    KeyFigure figure = places("Unprotected", exposed, " that no plan can protect");
    figures.add(
        exposed.isEmpty()
            ? figure.inTerminal("none: " + OutageWording.withstood(problem))
            : figure);
  }

  private List<Place> backups(int[] sites) {
    List<Place> backups = new ArrayList<>();
    for (int site : sites) {
      if (plan.isBackup(site)) {
        backups.add(scenario.site(site));
      }
    }
    return backups;
  }

  /** A bound of 0 says nothing. A point of a front has an objective that nobody asked for. */
  private void addObjective(double bound) {
    if (Spending.applies(plan)) {
      if (bound > 0) {
        String rival = goal.kind() == Goal.Kind.BUDGET ? " that serves as much" : "";
        String note = "on the total cost: no plan" + rival + " costs less";
        figures.add(figure(Rank.METHOD, "Bound", ValueKind.MONEY, bound, note));
      }
    } else if (!Proof.isShortestAtItsCost(plan)) {
      String weight = Figures.exact(problem.theta());
      weight += bound > 0 ? ", bound " + notation.number(bound) : "";
      String note =
          "(a score in which route length counts for "
              + Figures.percent(problem.theta())
              + (bound > 0 ? "; its bound is " + notation.number(bound) : "")
              + ")";
      KeyFigure sum = figure(Rank.METHOD, OBJECTIVE, ValueKind.NUMBER, plan.objective(), note);
      figures.add(sum.inTerminal(sum.text() + " at theta " + weight));
    }
  }

  private void addSolver(Solution solution, double prepareSeconds) {
    String id = solution.solver().id();
    String after = Proof.useOfTime(solution, prepareSeconds);
    KeyFigure time =
        figure(
            Rank.METHOD, "Solving time", ValueKind.SECONDS, solution.seconds(), "by " + id + after);
    figures.add(time.inTerminal("Solver", id + ", " + time.text() + after));
  }

  private KeyFigure places(String label, List<Place> places, String which) {
    String note = places.isEmpty() ? "" : "(" + Notation.names(places) + ")";
    KeyFigure figure = figure(Rank.DETAIL, label, ValueKind.NUMBER, places.size(), note);
    return figure.inTerminal(figure.text() + which + named(places));
  }

  private static String named(List<Place> places) {
    return places.isEmpty() ? "" : ": " + Notation.names(places);
  }

  private Place delivery(int delivery) {
    return scenario.deliveries().places().get(delivery);
  }
}
