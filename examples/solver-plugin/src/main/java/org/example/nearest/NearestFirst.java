package org.example.nearest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.perch.model.Design;
import org.perch.model.Problem;
import org.perch.solver.Option;
import org.perch.solver.SolveContext;
import org.perch.solver.Solver;
import org.perch.solver.SolverInfo;
import org.perch.solver.SolverResult;

/**
 * Serves the deliveries one by one, each by the shortest route that adds least to the objective.
 * The first round takes the nearest first, and later rounds try random orders.
 */
public final class NearestFirst implements Solver {
  private static final Option<Integer> ROUNDS =
      Option.integer("rounds", "How many orders of the deliveries to try.", 20, 1, 1_000_000);

  @Override
  public SolverInfo info() {
    return SolverInfo.of("nearest-first", "An example: serves the deliveries one by one.")
        .withOption(ROUNDS);
  }

  @Override
  public SolverResult solve(Problem problem, SolveContext context) {
    // A group is the candidates that cover one delivery. One of each must be a terminal.
    List<int[]> groups = new ArrayList<>(problem.groups());
    groups.sort(Comparator.comparingDouble(group -> nearest(problem, group)));
    Design best = build(problem, groups);
    context.reportDesign(best);
    Random random = new Random(context.seed());
    int rounds = context.option(ROUNDS);
    for (int round = 1; round < rounds && !context.shouldStop(); round++) {
      Collections.shuffle(groups, random);
      Design design = build(problem, groups);
      if (objective(problem, design) < objective(problem, best)) {
        best = design;
        context.reportDesign(best);
      }
    }
    return SolverResult.of(best);
  }

  private static Design build(Problem problem, List<int[]> groups) {
    BitSet stations = new BitSet();
    BitSet terminals = new BitSet();
    IntStream.range(0, problem.siteCount()).filter(problem::isRequired).forEach(stations::set);
    for (int[] group : groups) {
      if (Arrays.stream(group).noneMatch(terminals::get)) {
        int terminal =
            Arrays.stream(group)
                .boxed()
                .min(Comparator.comparingDouble(site -> added(problem, stations, site)))
                .orElseThrow();
        terminals.set(terminal);
        stationsOnRoute(problem, terminal).forEach(stations::set);
      }
    }
    return Design.of(stations, terminals);
  }

  private static double added(Problem problem, BitSet open, int terminal) {
    IntStream newStations = stationsOnRoute(problem, terminal).filter(site -> !open.get(site));
    return problem.objective(
        problem.shortestRoutes().length(terminal), newStations.mapToDouble(problem::cost).sum());
  }

  private static IntStream stationsOnRoute(Problem problem, int terminal) {
    return Arrays.stream(problem.shortestRoutes().route(terminal)).skip(1);
  }

  private static double nearest(Problem problem, int[] group) {
    return Arrays.stream(group).mapToDouble(problem.shortestRoutes()::length).min().orElseThrow();
  }

  private static double objective(Problem problem, Design design) {
    return problem.objective(
        design.terminals().stream().mapToDouble(problem.shortestRoutes()::length).sum(),
        design.stations().stream().mapToDouble(problem::cost).sum());
  }
}
