package org.perch.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.atlas.Atlas;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.text.Phrases;

/**
 * Warns of generated sites that lie on a lake or the sea. The planner's own sites are not doubted:
 * they know their islands and piers better than the atlas does.
 */
public final class WaterCheck {
  private WaterCheck() {}

  /** The candidates that are generated, may be built and seem to be on water, by their index. */
  public static List<Integer> afloat(Scenario scenario) {
    List<Integer> wet = new ArrayList<>();
    List<Place> places =
        scenario.space() == Space.GEOGRAPHIC ? scenario.candidates().places() : List.of();
    for (int index = 0; index < places.size(); index++) {
      Place place = places.get(index);
      Point point = place.point();
      if (place.isGenerated()
          && place.status() != Status.FORBIDDEN
          && point != null
          && Atlas.isWater(point)) {
        wet.add(index);
      }
    }
    if (!wet.isEmpty()) {
      // A delivery is on land, so a site on its spot is too.
      Set<@Nullable Point> dry = new HashSet<>();
      scenario.deliveries().places().forEach(delivery -> dry.add(delivery.point()));
      wet.removeIf(index -> dry.contains(places.get(index).point()));
    }
    return wet;
  }

  /** One warning for all of them, about the first. */
  public static List<Finding> of(Scenario scenario) {
    List<Integer> wet = afloat(scenario);
    if (wet.isEmpty()) {
      return List.of();
    }
    boolean one = wet.size() == 1;
    List<String> labels =
        wet.stream().map(index -> scenario.candidates().places().get(index).label()).toList();
    return List.of(
        Finding.of(
                Severity.WARNING,
                Findings.file(scenario.candidates().source()),
                Phrases.count(wet.size(), "generated site seems", "generated sites seem")
                    + " to lie on water: "
                    + Phrases.some(labels)
                    + ".",
                "Look on the map for an island or a shore to move "
                    + (one ? "it" : "each")
                    + " to, or forbid "
                    + (one ? "it." : "them."))
            .about(Role.CANDIDATE, wet.get(0))
            .withFixes(List.of(new Fix.ForbidCandidates(wet))));
  }
}
