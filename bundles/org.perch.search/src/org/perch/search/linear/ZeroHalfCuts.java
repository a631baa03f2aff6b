package org.perch.search.linear;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.perch.milp.Row;
import org.perch.model.util.IndexSet;

/**
 * {0, ½}-cuts (Caprara and Fischetti 1996), which tell the relaxation that stations are whole.
 * Three groups that overlap in pairs can each be served by halves of three stations, where any plan
 * needs two. Half the sum of their rows, rounded up, says so.
 *
 * <p>A set of rows with an odd right side gives a cut that a point breaks by half of 1 less the
 * set's <i>loss</i>: the rows' slacks, and the values of the variables whose coefficients sum to an
 * odd number. Sets with a small loss come from Gaussian elimination modulo 2, of the largest values
 * first (Koster, Zymolka and Kutschka 2009). It is done in many small neighbourhoods, so the work
 * grows linearly with the instance, and the cuts stay sparse enough for a {@link FirstOrderLp}.
 */
public final class ZeroHalfCuts {
  /** So many variables in the middle of a neighbourhood need none of their own. */
  private static final int CORE = 16;

  private static final int CUTS_PER_NEIGHBOURHOOD = 4;
  private static final double LEAST_VIOLATION = 0.025;

  private final ParitySystem system;
  private final double[] point;
  private final ParityElimination elimination;
  private final IndexSet variables;
  private final IndexSet rows;
  private final Set<IntBuffer> known = new HashSet<>();
  private final List<Row> cuts = new ArrayList<>();

  private ZeroHalfCuts(ParitySystem system, double[] point, SplittableRandom random) {
    this.system = system;
    this.point = point;
    elimination = new ParityElimination(system, random);
    variables = new IndexSet(point.length);
    rows = new IndexSet(system.rows.size());
  }

  /**
   * Cuts that a point breaks. Every whole point within the bounds that meets the rows meets them.
   */
  public static List<Row> find(
      List<Formulation.Variable> variables,
      List<Row> rows,
      double[] point,
      SplittableRandom random,
      BooleanSupplier stop) {
    ZeroHalfCuts search = new ZeroHalfCuts(new ParitySystem(variables, rows, point), point, random);
    BitSet done = new BitSet();
    int offset = random.nextInt(Math.max(1, point.length));
    for (int i = 0; i < point.length; i++) {
      int centre = (i + offset) % point.length;
      if (!done.get(centre) && search.system.rowsOf[centre].length > 0 && !stop.getAsBoolean()) {
        search.gather(centre);
        for (int k = 0; k < Math.min(CORE, search.variables.size()); k++) {
          done.set(search.variables.get(k));
        }
        search.keepBest();
      }
    }
    return search.cuts;
  }

  /** The variables nearest to one and their rows, by breadth-first search. */
  private void gather(int centre) {
    variables.clear();
    rows.clear();
    variables.add(centre);
    for (int next = 0; next < variables.size(); next++) {
      for (int row : system.rowsOf[variables.get(next)]) {
        // Earlier cuts reach far, and would scatter the neighbourhood.
        boolean leadsOn = !rows.contains(row) && system.rows.get(row).lower() <= 1;
        rows.add(row);
        for (int i = 0;
            leadsOn
                && i < system.oddVariables[row].length
                && variables.size() < ParityElimination.VARIABLES;
            i++) {
          variables.add(system.oddVariables[row][i]);
        }
      }
    }
  }

  /** Sets that share most of their rows give much the same cut, so only the best of them counts. */
  private void keepBest() {
    BitSet used = new BitSet();
    int enough = cuts.size() + CUTS_PER_NEIGHBOURHOOD;
    for (int[] set : elimination.oddSets(variables, rows)) {
      int shared = 0;
      for (int row : set) {
        shared += used.get(row) ? 1 : 0;
      }
      if (cuts.size() == enough || 2 * shared > set.length) {
        continue;
      }
      Arrays.stream(set).forEach(used::set);
      Arrays.sort(set);
      if (known.add(IntBuffer.wrap(set))) {
        Row cut = system.halfSum(set);
        if (cut.violation(point) > LEAST_VIOLATION) {
          cuts.add(cut);
        }
      }
    }
  }
}
