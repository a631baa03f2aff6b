package org.perch.solver.testkit;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.RouteTree;

/** A design's figures, straight from the model's definitions and with no tidying. Immutable. */
public final class Score {
  private final Problem problem;
  private final Design design;
  private final RouteTree routes;
  private final double cost;
  private final double length;
  private final BitSet served;

  Score(Problem problem, Design design, RouteTree routes) {
    this.problem = problem;
    this.design = design;
    this.routes = routes;
    cost = design.stations().stream().mapToDouble(problem::cost).sum();
    length = design.terminals().stream().mapToDouble(routes::length).sum();
    served = coveredBy(design.terminals()::get);
  }

  /** Scores a design. */
  public static Score of(Problem problem, Design design) {
    return new Score(problem, design, problem.shortestRoutes(design.stations()));
  }

  /** The design that was scored. */
  public Design design() {
    return design;
  }

  /** C, the cost of the open stations. */
  public double cost() {
    return cost;
  }

  /** L, the length of all routes; infinite where a terminal is cut off. */
  public double length() {
    return length;
  }

  /** Z. */
  public double objective() {
    return problem.objective(length, cost);
  }

  /** The demand that is served, direct deliveries included. */
  public double demand() {
    return served.stream().mapToDouble(problem::demand).sum();
  }

  /** Whether the design keeps every rule and meets the problem's goal. */
  public boolean isValid() {
    BitSet stations = design.stations();
    for (int site = 0; site < problem.siteCount(); site++) {
      boolean barred = problem.isHub(site) || problem.isForbidden(site);
      if (stations.get(site) ? barred : problem.isRequired(site)) {
        return false;
      }
    }
    Goal goal = problem.goal();
    if (Double.isInfinite(length) || cost > goal.maxCost() * (1 + Problem.SLACK)) {
      return false;
    }
    return switch (goal.kind()) {
      case BUDGET -> true;
      case COVERAGE -> demand() * (1 + Problem.SLACK) >= goal.limit() * problem.totalDemand();
      case SERVE_ALL, COST_CAP -> servesAll();
      case RESILIENT -> servesAll() && stations.stream().allMatch(this::survives);
    };
  }

  private boolean servesAll() {
    return served.equals(coveredBy(problem.shortestRoutes()::reaches));
  }

  private boolean survives(int failed) {
    BitSet rest = design.stations();
    rest.clear(failed);
    BitSet all = new BitSet();
    all.set(problem.hubCount(), problem.siteCount());
    all.clear(failed);
    return coveredBy(problem.shortestRoutes(rest)::reaches)
        .equals(coveredBy(problem.shortestRoutes(all)::reaches));
  }

  RouteTree routes() {
    return routes;
  }

  private BitSet coveredBy(IntPredicate serving) {
    BitSet deliveries = new BitSet();
    Pairs covers = problem.covers();
    for (int site = 0; site < problem.siteCount(); site++) {
      if (problem.isHub(site) || serving.test(site)) {
        for (int cover = covers.start(site); cover < covers.end(site); cover++) {
          deliveries.set(covers.target(cover));
        }
      }
    }
    return deliveries;
  }
}
