package org.perch.model;

import java.util.Arrays;
import org.perch.model.util.IndexSet;
import org.perch.model.util.IntList;

/**
 * β1: the sum of the shortest routes from every hub to every site that it reaches. That takes a
 * search from each hub, so it grows with the square of a country's size, and is worth some care.
 */
final class LengthScale {
  /** Below so many links to scan in all, plain searches take no time to speak of. */
  private static final long MUCH_WORK = 10_000_000;

  /** Each site's number here. Linked sites get near numbers, so a search stays in the cache. */
  private final int[] number;

  private final int[] start;
  private final int[] head;
  private final double[] length;

  /** How far a search advances in one sweep. */
  private final double stride;

  LengthScale(Pairs links) {
    int[] order = breadthFirst(links);
    number = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      number[order[i]] = i;
    }
    start = new int[order.length + 1];
    head = new int[links.size()];
    length = new double[links.size()];
    double sum = 0;
    for (int i = 0, at = 0; i < order.length; i++) {
      for (int link = links.start(order[i]); link < links.end(order[i]); link++, at++) {
        head[at] = number[links.target(link)];
        length[at] = links.distance(link);
        sum += length[at];
      }
      start[i + 1] = at;
    }
    stride = sum / Math.max(1, links.size()) / 2;
  }

  /** The sum, or 1 where that would be 0. */
  static double of(Pairs links, int hubCount) {
    double[] sums = new double[hubCount];
    if ((long) hubCount * links.size() > MUCH_WORK) {
      Arrays.parallelSetAll(sums, new LengthScale(links)::sumFrom);
    } else {
      Arrays.setAll(sums, hub -> plainSum(links, hub));
    }
    double total = 0;
    for (double sum : sums) {
      total += sum;
    }
    return total > 0 ? total : 1;
  }

  static double plainSum(Pairs links, int hub) {
    if (links.start(hub) == links.end(hub)) {
      return 0;
    }
    RouteTree routes = new RouteTree(links, hub, hub + 1, site -> true);
    double sum = 0;
    for (int site = 0; site < links.rows(); site++) {
      sum += routes.reaches(site) ? routes.length(site) : 0;
    }
    return sum;
  }

  private static int[] breadthFirst(Pairs links) {
    IndexSet seen = new IndexSet(links.rows());
    int[] order = new int[links.rows()];
    for (int first = 0, next = 0; first < order.length; first++) {
      seen.add(first);
      for (; next < seen.size(); next++) {
        order[next] = seen.get(next);
        for (int link = links.start(order[next]); link < links.end(order[next]); link++) {
          seen.add(links.target(link));
        }
      }
    }
    return order;
  }

  /**
   * The same as the plain sum, by sweeps instead of a heap (Meyer and Sanders 2003). Each scans the
   * waiting sites that are near enough, and one whose route gets shorter later is scanned again.
   */
  double sumFrom(int hub) {
    double[] distance = new double[number.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    boolean[] waits = new boolean[number.length];
    IntList waiting = new IntList();
    IntList later = new IntList();
    distance[number[hub]] = 0;
    waiting.add(number[hub]);
    for (double reach = 0; !waiting.isEmpty(); ) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < waiting.size(); i++) {
        int site = waiting.get(i);
        double from = distance[site];
        if (from > reach) {
          later.add(site);
          nearest = Math.min(nearest, from);
          continue;
        }
        waits[site] = false;
        for (int link = start[site]; link < start[site + 1]; link++) {
          int next = head[link];
          if (from + length[link] < distance[next]) {
            distance[next] = from + length[link];
            if (!waits[next]) {
              waits[next] = true;
              waiting.add(next);
            }
          }
        }
      }
      IntList done = waiting;
      waiting = later;
      later = done;
      later.clear();
      reach = nearest + stride;
    }
    double sum = 0;
    for (int site : number) {
      sum += distance[site] < Double.POSITIVE_INFINITY ? distance[site] : 0;
    }
    return sum;
  }
}
