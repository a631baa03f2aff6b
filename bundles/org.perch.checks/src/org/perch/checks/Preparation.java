package org.perch.checks;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Coverage;
import org.perch.coverage.Distances;
import org.perch.coverage.MeasuredDistances;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.Survey;
import org.perch.geometry.terrain.TerrainException;
import org.perch.model.Problem;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;

/** Makes a scenario ready to solve. Each step runs only if the checks before it found no error. */
public final class Preparation {
  private Preparation() {}

  /** As {@link #prepare(Scenario, BooleanSupplier)}, never cancelled. */
  public static Prepared prepare(Scenario scenario) {
    return prepare(scenario, Cancellation.NEVER);
  }

  /**
   * Checks a scenario, however incomplete, and finds its links and covers unless it has errors.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static Prepared prepare(Scenario scenario, BooleanSupplier cancelled) {
    return prepare(scenario, new Cancellation(cancelled));
  }

  private static Prepared prepare(Scenario scenario, Cancellation stop) {
    List<Finding> findings = ScenarioCheck.of(scenario);
    if (Finding.anyBlocks(findings)) {
      return new Prepared(scenario, findings);
    }
    stop.check();
    ScenarioGeometry geometry = ZoneCheck.geometry(scenario, stop, findings);
    if (geometry == null) {
      return new Prepared(scenario, findings);
    }
    try {
      return withLegs(geometry.over(TerrainCheck.ground(geometry, stop, findings)), stop, findings);
    } catch (TerrainException e) {
      findings.add(TerrainCheck.unreadable(e));
      return new Prepared(scenario, findings);
    }
  }

  private static Prepared withLegs(
      ScenarioGeometry geometry, Cancellation stop, List<Finding> findings) {
    Scenario scenario = geometry.scenario();
    GivenDistances given = scenario.distances();
    Distances distances =
        given == null
            ? DistanceCheck.measured(geometry, stop, findings)
            : DistanceCheck.listed(geometry, given, stop, findings);
    if (Finding.anyBlocks(findings)) {
      return new Prepared(scenario, findings);
    }
    Problem problem = Coverage.problem(geometry, distances);
    Ground ground = geometry.ground();
    Survey survey = distances instanceof MeasuredDistances measured ? measured.survey() : null;
    if (ground != null && survey != null) {
      findings.addAll(TerrainCheck.ofLegs(scenario, ground, survey));
    }
    if (Finding.anyBlocks(findings)) {
      return new Prepared(scenario, findings);
    }
    ReachabilityCheck reachability = new ReachabilityCheck(geometry, problem, distances, stop);
    findings.addAll(WaterCheck.of(scenario));
    findings.addAll(reachability.findings);
    return new Prepared(
        scenario,
        findings,
        problem,
        reachability.unreachable,
        given == null ? geometry.obstacles() : null,
        ground);
  }
}
