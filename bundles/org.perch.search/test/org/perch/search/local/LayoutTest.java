package org.perch.search.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.perch.search.instance.Graph;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Solution;
import org.perch.search.instance.Translation;
import org.perch.solver.testkit.RandomProblems;

class LayoutTest {
  @Property(tries = 200, seed = "1")
  void changesAndTheirUndoingAgreeWithAFreshEvaluation(@ForAll long seed) {
    Instance in = new Translation(RandomProblems.of(seed, 40).withTheta(0.5)).leastObjective(0);
    Layout layout = new Layout(in);
    SplittableRandom random = new SplittableRandom(seed);
    for (int move = 0; move < 30 && in.size > 0; move++) {
      Solution before = layout.snapshot();
      int mark = layout.mark();
      for (int change = 0; change < 5; change++) {
        int node = random.nextInt(in.size);
        switch (random.nextInt(3)) {
          case 0 -> layout.open(node);
          case 1 -> layout.close(node);
          default -> layout.setTerminal(node, random.nextBoolean());
        }
      }
      if (random.nextInt(3) == 0) {
        layout.undo(mark);
        assertThat(layout.differences(before.open(), before.terminals()).isEmpty()).isTrue();
      }
      assertFresh(in, layout);
    }
  }

  private static void assertFresh(Instance in, Layout layout) {
    Solution now = layout.snapshot();
    double[] distance = in.graph.distances(now.open());
    assertThat(layout.distance).containsExactly(distance, within(1e-9));
    double length =
        now.terminals().stream()
            .mapToDouble(node -> distance[node])
            .filter(d -> d < Graph.FAR)
            .sum();
    double price = now.open().stream().mapToDouble(node -> in.price[node]).sum();
    assertThat(layout.value()).isCloseTo(price + in.terms.lengthPrice() * length, within(1e-9));
    assertThat(layout.orphans.size())
        .isEqualTo(now.terminals().stream().filter(node -> distance[node] == Graph.FAR).count());
    assertThat(layout.service.missed())
        .isEqualTo(
            Arrays.stream(in.groups)
                .filter(group -> Arrays.stream(group).noneMatch(now.terminals()::get))
                .count());
  }
}
