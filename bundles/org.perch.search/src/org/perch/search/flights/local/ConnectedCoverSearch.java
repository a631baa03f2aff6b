package org.perch.search.flights.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.perch.model.util.IndexSet;
import org.perch.search.flights.instance.Commodity;
import org.perch.search.flights.instance.FlightGraph;
import org.perch.search.flights.instance.FlightInstance;
import org.perch.search.flights.instance.FlightSolution;

/**
 * Row-weighting search for a cheapest network, where nothing but cost counts. It holds a connected
 * network that is cheaper than the best plan, and swaps stations to serve the rest: one opens
 * beside the network, and one closes that no other depends on. A commodity that stays unserved
 * grows heavier, which leads out of local optima. Where links are as short as covers, most stations
 * are there to connect, and a search that covers first and connects afterwards is blind to that.
 */
public final class ConnectedCoverSearch {
  private static final int STEPS_PER_HUB_MOVE = 500;

  /** One step in so many opens a station at random. */
  private static final int STEPS_PER_SHAKE = 50;

  /** The mean weight that commodities may gain before old weights fade. */
  private static final int MEMORY = 3000;

  private final FlightInstance instance;
  private final FlightGraph graph;
  private final FlightGraph.Arcs serves;
  private final SplittableRandom random;
  private final OpenNetwork network;

  /** The stations that serve each commodity. */
  private final int[][] servers;

  private final int[] weight;
  private final int[] count;
  private final int[] openXor;

  /**
   * For an open station the weight that it alone serves, and for another the weight that it would.
   */
  private final long[] score;

  private final long[] movedAt;
  private final long[] freeAt;
  private final IndexSet unserved;
  private double total;
  private double limit = FlightGraph.FAR;
  private long step;
  private long work;
  private long addedWeight;

  public ConnectedCoverSearch(FlightInstance instance, long seed) {
    this.instance = instance;
    graph = instance.graph;
    serves = instance.serves;
    random = new SplittableRandom(seed).split();
    network = new OpenNetwork(graph);
    int commodities = instance.commodities.length;
    servers = new int[commodities][];
    weight = new int[commodities];
    count = new int[commodities];
    openXor = new int[commodities];
    score = new long[graph.size];
    movedAt = new long[graph.size];
    freeAt = new long[graph.size];
    unserved = new IndexSet(commodities);
    for (int index = 0; index < commodities; index++) {
      servers[index] =
          Arrays.stream(instance.commodities[index].ends())
              .filter(node -> !graph.isHub(node))
              .toArray();
      weight[index] = 1;
      unserved.add(index);
      spread(index, 1);
    }
  }

  /**
   * Whether the instance asks only for the cheapest network that serves all, and has short links.
   */
  public static boolean suits(FlightInstance instance) {
    return instance.routePrice == 0
        && !instance.optional
        && instance.protections.isEmpty()
        && instance.maxCost == FlightGraph.FAR
        && instance.size > instance.graph.hubCount
        && Arrays.stream(instance.commodities)
            .allMatch(one -> one.lengthPrice() == 0 && one.limit() == FlightGraph.FAR)
        && hasShortLinks(instance);
  }

  /** Two stations that serve one delivery are linked, unless links are shorter than two covers. */
  private static boolean hasShortLinks(FlightInstance instance) {
    FlightGraph graph = instance.graph;
    int pairs = 0;
    int linked = 0;
    for (Commodity commodity : instance.commodities) {
      int[] stations = Arrays.stream(commodity.ends()).filter(node -> !graph.isHub(node)).toArray();
      if (stations.length > 1) {
        int last = stations[stations.length - 1];
        pairs++;
        linked +=
            Arrays.stream(
                        graph.out.other(),
                        graph.out.start()[stations[0]],
                        graph.out.start()[stations[0] + 1])
                    .anyMatch(node -> node == last)
                ? 1
                : 0;
      }
    }
    return linked < 0.85 * pairs;
  }

  /**
   * Searches on for about so much work, from where it was unless the start is better than all that
   * it has seen. The result is never worse than the start.
   */
  public FlightSolution improve(FlightSolution start, long amount, BooleanSupplier stop) {
    FlightSolution best = start;
    if (!start.isFeasible() || (start.value() < limit && !load(start))) {
      return best;
    }
    long end = work + amount;
    while (work < end && (++step % 256 != 0 || !stop.getAsBoolean())) {
      if (unserved.isEmpty() && total < limit) {
        BitSet open = new BitSet();
        for (int i = 0; i < network.nodes.size(); i++) {
          open.set(network.nodes.get(i));
        }
        FlightSolution found = instance.evaluate(open);
        best = found.beats(best) ? found : best;
        limit = total * (1 - 1e-9);
      }
      move();
    }
    return best;
  }

  /** Says whether the plan is connected, as it is unless a required station is cut off. */
  private boolean load(FlightSolution start) {
    while (!network.nodes.isEmpty()) {
      close(network.nodes.get(0));
    }
    total = 0;
    start.open().stream().forEach(this::open);
    boolean connected = network.findVital();
    limit = connected ? start.value() * (1 - 1e-9) : FlightGraph.FAR;
    return connected;
  }

  private void move() {
    work += 100;
    if (step % STEPS_PER_HUB_MOVE == 0) {
      moveHub();
    }
    boolean shakes = random.nextInt(STEPS_PER_SHAKE) == 0;
    int added = unserved.isEmpty() ? FlightGraph.NONE : shakes ? anyBeside() : bestToOpen();
    if (added != FlightGraph.NONE) {
      open(added);
      freeAt[added] = step + 1;
    }
    while (total >= limit) {
      int node = bestToClose();
      if (node == FlightGraph.NONE) {
        break;
      }
      close(node);
      freeAt[node] = step + 2 + random.nextInt(2);
    }
    for (int i = 0; i < unserved.size(); i++) {
      weight[unserved.get(i)]++;
      spread(unserved.get(i), 1);
    }
    addedWeight += unserved.size();
    if (addedWeight > (long) MEMORY * weight.length) {
      forget();
    }
  }

  /** Old weights would drown out new ones. */
  private void forget() {
    addedWeight = 0;
    for (int index = 0; index < weight.length; index++) {
      int change = -weight[index] / 2;
      weight[index] += change;
      if (count[index] == 0) {
        spread(index, change);
      } else if (count[index] == 1) {
        score[openXor[index]] += change;
      }
    }
  }

  /** Moves a new hub to where it serves most of what one station does, which frees that station. */
  private void moveHub() {
    int station = network.nodes.any(random);
    int from = FlightGraph.NONE;
    for (int i = 0, seen = 0; i < network.nodes.size(); i++) {
      int node = network.nodes.get(i);
      if (graph.isHub(node) && !instance.fixed.get(node) && random.nextInt(++seen) == 0) {
        from = node;
      }
    }
    int to = twin(station);
    int back = from == FlightGraph.NONE ? FlightGraph.NONE : twin(from);
    if (to == FlightGraph.NONE
        || back == FlightGraph.NONE
        || !graph.isHub(to)
        || instance.fixed.get(station)) {
      return;
    }
    open(to);
    open(back);
    close(from);
    close(station);
    if (!network.findVital()) {
      open(from);
      open(station);
      close(to);
      close(back);
    }
  }

  /**
   * The closed hub that is most like a station in what it serves, or the station most like a hub.
   */
  private int twin(int node) {
    Map<Integer, Integer> shared = new LinkedHashMap<>();
    for (int arc = serves.start()[node]; arc < serves.start()[node + 1]; arc++) {
      int[] ends = instance.commodities[serves.other()[arc]].ends();
      work += 10L * ends.length;
      for (int other : ends) {
        if (graph.isHub(other) != graph.isHub(node) && !network.nodes.contains(other)) {
          shared.merge(other, 1, Integer::sum);
        }
      }
    }
    return shared.keySet().stream()
        .max(
            Comparator.comparingInt(
                other -> 2 * shared.getOrDefault(other, 0) - serves.degree(other)))
        .orElse(FlightGraph.NONE);
  }

  /** A random station beside the network, which lets its inner parts drift. */
  private int anyBeside() {
    int from = network.nodes.any(random);
    if (graph.out.degree(from) == 0) {
      return FlightGraph.NONE;
    }
    int node =
        graph.out.other()[random.nextInt(graph.out.start()[from], graph.out.start()[from + 1])];
    return network.nodes.contains(node) ? FlightGraph.NONE : node;
  }

  private int bestToOpen() {
    int best = FlightGraph.NONE;
    double most = -1;
    for (int tries = 0; tries < 10 && best == FlightGraph.NONE; tries++) {
      int[] stations = servers[unserved.any(random)];
      work += stations.length;
      for (int node : stations) {
        double ratio = ratio(node);
        if (ratio >= most
            && freeAt[node] <= step
            && network.adjoins(node)
            && (ratio > most || movedAt[node] < movedAt[best])) {
          most = ratio;
          best = node;
        }
      }
    }
    return best == FlightGraph.NONE ? anyBeside() : best;
  }

  private int bestToClose() {
    network.findVital();
    work += 15L * network.nodes.size();
    int best = FlightGraph.NONE;
    double least = FlightGraph.FAR;
    for (int i = 0; i < network.nodes.size(); i++) {
      int node = network.nodes.get(i);
      if (network.isVital(node) || graph.isHub(node) || instance.price[node] == 0) {
        continue;
      }
      double ratio = freeAt[node] > step ? Double.MAX_VALUE : ratio(node);
      if (ratio < least || (ratio == least && movedAt[node] < movedAt[best])) {
        least = ratio;
        best = node;
      }
    }
    return best;
  }

  private double ratio(int node) {
    return score[node] / (instance.price[node] + 1e-9 * limit);
  }

  private void open(int node) {
    network.open(node);
    total += instance.price[node];
    movedAt[node] = step;
    long own = score[node];
    for (int arc = serves.start()[node]; arc < serves.start()[node + 1]; arc++) {
      int index = serves.other()[arc];
      if (count[index] == 0) {
        unserved.remove(index);
        spread(index, -weight[index]);
      } else if (count[index] == 1) {
        score[openXor[index]] -= weight[index];
      }
      count[index]++;
      openXor[index] ^= node;
    }
    score[node] = own;
    work += 2L * (serves.degree(node) + graph.out.degree(node));
  }

  private void close(int node) {
    network.close(node);
    total -= instance.price[node];
    movedAt[node] = step;
    long own = score[node];
    for (int arc = serves.start()[node]; arc < serves.start()[node + 1]; arc++) {
      int index = serves.other()[arc];
      count[index]--;
      openXor[index] ^= node;
      if (count[index] == 0) {
        unserved.add(index);
        spread(index, weight[index]);
      } else if (count[index] == 1) {
        score[openXor[index]] += weight[index];
      }
    }
    score[node] = own;
    work += 2L * (serves.degree(node) + graph.out.degree(node));
  }

  private void spread(int index, int amount) {
    for (int node : servers[index]) {
      score[node] += amount;
    }
    work += 4 + servers[index].length / 2;
  }
}
