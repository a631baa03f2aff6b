package org.perch.search.flights;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.perch.milp.Row;
import org.perch.search.flights.cuts.FlightCuts;
import org.perch.search.flights.cuts.FlightFormulation;
import org.perch.search.flights.instance.FlightGraph;
import org.perch.search.linear.FirstOrderLp;
import org.perch.search.linear.ZeroHalfCuts;

/**
 * Raises a lower bound round by round without a MILP engine: some steps of a {@link FirstOrderLp}
 * on the master problem, and then the cuts that their point breaks. The points lie inside the
 * feasible region more than the simplex method's do, which steadies the cutting.
 */
public final class FlightBound {
  private static final int STEPS = 100;
  private static final double TOLERANCE = 0.005;

  /** The rounds over which a stall is judged. */
  private static final int MEMORY = 10;

  /** Zero-half cuts are sought only after so many rounds, which settle an easy instance. */
  private static final int PLAIN_ROUNDS = 10;

  private static final int MOST_ROUNDS = 2000;
  private static final long CUT_WORK = 40_000_000;

  private final FlightFormulation model;
  private final FlightCuts cuts;
  private final FirstOrderLp lp;
  private final List<Double> history = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Row> branches = new ArrayList<>();
  private long cutWork;
  private double bound;

  public FlightBound(FlightFormulation model) {
    this.model = model;
    cuts = new FlightCuts(model);
    lp = new FirstOrderLp(model.variables());
    lp.changeRows(0, model.rows());
  }

  private FlightBound(FlightBound parent, Row branch) {
    model = parent.model;
    cuts = parent.cuts;
    lp = new FirstOrderLp(parent.lp);
    bound = parent.bound;
    branches.addAll(parent.branches);
    branches.add(branch);
    lp.changeRows(model.rows().size(), List.of(branch));
  }

  /** The bound of the solutions that also meet a row, which starts from where this one is. */
  FlightBound within(Row branch) {
    return new FlightBound(this, branch);
  }

  /** Does one round, and returns the best bound so far. */
  public double round(BooleanSupplier stop) {
    lp.iterate(STEPS, stop);
    double present = lp.isInfeasible() ? FlightGraph.FAR : model.constant() + lp.bound();
    bound = Math.max(bound, present);
    // A branch shakes the duals, and has not stalled while it climbs back to its parent's bound.
    history.add(history.isEmpty() ? present : Math.max(present, history.get(history.size() - 1)));
    if (!stop.getAsBoolean()) {
      // More rows than variables would only slow the steps: most say much the same.
      int most = Math.max(300, model.variables().size() / 2);
      double[] point = lp.point();
      long before = cuts.work();
      List<Row> found = new ArrayList<>(cuts.find(point, TOLERANCE, most, CUT_WORK, stop));
      cutWork += cuts.work() - before;
      // A branch that had room to spare was dropped like any cut.
      branches.stream().filter(row -> !lp.rowsFrom(0).contains(row)).forEach(found::add);
      if (history.size() > PLAIN_ROUNDS && history.size() % 2 == 0) {
        found.addAll(ZeroHalfCuts.find(model.variables(), lp.rowsFrom(0), point, random, stop));
      }
      lp.changeRows(model.rows().size(), found);
    }
    return bound;
  }

  /** The best bound so far. */
  public double value() {
    return bound;
  }

  /** Whether the last few rounds raised the bound by less than this amount. */
  public boolean hasStalled(double amount) {
    int rounds = history.size();
    int memory = branches.isEmpty() ? MEMORY : MEMORY / 2;
    return rounds > MOST_ROUNDS
        || (rounds > memory
            && !(history.get(rounds - 1) - history.get(rounds - 1 - memory) > amount));
  }

  /** About how many steps of local search take as long as a round. */
  long workPerRound() {
    return ((long) STEPS * lp.entries() + cutWork / Math.max(1, history.size())) / 2;
  }

  int entries() {
    return lp.entries();
  }

  double[] point() {
    return lp.point();
  }

  /** The cuts that carry the bound. */
  public List<Row> cuts() {
    return lp.bindingRows(model.rows().size());
  }
}
