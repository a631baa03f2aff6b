package org.perch.solver.branchcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.perch.milp.LazyRows;
import org.perch.milp.Milp;
import org.perch.milp.MilpMonitor;
import org.perch.milp.MilpResult;
import org.perch.milp.MilpService;
import org.perch.milp.Relaxation;
import org.perch.milp.Row;
import org.perch.search.Exploration;
import org.perch.search.Part;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Solution;
import org.perch.search.linear.Formulation;
import org.perch.search.linear.Separator;

/** One branch-and-cut search of a part, with local search beside it. */
final class Tree implements LazyRows, MilpMonitor {
  private final Part part;
  private final Instance in;
  private final Exploration exploration;
  private final Formulation model;
  private final Separator separator;
  private final BooleanSupplier stop;
  private int width;
  private int countVariable = -1;
  private Solution proposed;
  private @Nullable Supplier<Solution> search;
  private long nextJoin;
  private long nextRounding;
  private long node = -1;
  private int rounds;
  private double lastObjective;
  private int weakRounds;

  static double p(String name, double preset) {
    return Double.parseDouble(System.getProperty(name, "" + preset));
  }

  Tree(Part part, Exploration exploration, BooleanSupplier stop) {
    this.part = part;
    this.exploration = exploration;
    this.stop = stop;
    in = part.instance();
    model = exploration.model();
    separator = exploration.separator();
    proposed = part.best();
  }

  /** Returns whether the search ran to its end. */
  boolean solve(MilpService engine) {
    try (Milp milp = engine.create()) {
      for (Formulation.Variable variable : model.variables()) {
        if (variable.whole()) {
          milp.addInteger(variable.lower(), variable.upper(), variable.price());
        } else {
          milp.addContinuous(variable.lower(), variable.upper(), variable.price());
        }
      }
      for (int j = 0; j < in.size; j++) {
        milp.setBranchingPriority(j, (int) p("xprio", 1));
      }
      if (in.terms.weighsLength() && p("count", 1) > 0) {
        countVariable = milp.addInteger(0, in.size, 0);
        Row row = Row.equalTo(0).add(countVariable, -1);
        for (int j = 0; j < in.size; j++) {
          row.add(j, 1);
        }
        milp.addRow(row);
        milp.setBranchingPriority(countVariable, 2);
      }
      width = milp.variableCount();
      model.rows().forEach(milp::addRow);
      exploration.bounder().cuts().forEach(milp::addCut);
      milp.setLazyRows(this);
      milp.setParameter("heuristics", "off");
      for (String setting : System.getProperty("scip", "").split(",")) {
        if (!setting.isEmpty()) milp.setParameter(setting.split("=")[0], setting.split("=")[1]);
      }
      if (proposed.isFeasible()) {
        milp.addStart(point(proposed));
      }
      MilpResult result = milp.solve(this);
      if (search != null) {
        exploration.adopt(search.get());
      }
      part.raiseBound(result.bound());
      return result.isFinished();
    }
  }

  private double[] point(Solution solution) {
    double[] point = model.point(solution, width);
    if (countVariable >= 0) {
      point[countVariable] = Arrays.stream(point, 0, in.size).sum();
    }
    return point;
  }

  @Override
  public List<Row> brokenBy(double[] values) {
    return model.isComplete() ? List.of() : separator.brokenBy(values);
  }

  @Override
  public boolean accepts(double[] values) {
    return separator.surelyAccepts(values);
  }

  @Override
  public List<Row> cuts(Relaxation point) {
    keepSearching(point);
    if (model.isComplete()) {
      return List.of();
    }
    double objective = point.objective();
    if (point.nodes() != node) {
      node = point.nodes();
      rounds = 0;
      weakRounds = 0;
    } else {
      boolean weak =
          objective - lastObjective < p("weak", 0.02) * (part.best().value() - objective);
      weakRounds = weak ? weakRounds + 1 : 0;
    }
    lastObjective = objective;
    boolean root = point.depth() == 0;
    if (weakRounds >= (root ? p("rootweak", 5) : 1) || (!root && ++rounds > p("rounds", 3))) {
      return List.of();
    }
    double[] values = point.values();
    List<Row> cuts = new ArrayList<>(separator.connectivity(values, p("ctol", 0.02), 200, stop));
    cuts.addAll(
        separator.detours(values, p("dtol", 0.02), root || point.depth() <= p("gdepth", 0), stop));
    return cuts;
  }

  private void keepSearching(Relaxation point) {
    if (point.iterations() >= nextJoin) {
      if (search != null) {
        exploration.adopt(search.get());
      }
      long iterations = 200 + point.iterations() / 4;
      nextJoin = point.iterations() + iterations;
      search =
          exploration.startSearch(
              1, (long) (iterations * p("pace", 10) * (width + in.groups.length)), stop);
    }
  }

  @Override
  public Optional<double[]> propose(Relaxation point) {
    if (point.iterations() >= nextRounding) {
      exploration.round(point.values(), 5, stop);
      nextRounding = point.iterations() + 50 + point.iterations() / 50;
    }
    Solution best = part.best();
    if (best.isFeasible() && best.beats(proposed)) {
      proposed = best;
      return Optional.of(point(best));
    }
    return Optional.empty();
  }

  @Override
  public boolean shouldStop() {
    return stop.getAsBoolean() || part.isSettled();
  }

  @Override
  public void onSolution(double[] values) {
    BitSet open = model.open(values);
    part.offer(
        exploration.searcher(0).complete(open, model.terminals(values, in.graph.distances(open))));
  }

  @Override
  public void onBound(double bound) {
    part.raiseBound(bound);
  }
}
