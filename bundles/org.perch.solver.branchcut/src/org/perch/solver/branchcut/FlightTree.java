package org.perch.solver.branchcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.perch.milp.LazyRows;
import org.perch.milp.Milp;
import org.perch.milp.MilpMonitor;
import org.perch.milp.MilpResult;
import org.perch.milp.Relaxation;
import org.perch.milp.Row;
import org.perch.search.InvalidBoundException;
import org.perch.search.Thresholds;
import org.perch.search.WorkerPool;
import org.perch.search.flights.FlightSearch;
import org.perch.search.flights.cuts.FlightCuts;
import org.perch.search.flights.cuts.FlightFormulation;
import org.perch.search.flights.instance.FlightGraph;
import org.perch.search.flights.instance.FlightIncumbent;
import org.perch.search.flights.instance.FlightInstance;
import org.perch.search.flights.instance.FlightSolution;
import org.perch.search.flights.location.LocationTree;
import org.perch.search.linear.Formulation;
import org.perch.solver.SolveContext;

/**
 * Branch and Benders cut: one search of the engine's tree on a {@link FlightFormulation}, with its
 * cuts added as points break them. Local search runs beside it on another thread, and the two meet
 * after fixed numbers of simplex iterations, so that a seed repeats.
 *
 * <p>The tree branches on hubs first, and on how many hubs and stations open: a hub decides more
 * than a station, and closing one station only moves its share to the next.
 */
final class FlightTree implements LazyRows, MilpMonitor {
  private static final double TOLERANCE = 0.003;
  private static final long CUT_WORK = 40_000_000;

  /** Steps of local search for each simplex iteration and variable. */
  private static final double SEARCH_PACE = 25;

  /** The plain bound is far below where its gap is so many times the best bound's. */
  private static final double FAR_BELOW = 2.2;

  /** How stale the search must then be before the tree starts, as a multiple of the usual. */
  private static final double PATIENCE = 2;

  /** While the bound branches on hubs, all threads search in one epoch of so many. */
  private static final int EPOCHS_PER_SEARCH = 6;

  private final FlightIncumbent incumbent;
  private final FlightInstance instance;
  private final FlightSearch search;
  private final FlightFormulation model;
  private final FlightCuts cuts;
  private final Milp milp;
  private final BooleanSupplier stop;
  private final List<int[]> counted = new ArrayList<>();
  private FlightSolution proposed;
  private Runnable joinSearch = () -> {};
  private long nextJoin;
  private long nextRounding;
  private final CutRounds rounds = new CutRounds(0.005, 8, 4);

  /**
   * Settles an instance: local search and a first-order bound, and then the tree from their
   * results.
   */
  static void settle(
      FlightIncumbent incumbent,
      WorkerPool workers,
      SolveContext context,
      Thresholds thresholds,
      BooleanSupplier stop) {
    context.reportPhase("searching and bounding");
    if (LocationTree.suits(incumbent)) {
      new LocationTree(incumbent, stop).run(workers, Long.MAX_VALUE);
      return;
    }
    FlightSearch search = new FlightSearch(incumbent, workers, context);
    // On more nodes than one start of the engine is worth, the first-order bound finds cuts sooner.
    boolean large = incumbent.instance().size >= thresholds.batchNodes();
    if (large) {
      search.connectUntilStale(context.threads() - 1, PATIENCE, stop);
    }
    do {
      search.boundingEpoch(1, stop);
    } while (large && !stop.getAsBoolean() && !search.hasBoundStalled(0.03));
    // The engine's tree starts from the plain bound. Where that lies far below the districts',
    // it is quicker to branch on hubs in those, and to seek better plans.
    for (int epoch = 0;
        large
            && !stop.getAsBoolean()
            && incumbent.best().value() - search.bound().value() > FAR_BELOW * incumbent.gap();
        epoch++) {
      boolean branches = search.keepsBranching();
      if (branches && epoch % EPOCHS_PER_SEARCH != 0) {
        search.boundingEpoch(context.threads() - 1, stop);
      } else if (branches || !search.isStale(PATIENCE)) {
        search.searchingEpoch(context.threads() - 1, stop);
      } else {
        break;
      }
    }
    if (!stop.getAsBoolean()) {
      context.reportPhase("proving");
      try (Milp milp = context.milp().create()) {
        EngineParameters.apply(milp, false);
        new FlightTree(incumbent, search, milp, stop).solve();
      }
    }
  }

  private FlightTree(
      FlightIncumbent incumbent, FlightSearch search, Milp milp, BooleanSupplier stop) {
    this.incumbent = incumbent;
    this.search = search;
    this.milp = milp;
    this.stop = stop;
    instance = incumbent.instance();
    model = search.model();
    cuts = new FlightCuts(model);
    proposed = incumbent.best();
    for (Formulation.Variable variable : model.variables()) {
      if (variable.whole()) {
        milp.addInteger(variable.lower(), variable.upper(), variable.price());
      } else {
        milp.addContinuous(variable.lower(), variable.upper(), variable.price());
      }
    }
    model.rows().forEach(milp::addRow);
    verified(search.bound().cuts()).forEach(milp::addCut);
    FlightGraph graph = instance.graph;
    for (int one = 0; one < graph.size; one++) {
      milp.setBranchingPriority(one, graph.isHub(one) ? 4 : graph.isTerminal(one) ? 1 : 2);
    }
    count(0, graph.hubCount, 5);
    count(graph.hubCount, graph.firstTerminal, 3);
  }

  private void count(int from, int to, int priority) {
    int variable = milp.addInteger(0, to - from, 0);
    Row row = Row.equalTo(0).add(variable, -1);
    IntStream.range(from, to).forEach(one -> row.add(one, 1));
    milp.addRow(row);
    milp.setBranchingPriority(variable, priority);
    counted.add(new int[] {from, to});
  }

  private double[] values(FlightSolution solution) {
    int width = model.variables().size();
    double[] values = model.point(solution, width + counted.size());
    for (int i = 0; i < counted.size(); i++) {
      values[width + i] = Arrays.stream(values, counted.get(i)[0], counted.get(i)[1]).sum();
    }
    return values;
  }

  private void solve() {
    milp.setLazyRows(this);
    if (proposed.isFeasible()) {
      milp.addStart(values(proposed));
    }
    MilpResult result = milp.solve(this);
    result.values().ifPresent(this::onSolution);
    onBound(result.bound());
    joinSearch.run();
  }

  /** A cut that rules out the best plan is a fault, which the engine would take for a proof. */
  private List<Row> verified(List<Row> rows) {
    if (incumbent.best().isFeasible() && !rows.isEmpty()) {
      double[] point = values(incumbent.best());
      for (Row row : rows) {
        if (row.violation(point) > 1e-5 * Math.max(1, Math.abs(row.lower()))) {
          throw new InvalidBoundException("a cut rules out its own plan");
        }
      }
    }
    return rows;
  }

  @Override
  public List<Row> brokenBy(double[] values) {
    return verified(cuts.brokenBy(values));
  }

  @Override
  public List<Row> cuts(Relaxation point) {
    if (incumbent.isSettled()) {
      return List.of();
    }
    keepSearching(point.iterations());
    int most = Math.max(100, model.variables().size() / 4);
    return rounds.deservesCuts(point, incumbent.best().value() - model.constant())
        ? verified(cuts.find(point.values(), TOLERANCE, most, CUT_WORK, stop))
        : List.of();
  }

  private void keepSearching(long iterations) {
    if (iterations >= nextJoin) {
      joinSearch.run();
      long span = 200 + Math.min(iterations / 4, 10_000);
      nextJoin = iterations + span;
      joinSearch =
          search.startSearch(
              1,
              (long)
                  (span * SEARCH_PACE * (model.variables().size() + instance.commodities.length)),
              stop);
    }
  }

  @Override
  public Optional<double[]> propose(Relaxation point) {
    if (point.iterations() >= nextRounding && !incumbent.isSettled()) {
      search.round(point.values(), 5, stop);
      nextRounding = point.iterations() + 200 + point.iterations() / 30;
    }
    FlightSolution best = incumbent.best();
    if (best.isFeasible() && best.beats(proposed)) {
      proposed = best;
      return Optional.of(values(best));
    }
    return Optional.empty();
  }

  @Override
  public boolean shouldStop() {
    return stop.getAsBoolean();
  }

  @Override
  public void onSolution(double[] values) {
    if (!incumbent.isSettled()) {
      search.adoptTidied(model.solution(values));
    }
  }

  @Override
  public void onBound(double bound) {
    incumbent.raiseBound(model.constant() + bound);
  }
}
