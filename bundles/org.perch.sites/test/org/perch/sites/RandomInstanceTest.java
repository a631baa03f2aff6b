package org.perch.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.perch.checks.Preparation;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;

class RandomInstanceTest {
  @Property(tries = 40, seed = "1")
  void theRadiusIsTheLeastWholeNumberThatConnects(
      @ForAll @IntRange(min = 1, max = 4) int hubs,
      @ForAll @IntRange(min = 1, max = 60) int candidates,
      @ForAll long seed) {
    Scenario scenario = RandomInstance.of(hubs, candidates, seed).scenario();
    double radius = scenario.settings().radius();
    assertThat(radius).isEqualTo(Math.rint(radius));
    assertThat(connected(scenario, radius)).isTrue();
    assertThat(connected(scenario, radius - 1)).isFalse();
    assertThat(Preparation.prepare(scenario).unreachable()).isEmpty();
  }

  @Property(tries = 40, seed = "1")
  void aCandidateCoversEachDelivery(
      @ForAll @DoubleRange(min = 0.01, max = 200) double radius, @ForAll long seed) {
    Scenario scenario = new RandomInstance(2, 20, 70, radius, seed).scenario();
    assertThat(scenario.deliveries().places()).hasSize(70);
    for (Place delivery : scenario.deliveries().places()) {
      assertThat(List.of(delivery.point().x(), delivery.point().y()))
          .allMatch(v -> v >= 0 && v <= 100);
      assertThat(scenario.candidates().places())
          .anyMatch(site -> distance(site, delivery) <= radius * (1 + 1e-9));
    }
  }

  @Test
  void theSeedDecidesTheInstance() {
    Scenario first = RandomInstance.of(2, 50, 1).scenario();
    assertThat(RandomInstance.of(2, 50, 1).scenario()).isEqualTo(first);
    assertThat(RandomInstance.of(2, 50, 2).scenario().hubs()).isNotEqualTo(first.hubs());
  }

  @Test
  void badValuesAreNamed() {
    assertThatThrownBy(() -> RandomInstance.of(0, 5, 1)).hasMessageContaining("hubs");
    assertThatThrownBy(() -> RandomInstance.of(1, 100_001, 1)).hasMessageContaining("candidates");
    assertThatThrownBy(() -> new RandomInstance(1, 5, 0, 0, 1)).hasMessageContaining("deliveries");
    assertThatThrownBy(() -> new RandomInstance(1, 5, 5, -1, 1)).hasMessageContaining("radius");
  }

  private static boolean connected(Scenario scenario, double radius) {
    List<Place> left = new ArrayList<>(scenario.hubs().places());
    left.addAll(scenario.candidates().places());
    List<Place> reached = new ArrayList<>(List.of(left.remove(0)));
    for (int i = 0; i < reached.size(); i++) {
      Place from = reached.get(i);
      left.removeIf(to -> distance(from, to) <= 2 * radius && reached.add(to));
    }
    return left.isEmpty();
  }

  private static double distance(Place a, Place b) {
    return Math.hypot(a.point().x() - b.point().x(), a.point().y() - b.point().y());
  }
}
