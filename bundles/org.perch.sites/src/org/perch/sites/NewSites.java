package org.perch.sites;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perch.geometry.Point;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;

/** Gives new sites their ids, and their place in a scenario. */
final class NewSites {
  private NewSites() {}

  /** Places at these points, marked as generated, with numbered ids that no site has yet. */
  static List<Place> at(Scenario scenario, String prefix, List<Point> points) {
    Set<String> taken = new HashSet<>();
    for (int site = 0; site < scenario.siteCount(); site++) {
      taken.add(scenario.site(site).id());
    }
    Map<String, String> mark = Map.of(Place.GENERATED, prefix.equals("g") ? "grid" : prefix);
    List<Place> places = new ArrayList<>();
    for (int number = 1; places.size() < points.size(); number++) {
      if (!taken.contains(prefix + number)) {
        places.add(Place.at(prefix + number, points.get(places.size())).withExtra(mark));
      }
    }
    return places;
  }

  static Scenario addedTo(Scenario scenario, List<Place> added) {
    List<Place> places = new ArrayList<>(scenario.candidates().places());
    places.addAll(added);
    return scenario.withTable(Role.CANDIDATE, scenario.candidates().withPlaces(places));
  }
}
