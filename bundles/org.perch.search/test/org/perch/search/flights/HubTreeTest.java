package org.perch.search.flights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.perch.model.Feature;
import org.perch.model.Problem;
import org.perch.search.flights.cuts.FlightFormulation;
import org.perch.search.flights.instance.Districts;
import org.perch.search.flights.instance.FlightGraph;
import org.perch.search.flights.instance.FlightInstance;
import org.perch.solver.testkit.BruteForce;
import org.perch.solver.testkit.RandomProblems;
import org.perch.solver.testkit.Score;

class HubTreeTest {
  @Property(tries = 400, seed = "1")
  void noLeafHidesTheOptimum(@ForAll long seed) {
    Set<Feature> features = EnumSet.of(Feature.HUB_CANDIDATES);
    features.addAll(
        RandomProblems.combination(seed, EnumSet.of(Feature.FLIGHT_COST, Feature.FLIGHT_LIMITS)));
    Problem problem = RandomProblems.withFeatures(seed, features, RandomProblems.of(seed, 8));
    double best = BruteForce.optimum(problem).map(Score::objective).orElse(FlightGraph.FAR);
    FlightInstance instance = FlightInstance.leastObjective(problem, 0);
    Districts districts = Districts.of(instance, Long.MAX_VALUE).orElseThrow();
    HubTree tree =
        new HubTree(
            new FlightBound(new FlightFormulation(districts, FlightGraph.FAR)),
            instance.graph.hubCount);
    boolean split = false;

    for (int round = 0; round < 30 && instance.graph.hubCount > 0; round++) {
      tree.lowest().round(() -> false);
      split |= tree.split((best - instance.offset) * (1 + 1e-7));
      assertThat(instance.offset + tree.lowest().value()).isLessThanOrEqualTo(best * (1 + 1e-7));
    }

    Statistics.collect(split && best < FlightGraph.FAR);
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 10));
  }
}
