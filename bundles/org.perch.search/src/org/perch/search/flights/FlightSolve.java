package org.perch.search.flights;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.perch.model.Design;
import org.perch.model.Feature;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.util.Proofs;
import org.perch.search.InvalidBoundException;
import org.perch.search.LexicographicSolve;
import org.perch.search.flights.instance.FlightIncumbent;
import org.perch.search.flights.instance.FlightInstance;
import org.perch.search.flights.instance.FlightSolution;
import org.perch.search.flights.local.HubCover;
import org.perch.search.flights.local.RuinAndRecreate;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverException;
import org.perch.solver.SolverResult;

/**
 * A whole solve of a problem in which flights matter one by one. A budget takes two stages, as in
 * {@link LexicographicSolve}: the most demand, and then the least objective that serves as much.
 */
public final class FlightSolve {
  private final Problem problem;
  private final SolveContext context;
  private final BiConsumer<FlightIncumbent, BooleanSupplier> strategy;
  private @Nullable FlightSolution reported;

  private FlightSolve(
      Problem problem,
      SolveContext context,
      BiConsumer<FlightIncumbent, BooleanSupplier> strategy) {
    this.problem = problem;
    this.context = context;
    this.strategy = strategy;
  }

  /** The features that this solve and {@link LexicographicSolve} take between them. */
  public static Feature[] features() {
    return new Feature[] {
      Feature.BUDGET,
      Feature.COVERAGE,
      Feature.RESILIENT,
      Feature.COST_CAP,
      Feature.SERVE_MOST,
      Feature.HUB_CANDIDATES,
      Feature.FLIGHT_LIMITS,
      Feature.FLIGHT_COST,
      Feature.GROUND_COST,
      Feature.RESILIENT_HUBS
    };
  }

  /**
   * Whether a problem needs this solve. {@link LexicographicSolve} takes the others, and is quicker
   * on them: it knows hub candidates, but only where they are not capped and nothing may fail.
   */
  public static boolean isNeeded(Problem problem) {
    Set<Feature> features = problem.features();
    int hubCandidates = 0;
    for (int site = problem.existingHubCount(); site < problem.hubCount(); site++) {
      hubCandidates += problem.isForbidden(site) ? 0 : 1;
    }
    return features.contains(Feature.FLIGHT_LIMITS)
        || features.contains(Feature.FLIGHT_COST)
        || features.contains(Feature.RESILIENT_HUBS)
        || (features.contains(Feature.HUB_CANDIDATES)
            && (problem.isResilient() || problem.maxNewHubs() < hubCandidates));
  }

  /** Solves a problem with a strategy, which works on each stage until it is told to stop. */
  public static SolverResult run(
      Problem problem,
      SolveContext context,
      BiConsumer<FlightIncumbent, BooleanSupplier> strategy) {
    boolean partial = problem.goal().isPartial();
    if (problem.hasGroundCost()
        ? partial || problem.isResilient()
        : partial && problem.isResilient()) {
      throw SolverException.refused(
          "Only one of a budget, a coverage share, a ground cost and resilience can be asked for.");
    }
    context.reportPhase("finding a first plan");
    FlightSolve solve = new FlightSolve(problem, context, strategy);
    double share = problem.goal().kind() == Goal.Kind.COVERAGE ? problem.goal().limit() : 0;
    return problem.goal().kind() == Goal.Kind.BUDGET
        ? solve.serveMost()
        : solve.minimise(share * problem.totalDemand(), context.earlierDesigns());
  }

  private SolverResult serveMost() {
    double reserve = context.secondsLeft() * (1 - LexicographicSolve.DEMAND_TIME_SHARE);
    BooleanSupplier stop = () -> context.shouldStop() || context.secondsLeft() <= reserve;
    List<Design> starts = context.earlierDesigns();
    double heaviest = Double.POSITIVE_INFINITY;
    while (true) {
      FlightInstance instance = FlightInstance.mostDemand(problem, heaviest);
      if (!instance.isPossible()) {
        return SolverResult.infeasible();
      }
      FlightIncumbent most = solve(instance, starts, stop);
      starts = List.of(instance.design(most.best()));
      double served = Plan.of(problem, starts.get(0)).demandServed();
      double ceiling = served + (most.best().value() - most.bound());
      // Demand that no plan can serve may be so large that the rest vanishes in its rounding.
      // Then the stage is solved again, without the deliveries that alone exceed the bound.
      double safe = ceiling + Proofs.TOLERANCE * instance.totalWeight;
      if (safe >= instance.totalWeight / 100 || safe >= heaviest / 2) {
        SolverResult least = minimise(served, starts);
        if (least.design().isEmpty()) {
          throw new InvalidBoundException("the second stage of a budget lost the first one's plan");
        }
        return least.withDemandBound(Math.max(served, ceiling));
      }
      heaviest = safe;
    }
  }

  private SolverResult minimise(double minDemand, List<Design> starts) {
    FlightInstance instance = FlightInstance.leastObjective(problem, minDemand);
    if (!instance.isPossible()) {
      return SolverResult.infeasible();
    }
    FlightIncumbent least = solve(instance, starts, context::shouldStop);
    SolverResult result =
        least.best().isFeasible()
            ? SolverResult.of(instance.design(least.best()))
            : SolverResult.none();
    return result.withBound(instance.offset + least.bound());
  }

  private FlightIncumbent solve(
      FlightInstance instance, List<Design> starts, BooleanSupplier stop) {
    RuinAndRecreate search = new RuinAndRecreate(instance, context.seed(), context::shouldStop);
    FlightSolution first = search.complete(new BitSet());
    for (int i = 0; i < starts.size() && (i == 0 || !context.shouldStop()); i++) {
      FlightSolution solution = search.complete(instance.nodes(starts.get(i)));
      first = solution.beats(first) ? solution : first;
    }
    if (!first.isFeasible() && instance.hubsAreCapped) {
      FlightSolution reaching = search.complete(HubCover.choose(instance));
      first = reaching.beats(first) ? reaching : first;
    }
    FlightIncumbent incumbent = new FlightIncumbent(instance, first, this::report);
    if (!incumbent.isSettled()) {
      strategy.accept(incumbent, () -> stop.getAsBoolean() || incumbent.isSettled());
    }
    return incumbent;
  }

  private void report(FlightIncumbent incumbent) {
    FlightInstance instance = incumbent.instance();
    if (incumbent.best().isFeasible() && !incumbent.best().equals(reported)) {
      reported = incumbent.best();
      context.reportDesign(instance.design(incumbent.best()));
    }
    if (!instance.countsMissedDemand && Double.isFinite(incumbent.bound())) {
      context.reportBound(instance.offset + incumbent.bound());
    }
    incumbent.closeWithin(context.acceptedGap());
  }
}
