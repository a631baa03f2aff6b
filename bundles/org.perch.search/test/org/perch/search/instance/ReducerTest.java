package org.perch.search.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.perch.solver.testkit.RandomProblems;

class ReducerTest {
  @Property(tries = 1500, seed = "1")
  void noReductionOrSplitChangesTheLeastCost(@ForAll long seed) {
    Instance whole = new Translation(RandomProblems.of(seed, 13).withTheta(0)).leastObjective(0);
    Reducer reducer = new Reducer(whole);
    double sum = reducer.openedPrice();
    for (Instance part : Parts.of(reducer.reduced())) {
      sum += leastPrice(part);
    }
    assertThat(sum).isCloseTo(leastPrice(whole), within(1e-12));
    Statistics.collect(reducer.reduced().size < whole.size);
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 50));
  }

  @Property(tries = 300, seed = "2")
  void droppedLinksLengthenNoRoute(@ForAll long seed) {
    Instance whole = new Translation(RandomProblems.of(seed, 20).withTheta(0.5)).leastObjective(0);
    BitSet open = BitSet.valueOf(new long[] {new SplittableRandom(seed).nextLong()});
    assertThat(new Reducer(whole).reduced().graph.distances(open))
        .containsExactly(whole.graph.distances(open), within(1e-12));
  }

  @Property(tries = 300, seed = "3")
  void dominatorsAreTheNodesWhoseFailureCutsAnotherOff(@ForAll long seed) {
    Graph graph = new Translation(RandomProblems.of(seed, 20).withTheta(0)).leastObjective(0).graph;
    Dominators dominators = Dominators.ofAll(graph);
    for (int failed = 0; failed < graph.size; failed++) {
      BitSet rest = new BitSet();
      rest.set(0, graph.size);
      rest.clear(failed);
      double[] distance = graph.distances(rest);
      for (int node = 0; node < graph.size; node++) {
        assertThat(dominators.dominates(failed, node)).isEqualTo(distance[node] == Graph.FAR);
      }
    }
  }

  private static double leastPrice(Instance in) {
    double least = Double.POSITIVE_INFINITY;
    for (long mask = 0; mask < 1L << in.size; mask++) {
      BitSet open = BitSet.valueOf(new long[] {mask});
      double price = 0;
      for (int node = 0; node < in.size; node++) {
        price += open.get(node) ? in.price[node] : 0;
      }
      if (price < least) {
        double[] distance = in.graph.distances(open);
        boolean serves =
            Arrays.stream(in.groups)
                .allMatch(
                    group -> Arrays.stream(group).anyMatch(node -> distance[node] < Graph.FAR));
        least = serves ? price : least;
      }
    }
    return least;
  }
}
