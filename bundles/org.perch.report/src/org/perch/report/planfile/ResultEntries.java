package org.perch.report.planfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.io.json.JsonValue;
import org.perch.io.scenario.StoredResult;
import org.perch.model.Design;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.restore.PlanRestorer;
import org.perch.planning.restore.SavedPlan;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.text.NumberText;
import org.perch.text.Phrases;

/**
 * Turns plans and fronts into the entries of a scenario file, and back. An entry holds only what
 * cannot be worked out again: the settings, the sites that open, and what was proved. Restoring
 * verifies the plan, and keeps its proof only for the problem that was solved.
 */
public final class ResultEntries {
  private static final String SETTINGS = "settings";
  private static final String PLAN = "plan";
  private static final String POINTS = "points";
  private static final String PREPARE = "prepareSeconds";

  private final String title;
  private final BooleanSupplier cancelled;
  private final List<Prepared> known = new ArrayList<>();

  /** Restores the results of the scenario with this title. Those of one input share its legs. */
  public ResultEntries(String title, BooleanSupplier cancelled) {
    this.title = title;
    this.cancelled = cancelled;
  }

  /** The entry of a plan, with further members of the caller's. */
  public static StoredResult of(Outcome outcome, Map<String, ?> more) {
    Map<String, Object> entry = begin(outcome.scenario(), outcome.prepareSeconds());
    entry.put(PLAN, plan(outcome));
    entry.putAll(more);
    return StoredResult.of(JsonValue.of(entry), outcome.scenario());
  }

  public static StoredResult of(Front front) {
    Scenario scenario = front.prepared().scenario();
    List<Object> points = new ArrayList<>();
    for (int index = 0; index < front.points().size(); index++) {
      Map<String, Object> point = plan(front.outcome(index));
      point.put("proved", front.points().get(index).proved());
      points.add(point);
    }
    Map<String, Object> entry = begin(scenario, front.prepareSeconds());
    entry.put("solveSeconds", front.solveSeconds());
    entry.put("complete", front.complete());
    entry.put(POINTS, points);
    return StoredResult.of(JsonValue.of(entry), scenario);
  }

  public static boolean isFront(StoredResult result) {
    return !result.entry().get(POINTS).items().isEmpty();
  }

  /** A plan on its own input. */
  public Outcome outcome(StoredResult result) throws PlanningException {
    Prepared prepared = prepare(result);
    Solution solution = solution(prepared, result, result.entry().get(PLAN));
    return new Outcome(prepared, solution, number(result.entry().get(PREPARE)).orElse(0));
  }

  /** A front on its own input. */
  public Front front(StoredResult result) throws PlanningException {
    Prepared prepared = prepare(result);
    JsonValue entry = result.entry();
    List<FrontPoint> points = new ArrayList<>();
    for (JsonValue point : entry.get(POINTS).items()) {
      Solution solution = solution(prepared, result, point);
      points.add(new FrontPoint(solution, isProved(point, solution)));
    }
    return new Front(
        prepared,
        points,
        isTrue(entry.get("complete")) && points.stream().allMatch(FrontPoint::proved),
        number(entry.get(PREPARE)).orElse(0),
        number(entry.get("solveSeconds")).orElse(0));
  }

  /** Whether a point was saved as proved, and its restored solution still bears that out. */
  public static boolean isProved(JsonValue point, Solution solution) {
    boolean ofDemand = new FrontPoint(solution, false).kind() == FrontKind.DEMAND;
    return isTrue(point.get("proved"))
        && (ofDemand ? solution.isDemandProved() : solution.isOptimal());
  }

  /** The number in a value, if it holds one. */
  public static OptionalDouble number(JsonValue json) {
    return json.kind() == JsonValue.Kind.NUMBER && NumberText.isPlain(json.text())
        ? OptionalDouble.of(Double.parseDouble(json.text()))
        : OptionalDouble.empty();
  }

  private static Map<String, Object> begin(Scenario scenario, double prepareSeconds) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", "");
    entry.put(SETTINGS, StoredSettings.of(scenario.settings()));
    entry.put(PREPARE, prepareSeconds);
    return entry;
  }

  private static Map<String, Object> plan(Outcome outcome) {
    Solution solution = outcome.solution();
    Plan plan = outcome.plan();
    Problem problem = plan.problem();
    Map<String, Object> json = new LinkedHashMap<>();

    // A point of a front answers a question of its own, and another solver may have stood in.
    Map<String, Object> own = StoredSettings.of(SavedPlan.settingsOf(outcome));
    own.entrySet().removeAll(StoredSettings.of(outcome.scenario().settings()).entrySet());
    if (!own.isEmpty()) {
      json.put(SETTINGS, own);
    }

    Solution.Claim claim =
        solution
            .unconfirmed()
            .orElse(
                new Solution.Claim(solution.isOptimal(), solution.bound(), solution.demandBound()));
    json.put("status", claim.optimal() ? "optimal" : "feasible");
    json.put("objective", plan.objective());
    claim.bound().ifPresent(bound -> json.put("bound", bound));
    json.put("cost", plan.cost());
    json.put("length", plan.length());
    json.put("demandServed", plan.demandServed());
    claim.demandBound().ifPresent(bound -> json.put("demandBound", bound));
    if (solution.unconfirmed().isEmpty()) {
      json.put("fingerprint", problem.fingerprint());
    }
    json.put("ending", Phrases.keyword(solution.ending()));
    json.put("seconds", solution.seconds());
    solution.lastImproved().ifPresent(time -> json.put("lastImproved", time));
    json.put("warnings", solution.warnings());
    Design design = plan.design();
    json.put(
        "newHubs",
        design.stations().stream().filter(problem::isHub).mapToObj(problem::siteId).toList());
    json.put("stations", IntStream.of(plan.stations()).mapToObj(problem::siteId).toList());
    json.put("terminals", design.terminals().stream().mapToObj(problem::siteId).toList());
    json.put("leftOut", design.leftOut().stream().mapToObj(problem::deliveryId).toList());
    json.values().removeIf(List.of()::equals);
    return json;
  }

  private Prepared prepare(StoredResult result) throws PlanningException {
    Scenario input = result.input();
    if (input == null) {
      throw bad(result.fault());
    }
    Scenario scenario = input.withName(title).withSettings(settings(result.entry().get(SETTINGS)));
    for (Prepared prepared : known) {
      if (prepared.scenario().equals(scenario)) {
        return prepared;
      }
    }
    Prepared prepared = Preparation.prepare(scenario, cancelled);
    if (!prepared.hasProblem()) {
      PlanningException.throwIfBlocked(prepared.findings());
    }
    known.add(prepared);
    return prepared;
  }

  private static Solution solution(Prepared prepared, StoredResult result, JsonValue json)
      throws PlanningException {
    if (number(json.get("objective")).isEmpty()) {
      throw bad("It holds neither a plan nor a front that this Perch knows.");
    }
    JsonValue fingerprint = json.get("fingerprint");
    SavedPlan saved =
        new SavedPlan(
            result.name(),
            settings(result.entry().get(SETTINGS), json.get(SETTINGS)),
            Optional.empty(),
            Optional.empty(),
            fingerprint.isNull() ? Optional.empty() : Optional.of(fingerprint.text()),
            texts(json.get("newHubs")),
            texts(json.get("stations")),
            texts(json.get("terminals")),
            texts(json.get("leftOut")),
            number(json.get("objective")).orElse(Double.NaN),
            number(json.get("cost")).orElse(Double.NaN),
            number(json.get("length")).orElse(Double.NaN),
            number(json.get("demandServed")).orElse(Double.NaN),
            new Solution.Claim(
                json.get("status").text().equals("optimal"),
                number(json.get("bound")),
                number(json.get("demandBound"))),
            number(json.get("seconds")).orElse(0),
            number(json.get("lastImproved")),
            PlanFile.ending(json.get("ending").text()),
            texts(json.get("warnings")));
    return PlanRestorer.restore(prepared, saved, Monitor.SILENT);
  }

  /** The settings in some objects, of which the later ones win. */
  private static Settings settings(JsonValue... objects) throws PlanningException {
    Map<String, Object> stored = new HashMap<>();
    for (JsonValue object : objects) {
      stored.putAll(members(object));
    }
    try {
      return StoredSettings.read(stored);
    } catch (BadValueException e) {
      throw bad("Its setting " + e.message());
    }
  }

  private static Map<String, Object> members(JsonValue object) {
    Map<String, Object> members = new LinkedHashMap<>();
    object
        .members()
        .forEach(
            (name, value) ->
                members.put(
                    name, value.kind() == JsonValue.Kind.OBJECT ? members(value) : value.flat()));
    return members;
  }

  private static List<String> texts(JsonValue list) {
    return list.items().stream().map(JsonValue::text).toList();
  }

  private static boolean isTrue(JsonValue json) {
    return json.text().equals("true");
  }

  private static PlanningException bad(String message) {
    return new PlanningException(PlanningException.Kind.BAD_INPUT, message, "", null);
  }
}
