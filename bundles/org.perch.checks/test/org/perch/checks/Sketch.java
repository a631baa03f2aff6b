package org.perch.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Airspace;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.ZoneRule;

/** Scenarios for tests, from bare coordinates. */
public final class Sketch {
  private Sketch() {}

  public static Scenario of(
      Space space,
      double radius,
      List<Point> hubs,
      List<Point> candidates,
      List<Point> deliveries) {
    return Scenario.empty("", space)
        .withTable(Role.HUB, table("h", hubs))
        .withTable(Role.CANDIDATE, table("c", candidates))
        .withTable(Role.DELIVERY, table("d", deliveries))
        .withSettings(Settings.DEFAULT.withRadius(radius));
  }

  static Table table(String prefix, List<Point> points) {
    return new Table(
        prefix + ".csv",
        IntStream.range(0, points.size())
            .mapToObj(i -> Place.at(prefix + (i + 1), points.get(i)))
            .toList());
  }

  public static List<Point> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  static Zone zone(String name, List<Point> shell) {
    return new Zone(name, List.of(new Zone.Part(shell, List.of())), Map.of());
  }

  public static Zone disc(Metric metric, Point centre, double radius, int corners) {
    return zone(
        "disc",
        IntStream.range(0, corners)
            .mapToObj(i -> metric.move(centre, 360.0 * i / corners, radius))
            .toList());
  }

  /**
   * Places within 40 units of a centre, which may be by the date line or a pole, and some zones.
   */
  public static Scenario random(Random random) {
    Space space = random.nextBoolean() ? Space.PLANAR : Space.GEOGRAPHIC;
    Metric metric = Metric.of(space);
    Point centre = points(7, 46, 179.95, -17, 30, 88).get(random.nextInt(3));
    Supplier<Point> point =
        () -> metric.move(centre, 360 * random.nextDouble(), 40 * Math.sqrt(random.nextDouble()));
    IntFunction<List<Point>> some = count -> Stream.generate(point).limit(count).toList();
    List<Point> hubs = some.apply(1 + random.nextInt(2));
    List<Zone> zones =
        some.apply(random.nextInt(2) * 4).stream()
            .filter(middle -> hubs.stream().allMatch(hub -> metric.distance(hub, middle) > 9))
            .map(middle -> disc(metric, middle, 8, 3 + random.nextInt(10)))
            .toList();
    return of(
            space,
            3 + 6 * random.nextDouble(),
            hubs,
            some.apply(random.nextInt(40)),
            some.apply(1 + random.nextInt(15)))
        .withAirspace(new Airspace("", zones))
        .with(SettingCatalogue.OBSTACLES, ZoneRule.values()[random.nextInt(2)]);
  }

  /** As {@link #random}, with any mix of the drone's settings, and often over hills. */
  public static Scenario realDrone(Random random) {
    Scenario scenario = random(random);
    scenario = scenario.with(SettingCatalogue.RADIUS, 6 + 6 * random.nextDouble());
    if (random.nextBoolean()) {
      scenario =
          scenario.with(
              SettingCatalogue.EMPTY_RANGE,
              2 * scenario.settings().radius() * (1 + 2 * random.nextDouble()));
    }
    if (random.nextBoolean()) {
      scenario = scenario.with(SettingCatalogue.RESERVE, 0.3 * random.nextDouble());
    }
    if (random.nextBoolean()) {
      scenario =
          scenario
              .with(SettingCatalogue.SPEED, 60.0)
              .with(SettingCatalogue.WIND, 20 * random.nextDouble());
    }
    List<Point> places = ScenarioGeometry.points(scenario);
    if (scenario.space() == Space.PLANAR || places.get(0).y() > 80) {
      return scenario;
    }
    double phase = 10 * random.nextDouble();
    Ground hills =
        Ground.of(
            Extent.around(places).grown(60),
            300,
            300,
            (lon, lat) ->
                600
                    + 400 * Math.sin(23 * lon + phase) * Math.cos(31 * lat)
                    + 150 * Math.sin(70 * (lon + lat)));
    scenario =
        scenario
            .withTerrain(Terrain.of("hills", hills))
            .with(SettingCatalogue.CLIMB_COST, 2 + 6 * random.nextDouble());
    return random.nextBoolean()
        ? scenario
        : scenario.with(SettingCatalogue.CEILING, 900 + 300 * random.nextDouble());
  }

  /** The same scenario with its hubs still to be built. */
  public static Scenario unbuilt(Scenario scenario) {
    return scenario.withTable(Role.HUB_CANDIDATE, scenario.hubs()).withTable(Role.HUB, Table.EMPTY);
  }

  static Finding only(Scenario scenario) {
    List<Finding> findings = Preparation.prepare(scenario).findings();
    assertEquals(1, findings.size(), findings.toString());
    return findings.get(0);
  }
}
