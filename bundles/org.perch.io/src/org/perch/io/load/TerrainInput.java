package org.perch.io.load;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.io.InputException;
import org.perch.io.raster.TerrainFiles;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.findings.Finding;

/** Puts a request's terrain in the place of the scenario's own. */
final class TerrainInput {
  private TerrainInput() {}

  /** Adds the terrain's files to those that were read, or its fault to the findings. */
  static Scenario apply(
      @Nullable Path given, Scenario scenario, Collection<Path> files, List<Finding> findings) {
    if (given != null && given.toString().equalsIgnoreCase("none")) {
      return scenario.withoutTerrain();
    }
    try {
      Terrain terrain = given == null ? scenario.terrain() : TerrainFiles.choose(given);
      if (terrain != null) {
        files.addAll(TerrainFiles.files(terrain));
      }
      return scenario.withTerrain(terrain);
    } catch (InputException e) {
      findings.add(e.finding());
      return scenario;
    }
  }
}
