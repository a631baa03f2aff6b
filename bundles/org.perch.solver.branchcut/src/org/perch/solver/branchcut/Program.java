package org.perch.solver.branchcut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.perch.milp.Milp;
import org.perch.milp.Row;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Solution;
import org.perch.search.linear.Formulation;
import org.perch.search.linear.RelayForm;

/**
 * A model as the engine gets it, with extra whole variables that count open nodes for the tree to
 * branch on.
 */
final class Program {
  private final Formulation model;
  private final RelayForm form;
  private final List<int[]> counted = new ArrayList<>();

  Program(Formulation model, RelayForm form, Instance in, Milp milp) {
    this.model = model;
    this.form = form;
    for (Formulation.Variable variable : form.variables()) {
      if (variable.whole()) {
        milp.addInteger(variable.lower(), variable.upper(), variable.price());
      } else {
        milp.addContinuous(variable.lower(), variable.upper(), variable.price());
      }
    }
    for (Row row : form.rows()) {
      milp.addRow(row);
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
    milp.addRow(form.rewrite(row).add(variable, -1));
    milp.setBranchingPriority(variable, priority);
    counted.add(nodes);
  }

  /** The engine's values for a solution. */
  double[] values(Solution solution) {
    int width = form.variables().size();
    double[] values = model.point(solution, width + counted.size());
    for (int i = 0; i < counted.size(); i++) {
      for (int node : counted.get(i)) {
        values[width + i] += values[node];
      }
    }
    form.subtractTerminals(values);
    return values;
  }
}
