package org.perch.checks;

import java.util.List;
import org.perch.coverage.Drone;
import org.perch.model.Problem;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;
import org.perch.text.Phrases;

/** The parts that the checks build their findings from. */
final class Findings {
  private Findings() {}

  /** A finding about one place, located at its row, as in "Candidate c7 (Depot) has no id." */
  static Finding about(
      Scenario scenario,
      Role role,
      int index,
      Severity severity,
      String predicate,
      Sentence remedy) {
    Table table = scenario.table(role);
    Place place = table.places().get(index);
    return new Finding(
        severity,
        new Location(table.source(), place.row(), ""),
        Sentence.of(Phrases.capital(role.singular()) + " " + place.label() + " " + predicate),
        remedy,
        new Finding.Subject(role, index),
        List.of());
  }

  static Finding about(
      Scenario scenario, Role role, int index, Severity severity, String predicate, String remedy) {
    return about(scenario, role, index, severity, predicate, Sentence.of(remedy));
  }

  /** The same for a place that is known by its site number. */
  static Finding aboutSite(
      Scenario scenario, int site, Severity severity, String predicate, String remedy) {
    return about(
        scenario, scenario.siteRole(site), scenario.siteIndex(site), severity, predicate, remedy);
  }

  static Location file(String source) {
    return new Location(source, 0, "");
  }

  static String length(double value, Scenario scenario) {
    return LengthUnit.of(scenario.space()).rounded(value);
  }

  /** As in "A radius of 8 km". It is the range where the planner gave that. */
  static String aRadiusOf(double radius, Scenario scenario) {
    String half = length(radius, scenario);
    if (scenario.settings().isByRange()) {
      return "A range of " + range(radius, scenario);
    }
    // Wind and climbs are taken from the range, and the radius is then no distance that is flown.
    return Drone.isDetailed(scenario)
        ? "A range of " + range(radius, scenario) + " (a radius of " + half + ")"
        : "A radius of " + half;
  }

  /** The radius or the range, whichever the planner gave. */
  static String asGiven(double radius, Scenario scenario) {
    return scenario.settings().isByRange() ? range(radius, scenario) : length(radius, scenario);
  }

  /** Twice the radius as it is written, so that a radius that was rounded up stays enough. */
  private static String range(double radius, Scenario scenario) {
    return LengthUnit.of(scenario.space()).exact(2 * Double.parseDouble(Figures.rounded(radius)));
  }

  static Fix radius(String verb, double radius, Scenario scenario) {
    return new Fix.SetRadius(
        verb + " the " + scenario.settings().rangeWord() + " to " + asGiven(radius, scenario),
        radius);
  }

  static String minutes(double value) {
    return Figures.exact(value) + (value == 1 ? " minute" : " minutes");
  }

  /** The minutes of a delivery's quickest flight, rounded up so that they work as its limit. */
  static double leastMinutes(Problem problem, int delivery) {
    return Figures.roundUp(
        60
            * problem.bestFlight(delivery)
            / problem.speed().orElseThrow()
            * (1 - Problem.SLACK / 2));
  }
}
