package org.perch.checks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.coverage.FlightPaths;
import org.perch.coverage.Leg;
import org.perch.coverage.Legs;
import org.perch.geometry.Obstacles;
import org.perch.geometry.Point;
import org.perch.geometry.terrain.Ground;
import org.perch.model.Feature;
import org.perch.model.Problem;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/**
 * A scenario made ready to solve, or the findings that prevent it. Safe to share between threads.
 */
public final class Prepared {
  private final Scenario scenario;
  private final @Nullable Problem problem;
  private final List<Finding> findings;
  private final List<Unreachable> unreachable;
  private final FlightPaths paths;
  private final @Nullable Ground ground;

  Prepared(Scenario scenario, List<Finding> findings) {
    this(scenario, findings, null, List.of(), null, null);
  }

  Prepared(
      Scenario scenario,
      List<Finding> findings,
      @Nullable Problem problem,
      List<Unreachable> unreachable,
      @Nullable Obstacles obstacles,
      @Nullable Ground ground) {
    this.ground = ground;
    this.scenario = scenario;
    this.problem = problem;
    this.unreachable = List.copyOf(unreachable);
    paths = new FlightPaths(scenario, obstacles, ground);
    this.findings = Finding.worstFirst(findings);
  }

  private Prepared(Prepared same, Scenario scenario) {
    this.scenario = scenario;
    problem = same.problem;
    findings = same.findings;
    unreachable = same.unreachable;
    paths = same.paths;
    ground = same.ground;
  }

  public Scenario scenario() {
    return scenario;
  }

  /**
   * The same for a scenario that differs only in what no leg and no plan depends on, as its title.
   */
  public Prepared relabelled(Scenario value) {
    return new Prepared(this, value);
  }

  /** Whether there is a problem: always, unless a finding is an {@code ERROR}. */
  public boolean hasProblem() {
    return problem != null;
  }

  /**
   * The problem, with the scenario's objective and rules, and its sites and deliveries in table
   * order.
   *
   * @throws IllegalStateException unless {@link #hasProblem}
   */
  public Problem problem() {
    if (problem == null) {
      throw new IllegalStateException("The scenario has errors: " + findings.get(0).text());
    }
    return problem;
  }

  /** The features that the problem uses; where there is none yet, those of the scenario. */
  public Set<Feature> features() {
    if (problem != null) {
      return problem.features();
    }
    Settings settings = scenario.settings();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    settings.goal().kind().feature().ifPresent(features::add);
    Map.of(
            SettingCatalogue.SERVE_MOST,
            Feature.SERVE_MOST,
            SettingCatalogue.MAX_TIME,
            Feature.FLIGHT_LIMITS,
            SettingCatalogue.MAX_DETOUR,
            Feature.FLIGHT_LIMITS,
            SettingCatalogue.FLIGHT_COST,
            Feature.FLIGHT_COST,
            SettingCatalogue.GROUND_COST,
            Feature.GROUND_COST,
            SettingCatalogue.RESILIENT_HUBS,
            Feature.RESILIENT_HUBS)
        .forEach(
            (setting, feature) -> {
              if (settings.isGiven(setting)) {
                features.add(feature);
              }
            });
    if (!scenario.hubCandidates().places().isEmpty()) {
      features.add(Feature.HUB_CANDIDATES);
    }
    return features;
  }

  /**
   * Everything found, worst first. Each unreachable delivery has one, so there may be very many;
   * those about the scenario as a whole come before them.
   */
  public List<Finding> findings() {
    return findings;
  }

  /** Whether a finding stops a solve. */
  public boolean isBlocked() {
    return !findings.isEmpty() && findings.get(0).blocks();
  }

  /** The deliveries that no plan can serve, in table order. */
  public List<Unreachable> unreachable() {
    return unreachable;
  }

  /** Why a delivery is out of reach, or null where it is not. */
  public @Nullable Unreachable whyUnreachable(int delivery) {
    int low = 0;
    int high = unreachable.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (unreachable.get(middle).delivery() < delivery) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < unreachable.size() && unreachable.get(low).delivery() == delivery
        ? unreachable.get(low)
        : null;
  }

  /** The course flown between two sites, with both ends; empty where one has no coordinates. */
  public List<Point> linkPath(int fromSite, int toSite) {
    return paths.drawable(linkCourse(fromSite, toSite));
  }

  /** The course flown from a site to a delivery, as in {@link #linkPath}. */
  public List<Point> coverPath(int site, int delivery) {
    return paths.drawable(coverCourse(site, delivery));
  }

  /** The heights that the legs were tried over; null without terrain, or without a problem. */
  public @Nullable Ground ground() {
    return ground;
  }

  /** One of the problem's links, in this direction. Each call works it out anew. */
  public Leg link(int fromSite, int toSite) {
    double distance =
        problem().linkDistances().between(Math.min(fromSite, toSite), Math.max(fromSite, toSite));
    return paths.leg(Legs.Kind.LINK, () -> linkCourse(fromSite, toSite), distance);
  }

  /** One of the problem's covers, in the same way. */
  public Leg cover(int site, int delivery) {
    return paths.leg(
        Legs.Kind.COVER,
        () -> coverCourse(site, delivery),
        problem().covers().between(site, delivery));
  }

  /** The legs of a flight through these sites, its hub first, as {@code Plan.stops} gives them. */
  public List<Leg> flight(List<Integer> stops, int delivery) {
    List<Leg> legs = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      legs.add(link(stops.get(i - 1), stops.get(i)));
    }
    legs.add(cover(stops.get(stops.size() - 1), delivery));
    return legs;
  }

  /** A link was tried from its first site, and over terrain only that course is known to work. */
  private List<Point> linkCourse(int fromSite, int toSite) {
    return paths.course(
        scenario.site(fromSite).point(),
        scenario.site(toSite).point(),
        ground != null && toSite < fromSite);
  }

  private List<Point> coverCourse(int site, int delivery) {
    return paths.course(
        scenario.site(site).point(), scenario.deliveries().places().get(delivery).point(), false);
  }
}
