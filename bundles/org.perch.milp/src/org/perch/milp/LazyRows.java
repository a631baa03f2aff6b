package org.perch.milp;

import java.util.List;
import java.util.Optional;

/**
 * Constraints that are too many to list, and are found when a point breaks them. The engine calls
 * it on the solving thread. An exception ends the solve, and is thrown again by it.
 */
@FunctionalInterface
public interface LazyRows {
  /**
   * Rows that these values break, where every integer variable is whole. It must return at least
   * one unless the values are a solution. A row broken by less than about 1e-6 does not count.
   */
  List<Row> brokenBy(double[] values);

  /** Whether these values are a solution, where that is quicker to tell than to find a row. */
  default boolean accepts(double[] values) {
    return brokenBy(values).isEmpty();
  }

  /** Valid rows that cut off a fractional point. They are optional, and strengthen the bound. */
  default List<Row> cuts(Relaxation point) {
    return List.of();
  }

  /** A solution to try, asked for once a node's relaxation is solved. */
  default Optional<double[]> propose(Relaxation point) {
    return Optional.empty();
  }
}
