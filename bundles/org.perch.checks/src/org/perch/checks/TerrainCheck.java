package org.perch.checks;

import static org.perch.scenario.settings.SettingCatalogue.CEILING;
import static org.perch.scenario.settings.SettingCatalogue.HEIGHT;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.coverage.Cancellation;
import org.perch.coverage.ScenarioGeometry;
import org.perch.geometry.Point;
import org.perch.geometry.Position;
import org.perch.geometry.Space;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.Survey;
import org.perch.geometry.terrain.TerrainException;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.Fix;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/** Checks that a scenario's terrain is there, is unchanged, and lies under its places and legs. */
public final class TerrainCheck {
  private static final Fix REMOVE = new Fix.SetTerrain("Plan without the terrain", null);

  private TerrainCheck() {}

  /**
   * The ground, with a height under every place that can take part. It is null where there is no
   * terrain, or it does not count, or this has added an error.
   */
  public static @Nullable Ground ground(
      ScenarioGeometry geometry, Cancellation stop, List<Finding> findings) {
    Scenario scenario = geometry.scenario();
    Terrain terrain = scenario.terrain();
    if (terrain == null) {
      return null;
    }
    try {
      Finding fault = misfit(scenario, terrain);
      if (fault == null) {
        Ground ground = terrain.source().open();
        fault = changed(terrain, ground);
        fault = fault == null ? tooLarge(geometry, terrain, ground) : fault;
        fault = fault == null ? placesOff(geometry, terrain, ground, stop) : fault;
        if (fault == null) {
          for (String doubt : ground.doubts()) {
            findings.add(
                Finding.of(
                    Severity.WARNING,
                    Findings.file(terrain.name()),
                    doubt,
                    "If that matters, convert the terrain: gdalwarp -t_srs EPSG:4326 IN OUT."));
          }
          hubsAboveCeiling(scenario, ground, findings);
          return ground;
        }
      }
      findings.add(fault);
    } catch (TerrainException e) {
      findings.add(unreadable(e));
    }
    return null;
  }

  /** The error for a terrain that is missing or damaged, which any question to it may show. */
  public static Finding unreadable(TerrainException fault) {
    return Finding.of(Severity.ERROR, Findings.file(fault.file()), fault.problem(), fault.remedy())
        .withFixes(List.of(REMOVE));
  }

  /** What a survey of the legs in range met: an error for missing heights, and a note of voids. */
  public static List<Finding> ofLegs(Scenario scenario, Ground ground, Survey legs) {
    Terrain terrain = scenario.terrain();
    Extent missing = legs.missing();
    if (terrain == null || (missing == null && legs.bridgedCount() == 0)) {
      return List.of();
    }
    return List.of(
        missing != null
            ? off(terrain, ground, "parts of some legs", missing, "Give")
            : Finding.of(
                Severity.NOTE,
                Findings.file(terrain.name()),
                "Some legs cross small voids in the terrain, which were bridged by a straight line"
                    + " between their edges.",
                "A peak within a void is not seen. For real flights, use a terrain without"
                    + " voids."));
  }

  /** Air law limits the height above the ground, which is easily given as the ceiling. */
  private static void hubsAboveCeiling(Scenario scenario, Ground ground, List<Finding> findings) {
    double ceiling = scenario.settings().find(CEILING).orElse(Double.POSITIVE_INFINITY);
    Survey survey = ground.survey();
    double lowest =
        Stream.of(scenario.hubs(), scenario.hubCandidates())
            .flatMap(table -> table.places().stream())
            .map(Place::point)
            .filter(Objects::nonNull)
            .mapToDouble(survey::at)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    if (lowest + scenario.settings().get(HEIGHT) > ceiling) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              Finding.Location.NONE,
              Sentence.of(
                  "No drone can leave a hub: the ceiling is "
                      + Figures.exact(ceiling)
                      + " m above the sea, and the lowest hub stands at "
                      + Math.round(lowest)
                      + " m."),
              Sentence.of("For a height above the ground, use ", Remedy.set(HEIGHT), ".")));
    }
  }

  private static @Nullable Finding misfit(Scenario scenario, Terrain terrain) {
    if (scenario.distances() != null) {
      return error(
          terrain,
          "A terrain does not go with given distances, whose courses are not known.",
          Sentence.of("Leave out the terrain, and list only the legs that can be flown."));
    }
    return scenario.space() == Space.GEOGRAPHIC
        ? null
        : error(
            terrain,
            "The places have plain x and y, so they cannot be found on the terrain.",
            Sentence.of("Say what x and y are with ", ReadingOption.CRS.any(), "."));
  }

  private static @Nullable Finding changed(Terrain terrain, Ground ground) {
    if (terrain.checksum().isEmpty() || terrain.checksum().equals(ground.checksum())) {
      return null;
    }
    return error(
            terrain,
            "The terrain has changed since it was chosen: its checksum was "
                + terrain.checksum()
                + ", and is "
                + ground.checksum()
                + ".",
            Sentence.of(
                "Put the old one back, or choose it again with ", ReadingOption.TERRAIN.any(), "."))
        .withFixes(
            List.of(
                new Fix.SetTerrain(
                    "Use the terrain as it is now", terrain.withChecksum(ground.checksum())),
                REMOVE));
  }

  /** Heights that do not fit would be read again and again. */
  private static @Nullable Finding tooLarge(
      ScenarioGeometry geometry, Terrain terrain, Ground ground) {
    List<Point> sites = geometry.sites().stream().map(Position::point).toList();
    // A link stays within half its length of one of its ends.
    long needed =
        ground.bytesNear(sites, Math.max(geometry.linkReach() / 2, geometry.coverReach()));
    long memory = Runtime.getRuntime().maxMemory();
    long most = memory * 11 / 20;
    return needed <= most
        ? null
        : error(
            terrain,
            "The terrain around the sites takes "
                + megabytes(needed)
                + ", and the most is "
                + megabytes(most)
                + " with "
                + megabytes(memory)
                + " of memory.",
            Sentence.of(
                "Make its cells larger and keep the peaks, with gdalwarp -r max -tr. Or give Perch"
                    + " more memory, as with PERCH_OPTS=-Xmx"
                    + ((2 * needed >> 30) + 1)
                    + "g."));
  }

  private static String megabytes(long bytes) {
    return Phrases.count(bytes >> 20, "MB", "MB");
  }

  private static @Nullable Finding placesOff(
      ScenarioGeometry geometry, Terrain terrain, Ground ground, Cancellation stop) {
    Scenario scenario = geometry.scenario();
    Survey survey = ground.survey();
    List<String> labels = new ArrayList<>();
    Finding.Subject first = null;
    for (Role role : Role.values()) {
      for (int index = 0; index < scenario.table(role).places().size(); index++) {
        stop.check();
        int site = role == Role.DELIVERY ? -1 : scenario.siteNumber(role, index);
        boolean idle =
            site < 0
                ? geometry.deliveriesInZones().containsKey(index)
                : geometry.closed().get(site);
        Position at = site < 0 ? geometry.deliveries().get(index) : geometry.sites().get(site);
        if (!idle && Double.isNaN(survey.at(at.point()))) {
          labels.add(role.singular() + " " + scenario.table(role).places().get(index).label());
          first = first == null ? new Finding.Subject(role, index) : first;
        }
      }
    }
    Extent missing = survey.missing();
    if (missing == null || first == null) {
      return null;
    }
    String move = labels.size() == 1 ? "Move or remove it" : "Move or remove them";
    return off(terrain, ground, Phrases.some(labels), missing, move + ", or give")
        .about(first.role(), first.index());
  }

  private static Finding off(
      Terrain terrain, Ground ground, String what, Extent missing, String give) {
    return error(
        terrain,
        "The terrain has no heights for "
            + what
            + ". They are missing within "
            + text(missing)
            + ", and the terrain spans "
            + text(ground.extent())
            + ".",
        Sentence.of(
            give
                + " a terrain that covers this too, such as a folder with more tiles. A void is"
                + " bridged only up to "
                + Figures.exact(Ground.WIDEST_VOID)
                + " km wide, and the sea needs a height of its own."));
  }

  /** Rounded outwards. */
  private static String text(Extent box) {
    return "latitude "
        + degrees(box.south(), RoundingMode.FLOOR)
        + " to "
        + degrees(box.north(), RoundingMode.CEILING)
        + ", longitude "
        + degrees(onGlobe(box.west()), RoundingMode.FLOOR)
        + " to "
        + degrees(onGlobe(box.east()), RoundingMode.CEILING);
  }

  private static double onGlobe(double longitude) {
    return Math.abs(longitude) < 180.01 ? longitude : Extent.near(longitude, 0);
  }

  private static String degrees(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .setScale(7, RoundingMode.HALF_EVEN)
        .setScale(3, mode)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static Finding error(Terrain terrain, String message, Sentence remedy) {
    return Finding.of(Severity.ERROR, Findings.file(terrain.name()), message, remedy)
        .withFixes(List.of(REMOVE));
  }
}
