package org.perch.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.perch.search.instance.Solution;
import org.perch.search.linear.Bounder;
import org.perch.search.linear.Formulation;
import org.perch.search.linear.Separator;
import org.perch.search.local.Searcher;

/**
 * Local search on a part, in epochs. In each, every searcher starts from the common plan while the
 * bound gets some rounds, and then their plans are merged.
 */
public final class Exploration {
  private static final long LONGEST_EPOCH = 200_000_000;

  private final Part part;
  private final Crew crew;
  private final long seed;
  private final List<Searcher> searchers = new ArrayList<>();
  private final Formulation model;
  private final Separator separator;
  private final Bounder bounder;

  /** As good as the part's best, but free to drift among equals. */
  private Solution current;

  private long work;
  private long workAtLastGain;

  public Exploration(Part part, Crew crew, long seed) {
    this.part = part;
    this.crew = crew;
    this.seed = seed;
    model = new Formulation(part.instance());
    separator = new Separator(model);
    bounder = new Bounder(model, separator, List.of());
    current = part.best();
  }

  public Formulation model() {
    return model;
  }

  public Separator separator() {
    return separator;
  }

  public Bounder bounder() {
    return bounder;
  }

  /** The searcher with this number. Number 0 belongs to the calling thread. */
  public Searcher searcher(int number) {
    while (searchers.size() <= number) {
      searchers.add(new Searcher(part.instance(), seed * 1_000_003 + searchers.size() + 1));
    }
    return searchers.get(number);
  }

  /** Starts a search from the best plan on another thread. Its result is for {@link #adopt}. */
  public Supplier<Solution> startSearch(int number, long amount, BooleanSupplier stop) {
    Searcher searcher = searcher(number);
    Solution start = part.best().beats(current) ? part.best() : current;
    BooleanSupplier ended = crew.orClosed(() -> stop.getAsBoolean() || part.isSettled());
    return crew.start(() -> searcher.improve(start, amount, ended));
  }

  /** Merges a solution into the best plan, and says whether that gained. */
  public boolean adopt(Solution solution) {
    current = searcher(0).merge(part.best().beats(current) ? part.best() : current, solution);
    boolean gained = part.offer(current);
    workAtLastGain = gained ? work : workAtLastGain;
    return gained;
  }

  /** Turns a fractional point into a solution, and adopts it. */
  public boolean round(double[] point, int movesEach, BooleanSupplier stop) {
    Searcher own = searcher(0);
    return adopt(own.polish(own.round(model.terminalShares(point)), movesEach, stop));
  }

  /** An epoch in which the calling thread works on the bound, and so many others search. */
  public void boundingEpoch(int others, int rounds, BooleanSupplier stop) {
    List<Supplier<Solution>> jobs = startOthers(others, bounder.workPerRound() * rounds, stop);
    double bound = 0;
    for (int i = 0; i < rounds && !stop.getAsBoolean(); i++) {
      bound = bounder.round(stop);
    }
    collect(jobs);
    part.raiseBound(bound);
    if (!part.isSettled() && !stop.getAsBoolean()) {
      round(bounder.point(), 2, stop);
    }
  }

  /** An epoch in which the calling thread searches too. Epochs lengthen as the search goes on. */
  public void searchingEpoch(int others, BooleanSupplier stop) {
    long amount = Math.min(LONGEST_EPOCH, 2_000_000 + work / 4);
    List<Supplier<Solution>> jobs = startOthers(others, amount, stop);
    adopt(searcher(0).improve(current, amount, stop));
    collect(jobs);
  }

  private List<Supplier<Solution>> startOthers(int count, long amount, BooleanSupplier stop) {
    work += amount;
    List<Supplier<Solution>> jobs = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      jobs.add(startSearch(number, amount, stop));
    }
    return jobs;
  }

  private void collect(List<Supplier<Solution>> jobs) {
    for (Supplier<Solution> job : jobs) {
      adopt(job.get());
    }
  }

  /**
   * Whether each searcher has gone this much work without a gain, and as much as it took to get
   * there.
   */
  public boolean isStale(double patience) {
    return work - workAtLastGain > Math.max(patience, workAtLastGain);
  }
}
