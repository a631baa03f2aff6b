package org.perch.workbench.files;

import org.eclipse.swt.widgets.Shell;
import org.perch.geometry.Space;
import org.perch.io.raster.TerrainFiles;
import org.perch.scenario.Scenario;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Waiting;

/** Asks for a file or a folder of heights, and makes it a scenario's terrain. */
public final class TerrainChoice {
  private TerrainChoice() {}

  /** Whether a scenario's legs have courses on the earth, under which a terrain can lie. */
  public static boolean suits(Scenario scenario) {
    return scenario.space() == Space.GEOGRAPHIC && scenario.distances() == null;
  }

  public static void ask(Shell shell, FileChooser chooser, Study study, boolean folder) {
    (folder
            ? chooser.folder(shell, "Choose a Folder of Tiles")
            : chooser.open(shell, "Choose the Terrain", TerrainFiles.EXTENSIONS))
        .flatMap(
            path -> Waiting.on(shell, "Read the terrain", cancelled -> TerrainFiles.choose(path)))
        .ifPresent(study::useTerrain);
  }
}
