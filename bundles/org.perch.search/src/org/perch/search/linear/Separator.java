package org.perch.search.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.perch.milp.Row;
import org.perch.search.instance.Instance;

/** Finds the rows that a {@link Formulation} leaves out, and judges whole points. */
public final class Separator {
  private static final BooleanSupplier NEVER = () -> false;
  private static final double EXACT = 1e-6;
  private static final boolean GROUPS = !Boolean.getBoolean("nogroups");

  private final Formulation model;
  private final Instance in;
  private final SeparatorCuts separators;
  private final DetourCuts detours;

  public Separator(Formulation model) {
    this.model = model;
    in = model.in;
    Flow flow = new Flow(in.graph);
    separators = new SeparatorCuts(model, flow);
    detours = new DetourCuts(model, flow);
  }

  /** About so many connectivity cuts that a point breaks by more than the tolerance. */
  public List<Row> connectivity(double[] point, double tolerance, int most, BooleanSupplier stop) {
    return separators.find(point, tolerance, most, stop);
  }

  /**
   * The detour cuts that a point breaks by more than the tolerance: all of terminals, the best of
   * groups.
   */
  public List<Row> detours(
      double[] point, double tolerance, boolean ofGroups, BooleanSupplier stop) {
    List<Row> rows = new ArrayList<>();
    if (!in.terms.weighsLength()) {
      return rows;
    }
    detours.setPoint(point);
    for (int node = 0; node < in.size && !stop.getAsBoolean(); node++) {
      detours.ofTerminal(node, point, tolerance).ifPresent(rows::add);
    }
    List<Row> groupRows = new ArrayList<>();
    for (int group = 0;
        GROUPS && ofGroups && group < in.groups.length && !stop.getAsBoolean();
        group++) {
      detours.ofGroup(group, point, tolerance).ifPresent(groupRows::add);
    }
    rows.addAll(disjoint(groupRows, point));
    return rows;
  }

  /**
   * Neighbouring groups give much the same cut, so each detour variable goes to the most broken
   * one.
   */
  private List<Row> disjoint(List<Row> rows, double[] point) {
    rows.sort(Comparator.comparingDouble(row -> -row.violation(point)));
    BitSet taken = new BitSet();
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      BitSet own = new BitSet();
      for (int term = 0; term < row.size(); term++) {
        own.set(row.variable(term), !model.variables().get(row.variable(term)).whole());
      }
      BitSet fresh = (BitSet) own.clone();
      fresh.andNot(taken);
      if (own.isEmpty() || !fresh.isEmpty()) {
        taken.or(own);
        kept.add(row);
      }
    }
    return kept;
  }

  /** Rows that a whole point breaks; none only if it is a solution. */
  public List<Row> brokenBy(double[] values) {
    double[] point = values.clone();
    for (int variable = 0; variable < model.variables().size(); variable++) {
      if (model.variables().get(variable).whole()) {
        point[variable] = Math.rint(point[variable]);
      }
    }
    List<Row> rows = new ArrayList<>(connectivity(point, 0.1, 200, NEVER));
    rows.addAll(detours(point, EXACT, false, NEVER));
    rows.addAll(brokenLimits(point));
    return rows;
  }

  /**
   * The engine's tolerance is wider than the model's slack, so a plan just over a limit is ruled
   * out by name.
   */
  private List<Row> brokenLimits(double[] point) {
    List<Row> rows = new ArrayList<>();
    if (in.terms.isCapped()) {
      overLimit(in.cost, IntStream.range(0, in.size).toArray(), in.terms.maxCost(), point)
          .ifPresent(rows::add);
    }
    if (in.terms.isPartial()) {
      overLimit(in.weight, model.missed, in.terms.maxMissed(), point).ifPresent(rows::add);
    }
    return rows;
  }

  private static Optional<Row> overLimit(
      double[] amounts, int[] variables, double limit, double[] point) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < amounts.length; i++) {
      if (point[variables[i]] > 0.5 && amounts[i] > 0) {
        sum += amounts[i];
        count++;
      }
    }
    if (sum <= limit) {
      return Optional.empty();
    }
    Row row = Row.atLeast(1.0 - count);
    for (int i = 0; i < amounts.length; i++) {
      if (point[variables[i]] > 0.5 && amounts[i] > 0) {
        row.add(variables[i], -1);
      }
    }
    return Optional.of(row);
  }

  /**
   * A quick test of a whole point that meets the listed rows. If it fails, {@link #brokenBy}
   * decides.
   */
  public boolean surelyAccepts(double[] point) {
    double[] distance = in.graph.distances(model.open(point));
    BitSet terminals = model.terminals(point, distance);
    for (int node = 0; node < in.size; node++) {
      if (model.detour[node] != Formulation.NONE && point[model.terminal[node]] > 0.5) {
        double detour = (distance[node] - in.graph.shortest[node]) / model.detourUnit;
        if (point[model.detour[node]] < detour - EXACT) {
          return false;
        }
      }
    }
    for (int group = 0; group < in.groups.length; group++) {
      if (model.served(point, group) > 0.5 && !model.holdsAny(group, terminals)) {
        return false;
      }
    }
    return !in.terms.resilient() && brokenLimits(point).isEmpty();
  }
}
