package org.perch.workbench.map.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perch.checks.Prepared;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.presentation.symbols.Marker;
import org.perch.presentation.symbols.Pen;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.workbench.map.render.Lines;
import org.perch.workbench.map.render.MapProjection;
import org.perch.workbench.map.render.Markers;
import org.perch.workbench.map.render.Spots;

/** Projects places and legs. It keeps the last few tables, which most edits leave as they are. */
final class Geography {
  private static final int KEPT_TABLES = 3 * Role.values().length;

  private final Deque<Map.Entry<Table, Spots>> tables = new ArrayDeque<>();
  private final MapProjection projection;

  Geography(MapProjection projection) {
    this.projection = projection;
  }

  MapProjection projection() {
    return projection;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the places would cost as much as projecting.
  Spots spots(Table table) {
    for (Map.Entry<Table, Spots> known : tables) {
      if (known.getKey() == table) {
        return known.getValue();
      }
    }
    Spots spots = Spots.of(table.places(), projection);
    tables.addFirst(Map.entry(table, spots));
    if (tables.size() > KEPT_TABLES) {
      tables.removeLast();
    }
    return spots;
  }

  /** Sites of any kind, by their numbers in a problem. */
  Spots sites(Scenario scenario, IntStream sites) {
    return Spots.of(sites.mapToObj(scenario::site).toList(), projection);
  }

  Markers siteMarkers(Marker marker, ShownPlan shown, IntStream sites) {
    return new Markers(marker, sites(shown.scenario(), sites));
  }

  Markers deliveryMarkers(Marker marker, Scenario scenario, IntStream deliveries) {
    return new Markers(marker, spots(scenario.deliveries()).only(deliveries));
  }

  /** The courses between the stops of some flights, each leg once. */
  Lines legs(Pen pen, Prepared prepared, Stream<List<Integer>> flights) {
    Lines lines = new Lines(pen);
    flights
        .flatMap(
            stops ->
                IntStream.range(1, stops.size())
                    .mapToObj(stop -> stops.subList(stop - 1, stop + 1)))
        .distinct()
        .forEach(leg -> lines.add(prepared.linkPath(leg.get(0), leg.get(1)), projection));
    return lines;
  }

  /** The courses from their last stops to some deliveries. */
  Lines lastLegs(Pen pen, Prepared prepared, IntStream deliveries, IntUnaryOperator lastStop) {
    Lines lines = new Lines(pen);
    Scenario scenario = prepared.scenario();
    Spots from = allSites(prepared);
    Spots to = spots(scenario.deliveries());
    boolean open = scenario.airspace().active().isEmpty();
    deliveries.forEach(
        delivery -> {
          int site = lastStop.applyAsInt(delivery);
          if (open
              || isStraight(
                  scenario,
                  site,
                  scenario.deliveries().places().get(delivery),
                  prepared.problem().covers().between(site, delivery))) {
            lines.add(from, site, to, delivery);
          } else {
            lines.add(prepared.coverPath(site, delivery), projection);
          }
        });
    return lines;
  }

  /** Every link that a drone could fly. */
  Lines links(Prepared prepared) {
    Lines lines = new Lines(Pen.LINK);
    Pairs links = prepared.problem().linkDistances();
    Spots sites = allSites(prepared);
    Scenario scenario = prepared.scenario();
    boolean open = scenario.airspace().active().isEmpty();
    for (int site = 0; site < links.rows(); site++) {
      for (int pair = links.start(site); pair < links.end(site); pair++) {
        int target = links.target(pair);
        if (target > site
            && (open || isStraight(scenario, site, scenario.site(target), links.distance(pair)))) {
          lines.add(sites, site, sites, target);
        } else if (target > site) {
          lines.add(prepared.linkPath(site, target), projection);
        }
      }
    }
    return lines;
  }

  private Spots allSites(Prepared prepared) {
    return sites(prepared.scenario(), IntStream.range(0, prepared.problem().siteCount()));
  }

  /** Its length shows that a leg makes no detour, which is far cheaper than finding its course. */
  private static boolean isStraight(Scenario scenario, int site, Place target, double length) {
    Point from = scenario.site(site).point();
    Point to = target.point();
    return from == null
        || to == null
        || length <= Metric.of(scenario.space()).distance(from, to) * (1 + Problem.SLACK);
  }
}
