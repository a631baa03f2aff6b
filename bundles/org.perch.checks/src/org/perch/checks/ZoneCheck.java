package org.perch.checks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.coverage.Cancellation;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Chart;
import org.perch.geometry.Metric;
import org.perch.geometry.Obstacles;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.Shapes;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.scenario.Airspace;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/** Checks a scenario's zones, and the sites that lie in them. */
public final class ZoneCheck {
  private static final int MOST_DESCRIBED = 3;

  private ZoneCheck() {}

  /** The geometry of a scenario whose places are sound, or null after adding an error. */
  public static @Nullable ScenarioGeometry geometry(
      Scenario scenario, Cancellation stop, List<Finding> findings) {
    List<Finding> found =
        scenario.airspace().active().isEmpty() ? new ArrayList<>() : ofZones(scenario, stop);
    for (Airspace.Omission omission : scenario.airspace().omissions()) {
      found.add(omission.finding());
    }
    ScenarioGeometry geometry =
        Finding.anyBlocks(found) ? null : ScenarioGeometry.of(scenario, stop);
    if (geometry != null) {
      found.addAll(ofSites(geometry));
    }
    findings.addAll(found);
    return Finding.anyBlocks(found) ? null : geometry;
  }

  private static List<Finding> ofSites(ScenarioGeometry geometry) {
    Scenario scenario = geometry.scenario();
    List<Finding> found = new ArrayList<>();
    Map<Role, List<String>> inside = new EnumMap<>(Role.class);
    for (Map.Entry<Integer, Zone> entry : geometry.sitesInZones().entrySet()) {
      int site = entry.getKey();
      Zone zone = entry.getValue();
      if (scenario.siteRole(site) == Role.HUB) {
        Sentence remedy =
            Sentence.of(
                "Move the hub, or leave the zone out with ",
                ReadingOption.ZONE_FILTER.with("name!=" + zone.name()),
                ".");
        found.add(
            Findings.about(
                    scenario,
                    Role.HUB,
                    site,
                    Severity.ERROR,
                    "lies " + inZone(zone, scenario) + ".",
                    remedy)
                .withFixes(List.of(new Fix.RemoveZone(zone), new Fix.RemovePlace(Role.HUB, site))));
      } else if (scenario.site(site).status() == Status.REQUIRED) {
        found.add(
            Findings.aboutSite(
                scenario,
                site,
                Severity.WARNING,
                "is required, but lies " + inZone(zone, scenario) + ", so it counts as forbidden.",
                "Move it, or leave the zone out."));
      } else {
        inside
            .computeIfAbsent(scenario.siteRole(site), role -> new ArrayList<>())
            .add(scenario.site(site).label());
      }
    }
    for (Map.Entry<Role, List<String>> labels : inside.entrySet()) {
      found.add(
          Finding.of(
              Severity.NOTE,
              Findings.file(scenario.table(labels.getKey()).source()),
              Phrases.capital(labels.getKey().plural())
                  + " in no-fly zones count as forbidden: "
                  + Phrases.some(labels.getValue())
                  + ".",
              ""));
    }
    return found;
  }

  static String inZone(Zone zone, Scenario scenario) {
    String clearance = scenario.settings().clearance() > 0 ? " or within its clearance" : "";
    return "in the no-fly zone \"" + zone.name() + "\"" + clearance;
  }

  private static List<Finding> ofZones(Scenario scenario, Cancellation stop) {
    List<Point> points = ScenarioGeometry.points(scenario);
    Airspace airspace = scenario.airspace();
    Metric metric = Metric.of(scenario.space());
    Chart chart = Chart.around(metric, points);
    List<Finding> found = ofOutlines(scenario, chart, stop);
    Location file = Findings.file(airspace.source());
    if (!points.stream().map(metric::position).allMatch(chart::holds)) {
      found.add(
          Finding.of(
              Severity.ERROR,
              file,
              "With no-fly zones, all places must lie within 7,000 km of their centre.",
              "Remove stray points, or plan each region by itself."));
    }
    if (metric == Metric.EARTH && scenario.settings().clearance() > 100) {
      found.add(
          Finding.of(
              Severity.ERROR,
              Location.NONE,
              "The clearance is "
                  + Findings.length(scenario.settings().clearance(), scenario)
                  + ", and the most is 100 km.",
              "A bare number is in kilometres. For metres, write "
                  + Figures.rounded(scenario.settings().clearance())
                  + "m."));
    }
    if (scenario.distances() != null) {
      found.add(
          Finding.of(
              Severity.WARNING,
              file,
              "The given distances are used as they are: no leg is routed around a zone.",
              "Leave the zones out, or make the tables allow for them."));
    }
    if (!Finding.anyBlocks(found) && !points.isEmpty() && areElsewhere(scenario, points, chart)) {
      found.add(
          Finding.of(
              Severity.WARNING,
              file,
              "Every no-fly zone lies far from the places.",
              "Check that the zones use the same coordinate system, with the longitude or x"
                  + " first."));
    }
    return found;
  }

  /** Publishers' files have many zones to repair, which share one warning. */
  private static List<Finding> ofOutlines(Scenario scenario, Chart chart, Cancellation stop) {
    String source = scenario.airspace().source();
    List<Finding> found = new ArrayList<>();
    List<Finding> repairs = new ArrayList<>();
    List<String> repaired = new ArrayList<>();
    for (Zone zone : scenario.airspace().active()) {
      stop.check();
      Finding finding = check(zone, "no-fly zone", source, scenario.space(), chart);
      if (finding != null) {
        (finding.blocks() ? found : repairs)
            .add(finding.withFixes(List.of(new Fix.RemoveZone(zone))));
        if (!finding.blocks()) {
          repaired.add(Spelling.quote(zone.name()));
        }
      }
    }
    if (repairs.size() > MOST_DESCRIBED) {
      found.add(
          Finding.of(
              Severity.WARNING,
              Findings.file(source),
              Phrases.count(repairs.size(), "no-fly zone")
                  + " are not valid polygons, and were repaired: "
                  + Phrases.some(repaired)
                  + ".",
              "Check their outlines on the map."));
    } else {
      found.addAll(repairs);
    }
    return found;
  }

  /** What is wrong with a polygon, or null where it is sound. */
  public static @Nullable Finding check(
      Zone zone, String noun, String source, Space space, Chart chart) {
    Location file = Findings.file(source);
    String subject = "The " + noun + " \"" + zone.name() + "\" ";
    for (Zone.Part part : zone.parts()) {
      Optional<Point> wrong =
          Stream.concat(part.shell().stream(), part.holes().stream().flatMap(List::stream))
              .filter(point -> !ScenarioCheck.isValid(point, space))
              .findFirst();
      if (wrong.isPresent()) {
        return Finding.of(
            Severity.ERROR,
            file,
            subject
                + "has a corner at "
                + wrong.get().x()
                + ", "
                + wrong.get().y()
                + ", which is out of range.",
            Sentence.of(
                "GeoJSON gives the longitude first. Say what other coordinates are with ",
                ReadingOption.CRS.with("EPSG:N"),
                ", or ",
                ReadingOption.CRS.with("none"),
                "."));
      }
    }
    Zone drawn = Shapes.framed(zone, chart);
    if (Obstacles.isTooLarge(drawn, chart)) {
      return Finding.of(
          Severity.ERROR,
          file,
          subject + "reaches more than 9,000 km from the places.",
          "Clip it to the region.");
    }
    Shapes.Fault fault = Shapes.fault(drawn, chart.metric());
    if (fault == null) {
      return null;
    }
    return fault.repairable()
        ? Finding.of(
            Severity.WARNING,
            file,
            subject + "is not a valid polygon (" + fault.description() + "), and was repaired.",
            "Check its outline on the map.")
        : Finding.of(
            Severity.ERROR,
            file,
            subject + "encloses no area (" + fault.description() + ").",
            "Correct its corners, or leave it out.");
  }

  /** Whether every corner is farther from the places than ten times their own extent. */
  private static boolean areElsewhere(Scenario scenario, List<Point> points, Chart chart) {
    Metric metric = chart.metric();
    Position first = metric.position(points.get(0));
    double extent = scenario.settings().radius();
    for (Point point : points) {
      extent = Math.max(extent, Metric.PLANE.distance(first, metric.position(point)));
    }
    double far = 10 * extent;
    return scenario.airspace().active().stream()
        .flatMap(zone -> Shapes.framed(zone, chart).parts().stream())
        .allMatch(
            part ->
                Stream.concat(Stream.of(part.shell()), part.holes().stream())
                    .allMatch(ring -> isFar(ring, first, far, metric)));
  }

  private static boolean isFar(List<Point> ring, Position place, double far, Metric metric) {
    for (int i = 0; i < ring.size(); i++) {
      Position corner = metric.position(ring.get(i));
      double edge = Metric.PLANE.distance(corner, metric.position(ring.get((i + 1) % ring.size())));
      if (Metric.PLANE.distance(place, corner) - edge <= far) {
        return false;
      }
    }
    return true;
  }
}
