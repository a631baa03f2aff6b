package org.perch.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Chart;
import org.perch.geometry.Metric;
import org.perch.geometry.Obstacles;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.Router;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.settings.ZoneRule;

/**
 * Where a scenario's places are, and what its zones do to them. Sites are numbered as in a problem.
 * A place without coordinates stands at the origin; only given distances allow one.
 *
 * @param closed the sites that are forbidden, or lie in a zone
 * @param sitesInZones in order, and without those that are forbidden anyway
 * @param obstacles null where there are no zones
 * @param ground null without terrain, and until it is laid under the places by {@link #over}
 */
public record ScenarioGeometry(
    Scenario scenario,
    Metric metric,
    List<Position> sites,
    List<Position> deliveries,
    BitSet closed,
    Map<Integer, Zone> sitesInZones,
    Map<Integer, Zone> deliveriesInZones,
    @Nullable Obstacles obstacles,
    Drone drone,
    @Nullable Ground ground) {

  /** In metres, from the lowest shore to the highest summit. */
  private static final double HIGHEST_CLIMB = 10_000;

  /** The scenario's coordinates and zones must be sound. */
  public static ScenarioGeometry of(Scenario scenario) {
    return of(scenario, Cancellation.NEVER);
  }

  /** The same, which can be stopped while the zones are merged. */
  public static ScenarioGeometry of(Scenario scenario, Cancellation stop) {
    Metric metric = Metric.of(scenario.space());
    List<Point> points = scenario.airspace().active().isEmpty() ? List.of() : points(scenario);
    Obstacles obstacles =
        points.isEmpty()
            ? null
            : new Obstacles(
                Chart.around(metric, points),
                scenario.airspace().active(),
                scenario.settings().clearance(),
                stop::check);
    ScenarioGeometry geometry =
        new ScenarioGeometry(
            scenario,
            metric,
            new ArrayList<>(),
            new ArrayList<>(),
            new BitSet(),
            new LinkedHashMap<>(),
            new HashMap<>(),
            obstacles,
            Drone.of(scenario),
            null);
    for (Role role : Role.values()) {
      for (Place place : scenario.table(role).places()) {
        geometry.add(role, place);
      }
    }
    return geometry;
  }

  public ScenarioGeometry over(@Nullable Ground value) {
    return new ScenarioGeometry(
        scenario,
        metric,
        sites,
        deliveries,
        closed,
        sitesInZones,
        deliveriesInZones,
        obstacles,
        drone,
        value);
  }

  /** The coordinates of all places that have any. */
  public static List<Point> points(Scenario scenario) {
    List<Point> points = new ArrayList<>();
    for (Role role : Role.values()) {
      for (Place place : scenario.table(role).places()) {
        if (place.point() != null) {
          points.add(place.point());
        }
      }
    }
    return points;
  }

  private void add(Role role, Place place) {
    Point point = place.point();
    Position position = metric.position(point == null ? new Point(0, 0) : point);
    boolean forbidden = role.hasStatus() && place.status() == Status.FORBIDDEN;
    Zone zone = obstacles == null || point == null || forbidden ? null : obstacles.zoneAt(position);
    List<Position> positions = role == Role.DELIVERY ? deliveries : sites;
    if (zone != null) {
      (role == Role.DELIVERY ? deliveriesInZones : sitesInZones).put(positions.size(), zone);
    }
    if (role != Role.DELIVERY && (forbidden || zone != null)) {
      closed.set(sites.size());
    }
    positions.add(position);
  }

  /** The number of hubs and hub candidates, closed ones included. */
  public int hubCount() {
    return scenario.siteNumber(Role.CANDIDATE, 0);
  }

  /** Whether a leg that crosses a zone is dropped, and not flown around it. */
  public boolean blocksLegs() {
    return scenario.settings().obstacles() == ZoneRule.BLOCK;
  }

  /** The router that the scenario's mode asks for. */
  public Router router() {
    return obstacles != null && blocksLegs() ? obstacles.blocking() : detours();
  }

  /** The same, which can be stopped while it looks for a way around. */
  public Router router(Cancellation stop) {
    return obstacles == null || blocksLegs() ? router() : obstacles.detouring(stop::check);
  }

  /** The router that flies around zones, whatever the mode. */
  public Router detours() {
    return obstacles == null ? Router.straight(metric) : obstacles.detouring();
  }

  /** No cover is longer. */
  public double coverReach() {
    return drone.reach(Legs.Kind.COVER);
  }

  /** No link is longer. */
  public double linkReach() {
    return drone.reach(Legs.Kind.LINK);
  }

  /** A length that no shortest flight between two sites exceeds, even with what its climb takes. */
  double longestFlight() {
    double farthest = 0;
    for (Position site : sites) {
      farthest = Math.max(farthest, Metric.PLANE.distance(sites.get(0), site));
    }
    return Math.PI * farthest
        + drone.climbCost() * HIGHEST_CLIMB
        + (obstacles == null ? 0 : obstacles.longestDetour());
  }
}
