package org.perch.search.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.RouteTree;
import org.perch.model.util.CommonDivisor;
import org.perch.model.util.IntList;
import org.perch.model.util.MinimalSets;

/**
 * Turns a problem into {@link SteinerInstance}s, and their solutions back into a design.
 *
 * <p>Three things are settled on the way, none of which changes the optimum. Required candidates
 * are paid for in an {@link #offset}, and are free from then on. Where all must be served, a group
 * that contains another is dropped, as any terminal in the smaller one serves it too. And at θ = 1
 * without a cap, stations cost nothing, so every route is a shortest one and only the terminals are
 * left to choose: a weighted set cover.
 *
 * <p>A hub candidate is a node that the root reaches at length 0. Its links may then be taken both
 * ways like any others, since a route that enters it could as well start there.
 */
public final class InstanceFactory {
  /**
   * A trace less than the model's slack, so that rounding never carries a plan over a limit. Any
   * less would rule out plans that the model allows, and prove a worse one optimal.
   */
  public static final double SLACK = 1 + 0.999 * Problem.SLACK;

  private final Problem problem;
  private final int[] sites;
  private final IntFunction<String> siteName;
  private final CandidateGraph graph;
  private final double[] cost;
  private final int[][] groups;
  private final double[] weight;
  private final double requiredCost;
  private final double directDemand;

  /**
   * Without a cap, every station is free at θ = 1: what remains is a set cover in the terminals.
   */
  private final boolean setCover;

  public InstanceFactory(Problem problem) {
    this.problem = problem;
    setCover = problem.theta() == 1 && problem.goal().maxCost() == Double.POSITIVE_INFINITY;
    IntList reached = new IntList();
    double required = 0;
    for (int site = problem.existingHubCount(); site < problem.siteCount(); site++) {
      required += problem.isRequired(site) ? problem.cost(site) : 0;
      if (problem.shortestRoutes().reaches(site)) {
        reached.add(site);
      }
    }
    requiredCost = required;
    sites = reached.toArray();
    // Only the names are held on to, since kept cuts outlive the problem.
    String[] names = new String[problem.siteCount()];
    Arrays.setAll(
        names, site -> problem.isHub(site) ? "hub " + problem.siteId(site) : problem.siteId(site));
    siteName = site -> names[site];
    int[] node = CandidateGraph.numbering(sites, problem.siteCount());
    graph = graphOf(problem, sites, node);
    cost = new double[sites.length];
    for (int i = 0; i < sites.length; i++) {
      cost[i] = problem.isRequired(sites[i]) ? 0 : problem.cost(sites[i]);
    }
    CoverGroups found = CoverGroups.of(problem, node, affordable());
    directDemand = found.directDemand();
    if (problem.goal().isPartial()) {
      groups = found.members();
      weight = found.demands();
    } else {
      groups =
          problem.goal().kind() == Goal.Kind.RESILIENT && !setCover
              ? resilientGroups(found.members(), graph)
              : minimal(found.members(), sites.length);
      weight = new double[groups.length];
      Arrays.fill(weight, 1);
    }
  }

  /**
   * Under a budget, the nodes that some chain within the budget reaches. Demand that none of them
   * covers is lost in every plan. Left in the objective, it could be so large that the demand at
   * stake would vanish in its rounding.
   */
  private IntPredicate affordable() {
    if (problem.goal().kind() != Goal.Kind.BUDGET) {
      return node -> true;
    }
    double[] chainCost = graph.cheapestChains(cost);
    return node -> chainCost[node] <= maxCost();
  }

  private static CandidateGraph graphOf(Problem problem, int[] sites, int[] node) {
    Pairs links = problem.links();
    double[] entry = new double[sites.length];
    Arrays.fill(entry, CandidateGraph.FAR);
    for (int link = 0; link < links.start(problem.existingHubCount()); link++) {
      int next = node[links.target(link)];
      entry[next] = Math.min(entry[next], links.distance(link));
    }
    int[] start = new int[sites.length + 1];
    for (int i = 0; i < sites.length; i++) {
      start[i + 1] += links.end(sites[i]) - links.start(sites[i]);
      for (int link = links.start(sites[i]);
          link < links.end(sites[i]) && problem.isHub(sites[i]);
          link++) {
        start[node[links.target(link)] + 1]++;
      }
    }
    for (int i = 0; i < sites.length; i++) {
      start[i + 1] += start[i];
    }
    int[] head = new int[start[sites.length]];
    double[] length = new double[head.length];
    int[] next = start.clone();
    // Hubs come first, so each node's arcs stay in ascending order.
    for (int i = 0; i < sites.length; i++) {
      boolean hub = problem.isHub(sites[i]);
      entry[i] = hub ? 0 : entry[i];
      for (int link = links.start(sites[i]); link < links.end(sites[i]); link++) {
        int other = node[links.target(link)];
        head[next[i]] = other;
        length[next[i]++] = links.distance(link);
        if (hub) {
          head[next[other]] = i;
          length[next[other]++] = links.distance(link);
        }
      }
    }
    return new CandidateGraph(start, head, length, entry);
  }

  private static int[][] minimal(int[][] sets, int size) {
    int[] indices = MinimalSets.indices(sets, size);
    int[][] kept = new int[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      kept[i] = sets[indices[i]];
    }
    return kept;
  }

  /** A group stands in for a larger one only where the same failures are excused for both. */
  private static int[][] resilientGroups(int[][] sets, CandidateGraph graph) {
    DominatorTree all = DominatorTree.ofAll(graph);
    int[][] tagged = new int[sets.length][];
    for (int i = 0; i < sets.length; i++) {
      tagged[i] = Arrays.copyOf(sets[i], sets[i].length + 1);
      tagged[i][sets[i].length] = graph.size + 1 + all.bottleneck(sets[i]);
    }
    int[][] kept = minimal(tagged, 2 * graph.size + 1);
    Arrays.setAll(kept, i -> Arrays.copyOf(kept[i], kept[i].length - 1));
    return kept;
  }

  /** The part of the objective that every design has. */
  public double offset() {
    return problem.objective(0, requiredCost);
  }

  /** For a budget or a share, the demand that is served where so much weight is missed. */
  public double served(double missed) {
    double total = 0;
    for (double amount : weight) {
      total += amount;
    }
    return directDemand + Math.max(0, total - missed);
  }

  /** Whether the required sites are within the cap, and the share within reach. */
  public boolean isPossible() {
    return maxCost() >= 0 && allowedMiss() >= 0;
  }

  /** The weight that the goal's share lets go unserved. */
  public double allowedMiss() {
    if (problem.goal().kind() != Goal.Kind.COVERAGE) {
      return 0;
    }
    double needed = problem.goal().limit() * problem.totalDemand() / SLACK;
    // Two sums of the same weights may differ by rounding, which must not force a plan to serve
    // one.
    return needed <= directDemand ? Double.POSITIVE_INFINITY : served(0) - needed;
  }

  private double maxCost() {
    return problem.goal().maxCost() * SLACK - requiredCost;
  }

  /** The first question of a budget: how little demand can go unserved. */
  public SteinerInstance leastMissed() {
    Objective objective =
        new Objective(0, 1, maxCost(), Double.POSITIVE_INFINITY, false, CommonDivisor.of(weight));
    return new SteinerInstance(
        graph, sites, siteName, new double[sites.length], cost, groups, weight, objective);
  }

  /**
   * The problem's own objective, less the {@link #offset}, with so much weight unserved at most.
   */
  public SteinerInstance leastObjective(double maxMissed) {
    double lengthPrice = problem.objective(1, 0);
    double costPrice = problem.objective(0, 1);
    double[] price = new double[sites.length];
    for (int node = 0; node < price.length; node++) {
      price[node] = setCover ? lengthPrice * graph.shortest[node] : costPrice * cost[node];
    }
    if (setCover) {
      CandidateGraph star =
          new CandidateGraph(
              new int[price.length + 1], new int[0], new double[0], new double[price.length]);
      Objective objective = new Objective(0, 0, maxCost(), maxMissed, false, 0);
      return new SteinerInstance(star, sites, siteName, price, cost, groups, weight, objective);
    }
    boolean resilient = problem.goal().kind() == Goal.Kind.RESILIENT;
    Objective objective =
        new Objective(
            lengthPrice, 0, maxCost(), maxMissed, resilient, costPrice * CommonDivisor.of(cost));
    return new SteinerInstance(graph, sites, siteName, price, cost, groups, weight, objective);
  }

  /**
   * The design for the sites that solve an instance. Where the instance did not weigh length, any
   * of them may serve.
   */
  public Design design(Design chosen, SteinerInstance solved) {
    BitSet stations = chosen.stations();
    BitSet terminals = chosen.terminals();
    for (int site = problem.existingHubCount(); site < problem.siteCount(); site++) {
      if (problem.isRequired(site)) {
        stations.set(site);
      }
    }
    if (setCover) {
      openRoutes(stations, terminals);
    }
    terminals.clear(0, problem.hubCount());
    if (setCover || solved.objective.weighsLength()) {
      return Design.of(stations, terminals);
    }
    RouteTree routes = problem.shortestRoutes(stations);
    BitSet reached = new BitSet();
    for (int site = stations.nextSetBit(problem.hubCount());
        site >= 0;
        site = stations.nextSetBit(site + 1)) {
      reached.set(site, routes.reaches(site));
    }
    return Design.of(stations, reached);
  }

  private void openRoutes(BitSet stations, BitSet terminals) {
    RouteTree routes = problem.shortestRoutes();
    for (int site : sites) {
      if (problem.goal().kind() == Goal.Kind.RESILIENT) {
        stations.set(site);
      } else if (terminals.get(site)) {
        for (int stop = site; stop >= problem.existingHubCount(); stop = routes.previous(stop)) {
          stations.set(stop);
        }
      }
    }
  }
}
