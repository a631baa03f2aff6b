package org.perch.search.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.perch.milp.Row;

/**
 * Raises a lower bound round by round: some first-order steps, and then the cuts that their point
 * breaks.
 */
public final class Bounder {
  private static final int STEPS = 100;
  private static final int MEMORY = 8;
  private static final double TOLERANCE = 0.005;
  private static final int MOST_ROUNDS = 600;

  private final Formulation model;
  private final Separator separator;
  private final FirstOrderLp lp;
  private final int permanent;
  private final List<Double> history = new ArrayList<>();
  private final List<Row> given = new ArrayList<>();
  private double bound;

  /** Starts from the model's rows, and any cuts that are known to hold for it. */
  public Bounder(Formulation model, Separator separator, List<Row> cuts) {
    this.model = model;
    this.separator = separator;
    lp = new FirstOrderLp(model.variables());
    permanent = model.rows().size();
    lp.changeRows(0, model.rows());
    if (!cuts.isEmpty()) {
      lp.changeRows(permanent, cuts);
    }
  }

  /** Adds a cut for good, and gives the bound a fresh chance to rise. */
  public void addCut(Row cut) {
    given.add(cut);
    lp.changeRows(permanent, List.of(cut));
    history.clear();
  }

  /** The cuts that were added for good. */
  public List<Row> givenCuts() {
    return Collections.unmodifiableList(given);
  }

  /** Does one round, and returns the best bound so far. */
  public double round(BooleanSupplier stop) {
    lp.iterate(STEPS);
    boolean hopeless = model.in.terms.isCapped() && lp.isInfeasible();
    bound = hopeless ? Double.POSITIVE_INFINITY : Math.max(bound, lp.bound());
    history.add(bound);
    if (!model.isComplete() && history.size() > 1) {
      double[] point = lp.point();
      List<Row> cuts = separator.cuts(point, TOLERANCE, history.size() % 2 == 0, stop);
      lp.changeRows(permanent, cuts);
    }
    return bound;
  }

  /** Whether the last few rounds raised the bound by less than this amount. */
  public boolean hasStalled(double amount) {
    int rounds = history.size();
    return rounds > MOST_ROUNDS
        || (rounds > MEMORY && bound - history.get(rounds - 1 - MEMORY) <= amount);
  }

  /** About how many steps of local search take as long as a round. */
  public long workPerRound() {
    return (long) STEPS * lp.entries();
  }

  public double[] point() {
    return lp.point();
  }

  /** The cuts that carry the bound. */
  public List<Row> cuts() {
    return lp.bindingRows(permanent);
  }
}
