package org.perch.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Distances;
import org.perch.coverage.ListedDistances;
import org.perch.coverage.MeasuredDistances;
import org.perch.coverage.ScenarioGeometry;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Phrases;

/** Finds the faults of given distances, and a radius that gives more legs than can be stored. */
final class DistanceCheck {
  private static final long MOST_LINKS = 5_000_000;
  private static final long MOST_COVERS = 15_000_000;

  /** What a pair takes at the peak of building a problem, with room for the solver. */
  private static final int BYTES_PER_PAIR = 80;

  private static final int MOST_NAMED = 1000;

  private DistanceCheck() {}

  /** The distances from coordinates. They may be used unless this adds an error to the findings. */
  static Distances measured(ScenarioGeometry geometry, Cancellation stop, List<Finding> findings) {
    MeasuredDistances distances = new MeasuredDistances(geometry, stop);
    long memory = Runtime.getRuntime().maxMemory();
    long room = memory / BYTES_PER_PAIR;
    long sites = geometry.sites().size();
    if (sites * (sites + geometry.deliveries().size()) <= Math.min(room, MOST_LINKS)) {
      return distances;
    }
    MeasuredDistances.PairCount count = distances.count();
    boolean tooMany = count.links() > MOST_LINKS || count.covers() > MOST_COVERS;
    if (tooMany || 2 * count.links() + count.covers() > room) {
      String limit =
          tooMany
              ? "Perch takes at most " + pairs(MOST_LINKS, MOST_COVERS) + "."
              : "That is more than fits in "
                  + Phrases.count(memory >> 20, "MB", "MB")
                  + " of memory.";
      findings.add(
          Finding.of(
              Severity.ERROR,
              Location.NONE,
              Findings.aRadiusOf(geometry.scenario().settings().radius(), geometry.scenario())
                  + " gives "
                  + pairs(count.links(), count.covers())
                  + ". "
                  + limit,
              "Check the "
                  + geometry.scenario().settings().rangeWord()
                  + " and its unit, or use fewer candidates."));
    }
    return distances;
  }

  private static String pairs(long links, long covers) {
    return Phrases.count(links, "link") + " and " + Phrases.count(covers, "cover");
  }

  /** The same for the planner's own tables. */
  static Distances listed(
      ScenarioGeometry geometry, GivenDistances given, Cancellation stop, List<Finding> findings) {
    Scenario scenario = geometry.scenario();
    Set<String> sites = new HashSet<>();
    for (int site = 0; site < geometry.sites().size(); site++) {
      if (!sites.add(scenario.site(site).id())) {
        findings.add(
            Findings.aboutSite(
                scenario,
                site,
                Severity.ERROR,
                "has the id of a hub"
                    + (scenario.hubCandidates().places().isEmpty() ? "" : " or a hub candidate")
                    + ", so the links cannot tell them apart.",
                "Give hubs and candidates different ids."));
      }
    }
    Set<String> deliveries = new HashSet<>();
    for (Place place : scenario.deliveries().places()) {
      deliveries.add(place.id());
    }
    ListedDistances distances = new ListedDistances(geometry, given, ScenarioCheck::isAmount, stop);
    String site = "hub or candidate";
    explain(
        distances.linkLeftovers(),
        given.linksSource(),
        new IdColumn("from", site, sites),
        new IdColumn("to", site, sites),
        findings);
    explain(
        distances.coverLeftovers(),
        given.coversSource(),
        new IdColumn("site", site, sites),
        new IdColumn("delivery", "delivery", deliveries),
        findings);
    return distances;
  }

  /** A column of ids, and the kind of place that they must name. */
  private record IdColumn(String name, String kind, Set<String> known) {}

  private static void explain(
      ListedDistances.Leftovers leftovers,
      String source,
      IdColumn first,
      IdColumn second,
      List<Finding> findings) {
    Set<String> named = new HashSet<>();
    for (GivenDistances.Listed entry : leftovers.unusable()) {
      boolean firstIsKnown = first.known().contains(entry.from());
      IdColumn column = firstIsKnown ? second : first;
      String id = firstIsKnown ? entry.to() : entry.from();
      if (column.known().contains(id)) {
        findings.add(
            Finding.of(
                Severity.ERROR,
                new Location(source, entry.row(), "distance"),
                "The distance is " + entry.distance() + ".",
                "Give a distance of 0 or more."));
      } else if (named.size() < MOST_NAMED && named.add(id)) {
        findings.add(
            Finding.of(
                    Severity.ERROR,
                    new Location(source, entry.row(), column.name()),
                    "No " + column.kind() + " has the id \"" + id + "\".",
                    Sentence.of(
                        "Correct the id in every row that has it, or leave such rows out with ",
                        ReadingOption.SKIP_INVALID_ROWS.any(),
                        "."))
                .withFixes(List.of(new Fix.RemoveUnknownDistances())));
      }
    }
    if (!leftovers.conflicts().isEmpty()) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              Findings.file(source),
              "Where a pair is listed twice with different distances, the longer counts: "
                  + Phrases.some(
                      leftovers.conflicts().stream().map(DistanceCheck::describe).toList())
                  + ".",
              "List each pair once."));
    }
  }

  private static String describe(ListedDistances.Conflict conflict) {
    GivenDistances.Listed later = conflict.later();
    return later.from()
        + " to "
        + later.to()
        + " ("
        + cell(conflict.earlier())
        + ", "
        + cell(later)
        + ")";
  }

  private static String cell(GivenDistances.Listed entry) {
    return entry.distance() + " in row " + entry.row();
  }
}
