package org.perch.paths.yen;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.RouteTree;
import org.perch.paths.RouteQuery;

/** What generating routes would take of the heap, worked out without generating them. */
final class MemoryEstimate {
  private static final int BYTES_PER_ROUTE = 48;
  private static final int BYTES_PER_BRANCH = 64;

  /** Routes are counted one by one up to this many, so a small network allows any m. */
  private static final int MOST_COUNTED = 1_000_000;

  private MemoryEstimate() {}

  static double bytes(Problem problem, RouteQuery query) {
    RouteTree shortest = problem.shortestRoutes();
    int[] targets =
        IntStream.range(problem.hubCount(), problem.siteCount())
            .filter(site -> query.allows(shortest.length(site)))
            .toArray();
    double fewestStops =
        Arrays.stream(targets).map(site -> shortest.route(site).length).average().orElse(0);
    // Later routes wander: their number grows exponentially with the stops that they add.
    double stops = Math.min(targets.length + 1, 1.5 * fewestStops + Math.log(query.count()));
    double perPair = query.count();
    double routes = perPair * problem.hubCount() * targets.length;
    if (routes > MOST_COUNTED) {
      double all = countAll(problem, query);
      perPair = Math.min(perPair, all);
      routes = Math.min(routes, all);
    }
    double searches = Math.min(query.threads(), targets.length);
    return routes * (BYTES_PER_ROUTE + Integer.BYTES * stops)
        + searches * perPair * stops * BYTES_PER_BRANCH;
  }

  /** The number of loopless routes within the cap, or infinity where there are many. */
  private static double countAll(Problem problem, RouteQuery query) {
    Pairs links = problem.links();
    boolean[] visited = new boolean[problem.siteCount()];
    int[] stops = new int[problem.siteCount()];
    int[] nextLink = new int[problem.siteCount()];
    double[] flown = new double[problem.siteCount()];
    int count = 0;
    for (int hub = 0; hub < problem.hubCount(); hub++) {
      stops[0] = hub;
      nextLink[0] = links.start(hub);
      int depth = 0;
      while (depth >= 0) {
        int link = nextLink[depth]++;
        if (link == links.end(stops[depth])) {
          visited[stops[depth--]] = false;
        } else if (!visited[links.target(link)]
            && query.allows(flown[depth] + links.distance(link))) {
          if (++count > MOST_COUNTED) {
            return Double.POSITIVE_INFINITY;
          }
          flown[depth + 1] = flown[depth] + links.distance(link);
          stops[++depth] = links.target(link);
          nextLink[depth] = links.start(stops[depth]);
          visited[stops[depth]] = true;
        }
      }
    }
    return count;
  }
}
