package org.perch.presentation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perch.checks.WaterCheck;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.fleet.Fleet;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Unserved;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/**
 * What someone who decides on a plan asks of it: what it costs, whom it leaves out, and the risk.
 */
public final class Brief {
  private static final int MOST_NAMED = 5;
  private static final int MOST_HUBS_NAMED = 12;
  private static final int MOST_SKIPPED_NAMED = 10;

  /** A heading, with a sentence or two and a short list under it. */
  public record Passage(String title, String text, List<Item> items) {}

  /**
   * A line of a passage.
   *
   * @param site the number of the site that it is about, or {@link Plan#NONE}
   */
  public record Item(String lead, String text, int site) {}

  private final Scenario scenario;
  private final Plan plan;
  private final Problem problem;
  private final Notation notation;
  private final Headcount headcount;

  public Brief(Scenario scenario, Plan plan, Notation notation) {
    this.scenario = scenario;
    this.plan = plan;
    this.notation = notation;
    problem = plan.problem();
    headcount = Headcount.of(scenario, problem);
  }

  /** The money, or where no prices were given, what there is to build. */
  public Passage cost() {
    String built = Phrases.all(PlanWording.built(plan, notation), "and");
    String hubs =
        plan.newHubCount() == 0
            ? ""
            : Phrases.plural(plan.newHubCount(), " The new hub is ", " The new hubs are ")
                + newHubs()
                + ".";
    String text;
    if (Spending.applies(plan)) {
      text =
          notation.money(plan.objective())
              + (FleetFigures.arePriced(scenario, plan) ? " before the drones" : " in all")
              + ", with "
              + (built.isEmpty() ? "nothing" : built)
              + " to build."
              + budget()
              + (problem.hasGroundCost()
                  ? " The road alone would cost "
                      + notation.money(Spending.roadAlone(problem))
                      + "."
                  : "");
    } else if (built.isEmpty()) {
      text = "Nothing has to be built.";
    } else if (Spending.countsSites(problem)) {
      text = built + " to build. No prices were given, so every site counts the same.";
    } else {
      text = notation.cost(plan.cost()) + " for " + built + ". Flying is not priced.";
    }
    boolean unnamed = notation.currency().isEmpty() && !Spending.countsSites(problem);
    return new Passage(
        "What it costs",
        text + hubs + drones() + (unnamed ? " Sums are in the currency of the input." : ""),
        unsurveyed());
  }

  /** The total may be far above a budget, which needs a word. */
  private String budget() {
    return problem.goal().kind() != Goal.Kind.BUDGET || Topics.servesMost(problem.goal())
        ? ""
        : " The budget pays for the sites, not for flying.";
  }

  /** The stations on spots that Perch chose, which may turn out to be of no use. */
  private List<Item> unsurveyed() {
    List<Place> generated = new ArrayList<>();
    for (int site : plan.stations()) {
      if (scenario.site(site).isGenerated()) {
        generated.add(scenario.site(site));
      }
    }
    if (generated.isEmpty()) {
      return List.of();
    }
    List<Place> wet = new ArrayList<>();
    for (int index : WaterCheck.afloat(scenario)) {
      if (plan.isOpen(scenario.siteNumber(Role.CANDIDATE, index))) {
        wet.add(scenario.candidates().places().get(index));
      }
    }
    int count = generated.size();
    Item all =
        group(
            count,
            Phrases.plural(count, "station on a generated site", "stations on generated sites"),
            "Chosen by the computer, and still to be surveyed");
    String onWater = Phrases.plural(wet.size(), "seems", "seem") + " to lie on water";
    return wet.isEmpty()
        ? List.of(all)
        : List.of(all, group(wet.size(), onWater, Notation.names(wet, MOST_NAMED)));
  }

  private String newHubs() {
    List<Place> hubs = PlanWording.newHubs(scenario, plan);
    return hubs.size() > MOST_HUBS_NAMED
        ? Notation.names(hubs, MOST_HUBS_NAMED)
        : Phrases.all(hubs.stream().map(Notation::name).toList(), "and");
  }

  private String drones() {
    Fleet fleet = Fleet.of(plan, scenario.settings()).orElse(null);
    if (fleet == null || fleet.drones() == 0) {
      return "";
    }
    return " It takes "
        + notation.count(Math.round(fleet.drones()), "drone")
        + (fleet.droneCost() > 0
            ? ", for another " + notation.money(fleet.droneCost()) + "."
            : ".");
  }

  /** The drones and pads to buy; empty without working hours. */
  public Optional<Passage> fleet() {
    Fleet fleet = Fleet.of(plan, scenario.settings()).orElse(null);
    if (fleet == null) {
      return Optional.empty();
    }
    List<Item> items = new ArrayList<>();
    for (KeyFigure figure : FleetFigures.of(scenario, plan, notation)) {
      items.add(new Item(figure.label(), figure.line().get(1), Plan.NONE));
    }
    String text =
        "Sized for this plan, so that the chance of having to wait at a site is at most "
            + Figures.percent(fleet.waitChance())
            + ".";
    return Optional.of(new Passage("The fleet", text, items));
  }

  /** Those whom no drone reaches, by cause, and those with the most demand by name. */
  public Passage leftOut() {
    Map<Unserved, List<Place>> byCause = new EnumMap<>(Unserved.class);
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (!plan.isServed(delivery)) {
        byCause
            .computeIfAbsent(Unserved.of(plan, delivery), cause -> new ArrayList<>())
            .add(scenario.deliveries().places().get(delivery));
      }
    }
    List<Item> items = new ArrayList<>();
    for (Map.Entry<Unserved, List<Place>> cause : byCause.entrySet()) {
      List<Place> places = cause.getValue();
      places.sort(Comparator.comparingDouble(Place::demand).reversed());
      items.add(group(places.size(), cause(cause.getKey()), Notation.names(places, MOST_NAMED)));
    }
    List<SkippedRow> skipped = headcount.skipped();
    if (!skipped.isEmpty()) {
      items.add(
          group(
              skipped.size(),
              "skipped for missing or faulty values",
              Notation.rowNames(skipped, MOST_SKIPPED_NAMED)));
    }
    return new Passage(
        problem.hasGroundCost() ? "Who is not flown to" : "Who is left out", howMany(), items);
  }

  private String howMany() {
    int missing = headcount.deliveries() - plan.servedCount();
    if (missing == 0) {
      return "Nobody. Drones reach every delivery point.";
    }
    String demand =
        KeyFigures.hasDemands(problem) && problem.totalDemand() > 0 && !headcount.lacksDemand()
            ? ", with a demand of "
                + notation.number(problem.totalDemand() - plan.demandServed())
                + " out of "
                + notation.number(problem.totalDemand())
            : "";
    return Phrases.capital(headcount.some(missing, notation)) + demand + ".";
  }

  private Item group(int count, String cause, String names) {
    return new Item(notation.number(count) + " " + cause, names, Plan.NONE);
  }

  private String cause(Unserved cause) {
    return switch (cause) {
      case BY_GROUND -> "by road";
      case OUT_OF_REACH -> "out of the drone's reach";
      case OVER_LIMIT -> "beyond the limit on a flight";
      case SHARE_MET -> "not needed for the goal of " + Figures.percent(problem.goal().limit());
      case BEYOND_BUDGET -> "beyond the budget";
      case BEYOND_CAP -> "in need of more new hubs than allowed";
      case NO_DEMAND -> "without demand";
      case NOT_COVERED -> "not covered by this plan";
    };
  }

  /** The sites whose failure cuts off the most, worst first. */
  public Passage failures(Outages outages, int most) {
    List<Outage> critical = OutageWording.critical(outages);
    List<Item> items = new ArrayList<>();
    for (Outage outage : critical.subList(0, Math.min(most, critical.size()))) {
      String share =
          KeyFigures.hasDemands(problem)
              ? ", "
                  + notation.write(ValueKind.SHARE, OutageGrade.shareLost(outage, plan))
                  + " of the demand flown"
              : "";
      items.add(
          new Item(
              Notation.name(scenario.site(outage.site())) + (outage.hub() ? " (hub)" : ""),
              "cuts off " + Headcount.points(outage.deliveriesLost(), notation) + share,
              outage.site()));
    }
    boolean unavoidable = !critical.isEmpty();
    for (Outage outage : critical) {
      unavoidable &= problem.mayFail(outage.site());
    }
    String text =
        worseHub(outages, critical)
            + OutageWording.verdict(outages, notation)
            + (unavoidable ? " No plan can protect those." : "")
            + (critical.isEmpty()
                ? OutageWording.lateness(scenario, outages, notation)
                : critical.size() > items.size() ? " The worst:" : "");
    return new Passage("If one site fails", text, items);
  }

  /** Where only stations are listed, the first must not pass for the worst of all sites. */
  private String worseHub(Outages outages, List<Outage> listed) {
    if (plan.hubs().length < 2) {
      return "";
    }
    Outage worst = outages.worstFirst().get(0);
    return worst.deliveriesLost() == 0 || listed.contains(worst)
        ? ""
        : "A hub matters most: the failure of "
            + Notation.name(scenario.site(worst.site()))
            + " would cut off "
            + Headcount.points(worst.deliveriesLost(), notation)
            + ". ";
  }

  /** How such a network works, for a reader who has not met one. */
  public String workings() {
    return "Drones start from a hub and fly to a delivery point and back."
        + (Topics.showsRoutes(plan)
            ? " Where one charge is not enough, they stop at charging stations on the way. A"
                + " terminal station is the last stop before a delivery, and a relay only passes"
                + " drones on."
            : "")
        + (problem.speed().isPresent() ? times() : "");
  }

  private String times() {
    return plan.routes().isEmpty() || TimeFigures.countsStops(scenario)
        ? " Times are one way, with any stops, and weighted by demand."
        : " Times are one way and weighted by demand. They allow no time for charging.";
  }
}
