package org.perch.scenario.settings;

import static org.perch.scenario.settings.Setting.Trait.ALWAYS_STORED;
import static org.perch.scenario.settings.Setting.Trait.INTERNAL;
import static org.perch.scenario.settings.Setting.Trait.REQUIRED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.perch.scenario.settings.Setting.Declaration;

/** Every setting, in the order of the help, the files, the form and the report. */
public final class SettingCatalogue {
  private static final List<Setting<?>> ALL = new ArrayList<>();
  private static final String FLEET_NEEDS_HOURS =
      "The fleet is sized only for given working hours.";

  /** R, in kilometres on the earth; 0 where it is not set yet. */
  public static final Setting<Double> RADIUS =
      declare(SettingGroup.DRONE, "radius", "Radius", Quantity.LENGTH)
          .help("R", "Half the drone's range. With lat and lon: 8 or 8km, 8000m, 5mi.")
          .byDefault(0.0, "not set")
          .is(REQUIRED, ALWAYS_STORED)
          .addTo(ALL);

  public static final Setting<Double> RANGE =
      declare(SettingGroup.DRONE, "range", "Range", Quantity.LENGTH)
          .help("2R", "How far a drone flies on a charge, instead of the radius.")
          .phrase("{} on a charge")
          .twice(RADIUS)
          .addTo(ALL);

  public static final Setting<Double> EMPTY_RANGE =
      declare(
              SettingGroup.DRONE,
              "empty-range",
              "Range when empty",
              Quantity.LENGTH.aboveZero("a distance above 0"))
          .help(
              "E",
              "How far a drone flies on a charge without the parcel, which lengthens the last leg.")
          .phrase("{} on a charge")
          .addTo(ALL);

  public static final Setting<Double> RESERVE =
      declare(
              SettingGroup.DRONE,
              "reserve",
              "Reserve",
              new Quantity(
                  Measure.SHARE, 0, Math.nextDown(1.0), "a share below 100%, such as 20% or 0.2"))
          .help("20%", "The share of a charge that is never used.")
          .phrase("{} of a charge")
          .addTo(ALL);

  /** In kilometres, or the file's own unit, in an hour. */
  public static final Setting<Double> SPEED =
      declare(SettingGroup.DRONE, "speed", "Speed", Quantity.SPEED.aboveZero("a speed above 0"))
          .help(
              "V",
              "How fast a drone flies, which gives each delivery its minutes. With lat and lon: 70"
                  + " or 70km/h, 20m/s, 40mph, 25kn.")
          .addTo(ALL);

  /** In minutes. */
  public static final Setting<Double> STOP_TIME =
      declare(SettingGroup.DRONE, "stop-time", "Stop time", Quantity.MINUTES)
          .help("T", "The minutes that a drone spends at each station. 90s and 1h work too.")
          .phrase("{} at each station")
          .byDefault(0.0)
          .needs("Without a speed, a flight takes no time that a stop could add to.", SPEED)
          .addTo(ALL);

  /** In the unit of the speed. */
  public static final Setting<Double> WIND =
      declare(SettingGroup.DRONE, "wind", "Wind", Quantity.SPEED)
          .help(
              "W", "A steady wind from the worst side. It shortens the legs, and changes no times.")
          .phrase("{} from the worst side")
          .needs("Wind counts against the speed.", SPEED)
          .addTo(ALL);

  public static final Setting<Double> CLIMB_COST =
      declare(SettingGroup.DRONE, "climb-cost", "Climb cost", Quantity.number(0, 1000))
          .help("K", "Over terrain, the metres of range that each metre of climb takes.")
          .phrase("{} m of range for each metre of climb")
          .byDefault(5.0)
          .is(Setting.Trait.OVER_TERRAIN)
          .addTo(ALL);

  /** In metres. */
  public static final Setting<Double> HEIGHT =
      declare(SettingGroup.DRONE, "height", "Flying height", Quantity.HEIGHT)
          .help(
              "H",
              "Over terrain, the metres that a leg stays above its highest ground. 400ft works"
                  + " too.")
          .phrase("{} above the highest ground of a leg")
          .byDefault(100.0)
          .is(Setting.Trait.OVER_TERRAIN)
          .addTo(ALL);

  /** In metres. */
  public static final Setting<Double> CEILING =
      declare(SettingGroup.DRONE, "ceiling", "Ceiling", Quantity.HEIGHT)
          .help("H", "Over terrain, the metres above the sea that no leg may pass.")
          .phrase("{} above the sea")
          .is(Setting.Trait.OVER_TERRAIN)
          .addTo(ALL);

  public static final Setting<ZoneRule> OBSTACLES =
      declare(
              SettingGroup.ZONES,
              "obstacles",
              "At a zone",
              new ValueType.OneOf<>(
                  List.of(ZoneRule.values()), List.of("Fly around", "Block the leg")))
          .help("MODE", "detour flies around a zone; block drops a leg that crosses one.")
          .byDefault(ZoneRule.DETOUR)
          .is(ALWAYS_STORED)
          .addTo(ALL);

  public static final Setting<Double> CLEARANCE =
      declare(SettingGroup.ZONES, "clearance", "Clearance", Quantity.LENGTH)
          .help("D", "The distance to keep from every zone, such as 150m.")
          .byDefault(0.0)
          .is(ALWAYS_STORED)
          .addTo(ALL);

  public static final Setting<Double> THETA =
      declare(SettingGroup.GOAL, "theta", "Weight of length", Quantity.number(0, 1))
          .help("T", "From 0, the cheapest stations, to 1, the shortest routes.")
          .phrase("{} (0 is cost alone, 1 is length alone)")
          .byDefault(0.5)
          .is(ALWAYS_STORED)
          .addTo(ALL);

  /** The goal where no other is given. */
  public static final Setting<Boolean> SERVE_ALL =
      goal("serve-all", "Serve every delivery", new ValueType.Switch())
          .help("", "Drop a scenario's budget, coverage or resilience.")
          .phrase("serve every delivery within reach")
          .addTo(ALL);

  public static final Setting<Double> BUDGET =
      goal("budget", "Budget", Quantity.MONEY)
          .question("Serve the most on a budget")
          .help("B", "Serve the most demand with sites that cost at most this.")
          .phrase("serve the most demand for a budget of {}")
          .addTo(ALL);

  public static final Setting<Boolean> SERVE_MOST =
      goal("serve-most", "Serve the most", new ValueType.Switch())
          .question("Serve the most, at any cost")
          .help("", "Serve the most demand that the other rules allow, such as a cap on new hubs.")
          .phrase("serve the most demand that the rules allow")
          .addTo(ALL);

  public static final Setting<Double> COVERAGE =
      goal("coverage", "Coverage", Quantity.SHARE)
          .question("Serve a share of the demand")
          .help("95%", "Serve at least this share of the demand.")
          .phrase("serve at least {} of all demand")
          .addTo(ALL);

  public static final Setting<Boolean> RESILIENT =
      goal("resilient", "Survive any station's outage", new ValueType.Switch())
          .help("", "Let no single station's failure cut a delivery off.")
          .phrase("serve every delivery within reach, also when any one station fails")
          .addTo(ALL);

  /** The goal of one point of the front. */
  public static final Setting<Double> COST_CAP =
      goal("cost-cap", "Cost cap", Quantity.MONEY)
          .phrase("serve every delivery within reach, at a cost of at most {}")
          .is(INTERNAL)
          .addTo(ALL);

  /** No goal of its own, because it combines with {@link #RESILIENT}. */
  public static final Setting<Boolean> RESILIENT_HUBS =
      declare(
              SettingGroup.GOAL,
              "resilient-hubs",
              "Survive any hub's outage",
              new ValueType.Switch())
          .help("", "Let no single hub's failure cut a delivery off.")
          .byDefault(false)
          .excludes(
              "A resilient plan serves every delivery, and that goal leaves some out.",
              BUDGET,
              SERVE_MOST,
              COVERAGE)
          .addTo(ALL);

  public static final Setting<Long> MAX_NEW_HUBS =
      declare(SettingGroup.GOAL, "max-new-hubs", "Most new hubs", new ValueType.Count(0, 1_000_000))
          .help("N", "Open at most so many hub candidates, required ones included.")
          .addTo(ALL);

  /** In minutes. {@code Amount.MAX_TIME} overrides it. */
  public static final Setting<Double> MAX_TIME =
      declare(SettingGroup.GOAL, "max-time", "Deliver within", Quantity.MINUTES)
          .help(
              "T",
              "Serve a delivery only within so many minutes, stops included. The column max_time"
                  + " overrides it.")
          .needs("Without a speed, Perch cannot tell how long a flight takes.", SPEED)
          .addTo(ALL);

  public static final Setting<Double> MAX_DETOUR =
      declare(SettingGroup.GOAL, "max-detour", "Largest detour", Quantity.EXCESS)
          .help(
              "10%",
              "Keep each flight within this share above its shortest with every candidate open.")
          .phrase("{} above the shortest flight")
          .addTo(ALL);

  public static final Setting<Double> FLIGHT_COST =
      declare(SettingGroup.GOAL, "flight-cost", "Flight cost", Quantity.PRICE)
          .help(
              "P",
              "The price of each kilometre flown, or of each of the file's own units. The plan then"
                  + " has the least total cost of sites and flying.")
          .excludes(
              "With a flight cost the objective is money, which leaves nothing to weigh.", THETA)
          .addTo(ALL);

  /** {@code Amount.GROUND_COST} overrides it. */
  public static final Setting<Double> GROUND_COST =
      declare(SettingGroup.GOAL, "ground-cost", "Ground cost", Quantity.PRICE)
          .help(
              "G",
              "The price of serving a unit of demand by road, so that the plan flies only where"
                  + " that pays. The column ground_cost overrides it.")
          .phrase("{} for each unit of demand")
          .needs("The road can be compared with flying only where flying has a price.", FLIGHT_COST)
          .excludes(
              "With a ground cost, the prices alone decide which deliveries are flown.",
              BUDGET,
              SERVE_MOST,
              COVERAGE,
              RESILIENT,
              RESILIENT_HUBS)
          .addTo(ALL);

  /** Only a label: nothing is converted, and no plan depends on it. */
  public static final Setting<String> CURRENCY =
      declare(SettingGroup.GOAL, "currency", "Currency", new ValueType.FreeText())
          .help("EUR", "The name or sign of the money that all costs are in, such as RWF or $.")
          .addTo(ALL);

  public static final Setting<Boolean> SKIP_UNREACHABLE =
      declare(
              SettingGroup.GOAL,
              "skip-unreachable",
              "Leave out what is out of reach",
              new ValueType.Switch())
          .help("", "Plan for the rest where some deliveries are out of reach.")
          .byDefault(false)
          .is(ALWAYS_STORED)
          .addTo(ALL);

  public static final Setting<Double> HOURS =
      declare(
              SettingGroup.FLEET,
              "hours",
              "Working hours",
              Quantity.HOURS.aboveZero("a number of hours above 0"))
          .help(
              "H",
              "The working hours in the period of the demand, such as 2500 for a year's flights."
                  + " The plan then says how many drones and charging pads it takes.")
          .phrase("{} in the period of the demand")
          .needs("Without a speed, Perch cannot tell how long a flight holds a drone.", SPEED)
          .addTo(ALL);

  /** In minutes. */
  public static final Setting<Double> TURNAROUND =
      declare(SettingGroup.FLEET, "turnaround", "Turnaround", Quantity.MINUTES)
          .help("T", "The minutes that a drone needs at its hub between two flights.")
          .phrase("{} between two flights")
          .byDefault(0.0)
          .needs(FLEET_NEEDS_HOURS, HOURS)
          .addTo(ALL);

  public static final Setting<Double> WAIT_CHANCE =
      declare(
              SettingGroup.FLEET,
              "wait-chance",
              "Chance of waiting",
              Quantity.SHARE.aboveZero("a share above 0% and up to 100%, such as 5%"))
          .help("5%", "The largest chance that a flight finds no free drone, or no free pad.")
          .phrase("at most {}, for a drone or at a station")
          .byDefault(0.05)
          .needs(FLEET_NEEDS_HOURS, HOURS)
          .addTo(ALL);

  public static final Setting<Double> DRONE_COST =
      declare(SettingGroup.FLEET, "drone-cost", "Drone cost", Quantity.PRICE)
          .help(
              "D",
              "What a drone costs in the period of the demand, which gives the cost of a delivery.")
          .phrase("{} for each drone")
          .needs(FLEET_NEEDS_HOURS, HOURS)
          .addTo(ALL);

  public static final Setting<String> SOLVER =
      declare(SettingGroup.SOLVER, "solver", "Solver", new ValueType.FreeText())
          .help("ID", "One of 'perch solvers'.")
          .byDefault("branch-and-cut")
          .is(ALWAYS_STORED)
          .addTo(ALL);

  /** The solver's own options, as typed. A change of solver drops them. */
  public static final Setting<Map<String, String>> OPTIONS =
      declare(SettingGroup.SOLVER, "options", "Solver's options", new ValueType.NamedValues())
          .flags("-O", "--option")
          .help("NAME=VALUE", "An option of the solver. Repeatable.")
          .byDefault(Map.of())
          .addTo(ALL);

  public static final Setting<Double> TIME_LIMIT =
      declare(SettingGroup.SOLVER, "time-limit", "Time limit", Quantity.SECONDS)
          .help(
              "SECONDS",
              "From when reading begins. At the limit, and at a stop by hand, the best plan so far"
                  + " is kept.")
          .byDefault(60.0)
          .is(ALWAYS_STORED)
          .addTo(ALL);

  public static final Setting<Double> GAP =
      declare(SettingGroup.SOLVER, "gap", "Stop within", Quantity.SHARE)
          .help("1%", "End a solve, but not a front, once it is proved this close to the best.")
          .phrase("{} of the best plan")
          .byDefault(0.0)
          .addTo(ALL);

  public static final Setting<Long> THREADS =
      declare(SettingGroup.SOLVER, "threads", "Threads", new ValueType.Count(0, Integer.MAX_VALUE))
          .help("N", "How many cores to use.")
          .byDefault(0L, "all cores")
          .is(ALWAYS_STORED)
          .addTo(ALL);

  public static final Setting<Long> SEED =
      declare(SettingGroup.SOLVER, "seed", "Seed", ValueType.Count.ANY)
          .help("N", "The seed of the solver's random choices.")
          .byDefault(1L)
          .is(ALWAYS_STORED)
          .addTo(ALL);

  private SettingCatalogue() {}

  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  private static <T> Declaration<T> declare(
      SettingGroup group, String name, String label, ValueType<T> type) {
    return new Declaration<>(group, name, label, type);
  }

  private static <T> Declaration<T> goal(String name, String label, ValueType<T> type) {
    return declare(SettingGroup.GOAL, name, label, type).is(Setting.Trait.GOAL);
  }
}
