package org.perch.workbench.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.presentation.Notation;
import org.perch.scenario.Airspace;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.workbench.map.scene.PlaceSelection;

/** The changes that the map, the tables and the menus make to a scenario. */
public final class Edits {
  private Edits() {}

  /** The scenario with other places in one table. */
  public static Scenario withPlaces(Scenario scenario, Role role, List<Place> places) {
    Table table = scenario.table(role);
    return scenario.withTable(
        role, table.withPlaces(places).withSkipped(stillMissing(table, places)));
  }

  /**
   * A skipped row is mended once a place comes that has its id or its name, and goes with the last
   * place.
   */
  private static List<SkippedRow> stillMissing(Table table, List<Place> places) {
    if (table.skipped().isEmpty() || places.isEmpty()) {
      return List.of();
    }
    Set<String> ids = gained(table.places(), places, Place::id);
    Set<String> names = gained(table.places(), places, Place::name);
    return table.skipped().stream()
        .filter(row -> !ids.contains(row.id()) && !names.contains(row.name()))
        .toList();
  }

  private static Set<String> gained(
      List<Place> before, List<Place> after, Function<Place, String> text) {
    Set<String> texts = after.stream().map(text).collect(Collectors.toCollection(HashSet::new));
    before.stream().map(text).forEach(texts::remove);
    texts.remove("");
    return texts;
  }

  /** Changes some places of one table. */
  public static Scenario change(
      Scenario scenario, Role role, IntStream indices, UnaryOperator<Place> change) {
    List<Place> places = new ArrayList<>(scenario.table(role).places());
    indices.forEach(index -> places.set(index, change.apply(places.get(index))));
    return places.equals(scenario.table(role).places())
        ? scenario
        : withPlaces(scenario, role, places);
  }

  /** Adds a place with an id of its own, and selects it. */
  public static void add(Document document, Role role, @Nullable Point point) {
    List<Place> places = new ArrayList<>(document.scenario().table(role).places());
    places.add(Place.at(freeIds(role, places).get(), point));
    document.edit("Add " + role.singular(), scenario -> withPlaces(scenario, role, places));
    document.select(PlaceSelection.of(role, places.size() - 1));
  }

  /** Gives ids such as {@code c12} that none of these places has, a new one at each call. */
  public static Supplier<String> freeIds(Role role, List<Place> places) {
    Set<String> taken =
        places.stream().map(Place::id).collect(Collectors.toCollection(HashSet::new));
    return () -> {
      String prefix = role == Role.HUB_CANDIDATE ? "hc" : role.singular().substring(0, 1);
      int number = taken.size() + 1;
      while (!taken.add(prefix + number)) {
        number++;
      }
      return prefix + number;
    };
  }

  /** Adds places to a table. One whose id is taken gets a new id. */
  public static Scenario append(Scenario scenario, Role role, List<Place> more) {
    List<Place> places = new ArrayList<>(scenario.table(role).places());
    Set<String> taken = places.stream().map(Place::id).collect(Collectors.toSet());
    Supplier<String> ids = freeIds(role, Stream.concat(places.stream(), more.stream()).toList());
    // Their rows are those of another file than the one that the table's messages name.
    for (Place place : more) {
      String id = taken.contains(place.id()) ? ids.get() : place.id();
      places.add(place.withId(id).withRow(0));
    }
    return withPlaces(scenario, role, places);
  }

  /**
   * Puts a site of some kind on each selected place, unless its spot has one. A hub and a hub
   * candidate turn into each other, since no spot needs both. The other places stay what they are
   * too, so a hospital that becomes a hub is still served.
   */
  public static Scenario withSitesAt(Scenario scenario, PlaceSelection selection, Role kind) {
    List<Place> sites = new ArrayList<>(scenario.table(kind).places());
    Set<@Nullable Point> taken =
        sites.stream().map(Place::point).collect(Collectors.toCollection(HashSet::new));
    Scenario rest = scenario;
    if (kind.isHub()) {
      Role rival = kind == Role.HUB ? Role.HUB_CANDIDATE : Role.HUB;
      List<Place> rivals = scenario.table(rival).places();
      Set<Point> spots =
          selected(scenario, selection)
              .map(Place::point)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
      int[] turning =
          IntStream.range(0, rivals.size())
              .filter(
                  row -> selection.contains(rival, row) || spots.contains(rivals.get(row).point()))
              .toArray();
      for (int row : turning) {
        Place place = rivals.get(row);
        if (taken.add(place.point()) || place.point() == null) {
          sites.add(
              Place.at(place.id(), place.point()).withName(place.name()).withExtra(place.extra()));
        }
      }
      rest = withPlaces(scenario, rival, without(rivals, IntStream.of(turning)));
    }
    // A plan names a flight's hub by its id alone, so the two kinds of hub share their ids.
    Supplier<String> ids =
        freeIds(
            kind,
            kind.isHub()
                ? Stream.concat(
                        scenario.hubs().places().stream(),
                        scenario.hubCandidates().places().stream())
                    .toList()
                : sites);
    if (scenario.distances() == null) {
      selected(scenario, selection)
          .filter(place -> place.point() != null && taken.add(place.point()))
          .forEach(
              place ->
                  sites.add(Place.at(ids.get(), place.point()).withName(Notation.name(place))));
    }
    return withPlaces(rest, kind, sites);
  }

  private static Stream<Place> selected(Scenario scenario, PlaceSelection selection) {
    return Stream.of(Role.values())
        .flatMap(role -> selection.indices(role).mapToObj(scenario.table(role).places()::get));
  }

  /**
   * A scenario to start from. It asks for the cheapest network, which takes no weight to
   * understand, and keeps nobody waiting for the last percent of a proof.
   */
  public static Scenario blank(String name, Space space) {
    return Scenario.empty(name, space)
        .with(SettingCatalogue.THETA, 0.0)
        .with(SettingCatalogue.GAP, 0.01);
  }

  /** Moves the selected places and zones. */
  public static Scenario move(
      Scenario scenario, PlaceSelection selection, UnaryOperator<Point> shift) {
    Scenario moved = scenario;
    for (Role role : Role.values()) {
      if (selection.count(role) > 0) {
        moved = change(moved, role, selection.indices(role), place -> moved(place, shift));
      }
    }
    List<Zone> zones = new ArrayList<>(scenario.airspace().zones());
    selection.zones().forEach(index -> zones.set(index, moved(zones.get(index), shift)));
    return withZones(moved, zones);
  }

  /** Removes the selected places and zones. */
  public static Scenario delete(Scenario scenario, PlaceSelection selection) {
    Scenario left = scenario;
    for (Role role : Role.values()) {
      if (selection.count(role) > 0) {
        left = withPlaces(left, role, without(left.table(role).places(), selection.indices(role)));
      }
    }
    return withZones(left, without(scenario.airspace().zones(), selection.zones()));
  }

  /** Adds a zone with these corners, and selects it. */
  public static void addZone(Document document, List<Point> corners) {
    List<Zone> zones = new ArrayList<>(document.scenario().airspace().zones());
    Set<String> names = zones.stream().map(Zone::name).collect(Collectors.toSet());
    int number = zones.size() + 1;
    while (names.contains("Zone " + number)) {
      number++;
    }
    zones.add(new Zone("Zone " + number, List.of(new Zone.Part(corners, List.of())), Map.of()));
    document.edit("Draw zone", scenario -> withZones(scenario, zones));
    document.select(PlaceSelection.ofZones(IntStream.of(zones.size() - 1)));
  }

  /** Switches some zones off or on, as one step. */
  public static void switchZones(Document document, IntStream rows, boolean off) {
    List<Zone> zones = new ArrayList<>(document.scenario().airspace().zones());
    rows.forEach(row -> zones.set(row, zones.get(row).withOff(off)));
    document.edit("Switch zones " + (off ? "off" : "on"), scenario -> withZones(scenario, zones));
  }

  /** The scenario with other zones. */
  public static Scenario withZones(Scenario scenario, List<Zone> zones) {
    Airspace airspace = scenario.airspace();
    return zones.equals(airspace.zones())
        ? scenario
        : scenario.withAirspace(airspace.withZones(zones));
  }

  /** A change of the settings, as a change of the scenario. */
  public static UnaryOperator<Scenario> settings(UnaryOperator<Settings> change) {
    return scenario -> scenario.withSettings(change.apply(scenario.settings()));
  }

  /** Whether the scenario has no places and no zones, so that its coordinates can mean anything. */
  public static boolean isBlank(Scenario scenario) {
    return scenario.airspace().zones().isEmpty()
        && Stream.of(Role.values()).allMatch(role -> scenario.table(role).places().isEmpty());
  }

  private static Place moved(Place place, UnaryOperator<Point> shift) {
    Point point = place.point();
    return point == null ? place : place.withPoint(shift.apply(point));
  }

  private static Zone moved(Zone zone, UnaryOperator<Point> shift) {
    UnaryOperator<List<Point>> ring = corners -> corners.stream().map(shift).toList();
    List<Zone.Part> parts =
        zone.parts().stream()
            .map(
                part ->
                    new Zone.Part(
                        ring.apply(part.shell()), part.holes().stream().map(ring).toList()))
            .toList();
    return zone.withParts(parts);
  }

  private static <T> List<T> without(List<T> items, IntStream indices) {
    BitSet gone = indices.collect(BitSet::new, BitSet::set, BitSet::or);
    return IntStream.range(0, items.size()).filter(i -> !gone.get(i)).mapToObj(items::get).toList();
  }
}
