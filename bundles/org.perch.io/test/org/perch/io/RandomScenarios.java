package org.perch.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.raster.TerrainFiles;
import org.perch.model.Goal;
import org.perch.scenario.Airspace;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Status;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import org.perch.scenario.settings.ZoneRule;

/** Scenarios full of text that could trip a writer or a reader. */
public final class RandomScenarios {
  private static final List<String> PIECES =
      List.of(
          "007", "1E5", "=1+1", "'", "\"", ",", ";", "-", "@", "é", "東京", "a\nb", "a\tb", "<b>",
          "\\", "a b", "lat", "|");

  private RandomScenarios() {}

  static String text(Random random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  public static Table table(Random random, Role role, Space space, String source) {
    List<Place> places = new ArrayList<>();
    for (int row = 2, end = 3 + random.nextInt(6); row < end; row++) {
      double amount = random.nextBoolean() ? 1 : random.nextInt(5000) / 1000.0;
      Status status = role.hasStatus() ? Status.values()[random.nextInt(3)] : Status.CANDIDATE;
      places.add(
          new Place(
              text(random) + row,
              text(random),
              point(random, space),
              role.hasStatus() ? amount : 1,
              status,
              role == Role.DELIVERY ? amount : 1,
              Map.of("note; =\"1\"", text(random)),
              row));
    }
    return new Table(source, places);
  }

  private static Point point(Random random, Space space) {
    double scale = space == Space.PLANAR ? Math.pow(10, random.nextInt(16) - 8) : 90;
    return new Point(scale * (2 * random.nextDouble() - 1), scale * (2 * random.nextDouble() - 1));
  }

  public static Scenario scenario(Random random) {
    Space space = Space.values()[random.nextInt(2)];
    List<Point> ring = Stream.generate(() -> point(random, space)).limit(4).toList();
    Zone zone =
        new Zone(
            text(random),
            List.of(new Zone.Part(ring, List.of(ring)), new Zone.Part(ring, List.of())),
            Map.of(text(random), text(random)));
    List<GivenDistances.Listed> entries =
        List.of(
            new GivenDistances.Listed(
                text(random), text(random), random.nextDouble(), random.nextInt(3)));
    Goal goal =
        List.of(
                Goal.serveAll(),
                Goal.budget(4.5),
                Goal.coverage(0.95),
                Goal.resilient(),
                Goal.costCap(0))
            .get(random.nextInt(5));
    SolverSettings solver =
        new SolverSettings(
            text(random),
            Map.of("m", text(random)),
            random.nextBoolean() ? 2.5 : Double.POSITIVE_INFINITY,
            random.nextInt(9),
            random.nextLong(),
            0);
    return new Scenario(
        text(random),
        space,
        List.of(
            new Table("", List.of(Place.at("h", null))),
            Table.EMPTY,
            table(random, Role.CANDIDATE, space, text(random)),
            table(random, Role.DELIVERY, space, "")),
        random.nextBoolean()
            ? null
            : new GivenDistances(text(random), entries, text(random), entries),
        random.nextBoolean() ? Airspace.OPEN : new Airspace(text(random), List.of(zone)),
        Settings.DEFAULT
            .withRadius(random.nextInt(3))
            .withTheta(random.nextDouble())
            .withGoal(goal)
            .withSkipUnreachable(random.nextBoolean())
            .withSolver(solver)
            .with(SettingCatalogue.OBSTACLES, ZoneRule.values()[random.nextInt(2)])
            .with(SettingCatalogue.CLEARANCE, random.nextInt(2) * random.nextDouble()));
  }

  private static List<Zone.Part> parts(Random random, Space space) {
    return List.of(
        new Zone.Part(Stream.generate(() -> point(random, space)).limit(3).toList(), List.of()));
  }

  private static SkippedRow skipped(Random random, String table) {
    return new SkippedRow(
        table,
        random.nextInt(9),
        text(random),
        text(random),
        text(random),
        Map.of(text(random), text(random)));
  }

  /** A scenario with some of what format version 2 added, and at least one such thing. */
  public static Scenario extended(Random random) {
    Scenario scenario = scenario(random);
    List<UnaryOperator<Scenario>> additions =
        List.of(
            s ->
                s.withTable(
                    Role.HUB_CANDIDATE, table(random, Role.HUB_CANDIDATE, s.space(), text(random))),
            s -> s.with(SettingCatalogue.SPEED, 1 + 99 * random.nextDouble()),
            s -> s.with(SettingCatalogue.STOP_TIME, random.nextInt(2) * random.nextDouble()),
            s -> s.with(SettingCatalogue.MAX_TIME, 60 * random.nextDouble()),
            s -> s.with(SettingCatalogue.MAX_DETOUR, 2 * random.nextDouble()),
            s -> s.with(SettingCatalogue.MAX_NEW_HUBS, (long) random.nextInt(3)),
            s -> s.with(SettingCatalogue.FLIGHT_COST, random.nextInt(2) * random.nextDouble()),
            s -> s.with(SettingCatalogue.GROUND_COST, random.nextDouble()),
            s -> s.with(SettingCatalogue.RESILIENT_HUBS, true),
            s -> s.with(SettingCatalogue.SERVE_MOST, true),
            s ->
                s.withTerrain(
                    TerrainFiles.named(
                        Path.of("heights" + random.nextInt(9)).toAbsolutePath(), text(random))),
            s -> s.withOutlines(List.of(new Outline(text(random), parts(random, s.space())))),
            s ->
                s.withAirspace(
                    new Airspace(
                        text(random),
                        List.of(new Zone(text(random), parts(random, s.space()), Map.of(), true)),
                        List.of())),
            s ->
                s.withAirspace(
                    new Airspace(
                        "",
                        s.airspace().zones(),
                        List.of(new Airspace.Omission(text(random), text(random))))),
            s ->
                s.withSkippedRows(
                    List.of(
                        skipped(random, Role.values()[random.nextInt(4)].tableName()),
                        skipped(random, SkippedRow.COVERS))));
    int count = additions.size();
    int chosen =
        (random.nextBoolean() ? random.nextInt(1 << count) : 0) | (1 << random.nextInt(count));
    for (int i = 0; i < additions.size(); i++) {
      scenario = ((chosen >> i) & 1) == 0 ? scenario : additions.get(i).apply(scenario);
    }
    return scenario;
  }
}
