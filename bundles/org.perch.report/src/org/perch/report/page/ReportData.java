package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.checks.Unreachable;
import org.perch.io.json.JsonOutput;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Outcome;
import org.perch.presentation.DeliveryTimes;
import org.perch.presentation.Notation;
import org.perch.presentation.PlanWording;
import org.perch.presentation.Proof;
import org.perch.presentation.SiteRole;
import org.perch.presentation.listings.DeliveryListing;
import org.perch.presentation.listings.FrontListing;
import org.perch.presentation.listings.OutageListing;
import org.perch.presentation.listings.OutlineListing;
import org.perch.presentation.listings.ResultField;
import org.perch.presentation.listings.RouteListing;
import org.perch.presentation.listings.SiteListing;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.report.tables.PlanTables;
import org.perch.scenario.Scenario;

/**
 * Writes the data that the report's {@code network.js} reads. Places go by their numbers, and long
 * lists are {@linkplain PackedRows packed}.
 */
final class ReportData {
  private final Outcome outcome;
  private final Problem problem;
  private final List<Outcome.Unprotected> unprotected;
  private final JsonGenerator json;
  private final ReportShapes shapes;
  private final ReportProfiles profiles;
  private final ReportWords words;
  private final ReportListings listings;
  private final int[] servedFrom;

  ReportData(Outcome outcome, JsonGenerator json) {
    this.outcome = outcome;
    this.json = json;
    problem = outcome.plan().problem();
    unprotected = outcome.unprotected();
    shapes = new ReportShapes(outcome.prepared(), json);
    profiles = new ReportProfiles(outcome.prepared(), json);
    Notation notation = Notation.of(outcome.scenario());
    words = new ReportWords(json, notation);
    listings = new ReportListings(json, notation);
    servedFrom = new int[problem.deliveryCount()];
    Arrays.fill(servedFrom, Plan.NONE);
  }

  void plan(Proof proof, Outages outages, boolean outagesFirst) throws IOException {
    begin(outagesFirst ? "outages" : "plan");
    json.writeArrayFieldStart("plans");
    beginPlan(outcome.plan());
    words.plan(outcome, proof, outages, outagesFirst);
    json.writeEndObject();
    json.writeEndArray();
    outages(outages);
    end(ReportSettings.ofPlan(outcome));
  }

  void front(Front front, List<String> planFiles) throws IOException {
    begin("front");
    words.front(front);
    // The cheapest plan of a front of demand builds nothing, which is no picture to begin with.
    json.writeNumberField("firstPlan", front.kind() == FrontKind.DEMAND ? planFiles.size() - 1 : 0);
    listings.write("front", new FrontListing(front.prepared().scenario(), front.points()));
    json.writeArrayFieldStart("plans");
    for (int i = 0; i < planFiles.size(); i++) {
      FrontPoint point = front.points().get(i);
      beginPlan(point.plan());
      words.point(front, i);
      JsonOutput.number(json, "value", point.value());
      JsonOutput.number(json, "valueBound", point.bound());
      json.writeStringField("file", planFiles.get(i));
      json.writeEndObject();
    }
    json.writeEndArray();
    end(ReportSettings.ofFront(outcome, front.kind()));
  }

  private void begin(String view) throws IOException {
    json.writeStartObject();
    json.writeStringField("view", view);
    words.common(outcome.scenario());
    ReportSymbols.write(json);
    json.writeNumberField("hubCount", problem.hubCount());
    JsonOutput.number(json, "speed", problem.speed());
    JsonOutput.number(json, "stopLength", problem.stopLength());
    JsonOutput.number(json, "limit", DeliveryTimes.commonLimit(problem));
    json.writeStringField(
        "reachKey",
        PlanWording.reachKey(outcome.scenario(), problem, Notation.of(outcome.scenario())));
    json.writeBooleanField("hasRoad", problem.hasGroundCost());
    shapes.places();
    Map<String, Integer> reasons = new LinkedHashMap<>();
    json.writeObjectFieldStart("reasons");
    for (Unreachable unreachable : outcome.prepared().unreachable()) {
      json.writeArrayFieldStart(Integer.toString(unreachable.delivery()));
      String reason =
          PlanWording.whyUnserved(outcome.prepared(), outcome.plan(), unreachable.delivery());
      reasons.putIfAbsent(reason, reasons.size());
      json.writeNumber(reasons.getOrDefault(reason, 0));
      JsonOutput.number(json, unreachable.leastRadius());
      json.writeEndArray();
    }
    json.writeEndObject();
    JsonOutput.strings(json, "reasonTexts", List.copyOf(reasons.keySet()));
    json.writeObjectFieldStart("unprotected");
    for (Outcome.Unprotected one : unprotected) {
      json.writeNumberField(Integer.toString(one.delivery()), one.site());
    }
    json.writeEndObject();
  }

  private void end(Map<String, String> settings) throws IOException {
    shapes.bends();
    profiles.write();
    json.writeObjectFieldStart("settings");
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      json.writeStringField(setting.getKey(), setting.getValue());
    }
    json.writeEndObject();
    JsonOutput.strings(json, "notes", ReportSettings.notes(outcome));
    json.writeEndObject();
  }

  private void beginPlan(Plan plan) throws IOException {
    json.writeStartObject();
    planListings(plan);
    leftOut(plan);
    ReportCharts.write(json, outcome.scenario(), plan, Notation.of(outcome.scenario()));
    JsonOutput.number(json, "cost", plan.cost());
    JsonOutput.number(json, "length", plan.length());
    json.writeObjectFieldStart("roles");
    for (int[] sites : List.of(plan.hubs(), plan.stations())) {
      for (int site : sites) {
        json.writeStringField(Integer.toString(site), SiteRole.of(plan, site).name());
      }
    }
    json.writeEndObject();
    // The routes form a tree, so each stop needs only the one before it.
    json.writeArrayFieldStart("legs");
    BitSet written = new BitSet();
    for (PlannedRoute route : plan.routes()) {
      for (int i = 1; i < route.stops().size(); i++) {
        int from = route.stops().get(i - 1);
        int to = route.stops().get(i);
        if (!written.get(to)) {
          written.set(to);
          triple(from, to, problem.linkDistances().between(from, to));
          shapes.noteLink(from, to);
          profiles.noteLink(from, to);
        }
      }
    }
    json.writeEndArray();
    // In a front, a plan lists only the last legs that differ from those of the plan before.
    PackedRows lastLegs = triples();
    for (int delivery = 0; delivery < servedFrom.length; delivery++) {
      int site = plan.servedFrom(delivery);
      if (site != servedFrom[delivery]) {
        servedFrom[delivery] = site;
        if (site == Plan.NONE) {
          // In a front of demand, a dearer plan may drop a delivery for the sake of others.
          lastLegs.add(site).add(delivery).add(0);
        } else {
          lastLegs.add(site).add(delivery).add(problem.coveredBy().between(delivery, site));
          shapes.noteLastLeg(site, delivery);
          profiles.noteLastLeg(site, delivery);
        }
      }
    }
    lastLegs.write(json, "lastLegs");
  }

  /** Why deliveries within reach are not flown: most share one reason, which is sent once. */
  private void leftOut(Plan plan) throws IOException {
    String usual = "";
    json.writeObjectFieldStart("otherReasons");
    for (int delivery = 0; delivery < servedFrom.length; delivery++) {
      if (!plan.isServed(delivery) && problem.isReachable(delivery)) {
        String reason = PlanWording.whyUnserved(outcome.prepared(), plan, delivery);
        if (usual.isEmpty()) {
          usual = reason;
        } else if (!reason.equals(usual)) {
          json.writeStringField(Integer.toString(delivery), reason);
        }
      }
    }
    json.writeEndObject();
    json.writeStringField("usualReason", usual);
  }

  private void planListings(Plan plan) throws IOException {
    Scenario scenario = outcome.scenario();
    if (!scenario.outlines().isEmpty()) {
      listings.write("outlineListing", new OutlineListing(scenario, plan));
    }
    listings.write("siteListing", new SiteListing(scenario, plan), ResultField.STATION);
    listings.write(
        "routeListing",
        new RouteListing(scenario, plan),
        ResultField.TERMINAL,
        ResultField.HUB,
        ResultField.VIA);
    listings.write(
        "deliveryListing",
        new DeliveryListing(outcome.prepared(), plan, unprotected),
        ResultField.DELIVERY,
        ResultField.FLOWN_FROM,
        ResultField.LAST_STOP,
        ResultField.FLIGHT,
        ResultField.MINUTES,
        ResultField.CHARGING_STOPS,
        ResultField.WHY_UNSERVED,
        ResultField.WHY_BY_GROUND,
        ResultField.LEAST_RADIUS,
        ResultField.UNPROTECTED_AT,
        ResultField.DEMAND);
  }

  /** With the links and covers of the open sites, from which the page reroutes any one failure. */
  private void outages(Outages outages) throws IOException {
    listings.write(
        "outages", new OutageListing(outcome.scenario(), outages), ResultField.FAILED_SITE);
    json.writeObjectFieldStart("gradeOf");
    for (Outage outage : outages.worstFirst()) {
      json.writeNumberField(
          Integer.toString(outage.site()), OutageGrade.of(outage, outages.plan()).ordinal());
    }
    json.writeEndObject();
    Pairs links = problem.linkDistances();
    json.writeArrayFieldStart("links");
    for (Outage outage : outages.worstFirst()) {
      int site = outage.site();
      for (int link = links.start(site); link < links.end(site); link++) {
        if (links.target(link) > site && outages.plan().isOpen(links.target(link))) {
          triple(site, links.target(link), links.distance(link));
          shapes.noteLink(site, links.target(link));
        }
      }
    }
    json.writeEndArray();
    Pairs covers = problem.covers();
    PackedRows spare = triples();
    for (Outage outage : outages.worstFirst()) {
      int site = outage.site();
      for (int cover = covers.start(site); cover < covers.end(site); cover++) {
        int delivery = covers.target(cover);
        if (servedFrom[delivery] != site && servedFrom[delivery] != Plan.NONE) {
          spare.add(site).add(delivery).add(covers.distance(cover));
          shapes.noteLastLeg(site, delivery);
        }
      }
    }
    spare.write(json, "spareCovers");
  }

  private PackedRows triples() {
    return new PackedRows(3, PlanTables.isCrowded(outcome.scenario()));
  }

  private void triple(int from, int to, double distance) throws IOException {
    json.writeNumber(from);
    json.writeNumber(to);
    json.writeNumber((float) distance);
  }
}
