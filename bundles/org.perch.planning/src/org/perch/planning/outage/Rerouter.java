package org.perch.planning.outage;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.RouteTree;
import org.perch.model.plan.Plan;
import org.perch.model.util.IntList;
import org.perch.model.util.MinHeap;

/**
 * The shortest routes through a plan's stations while one site is out. For one thread.
 *
 * <p>The plan's routes form a tree of shortest paths. Taking a site out makes no way shorter, so a
 * site whose route avoids it keeps that route. Only the sites behind it in the tree are searched
 * again, by Dijkstra's algorithm, starting from the ways in that their neighbours offer. This is
 * the update after a deletion of Ramalingam and Reps (1996).
 */
final class Rerouter {
  private final Problem problem;
  private final RouteTree tree;
  private final Rows links;
  private final Rows covers;
  private final IntList[] hubsInRange;
  private final IntList[] children;
  private final IntList[] served;
  private final double[] length;
  private final int[] previous;
  private final MinHeap heap;
  private final IntList behind = new IntList();
  private final IntList affected = new IntList();

  Rerouter(Plan plan) {
    problem = plan.problem();
    BitSet open = plan.design().stations();
    tree = problem.shortestRoutes(open);
    open.set(0, problem.existingHubCount());
    int sites = problem.siteCount();
    links = new Rows(problem.links(), open);
    covers = new Rows(problem.coveredBy(), open);
    hubsInRange = new IntList[sites];
    children = new IntList[sites];
    served = new IntList[sites];
    length = new double[sites];
    previous = new int[sites];
    heap = new MinHeap(sites);
    for (int site = open.nextSetBit(0); site >= 0; site = open.nextSetBit(site + 1)) {
      hubsInRange[site] = new IntList();
      children[site] = new IntList();
      served[site] = new IntList();
      restore(site);
    }
    for (int site = open.nextSetBit(0); site >= 0; site = open.nextSetBit(site + 1)) {
      if (previous[site] >= 0) {
        children[previous[site]].add(site);
      }
    }
    for (int hub : plan.hubs()) {
      for (int link = links.starts[hub]; link < links.starts[hub + 1]; link++) {
        hubsInRange[links.targets[link]].add(hub);
      }
    }
    for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
      if (plan.isServed(delivery)) {
        served[plan.servedFrom(delivery)].add(delivery);
      }
    }
  }

  /** Takes one site out in place of the last, and gives the deliveries that flew by way of it. */
  IntList fail(int failed) {
    while (!behind.isEmpty()) {
      restore(behind.pop());
    }
    affected.clear();
    behind.add(failed);
    for (int i = 0; i < behind.size(); i++) {
      int site = behind.get(i);
      length[site] = Double.POSITIVE_INFINITY;
      for (int j = 0; j < children[site].size(); j++) {
        behind.add(children[site].get(j));
      }
      for (int j = 0; j < served[site].size(); j++) {
        affected.add(served[site].get(j));
      }
    }
    for (int i = 1; i < behind.size(); i++) {
      enter(behind.get(i));
    }
    while (!heap.isEmpty()) {
      int site = heap.pop();
      for (int link = links.starts[site]; link < links.starts[site + 1]; link++) {
        if (links.targets[link] != failed) {
          offer(site, links.targets[link], links.distances[link]);
        }
      }
    }
    return affected;
  }

  /** Offers a site the way in from each of its neighbours. Links into hubs are not listed. */
  private void enter(int site) {
    for (int i = 0; i < hubsInRange[site].size(); i++) {
      int hub = hubsInRange[site].get(i);
      offer(hub, site, problem.links().between(hub, site));
    }
    for (int link = links.starts[site]; link < links.starts[site + 1]; link++) {
      offer(links.targets[link], site, links.distances[link]);
    }
  }

  private void offer(int from, int to, double distance) {
    if (length[from] + distance < length[to]) {
      length[to] = length[from] + distance;
      previous[to] = from;
      heap.push(to, length[to]);
    }
  }

  private void restore(int site) {
    length[site] = tree.length(site);
    previous[site] = tree.previous(site);
  }

  /**
   * A delivery's quickest flight now, with what its stops count for; infinite where it is cut off.
   */
  double flight(int delivery) {
    double shortest = Double.POSITIVE_INFINITY;
    for (int cover = covers.starts[delivery]; cover < covers.starts[delivery + 1]; cover++) {
      double flight = length[covers.targets[cover]] + covers.distances[cover];
      shortest = flight < shortest ? flight : shortest;
    }
    return shortest;
  }

  /** The last stop of that flight, for a delivery that is not cut off. */
  int lastStop(int delivery) {
    double shortest = flight(delivery);
    int cover = covers.starts[delivery];
    while (length[covers.targets[cover]] + covers.distances[cover] > shortest) {
      cover++;
    }
    return covers.targets[cover];
  }

  /** The true distance of that flight, for a delivery that is not cut off. */
  double distance(int delivery) {
    if (problem.stopLength() == 0) {
      return flight(delivery);
    }
    int stop = lastStop(delivery);
    double distance = problem.coveredBy().between(delivery, stop);
    for (; previous[stop] >= 0; stop = previous[stop]) {
      distance += problem.linkDistances().between(previous[stop], stop);
    }
    return distance;
  }

  List<Integer> stopsTo(int site) {
    ArrayDeque<Integer> stops = new ArrayDeque<>();
    for (int stop = site; stop >= 0; stop = previous[stop]) {
      stops.addFirst(stop);
    }
    return List.copyOf(stops);
  }

  /** The pairs of a table that lead to open sites. */
  private static final class Rows {
    final int[] starts;
    final int[] targets;
    final double[] distances;

    Rows(Pairs pairs, BitSet open) {
      starts = new int[pairs.rows() + 1];
      IntList kept = new IntList();
      for (int row = 0; row < pairs.rows(); row++) {
        for (int pair = pairs.start(row); pair < pairs.end(row); pair++) {
          if (open.get(pairs.target(pair))) {
            kept.add(pair);
          }
        }
        starts[row + 1] = kept.size();
      }
      targets = new int[kept.size()];
      distances = new double[kept.size()];
      for (int i = 0; i < targets.length; i++) {
        targets[i] = pairs.target(kept.get(i));
        distances[i] = pairs.distance(kept.get(i));
      }
    }
  }
}
