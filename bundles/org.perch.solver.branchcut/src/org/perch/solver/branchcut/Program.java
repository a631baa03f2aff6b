package org.perch.solver.branchcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.perch.milp.Milp;
import org.perch.milp.Row;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Solution;
import org.perch.search.linear.Formulation;

/**
 * A formulation as the engine gets it. A node that may serve is written x = r + q, a relay or a
 * terminal, which spares the simplex method the rows q ≤ x. Extra whole variables count the open
 * nodes of clusters, for the tree to branch on.
 */
final class Program {
  private final Formulation model;
  private final Instance in;
  private final int width;

  /** For each variable, the terminal variable that adds to it, or -1. */
  private final int[] partner;

  private final List<int[]> counted = new ArrayList<>();

  Program(Formulation model, Instance in, Milp milp) {
    this.model = model;
    this.in = in;
    List<Formulation.Variable> variables = model.variables();
    width = variables.size();
    partner = new int[width];
    double[] price = new double[width];
    for (int j = 0; j < width; j++) {
      boolean split =
          j < in.size && model.terminalVariable(j) != j && variables.get(j).lower() == 0;
      partner[j] = split ? model.terminalVariable(j) : -1;
      price[j] += variables.get(j).price();
      if (split) {
        price[partner[j]] += price[j];
      }
      Formulation.Variable variable = variables.get(j);
      if (variable.whole()) {
        milp.addInteger(variable.lower(), variable.upper(), price[j]);
      } else {
        milp.addContinuous(variable.lower(), variable.upper(), price[j]);
      }
    }
    for (Row row : model.rows()) {
      boolean implied =
          row.size() == 2 && row.lower() == 0 && partner[row.variable(0)] == row.variable(1);
      if (!implied) {
        milp.addRow(rewrite(row));
      }
    }
    if (in.terms.weighsLength()) {
      count(milp, IntStream.range(0, in.size).toArray(), 1);
    }
    List<List<int[]>> levels = Clusters.levels(in, 3);
    // Pairs are too small to be worth their rows.
    for (List<int[]> level : levels.subList(1, levels.size())) {
      for (int[] cluster : level) {
        count(milp, cluster, 0);
      }
    }
  }

  private void count(Milp milp, int[] nodes, int priority) {
    int variable = milp.addInteger(0, nodes.length, 0);
    Row row = Row.equalTo(0);
    for (int node : nodes) {
      row.add(node, 1);
    }
    milp.addRow(rewrite(row).add(variable, -1));
    milp.setBranchingPriority(variable, priority);
    counted.add(nodes);
  }

  /** A row of the formulation, in the engine's variables. */
  Row rewrite(Row row) {
    Row rewritten =
        row.lower() == row.upper() ? Row.equalTo(row.lower()) : Row.atLeast(row.lower());
    for (int term = 0; term < row.size(); term++) {
      rewritten.add(row.variable(term), row.coefficient(term));
      if (partner[row.variable(term)] >= 0) {
        rewritten.add(partner[row.variable(term)], row.coefficient(term));
      }
    }
    return rewritten;
  }

  /**
   * Rows of the formulation for the engine, and those that keep a node from being open twice over.
   */
  List<Row> rewrite(List<Row> rows, double[] values) {
    List<Row> rewritten = new ArrayList<>();
    for (Row row : rows) {
      rewritten.add(rewrite(row));
    }
    for (int node = 0; node < in.size; node++) {
      if (partner[node] >= 0 && values[node] + values[partner[node]] > 1.001) {
        rewritten.add(Row.atMost(1).add(node, 1).add(partner[node], 1));
      }
    }
    return rewritten;
  }

  /** The formulation's point for the engine's values. */
  double[] point(double[] values) {
    double[] point = Arrays.copyOf(values, width);
    for (int node = 0; node < in.size; node++) {
      point[node] = Math.min(1, values[node] + (partner[node] < 0 ? 0 : values[partner[node]]));
    }
    return point;
  }

  /** The engine's values for a solution. */
  double[] values(Solution solution) {
    double[] values = model.point(solution, width + counted.size());
    for (int i = 0; i < counted.size(); i++) {
      for (int node : counted.get(i)) {
        values[width + i] += values[node];
      }
    }
    for (int node = 0; node < in.size; node++) {
      values[node] -= partner[node] < 0 ? 0 : values[partner[node]];
    }
    return values;
  }
}
