package org.perch.workbench.settings;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.workbench.files.TerrainChoice;
import org.perch.workbench.widgets.Controls;

/** The terrain's name, and the buttons that choose and remove it. */
final class TerrainFields {
  private TerrainFields() {}

  /** Adds them, and gives back what shows a scenario in them. */
  static Consumer<Scenario> add(Composite page, SettingsEditor editor) {
    Composite row = Controls.columns(page, 2);
    WidgetFactory.label(SWT.NONE).text("Terrain").create(row);
    Label name =
        WidgetFactory.label(SWT.NONE).layoutData(Controls.stretching().create()).create(row);
    Composite buttons = Controls.columns(page, 3);
    Button file =
        button(
            buttons,
            "Browse…",
            "Choose the heights of the ground: a GeoTIFF, an SRTM tile, or a zip of either.",
            () -> editor.chooseTerrain(false));
    Button folder =
        button(buttons, "Folder…", "Choose a folder of tiles.", () -> editor.chooseTerrain(true));
    Button remove = button(buttons, "Remove", "Plan over level ground.", editor::removeTerrain);
    return scenario -> {
      Terrain terrain = scenario.terrain();
      name.setText(terrain == null ? "Level ground" : escapeMnemonics(terrain.name()));
      name.setToolTipText(terrain == null ? null : escapeMnemonics(terrain.path().toString()));
      remove.setEnabled(terrain != null);
      boolean possible = terrain != null || TerrainChoice.suits(scenario);
      file.setEnabled(possible);
      folder.setEnabled(possible);
    };
  }

  private static Button button(Composite parent, String text, String help, Runnable action) {
    return WidgetFactory.button(SWT.PUSH)
        .text(text)
        .tooltip(help)
        .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
        .onSelect(event -> action.run())
        .create(parent);
  }
}
