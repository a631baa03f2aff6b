package org.perch.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.checks.SkippedRowCheck;
import org.perch.geometry.Space;
import org.perch.model.Problem;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Notation;
import org.perch.presentation.Spending;
import org.perch.scenario.Airspace;
import org.perch.scenario.Amount;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.Table;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.settings.Quantity;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/** The settings and the warnings behind a report, in words. */
final class ReportSettings {
  private static final int MOST_NOTES = 30;

  private ReportSettings() {}

  static Map<String, String> ofPlan(Outcome outcome) {
    Problem problem = outcome.plan().problem();
    // A point of the front has a goal and a weight of its own.
    Settings settings = outcome.scenario().settings();
    settings =
        settings.goal().equals(problem.goal()) ? settings : settings.withGoal(problem.goal());
    boolean money = Spending.applies(outcome.plan());
    settings =
        money || settings.theta() == problem.theta()
            ? settings
            : settings.withTheta(problem.theta());
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("Goal", describe(settings.goalSetting(), settings, outcome.scenario()));
    addCommon(outcome, settings, rows);
    if (money) {
      rows.remove(SettingCatalogue.THETA.label());
    }
    return rows;
  }

  static Map<String, String> ofFront(Outcome anyPoint, FrontKind kind) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("Goal", "every best trade-off between cost and " + Phrases.word(kind));
    addCommon(anyPoint, anyPoint.scenario().settings(), rows);
    rows.remove(SettingCatalogue.THETA.label());
    return rows;
  }

  /** Skipped rows and the deliveries out of reach have tables of their own, and are not here. */
  static List<String> notes(Outcome outcome) {
    List<String> notes = new ArrayList<>(outcome.solution().warnings());
    List<String> ofPlaces = new ArrayList<>();
    List<Finding> findings = new ArrayList<>(outcome.prepared().findings());
    findings.removeAll(SkippedRowCheck.of(outcome.scenario()));
    for (Finding finding : findings) {
      Finding.Subject subject = finding.subject();
      if (subject == null) {
        notes.add(finding.message().toString());
      } else if (subject.role() != Role.DELIVERY
          || outcome.prepared().whyUnreachable(subject.index()) == null) {
        ofPlaces.add(finding.message().toString());
      }
    }
    // The brief shows only the first few, so what concerns the whole plan comes first.
    notes.addAll(ofPlaces);
    if (notes.size() > MOST_NOTES) {
      int more = notes.size() - MOST_NOTES;
      notes.subList(MOST_NOTES, notes.size()).clear();
      notes.add("And " + more + " more, which " + Remedy.Task.CHECK.plain() + " lists.");
    }
    return notes;
  }

  private static void addCommon(Outcome outcome, Settings asked, Map<String, String> rows) {
    Scenario scenario =
        outcome.scenario().withSettings(asked.withSolver(outcome.solution().solver()));
    addGroup(SettingGroup.GOAL, scenario, rows);
    for (Role role : scenario.roles()) {
      Table table = scenario.table(role);
      if (!table.places().isEmpty() || !table.source().isEmpty()) {
        rows.put(
            Phrases.capital(role.plural()),
            count(table.places().size(), table.source())
                + (table.skipped().isEmpty()
                    ? ""
                    : ", and " + Phrases.count(table.skipped().size(), "row") + " skipped"));
      }
    }
    addDecided(scenario, Status.REQUIRED, rows);
    addDecided(scenario, Status.FORBIDDEN, rows);
    rows.put(
        "Distances",
        scenario.distances() != null
            ? "from the given tables"
            : scenario.space() == Space.GEOGRAPHIC
                ? "geodesics on WGS 84"
                : "straight lines, in the unit of the coordinates");
    Terrain terrain = scenario.terrain();
    if (terrain != null) {
      rows.put("Terrain", terrain.name());
    }
    Airspace airspace = scenario.airspace();
    for (SettingGroup group : SettingGroup.values()) {
      if (group == SettingGroup.ZONES) {
        if (airspace.active().isEmpty()) {
          continue;
        }
        rows.put(group.title(), count(airspace.active().size(), airspace.source()));
      }
      addGroup(group, scenario, rows);
    }
    addOwnLimits(scenario, rows);
  }

  /** The sites that the solver had no say in. Its proof holds only with these as they are. */
  private static void addDecided(Scenario scenario, Status status, Map<String, String> rows) {
    List<Place> sites = new ArrayList<>();
    for (Role role : scenario.roles()) {
      for (Place place : scenario.table(role).places()) {
        if (role.hasStatus() && place.status() == status) {
          sites.add(place);
        }
      }
    }
    if (!sites.isEmpty()) {
      rows.put(Phrases.capital(Phrases.word(status)) + " sites", Notation.names(sites));
    }
  }

  private static void addOwnLimits(Scenario scenario, Map<String, String> rows) {
    if (!Amount.MAX_TIME.counts(scenario.settings())) {
      return;
    }
    Scenario bare = scenario.withSettings(scenario.settings().without(SettingCatalogue.MAX_TIME));
    int own = 0;
    for (Place place : scenario.deliveries().places()) {
      own += bare.valueFor(place, Amount.MAX_TIME).isPresent() ? 1 : 0;
    }
    if (own > 0) {
      String label = SettingCatalogue.MAX_TIME.label();
      rows.put(
          label,
          (rows.containsKey(label) ? rows.get(label) + ", but " : "")
              + Phrases.count(
                  own, "delivery has a limit of its own", "deliveries have a limit of their own"));
    }
  }

  /** A line for each setting that had a say. A switch that is off had none. */
  private static void addGroup(SettingGroup group, Scenario scenario, Map<String, String> rows) {
    Settings settings = scenario.settings();
    for (Setting<?> setting : SettingCatalogue.all()) {
      Object value = settings.find(setting).orElse(null);
      if (setting.group() == group
          && !setting.is(Setting.Trait.GOAL)
          && settings.applies(setting)
          && (scenario.terrain() != null || !setting.is(Setting.Trait.OVER_TERRAIN))
          && value != null
          && !value.equals(false)
          && !(setting.equals(SettingCatalogue.GAP) && value.equals(0.0))
          && !value.equals(Map.of())) {
        rows.put(setting.label(), describe(setting, settings, scenario));
      }
    }
  }

  private static <T> String describe(Setting<T> setting, Settings settings, Scenario scenario) {
    T value = settings.get(setting);
    boolean money = setting.type().equals(Quantity.MONEY) || setting.type().equals(Quantity.PRICE);
    if (!money || !(value instanceof Double sum) || sum.isInfinite()) {
      return setting.describe(value, scenario.space());
    }
    String text = setting.phrased(Notation.of(scenario).cost(sum));
    String unit = scenario.space() == Space.GEOGRAPHIC ? "km" : "unit of distance";
    return setting.equals(SettingCatalogue.FLIGHT_COST)
        ? text + " for each " + unit + " flown"
        : text;
  }

  /** Only the file's name: the report is handed on, and its folders are nobody else's business. */
  private static String count(int count, String source) {
    String file = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    return Figures.grouped(count) + (file.isEmpty() ? "" : ", from " + file);
  }
}
