package org.perch.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;

/**
 * Notices input that is well formed but probably not what was meant: a table or a point in the
 * wrong place, or a radius in the wrong unit. It compares samples, so it is quick at any size.
 */
final class PlausibilityCheck {
  private static final int SAMPLE = 400;
  private static final int PROBES = 15;

  /** So many outliers are a region of their own. */
  private static final int MOST_STRAYS = 200;

  private final Scenario scenario;
  private final Metric metric;
  private final double radius;
  private final Map<Role, List<Position>> samples = new EnumMap<>(Role.class);
  private final List<Finding> findings = new ArrayList<>();

  private record Outlier(Role role, int index, Position position) {}

  private PlausibilityCheck(Scenario scenario) {
    this.scenario = scenario;
    metric = Metric.of(scenario.space());
    radius = Math.max(0, scenario.settings().radius());
    for (Role role : Role.values()) {
      List<Position> sample = new ArrayList<>();
      int size = scenario.table(role).places().size();
      for (int index = 0; index < size; index += 1 + size / SAMPLE) {
        sample.add(position(role, index));
      }
      samples.put(role, sample);
    }
  }

  /** Every place must have valid coordinates. */
  static List<Finding> of(Scenario scenario) {
    PlausibilityCheck slips = new PlausibilityCheck(scenario);
    for (Role role : Role.values()) {
      if (slips.findings.isEmpty()) {
        slips.misplacedTable(role);
      }
    }
    List<Position> all = slips.samplesBut(null);
    if (slips.findings.isEmpty() && all.size() > 1) {
      slips.strays(all);
      slips.hugeRadius(all);
    }
    return slips.findings;
  }

  private void misplacedTable(Role role) {
    List<Position> own = samples.getOrDefault(role, List.of());
    List<Position> others = samplesBut(role);
    if (own.isEmpty() || others.isEmpty()) {
      return;
    }
    double apart = typicalGap(own, others, false);
    if (apart <= 4 * radius) {
      return;
    }
    Location file = Findings.file(scenario.table(role).source());
    String far =
        "The "
            + role.plural()
            + " lie about "
            + Findings.length(apart, scenario)
            + " from the other places";
    double size = Math.max(spread(own, 1), spread(others, 1));
    boolean earth = metric == Metric.EARTH;
    boolean isolated = earth ? apart > 50 : radius > 0 && own.size() > 2 && apart > 5 * size;
    if (isolated && typicalGap(own, others, true) < apart / 10) {
      String pair = earth ? "latitude and longitude" : "x and y";
      findings.add(
          Finding.of(
                  earth && apart > 500 ? Severity.ERROR : Severity.WARNING,
                  file,
                  far + ", but among them with " + pair + " swapped.",
                  "Swap the two columns, here or in the other tables.")
              .withFixes(
                  List.of(new Fix.SwapCoordinates(role, 0, scenario.table(role).places().size()))));
    } else if (radius > 0
        && apart > 50 * Math.max(radius, size)
        && own.size() + others.size() > 3) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              file,
              far + ".",
              earth
                  ? Sentence.of(
                      "Check the signs of their coordinates, and ", ReadingOption.CRS.any(), ".")
                  : Sentence.of("Check that all tables use one coordinate system and one unit.")));
    }
  }

  /** The median distance from some of one table's places to the nearest of the others. */
  private double typicalGap(List<Position> own, List<Position> others, boolean swapped) {
    double[] gaps = new double[Math.min(PROBES, own.size())];
    for (int i = 0; i < gaps.length; i++) {
      Position probe = own.get(i * own.size() / gaps.length);
      Point mirror = new Point(probe.point().y(), probe.point().x());
      gaps[i] = Double.POSITIVE_INFINITY;
      if (!swapped || ScenarioCheck.isValid(mirror, scenario.space())) {
        Position from = swapped ? metric.position(mirror) : probe;
        for (Position other : others) {
          gaps[i] = Math.min(gaps[i], chord(from, other));
        }
      }
    }
    return quantile(gaps, 0.5);
  }

  private void strays(List<Position> all) {
    Position centre = centre(all);
    double spread = spread(all, all.size() < 20 ? 0.7 : 0.9);
    double far = Math.max(Math.max(6 * spread, 20 * radius), metric == Metric.EARTH ? 50 : 0);
    List<Outlier> outliers = new ArrayList<>();
    for (Role role : Role.values()) {
      for (int index = 0; index < scenario.table(role).places().size() && far > 0; index++) {
        Position position = position(role, index);
        double distance = chord(centre, position);
        if (isNullIsland(position) && distance > Math.max(100, 2 * spread)) {
          report(new Outlier(role, index, position), centre, spread);
        } else if (distance > far && all.size() > 4) {
          outliers.add(new Outlier(role, index, position));
        }
      }
    }
    for (int i = 0; i < outliers.size() && outliers.size() <= MOST_STRAYS; i++) {
      if (!hasOwnHub(outliers.get(i), outliers)) {
        report(outliers.get(i), centre, spread);
      }
    }
  }

  /** Whether an outlier belongs to an outpost: a hub with places of its own. */
  private boolean hasOwnHub(Outlier outlier, List<Outlier> outliers) {
    for (Outlier other : outliers) {
      if (outlier.role().isHub() != other.role().isHub()
          && chord(outlier.position(), other.position()) <= 20 * radius) {
        return true;
      }
    }
    return false;
  }

  private boolean isNullIsland(Position position) {
    return metric == Metric.EARTH && position.point().x() == 0 && position.point().y() == 0;
  }

  private void report(Outlier stray, Position centre, double spread) {
    Point point = stray.position().point();
    Predicate<Point> fits =
        other ->
            ScenarioCheck.isValid(other, scenario.space())
                && chord(centre, metric.position(other)) <= 2 * Math.max(spread, radius);
    String predicate =
        "lies about "
            + Findings.length(
                metric.distance(metric.position(centre.point()), stray.position()), scenario)
            + " from the rest.";
    String remedy = "Check its coordinates, or leave it out.";
    List<Fix> fixes = new ArrayList<>();
    if (isNullIsland(stray.position())) {
      predicate = "is at 0, 0, which usually stands for missing coordinates.";
    } else if (fits.test(new Point(point.y(), point.x()))) {
      remedy = "Its coordinates seem to be swapped: swap them back.";
      fixes.add(new Fix.SwapCoordinates(stray.role(), stray.index(), stray.index() + 1));
    } else {
      for (Point flipped :
          List.of(new Point(-point.x(), point.y()), new Point(point.x(), -point.y()))) {
        if (fixes.isEmpty() && fits.test(flipped)) {
          remedy = "One of its coordinates seems to have the wrong sign.";
          fixes.add(
              new Fix.ReplacePlace(
                  "Change the sign",
                  stray.role(),
                  stray.index(),
                  scenario.table(stray.role()).places().get(stray.index()).withPoint(flipped)));
        }
      }
    }
    fixes.add(new Fix.RemovePlace(stray.role(), stray.index()));
    findings.add(
        Findings.about(scenario, stray.role(), stray.index(), Severity.WARNING, predicate, remedy)
            .withFixes(fixes));
  }

  private void hugeRadius(List<Position> all) {
    double span = 2 * spread(all, 1);
    boolean earth = metric == Metric.EARTH;
    if (span > 0 && (earth ? radius >= 500 && radius > span / 2 : radius > 20 * span)) {
      findings.add(
          Finding.of(
                  Severity.WARNING,
                  Location.NONE,
                  "The "
                      + scenario.settings().rangeWord()
                      + " is "
                      + Findings.asGiven(radius, scenario)
                      + ", but all places lie within about "
                      + Findings.length(span, scenario)
                      + " of each other.",
                  earth
                      ? "A bare number is in kilometres. For metres, write "
                          + Figures.rounded(scenario.settings().isByRange() ? 2 * radius : radius)
                          + "m."
                      : "Give the " + scenario.settings().rangeWord() + " in the unit of x and y.")
              .withFixes(List.of(Findings.radius("Set", radius / 1000, scenario))));
    }
  }

  private List<Position> samplesBut(@Nullable Role left) {
    List<Position> all = new ArrayList<>();
    for (Map.Entry<Role, List<Position>> sample : samples.entrySet()) {
      if (sample.getKey() != left) {
        all.addAll(sample.getValue());
      }
    }
    return all;
  }

  private Position position(Role role, int index) {
    return metric.position(
        Objects.requireNonNull(scenario.table(role).places().get(index).point()));
  }

  /** The place nearest to the median on each axis, which outliers do not move. */
  private static Position centre(List<Position> positions) {
    double[][] axes = new double[3][positions.size()];
    for (int i = 0; i < positions.size(); i++) {
      axes[0][i] = positions.get(i).x();
      axes[1][i] = positions.get(i).y();
      axes[2][i] = positions.get(i).z();
    }
    Position best = positions.get(0);
    Position median =
        new Position(
            best.point(), quantile(axes[0], 0.5), quantile(axes[1], 0.5), quantile(axes[2], 0.5));
    for (Position position : positions) {
      best = chord(median, position) < chord(median, best) ? position : best;
    }
    return best;
  }

  /** The distance from the centre within which a share of the positions lies. */
  private static double spread(List<Position> positions, double share) {
    Position centre = centre(positions);
    double[] distances = new double[positions.size()];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = chord(centre, positions.get(i));
    }
    return quantile(distances, share);
  }

  private static double quantile(double[] values, double share) {
    Arrays.sort(values);
    return values[(int) (share * (values.length - 1))];
  }

  private static double chord(Position one, Position other) {
    return Metric.PLANE.distance(one, other);
  }
}
