package org.perch.search.flights.instance;

import java.util.function.Consumer;
import org.perch.model.util.Proofs;
import org.perch.search.InvalidBoundException;
import org.perch.search.instance.Objective;
import org.perch.search.instance.SteinerSolution;

/**
 * The best solution and bound of an instance so far. One thread changes it, and any may look.
 *
 * <p>Every plan and bound passes through here. A bound above a plan is never lowered to meet it: it
 * ends the solve with an {@link InvalidBoundException}.
 */
public final class FlightIncumbent {

  private final FlightInstance instance;
  private final Consumer<FlightIncumbent> onProgress;
  private volatile FlightSolution best;
  private volatile double bound;
  private volatile boolean closed;

  /** Starts from a solution, and runs the action now and at each better solution or bound. */
  public FlightIncumbent(
      FlightInstance instance, FlightSolution first, Consumer<FlightIncumbent> onProgress) {
    this.instance = instance;
    this.onProgress = onProgress;
    best = first;
    onProgress.accept(this);
  }

  public FlightInstance instance() {
    return instance;
  }

  /** The best solution. Under a cap, it may not be feasible yet. */
  public FlightSolution best() {
    return best;
  }

  /** The value to beat, which is infinite until a solution is feasible. */
  public double ceiling() {
    FlightSolution solution = best;
    return solution.isFeasible() ? solution.value() : FlightGraph.FAR;
  }

  /** A lower bound on the value of every feasible solution; infinite where there is none. */
  public double bound() {
    return Math.abs(ceiling() - bound) <= SteinerSolution.TIE * scale() && best.isFeasible()
        ? ceiling()
        : bound;
  }

  public double gap() {
    return Math.max(0, best.value() - bound);
  }

  /** Keeps a solution that is strictly better, and says whether it was. */
  public boolean offer(FlightSolution solution) {
    if (closed || !solution.beats(best)) {
      return false;
    }
    best = solution;
    progress();
    return true;
  }

  /** Keeps a lower bound that is higher than the present one. */
  public void raiseBound(double value) {
    double rounded = Objective.roundUp(value, instance.step);
    if (!closed && rounded > bound) {
      bound = rounded;
      progress();
    }
  }

  private void progress() {
    onProgress.accept(this);
    if (bound > ceiling() + Proofs.TOLERANCE * (instance.offset + ceiling())) {
      throw new InvalidBoundException(
          "a bound of " + bound + " is above its own plan's " + ceiling());
    }
  }

  /** Keeps solution and bound as they are from now on, if they are within this relative gap. */
  public void closeWithin(double accepted) {
    double size =
        instance.countsMissedDemand
            ? instance.sureDemand + instance.totalWeight - bound
            : instance.offset + best.value();
    if (accepted > 0 && best.isFeasible() && gap() <= accepted * size) {
      closed = true;
    }
  }

  /** Whether nothing is left to find. */
  public boolean isSettled() {
    return closed || settles(bound);
  }

  /** Whether nothing would be left to find with this bound. */
  public boolean settles(double value) {
    return value == FlightGraph.FAR
        || Objective.roundUp(value, instance.step) >= ceiling() - Proofs.SETTLED_GAP * scale();
  }

  /** What a gap is relative to: the objective, or for the demand that is missed, that served. */
  private double scale() {
    double value = best.value();
    return instance.countsMissedDemand
        ? Math.min(value, Math.max(0, instance.sureDemand + instance.totalWeight - value))
        : instance.offset + value;
  }
}
