package org.perch.solver.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.perch.model.Problem;
import org.perch.model.ProblemBuilder;

/**
 * Seeded problems with every awkward feature: costs of 0, shared spots, islands and fixed sites.
 */
public final class RandomProblems {
  private static final double[] THETAS = {0, 1, 0.5, 0.2, 0.9};

  private RandomProblems() {}

  /** A problem of at most 10 candidates, which {@link BruteForce} solves at once. */
  public static Problem small(long seed) {
    return of(seed, new SplittableRandom(seed).nextInt(3, 11));
  }

  /** A problem of so many candidates. One in three has distances that no geometry would give. */
  public static Problem of(long seed, int candidates) {
    SplittableRandom random = new SplittableRandom(seed).split();
    int hubs = random.nextInt(1, 3);
    int sites = hubs + candidates;
    int deliveries = random.nextInt(candidates / 2 + 1, 2 * candidates + 1);
    ProblemBuilder builder =
        Problem.builder(ids("h", hubs), ids("c", candidates), ids("d", deliveries));
    price(builder, random, hubs, sites, deliveries);
    double side = Math.sqrt(sites) * random.nextDouble(0.7, 1.2);
    boolean warped = random.nextInt(3) == 0;
    double[][] spots = spots(random, sites + deliveries, side);
    for (int site = 0; site < sites; site++) {
      for (int other = site + 1; other < spots.length; other++) {
        double distance =
            Math.hypot(spots[site][0] - spots[other][0], spots[site][1] - spots[other][1])
                * (warped ? random.nextDouble(0.6, 1.8) : 1);
        if (other < sites && distance <= 1.7) {
          builder.link(site, other, distance);
        } else if (other >= sites && distance <= 0.85) {
          builder.cover(site, other - sites, distance);
        }
      }
    }
    return builder.build(THETAS[random.nextInt(THETAS.length)]);
  }

  private static void price(
      ProblemBuilder builder, SplittableRandom random, int hubs, int sites, int deliveries) {
    int style = random.nextInt(3);
    for (int site = hubs; site < sites && style > 0; site++) {
      builder.cost(site, style == 1 ? random.nextInt(5) : random.nextDouble(3));
      int draw = random.nextInt(12);
      if (draw == 0) {
        builder.require(site);
      } else if (draw == 1) {
        builder.forbid(site);
      }
    }
    style = random.nextInt(3);
    for (int delivery = 0; delivery < deliveries && style > 0; delivery++) {
      builder.demand(delivery, style == 1 ? random.nextInt(10) : random.nextDouble(5));
    }
  }

  /** Half of all problems lie on a lattice, which brings ties and shared spots. */
  private static double[][] spots(SplittableRandom random, int count, double side) {
    boolean lattice = random.nextBoolean();
    double[][] spots = new double[count][2];
    for (double[] spot : spots) {
      Arrays.setAll(spot, axis -> random.nextDouble(side));
      if (lattice) {
        Arrays.setAll(spot, axis -> Math.rint(2 * spot[axis]) / 2);
      }
    }
    return spots;
  }

  private static List<String> ids(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> prefix + n).toList();
  }
}
