package org.perch.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.InputException;
import org.perch.io.RandomScenarios;
import org.perch.model.Goal;
import org.perch.scenario.Airspace;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.SolverSettings;
import org.perch.scenario.settings.ZoneRule;

class ScenarioFileTest {
  @Property(tries = 150, seed = "1")
  void aSavedScenarioOpensUnchanged(@ForAll long seed) throws Exception {
    Scenario scenario = RandomScenarios.scenario(new Random(seed));
    StringWriter text = new StringWriter();
    ScenarioWriter.write(text, scenario);
    assertThat(text.toString()).contains("\"version\": 1,").doesNotContain("hubCandidates");
    assertEquals(scenario, ScenarioFile.parse("s.perch", text.toString()));
  }

  @Property(tries = 150, seed = "2")
  void anythingNewMakesVersionTwoAndOpensUnchanged(@ForAll long seed) throws Exception {
    Scenario scenario = RandomScenarios.extended(new Random(seed));
    StringWriter text = new StringWriter();
    ScenarioWriter.write(text, scenario);
    assertThat(text.toString()).contains("\"version\": 2,");
    assertEquals(scenario, ScenarioFile.parse("s.perch", text.toString()));
  }

  /** Like that of version 1, this sample must never change. */
  @Test
  void versionTwoOpensWhole() throws Exception {
    Place town = Place.at("n1", new Point(3, 4)).withCost(40).withStatus(Status.REQUIRED);
    Place clinic = Place.at("d1", new Point(5, 4)).withExtra(Map.of("max_time", "1h"));
    Scenario expected =
        Scenario.empty("Bases", Space.PLANAR)
            .withTable(Role.HUB_CANDIDATE, new Table("bases.csv", List.of(town)))
            .withTable(Role.DELIVERY, new Table("", List.of(clinic)))
            .with(SettingCatalogue.RADIUS, 5.0)
            .with(SettingCatalogue.SPEED, 70.0)
            .with(SettingCatalogue.STOP_TIME, 1.5)
            .with(SettingCatalogue.SERVE_MOST, true)
            .with(SettingCatalogue.RESILIENT_HUBS, true)
            .with(SettingCatalogue.MAX_NEW_HUBS, 2L)
            .with(SettingCatalogue.MAX_TIME, 30.0)
            .with(SettingCatalogue.MAX_DETOUR, 0.1)
            .with(SettingCatalogue.FLIGHT_COST, 0.25)
            .with(SettingCatalogue.GROUND_COST, 12.0);
    try (InputStream in = getClass().getResourceAsStream("version-2.perch")) {
      String saved = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(expected, ScenarioFile.parse("s.perch", saved));
      StringWriter written = new StringWriter();
      ScenarioWriter.write(written, expected);
      assertThat(written.toString()).isEqualToNormalizingNewlines(saved);
    }
  }

  /** The sample must never change: it stands for the files that users have saved. */
  @Test
  void versionOneOpensWhole() throws Exception {
    List<Point> shell = List.of(new Point(7, 46), new Point(7.5, 46), new Point(7, 46.5));
    List<Point> hole = List.of(new Point(7.1, 46.1), new Point(7.2, 46.1), new Point(7.1, 46.2));
    Scenario expected =
        new Scenario(
            "Vallée",
            Space.GEOGRAPHIC,
            List.of(
                new Table(
                    "hubs.csv",
                    List.of(
                        new Place(
                            "h1",
                            "Depot",
                            new Point(7.6, 46.2),
                            1,
                            Status.CANDIDATE,
                            1,
                            Map.of(),
                            2))),
                Table.EMPTY,
                new Table(
                    "",
                    List.of(
                        Place.at("007", new Point(7.7, 46.25))
                            .withCost(2.5)
                            .withStatus(Status.REQUIRED)
                            .withExtra(Map.of("owner", "=town")),
                        Place.at("c2", null).withStatus(Status.FORBIDDEN))),
                new Table("", List.of(Place.at("d1", new Point(7.75, 46.25)).withDemand(40)))),
            new GivenDistances(
                "links.csv",
                List.of(new GivenDistances.Listed("h1", "007", 9.5, 2)),
                "covers.csv",
                List.of(new GivenDistances.Listed("007", "d1", 4, 0))),
            new Airspace(
                "zones.geojson",
                List.of(
                    new Zone(
                        "Airfield",
                        List.of(new Zone.Part(shell, List.of(hole))),
                        Map.of("kind", "CTR")))),
            Settings.DEFAULT
                .withRadius(5.5)
                .withTheta(0.25)
                .withGoal(Goal.coverage(0.95))
                .withSkipUnreachable(true)
                .withSolver(new SolverSettings("paths", Map.of("m", "50"), 30, 2, 7, 0))
                .with(SettingCatalogue.OBSTACLES, ZoneRule.BLOCK)
                .with(SettingCatalogue.CLEARANCE, 0.15));
    try (InputStream in = getClass().getResourceAsStream("version-1.perch")) {
      String saved = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(expected, ScenarioFile.parse("s.perch", saved));
      StringWriter written = new StringWriter();
      ScenarioWriter.write(written, expected);
      assertThat(written.toString()).isEqualToNormalizingNewlines(saved);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'version': 3, 'new': 1}|newer Perch, in format version 3. This one reads up to version 2",
        "'version': 1, 'settings': {'raduis': 5}}|Did you mean \"radius\"",
        "'version': 1, 'settings': {'radius': 'far'}}|The \"radius\" at line 1 is \"far\"",
        "'version': 1, 'settings': {'goal': {'kind': 'budget'}}}|a limit of 0 or more",
        "'version': 1, 'hubs': {'places': [{'lat': 1}]}}|both lon and lat",
        "'version': 1, 'hubs': {'places': [|not valid JSON at line 1"
      })
  void aBadFileIsRefusedClearly(String rest, String words) {
    String text = ("{'format': 'perch-scenario', " + rest).replace('\'', '"');
    assertThat(
            assertThrows(InputException.class, () -> ScenarioFile.parse("s.perch", text))
                .getMessage())
        .contains("s.perch", words);
  }

  @Test
  void aFileIsNeverReplacedByOneThatWouldNotOpen(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("kept.perch");
    Scenario small = Scenario.empty("Small", Space.PLANAR);
    List<Place> places =
        IntStream.range(0, 100).mapToObj(i -> Place.at("d" + i, new Point(i, 0))).toList();
    SavedWork large = SavedWork.of(small.withTable(Role.DELIVERY, new Table("", places)));
    ScenarioFile.write(file, small);

    assertThatThrownBy(() -> ScenarioFile.write(file, large, 1000, 1_000_000))
        .hasMessageContaining("kept.perch was not written");
    assertThatThrownBy(() -> ScenarioFile.write(file, large, 1_000_000, 400))
        .hasMessageContaining("too large for Perch to open again");
    assertEquals(small, ScenarioFile.read(file));
    assertThat(folder.toFile().list()).containsExactly("kept.perch");

    ScenarioFile.write(file, large, 1_000_000, 450);
    assertThat(ScenarioFile.read(file).deliveries().places()).hasSize(100);
  }
}
