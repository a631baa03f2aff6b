package org.perch.workbench.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.perch.coverage.Drone;
import org.perch.geometry.Space;
import org.perch.io.InputException;
import org.perch.io.Lengths;
import org.perch.io.zones.ImportedZones;
import org.perch.io.zones.ZoneFiles;
import org.perch.presentation.Notation;
import org.perch.scenario.Airspace;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.sites.CandidateGrid;
import org.perch.text.Figures;
import org.perch.text.LengthUnit;
import org.perch.workbench.document.Document;
import org.perch.workbench.document.Edits;
import org.perch.workbench.files.FileChooser;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FormDialog;
import org.perch.workbench.widgets.Messages;
import org.perch.workbench.widgets.Waiting;

/** Asks how to lay a hexagonal grid of candidates, and lays it. */
public final class GridDialog extends FormDialog {
  private final Document document;
  private final FileChooser chooser;
  private Supplier<List<String>> typed = List::of;
  private double radius;
  private double spacing;
  private @Nullable Path area;
  private boolean replace;

  public GridDialog(Shell parent, Document document, FileChooser chooser) {
    super(
        parent,
        "Lay a Hexagonal Grid",
        "Candidates in a honeycomb cover every delivery, and each can fly to its neighbours.",
        "Lay Grid");
    this.document = document;
    this.chooser = chooser;
  }

  @Override
  protected void fill(Composite form) {
    Scenario scenario = document.scenario();
    LengthUnit unit = LengthUnit.of(scenario.space());
    double known = scenario.settings().radius();
    Text rangeText =
        field(
            form,
            unit.label("Range"),
            known > 0 ? Figures.full(2 * known) : "",
            "How far a drone flies on a charge");
    Text spacingText =
        field(
            form,
            unit.label("Spacing"),
            "",
            Drone.isDetailed(scenario)
                ? "The widest that suits this drone"
                : "The widest that covers: 87% of the range");
    WidgetFactory.label(SWT.NONE).text("Area").create(form);
    Composite row = new Composite(form, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    Text areaText =
        WidgetFactory.text(SWT.BORDER)
            .message("Around the deliveries; or a file of polygons")
            .layoutData(Controls.stretching().create())
            .onModify(event -> validate())
            .create(row);
    WidgetFactory.button(SWT.PUSH)
        .text("Browse…")
        .onSelect(
            event ->
                chooser
                    .open(getShell(), "Choose the area", ZoneFiles.extensions())
                    .ifPresent(file -> areaText.setText(file.toString())))
        .create(row);
    int existing = scenario.candidates().places().size();
    if (existing > 0) {
      Controls.check(
          form,
          "Remove the " + Notation.of(scenario).count(existing, Role.CANDIDATE) + " first",
          ticked -> replace = ticked);
    }
    typed =
        () ->
            Stream.of(rangeText, spacingText, areaText)
                .map(text -> text.getText().strip())
                .toList();
  }

  @Override
  protected void read() throws InputException {
    List<String> values = typed.get();
    Space space = document.scenario().space();
    radius = values.get(0).isEmpty() ? 0 : Lengths.parse(values.get(0), space) / 2;
    spacing = values.get(1).isEmpty() ? 0 : Lengths.parse(values.get(1), space);
    area = values.get(2).isEmpty() ? null : Path.of(values.get(2));
    if (radius == 0) {
      throw new IllegalArgumentException("Give the range: how far a drone flies on a charge.");
    }
  }

  @Override
  protected void okPressed() {
    if (!validate()) {
      return;
    }
    Scenario sized =
        Edits.settings(settings -> settings.withRadius(radius)).apply(document.scenario());
    Scenario start = replace ? Edits.withPlaces(sized, Role.CANDIDATE, List.of()) : sized;
    Waiting.cancellable(getShell(), "Lay the grid", cancelled -> lay(start, cancelled))
        .ifPresent(
            grid -> {
              if (!grid.findings().isEmpty()) {
                Messages.warning(getShell(), "Lay the grid", Messages.of(grid.findings()));
              }
              if (!grid.places().isEmpty()) {
                document.edit(
                    "Lay hexagonal grid",
                    old -> Edits.append(start, Role.CANDIDATE, grid.places()));
                super.okPressed();
              }
            });
  }

  private CandidateGrid.Result lay(Scenario scenario, BooleanSupplier cancelled)
      throws InputException {
    ImportedZones outline =
        area == null
            ? new ImportedZones(Airspace.OPEN, List.of())
            : ZoneFiles.readAreas(area, ZoneFiles.Reading.in(scenario.space()), "area");
    if (outline.hasErrors()) {
      throw new IllegalArgumentException(Messages.of(outline.findings()));
    }
    return CandidateGrid.lay(scenario, outline.zones(), spacing, cancelled);
  }
}
