package org.perch.planning.front;

import java.util.Optional;
import java.util.OptionalDouble;
import org.perch.model.Goal;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Solution;
import org.perch.planning.solve.RunResult;

/** Length against cost, among the plans that serve every delivery. Stops count as in Z. */
record LengthTradeOff(Problem problem) implements TradeOff {

  @Override
  public double loss(Plan plan) {
    return plan.effectiveLength();
  }

  @Override
  public double leastLoss() {
    return 0;
  }

  /** Solvers work on the scaled objective, so that is where their rounding is measured. */
  @Override
  public boolean refutes(double loss, double bound) {
    return Solution.refutes(loss / problem.lengthScale(), bound / problem.lengthScale());
  }

  @Override
  public double firstCap() {
    return CHEAPEST;
  }

  @Override
  public Problem question(double cap) {
    if (cap == CHEAPEST) {
      return problem.withTheta(0);
    }
    return problem.withTheta(1).withGoal(Double.isFinite(cap) ? Goal.costCap(cap) : problem.goal());
  }

  @Override
  public Optional<Problem> weighing(double lossPerCost) {
    double theta = 1 / (1 + lossPerCost * problem.costScale() / problem.lengthScale());
    // Nearer to 0, the solver's rounding of the cost would swamp the bound on the length.
    return theta >= 0.01 && theta < 1 ? Optional.of(problem.withTheta(theta)) : Optional.empty();
  }

  @Override
  public String task(double cap) {
    return cap == CHEAPEST ? "the cheapest plan" : "the shortest plan";
  }

  @Override
  public void addBounds(double cap, RunResult result, ParetoArchive archive) {
    if (result.bound() >= 0 && cap == CHEAPEST) {
      archive.boundCost(Double.POSITIVE_INFINITY, result.bound() * problem.costScale());
    } else if (result.bound() >= 0) {
      archive.boundLoss(cap, result.bound() * problem.lengthScale());
    }
  }

  @Override
  public Answer answer(Plan plan, double lossBound, double costBound) {
    Problem capped = question(plan.cost());
    double least = loss(plan) == 0 ? 0 : lossBound;
    return new Answer(
        capped,
        least < 0 ? OptionalDouble.empty() : OptionalDouble.of(capped.objective(least, 0)),
        OptionalDouble.empty());
  }
}
