package org.perch.presentation;

import java.util.List;
import org.perch.coverage.Drone;
import org.perch.presentation.KeyFigure.Rank;
import org.perch.scenario.Scenario;

/** What is left of a drone's range once the parcel, the reserve, the wind and the climbs count. */
public final class DroneFigures {
  private DroneFigures() {}

  /** None for a drone that has only a range, where they would be 2R and R. */
  public static List<KeyFigure> of(Scenario scenario, Notation notation) {
    if (!Drone.isDetailed(scenario)) {
      return List.of();
    }
    Drone drone = Drone.of(scenario);
    String level = scenario.terrain() == null ? "" : ", less where it climbs";
    String range = notation.write(ValueKind.RADIUS, drone.range());
    return List.of(
        KeyFigure.of(
            Rank.DETAIL,
            "Hop limit",
            ValueKind.LENGTH,
            drone.longestLink(),
            "between stations, of a range of " + range + level,
            notation),
        KeyFigure.of(
            Rank.DETAIL,
            "Last leg limit",
            ValueKind.LENGTH,
            drone.longestCover(),
            "to a delivery, with enough to fly back" + level,
            notation));
  }

  /** The same in a sentence, which needs no plan. */
  public static String sentence(Scenario scenario, Notation notation) {
    Drone drone = Drone.of(scenario);
    return "The drone flies at most "
        + notation.length(drone.longestLink())
        + " between stations, and "
        + notation.length(drone.longestCover())
        + " on a last leg"
        + (scenario.terrain() == null ? "." : "; less where it climbs.");
  }

  /** How far the discs of reach on a map extend. */
  static String lastLeg(Scenario scenario, Notation notation) {
    double length = Drone.of(scenario).longestCover();
    return notation.write(Drone.isDetailed(scenario) ? ValueKind.LENGTH : ValueKind.RADIUS, length)
        + (scenario.terrain() == null ? "" : " over level ground");
  }
}
