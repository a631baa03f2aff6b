package org.perch.search.flights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.perch.model.util.Proofs;
import org.perch.search.WorkerPool;
import org.perch.search.flights.cuts.FlightFormulation;
import org.perch.search.flights.instance.Districts;
import org.perch.search.flights.instance.FlightGraph;
import org.perch.search.flights.instance.FlightIncumbent;
import org.perch.search.flights.instance.FlightInstance;
import org.perch.search.flights.instance.FlightSolution;
import org.perch.search.flights.local.ConnectedCoverSearch;
import org.perch.search.flights.local.RuinAndRecreate;
import org.perch.solver.SolveContext;

/**
 * Local search and a bound on one instance, in epochs. In each, every searcher starts from the
 * common plan while the bound may get some rounds, and then their plans are merged. Threads meet
 * only there, so a seed repeats.
 */
public final class FlightSearch {
  private static final long SHORTEST_EPOCH = 1_000_000;
  private static final long LONGEST_EPOCH = 200_000_000;

  /** A gap of less than this share is left to a tree. */
  private static final double SMALL_GAP = 0.015;

  private static final int ROUNDS_PER_EPOCH = 3;
  private static final int GENERAL_EVERY = 8;
  private static final int SEARCHES_PER_BOUND = 16;

  /** The work for each node after which a search with no gain is stale: a few milliseconds. */
  private static final double PATIENCE = 3e6;

  /** Districts with more arcs and covers than this take too long, and too much memory. */
  private static final long MOST_DISTRICT_ENTRIES = 4_000_000;

  private final FlightIncumbent incumbent;
  private final FlightInstance instance;
  private final WorkerPool workers;
  private final SolveContext context;
  private final List<RuinAndRecreate> searchers = new ArrayList<>();

  /** One for each searcher, or none where that search does not suit. */
  private final List<ConnectedCoverSearch> connectors = new ArrayList<>();

  private final boolean connects;
  private final FlightFormulation model;
  private final FlightBound bound;

  /** The bound that gets the rounds: at first the plain one, and later that of the districts. */
  private HubTree working;

  private @Nullable Districts districts;

  /** As good as the incumbent, but free to drift among equals. */
  private FlightSolution current;

  private long work;
  private long workAtLastGain;
  private int searchingEpochs;

  public FlightSearch(FlightIncumbent incumbent, WorkerPool workers, SolveContext context) {
    this.incumbent = incumbent;
    this.workers = workers;
    this.context = context;
    instance = incumbent.instance();
    model = new FlightFormulation(instance, incumbent.ceiling() * (1 + Proofs.TOLERANCE));
    bound = new FlightBound(model);
    working = new HubTree(bound, instance.graph.hubCount);
    connects = ConnectedCoverSearch.suits(instance);
    current = incumbent.best();
  }

  public FlightFormulation model() {
    return model;
  }

  public FlightBound bound() {
    return bound;
  }

  /**
   * Whether bounding epochs have stopped closing this share of the gap. Where the plain bound has
   * stalled with hubs to choose, it turns to the stronger and dearer bound of the {@link
   * Districts}.
   */
  public boolean hasBoundStalled(double share) {
    if (!working.lowest().hasStalled(share * incumbent.gap())) {
      return false;
    }
    FlightGraph graph = instance.graph;
    boolean choosesHubs =
        graph.hubCount < graph.size && graph.hubCount > 1 && model.opensHubsInPart(bound.point());
    if (districts != null
        || !choosesHubs
        || connects
        || incumbent.gap() < SMALL_GAP * incumbent.best().value()) {
      return true;
    }
    districts = Districts.of(instance, MOST_DISTRICT_ENTRIES).orElse(null);
    if (districts != null) {
      working =
          new HubTree(
              new FlightBound(
                  new FlightFormulation(districts, incumbent.ceiling() * (1 + Proofs.TOLERANCE))),
              graph.hubCount);
    }
    return districts == null;
  }

  /** Whether the districts' bound can still rise, if need be by branching on the hubs. */
  public boolean keepsBranching() {
    return districts != null
        && (!working.lowest().hasStalled(0.03 * incumbent.gap())
            || working.split(incumbent.ceiling())
            || !working.lowest().hasStalled(0.001 * incumbent.gap()));
  }

  /** The working bound's point, on the instance's own nodes. */
  private double[] boundPoint() {
    double[] point = working.lowest().point();
    return districts == null ? point : districts.project(point);
  }

  /** Number 0 belongs to the calling thread. */
  private RuinAndRecreate searcher(int number) {
    while (searchers.size() <= number) {
      searchers.add(
          new RuinAndRecreate(
              instance, context.seed() * 1_000_003 + searchers.size() + 1, context::shouldStop));
      if (connects) {
        connectors.add(
            new ConnectedCoverSearch(instance, context.seed() * 1_000_003 + searchers.size()));
      }
    }
    return searchers.get(number);
  }

  /** A searcher's work from the common plan, to be run on any thread. */
  private Supplier<FlightSolution> job(int number, long amount, BooleanSupplier stop) {
    RuinAndRecreate searcher = searcher(number);
    FlightSolution start = current;
    if (!connects) {
      return () -> searcher.improve(start, amount, stop);
    }
    ConnectedCoverSearch connector = connectors.get(number);
    // The general search keeps a share, since only it opens and closes hubs.
    boolean general = searchingEpochs % GENERAL_EVERY == GENERAL_EVERY - 1 || !start.isFeasible();
    return () ->
        connector.improve(
            general ? searcher.improve(start, amount / 4, stop) : start, amount, stop);
  }

  /** Where most of the cost is for connecting, the bound is weak, and gets little of the time. */
  public void connectUntilStale(int others, double patience, BooleanSupplier stop) {
    for (int epoch = 1;
        connects
            && incumbent.gap() > 2.5 * instance.step
            && !isStale(patience)
            && !stop.getAsBoolean();
        epoch++) {
      searchingEpoch(others, stop);
      if (epoch % SEARCHES_PER_BOUND == 0 && !hasBoundStalled(0.03)) {
        boundingEpoch(others, stop);
      }
    }
  }

  /**
   * Starts a search from the best plan on another thread. Running the result joins and adopts it.
   */
  public Runnable startSearch(int number, long amount, BooleanSupplier stop) {
    FlightSolution start = current;
    Supplier<FlightSolution> job =
        workers.start(job(number, Math.max(1, amount), workers.orClosed(stop)));
    return () -> {
      FlightSolution found = job.get();
      // A search that a proof cut short would have ended elsewhere on another day.
      if (!incumbent.isSettled()) {
        adopt(start.equals(current) ? found : searcher(0).merge(start, current, found));
      }
    };
  }

  /** Takes a solution that is no worse than the best. */
  public void adopt(FlightSolution solution) {
    current = current.beats(solution) ? current : solution;
    workAtLastGain = incumbent.offer(solution) ? work : workAtLastGain;
  }

  /** Takes a solution as it is, or tidied. */
  public void adoptTidied(FlightSolution solution) {
    adopt(solution);
    adopt(searcher(0).complete(solution.open()));
  }

  /**
   * Turns a fractional point into a solution, anneals that with so many moves a node, and adopts
   * it.
   */
  public void round(double[] point, int movesEach, BooleanSupplier stop) {
    RuinAndRecreate own = searcher(0);
    adopt(own.polish(own.round(point), movesEach, stop));
  }

  /**
   * An epoch in which the calling thread works on the bound, and so many others search, at least
   * one.
   */
  public void boundingEpoch(int others, BooleanSupplier stop) {
    List<Runnable> jobs =
        startOthers(others, working.lowest().workPerRound() * ROUNDS_PER_EPOCH, stop);
    for (int i = 0; i < ROUNDS_PER_EPOCH && !stop.getAsBoolean(); i++) {
      working.lowest().round(stop);
    }
    if (!stop.getAsBoolean() && !connects) {
      round(boundPoint(), 4, stop);
    }
    jobs.forEach(Runnable::run);
    incumbent.raiseBound(working.lowest().value());
  }

  /** An epoch in which the calling thread searches too. Epochs lengthen as the search goes on. */
  public void searchingEpoch(int others, BooleanSupplier stop) {
    long amount = Math.min(LONGEST_EPOCH, SHORTEST_EPOCH + work / 4);
    searchingEpochs++;
    List<Runnable> jobs = startOthers(others, amount, stop);
    if (districts != null && searchingEpochs % 2 == 0) {
      // The districts' points are near to good plans, and often have other hubs than the best one.
      RuinAndRecreate own = searcher(0);
      adopt(own.improve(own.round(boundPoint()), amount, stop));
    } else {
      adopt(job(0, amount, stop).get());
    }
    jobs.forEach(Runnable::run);
  }

  private List<Runnable> startOthers(int count, long amount, BooleanSupplier stop) {
    work += amount;
    List<Runnable> jobs = new ArrayList<>();
    for (int number = 1; number <= Math.max(1, count); number++) {
      jobs.add(startSearch(number, amount, stop));
    }
    return jobs;
  }

  /**
   * Whether so many times the usual work, and as much as it took to get there, has brought no gain.
   */
  public boolean isStale(double patience) {
    return work - workAtLastGain
        > patience * Math.max(PATIENCE * instance.size, (double) workAtLastGain);
  }
}
