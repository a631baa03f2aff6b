package org.perch.planning.restore;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.perch.checks.Prepared;
import org.perch.geometry.terrain.Ground;
import org.perch.model.Problem;
import org.perch.planning.result.KnownPlan;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.Solution;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.ZoneRule;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;

/**
 * What a plan file holds of a plan, apart from the figures that follow from its input.
 *
 * @param source the file that messages name
 * @param settings as the file records them; the radius is 0 where it has none
 * @param zoning empty where the file does not say
 * @param terrain where the file says that the plan was made over one
 * @param fingerprint that of the problem that was solved; empty where the file has none
 * @param unserved the deliveries that it leaves out, which under a priced share is its own choice
 * @param objective with cost, length and demand, tells whether the plan is still the same; each is
 *     NaN where the file has none
 * @param claim what the file says was proved
 */
public record SavedPlan(
    String source,
    Settings settings,
    Optional<Zoning> zoning,
    Optional<Heights> terrain,
    Optional<String> fingerprint,
    List<String> newHubs,
    List<String> stations,
    List<String> terminals,
    List<String> unserved,
    double objective,
    double cost,
    double length,
    double demandServed,
    Solution.Claim claim,
    double solveSeconds,
    OptionalDouble lastImproved,
    Solution.Ending ending,
    List<String> warnings) {

  /** The settings as they really counted: a point of a front has a goal and a weight of its own. */
  public static Settings settingsOf(Outcome outcome) {
    Problem problem = outcome.plan().problem();
    Settings used =
        outcome
            .scenario()
            .settings()
            .withGoal(problem.goal())
            .withSolver(outcome.solution().solver());
    return problem.flightCost().isPresent() ? used : used.withTheta(problem.theta());
  }

  /** The plan's sites, for a solve to start from. */
  public KnownPlan sites() {
    return new KnownPlan(newHubs, stations, terminals);
  }

  /**
   * The terrain that a plan was made over.
   *
   * @param checksum of its files; empty where the plan's file does not say
   */
  public record Heights(String name, String checksum) {
    /** Empty over level ground. */
    public static Optional<Heights> of(Prepared prepared) {
      Terrain terrain = prepared.scenario().terrain();
      Ground ground = prepared.ground();
      return terrain == null || ground == null
          ? Optional.empty()
          : Optional.of(new Heights(terrain.name(), ground.checksum()));
    }

    /** A terrain may have been renamed, or replaced under its name. */
    boolean isSameAs(Heights other) {
      return checksum.isEmpty() || other.checksum.isEmpty()
          ? name.equals(other.name)
          : checksum.equals(other.checksum);
    }
  }

  /** How many no-fly zones a plan was made with, and by which rules. */
  public record Zoning(int zones, ZoneRule mode, double clearance) {
    /** Without zones, the rules make no difference. */
    public Zoning {
      mode = zones == 0 ? ZoneRule.DETOUR : mode;
      clearance = zones == 0 ? 0 : clearance;
    }

    public static Zoning of(Scenario scenario) {
      return new Zoning(
          scenario.airspace().active().size(),
          scenario.settings().obstacles(),
          scenario.settings().clearance());
    }

    String words(LengthUnit unit) {
      return zones == 0
          ? "no no-fly zones"
          : zones
              + (zones == 1 ? " no-fly zone (" : " no-fly zones (")
              + mode.name().toLowerCase(Locale.ROOT)
              + (clearance > 0 ? ", clearance " + unit.after(Figures.exact(clearance)) : "")
              + ")";
    }
  }

  /** Keeps unchangeable copies. */
  public SavedPlan {
    newHubs = List.copyOf(newHubs);
    unserved = List.copyOf(unserved);
    stations = List.copyOf(stations);
    terminals = List.copyOf(terminals);
    warnings = List.copyOf(warnings);
  }
}
