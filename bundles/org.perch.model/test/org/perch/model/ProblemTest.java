package org.perch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;
import org.perch.solver.testkit.RandomProblems;

class ProblemTest {
  @Test
  void scalesCountEveryHubAndLeaveForbiddenSitesOut() {
    Problem problem =
        Problem.builder(List.of("h1", "h2"), List.of("a", "b", "banned"), List.of("d"))
            .link(0, 2, 3)
            .link(2, 0, 4)
            .link(2, 3, 5)
            .link(1, 3, 1)
            .link(0, 1, 1)
            .link(0, 4, 1)
            .link(4, 3, 1)
            .cost(3, 2.5)
            .forbid(4)
            .require(4)
            .cover(4, 0, 1)
            .build(0.5);
    assertThat(problem.lengthScale()).isEqualTo(4 + 9 + 1 + 6);
    assertThat(problem.costScale()).isEqualTo(3.5);
    assertThat(problem.links().targets(2)).containsExactly(3);
    assertThat(problem.isRequired(4)).isFalse();
    assertThat(problem.isReachable(0)).isFalse();
  }

  @Property(tries = 200, seed = "1")
  void routesAgreeWithTheGraph(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed, 25);
    var dijkstra = new DijkstraShortestPath<>(problem.graph());
    for (int site = 0; site < problem.siteCount(); site++) {
      int target = site;
      double least =
          IntStream.range(0, problem.hubCount())
              .mapToDouble(hub -> dijkstra.getPathWeight(hub, target))
              .min()
              .orElseThrow();
      assertThat(problem.shortestRoutes().length(site)).isCloseTo(least, within(1e-9));
    }
  }

  @Property(tries = 200, seed = "2")
  void groupsAreTheMinimalSetsOfReachedCovers(@ForAll long seed) {
    Problem problem = RandomProblems.of(seed, 25);
    Set<Set<Integer>> sets = new HashSet<>();
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (!problem.isDirect(delivery) && problem.isReachable(delivery)) {
        sets.add(
            setOf(
                Arrays.stream(problem.coveredBy().targets(delivery))
                    .filter(problem.shortestRoutes()::reaches)));
      }
    }
    assertThat(problem.groups().stream().map(group -> setOf(Arrays.stream(group))))
        .containsExactlyInAnyOrderElementsOf(
            sets.stream()
                .filter(
                    set ->
                        sets.stream()
                            .noneMatch(other -> !other.equals(set) && set.containsAll(other)))
                .toList());
  }

  private static Set<Integer> setOf(IntStream numbers) {
    return numbers.boxed().collect(Collectors.toSet());
  }
}
