package org.perch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.milp.Row;

/**
 * A formulation with x = r + q for each node that may serve: an open node is a relay or a terminal.
 * With r ≥ 0 the substitution implies the rows q ≤ x, which slow both the simplex and the
 * first-order method. It calls for r + q ≤ 1 instead, but prices seldom make a point break that, so
 * it is added as a cut. The variable r takes x's number.
 */
public final class RelayFormulation {
  final Formulation model;

  /** For each variable, the terminal variable that adds to it, or none. */
  private final int[] partner;

  private final List<Formulation.Variable> variables;
  private final List<Row> rows = new ArrayList<>();

  RelayFormulation(Formulation model) {
    this.model = model;
    variables = new ArrayList<>(model.variables());
    partner = new int[variables.size()];
    Arrays.fill(partner, Formulation.NONE);
    for (int node = 0; node < model.instance.size; node++) {
      int terminal = model.terminal[node];
      if (terminal != node && !model.fixedOpen.get(node)) {
        partner[node] = terminal;
        double price = variables.get(node).price() + variables.get(terminal).price();
        variables.set(terminal, new Formulation.Variable(0, 1, price, true));
      }
    }
    for (Row row : model.rows()) {
      rows.add(rewrite(row));
    }
  }

  public List<Formulation.Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** A row of the formulation, in these variables. */
  public Row rewrite(Row row) {
    boolean changes = false;
    for (int term = 0; term < row.size() && !changes; term++) {
      changes = partner[row.variable(term)] != Formulation.NONE;
    }
    if (!changes) {
      return row;
    }
    Row rewritten =
        row.lower() == row.upper() ? Row.equalTo(row.lower()) : Row.atLeast(row.lower());
    for (int term = 0; term < row.size(); term++) {
      rewritten.add(row.variable(term), row.coefficient(term));
      if (partner[row.variable(term)] != Formulation.NONE) {
        rewritten.add(partner[row.variable(term)], row.coefficient(term));
      }
    }
    return rewritten;
  }

  /** A row of these variables in the formulation's, with one term for each. */
  Row original(Row row) {
    Map<Integer, Double> terms = new LinkedHashMap<>();
    for (int term = 0; term < row.size(); term++) {
      terms.merge(row.variable(term), row.coefficient(term), Double::sum);
      if (partner[row.variable(term)] != Formulation.NONE) {
        terms.merge(partner[row.variable(term)], -row.coefficient(term), Double::sum);
      }
    }
    terms.values().removeIf(coefficient -> coefficient == 0);
    Row original = Row.atLeast(row.lower());
    terms.forEach(original::add);
    return original;
  }

  /**
   * Cuts in these variables, with those that keep a node of these values from being open twice
   * over.
   */
  public List<Row> rewrite(List<Row> cuts, double[] values) {
    List<Row> rewritten = new ArrayList<>();
    for (Row cut : cuts) {
      rewritten.add(rewrite(cut));
    }
    for (int node = 0; node < model.instance.size; node++) {
      if (partner[node] != Formulation.NONE && values[node] + values[partner[node]] > 1.001) {
        rewritten.add(Row.atLeast(-1).add(node, -1).add(partner[node], -1));
      }
    }
    return rewritten;
  }

  /** The formulation's point for values of these variables. */
  public double[] point(double[] values) {
    double[] point = Arrays.copyOf(values, variables.size());
    for (int node = 0; node < model.instance.size; node++) {
      point[node] =
          Math.min(
              1, values[node] + (partner[node] == Formulation.NONE ? 0 : values[partner[node]]));
    }
    return point;
  }

  /** Turns a point of the formulation into values of these variables, in place. */
  public void subtractTerminals(double[] point) {
    for (int node = 0; node < model.instance.size; node++) {
      point[node] -= partner[node] == Formulation.NONE ? 0 : point[partner[node]];
    }
  }
}
