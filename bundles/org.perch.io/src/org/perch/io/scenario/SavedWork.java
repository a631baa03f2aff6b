package org.perch.io.scenario;

import java.util.List;
import org.perch.scenario.Scenario;

/** All that a scenario file holds: the scenario, and its plans and fronts, the latest first. */
public record SavedWork(Scenario scenario, List<StoredResult> results) {
  /** Keeps an unchangeable copy. */
  public SavedWork {
    results = List.copyOf(results);
  }

  /** A scenario that has no plans. */
  public static SavedWork of(Scenario scenario) {
    return new SavedWork(scenario, List.of());
  }
}
