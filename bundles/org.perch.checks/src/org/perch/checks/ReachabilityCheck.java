package org.perch.checks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Distances;
import org.perch.coverage.Drone;
import org.perch.coverage.ScenarioGeometry;
import org.perch.model.Problem;
import org.perch.scenario.Amount;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Figures;

/** Explains what a problem cannot reach, and what would help. */
final class ReachabilityCheck {
  private static final Sentence SKIP =
      Sentence.of("To plan for the rest, use ", Remedy.set(SettingCatalogue.SKIP_UNREACHABLE), ".");

  /** Unlike a delivery that is deleted, one that is passed over is still named in the report. */
  private static final Fix PLAN_FOR_THE_REST =
      new Fix.SetValue<>("Plan for the rest", SettingCatalogue.SKIP_UNREACHABLE, true);

  final List<Unreachable> unreachable = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();

  private final ScenarioGeometry geometry;
  private final Scenario scenario;
  private final Problem problem;
  private final Severity severity;

  /** Radii are rounded, so many deliveries share one remedy. */
  private final Map<Double, Raise> raises = new HashMap<>();

  private record Raise(String subject, Fix fix) {}

  ReachabilityCheck(
      ScenarioGeometry geometry, Problem problem, Distances distances, Cancellation stop) {
    this.geometry = geometry;
    this.scenario = geometry.scenario();
    this.problem = problem;
    severity =
        scenario.settings().skipUnreachable()
                || problem.goal().isPartial()
                || problem.hasGroundCost()
            ? Severity.WARNING
            : Severity.NO_PLAN;
    Causes causes = null;
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (!problem.isReachable(delivery)) {
        stop.check();
        causes = causes == null ? new Causes(geometry, problem, distances) : causes;
        unreachable.add(causes.explain(delivery));
      }
    }
    noHub();
    requiredSites();
    if (causes == null) {
      return;
    }
    if (unreachable.size() > 1) {
      findings.add(summary(causes));
    }
    for (Unreachable lost : unreachable) {
      findings.add(finding(lost, causes));
    }
  }

  private Place place(int delivery) {
    return scenario.deliveries().places().get(delivery);
  }

  private boolean hasOwnLimit(Unreachable lost) {
    return !Double.isNaN(place(lost.delivery()).amount(Amount.MAX_TIME));
  }

  /** The least radius is worked out from range alone, so under a limit on time it promises less. */
  private static String wouldReach(String whom, boolean timed) {
    return timed
        ? " would bring " + whom + " within range, but perhaps not in time."
        : " would reach " + whom + ".";
  }

  private boolean isTimed(Unreachable lost) {
    return scenario.valueFor(place(lost.delivery()), Amount.MAX_TIME).isPresent();
  }

  private static Fix raiseLimit(double minutes) {
    return new Fix.SetValue<>(
        "Allow " + Findings.minutes(minutes), SettingCatalogue.MAX_TIME, minutes);
  }

  private Raise raise(double radius) {
    boolean passes =
        scenario.settings().find(SettingCatalogue.EMPTY_RANGE).orElse(2 * radius) < 2 * radius;
    return raises.computeIfAbsent(
        radius,
        key ->
            new Raise(
                Findings.aRadiusOf(radius, scenario) + (passes ? ", loaded and empty," : ""),
                Findings.radius("Raise", radius, scenario)));
  }

  private static Raise lift(double ceiling) {
    String height = Figures.exact(ceiling) + " m";
    return new Raise(
        "A ceiling of " + height,
        new Fix.SetValue<>("Raise the ceiling to " + height, SettingCatalogue.CEILING, ceiling));
  }

  private Sentence remedy(Unreachable lost, Causes causes, List<Fix> fixes) {
    String word = scenario.settings().rangeWord();
    String none = "No " + word + " would reach it";
    if (lost.reason() == Unreachable.Reason.IN_ZONE) {
      return Sentence.of(
          none + ": move it out, or drop the zone with ", ReadingOption.ZONE_FILTER.any(), ".");
    }
    if (lost.reason() == Unreachable.Reason.TOO_SLOW) {
      return moreTime(lost, fixes);
    }
    if (Double.isFinite(lost.leastCeiling()) || Double.isFinite(lost.leastRadius())) {
      Raise raise =
          Double.isFinite(lost.leastCeiling())
              ? lift(lost.leastCeiling())
              : raise(lost.leastRadius());
      fixes.add(raise.fix());
      return Sentence.of(raise.subject(), wouldReach("it", isTimed(lost)));
    }
    double unbounded = causes.radiusWithoutCeiling(lost.delivery());
    if (Double.isFinite(unbounded)) {
      fixes.add(raise(unbounded).fix());
      return Sentence.of(
          "A higher ceiling alone is not enough. ",
          raise(unbounded).subject(),
          " without a ceiling",
          wouldReach("it", isTimed(lost)));
    }
    if (causes.isUntold(lost.delivery())) {
      return Sentence.of(
          (geometry.ground() == null ? "Zones block" : "The ground or zones block")
              + " too many legs to tell which "
              + word
              + " would reach it.");
    }
    return Sentence.of(
        none + (scenario.distances() == null ? "." : ": the tables list no way to it from a hub."));
  }

  private Finding finding(Unreachable lost, Causes causes) {
    int delivery = lost.delivery();
    String nearest =
        lost.nearestSite() < 0 || lost.reason() == Unreachable.Reason.TOO_SLOW
            ? ""
            : " The nearest site is "
                + (problem.isHub(lost.nearestSite())
                    ? scenario.siteRole(lost.nearestSite()).singular() + " "
                    : "")
                + scenario.site(lost.nearestSite()).label()
                + ", "
                + Findings.length(lost.nearestDistance(), scenario)
                + " away.";
    List<Fix> fixes = new ArrayList<>(3);
    Sentence remedy = remedy(lost, causes, fixes);
    if (relaysMayHelp(lost, causes)) {
      fixes.add(new Fix.AddRelays(List.of(delivery)));
    }
    if (severity == Severity.NO_PLAN && unreachable.size() == 1) {
      remedy = remedy.then(SKIP);
      fixes.add(PLAN_FOR_THE_REST);
    }
    fixes.add(new Fix.RemovePlace(Role.DELIVERY, delivery));
    return Findings.about(
            scenario,
            Role.DELIVERY,
            delivery,
            severity,
            "is out of reach"
                + (problem.hasGroundCost() ? ", and goes by ground: " : ": ")
                + lost.explanation()
                + "."
                + nearest,
            remedy)
        .withFixes(fixes);
  }

  private Sentence moreTime(Unreachable lost, List<Fix> fixes) {
    double minutes = lost.leastMinutes();
    if (!hasOwnLimit(lost)) {
      fixes.add(raiseLimit(minutes));
      return Sentence.of(
          "It is in reach with ", Remedy.set(SettingCatalogue.MAX_TIME, minutes), ".");
    }
    fixes.add(
        new Fix.ReplacePlace(
            "Allow it " + Findings.minutes(minutes),
            Role.DELIVERY,
            lost.delivery(),
            place(lost.delivery()).withAmount(Amount.MAX_TIME, minutes)));
    return Sentence.of(
        "It is in reach with "
            + Figures.exact(minutes)
            + " minutes in its "
            + Amount.MAX_TIME.key()
            + " cell.");
  }

  /** The limits that reach all who lack only time: one for the setting, and one for the column. */
  private Sentence moreTimeForAll(List<Fix> fixes) {
    Sentence remedy = Sentence.NONE;
    for (boolean own : new boolean[] {false, true}) {
      DoubleSummaryStatistics minutes =
          unreachable.stream()
              .filter(
                  lost -> lost.reason() == Unreachable.Reason.TOO_SLOW && hasOwnLimit(lost) == own)
              .mapToDouble(Unreachable::leastMinutes)
              .summaryStatistics();
      if (minutes.getCount() == 0) {
        continue;
      }
      String who = share(minutes.getCount()) + " of them";
      if (own) {
        remedy =
            remedy.then(
                "Up to "
                    + Findings.minutes(minutes.getMax())
                    + " in the column "
                    + Amount.MAX_TIME.key()
                    + " would reach "
                    + who
                    + ".");
      } else {
        remedy =
            remedy.then(
                "More time would reach " + who + ": use ",
                Remedy.set(SettingCatalogue.MAX_TIME, minutes.getMax()),
                ".");
        fixes.add(raiseLimit(minutes.getMax()));
      }
    }
    return remedy;
  }

  private String share(long count) {
    return count == unreachable.size() ? "all" : Figures.grouped((double) count);
  }

  private boolean relaysMayHelp(Unreachable lost, Causes causes) {
    return scenario.distances() == null
        && lost.reason() != Unreachable.Reason.IN_ZONE
        && lost.reason() != Unreachable.Reason.TOO_SLOW
        && lost.nearestDistance() < Fix.AddRelays.LONGEST_CHAIN * geometry.coverReach()
        && causes.hasRoom(lost.delivery())
        && (Double.isFinite(lost.leastRadius())
            || lost.hindrances().contains(Drone.Hindrance.CEILING)
            || geometry.blocksLegs());
  }

  private Sentence higherCeilingForAll(List<Fix> fixes) {
    List<Unreachable> low =
        unreachable.stream().filter(lost -> Double.isFinite(lost.leastCeiling())).toList();
    if (low.isEmpty()) {
      return Sentence.NONE;
    }
    Raise raise = lift(low.stream().mapToDouble(Unreachable::leastCeiling).max().orElseThrow());
    fixes.add(raise.fix());
    return Sentence.of(
        raise.subject(),
        wouldReach(share(low.size()) + " of them", low.stream().anyMatch(this::isTimed)));
  }

  private Finding summary(Causes causes) {
    double[] radii =
        unreachable.stream()
            .mapToDouble(Unreachable::leastRadius)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    List<Fix> fixes = new ArrayList<>();
    Sentence remedy = moreTimeForAll(fixes).then(higherCeilingForAll(fixes));
    if (radii.length > 0) {
      double most = radii[radii.length - 1];
      if (radii[radii.length / 2] > 30 * scenario.settings().radius()
          && 2 * radii.length > problem.deliveryCount()) {
        remedy =
            remedy.then(
                "The "
                    + scenario.settings().rangeWord()
                    + ", "
                    + Findings.asGiven(scenario.settings().radius(), scenario)
                    + ", is tiny beside the distances between the places: check its unit.");
      }
      remedy =
          remedy.then(
              raise(most).subject()
                  + wouldReach(
                      share(radii.length) + " of them",
                      unreachable.stream()
                          .anyMatch(lost -> Double.isFinite(lost.leastRadius()) && isTimed(lost))));
      fixes.add(raise(most).fix());
    }
    if (radii.length > 0
        && scenario.candidates().places().isEmpty()
        && scenario.distances() == null) {
      remedy =
          remedy.then("There are no candidates: ", Remedy.Task.LAY_GRID, " lays a grid of them.");
    }
    List<Integer> helped =
        unreachable.stream()
            .filter(lost -> relaysMayHelp(lost, causes))
            .map(Unreachable::delivery)
            .toList();
    if (!helped.isEmpty() && helped.size() <= Fix.AddRelays.MOST_DELIVERIES) {
      fixes.add(new Fix.AddRelays(helped));
    }
    if (severity == Severity.NO_PLAN) {
      remedy = remedy.then(SKIP);
      fixes.add(PLAN_FOR_THE_REST);
    }
    String message =
        Figures.grouped(unreachable.size())
            + " of "
            + Figures.grouped(problem.deliveryCount())
            + " deliveries are out of reach"
            + (severity == Severity.NO_PLAN
                ? "."
                : problem.hasGroundCost() ? ", and go by ground." : ", and are left out.");
    return Finding.of(severity, Location.NONE, message, remedy).withFixes(fixes);
  }

  private void noHub() {
    if (geometry.closed().nextClearBit(0) >= problem.hubCount()) {
      findings.add(
          Finding.of(
              severity,
              Findings.file(scenario.hubCandidates().source()),
              "No drone can start: there is no hub, and every hub candidate is forbidden or lies in"
                  + " a no-fly zone.",
              "Add a hub, or allow a hub candidate."));
    }
  }

  private void requiredSites() {
    for (int site = problem.hubCount(); site < problem.siteCount(); site++) {
      if (problem.isRequired(site) && !problem.shortestRoutes().reaches(site)) {
        int index = site - problem.hubCount();
        findings.add(
            Findings.about(
                    scenario,
                    Role.CANDIDATE,
                    index,
                    Severity.WARNING,
                    "is required, but no route reaches it. Its cost counts all the same.",
                    "Make it an ordinary candidate, or add sites on the way.")
                .withFixes(
                    List.of(
                        new Fix.ReplacePlace(
                            "Make it an ordinary candidate",
                            Role.CANDIDATE,
                            index,
                            scenario.site(site).withStatus(Status.CANDIDATE)))));
      }
    }
  }
}
