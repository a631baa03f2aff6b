package org.perch.search.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.perch.milp.Row;

/**
 * A lower bound from the cutting-plane method, for models too large for the simplex method.
 *
 * <p>Each round takes some steps of a {@link FirstOrderLp}, reads a bound from its duals, and adds
 * the cuts that its point breaks. The rows at hand are only some of the model's, so their optimum
 * is no higher than the model's, and the bound holds in every round. The cuts are in the variables
 * of the {@link #form}.
 */
public final class LagrangianBound {
  private static final int STEPS = 100;
  private static final double TOLERANCE = 0.005;

  /** The rounds over which a stall is judged. */
  private static final int MEMORY = 8;

  private static final int MOST_ROUNDS = 3000;

  /** Flows are dear, so they cut a large program so many times less often, and a sharp one too. */
  private static final int ROUNDS_PER_CUT = 4;

  private static final int MANY_CUTS = 100;

  private final Formulation model;
  private final RelayFormulation form;
  private final CutSeparation separation;
  private final FirstOrderLp lp;
  private final int permanent;
  private final int largeEntries;
  private final long cutSteps;
  private final List<Double> history = new ArrayList<>();
  private final List<Row> given = new ArrayList<>();
  private double bound;
  private boolean sharp;

  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * Starts from the model's rows, and any cuts that are known to hold for it, in its variables.
   *
   * @param largeEntries the size of matrix above which cuts are sought less often
   * @param cutSteps the work that a search for each kind of cut may take
   */
  public LagrangianBound(
      Formulation model,
      CutSeparation separation,
      List<Row> cuts,
      int largeEntries,
      long cutSteps) {
    this.largeEntries = largeEntries;
    this.cutSteps = cutSteps;
    this.model = model;
    this.separation = separation;
    form = new RelayFormulation(model);
    lp = new FirstOrderLp(form.variables());
    permanent = form.rows().size();
    lp.changeRows(0, form.rows());
    // Cuts that are already there make the plain rounds needless.
    sharp = cuts.size() > MANY_CUTS;
    if (!cuts.isEmpty()) {
      lp.changeRows(permanent, cuts.stream().map(form::rewrite).toList());
    }
  }

  public RelayFormulation form() {
    return form;
  }

  /** Adds a row that its own search could not find, and gives the bound a fresh chance to rise. */
  public void addCut(Row cut) {
    Row row = form.rewrite(cut);
    given.add(row);
    lp.changeRows(permanent, List.of(row));
    history.clear();
  }

  /** The cuts that were added from outside. */
  public List<Row> givenCuts() {
    return Collections.unmodifiableList(given);
  }

  /**
   * From now on it also seeks {@link ZeroHalfCuts}. They take many more rounds, which only a part
   * that is large or hard repays.
   */
  public void sharpen() {
    if (!sharp) {
      sharp = true;
      history.clear();
    }
  }

  public boolean isSharp() {
    return sharp;
  }

  /** Does one round, and returns the best bound so far. */
  public double round(BooleanSupplier stop) {
    lp.iterate(STEPS, stop);
    boolean hopeless = model.instance.objective.isCapped() && lp.isInfeasible();
    bound = hopeless ? Double.POSITIVE_INFINITY : Math.max(bound, lp.bound());
    history.add(bound);
    int round = history.size();
    double[] values = lp.point();
    List<Row> added = new ArrayList<>();
    if (sharp && round % 2 == 0) {
      // Without the rows on cost and demand, so that the cuts hold at any prices and caps.
      List<Row> rows = new ArrayList<>(form.rows().subList(0, model.instance.groups.length));
      rows.addAll(lp.rowsFrom(permanent));
      rows.removeAll(given);
      added.addAll(ZeroHalfCuts.find(form.variables(), rows, values, random, stop));
    }
    int interval =
        (lp.entries() > largeEntries ? ROUNDS_PER_CUT : 1) * (sharp ? ROUNDS_PER_CUT : 1);
    if (round > 1 && round % interval == 0 && !model.isComplete() && !stop.getAsBoolean()) {
      List<Row> cuts =
          separation.cuts(form.point(values), TOLERANCE, round % 2 == 0, cutSteps, stop);
      added.addAll(form.rewrite(cuts, values));
    }
    if (!added.isEmpty()) {
      lp.changeRows(permanent, added);
    }
    return bound;
  }

  /** Whether the last few rounds raised the bound by less than this amount. */
  public boolean hasStalled(double amount) {
    int rounds = history.size();
    int memory = sharp ? Math.max(2 * MEMORY, rounds / 2) : MEMORY;
    return rounds > MOST_ROUNDS
        || (rounds > memory && bound - history.get(rounds - 1 - memory) <= amount);
  }

  /** About how many steps of local search take as long as a round. */
  public long workPerRound() {
    return (long) STEPS * Math.max(lp.entries() / 2, lp.liveEntries()) * (sharp ? 2 : 1);
  }

  /** The present point, in the formulation's variables. */
  public double[] point() {
    return form.point(lp.point());
  }

  /** The cuts that it found and that carry the bound. They depend on no price and no cap. */
  public List<Row> cuts() {
    List<Row> binding = lp.bindingRows(permanent);
    binding.removeAll(given);
    return binding;
  }
}
