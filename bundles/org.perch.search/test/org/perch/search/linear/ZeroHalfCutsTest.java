package org.perch.search.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.perch.milp.Row;

class ZeroHalfCutsTest {
  private static final Formulation.Variable BINARY = new Formulation.Variable(0, 1, 1, true);

  private static List<Row> find(
      List<Formulation.Variable> variables, List<Row> rows, double... point) {
    return ZeroHalfCuts.find(variables, rows, point, new SplittableRandom(1), () -> false);
  }

  @Test
  void threeGroupsThatOverlapInPairsNeedTwoStations() {
    List<Row> triangle =
        IntStream.range(0, 3).mapToObj(i -> Row.atLeast(1).add(i, 1).add((i + 1) % 3, 1)).toList();

    List<Row> cuts = find(List.of(BINARY, BINARY, BINARY), triangle, 0.5, 0.5, 0.5);

    assertThat(cuts).hasSize(1);
    assertThat(cuts.get(0).violation(new double[] {0.5, 0.5, 0.5})).isEqualTo(0.5);
    assertThat(cuts.get(0).violation(new double[] {1, 0, 1})).isZero();
  }

  /**
   * Rows of any sign, with repeated terms, fixed and continuous variables, made tight at a point.
   */
  @Property(tries = 600, seed = "1")
  void noCutRemovesAWholePoint(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 8;
    List<Formulation.Variable> variables = new ArrayList<>();
    double[] point = new double[size];
    for (int j = 0; j < size; j++) {
      int kind = random.nextInt(12);
      variables.add(new Formulation.Variable(kind == 0 ? 1 : 0, 1, 1, kind != 1));
      point[j] = kind == 0 ? 1 : random.nextBoolean() ? 0.5 : random.nextInt(5) / 4.0;
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      int[] terms = random.ints(random.nextInt(2, 4), 0, size).toArray();
      int[] factors =
          Arrays.stream(terms)
              .map(j -> random.nextInt(4) == 0 ? random.nextInt(-2, 3) : 1)
              .toArray();
      Row row =
          Row.atLeast(
              Math.floor(
                  IntStream.range(0, terms.length)
                      .mapToDouble(k -> factors[k] * point[terms[k]])
                      .sum()));
      IntStream.range(0, terms.length).forEach(k -> row.add(terms[k], factors[k]));
      rows.add(row);
    }

    List<Row> cuts = find(variables, rows, point);

    int feasible = 0;
    for (int bits = 0; bits < 1 << size; bits++) {
      double[] whole = new double[size];
      for (int j = 0; j < size; j++) {
        double value = (bits >> j & 1) * (variables.get(j).whole() ? 1 : point[j]);
        whole[j] = Math.max(variables.get(j).lower(), value);
      }
      if (rows.stream().allMatch(row -> row.violation(whole) <= 0)) {
        feasible++;
        assertThat(cuts).allMatch(cut -> cut.violation(whole) <= 0);
      }
    }
    Statistics.collect(feasible > 0 && !cuts.isEmpty());
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 30));
  }
}
