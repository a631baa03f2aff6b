package org.perch.scenario.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Zone;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/**
 * A remedy that needs no further word from the planner, so that a front can offer it as a button.
 * It fits only the scenario that its finding was made for.
 */
public sealed interface Fix {
  /** What it does, as in "Swap its coordinates". */
  String label();

  /** New candidates through which some deliveries are reached. Placing them takes a search. */
  record AddRelays(List<Integer> deliveries) implements Fix {
    /** In radii. A longer gap is a slip in the input, not something to bridge. */
    public static final int LONGEST_CHAIN = 2000;

    /** Past so many deliveries, a grid of candidates is the better remedy. */
    public static final int MOST_DELIVERIES = 1000;

    @Override
    public String label() {
      return deliveries.size() == 1 ? "Add relay sites" : "Add relay sites for all";
    }
  }

  /** A fix that is a plain edit of the scenario. */
  sealed interface Edit extends Fix {
    Scenario apply(Scenario scenario);
  }

  /** Gives a setting a value. */
  record SetValue<T>(String label, Setting<T> setting, T value) implements Edit {
    @Override
    public Scenario apply(Scenario scenario) {
      return scenario.with(setting, value);
    }
  }

  /** Sets the radius, and with it the range. An empty range that this would pass grows along. */
  record SetRadius(String label, double radius) implements Edit {
    @Override
    public Scenario apply(Scenario scenario) {
      Settings settings = scenario.settings().withRadius(radius);
      boolean passed = settings.find(SettingCatalogue.EMPTY_RANGE).orElse(2 * radius) < 2 * radius;
      return scenario.withSettings(
          passed ? settings.with(SettingCatalogue.EMPTY_RANGE, 2 * radius) : settings);
    }
  }

  /** Takes a setting back, together with those that need it. */
  record Unset(Setting<?> setting) implements Edit {
    @Override
    public String label() {
      return "Clear \"" + setting.label() + '"';
    }

    @Override
    public Scenario apply(Scenario scenario) {
      return scenario.withSettings(scenario.settings().withoutAllThatNeeds(setting));
    }
  }

  /** Puts a corrected place in the row of another. */
  record ReplacePlace(String label, Role role, int index, Place place) implements Edit {
    @Override
    public Scenario apply(Scenario scenario) {
      return edited(scenario, role, places -> places.set(index, place));
    }
  }

  /** Forbids the candidates at some indices. */
  record ForbidCandidates(List<Integer> indices) implements Edit {
    @Override
    public String label() {
      return indices.size() == 1 ? "Forbid it" : "Forbid them";
    }

    @Override
    public Scenario apply(Scenario scenario) {
      return edited(
          scenario,
          Role.CANDIDATE,
          places ->
              indices.forEach(
                  index -> places.set(index, places.get(index).withStatus(Status.FORBIDDEN))));
    }
  }

  /** Numbers the id of a place, so that no other in its table has it. */
  record MakeIdUnique(Role role, int index) implements Edit {
    @Override
    public String label() {
      return "Give it an id of its own";
    }

    @Override
    public Scenario apply(Scenario scenario) {
      Place place = scenario.table(role).places().get(index);
      Set<String> taken =
          role.isHub() ? ids(scenario, Role.HUB, Role.HUB_CANDIDATE) : ids(scenario, role);
      String stem = (place.id().isEmpty() ? role.singular().replace(' ', '-') : place.id()) + "-";
      int number = 2;
      while (taken.contains(stem + number)) {
        number++;
      }
      return new ReplacePlace(label(), role, index, place.withId(stem + number)).apply(scenario);
    }
  }

  /** Exchanges the two coordinates of the places from one index up to, but without, another. */
  record SwapCoordinates(Role role, int from, int to) implements Edit {
    @Override
    public String label() {
      return to - from == 1
          ? "Swap its coordinates"
          : "Swap the coordinates of all " + role.plural();
    }

    @Override
    public Scenario apply(Scenario scenario) {
      return edited(
          scenario, role, places -> places.subList(from, to).replaceAll(SwapCoordinates::swapped));
    }

    private static Place swapped(Place place) {
      Point point = place.point();
      return point == null ? place : place.withPoint(new Point(point.y(), point.x()));
    }
  }

  /** Removes a place, and the given distances to it. */
  record RemovePlace(Role role, int index) implements Edit {
    @Override
    public String label() {
      return role == Role.DELIVERY ? "Delete the delivery" : "Delete the site";
    }

    @Override
    public Scenario apply(Scenario scenario) {
      return new RemoveUnknownDistances()
          .apply(edited(scenario, role, places -> places.remove(index)));
    }
  }

  /** Replaces the terrain, or removes it. */
  record SetTerrain(String label, @Nullable Terrain terrain) implements Edit {
    @Override
    public Scenario apply(Scenario scenario) {
      return terrain == null ? scenario.withoutTerrain() : scenario.withTerrain(terrain);
    }
  }

  /** Removes a no-fly zone. */
  record RemoveZone(Zone zone) implements Edit {
    @Override
    public String label() {
      return "Leave the zone \"" + zone.name() + "\" out";
    }

    @Override
    public Scenario apply(Scenario scenario) {
      List<Zone> zones = new ArrayList<>(scenario.airspace().zones());
      zones.remove(zone);
      return scenario.withAirspace(scenario.airspace().withZones(zones));
    }
  }

  /** Removes the given distances that name no place of the scenario. */
  record RemoveUnknownDistances() implements Edit {
    @Override
    public String label() {
      return "Remove the distances with unknown ids";
    }

    @Override
    public Scenario apply(Scenario scenario) {
      GivenDistances given = scenario.distances();
      if (given == null) {
        return scenario;
      }
      Set<String> sites = ids(scenario, Role.HUB, Role.HUB_CANDIDATE, Role.CANDIDATE);
      return scenario.withDistances(
          new GivenDistances(
              given.linksSource(),
              between(given.links(), sites, sites),
              given.coversSource(),
              between(given.covers(), sites, ids(scenario, Role.DELIVERY)),
              given.skipped()));
    }

    private static List<GivenDistances.Listed> between(
        List<GivenDistances.Listed> entries, Set<String> from, Set<String> to) {
      return entries.stream()
          .filter(entry -> from.contains(entry.from()) && to.contains(entry.to()))
          .toList();
    }
  }

  private static Scenario edited(Scenario scenario, Role role, Consumer<List<Place>> edit) {
    List<Place> places = new ArrayList<>(scenario.table(role).places());
    edit.accept(places);
    return scenario.withTable(role, scenario.table(role).withPlaces(places));
  }

  private static Set<String> ids(Scenario scenario, Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> scenario.table(role).places().stream())
        .map(Place::id)
        .collect(Collectors.toSet());
  }
}
