package org.perch.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perch.geometry.AreaIndex;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.planning.Fakes;
import org.perch.presentation.listings.OutlineListing;
import org.perch.scenario.Outline;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;

class OutlineListingTest {
  @Test
  void sumsThePlanOverEachOutlineAndTheRest() throws Exception {
    // "mid" at 8, 0 lies on the border of the first two, and "east" in both of the last two.
    Scenario scenario =
        Questions.timed()
            .with(SettingCatalogue.SKIP_UNREACHABLE, true)
            .withTable(Role.CANDIDATE, new Table("", List.of(Fakes.at("mid", 8, 0))))
            .withOutlines(
                List.of(
                    box("West", -1, 8),
                    box("Middle", 8, 40),
                    box("East", 32, 40),
                    box("Empty", 70, 80)));
    OutlineListing listing = new OutlineListing(scenario, Questions.solve(scenario).plan());

    assertThat(IntStream.of(listing.rows()).mapToObj(row -> line(listing, row, scenario)))
        .containsExactly(
            "West|1|1|1|1|100%|1|3 min|3 min",
            "Middle|2|2|8|8|100%|0|5.8 min|14 min",
            "East|1|1|6|6|100%|0|3 min|3 min",
            "Empty|0|0|0|0||0||",
            "In no outline|1|0|1|0|0%|0||");
  }

  @Test
  void findsPointsAcrossTheDateLineButNotInHoles() {
    Zone.Part island = new Zone.Part(ring(178, -178, 5), List.of(ring(179.5, -179.5, 1)));
    AreaIndex index =
        Outline.index(List.of(new Outline("Fiji", List.of(island))), Space.GEOGRAPHIC);
    assertThat(index.holding(new Point(179, 0))).containsExactly(0);
    assertThat(index.holding(new Point(-179, 0))).containsExactly(0);
    assertThat(index.holding(new Point(180, 0))).isEmpty();
    assertThat(index.holding(new Point(0, 0))).isEmpty();
    assertThat(index.holding(index.middle(0).orElseThrow())).containsExactly(0);
  }

  private static String line(OutlineListing listing, int row, Scenario scenario) {
    return listing.fields().stream()
        .map(field -> listing.text(field, row, Notation.of(scenario)))
        .collect(Collectors.joining("|"));
  }

  private static Outline box(String name, double west, double east) {
    return new Outline(name, List.of(new Zone.Part(ring(west, east, 5), List.of())));
  }

  private static List<Point> ring(double west, double east, double half) {
    return List.of(
        new Point(west, -half),
        new Point(east, -half),
        new Point(east, half),
        new Point(west, half));
  }
}
