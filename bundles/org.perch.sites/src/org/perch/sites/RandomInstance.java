package org.perch.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.settings.Settings;

/**
 * A random instance as in Pinto and Lagorio's experiments: sites uniform in a square of side 100,
 * and deliveries uniform among its points that some candidate covers. The same values give the same
 * scenario on every machine.
 *
 * @param radius R, or 0 for the least whole number at which the sites are connected
 */
public record RandomInstance(int hubs, int candidates, int deliveries, double radius, long seed) {
  /** The most hubs, and the most candidates. */
  public static final int MAX_SITES = 100_000;

  public static final int MAX_DELIVERIES = 1_000_000;

  /** Coordinates have three decimals, so a smaller radius would cover next to nothing. */
  public static final double MIN_RADIUS = 0.01;

  private static final double SIDE = 100;

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public RandomInstance {
    requireCount("hubs", hubs, MAX_SITES);
    requireCount("candidates", candidates, MAX_SITES);
    requireCount("deliveries", deliveries, MAX_DELIVERIES);
    if (radius != 0 && !(radius >= MIN_RADIUS && Double.isFinite(radius))) {
      throw new IllegalArgumentException(
          "The radius must be " + MIN_RADIUS + " or more, not " + radius + ".");
    }
  }

  /** The paper's setting: as many deliveries as candidates, and the least radius that connects. */
  public static RandomInstance of(int hubs, int candidates, long seed) {
    return new RandomInstance(hubs, candidates, candidates, 0, seed);
  }

  /** Draws the instance. It is named as in {@code h2-c50-1}, and its radius is set. */
  public Scenario scenario() {
    // Random's first draws are alike for nearby seeds, unless the seed's bits are spread.
    Random random =
        new Random(((seed * 31 + hubs) * 1_000_003 + candidates) * 0x9E3779B97F4A7C15L >>> 16);
    List<Point> hubPoints = draw(hubs, () -> anywhere(random));
    List<Point> sites = draw(candidates, () -> anywhere(random));
    double reach =
        radius > 0
            ? radius
            : connectingRadius(Stream.concat(hubPoints.stream(), sites.stream()).toList());
    CoveredArea area = new CoveredArea(sites, reach);
    return Scenario.empty("h" + hubs + "-c" + candidates + "-" + seed, Space.PLANAR)
        .withTable(Role.HUB, table("h", hubPoints))
        .withTable(Role.CANDIDATE, table("c", sites))
        .withTable(Role.DELIVERY, table("d", draw(deliveries, () -> area.draw(random))))
        .withSettings(Settings.DEFAULT.withRadius(reach));
  }

  /** Half the longest edge of a minimum spanning tree, by Prim's method, rounded up. */
  private static double connectingRadius(List<Point> sites) {
    double[] x = sites.stream().mapToDouble(Point::x).toArray();
    double[] y = sites.stream().mapToDouble(Point::y).toArray();
    double[] squaredGap = new double[x.length];
    Arrays.fill(squaredGap, Double.POSITIVE_INFINITY);
    double longest = 0;
    int joined = 0;
    for (int left = x.length - 1; left > 0; left--) {
      double fromX = x[joined];
      double fromY = y[joined];
      x[joined] = x[left];
      y[joined] = y[left];
      squaredGap[joined] = squaredGap[left];
      joined = 0;
      for (int i = 0; i < left; i++) {
        double dx = x[i] - fromX;
        double dy = y[i] - fromY;
        squaredGap[i] = Math.min(squaredGap[i], dx * dx + dy * dy);
        if (squaredGap[i] < squaredGap[joined]) {
          joined = i;
        }
      }
      longest = Math.max(longest, squaredGap[joined]);
    }
    return Math.max(1, Math.ceil(Math.sqrt(longest) / 2));
  }

  private static List<Point> draw(int count, Supplier<Point> source) {
    return Stream.generate(source).limit(count).toList();
  }

  private static Point anywhere(Random random) {
    return rounded(random.nextDouble() * SIDE, random.nextDouble() * SIDE);
  }

  private static Point rounded(double x, double y) {
    return new Point(Math.round(x * 1000) / 1000.0, Math.round(y * 1000) / 1000.0);
  }

  private static Table table(String prefix, List<Point> points) {
    List<Place> places = new ArrayList<>();
    for (Point point : points) {
      places.add(Place.at(prefix + (places.size() + 1), point));
    }
    return new Table("", places);
  }

  private static void requireCount(String what, int count, int most) {
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(
          "The number of " + what + " must be from 1 to " + most + ", not " + count + ".");
    }
  }

  /** The points of the square that some candidate covers. */
  private static final class CoveredArea {
    private final List<Point> sites;
    private final double[] xs;
    private final double radius;

    CoveredArea(List<Point> sites, double radius) {
      this.sites = sites.stream().sorted((a, b) -> Double.compare(a.x(), b.x())).toList();
      this.xs = this.sites.stream().mapToDouble(Point::x).toArray();
      this.radius = radius;
    }

    /**
     * A uniform point. Where the discs are small, it is drawn in a random one and kept only if that
     * is the first disc that holds it, so that overlaps count once.
     */
    Point draw(Random random) {
      boolean sparse = 4 * radius * radius * xs.length < SIDE * SIDE;
      while (true) {
        int disc = sparse ? random.nextInt(xs.length) : -1;
        Point point = sparse ? near(sites.get(disc), random) : anywhere(random);
        int first = firstCover(point);
        boolean inSquare =
            Math.min(point.x(), point.y()) >= 0 && Math.max(point.x(), point.y()) <= SIDE;
        if (inSquare && (sparse ? first == disc : first >= 0)) {
          return point;
        }
      }
    }

    private Point near(Point site, Random random) {
      return rounded(
          site.x() + (2 * random.nextDouble() - 1) * radius,
          site.y() + (2 * random.nextDouble() - 1) * radius);
    }

    private int firstCover(Point point) {
      // Half a thousandth lies between two coordinates, so the search ends before equal ones.
      int found = Arrays.binarySearch(xs, Math.floor((point.x() - radius) * 1000) / 1000 - 0.0005);
      for (int i = -found - 1; i < xs.length && xs[i] <= point.x() + radius; i++) {
        double dx = xs[i] - point.x();
        double dy = sites.get(i).y() - point.y();
        if (dx * dx + dy * dy <= radius * radius) {
          return i;
        }
      }
      return -1;
    }
  }
}
