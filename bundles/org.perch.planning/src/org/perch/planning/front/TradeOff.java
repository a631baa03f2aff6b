package org.perch.planning.front;

import java.util.Optional;
import java.util.OptionalDouble;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.planning.result.FrontKind;
import org.perch.planning.solve.RunResult;

/**
 * What a front sets against the cost, and how a solver is asked about it. The search knows it only
 * as a loss, of which less is better.
 */
sealed interface TradeOff permits LengthTradeOff, DemandTradeOff {
  /** Stands among the caps for the question of the cheapest plan, whatever its loss. */
  double CHEAPEST = -1;

  /** The question that a point's plan answers, and what is proved of the answer. */
  record Answer(Problem question, OptionalDouble bound, OptionalDouble demandBound) {}

  static TradeOff of(FrontKind kind, Problem problem) {
    return kind == FrontKind.DEMAND ? new DemandTradeOff(problem) : new LengthTradeOff(problem);
  }

  /** The problem whose valid plans are those that the front chooses from. */
  Problem problem();

  double loss(Plan plan);

  /** A lower bound on every loss, which takes no solve. */
  double leastLoss();

  /** Whether a plan's loss lies below a bound by more than a solver's rounding. */
  boolean refutes(double loss, double bound);

  /** The cap whose question gives the cheap end of the front. */
  double firstCap();

  /** The least loss within a cap on the cost, which may be infinite. */
  Problem question(double cap);

  /** The question that prices each unit of cost at so much loss, where a solver can be asked it. */
  Optional<Problem> weighing(double lossPerCost);

  /** What the question of a cap seeks, in a few words. */
  String task(double cap);

  /** Hands on what a run on that question has proved. */
  void addBounds(double cap, RunResult result, ParetoArchive archive);

  /**
   * A point's plan as the answer to a question of its own.
   *
   * @param lossBound of the plans that cost no more; negative infinity where there is none
   * @param costBound of the plans that lose no more
   */
  Answer answer(Plan plan, double lossBound, double costBound);
}
