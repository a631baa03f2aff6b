package org.perch.sites;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.perch.coverage.Cancellation;
import org.perch.coverage.Legs;
import org.perch.coverage.ScenarioGeometry;
import org.perch.coverage.SpanningTree;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.PointIndex;
import org.perch.geometry.Position;
import org.perch.geometry.Router;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Fix;

/**
 * Places relay sites where the gaps between sites are wider than a drone's range.
 *
 * <p>It joins the sites by a {@link SpanningTree}, and puts a {@link Chain} of relays on each leg
 * of the tree that the drone cannot fly. Every new leg is tried as the solver's will be, so a
 * finished chain can be flown. The fewest relays are NP-hard to find, and this is the spanning-tree
 * heuristic of Lin and Xue (1999): it may place more than are needed.
 */
public final class Relays {
  private static final int LONGEST_CHAIN = Fix.AddRelays.LONGEST_CHAIN;

  private final ScenarioGeometry geometry;
  private final Legs legs;
  private final Chain chain;
  private final Router around;
  private final PointIndex index;
  private final SpanningTree tree;
  private final BitSet joined = new BitSet();

  /** The sites to which no chain was found. */
  private final BitSet lost = new BitSet();

  private final List<Position> added = new ArrayList<>();

  /**
   * The tree grows from the hubs and hub candidates, or from the first site where there is none.
   */
  Relays(ScenarioGeometry geometry, Cancellation stop) {
    this.geometry = geometry;
    legs = new Legs(geometry, stop);
    chain = new Chain(geometry, legs, stop);
    around = geometry.detours();
    index = new PointIndex(geometry.sites());
    tree =
        new SpanningTree(
            geometry,
            index,
            site -> site < Math.max(1, geometry.hubCount()),
            this::linksFirst,
            stop::check);
  }

  /**
   * The scenario with new candidates through which these deliveries are reached, where any help.
   */
  public static Scenario reach(Scenario scenario, List<Integer> deliveries) {
    Terrain terrain = scenario.terrain();
    ScenarioGeometry geometry =
        ScenarioGeometry.of(scenario).over(terrain == null ? null : terrain.source().open());
    Relays relays = new Relays(geometry, Cancellation.NEVER);
    PointIndex.Search search =
        relays.index.search(
            site -> Double.isFinite(relays.tree.longestLeg(site)) ? 0 : Double.POSITIVE_INFINITY);
    for (int delivery : deliveries) {
      relays.serve(geometry.deliveries().get(delivery), search);
    }
    Scenario relayed = NewSites.addedTo(scenario, NewSites.at(scenario, "relay", relays.points()));
    return Landfall.of(
        relayed, scenario.candidates().places().size(), geometry.ground(), Cancellation.NEVER);
  }

  /** The relays that link each hub candidate to its nearest candidate, where none is in range. */
  static List<Point> fromHubCandidates(ScenarioGeometry geometry, Cancellation stop) {
    Relays relays = new Relays(geometry, stop);
    PointIndex.Search stations =
        relays.index.search(
            site ->
                site < geometry.hubCount() || geometry.closed().get(site)
                    ? Double.POSITIVE_INFINITY
                    : 0);
    for (int hub = geometry.scenario().hubs().places().size(); hub < geometry.hubCount(); hub++) {
      if (geometry.closed().get(hub)) {
        continue;
      }
      Position start = geometry.sites().get(hub);
      SpanningTree.Weight weight = relays.linksFirst(start);
      PointIndex.Match nearest =
          stations.best(
              start,
              LONGEST_CHAIN * geometry.coverReach(),
              (site, limit) -> weight.to(geometry.sites().get(site), limit));
      if (nearest != null) {
        relays.bridge(start, geometry.sites().get(nearest.item()), Legs.Kind.LINK);
      }
    }
    return relays.points();
  }

  /** Flights as the tree weighs them: any that is a link beats any that needs relays. */
  private SpanningTree.Weight linksFirst(Position start) {
    Legs.Departure direct = legs.from(start);
    Router.Origin detour = around.from(start);
    double range = geometry.linkReach();
    return (target, limit) -> {
      double link = direct.distance(Legs.Kind.LINK, target);
      if (link <= range || limit <= range || !legs.isLowEnough(target)) {
        return link;
      }
      return Math.max(Math.nextUp(range), detour.distanceTo(target, limit));
    };
  }

  List<Point> points() {
    return added.stream().map(Position::point).toList();
  }

  /** Bridges the gaps on the way to a site, and tells whether it can be reached. */
  boolean join(int site) {
    if (tree.longestLeg(site) > LONGEST_CHAIN * geometry.coverReach()) {
      return false;
    }
    Deque<Integer> way = new ArrayDeque<>();
    for (int at = site; tree.parent(at) >= 0 && !joined.get(at); at = tree.parent(at)) {
      joined.set(at);
      way.push(at);
    }
    for (int at : way) {
      int from = tree.parent(at);
      if (tree.leg(at) <= geometry.linkReach()) {
        lost.set(at, lost.get(from));
        continue;
      }
      // The tree knows nothing of ridges, and may lead through a basin that no drone gets into.
      while (lost.get(from)) {
        from = tree.parent(from);
      }
      lost.set(at, !bridge(geometry.sites().get(from), geometry.sites().get(at), Legs.Kind.LINK));
    }
    return !lost.get(site);
  }

  private void serve(Position delivery, PointIndex.Search search) {
    Router.Origin origin = around.from(delivery);
    PointIndex.Match nearest =
        search.best(
            delivery,
            LONGEST_CHAIN * geometry.coverReach(),
            (site, limit) -> origin.distanceTo(geometry.sites().get(site), limit));
    if (nearest == null) {
      return;
    }
    Position start = null;
    double shortest = nearest.value();
    for (Position relay : added) {
      double distance = origin.distanceTo(relay, shortest);
      if (distance < shortest) {
        shortest = distance;
        start = relay;
      }
    }
    int site = nearest.item();
    while (start == null && site >= 0) {
      start = join(site) ? geometry.sites().get(site) : null;
      site = tree.parent(site);
    }
    if (start != null) {
      bridge(start, delivery, Legs.Kind.COVER);
    }
  }

  /**
   * Adds relays from a start until the goal is one leg from the last, or none and returns false.
   */
  private boolean bridge(Position start, Position goal, Legs.Kind last) {
    List<Position> relays = chain.between(start, goal, last);
    if (relays != null) {
      added.addAll(relays);
    }
    return relays != null;
  }

  /** A point with as few decimals as keep it within a hundred-thousandth of a length. */
  static Point rounded(Point point, Metric metric, double length) {
    double step = 1e-5 * length / (metric == Metric.EARTH ? 111.7 : 1);
    double scale = Math.pow(10, Math.max(0, Math.ceil(-Math.log10(step))));
    return new Point(
        Math.rint(point.x() * scale) / scale + 0.0, Math.rint(point.y() * scale) / scale + 0.0);
  }
}
