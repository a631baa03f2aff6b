package org.perch.model;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.perch.solver.testkit.RandomProblems;

class LengthScaleTest {
  @Property(tries = 200, seed = "1")
  void sweepsGiveExactlyTheSumOfPlainSearches(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed, 60);
    LengthScale scale = new LengthScale(problem.links());

    for (int hub = 0; hub < problem.hubCount(); hub++) {
      assertThat(scale.sumFrom(hub)).isEqualTo(LengthScale.plainSum(problem.links(), hub));
    }
  }
}
