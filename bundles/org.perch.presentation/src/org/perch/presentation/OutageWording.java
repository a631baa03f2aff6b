package org.perch.presentation;

import java.util.ArrayList;
import java.util.List;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.text.Phrases;

/** The sentences about what single failures do to a plan. */
public final class OutageWording {

  private OutageWording() {}

  /** The sites whose failure cuts a delivery off, worst first. Hubs count as in the verdict. */
  public static List<Outage> critical(Outages outages) {
    boolean hubs = countsHubs(outages.plan());
    List<Outage> critical = new ArrayList<>();
    for (Outage outage : outages.worstFirst()) {
      if ((hubs || !outage.hub()) && outage.deliveriesLost() > 0) {
        critical.add(outage);
      }
    }
    return critical;
  }

  /**
   * How many stations the plan cannot do without, and how many hubs where those are in question.
   */
  public static String verdict(Outages outages, Notation notation) {
    Plan plan = outages.plan();
    int hubs = 0;
    int stations = 0;
    for (Outage outage : critical(outages)) {
      hubs += outage.hub() ? 1 : 0;
      stations += outage.hub() ? 0 : 1;
    }
    List<String> parts = new ArrayList<>();
    if (hubs > 0) {
      parts.add(part(hubs, plan.hubs().length, "hub", notation));
    }
    if (stations > 0) {
      parts.add(part(stations, plan.stationCount(), "station", notation));
    }
    return parts.isEmpty()
        ? Phrases.capital(harmless(countsHubs(plan), Topics.showsRoutes(plan))) + "."
        : "The failure of " + Phrases.all(parts, "or") + " would cut deliveries off.";
  }

  private static String part(int some, int all, String kind, Notation notation) {
    if (all == 1) {
      return "the " + kind;
    }
    return (some == 1 ? "1" : some == all ? "any" : "any of " + notation.number(some))
        + " of the "
        + notation.count(all, kind);
  }

  /** What a resilient plan promises, as a clause. */
  static String withstood(Problem problem) {
    return harmless(problem.hasResilientHubs(), problem.goal().kind() == Goal.Kind.RESILIENT);
  }

  private static String harmless(boolean hubs, boolean stations) {
    String whose = !hubs ? "station's" : stations ? "hub's or station's" : "hub's";
    return "no " + whose + " failure cuts a delivery off";
  }

  /** Where the hubs are given and only stations are chosen, the verdict is on the stations. */
  private static boolean countsHubs(Plan plan) {
    return plan.problem().hasResilientHubs()
        || Topics.hasHubCandidates(plan.problem())
        || !Topics.showsRoutes(plan);
  }

  /** Which failure makes the most deliveries late, as a further sentence; empty where none does. */
  public static String lateness(Scenario scenario, Outages outages, Notation notation) {
    Outage worst = null;
    int count = 0;
    for (Outage outage : outages.worstFirst()) {
      if (outage.deliveriesLate() > 0) {
        count++;
        worst = worst == null || outage.deliveriesLate() > worst.deliveriesLate() ? outage : worst;
      }
    }
    if (worst == null) {
      return "";
    }
    return " The failure of "
        + Notation.name(scenario.site(worst.site()))
        + " would make "
        + notation.count(worst.deliveriesLate(), Role.DELIVERY)
        + " late"
        + (count == 1
            ? "."
            : ", the most of the " + notation.number(count) + " failures that make any late.");
  }

  /** The verdict, which site is the worst, and which makes the most deliveries late. */
  public static String verdictAndWorst(Scenario scenario, Outages outages, Notation notation) {
    List<Outage> critical = critical(outages);
    if (critical.isEmpty()) {
      return verdict(outages, notation) + lateness(scenario, outages, notation);
    }
    Outage worst = critical.get(0);
    return verdict(outages, notation)
        + " The worst is "
        + Notation.name(scenario.site(worst.site()))
        + ", with "
        + notation.count(worst.deliveriesLost(), Role.DELIVERY)
        + "."
        + lateness(scenario, outages, notation);
  }

  /** What one failure does. */
  public static String failure(Outage outage, Plan plan, Notation notation) {
    return "If it fails: "
        + notation.number(outage.deliveriesLost())
        + " cut off, with "
        + notation.write(ValueKind.SHARE, OutageGrade.shareLost(outage, plan))
        + " of the served demand, and "
        + notation.number(outage.deliveriesRerouted())
        + " rerouted, over "
        + notation.length(outage.extraDistance())
        + " more"
        + (outage.deliveriesLate() > 0
            ? ", of which " + notation.number(outage.deliveriesLate()) + " late."
            : ".");
  }
}
