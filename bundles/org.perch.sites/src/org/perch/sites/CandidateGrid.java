package org.perch.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.checks.ScenarioCheck;
import org.perch.checks.TerrainCheck;
import org.perch.checks.WaterCheck;
import org.perch.checks.ZoneCheck;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Drone;
import org.perch.coverage.Legs;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Chart;
import org.perch.geometry.HexGrid;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.TerrainException;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;

/**
 * Makes candidates from nothing: a hexagonal grid, sites that fill its gaps, and relays.
 *
 * <p>With a spacing of √3·R, no point of the plane is farther than R from a site, and no other
 * arrangement covers the plane with fewer discs (Kershner, 1939). Neighbours are less than 2R
 * apart, so they are linked too. Zones and mountains tear holes in the grid: each delivery that
 * lost its cover gets a site of its own, and {@link Relays} join the pieces to the hubs. Last,
 * sites on water make {@link Landfall}.
 */
public final class CandidateGrid {
  static final int MOST_SITES = 200_000;

  /** The default spacing is this much short of √3·R, so that rounding uncovers nothing. */
  private static final double MARGIN = 1 - 1e-4;

  private final Scenario scenario;
  private final Metric metric;
  private final Drone drone;

  /** The longest cover, which is R for the paper's drone. */
  private final double radius;

  private final Cancellation stop;
  private final List<Finding> findings = new ArrayList<>();
  private @Nullable Ground ground;

  /** How far apart the points are that stand for an area. */
  private double fine;

  /**
   * New candidates, with ids that no site of the scenario has: {@code g1}… on the grid, {@code
   * fill1}… in its gaps, and {@code relay1}… There are none where a finding is an error.
   */
  public record Result(
      List<Place> places, int gridSites, int fillSites, int relaySites, List<Finding> findings) {
    public boolean hasErrors() {
      return Finding.anyBlocks(findings);
    }
  }

  private CandidateGrid(Scenario scenario, Cancellation stop) {
    this.scenario = scenario;
    this.stop = stop;
    metric = Metric.of(scenario.space());
    drone = Drone.of(scenario);
    radius = drone.longestCover();
  }

  /**
   * Lays a grid that serves the scenario's deliveries, or any point of an area, from its hubs,
   * without the help of its present candidates. It counts on no hub candidate, since any may stay
   * closed, but links each one to the grid.
   *
   * @param area empty to lay the grid over the deliveries alone
   * @param spacing the distance between neighbours, or 0 for the widest that suits the drone
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static Result lay(
      Scenario scenario, List<Zone> area, double spacing, BooleanSupplier cancelled) {
    CandidateGrid grid =
        new CandidateGrid(
            scenario.withDistances(null).withTable(Role.CANDIDATE, Table.EMPTY),
            new Cancellation(cancelled));
    try {
      return grid.result(scenario, area, spacing);
    } catch (TerrainException e) {
      return new Result(List.of(), 0, 0, 0, List.of(TerrainCheck.unreadable(e)));
    }
  }

  private Result result(Scenario whole, List<Zone> area, double spacing) {
    List<List<Point>> points = points(area, spacing);
    List<Place> places = new ArrayList<>(NewSites.at(whole, "g", points.get(0)));
    places.addAll(NewSites.at(whole, "fill", points.get(1)));
    places.addAll(NewSites.at(whole, "relay", points.get(2)));
    Scenario ashore =
        Landfall.of(
            NewSites.addedTo(scenario, places),
            0,
            ground,
            stop,
            () -> new HexGrid(chart(area), fine, 2 * MOST_SITES).over(area),
            fine / Math.sqrt(3));
    findings.addAll(WaterCheck.of(ashore));
    return new Result(
        ashore.candidates().places(),
        points.get(0).size(),
        points.get(1).size(),
        points.get(2).size(),
        Finding.worstFirst(findings));
  }

  private List<Point> deliveries() {
    return scenario.deliveries().places().stream()
        .map(place -> Objects.requireNonNull(place.point()))
        .toList();
  }

  /** The deliveries, and the corners of the area. */
  private List<Point> region(List<Zone> area) {
    List<Point> region = new ArrayList<>(deliveries());
    area.forEach(zone -> zone.parts().forEach(part -> region.addAll(part.shell())));
    return region;
  }

  private Chart chart(List<Zone> area) {
    return Chart.around(metric, region(area));
  }

  /** The grid, the fill and the relays. */
  private List<List<Point>> points(List<Zone> area, double wanted) {
    List<List<Point>> none = List.of(List.of(), List.of(), List.of());
    findings.addAll(ScenarioCheck.ofSettings(scenario));
    findings.addAll(ScenarioCheck.ofPlaces(scenario));
    if (hasErrors()) {
      return none;
    }
    List<Point> targets = new ArrayList<>(deliveries());
    List<Point> region = region(area);
    Chart chart = chart(area);
    check(area, wanted, region, chart);
    ScenarioGeometry bare = hasErrors() ? null : overTerrain();
    if (bare == null) {
      return none;
    }
    double spacing =
        wanted == 0
            ? GridSpacing.around(region, bare) * MARGIN
            : Math.min(wanted, drone.longestLink() * MARGIN);
    HexGrid hexagons = new HexGrid(chart, spacing, MOST_SITES);
    List<Point> grid =
        area.isEmpty()
            ? hexagons.near(targets, Math.max(radius * MARGIN, spacing / Math.sqrt(3)))
            : hexagons.over(area);
    if (grid.size() > MOST_SITES) {
      error(
          "The grid would have more than " + Figures.grouped(MOST_SITES) + " sites.",
          "Check the "
              + scenario.settings().rangeWord()
              + " and its unit, widen the spacing, or take a smaller area.");
      return none;
    }
    fine = Math.max(radius / 6, spacing * Math.sqrt((double) grid.size() / MOST_SITES));
    if (!scenario.airspace().active().isEmpty() || ground != null) {
      // A finer grid finds the spots that have lost their cover to a zone or a climb.
      targets.addAll(new HexGrid(chart, fine, 2 * MOST_SITES).inside(area));
    }
    ScenarioGeometry geometry = geometry(trial(grid.stream().map(this::rounded).toList(), targets));
    Legs legs = new Legs(geometry, stop);
    for (int site = geometry.hubCount(); site < geometry.sites().size(); site++) {
      if (!legs.isLowEnough(geometry.sites().get(site))) {
        geometry.closed().set(site);
      }
    }
    List<Point> open =
        IntStream.range(geometry.hubCount(), geometry.sites().size())
            .filter(site -> !geometry.closed().get(site))
            .mapToObj(site -> geometry.sites().get(site).point())
            .toList();
    List<Point> fill = fill(geometry, legs);
    if (open.isEmpty() && fill.isEmpty()) {
      findings.add(noRoom());
      return none;
    }
    Scenario filled = trial(Stream.concat(open.stream(), fill.stream()).toList(), List.of());
    List<Point> relays = new ArrayList<>(relays(geometry(filled)));
    if (!scenario.hubCandidates().places().isEmpty()) {
      Scenario whole =
          NewSites.addedTo(filled, NewSites.at(filled, "", relays))
              .withTable(Role.HUB_CANDIDATE, scenario.hubCandidates());
      relays.addAll(Relays.fromHubCandidates(geometry(whole), stop));
    }
    return List.of(open, fill, relays);
  }

  /** The geometry of the hubs and deliveries alone, or null after an error of zones or terrain. */
  private @Nullable ScenarioGeometry overTerrain() {
    List<Finding> found = new ArrayList<>();
    ScenarioGeometry geometry = ZoneCheck.geometry(scenario, stop, found);
    ground = geometry == null ? null : TerrainCheck.ground(geometry, stop, found);
    found.stream().filter(finding -> finding.severity() != Severity.NOTE).forEach(findings::add);
    return geometry == null || hasErrors() ? null : geometry.over(ground);
  }

  private ScenarioGeometry geometry(Scenario trial) {
    return ScenarioGeometry.of(trial, stop).over(ground);
  }

  private Finding noRoom() {
    return ground == null
        ? Finding.of(
            Severity.ERROR,
            Location.NONE,
            "No-fly zones leave no room for a site.",
            Sentence.of("Choose fewer zones with ", ReadingOption.ZONE_FILTER.any(), "."))
        : Finding.of(
            Severity.ERROR,
            Location.NONE,
            "No spot for a site is on the terrain, below the ceiling and outside the zones.",
            "Check that the terrain covers the area, and that the ceiling is a height above the"
                + " sea.");
  }

  private void check(List<Zone> area, double spacing, List<Point> region, Chart chart) {
    for (Zone zone : area) {
      Finding finding = ZoneCheck.check(zone, "area", "", scenario.space(), chart);
      if (finding != null) {
        findings.add(finding);
      }
    }
    if (region.isEmpty()) {
      error("There is nothing to lay a grid over.", "Give deliveries, or an area.");
    } else if (!hasErrors() && !region.stream().map(metric::position).allMatch(chart::holds)) {
      error(
          "A grid can reach at most 7,000 km from its centre.",
          "Remove stray points, or lay a grid over each region.");
    }
    if (radius == 0) {
      error(
          "The climbs to its flying height alone take all of the drone's range.",
          "Check the range, the flying height and the climb cost.");
      return;
    }
    String given = "A spacing of " + LengthUnit.of(scenario.space()).rounded(spacing);
    String advice =
        "Use at most "
            + LengthUnit.of(scenario.space()).rounded(GridSpacing.onTheLevel(drone) * (1 - 1e-3))
            + (Drone.isDetailed(scenario) || scenario.settings().isByRange()
                ? "."
                : ", which is √3 times the radius.");
    if (!(spacing >= 0 && spacing <= drone.longestLink())) {
      error(given + " links no site to its neighbours.", advice);
    } else if (spacing > 0 && spacing < radius / 100) {
      error(given + " is less than a hundredth of a last leg.", "Check its unit.");
    } else if (spacing > Math.sqrt(3) * radius && !area.isEmpty()) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              Location.NONE,
              given + " leaves parts of the area uncovered.",
              advice));
    }
  }

  /** The scenario with these candidates, and the targets in place of the deliveries. */
  private Scenario trial(List<Point> sites, List<Point> targets) {
    stop.check();
    Table deliveries = new Table("", targets.stream().map(point -> Place.at("", point)).toList());
    return NewSites.addedTo(scenario, NewSites.at(scenario, "", sites))
        .withTable(Role.HUB_CANDIDATE, Table.EMPTY)
        .withTable(Role.DELIVERY, deliveries);
  }

  /** A site on each target that is outside the zones, and that nothing covers yet. */
  private List<Point> fill(ScenarioGeometry geometry, Legs legs) {
    PointIndex targets = new PointIndex(geometry.deliveries());
    BitSet covered = new BitSet();
    geometry.deliveriesInZones().keySet().forEach(covered::set);
    int barred = 0;
    for (int target = 0; target < geometry.deliveries().size(); target++) {
      if (!covered.get(target) && !legs.isLowEnough(geometry.deliveries().get(target))) {
        covered.set(target);
        barred++;
      }
    }
    if (barred > 0) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              Location.NONE,
              "No site can serve the places that are too high for the ceiling, or the parts of an"
                  + " area that are off the terrain.",
              Sentence.of(
                  "For the deliveries that this leaves out of reach, see ",
                  Remedy.Task.CHECK,
                  ".")));
    }
    Consumer<Position> cover =
        site -> {
          stop.check();
          Legs.Departure departure = legs.from(site);
          targets.within(
              site,
              radius,
              target -> {
                if (!covered.get(target)
                    && departure.flies(Legs.Kind.COVER, geometry.deliveries().get(target))) {
                  covered.set(target);
                }
              });
        };
    IntStream.range(0, geometry.sites().size())
        .filter(site -> !geometry.closed().get(site))
        .mapToObj(geometry.sites()::get)
        .forEach(cover);
    List<Point> fill = new ArrayList<>();
    for (int target = covered.nextClearBit(0);
        target < geometry.deliveries().size();
        target = covered.nextClearBit(target + 1)) {
      fill.add(geometry.deliveries().get(target).point());
      cover.accept(geometry.deliveries().get(target));
    }
    return fill;
  }

  private List<Point> relays(ScenarioGeometry geometry) {
    Relays relays = new Relays(geometry, stop);
    long lost =
        IntStream.range(0, geometry.sites().size()).filter(site -> !relays.join(site)).count();
    if (lost > 0) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              Location.NONE,
              "No relays can join "
                  + Figures.grouped((double) lost)
                  + " of the sites to the rest: "
                  + (drone.meets(Drone.Hindrance.CEILING)
                      ? "zones or ridges above the ceiling"
                      : "zones")
                  + " enclose them, or they are more than "
                  + Figures.grouped(Fix.AddRelays.LONGEST_CHAIN)
                  + " radii away.",
              Sentence.of(
                  "For the deliveries that this leaves out of reach, see ",
                  Remedy.Task.CHECK,
                  ".")));
    }
    return relays.points();
  }

  private Point rounded(Point point) {
    return Relays.rounded(point, metric, radius);
  }

  private boolean hasErrors() {
    return Finding.anyBlocks(findings);
  }

  private void error(String message, String remedy) {
    findings.add(Finding.of(Severity.ERROR, Location.NONE, message, remedy));
  }
}
