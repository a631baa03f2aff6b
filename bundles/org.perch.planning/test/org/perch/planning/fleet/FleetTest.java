package org.perch.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.perch.planning.Fakes.at;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Space;
import org.perch.planning.Fakes;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.PlanningException;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.settings.SettingCatalogue;

class FleetTest {
  private static final int HUB = 0;
  private static final int IDLE_HUB = 1;
  private static final int RELAY = 2;
  private static final int TERMINAL = 3;
  private static final int SPARE = 4;

  /** A unit of distance takes a minute, so the flights take 3 and 20 + 2 × 5 minutes. */
  private static Scenario chain() {
    return Fakes.scenario(
            Space.PLANAR,
            5,
            List.of(at("hub", 0, 0), at("idle", -90, 0)),
            List.of(
                at("relay", 8, 0),
                at("terminal", 16, 0),
                at("spare", 0, 9).withStatus(Status.REQUIRED)),
            List.of(at("near", 0, -3).withDemand(300), at("far", 20, 0).withDemand(100)))
        .with(SettingCatalogue.SPEED, 60.0)
        .with(SettingCatalogue.STOP_TIME, 5.0)
        .with(SettingCatalogue.HOURS, 40.0)
        .with(SettingCatalogue.TURNAROUND, 10.0);
  }

  private static Optional<Fleet> fleet(Scenario scenario) throws PlanningException {
    return Fakes.bruteForce().solve(scenario, Monitor.SILENT).fleet();
  }

  @Test
  void sizesEachSiteForItsOwnFlights() throws Exception {
    Fleet fleet = fleet(chain()).orElseThrow();

    assertThat(fleet.size(HUB)).isEqualTo(10);
    assertThat(fleet.busy(HUB)).isCloseTo((300 * 16 + 100 * 70) / 2400.0 / 10, within(1e-12));
    assertThat(fleet.size(IDLE_HUB)).isZero();
    assertThat(List.of(fleet.size(RELAY), fleet.size(TERMINAL))).containsOnly(3.0);
    assertThat(fleet.busy(RELAY)).isCloseTo(100 * 10 / 2400.0 / 3, within(1e-12));
    assertThat(fleet.size(SPARE)).isOne();
    assertThat(List.of(fleet.drones(), fleet.pads())).containsExactly(10.0, 7.0);
  }

  @Test
  void pricesADeliveryOnlyWithTheDronesPrice() throws Exception {
    Scenario priced = chain().with(SettingCatalogue.DRONE_COST, 50.0);

    assertThat(fleet(chain()).orElseThrow().deliveryCost()).isNaN();
    assertThat(fleet(priced).orElseThrow().deliveryCost()).isEqualTo((3 + 500) / 400.0);
    assertThat(fleet(priced.with(SettingCatalogue.FLIGHT_COST, 0.5)).orElseThrow().deliveryCost())
        .isCloseTo((3 + 300 * 3 + 100 * 30 + 500) / 400.0, within(1e-9));
  }

  @Test
  void needsWorkingHours() throws Exception {
    assertThat(fleet(Fakes.fork())).isEmpty();
  }

  /** Real flights take fixed times, which the formula does not assume. */
  @Test
  void keepsTheWaitingChanceWithThePlansOwnFlightTimes() throws Exception {
    Fleet fleet = fleet(chain()).orElseThrow();
    Random random = new Random(3);
    DoubleSupplier minutes = () -> random.nextInt(400) < 300 ? 16 : 70;
    int drones = (int) fleet.size(HUB);
    int pads = (int) fleet.size(RELAY);

    assertThat(SimulatedQueue.waiting(drones, 400 / 2400.0, random, minutes)).isLessThan(0.05);
    assertThat(SimulatedQueue.waiting(drones - 1, 400 / 2400.0, random, minutes))
        .isGreaterThan(0.05);
    assertThat(SimulatedQueue.waiting(pads, 200 / 2400.0, random, () -> 5)).isLessThan(0.05);
    assertThat(SimulatedQueue.waiting(pads - 1, 200 / 2400.0, random, () -> 5)).isGreaterThan(0.05);
  }
}
