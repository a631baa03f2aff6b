package org.perch.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Figures;
import org.perch.text.TextTable;

/** Times the preparation of a scenario with its terrain, and without. */
public final class TerrainBench {
  private static final int HUBS = 2;
  private static final int SRTM_CELLS = 1201;
  private static final int OCTAVES = 6;

  /** The share of a terrain's width that stays free at each side, since a geodesic bends. */
  private static final double MARGIN = 0.02;

  private final int candidates;
  private final double radius;
  private final BenchConsole console;
  private final TextTable table =
      TextTable.ofFigures(
          List.of(
              "ground", "links", "covers", "out of reach", "prepare, s", "processor, s", "ratio"));

  /** For so many candidates and ten times as many deliveries, at a radius in kilometres. */
  public TerrainBench(int candidates, double radius, BenchConsole console) {
    this.candidates = candidates;
    this.radius = radius;
    this.console = console;
  }

  /** A square degree of ridges from about 300 to 3,000 m, with the cells of an SRTM tile. */
  public static Terrain mountains() {
    double[] phases = new Random(1).doubles(2 * OCTAVES, 0, Math.PI).toArray();
    float[] heights = new float[SRTM_CELLS * SRTM_CELLS];
    for (int cell = 0; cell < heights.length; cell++) {
      int row = cell / SRTM_CELLS;
      double x = (cell % SRTM_CELLS) / 90.0;
      double y = row / 90.0;
      double height = 300;
      for (int octave = 0; octave < OCTAVES; octave++) {
        double crest = Math.sin(x + Math.sin(y + phases[2 * octave]) + phases[2 * octave + 1]);
        height += (1400 >> octave) * (1 - Math.abs(crest));
        // Each finer set of ridges runs in another direction.
        double turned = 0.8 * x + 1.8 * y;
        y = 0.8 * y - 1.8 * x;
        x = turned;
      }
      heights[cell] = Math.round(height);
    }
    return Terrain.of(
        "drawn mountains",
        Ground.of(
            new Extent(0, 42, 1, 43),
            SRTM_CELLS,
            SRTM_CELLS,
            (longitude, latitude) ->
                heights[
                    ((int) ((43 - latitude) * SRTM_CELLS)) * SRTM_CELLS
                        + (int) (longitude * SRTM_CELLS)]));
  }

  /** Returns false where the terrain was refused, after saying why. */
  public boolean run(Terrain terrain) {
    Scenario level = scenario(terrain.source().open().extent());
    // The first run pays for loading and compiling the code that both share.
    Preparation.prepare(level, console::stopRequested);
    double base = measure("level", level, null);
    Scenario scenario = level.withTerrain(terrain);
    if (Double.isNaN(base)
        || Double.isNaN(measure(terrain.name(), scenario, base))
        || Double.isNaN(measure("the same again", scenario, base))) {
      return false;
    }
    Readings.print(
        table,
        "With %s candidates and %s deliveries at random, at a radius of %s km. The first run over the terrain reads its heights."
            .formatted(
                Figures.grouped(candidates),
                Figures.grouped(10 * candidates),
                Figures.exact(radius)),
        console);
    return true;
  }

  /** The seconds that it took, or NaN after an error. */
  private double measure(String label, Scenario scenario, @Nullable Double base) {
    console.progress(label);
    long start = System.nanoTime();
    long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Prepared prepared = Preparation.prepare(scenario, console::stopRequested);
    processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor;
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!prepared.hasProblem()) {
      prepared.findings().stream()
          .filter(Finding::blocks)
          .forEach(finding -> console.warning(finding.text()));
      return Double.NaN;
    }
    table.add(
        List.of(
            label,
            Figures.grouped(prepared.problem().links().size()),
            Figures.grouped(prepared.problem().coveredBy().size()),
            Figures.grouped(prepared.unreachable().size()),
            Readings.figure(seconds),
            Readings.figure(processor / 1e9),
            Readings.figure(base == null ? 1 : seconds / base)));
    return seconds;
  }

  private Scenario scenario(Extent box) {
    Random random = new Random(1);
    return Scenario.empty("", Space.GEOGRAPHIC)
        .withTable(Role.HUB, places("h", HUBS, box, random))
        .withTable(Role.CANDIDATE, places("c", candidates, box, random))
        .withTable(Role.DELIVERY, places("d", 10 * candidates, box, random))
        .with(SettingCatalogue.RADIUS, radius)
        .with(SettingCatalogue.SKIP_UNREACHABLE, true);
  }

  private static Table places(String prefix, int count, Extent box, Random random) {
    List<Place> places = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      double longitude =
          box.west() + (box.east() - box.west()) * random.nextDouble(MARGIN, 1 - MARGIN);
      double latitude =
          box.south() + (box.north() - box.south()) * random.nextDouble(MARGIN, 1 - MARGIN);
      places.add(Place.at(prefix + i, new Point(Extent.near(longitude, 0), latitude)));
    }
    return new Table("", places);
  }
}
