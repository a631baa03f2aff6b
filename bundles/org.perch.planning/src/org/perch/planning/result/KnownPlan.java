package org.perch.planning.result;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.perch.model.Design;
import org.perch.model.Problem;
import org.perch.model.RouteTree;
import org.perch.model.plan.Plan;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.Table;

/** A plan's sites by their ids, which outlast an edit as their numbers do not. */
public record KnownPlan(List<String> newHubs, List<String> stations, List<String> terminals) {
  /** Keeps unchangeable copies. */
  public KnownPlan {
    newHubs = List.copyOf(newHubs);
    stations = List.copyOf(stations);
    terminals = List.copyOf(terminals);
  }

  public static KnownPlan of(Plan plan) {
    Problem problem = plan.problem();
    BitSet open = plan.design().stations();
    return new KnownPlan(
        open.stream().filter(problem::isHub).mapToObj(problem::siteId).toList(),
        open.stream().filter(site -> !problem.isHub(site)).mapToObj(problem::siteId).toList(),
        plan.design().terminals().stream().mapToObj(problem::siteId).toList());
  }

  /** Whether the plan has sites, and the scenario none of them. */
  public boolean isForeignTo(Scenario scenario) {
    Set<String> ids = new HashSet<>(stations);
    ids.addAll(newHubs);
    return !ids.isEmpty()
        && Stream.of(scenario.hubCandidates(), scenario.candidates())
            .flatMap(table -> table.places().stream())
            .noneMatch(place -> ids.contains(place.id()));
  }

  /** For each of the plan's sites that a scenario still has, the status that it has there. */
  public List<Status> statusesIn(Scenario scenario) {
    return Stream.concat(
            statuses(newHubs, scenario.hubCandidates()), statuses(stations, scenario.candidates()))
        .toList();
  }

  private static Stream<Status> statuses(List<String> ids, Table table) {
    Set<String> wanted = new HashSet<>(ids);
    return table.places().stream().filter(place -> wanted.contains(place.id())).map(Place::status);
  }

  /**
   * What is left of the plan in a problem. Sites that are gone or forbidden are dropped, and a
   * terminal that is cut off by that stays as a plain station, for a solver to join up again.
   */
  public Design design(Problem problem) {
    BitSet open = sites(problem, newHubs, problem.existingHubCount(), problem.hubCount());
    open.or(sites(problem, stations, problem.hubCount(), problem.siteCount()));
    BitSet ends = sites(problem, terminals, problem.hubCount(), problem.siteCount());
    open.or(ends);
    RouteTree routes = problem.shortestRoutes(open);
    BitSet reached = new BitSet();
    ends.stream().filter(routes::reaches).forEach(reached::set);
    return Design.of(open, reached);
  }

  private static BitSet sites(Problem problem, List<String> ids, int from, int to) {
    Set<String> wanted = new HashSet<>(ids);
    BitSet sites = new BitSet();
    for (int site = from; site < to; site++) {
      sites.set(site, !problem.isForbidden(site) && wanted.contains(problem.siteId(site)));
    }
    return sites;
  }
}
