package org.perch.workbench.map;

import java.util.List;
import java.util.function.UnaryOperator;
import org.perch.geometry.Point;
import org.perch.geometry.Zone;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.workbench.map.render.Layer;
import org.perch.workbench.map.scene.PlaceSelection;

/** Hears what the user does on a map, which itself changes nothing but its view. */
public interface MapListener {
  void select(PlaceSelection selection);

  void add(Role role, Point point);

  void addZone(List<Point> corners);

  /** Moves places and zones from where a scenario has them. A drag calls it at every step. */
  void move(Scenario from, PlaceSelection moved, UnaryOperator<Point> shift);

  /** Gives a zone another shape. A drag calls it at every step, with one name for the edit. */
  void reshape(String edit, int zone, Zone shape);

  /** The drag is over. */
  void endMove();

  /** The user is done with the tool. */
  void dropTool();

  /** The user has clicked a layer in the legend. */
  void toggle(Layer layer);

  /** Where the pointer is, in words, or empty once it has left the map. */
  void pointAt(String position);

  /** What to tell of a place that the pointer rests on. */
  String describe(Finding.Subject place);
}
