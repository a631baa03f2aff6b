package org.perch.report.planfile;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.checks.Unreachable;
import org.perch.io.json.JsonOutput;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;
import org.perch.planning.fleet.Fleet;
import org.perch.planning.restore.SavedPlan;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.Solution;
import org.perch.planning.result.Unserved;
import org.perch.presentation.PlanWording;
import org.perch.presentation.ScenarioChanges;
import org.perch.report.tables.StopIds;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.text.Phrases;

/** Writes plan.json. Keys may be added, but never renamed or removed. */
public final class PlanJson {
  static final String FORMAT = "perch-plan";
  static final int VERSION = 1;

  private final Outcome outcome;
  private final Plan plan;
  private final Problem problem;
  private final boolean priced;
  private final JsonGenerator json;
  private final @Nullable Fleet fleet;

  private PlanJson(Outcome outcome, JsonGenerator json) {
    this.outcome = outcome;
    this.json = json;
    plan = outcome.plan();
    problem = plan.problem();
    priced = problem.flightCost().isPresent();
    fleet = outcome.fleet().orElse(null);
  }

  public static void write(Outcome outcome, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.lines(out)) {
      PlanJson writer = new PlanJson(outcome, json);
      json.writeStartObject();
      writer.figures();
      writer.outdated();
      writer.costs();
      writer.fleet();
      writer.proof();
      writer.topLevelSettings();
      writer.settings();
      writer.hubs();
      writer.stations();
      writer.deliveries();
      writer.leftOut();
      writer.skippedRows();
      JsonOutput.strings(json, "warnings", outcome.solution().warnings());
      json.writeObjectFieldStart("seconds");
      JsonOutput.number(json, "prepare", outcome.prepareSeconds());
      JsonOutput.number(json, "solve", outcome.solution().seconds());
      if (outcome.solution().lastImproved().isPresent()) {
        JsonOutput.number(json, "lastImproved", outcome.solution().lastImproved().getAsDouble());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
  }

  private void figures() throws IOException {
    Solution solution = outcome.solution();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", VERSION);
    json.writeStringField("status", solution.status());
    json.writeStringField("solver", solution.solver().id());
    JsonOutput.number(json, "radius", outcome.scenario().settings().radius());
    JsonOutput.number(json, "theta", priced ? Double.NaN : problem.theta());
    JsonOutput.number(json, "objective", plan.objective());
    JsonOutput.number(json, "bound", solution.bound());
    JsonOutput.number(json, "gap", solution.gap());
    JsonOutput.number(json, "cost", plan.cost());
    JsonOutput.number(json, "length", plan.length());
    JsonOutput.number(json, "flown", plan.flown());
    JsonOutput.number(json, "demandServed", plan.demandServed());
    JsonOutput.number(json, "demandTotal", problem.totalDemand());
    if (problem.goal().kind() == Goal.Kind.BUDGET) {
      JsonOutput.number(json, "demandBound", solution.demandBound());
    }
    JsonOutput.number(json, "longestFlight", plan.longestFlight());
    JsonOutput.number(json, "beta1", priced ? Double.NaN : problem.lengthScale());
    JsonOutput.number(json, "beta2", priced ? Double.NaN : problem.costScale());
    json.writeStringField("ending", Phrases.keyword(solution.ending()));
  }

  private void outdated() throws IOException {
    List<String> changes = outcome.solution().changesSince();
    if (!changes.isEmpty()) {
      json.writeObjectFieldStart("outdated");
      json.writeStringField("notice", ScenarioChanges.notice(changes));
      JsonOutput.strings(json, "changes", changes);
      json.writeEndObject();
    }
  }

  private void costs() throws IOException {
    json.writeObjectFieldStart("costs");
    JsonOutput.number(json, "hubs", plan.hubCost());
    JsonOutput.number(json, "stations", plan.stationCost());
    if (priced) {
      JsonOutput.number(json, "flying", plan.flyingCost());
      JsonOutput.number(json, "ground", plan.groundCost());
    }
    json.writeEndObject();
  }

  private void fleet() throws IOException {
    if (fleet != null) {
      JsonOutput.number(json, "drones", fleet.drones());
      JsonOutput.number(json, "pads", fleet.pads());
      JsonOutput.number(json, "deliveryCost", fleet.deliveryCost());
    }
  }

  /** A fingerprint vouches for the bounds beside it, so an unconfirmed proof never gets one. */
  private void proof() throws IOException {
    Solution.Claim claim = outcome.solution().unconfirmed().orElse(null);
    if (claim == null) {
      json.writeStringField("fingerprint", problem.fingerprint());
      return;
    }
    json.writeObjectFieldStart("unconfirmed");
    json.writeStringField("status", claim.optimal() ? "optimal" : "feasible");
    JsonOutput.number(json, "bound", claim.bound());
    JsonOutput.number(json, "demandBound", claim.demandBound());
    json.writeEndObject();
  }

  /** Every setting, by its declaration, as it really counted. */
  private void settings() throws IOException {
    json.writeFieldName("settings");
    value(StoredSettings.of(SavedPlan.settingsOf(outcome)));
  }

  private void value(Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        value(member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Double number && Double.isFinite(number)) {
      JsonOutput.number(json, number);
    } else if (value instanceof Long count) {
      json.writeNumber(count);
    } else if (value instanceof Boolean on) {
      json.writeBoolean(on);
    } else {
      json.writeString(value.toString());
    }
  }

  /** The settings that had keys of their own from the first release on. No more are added here. */
  private void topLevelSettings() throws IOException {
    Goal goal = problem.goal();
    json.writeStringField("goal", Settings.DEFAULT.withGoal(goal).goalSetting().name());
    if (goal.kind() == Goal.Kind.COVERAGE || Double.isFinite(goal.maxCost())) {
      JsonOutput.number(json, "limit", goal.limit());
    }
    SavedPlan.Zoning zoning = SavedPlan.Zoning.of(outcome.scenario());
    json.writeNumberField("zones", zoning.zones());
    if (zoning.zones() > 0) {
      json.writeStringField("obstacles", Phrases.keyword(zoning.mode()));
      JsonOutput.number(json, "clearance", zoning.clearance());
    }
    SavedPlan.Heights terrain = SavedPlan.Heights.of(outcome.prepared()).orElse(null);
    if (terrain != null) {
      json.writeStringField("terrain", terrain.name());
      json.writeStringField("terrainChecksum", terrain.checksum());
    }
    SolverSettings solver = outcome.solution().solver();
    json.writeNumberField("seed", solver.seed());
    json.writeNumberField("threads", solver.threads());
    JsonOutput.number(json, "timeLimit", solver.timeLimit());
    json.writeFieldName("options");
    value(solver.options());
  }

  private void hubs() throws IOException {
    json.writeArrayFieldStart("hubs");
    for (int site : plan.hubs()) {
      startSite(site);
      json.writeBooleanField("new", problem.isHubCandidate(site));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void startSite(int site) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", problem.siteId(site));
    String name = outcome.scenario().site(site).name();
    if (!name.isEmpty()) {
      json.writeStringField("name", name);
    }
    if (problem.isRequired(site)) {
      json.writeBooleanField("required", true);
    }
    if (plan.isBackup(site)) {
      json.writeBooleanField("backup", true);
    }
    if (fleet != null) {
      JsonOutput.number(json, problem.isHub(site) ? "drones" : "pads", fleet.size(site));
      JsonOutput.number(json, "busy", fleet.busy(site));
    }
  }

  private void stations() throws IOException {
    json.writeArrayFieldStart("stations");
    for (int site : plan.stations()) {
      startSite(site);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("routes");
    for (PlannedRoute route : plan.routes()) {
      json.writeStartObject();
      json.writeStringField("hub", problem.siteId(route.hub()));
      json.writeArrayFieldStart("via");
      for (int site : route.via()) {
        json.writeString(problem.siteId(site));
      }
      json.writeEndArray();
      json.writeStringField("terminal", problem.siteId(route.terminal()));
      JsonOutput.number(json, "length", route.length());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void deliveries() throws IOException {
    StopIds stops = new StopIds(plan);
    json.writeArrayFieldStart("deliveries");
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (plan.isServed(delivery)) {
        int from = plan.servedFrom(delivery);
        json.writeStartObject();
        json.writeStringField("id", problem.deliveryId(delivery));
        json.writeStringField("hub", stops.ofHub(from));
        json.writeStringField("terminal", problem.isHub(from) ? null : stops.of(from));
        JsonOutput.number(json, "distance", plan.flight(delivery));
        if (problem.speed().isPresent()) {
          JsonOutput.number(json, "minutes", plan.minutes(delivery));
        }
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void skippedRows() throws IOException {
    json.writeArrayFieldStart("skippedRows");
    for (SkippedRow row : outcome.scenario().skippedRows()) {
      json.writeStartObject();
      json.writeStringField("table", row.table());
      json.writeNumberField("row", row.row());
      json.writeStringField("reason", row.reason());
      if (!row.id().isEmpty()) {
        json.writeStringField("id", row.id());
      }
      if (!row.name().isEmpty()) {
        json.writeStringField("name", row.name());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void leftOut() throws IOException {
    json.writeArrayFieldStart("unserved");
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (!plan.isServed(delivery)) {
        json.writeStartObject();
        json.writeStringField("id", problem.deliveryId(delivery));
        json.writeStringField(
            "reason", PlanWording.whyUnserved(outcome.prepared(), plan, delivery));
        json.writeStringField("cause", Phrases.keyword(Unserved.of(plan, delivery)));
        Unreachable unreachable = outcome.prepared().whyUnreachable(delivery);
        if (unreachable != null) {
          JsonOutput.number(json, "leastRadius", unreachable.leastRadius());
          if (Double.isFinite(unreachable.leastMinutes())) {
            JsonOutput.number(json, "leastMinutes", unreachable.leastMinutes());
          }
        }
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    if (problem.isResilient()) {
      json.writeArrayFieldStart("unprotected");
      for (Outcome.Unprotected unprotected : outcome.unprotected()) {
        json.writeStartObject();
        json.writeStringField("id", problem.deliveryId(unprotected.delivery()));
        int site = unprotected.site();
        json.writeStringField(problem.isHub(site) ? "hub" : "station", problem.siteId(site));
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }
}
