package org.perch.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErlangTest {
  @ParameterizedTest
  @CsvSource({"3, 0.444", "4, 0.174", "5, 0.060", "6, 0.018", "7, 0.005"})
  void givesTheKnownChancesAtALoadOfTwo(int servers, double chance) {
    assertThat(Erlang.waitChance(2, servers)).isCloseTo(chance, within(0.0005));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.05, 0",
    "2, 0.05, 6",
    "2, 0.06, 5",
    "2, 1, 3",
    "0.01, 0.05, 1",
    "0.06, 0.05, 2"
  })
  void takesTheFewestServersAboveTheLoad(double load, double chance, int servers) {
    assertThat(Erlang.servers(load, chance)).isEqualTo(servers);
  }

  @Test
  void agreesWithTheSumOfTheTextbookAtAnyLoad() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double load = Math.pow(10, random.nextDouble(-3, 5));
      double chance = Math.pow(10, random.nextDouble(-4, 0));
      long servers = (long) Erlang.servers(load, chance);

      assertThat(summed(load, servers)).as("load %s", load).isLessThanOrEqualTo(chance);
      if (servers - 1 > load) {
        assertThat(summed(load, servers - 1)).as("load %s", load).isGreaterThan(chance);
      }
    }
  }

  /** At 5%, the limit of Halfin and Whitt has 1.74 spare servers for each root of the load. */
  @ParameterizedTest
  @CsvSource({"1e7", "1e12", "1e20"})
  void staffsAVastLoadByItsSquareRoot(double load) {
    assertThat((Erlang.servers(load, 0.05) - load) / Math.sqrt(load))
        .isCloseTo(1.74, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1", "0.3, 2", "2, 3", "2, 5", "2, 6", "9.5, 13", "40, 52"})
  void agreesWithASimulatedQueue(double load, int servers) {
    Random random = new Random(7);
    double chance = Erlang.waitChance(load, servers);

    double simulated = SimulatedQueue.waiting(servers, load, random, random::nextExponential);

    assertThat(simulated).isCloseTo(chance, within(0.06 * chance));
  }

  /** Each term is the chance of so many busy servers, as a multiple of that of all being busy. */
  private static double summed(double load, long servers) {
    double fewer = 0;
    double term = 1;
    for (long busy = servers; busy > 0; busy--) {
      term *= busy / load;
      fewer += term;
    }
    double queue = servers / (servers - load);
    return queue / (queue + fewer);
  }
}
