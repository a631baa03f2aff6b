package org.perch.coverage;

import java.util.List;
import org.perch.model.Problem;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;

/**
 * What a leg takes from a charge, which decides whether it exists. This is the only place that
 * knows the rule of docs/drone.md. Distances are in the scenario's unit, and heights in metres.
 *
 * @param range how far it flies loaded, in still air, on the level, until empty
 * @param emptyRange the same without the parcel. Where it is less than the range, the range counts.
 * @param usable the share of a charge that is not kept in reserve
 * @param head how much more a distance takes against the wind: 1 or more
 * @param tail how much less it takes with the wind: 1 or less
 * @param climbCost the distance that a metre of climb takes; 0 without terrain
 * @param height how far a leg stays above the highest ground on it; 0 without terrain
 * @param ceiling above the sea; infinite where there is none
 */
public record Drone(
    double range,
    double emptyRange,
    double usable,
    double head,
    double tail,
    double climbCost,
    double height,
    double ceiling) {
  private static final double SLACK = 1 + Problem.SLACK;

  /** What keeps a drone from flying its whole range. */
  public enum Hindrance {
    CEILING,
    CLIMB,
    WIND,
    RESERVE
  }

  /** The scenario's drone. Its figures mean something only if the settings are sound. */
  public static Drone of(Scenario scenario) {
    Settings settings = scenario.settings();
    double wind = settings.find(SettingCatalogue.WIND).orElse(0.0);
    double speed = settings.find(SettingCatalogue.SPEED).orElse(0.0);
    boolean windy = wind > 0 && wind < speed;
    boolean terrain = scenario.terrain() != null;
    double none = Double.POSITIVE_INFINITY;
    return new Drone(
        2 * settings.radius(),
        settings.find(SettingCatalogue.EMPTY_RANGE).orElse(0.0),
        1 - settings.find(SettingCatalogue.RESERVE).orElse(0.0),
        windy ? speed / (speed - wind) : 1,
        windy ? speed / (speed + wind) : 1,
        terrain ? settings.get(SettingCatalogue.CLIMB_COST) / 1000 : 0,
        terrain ? settings.get(SettingCatalogue.HEIGHT) : 0,
        terrain ? settings.find(SettingCatalogue.CEILING).orElse(none) : none);
  }

  /**
   * Whether the planner has said more of the drone than its range, so that 2R and R may not hold.
   */
  public static boolean isDetailed(Scenario scenario) {
    for (Setting<?> setting :
        List.of(SettingCatalogue.EMPTY_RANGE, SettingCatalogue.RESERVE, SettingCatalogue.WIND)) {
      if (scenario.settings().isGiven(setting)) {
        return true;
      }
    }
    return scenario.terrain() != null;
  }

  /** The share of a charge that a leg takes with the parcel, against the wind. */
  public double loadedShare(double distance, double climb) {
    return loaded(distance, climb) / range;
  }

  /** The share that the way back from a delivery takes: empty, and with the wind. */
  public double emptyShare(double distance, double climb) {
    return empty(distance, climb) / Math.max(range, emptyRange);
  }

  /**
   * The least range with which a leg exists. A link counts the greater of its two climbs. For a
   * cover the empty range stays as it is, until the range passes it.
   */
  public double rangeFor(Legs.Kind kind, double distance, double climbOut, double climbBack) {
    if (kind == Legs.Kind.LINK) {
      return loaded(distance, Math.max(climbOut, climbBack)) / usable;
    }
    double out = loaded(distance, climbOut);
    double back = empty(distance, climbBack);
    double alike = (out + back) / usable;
    return alike >= emptyRange ? alike : out / (usable - back / emptyRange);
  }

  /** The same over level ground, where a leg climbs only to its flying height. */
  public double rangeFor(Legs.Kind kind, double distance) {
    return rangeFor(kind, distance, height, height);
  }

  /** Whether it has the range that a leg needs. */
  public boolean flies(double neededRange) {
    return neededRange <= range * SLACK;
  }

  /** Whether it can pass over ground of this height. It cannot where that is NaN. */
  public boolean clears(double ground) {
    return ground + height <= ceiling * SLACK;
  }

  /** How much higher a leg could climb, both ways, before it eats into the reserve. */
  double spareClimb(Legs.Kind kind, double distance, double climbOut, double climbBack) {
    if (climbCost == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return kind == Legs.Kind.LINK
        ? (usable - loadedShare(distance, Math.max(climbOut, climbBack))) / loadedShare(0, 1)
        : (usable - loadedShare(distance, climbOut) - emptyShare(distance, climbBack))
            / (loadedShare(0, 1) + emptyShare(0, 1));
  }

  /** The longest link, which is one over level ground. It is 2R for the paper's drone. */
  public double longestLink() {
    return Math.max(0, (usable * range - climbCost * height) / head);
  }

  /** The longest cover, in the same way. It is R for the paper's drone, and may be more or less. */
  public double longestCover() {
    double lighter = emptyRange > range ? range / emptyRange : 1;
    return Math.max(
        0, (usable * range - climbCost * height * (1 + lighter)) / (head + tail * lighter));
  }

  public double longest(Legs.Kind kind) {
    return kind == Legs.Kind.LINK ? longestLink() : longestCover();
  }

  /** The same with the model's slack: over level ground, exactly the legs up to this long exist. */
  public double reach(Legs.Kind kind) {
    return withRange(range * SLACK).longest(kind);
  }

  public Drone withRange(double value) {
    return new Drone(value, emptyRange, usable, head, tail, climbCost, height, ceiling);
  }

  public boolean meets(Hindrance hindrance) {
    return !equals(without(hindrance));
  }

  /** The same drone, spared one thing. */
  public Drone without(Hindrance spared) {
    return new Drone(
        range,
        emptyRange,
        spared == Hindrance.RESERVE ? 1 : usable,
        spared == Hindrance.WIND ? 1 : head,
        spared == Hindrance.WIND ? 1 : tail,
        spared == Hindrance.CLIMB ? 0 : climbCost,
        height,
        spared == Hindrance.CEILING ? Double.POSITIVE_INFINITY : ceiling);
  }

  private double loaded(double distance, double climb) {
    return distance * head + climbCost * climb;
  }

  private double empty(double distance, double climb) {
    return distance * tail + climbCost * climb;
  }
}
