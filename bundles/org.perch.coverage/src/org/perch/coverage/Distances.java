package org.perch.coverage;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;

/**
 * Where links and covers come from: coordinates, or the planner's own tables. The questions are for
 * the deliveries that a problem does not reach, and the drones in them fly at least what its own
 * does.
 */
public interface Distances {

  /** Adds all links and covers that the scenario's drone flies. */
  void addTo(ProblemBuilder builder);

  /** The nearest usable site to each delivery. */
  IntFunction<Nearest> nearestSites();

  /**
   * The least range with which a drone reaches each delivery. It is infinite where none does, and
   * NaN where it was not worked out.
   */
  IntToDoubleFunction leastRanges(Problem problem, Drone drone);

  /** Which deliveries a drone reaches. */
  IntPredicate reachedBy(Problem problem, Drone drone);

  /** The least ceiling under which the scenario's drone reaches each delivery, or infinity. */
  IntToDoubleFunction leastCeilings(Problem problem);

  /** A site and how far away it is. Without a site, it is -1 and infinitely far. */
  record Nearest(int site, double distance) {
    static final Nearest NONE = new Nearest(-1, Double.POSITIVE_INFINITY);
  }
}
