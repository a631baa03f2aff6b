package org.perch.workbench.tables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.presentation.Notation;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.document.Edits;
import org.perch.workbench.map.Tool;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Cells;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.StudyView;

/** The table of one kind of place, as its part's id says. */
public final class PlacesView extends StudyView {

  private Role role;
  private RowViewer grid;

  private FilterBar bar;
  private PlaceSheet sheet;

  /** Takes cells from the clipboard, from the current cell on, or as new rows if there is none. */
  public void paste(String text) {
    if (workspace.active().isEmpty()) {
      return;
    }
    List<List<String>> block = Cells.read(text);
    int[] selected = grid.selected().toArray();
    if (block.size() == 1 && block.get(0).size() == 1 && selected.length > 1) {
      paste(
          now ->
              now.write(
                  Collections.nCopies(selected.length, block.get(0)),
                  selected,
                  grid.currentColumn()));
    } else {
      int first =
          IntStream.of(grid.getTable().getSelectionIndices()).min().orElse(grid.lineCount());
      int[] rows = IntStream.range(first, grid.lineCount()).map(grid::rowAt).toArray();
      paste(now -> now.paste(text, rows, selected.length == 0 ? 0 : grid.currentColumn()));
    }
  }

  @Override
  @Initializer
  protected Control build(Composite parent) {
    role =
        Stream.of(Role.values())
            .filter(known -> known.tableName().equals(part.getElementId()))
            .findFirst()
            .orElseThrow();
    sheet = new PlaceSheet(Scenario.empty("", Space.PLANAR), role);
    bar = new FilterBar(parent, this::filter);
    if (role == Role.DELIVERY) {
      bar.action(
          "Make Hub",
          "Drones start at the selected places",
          "hubs",
          () -> commands.run("make.hub"));
      bar.action(
          "Make Possible Hub",
          "Perch may build a hub at the selected places",
          "hub_candidates",
          () -> commands.run("make.hub_candidate"));
    }
    bar.action("Add a row", Tool.adding(role).id(), this::addRow);
    boolean isSite = role.hasStatus();
    if (isSite) {
      bar.action("Require the selected sites", "require", () -> commands.run("status.required"));
      bar.action("Forbid the selected sites", "forbid", () -> commands.run("status.forbidden"));
      bar.action("Let the solver choose", "candidates", () -> commands.run("status.candidate"));
    }
    bar.action("Go to the selection on the map", "fit", () -> commands.run("reveal"));
    bar.action("Delete the selection", "delete", () -> commands.run("delete"));
    grid = new RowViewer(parent, part.getLabel(), SWT.MULTI);
    grid.onSelect(this::select);
    grid.addCursor();
    commands.addMenu(part, grid.getTable(), isSite ? "popup.sites" : "popup.places");
    return grid.getTable();
  }

  @Override
  protected void switched() {
    bar.clear();
    grid.filter("");
    showRows(study());
  }

  @Override
  protected void refresh(Study study) {
    if (!sheet.isOf(study.scenario())) {
      showRows(study);
    }
    if (differs(study.scenario(), study.document().selection())) {
      grid.select(study.document().selection().indices(role));
      count();
    }
  }

  /** Only its own rows in sight, whatever else is selected on the map. */
  @Override
  protected Object selection(Study study) {
    PlaceSelection all = study.document().selection();
    return PlaceSelection.of(role, grid.selected().filter(row -> all.contains(role, row)));
  }

  private void showRows(Study study) {
    sheet = new PlaceSheet(study.scenario(), role);
    grid.show(sheet.columns(this::change), sheet.places().size());
  }

  private void filter(String words) {
    grid.filter(words);
    // Rows that the filter hides must not be deleted along with those that the user sees.
    if (study().document().selection().count(role) > 0) {
      select();
    }
    count();
  }

  private void select() {
    study().document().select(PlaceSelection.of(role, grid.selected()));
  }

  private void count() {
    int all = sheet.places().size();
    int selected = grid.getTable().getSelectionCount();
    bar.say(
        all == 0
            ? "No "
                + role.plural()
                + " yet. Import a table, paste rows here, or add them on the map."
            : (grid.lineCount() < all ? Figures.grouped(grid.lineCount()) + " of " : "")
                + Phrases.count(all, role.singular(), role.plural())
                + (selected > 0 ? ", " + Figures.grouped(selected) + " selected" : ""));
  }

  /** The new place stands where the last one does, until the user types where it belongs. */
  private void addRow() {
    Study study = study();
    Optional<Point> near =
        Stream.of(role, Role.HUB, Role.DELIVERY)
            .map(known -> study.scenario().table(known).places())
            .filter(places -> !places.isEmpty())
            .findFirst()
            .map(places -> places.get(places.size() - 1).point());
    Edits.add(
        study.document(),
        role,
        near.orElse(study.scenario().distances() == null ? new Point(0, 0) : null));
    grid.getTable().setFocus();
  }

  /** Says what it did, since rows that are out of sight may have been overwritten. */
  private void paste(Function<PlaceSheet, Scenario> edit) {
    List<Place> before = study().scenario().table(role).places();
    if (change("Paste", edit)) {
      List<Place> after = study().scenario().table(role).places();
      List<Place> overwritten =
          IntStream.range(0, before.size())
              .filter(row -> !before.get(row).equals(after.get(row)))
              .mapToObj(before::get)
              .toList();
      workspace.say(
          "Pasted: "
              + Phrases.count(after.size() - before.size(), "row")
              + " added, and "
              + (overwritten.isEmpty()
                  ? "none overwritten."
                  : Figures.grouped(overwritten.size())
                      + " overwritten ("
                      + Notation.names(overwritten)
                      + "). Undo brings back what was there."));
    }
  }

  private boolean change(String label, Function<PlaceSheet, Scenario> edit) {
    try {
      study().document().edit(label, now -> edit.apply(new PlaceSheet(now, role)));
      return true;
    } catch (IllegalArgumentException refusal) {
      Messages.error(grid.getTable().getShell(), label, Phrases.capital(Messages.of(refusal)));
      return false;
    }
  }
}
