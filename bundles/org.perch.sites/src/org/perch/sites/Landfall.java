package org.perch.sites;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.perch.atlas.Atlas;
import org.perch.checks.WaterCheck;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Legs;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.geometry.terrain.Ground;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;

/**
 * Moves generated sites off the water, one by one, each to the nearest land from which the network
 * still holds: what the site covered stays covered, and the sites that it linked stay joined. A
 * site moves by at most one link, and stays where no such land is found.
 */
final class Landfall {
  /** Land is looked for on so many rings around a site, at spots as far apart as the rings are. */
  private static final int RINGS = 16;

  /** A way between a site's old neighbours counts only if it is found among so many sites. */
  private static final int MOST_VISITS = 300;

  private final ScenarioGeometry geometry;
  private final Legs legs;
  private final PointIndex index;
  private final List<Position> sites;
  private final List<Targets> targets = new ArrayList<>();

  /** The sites that are joined to each other in any plan: the hubs that exist. */
  private final int hubs;

  /**
   * What must stay covered.
   *
   * @param width how far around each point the ground must be covered too
   */
  private record Targets(List<Position> positions, PointIndex index, double width) {
    Targets(List<Position> positions, double width) {
      this(positions, new PointIndex(positions), width);
    }
  }

  private Landfall(ScenarioGeometry geometry, Cancellation stop) {
    this.geometry = geometry;
    legs = new Legs(geometry, stop);
    index = new PointIndex(geometry.sites());
    sites = new ArrayList<>(geometry.sites());
    hubs = geometry.scenario().hubs().places().size();
    targets.add(new Targets(geometry.deliveries(), 0));
  }

  /** The scenario with its candidates from some index on moved ashore. */
  static Scenario of(Scenario scenario, int first, @Nullable Ground ground, Cancellation stop) {
    return of(scenario, first, ground, stop, List::of, 0);
  }

  /** The same, where an area must stay covered: all within a width of some points. */
  static Scenario of(
      Scenario scenario,
      int first,
      @Nullable Ground ground,
      Cancellation stop,
      Supplier<List<Point>> area,
      double width) {
    List<Integer> wet =
        WaterCheck.afloat(scenario).stream().filter(index -> index >= first).toList();
    if (wet.isEmpty()) {
      return scenario;
    }
    Landfall landfall = new Landfall(ScenarioGeometry.of(scenario, stop).over(ground), stop);
    landfall.targets.add(
        new Targets(area.get().stream().map(Metric.EARTH::position).toList(), width));
    List<Place> places = new ArrayList<>(scenario.candidates().places());
    for (int index : wet) {
      stop.check();
      places.set(
          index,
          places.get(index).withPoint(landfall.move(scenario.siteNumber(Role.CANDIDATE, index))));
    }
    return scenario.withTable(Role.CANDIDATE, scenario.candidates().withPlaces(places));
  }

  /** Whether a point is on land even if the atlas has the shore somewhat wrong. */
  static boolean isFirm(Point point) {
    return Atlas.inland(point, Atlas.ACCURACY_KM) >= Atlas.ACCURACY_KM / 2;
  }

  /** Where the site is afterwards. */
  private Point move(int site) {
    Position old = sites.get(site);
    double reach = geometry.linkReach();
    int firstRing = (int) (RINGS * Atlas.offshore(old.point(), reach) / reach) + 1;
    if (firstRing > RINGS) {
      return old.point();
    }
    List<Integer> neighbours = linked(site);
    List<Predicate<Position>> duties = duties(site, neighbours);
    for (int ring = firstRing; ring <= RINGS; ring++) {
      for (int turn = 0; turn < 6 * ring; turn++) {
        Point exact = Metric.EARTH.move(old.point(), 60.0 * turn / ring, reach * ring / RINGS);
        Position spot = Metric.EARTH.position(Relays.rounded(exact, Metric.EARTH, reach));
        if (legs.allowsSite(spot)
            && duties.stream().allMatch(duty -> duty.test(spot))
            && isFirm(spot.point())) {
          sites.set(site, spot);
          if (staysJoined(site, neighbours)) {
            return spot.point();
          }
        }
      }
    }
    sites.set(site, old);
    return old.point();
  }

  /** For each target that has no other cover, whether a spot would cover it. */
  private List<Predicate<Position>> duties(int site, List<Integer> neighbours) {
    List<Predicate<Position>> duties = new ArrayList<>();
    Position old = sites.get(site);
    List<Integer> others = near(old, 2 * geometry.coverReach());
    // Only the cover of a hub or a neighbour is known to be reached whenever this site's was.

    others.removeIf(
        other -> other >= hubs && (other < geometry.hubCount() || !neighbours.contains(other)));
    for (Targets some : targets) {
      some.index()
          .within(
              old,
              geometry.coverReach() + some.width(),
              item -> {
                Position target = some.positions().get(item);
                Predicate<Position> covers =
                    spot ->
                        legs.from(spot).distance(Legs.Kind.COVER, target) + some.width()
                            <= geometry.coverReach();
                boolean served = some.width() > 0 ? legs.allowsSite(target) : covers.test(old);
                if (served && others.stream().map(sites::get).noneMatch(covers)) {
                  duties.add(covers);
                }
              });
    }
    return duties;
  }

  /** Whether the site and its old neighbours still reach each other, or else all reach a hub. */
  private boolean staysJoined(int site, List<Integer> neighbours) {
    Set<Integer> found = explore(site, all -> all.containsAll(neighbours));
    Predicate<Set<Integer>> atHub = all -> all.stream().anyMatch(other -> other < hubs);
    return neighbours.stream()
        .allMatch(
            neighbour ->
                found.contains(neighbour)
                    || (atHub.test(found) && atHub.test(explore(neighbour, atHub))));
  }

  /** The sites that one reaches, until there are enough. */
  private Set<Integer> explore(int start, Predicate<Set<Integer>> enough) {
    Set<Integer> found = new HashSet<>(List.of(start));
    Deque<Integer> queue = new ArrayDeque<>(found);
    while (!queue.isEmpty() && found.size() < MOST_VISITS && !enough.test(found)) {
      for (int next : linked(queue.remove())) {
        // No route passes through a hub, and a hub candidate may stay closed.
        if (found.add(next) && next >= geometry.hubCount()) {
          queue.add(next);
        }
      }
    }
    return found;
  }

  private List<Integer> linked(int site) {
    Legs.Departure departure = legs.from(sites.get(site));
    List<Integer> linked = near(sites.get(site), geometry.linkReach());
    linked.removeIf(other -> other == site || !departure.flies(Legs.Kind.LINK, sites.get(other)));
    return linked;
  }

  /** The usable sites within a distance. The index has them where they were, up to a link away. */
  private List<Integer> near(Position centre, double distance) {
    List<Integer> near = new ArrayList<>();
    index.within(
        centre,
        distance + 1.001 * geometry.linkReach(),
        site -> {
          if (!geometry.closed().get(site)
              && Metric.PLANE.distance(centre, sites.get(site)) <= distance) {
            near.add(site);
          }
        });
    return near;
  }
}
