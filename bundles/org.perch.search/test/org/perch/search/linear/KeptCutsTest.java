package org.perch.search.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.perch.milp.Row;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;
import org.perch.search.instance.InstanceFactory;
import org.perch.search.instance.Presolver;
import org.perch.search.instance.SteinerSolution;
import org.perch.search.local.NeighbourhoodSearch;

class KeptCutsTest {
  private static final int CANDIDATES = 50;

  /** The first four make nothing easier. */
  enum Edit {
    NONE,
    FORBID,
    REQUIRE,
    LENGTHEN,
    SHORTEN,
    LINK,
    COVER,
    DROP_DELIVERY,
    ALLOW
  }

  /**
   * Sites in a square with one hub. The edited one also has other costs, and its sites reversed.
   */
  private static Problem draw(long seed, Edit edit, boolean edited) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] at = new double[CANDIDATES + 1][];
    Arrays.setAll(at, site -> new double[] {random.nextDouble(10), random.nextDouble(10)});
    IntUnaryOperator number = site -> edited && site > 0 ? CANDIDATES + 1 - site : site;
    List<String> ids =
        IntStream.rangeClosed(1, CANDIDATES).map(number).mapToObj(site -> "c" + site).toList();
    ProblemBuilder builder = Problem.builder(List.of("h"), ids, ids);
    for (int site = 0; site <= CANDIDATES; site++) {
      boolean touched = site % 7 == 1;
      Edit own = edited && touched ? edit : Edit.NONE;
      for (int other = 1; other <= CANDIDATES; other++) {
        double distance = Math.hypot(at[site][0] - at[other][0], at[site][1] - at[other][1]);
        if (other > site && distance < (own == Edit.LINK ? 5 : 3)) {
          builder.link(
              number.applyAsInt(site),
              number.applyAsInt(other),
              distance * (own == Edit.LENGTHEN ? 1.5 : own == Edit.SHORTEN ? 0.3 : 1));
        }
        boolean dropped = edited && edit == Edit.DROP_DELIVERY && other % 3 == 0;
        if (distance < (own == Edit.COVER ? 3 : 1.7) && !dropped) {
          builder.cover(number.applyAsInt(site), other - 1, distance);
        }
      }
      if (own == Edit.FORBID || (edit == Edit.ALLOW && touched && !edited)) {
        builder.forbid(number.applyAsInt(site));
      } else if (own == Edit.REQUIRE || (site == 2 && seed % 2 == 0)) {
        builder.require(number.applyAsInt(site));
      } else if (edited && site > 0) {
        builder.cost(number.applyAsInt(site), 1 + site % 3);
      }
    }
    // As in a front, one of the two may have a cap on the cost, and weigh length alone.
    boolean capped = Math.floorMod(seed, 3) == (edited ? 0 : 1);
    return capped
        ? builder.build(1).withGoal(Goal.costCap(200))
        : builder.build(edited ? 0.7 : 0.5);
  }

  private static Formulation model(Problem problem) {
    return new Formulation(new Presolver(new InstanceFactory(problem).leastObjective(0)).reduced());
  }

  @Property(tries = 180, seed = "1")
  void whatIsKeptAfterAnEditRemovesNoPlan(@ForAll long seed, @ForAll Edit edit) {
    Formulation older = model(draw(seed, edit, false));
    LagrangianBound bound =
        new LagrangianBound(
            older,
            new CutSeparation(older, job -> job),
            List.of(),
            Integer.MAX_VALUE,
            Long.MAX_VALUE / 4);
    bound.sharpen();
    IntStream.range(0, 12).forEach(round -> bound.round(() -> false));
    KeptCuts kept = new KeptCuts();
    kept.keep(bound.form(), bound.cuts());
    Formulation newer = model(draw(seed, edit, true));

    List<Row> holding = kept.holdingFor(newer);

    NeighbourhoodSearch search = new NeighbourhoodSearch(newer.instance, seed, 70);
    for (int trial = 0; trial < 12; trial++) {
      SteinerSolution plan = search.complete(new BitSet(), new BitSet());
      double[] point =
          newer.point(
              trial % 3 == 0 ? search.polish(plan, 20, () -> false) : plan,
              newer.variables().size());
      assertThat(holding).allMatch(cut -> cut.violation(point) < 1e-7);
    }
    if (edit.ordinal() < 4) {
      Statistics.collect(2 * holding.size() > bound.cuts().size());
    }
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 50));
  }
}
