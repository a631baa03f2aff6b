package org.perch.planning.front;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.perch.checks.GoalCheck;
import org.perch.checks.Prepared;
import org.perch.model.Feature;
import org.perch.planning.catalogue.SolverCatalogue;
import org.perch.planning.catalogue.SolverCheck;
import org.perch.planning.result.Check;
import org.perch.planning.result.FrontKind;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/** Which settings a front goes with, and what it asks of a solver. */
public final class FrontCheck {
  private static final String SOLVE_INSTEAD =
      "Leave that setting out for the trade-offs, or keep it and solve instead.";

  private FrontCheck() {}

  /** A front of demand serves the most, so a delivery that is out of reach does not stop it. */
  public static Scenario asked(Scenario scenario, FrontKind kind) {
    Settings settings = scenario.settings();
    return kind == FrontKind.DEMAND && refusals(settings, kind).isEmpty()
        ? scenario.with(SettingCatalogue.SERVE_MOST, true)
        : scenario;
  }

  /** All that stands in the way of a scenario's front. */
  public static Check of(Prepared prepared, FrontKind kind, SolverCatalogue catalogue) {
    Settings settings = prepared.scenario().settings();
    List<Finding> findings = refusals(settings, kind);
    if (findings.isEmpty() && prepared.hasProblem()) {
      findings.addAll(GoalCheck.of(prepared.problem(), prepared.scenario().settings()));
    }
    findings.addAll(
        SolverCheck.of(
            catalogue,
            settings.solver(),
            features(prepared.features(), kind),
            "the trade-offs of cost and demand"));
    findings.addAll(prepared.findings());
    return new Check(prepared, findings);
  }

  /** Those of a problem's features that the search keeps, and the goal that it adds. */
  static Set<Feature> features(Set<Feature> own, FrontKind kind) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(own);
    features.removeAll(
        Set.of(
            Feature.BUDGET,
            Feature.SERVE_MOST,
            Feature.COVERAGE,
            Feature.RESILIENT,
            Feature.GROUND_COST,
            kind == FrontKind.DEMAND ? Feature.RESILIENT_HUBS : Feature.FLIGHT_COST));
    features.add(kind == FrontKind.DEMAND ? Feature.BUDGET : Feature.COST_CAP);
    return features;
  }

  private static List<Finding> refusals(Settings settings, FrontKind kind) {
    List<Finding> findings = new ArrayList<>();
    boolean servesMost = settings.isGiven(SettingCatalogue.SERVE_MOST);
    Feature ofGoal =
        servesMost ? Feature.SERVE_MOST : settings.goal().kind().feature().orElse(null);
    if (kind == FrontKind.LENGTH) {
      if (ofGoal != null) {
        findings.add(
            refusal("The trade-offs are among the plans that simply serve every delivery", ofGoal));
      }
      if (settings.isGiven(SettingCatalogue.FLIGHT_COST)) {
        String why =
            "The trade-offs weigh cost against length, which a price for flying settles in one"
                + " plan";
        findings.add(refusal(why, Feature.FLIGHT_COST));
      }
      return findings;
    }
    String why =
        "The search for what more money buys tries every budget, and serves the most within each";
    if (ofGoal != null && !servesMost) {
      findings.add(refusal(why, ofGoal));
    }
    if (settings.isGiven(SettingCatalogue.RESILIENT_HUBS)) {
      findings.add(refusal(why, Feature.RESILIENT_HUBS));
    }
    if (settings.isGiven(SettingCatalogue.GROUND_COST)) {
      findings.add(refusal(why, Feature.GROUND_COST));
    }
    return findings;
  }

  private static Finding refusal(String why, Feature feature) {
    return Finding.of(
        Severity.ERROR,
        Location.NONE,
        why + ", so it does not go with " + feature.phrase() + ".",
        SOLVE_INSTEAD);
  }
}
