package org.perch.planning.fleet;

/**
 * The M/M/c queue. Its load is the mean number of servers that are at work, which is the rate of
 * arrivals times the mean time that each takes.
 */
final class Erlang {
  /** Beyond this load, the spare servers grow with its square root (Halfin and Whitt, 1981). */
  private static final double LARGEST_EXACT = 1e8;

  /** So many standard deviations below the load, the recursion forgets where it started. */
  private static final double RUN_UP = 12;

  private Erlang() {}

  /** The fewest servers with which an arrival waits with at most this chance; 0 for no load. */
  static double servers(double load, double waitChance) {
    if (load <= 0) {
      return 0;
    } else if (load > LARGEST_EXACT) {
      double spare = servers(LARGEST_EXACT, waitChance) - LARGEST_EXACT;
      return Math.ceil(load + spare * Math.sqrt(load / LARGEST_EXACT));
    }
    long servers = (long) load + 1;
    double blocked = blockingChance(load, servers);
    while (waitChance(load, servers, blocked) > waitChance) {
      blocked = withOneMore(load, servers++, blocked);
    }
    return (double) servers;
  }

  /** Erlang's C formula, for more servers than the load. */
  static double waitChance(double load, long servers) {
    return waitChance(load, servers, blockingChance(load, servers));
  }

  private static double waitChance(double load, long servers, double blocked) {
    return servers * blocked / (servers - load * (1 - blocked));
  }

  /** Erlang's B formula, by its recursion, which has no factorial to overflow. */
  private static double blockingChance(double load, long servers) {
    long first = (long) Math.max(0, load - RUN_UP * Math.sqrt(load));
    double blocked = 1 - first / load;
    for (long count = first; count < servers; count++) {
      blocked = withOneMore(load, count, blocked);
    }
    return blocked;
  }

  private static double withOneMore(double load, long servers, double blocked) {
    return load * blocked / (servers + 1 + load * blocked);
  }
}
