package org.perch.workbench.map.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perch.geometry.Point;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;
import org.perch.planning.outage.Outage;
import org.perch.planning.outage.Outages;
import org.perch.presentation.DeliveryTimes;
import org.perch.presentation.SiteRole;
import org.perch.presentation.symbols.Marker;
import org.perch.presentation.symbols.MinuteScale;
import org.perch.presentation.symbols.OutageGrade;
import org.perch.presentation.symbols.Pen;
import org.perch.scenario.Place;
import org.perch.workbench.map.render.Figure;
import org.perch.workbench.map.render.Lines;
import org.perch.workbench.map.render.Markers;
import org.perch.workbench.map.render.Spots;

/** The figures of a plan, of a comparison, and of what a selected place has to do with a plan. */
final class PlanFigures {
  private static final double PIP_SIZE = 5;

  private final Geography geography;
  private final ShownPlan shown;
  private final Plan plan;

  PlanFigures(Geography geography, ShownPlan shown) {
    this.geography = geography;
    this.shown = shown;
    this.plan = shown.plan();
  }

  Overlay network(boolean outdated) {
    Lines routes =
        geography.legs(
            outdated ? Pen.OUTDATED : Pen.ROUTE,
            shown.prepared(),
            plan.routes().stream().map(PlannedRoute::stops));
    List<Figure> sites =
        Stream.of(SiteRole.IDLE, SiteRole.RELAY, SiteRole.BACKUP, SiteRole.TERMINAL)
            .<Figure>map(role -> stations(Marker.of(role), site -> SiteRole.of(plan, site) == role))
            .toList();
    if (outdated) {
      return new Overlay(List.of(routes), sites);
    }
    Lines lastLegs =
        geography.lastLegs(
            Pen.LAST_LEG, shown.prepared(), deliveries().filter(plan::isServed), plan::servedFrom);
    return new Overlay(List.of(lastLegs, routes), sites);
  }

  /** A ring around each station that stands where Perch laid a site. */
  Markers generated() {
    return stations(Marker.GENERATED, site -> shown.scenario().site(site).isGenerated());
  }

  List<Figure> newHubs() {
    return Stream.of(SiteRole.BACKUP_HUB, SiteRole.NEW_HUB)
        .<Figure>map(
            role ->
                geography.siteMarkers(
                    Marker.of(role),
                    shown,
                    shown.newHubs().filter(site -> SiteRole.of(plan, site) == role)))
        .toList();
  }

  /** The deliveries that are flown, without a colour for their minutes. */
  Markers served() {
    Spots all = geography.spots(shown.scenario().deliveries());
    return new Markers(
        Marker.DELIVERY,
        all.only(deliveries().filter(plan::isServed)),
        all,
        Marker.DELIVERY.size());
  }

  /**
   * The same in a colour for each band of minutes, the slowest first; none without a speed. They
   * lie under the stations, which a crowd of them would bury. Only a delivery on which a station
   * stands is drawn over it too, so that its colour shows.
   */
  Overlay byMinutes() {
    MinuteScale scale = DeliveryTimes.of(plan).map(DeliveryTimes::scale).orElse(null);
    if (scale == null) {
      return Overlay.NONE;
    }
    Set<Point> built =
        IntStream.of(plan.stations())
            .mapToObj(shown.scenario()::site)
            .flatMap(place -> Stream.ofNullable(place.point()))
            .collect(Collectors.toSet());
    List<Place> places = shown.scenario().deliveries().places();
    return new Overlay(
        bands(scale, scale::marker, delivery -> true),
        bands(
            scale,
            band -> pip(scale.marker(band)),
            delivery -> built.contains(places.get(delivery).point())));
  }

  /** Small enough to leave the station its shape, and without a second line in the legend. */
  private static Marker pip(Marker band) {
    return new Marker("", band.form(), PIP_SIZE, band.ink(), band.fill());
  }

  private List<Figure> bands(MinuteScale scale, IntFunction<Marker> marker, IntPredicate which) {
    Spots all = geography.spots(shown.scenario().deliveries());
    int[] flown = deliveries().filter(plan::isServed).filter(which).toArray();
    List<Figure> bands = new ArrayList<>();
    for (int band = 0; band < scale.bands(); band++) {
      int own = band;
      IntStream within =
          IntStream.of(flown).filter(delivery -> scale.band(plan.minutes(delivery)) == own);
      bands.add(
          0, new Markers(marker.apply(band), all.only(within), all, scale.marker(band).size()));
    }
    return bands;
  }

  Markers unserved() {
    return geography.deliveryMarkers(
        Marker.notFlown(plan),
        shown.scenario(),
        deliveries().filter(delivery -> !plan.isServed(delivery)));
  }

  /** The same for an outdated plan, without the deliveries that have since moved or gone. */
  Markers unservedAmong(List<Place> now) {
    List<Place> then = shown.scenario().deliveries().places();
    IntStream unserved = deliveries().filter(delivery -> !plan.isServed(delivery));
    if (plan.servedCount() < then.size() && !now.equals(then)) {
      Map<String, Place> byId = new HashMap<>();
      now.forEach(place -> byId.put(place.id(), place));
      unserved =
          unserved.filter(
              delivery -> {
                Place same = byId.get(then.get(delivery).id());
                return same != null && Objects.equals(same.point(), then.get(delivery).point());
              });
    }
    return geography.deliveryMarkers(Marker.notFlown(plan), shown.scenario(), unserved);
  }

  Overlay comparedWith(ShownPlan other) {
    return new Overlay(
        List.of(
            geography.legs(
                Pen.OTHER,
                other.prepared(),
                other.plan().routes().stream().map(PlannedRoute::stops))),
        List.of(
            geography.siteMarkers(Marker.ONLY_OTHER, other, other.builtNotIn(shown)),
            geography.siteMarkers(Marker.ONLY_SHOWN, shown, shown.builtNotIn(other))));
  }

  /** The hubs or else the stations, each by the grade of its failure. */
  List<Figure> risks(Outages outages, boolean hubs) {
    List<Outage> own =
        outages.worstFirst().stream().filter(outage -> outage.hub() == hubs).toList();
    Spots all = geography.sites(shown.scenario(), own.stream().mapToInt(Outage::site));
    return Stream.of(OutageGrade.values())
        .<Figure>map(
            grade ->
                new Markers(
                    hubs ? grade.hub() : grade.station(),
                    all.only(
                        IntStream.range(0, own.size())
                            .filter(index -> OutageGrade.of(own.get(index), plan) == grade)),
                    all,
                    Marker.TERMINAL.size()))
        .toList();
  }

  Overlay flight(int delivery) {
    return new Overlay(
        List.of(
            geography.legs(Pen.FLIGHT, shown.prepared(), Stream.of(plan.stops(delivery))),
            geography.lastLegs(
                Pen.FLIGHT_END,
                shown.prepared(),
                IntStream.of(delivery).filter(plan::isServed),
                plan::servedFrom)),
        List.of());
  }

  Overlay dependants(int site) {
    return new Overlay(
        List.of(
            geography.legs(
                Pen.FLIGHT,
                shown.prepared(),
                shown.routesThrough(site).stream().map(PlannedRoute::stops)),
            geography.deliveryMarkers(Marker.DEPENDENT, shown.scenario(), shown.dependants(site))),
        List.of());
  }

  Overlay failure(Outages.Detail detail) {
    Map<Integer, Integer> lastStops = new HashMap<>();
    detail
        .rerouted()
        .forEach(way -> lastStops.put(way.delivery(), way.stops().get(way.stops().size() - 1)));
    IntStream rerouted = detail.rerouted().stream().mapToInt(Outages.Reroute::delivery);
    return new Overlay(
        List.of(
            geography.legs(
                Pen.REROUTED,
                shown.prepared(),
                detail.rerouted().stream().map(Outages.Reroute::stops).distinct()),
            geography.lastLegs(
                Pen.FLIGHT_END,
                shown.prepared(),
                rerouted,
                delivery -> lastStops.getOrDefault(delivery, 0))),
        List.of(
            geography.deliveryMarkers(
                Marker.CUT_OFF,
                shown.scenario(),
                detail.cutOff().stream().mapToInt(Integer::intValue)),
            geography.siteMarkers(Marker.FAILED, shown, IntStream.of(detail.site()))));
  }

  private Markers stations(Marker marker, IntPredicate which) {
    return new Markers(
        marker,
        geography.sites(shown.scenario(), IntStream.of(plan.stations()).filter(which)),
        geography.sites(shown.scenario(), IntStream.of(plan.stations())),
        Marker.TERMINAL.size());
  }

  private IntStream deliveries() {
    return IntStream.range(0, plan.problem().deliveryCount());
  }
}
