package org.perch.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.perch.milp.Row;
import org.perch.model.util.Proofs;
import org.perch.search.instance.SteinerSolution;
import org.perch.search.linear.CutSeparation;
import org.perch.search.linear.Formulation;
import org.perch.search.linear.KeptCuts;
import org.perch.search.linear.LagrangianBound;
import org.perch.search.local.NeighbourhoodSearch;
import org.perch.solver.SolveContext;

/**
 * Local search on a part, on several threads, with its {@link LagrangianBound} beside it.
 *
 * <p>It runs in epochs of a fixed number of steps. In each, every searcher starts from the common
 * plan with a random stream of its own, while the calling thread searches too or raises the bound.
 * Then their plans are merged in a fixed order, so the result does not depend on which was quicker.
 */
public final class ParallelSearch {
  private static final long SHORTEST_EPOCH = 2_000_000;
  private static final long LONGEST_EPOCH = 200_000_000;
  private static final int ROUNDS_PER_EPOCH = 3;

  /** The work for each node after which a search with no gain is stale: a few milliseconds. */
  private static final double PATIENCE = 3e6;

  private final Subproblem part;
  private final WorkerPool workers;
  private final long seed;
  private final List<NeighbourhoodSearch> searchers = new ArrayList<>();
  private final Formulation model;
  private final CutSeparation separation;
  private final LagrangianBound lagrangian;
  private final KeptCuts kept;

  /** As good as the part's best, but free to drift among equals. */
  private SteinerSolution current;

  /** The plan that cuts were last held against, and its point. */
  private @Nullable SteinerSolution witness;

  private double[] witnessValues = new double[0];
  private long work;
  private long workAtLastGain;

  public ParallelSearch(Subproblem part, WorkerPool workers, SolveContext context) {
    this.part = part;
    this.workers = workers;
    seed = context.seed();
    model = new Formulation(part.instance());
    separation = new CutSeparation(model, workers::start);
    kept = context.keptAcrossEdits(KeptCuts.class, KeptCuts::new);
    lagrangian =
        new LagrangianBound(
            model,
            separation,
            kept.holdingFor(model),
            part.thresholds().largeEntries(),
            part.thresholds().cutSteps());
    current = part.best();
  }

  public Formulation model() {
    return model;
  }

  public CutSeparation separation() {
    return separation;
  }

  public LagrangianBound lagrangian() {
    return lagrangian;
  }

  /** The searcher with this number. Number 0 belongs to the calling thread. */
  public NeighbourhoodSearch searcher(int number) {
    while (searchers.size() <= number) {
      searchers.add(
          new NeighbourhoodSearch(
              part.instance(),
              seed * 1_000_003 + searchers.size() + 1,
              part.thresholds().windowStations()));
    }
    return searchers.get(number);
  }

  /** Starts a search from the best plan on another thread. Its result is for {@link #adopt}. */
  public Supplier<SteinerSolution> startSearch(int number, long amount, BooleanSupplier stop) {
    NeighbourhoodSearch searcher = searcher(number);
    SteinerSolution start = latest();
    BooleanSupplier ended = workers.orClosed(stop);
    return workers.start(() -> searcher.improve(start, amount, ended));
  }

  private SteinerSolution latest() {
    return part.best().beats(current) ? part.best() : current;
  }

  /** Merges a solution into the best plan, and says whether that gained. */
  public boolean adopt(SteinerSolution solution) {
    current = searcher(0).merge(latest(), solution);
    boolean gained = part.offer(current);
    workAtLastGain = gained ? work : workAtLastGain;
    return gained;
  }

  /**
   * Turns a fractional point into a solution, anneals that with so many moves a station, and adopts
   * it.
   */
  public void round(double[] point, int movesEach, BooleanSupplier stop) {
    NeighbourhoodSearch own = searcher(0);
    adopt(own.polish(own.round(model.terminalShares(point)), movesEach, stop));
  }

  /**
   * An epoch in which the calling thread works on the bound, and so many others search, at least
   * one.
   */
  public void boundingEpoch(int others, Effort effort) {
    BooleanSupplier stop = effort::shouldStop;
    long amount = lagrangian.workPerRound() * ROUNDS_PER_EPOCH;
    List<Supplier<SteinerSolution>> jobs = startOthers(others, amount, stop);
    double bound = 0;
    for (int i = 0; i < ROUNDS_PER_EPOCH && !stop.getAsBoolean(); i++) {
      bound = lagrangian.round(stop);
      // A bound that settles the part waits for the others, or it would stop them at a chance
      // moment.
      if (part.staysOpenAt(bound)) {
        part.raiseBound(bound);
      }
    }
    collect(jobs);
    verified(lagrangian.givenCuts());
    kept.keep(lagrangian.form(), verified(lagrangian.cuts()));
    part.raiseBound(bound);
    if (!part.isSettled() && !stop.getAsBoolean()) {
      round(lagrangian.point(), 2, stop);
    }
    effort.spend(amount);
  }

  /**
   * Returns these cuts, in the variables of the {@link LagrangianBound#form}, once it is clear that
   * the best plan meets them all. A cut that removes the best plan often leaves no other trace: the
   * engine prunes whatever is no better than that plan, and calls it optimal.
   *
   * @throws InvalidBoundException if one of them is broken
   */
  public List<Row> verified(List<Row> cuts) {
    SteinerSolution best = part.best();
    if (cuts.isEmpty() || !best.isFeasible()) {
      return cuts;
    }
    if (!best.equals(witness)) {
      witness = best;
      witnessValues = model.point(best, model.variables().size());
      lagrangian.form().subtractTerminals(witnessValues);
    }
    for (Row cut : cuts) {
      double violation = cut.violation(witnessValues);
      if (violation > Proofs.TOLERANCE * Math.max(1, Math.abs(cut.lower()))) {
        throw new InvalidBoundException("a cut rules out its own plan, by " + violation);
      }
    }
    return cuts;
  }

  /** An epoch in which the calling thread searches too. Epochs lengthen as the search goes on. */
  public void searchingEpoch(int others, Effort effort) {
    BooleanSupplier stop = effort::shouldStop;
    long amount = Math.min(LONGEST_EPOCH, SHORTEST_EPOCH + work / 4);
    List<Supplier<SteinerSolution>> jobs = startOthers(others, amount, stop);
    adopt(searcher(0).improve(latest(), amount, stop));
    collect(jobs);
    effort.spend(amount);
  }

  private List<Supplier<SteinerSolution>> startOthers(
      int count, long amount, BooleanSupplier stop) {
    work += amount;
    List<Supplier<SteinerSolution>> jobs = new ArrayList<>();
    for (int number = 1; number <= Math.max(1, count); number++) {
      jobs.add(startSearch(number, amount, stop));
    }
    return jobs;
  }

  private void collect(List<Supplier<SteinerSolution>> jobs) {
    for (Supplier<SteinerSolution> job : jobs) {
      adopt(job.get());
    }
  }

  /**
   * Whether so many times the usual work, and as much as it took to get there, has gone by with no
   * gain.
   */
  public boolean isStale(double patience) {
    return work - workAtLastGain
        > patience * Math.max(PATIENCE * part.instance().size, (double) workAtLastGain);
  }
}
