package org.perch.planning;

import java.util.List;
import java.util.OptionalDouble;
import org.perch.model.scenario.Settings;

/**
 * What a plan file holds of a plan, apart from the figures that follow from its input.
 *
 * @param source the file that messages name
 * @param settings as the file records them; the radius is 0 where it has none
 * @param objective with cost, length and demand, tells whether the input is still the same; each is
 *     NaN where the file has none
 */
public record SavedPlan(
    String source,
    Settings settings,
    List<String> stations,
    List<String> terminals,
    double objective,
    double cost,
    double length,
    double demandServed,
    OptionalDouble bound,
    OptionalDouble demandBound,
    double solveSeconds,
    Solution.Ending ending,
    List<String> warnings) {

  /** Keeps unchangeable copies. */
  public SavedPlan {
    stations = List.copyOf(stations);
    terminals = List.copyOf(terminals);
    warnings = List.copyOf(warnings);
  }
}
