package org.perch.workbench.settings;

import java.util.function.UnaryOperator;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.Settings;

/** How the form changes the scenario in front. */
interface SettingsEditor {
  Scenario scenario();

  /** One step that can be undone, under a label. */
  void edit(String label, UnaryOperator<Settings> change);

  /** Like {@link #edit}, but all changes up to {@link #endDrag} are one step. */
  void drag(String label, UnaryOperator<Settings> change);

  void endDrag();

  /** Tells why what was typed is refused, or with an empty text that nothing is any more. */
  void complain(String message);

  /** Asks for a file or a folder of heights, and makes it the terrain. */
  void chooseTerrain(boolean folder);

  void removeTerrain();

  /** A budget to start from. */
  double firstBudget();
}
