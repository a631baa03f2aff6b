package org.perch.workbench.tables;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.geometry.Zone;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.document.Edits;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Column;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.StudyView;

/**
 * The no-fly zones, with the properties that their file gave them. Each can be renamed, and
 * switched off.
 */
public final class ZonesView extends StudyView {
  private RowViewer grid;
  private FilterBar bar;

  private List<Zone> zones = List.of();

  @Override
  @Initializer
  protected Control build(Composite parent) {
    bar =
        new FilterBar(
            parent,
            words -> {
              grid.filter(words);
              select();
            });
    bar.action(
        "Off",
        "Keep the selected zones, but let drones through",
        "forbid",
        () -> commands.run("switchZones.off"));
    bar.action("On", "Let the selected zones count", "ok", () -> commands.run("switchZones.on"));
    bar.action(
        "Choose…",
        "Choose the zones that count by a property",
        "settings",
        () -> commands.run("filterZones"));
    bar.action("Draw a zone", "zone", () -> commands.run("tool.zone"));
    bar.action("Go to the selection on the map", "fit", () -> commands.run("reveal"));
    bar.action("Delete the selection", "delete", () -> commands.run("delete"));
    grid = new RowViewer(parent, "Zones", SWT.MULTI);
    grid.onSelect(this::select);
    grid.addCursor();
    commands.addMenu(part, grid.getTable(), "popup.zones");
    return grid.getTable();
  }

  @Override
  protected String hint(Study study) {
    return study.scenario().airspace().zones().isEmpty()
        ? "There are no no-fly zones. Draw one on the map, or import them from a file."
        : "";
  }

  @Override
  protected void buildOffer(Composite parent) {
    commands.button(parent, "Import Zones…", "importZones");
  }

  @Override
  protected void refresh(Study study) {
    List<Zone> now = study.scenario().airspace().zones();
    if (!now.equals(zones)) {
      zones = now;

      List<Column> columns = new ArrayList<>();
      columns.add(
          new Column("name", 30, row -> now.get(row).name(), null, this::rename, List.of()));
      columns.add(
          new Column(
              "state",
              6,
              row -> now.get(row).off() ? "off" : "on",
              null,
              (state, row) ->
                  Edits.switchZones(study().document(), IntStream.of(row), state.equals("off")),
              List.of("on", "off")));
      columns.add(
          Column.ofNumber(
              "corners",
              8,
              row -> now.get(row).parts().stream().mapToInt(part -> part.shell().size()).sum(),
              Figures::grouped));
      Set<String> keys = new LinkedHashSet<>();
      now.forEach(zone -> keys.addAll(zone.properties().keySet()));
      keys.remove("name");
      for (String key : keys) {
        IntFunction<String> text = row -> now.get(row).properties().getOrDefault(key, "");
        columns.add(Column.ofText(key, Column.widest(text, now.size(), 0, 26) + 2, text));
      }
      grid.show(columns, now.size());
      long off = now.stream().filter(Zone::off).count();
      bar.say(
          Phrases.count(now.size(), "zone")
              + (off > 0 ? ", " + Figures.grouped((double) off) + " switched off" : ""));
    }
    grid.select(study.document().selection().zones());
  }

  @Override
  protected Object selection(Study study) {
    return PlaceSelection.ofZones(study.document().selection().zones());
  }

  private void select() {
    study().document().select(PlaceSelection.ofZones(grid.selected()));
  }

  private void rename(String text, int row) {
    List<Zone> renamed = new ArrayList<>(zones);
    renamed.set(row, zones.get(row).withName(text.strip()));
    study().document().edit("Rename zone", scenario -> Edits.withZones(scenario, renamed));
  }
}
