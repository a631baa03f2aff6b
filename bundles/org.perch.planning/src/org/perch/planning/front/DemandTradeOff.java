package org.perch.planning.front;

import java.util.Optional;
import java.util.OptionalDouble;
import org.perch.checks.GoalCheck;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.util.Proofs;
import org.perch.planning.solve.RunResult;

/**
 * Demand against cost: the loss is the demand served, negated. Each question is a budget at θ = 0,
 * so one solve bounds both the demand within the budget and the cost of that demand. The price of
 * flying changes neither, and is left out of the questions.
 */
final class DemandTradeOff implements TradeOff {
  private final Problem problem;
  private final double reachable;

  DemandTradeOff(Problem given) {
    // A budget that pays for every site is none, and asks no further feature of a solver.
    Problem scored = given.flightCost().isPresent() ? given : given.withTheta(0);
    problem = scored.withGoal(Goal.budget(given.costScale()));
    reachable = GoalCheck.reachableDemand(given);
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public double loss(Plan plan) {
    return -plan.demandServed();
  }

  @Override
  public double leastLoss() {
    return -reachable;
  }

  @Override
  public boolean refutes(double loss, double bound) {
    return -bound * (1 + Proofs.TOLERANCE) < -loss;
  }

  @Override
  public double firstCap() {
    return GoalCheck.requiredCost(problem);
  }

  @Override
  public Problem question(double cap) {
    return problem.withTheta(0).withGoal(Goal.budget(Math.min(cap, problem.costScale())));
  }

  @Override
  public Optional<Problem> weighing(double lossPerCost) {
    return Optional.empty();
  }

  @Override
  public String task(double cap) {
    return "the most demand";
  }

  @Override
  public void addBounds(double cap, RunResult result, ParetoArchive archive) {
    result.demandBound().ifPresent(most -> archive.boundLoss(cap, -most));
    Plan best = result.best();
    if (best != null && result.bound() >= 0) {
      archive.boundCost(loss(best), result.bound() * problem.costScale());
    }
  }

  @Override
  public Answer answer(Plan plan, double lossBound, double costBound) {
    Problem budgeted = problem.withGoal(Goal.budget(plan.cost()));
    return new Answer(
        budgeted,
        OptionalDouble.of(budgeted.objective(0, Math.min(costBound, plan.cost()))),
        OptionalDouble.of(Math.max(plan.demandServed(), Math.min(reachable, -lossBound))));
  }
}
