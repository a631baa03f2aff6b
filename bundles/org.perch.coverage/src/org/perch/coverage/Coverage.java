package org.perch.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.perch.geometry.Metric;
import org.perch.geometry.Position;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;
import org.perch.model.scenario.Finding;
import org.perch.model.scenario.Finding.Location;
import org.perch.model.scenario.Finding.Severity;
import org.perch.model.scenario.Place;
import org.perch.model.scenario.Role;
import org.perch.model.scenario.Scenario;
import org.perch.model.scenario.Status;
import org.perch.model.scenario.Table;

/** Turns a scenario into a problem. */
public final class Coverage {
  private Coverage() {}

  /** As {@link #prepare(Scenario, BooleanSupplier)}, never cancelled. */
  public static Prepared prepare(Scenario scenario) {
    return prepare(scenario, () -> false);
  }

  /**
   * Checks a scenario, however incomplete, and finds its links and covers unless it has errors.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static Prepared prepare(Scenario scenario, BooleanSupplier cancelled) {
    double radius = scenario.settings().radius() * (1 + Problem.SLACK);
    if (!(radius > 0) || scenario.hubs().places().isEmpty()) {
      return new Prepared(scenario, null, List.of(Finding.of(Severity.ERROR, Location.NONE, "A hub and a radius are needed.", "")), List.of());
    }
    ProblemBuilder builder = Problem.builder(ids(scenario.hubs()), ids(scenario.candidates()), ids(scenario.deliveries()));
    int hubs = scenario.hubs().places().size();
    int sites = hubs + scenario.candidates().places().size();
    Metric metric = Metric.of(scenario.space());
    List<Position> at = Stream.of(Role.values()).flatMap(role -> scenario.table(role).places().stream()).map(place -> metric.position(Objects.requireNonNull(place.point()))).toList();
    for (int site = 0; site < sites; site++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      Place place = scenario.site(site);
      if (site >= hubs) {
        builder.cost(site, place.cost());
        if (place.status() == Status.REQUIRED) {
          builder.require(site);
        } else if (place.status() == Status.FORBIDDEN) {
          builder.forbid(site);
        }
      }
      for (int other = site + 1; other < at.size(); other++) {
        double distance = metric.distance(at.get(site), at.get(other));
        if (other < sites && distance <= 2 * radius) {
          builder.link(site, other, distance);
        } else if (other >= sites && distance <= radius) {
          builder.cover(site, other - sites, distance);
        }
      }
    }
    for (int i = 0; i < at.size() - sites; i++) {
      builder.demand(i, scenario.deliveries().places().get(i).demand());
    }
    Problem problem = builder.build(scenario.settings().theta()).withGoal(scenario.settings().goal());
    List<Finding> findings = new ArrayList<>();
    List<Unreachable> lost = new ArrayList<>();
    boolean allowed = scenario.settings().skipUnreachable() || problem.goal().isPartial();
    for (int i = 0; i < problem.deliveryCount(); i++) {
      if (!problem.isReachable(i)) {
        lost.add(new Unreachable(i, Unreachable.Reason.NOT_COVERED, -1, 0, Double.POSITIVE_INFINITY, "it is out of reach"));
        findings.add(Finding.of(allowed ? Severity.WARNING : Severity.NO_PLAN, Location.NONE, "Delivery " + problem.deliveryId(i) + " is out of reach.", "").about(Role.DELIVERY, i));
      }
    }
    return new Prepared(scenario, problem, findings, lost);
  }

  private static List<String> ids(Table table) {
    return table.places().stream().map(Place::id).toList();
  }
}
