package org.perch.report.planfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.perch.planning.Fakes.at;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.geometry.Space;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.MemoryGrid;
import org.perch.planning.Fakes;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Solution;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.SettingCatalogue;

/** A plan that is read back over other ground than it was made over. */
class SavedTerrainTest {
  /** The plan flies east, and has no use for the candidate in the west. */
  private static final Scenario LEVEL =
      Fakes.scenario(
          Space.GEOGRAPHIC,
          10,
          List.of(at("hub", 0, 0)),
          List.of(at("east", 0.1, 0), at("west", -0.1, 0)),
          List.of(at("farm", 0.15, 0)));

  @TempDir Path folder;

  /** With a wall across each of the hub's two links. */
  private static Scenario over(String name, int west, int east) {
    MemoryGrid walls =
        new MemoryGrid(
            new Extent(-0.2, -0.1, 0.2, 0.1),
            40,
            20,
            (lon, lat) -> Math.abs(Math.abs(lon) - 0.05) > 0.01 ? 0 : lon < 0 ? west : east);
    return LEVEL.withTerrain(Terrain.of(name, new Ground(List.of(walls), west + "/" + east)));
  }

  private Solution readOver(Scenario input) throws Exception {
    Scenario solved = over("hills.tif", 100, 100).with(SettingCatalogue.CEILING, 1000.0);
    Path file = folder.resolve("plan.json");
    try (OutputStream out = Files.newOutputStream(file)) {
      PlanJson.write(Fakes.bruteForce().solve(solved, Monitor.SILENT), out);
    }
    return Fakes.bruteForce().restore(input, PlanFile.read(file), Monitor.SILENT).solution();
  }

  @Test
  void keepsItsProofUnderAnotherNameOrOverHeightsThatLeaveTheSameLegs() throws Exception {
    for (Scenario input : List.of(over("renamed.tif", 100, 100), over("hills.tif", 200, 200))) {
      Solution solution = readOver(input);

      assertThat(solution.isOptimal()).isTrue();
      assertThat(solution.warnings()).isEmpty();
    }
  }

  @Test
  void isToldThatTheHeightsAreOthersThoughTheNameIsTheSame() throws Exception {
    Solution solution = readOver(over("hills.tif", 2000, 100));

    assertThat(solution.isOptimal()).isFalse();
    assertThat(solution.warnings())
        .singleElement()
        .asString()
        .contains("made over the terrain hills.tif, but this input has other heights");
  }

  @Test
  void isToldThatThereIsNoTerrainAndNotThatItsCeilingIsWrong() throws Exception {
    assertThat(readOver(LEVEL).warnings())
        .singleElement()
        .asString()
        .contains("made over the terrain hills.tif, but this input has none");
  }

  @Test
  void namesItsOwnTerrainWhereItCannotBeFlown() {
    assertThatThrownBy(() -> readOver(over("alps.tif", 100, 2000)))
        .hasMessageContaining("does not fit")
        .hasMessageContaining("over the terrain hills.tif");
  }
}
