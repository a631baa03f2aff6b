package org.perch.presentation;

import static org.perch.planning.Fakes.at;

import java.util.List;
import org.perch.geometry.Space;
import org.perch.model.Goal;
import org.perch.planning.Fakes;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;

/** One small scenario, asked each of the planner's questions. */
public final class Questions {
  private Questions() {}

  /**
   * With R = 5, the hub covers "near", and "half" by way of "mid". Only the hub candidates "base"
   * and "spare" cover "east", and nothing covers "lost".
   */
  public static Scenario newHubs() {
    return Fakes.scenario(
            Space.PLANAR,
            5,
            List.of(at("hub", 0, 0)),
            List.of(at("mid", 8, 0), at("side", 8, 6).withCost(2)),
            List.of(
                at("near", 0, 3),
                at("half", 12, 0).withDemand(2),
                at("east", 33, 0).withDemand(6),
                at("lost", 16, 20)))
        .withTable(
            Role.HUB_CANDIDATE,
            new Table(
                "bases.csv",
                List.of(
                    at("remote", 60, 0).withCost(500),
                    at("base", 30, 0).withCost(10),
                    at("spare", 30, 4).withCost(12))));
  }

  /** A unit of distance takes a minute, so the flights take 3, 8 + 2 + 4 and 3 minutes. */
  public static Scenario timed() {
    return newHubs().with(SettingCatalogue.SPEED, 60.0).with(SettingCatalogue.STOP_TIME, 2.0);
  }

  public static Scenario priced() {
    return timed().with(SettingCatalogue.FLIGHT_COST, 1.0);
  }

  public static Scenario againstTheRoad(double groundCost) {
    return priced().with(SettingCatalogue.GROUND_COST, groundCost);
  }

  /** An operator who has no hub yet, and flies only from bases. */
  public static Scenario basesOnly() {
    return timed().withTable(Role.HUB, Table.EMPTY).withTable(Role.CANDIDATE, Table.EMPTY);
  }

  public static Scenario losingAHub() {
    return newHubs().with(SettingCatalogue.RESILIENT_HUBS, true);
  }

  public static Scenario servingMost() {
    return Fakes.with(timed(), settings -> settings.withGoal(Goal.serveMost()))
        .with(SettingCatalogue.MAX_NEW_HUBS, 0L)
        .with(SettingCatalogue.MAX_TIME, 10.0);
  }

  /** Within half an hour, the hub has 3 flights to make, and the new one 6. */
  public static Scenario withAFleet() {
    return priced()
        .with(SettingCatalogue.HOURS, 0.5)
        .with(SettingCatalogue.TURNAROUND, 4.0)
        .with(SettingCatalogue.DRONE_COST, 10.0);
  }

  public static List<Scenario> all() {
    return List.of(
        withAFleet(),
        newHubs(),
        timed(),
        priced(),
        againstTheRoad(20),
        againstTheRoad(1),
        basesOnly(),
        losingAHub(),
        servingMost());
  }

  public static Outcome solve(Scenario scenario) throws PlanningException {
    return Fakes.bruteForce().solve(scenario, Monitor.SILENT);
  }
}
