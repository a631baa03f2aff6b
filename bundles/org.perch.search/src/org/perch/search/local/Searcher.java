package org.perch.search.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.perch.model.Design;
import org.perch.model.util.IntList;
import org.perch.search.instance.Graph;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Solution;

/**
 * One thread's local search. It works in bursts on windows of some dozens of stations, each an
 * annealing or a new set cover, and grafts what a burst finds onto its best plan. Effort is counted
 * in steps of work, never in time, so a seed repeats exactly.
 */
public final class Searcher {
  private static final int WINDOW_STATIONS = 70;

  /** The most moves that a burst makes for each station in its window. */
  private static final double LONGEST_BURST = 100;

  /** The highest first temperature of an annealing, in typical nodes. */
  private static final double HEAT = 0.3;

  private final Instance in;
  private final Layout layout;
  private final Guide guide;
  private final Mender mender;
  private final Annealer annealer;
  private final Recoverer recoverer;
  private final Grafter grafter;
  private final SplittableRandom random;
  private final IndexSet window;
  private int windowStations;

  /** The recent gain and work of annealing and of covering, which share the bursts accordingly. */
  private final double[] gain = new double[2];

  private final double[] effort = {1, 1};

  public Searcher(Instance in, long seed) {
    this.in = in;
    random = new SplittableRandom(seed).split();
    layout = new Layout(in);
    guide = new Guide(layout, random);
    mender = new Mender(layout, guide);
    annealer = new Annealer(layout, guide, mender);
    recoverer = new Recoverer(layout, guide, mender);
    grafter = new Grafter(layout, mender);
    window = new IndexSet(in.size);
  }

  /** The steps of work so far. One takes a nanosecond or two. */
  public long work() {
    return layout.work();
  }

  /**
   * Makes a solution of any choice of nodes, or of none. Terminals must be among the open nodes.
   */
  public Solution complete(BitSet open, BitSet terminals) {
    layout.load(open, terminals);
    boolean lawful = mender.isLawful();
    Solution given = layout.snapshot();
    mender.begin(0);
    for (int node = open.nextSetBit(0); node >= 0; node = open.nextSetBit(node + 1)) {
      layout.loose.add(node);
      mender.touch(node);
    }
    mender.mend();
    mender.fitBudget();
    Solution mended = result();
    return lawful && given.beats(mended) ? given : mended;
  }

  /** Makes a solution of a design, of which only the instance's sites count. */
  public Solution complete(Design design) {
    return complete(in.nodes(design.stations()), in.nodes(design.terminals()));
  }

  /** A solution that leans on a fractional one, given as each node's share of being a terminal. */
  public Solution round(double[] share) {
    long[] order = new long[in.size];
    for (int node = 0; node < in.size; node++) {
      order[node] = (long) (1e6 * share[node] * (1 + 0.3 * random.nextDouble())) << 32 | node;
    }
    Arrays.sort(order);
    layout.load(new BitSet(), new BitSet());
    mender.begin(0.1);
    for (int i = in.size - 1; i >= 0 && share[(int) order[i]] > 0.2; i--) {
      int node = (int) order[i];
      boolean fits = !in.terms.isPartial() || (in.cost[node] <= layout.room() && share[node] > 0.4);
      if (fits && layout.service.wouldGain(node)) {
        layout.setTerminal(node, true);
        mender.touch(node);
      }
    }
    mender.mend();
    mender.fitBudget();
    return result();
  }

  /** A short, cool annealing of a whole plan. */
  public Solution polish(Solution start, int movesEach, BooleanSupplier stop) {
    load(start);
    int[] all = new int[in.size];
    Arrays.setAll(all, node -> node);
    load(annealer.run(all, (long) movesEach * (1 + layout.stations.size()), 0.02, stop));
    return result();
  }

  /** The best of two plans, patch by patch. */
  public Solution merge(Solution one, Solution other) {
    load(one);
    grafter.graft(other);
    return result();
  }

  /** Searches for about so much work. The result is never worse than the start. */
  public Solution improve(Solution start, long work, BooleanSupplier stop) {
    load(start);
    long end = layout.work() + work;
    while (layout.work() < end && !stop.getAsBoolean()) {
      long before = layout.work();
      Solution best = layout.snapshot();
      double coverRate = gain[1] / effort[1];
      double coverShare = (coverRate + 1e-300) / (gain[0] / effort[0] + coverRate + 2e-300);
      boolean covers =
          !in.terms.resilient() && random.nextDouble() < Math.max(0.15, Math.min(0.85, coverShare));
      Solution found = burst(covers, work, stop);
      Solution last = layout.snapshot();
      load(best);
      grafter.graft(found);
      grafter.graft(last);
      int kind = covers ? 1 : 0;
      gain[kind] = 0.95 * gain[kind] + Math.max(0, best.value() - layout.value());
      effort[kind] = 0.95 * effort[kind] + layout.work() - before;
    }
    return result();
  }

  private Solution burst(boolean covers, long work, BooleanSupplier stop) {
    int[] nodes = nextWindow();
    // Bursts grow with the work already done, so that a short search still visits every window.
    double visits = (layout.work() + work) / 2e4 / Math.max(1, layout.stations.size());
    double scale = Math.min(LONGEST_BURST, 2 + Math.sqrt(visits)) * (0.3 + random.nextDouble());
    long moves = (long) (scale * (1 + windowStations));
    if (!covers) {
      return annealer.run(nodes, 2 * moves, HEAT * Math.pow(0.1, random.nextDouble()), stop);
    }
    recoverer.run(nodes, 10 * moves, random.nextInt(3) == 0, stop);
    return annealer.run(nodes, moves / 2, 0.03, stop);
  }

  /** The nodes nearest to a random station, by breadth-first search over groups and links. */
  private int[] nextWindow() {
    int wanted = WINDOW_STATIONS / 2 + random.nextInt(WINDOW_STATIONS);
    window.clear();
    windowStations = 0;
    if (layout.stations.size() > wanted) {
      enter(layout.stations.any(random));
    }
    Graph graph = in.graph;
    for (int next = 0; next < window.size() && windowStations < wanted; next++) {
      int node = window.get(next);
      for (int group : in.groupsOf[node]) {
        for (int member : in.groups[group]) {
          enter(member);
        }
        layout.spend(in.groups[group].length);
      }
      for (int arc = graph.start[node]; arc < graph.start[node + 1]; arc++) {
        enter(graph.head[arc]);
      }
    }
    for (int node = 0; node < in.size && layout.stations.size() <= wanted; node++) {
      enter(node);
    }
    IntList nodes = new IntList();
    for (int i = 0; i < window.size(); i++) {
      nodes.add(window.get(i));
    }
    return nodes.toArray();
  }

  private void enter(int node) {
    if (!window.contains(node)) {
      window.add(node);
      windowStations += layout.open[node] ? 1 : 0;
    }
  }

  private void load(Solution solution) {
    layout.load(solution.open(), solution.terminals());
  }

  private Solution result() {
    layout.commit();
    layout.refresh();
    return layout.snapshot();
  }
}
