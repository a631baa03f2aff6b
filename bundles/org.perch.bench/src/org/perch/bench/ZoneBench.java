package org.perch.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.perch.checks.Preparation;
import org.perch.checks.Prepared;
import org.perch.geometry.Chart;
import org.perch.geometry.Metric;
import org.perch.geometry.Obstacles;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.scenario.Airspace;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Figures;
import org.perch.text.TextTable;

/** Times the preparation of a scenario among many zones, and around one with very many corners. */
public final class ZoneBench {
  private static final Metric EARTH = Metric.EARTH;
  private static final Point CENTRE = new Point(8.2, 46.8);

  /** As many zones as Switzerland has, with as many corners, on as much land. */
  private static final int ZONES = 1179;

  private static final int CORNERS_OF_EACH = 190;
  private static final double COUNTRY_RADIUS = 115;
  private static final double ISLAND_RADIUS = 10;

  /** In a country, each site has about so many others within one flight. Around one zone, most. */
  private static final double NEIGHBOURS = 40;

  private final int sites;
  private final double clearance;
  private final BenchConsole console;
  private final TextTable table =
      TextTable.ofFigures(
          List.of(
              "zones",
              "corners",
              "radius, km",
              "out of reach",
              "prepare, s",
              "processor, s",
              "longest wait to stop, s"));

  /** For so many candidates and as many deliveries, with a clearance in kilometres. */
  public ZoneBench(int sites, double clearance, BenchConsole console) {
    this.sites = sites;
    this.clearance = clearance;
    this.console = console;
  }

  /** Measures a country of zones, a smooth zone and a ragged one, all drawn at random. */
  public void runDrawn(int corners) {
    Random random = new Random(1);
    List<Zone> country = new ArrayList<>();
    for (int i = 0; i < ZONES; i++) {
      Point centre =
          EARTH.move(
              CENTRE, random.nextDouble(360), COUNTRY_RADIUS * Math.sqrt(random.nextDouble()));
      double radius = i % 10 == 0 ? random.nextDouble(2.5, 5) : random.nextDouble(0.1, 1);
      country.add(island(centre, radius, CORNERS_OF_EACH, i % 10 == 0 ? 0 : 0.3, random));
    }
    measure(Figures.grouped(ZONES) + " drawn", country, NEIGHBOURS);
    for (double bays : new double[] {0, 0.3}) {
      Zone island = island(CENTRE, ISLAND_RADIUS, corners, bays, random);
      measure(bays == 0 ? "1 smooth" : "1 ragged", List.of(island), sites);
    }
    print();
  }

  /** Measures the zones of a file. */
  public void run(Airspace airspace) {
    measure(
        Figures.grouped(airspace.zones().size()) + " from the file", airspace.zones(), NEIGHBOURS);
    print();
  }

  private void print() {
    Readings.print(
        table,
        "With %s candidates and as many deliveries, at random outside the zones."
            .formatted(Figures.grouped(sites)),
        console);
  }

  /** A circle, or a coast with bays of every size, by displacing midpoints. */
  private static Zone island(Point centre, double radius, int corners, double bays, Random random) {
    double[] offsets = new double[corners + 1];
    displace(offsets, 0, corners, 2 * bays, random);
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      ring.add(EARTH.move(centre, 360.0 * i / corners, radius * Math.exp(offsets[i])));
    }
    return new Zone("drawn", List.of(new Zone.Part(ring, List.of())), Map.of());
  }

  private static void displace(double[] offsets, int from, int to, double most, Random random) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      offsets[middle] = (offsets[from] + offsets[to]) / 2 + most * random.nextDouble(-1, 1);
      displace(offsets, from, middle, 0.65 * most, random);
      displace(offsets, middle, to, 0.65 * most, random);
    }
  }

  private void measure(String label, List<Zone> zones, double neighbours) {
    console.progress(label);
    List<Point> corners =
        zones.stream()
            .flatMap(zone -> zone.parts().stream())
            .flatMap(part -> part.shell().stream())
            .toList();
    Scenario scenario = scenario(zones, corners, neighbours);
    long start = System.nanoTime();
    long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Waits waits = new Waits();
    Prepared prepared = Preparation.prepare(scenario, waits);
    waits.getAsBoolean();
    processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor;
    double seconds = (System.nanoTime() - start) / 1e9;
    prepared.findings().stream()
        .filter(Finding::blocks)
        .forEach(finding -> console.warning(finding.text()));
    table.add(
        List.of(
            label,
            Figures.grouped(corners.size()),
            Readings.figure(scenario.settings().radius()),
            Figures.grouped(prepared.unreachable().size()),
            Readings.figure(seconds),
            Readings.figure(processor / 1e9),
            Readings.figure(waits.longest / 1e9)));
  }

  /** Notes the longest time in which nobody asked whether to stop. */
  private final class Waits implements BooleanSupplier {
    private long last = System.nanoTime();
    private long longest;

    @Override
    public boolean getAsBoolean() {
      long now = System.nanoTime();
      longest = Math.max(longest, now - last);
      last = now;
      return console.stopRequested();
    }
  }

  /** The places fill the zones' box, and a tenth more on each side. */
  private Scenario scenario(List<Zone> zones, List<Point> corners, double neighbours) {
    DoubleSummaryStatistics x = corners.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = corners.stream().mapToDouble(Point::y).summaryStatistics();
    Point middle = new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
    double wide = 1.2 * EARTH.distance(new Point(x.getMin(), middle.y()), middle);
    double high = 1.2 * EARTH.distance(new Point(middle.x(), y.getMin()), middle);
    Obstacles obstacles = new Obstacles(Chart.around(EARTH, List.of(middle)), zones, clearance);
    Random random = new Random(2);
    List<Place> places = new ArrayList<>();
    for (int tries = 0; places.size() <= 2 * sites; tries++) {
      Point row = EARTH.move(middle, 0, high * random.nextDouble(-1, 1));
      Point point = EARTH.move(row, 90, wide * random.nextDouble(-1, 1));
      // Where the zones leave no room, the check says so.
      if (tries > 1000L * sites || obstacles.zoneAt(EARTH.position(point)) == null) {
        places.add(Place.at(Integer.toString(places.size()), point));
      }
    }
    return Scenario.empty("", Space.GEOGRAPHIC)
        .withTable(Role.HUB, new Table("", places.subList(0, 1)))
        .withTable(Role.CANDIDATE, new Table("", places.subList(1, sites + 1)))
        .withTable(Role.DELIVERY, new Table("", places.subList(sites + 1, places.size())))
        .withAirspace(new Airspace("", zones))
        .with(SettingCatalogue.RADIUS, Math.sqrt(neighbours * wide * high / (Math.PI * sites)))
        .with(SettingCatalogue.CLEARANCE, clearance)
        .with(SettingCatalogue.SKIP_UNREACHABLE, true);
  }
}
