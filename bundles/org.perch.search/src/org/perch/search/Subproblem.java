package org.perch.search;

import org.perch.model.util.Proofs;
import org.perch.search.instance.SteinerInstance;
import org.perch.search.instance.SteinerSolution;

/**
 * An independent part of a solve, with its best solution and bound so far. Any thread may use it.
 *
 * <p>Every plan and bound passes through here, so this is where they are held against each other. A
 * bound above a plan is never lowered to meet it, which would turn a fault into a proof: it ends
 * the solve with an {@link InvalidBoundException}.
 */
public final class Subproblem {

  private final SteinerInstance instance;
  private final Thresholds thresholds;
  private final double totalMissPrice;
  private final Runnable onProgress;
  private volatile SteinerSolution best;
  private volatile double bound;
  private volatile boolean closed;

  /** Starts from a solution, and runs the action at each better solution or bound. */
  public Subproblem(
      SteinerInstance instance, SteinerSolution first, Thresholds thresholds, Runnable onProgress) {
    this.thresholds = thresholds;
    totalMissPrice = instance.objective.missPrice() * instance.totalWeight();
    this.instance = instance;
    this.onProgress = onProgress;
    best = first;
  }

  public SteinerInstance instance() {
    return instance;
  }

  public Thresholds thresholds() {
    return thresholds;
  }

  /** The best solution. Under a cap on cost, it may not be feasible yet. */
  public SteinerSolution best() {
    return best;
  }

  /** Keeps a solution that is strictly better, and says whether it was. */
  public boolean offer(SteinerSolution solution) {
    synchronized (this) {
      if (closed || !solution.beats(best)) {
        return false;
      }
      best = solution;
    }
    progress();
    return true;
  }

  /**
   * A lower bound on the value of every feasible solution; infinite where there is none. One that
   * differs from the best solution's value by rounding alone is given as that value.
   */
  public double bound() {
    SteinerSolution solution = best;
    double proved = bound;
    return isWithin(SteinerSolution.TIE, proved, solution) && !isRefuted(proved, solution)
        ? solution.value()
        : proved;
  }

  /** Keeps a lower bound that is higher than the present one. */
  public void raiseBound(double value) {
    double rounded = instance.objective.roundUp(value);
    synchronized (this) {
      if (closed || !(rounded > bound)) {
        return;
      }
      bound = rounded;
    }
    progress();
  }

  /** Either a bound or a plan can be the one that shows the other to be impossible. */
  private void progress() {
    onProgress.run();
    SteinerSolution solution = best;
    if (isRefuted(bound, solution)) {
      throw new InvalidBoundException(
          "a bound of " + bound + " is above its own plan's " + solution.value());
    }
  }

  private static boolean isRefuted(double proved, SteinerSolution solution) {
    return solution.isFeasible() && proved > solution.value() * (1 + Proofs.TOLERANCE);
  }

  /**
   * Whether a bound leaves no more than this relative gap. Where the value is the demand that is
   * missed, the gap must also be small beside the demand that is served, of which the proof speaks.
   */
  private boolean isWithin(double gap, double proved, SteinerSolution solution) {
    double value = solution.value();
    double size = totalMissPrice > 0 ? Math.min(value, Math.max(0, totalMissPrice - value)) : value;
    return solution.isFeasible() && proved >= value - gap * size;
  }

  /**
   * Ends the work on a part that is good enough. Other threads notice that a chance moment later,
   * so what they still find does not count.
   */
  void close() {
    closed = true;
  }

  /** Whether nothing is left to find. */
  public boolean isSettled() {
    return closed || Double.isInfinite(bound) || isWithin(Proofs.SETTLED_GAP, bound, best);
  }

  /** Whether this bound would leave the part clearly open. */
  boolean staysOpenAt(double value) {
    return instance.objective.roundUp(value) < best.value() * (1 - Proofs.TOLERANCE);
  }

  /** The distance from the bound to the best solution. */
  public double gap() {
    return Math.max(0, best.value() - bound);
  }
}
