package org.perch.workbench.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.text.Phrases;
import org.perch.workbench.look.Icons;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.widgets.Column;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.RowViewer;

/** Finds places in all tables by words of their names, ids and other columns. */
final class FindDialog extends Dialog {
  private final Scenario scenario;
  private final List<Finding.Subject> places = new ArrayList<>();
  private PlaceSelection found = PlaceSelection.NONE;
  private RowViewer grid;
  private Label count;

  FindDialog(Shell parent, Scenario scenario) {
    super(parent);
    this.scenario = scenario;
    for (Role role : List.of(Role.HUB, Role.DELIVERY, Role.HUB_CANDIDATE, Role.CANDIDATE)) {
      IntStream.range(0, scenario.table(role).places().size())
          .forEach(index -> places.add(new Finding.Subject(role, index)));
    }
  }

  /** What was chosen, once the dialog has closed. */
  PlaceSelection found() {
    return found;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @Initializer
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Find a Place");
    Composite area = (Composite) super.createDialogArea(parent);
    Text words =
        WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH)
            .message("Words of a name, an id or another column")
            .data("name", "Find")
            .layoutData(Controls.stretching().create())
            .onModify(event -> filter(((Text) event.widget).getText()))
            .create(area);
    grid = new RowViewer(area, "Found", SWT.MULTI | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(100), convertHeightInCharsToPixels(14))
        .applyTo(grid.getTable());
    grid.setIcons(row -> Icons.get(places.get(row).role().tableName().replace('-', '_')));
    grid.show(
        List.of(
            Column.ofText("Name", 34, row -> place(row).name()),
            Column.ofText("Kind", 12, row -> places.get(row).role().singular()),
            Column.ofText("Id", 6, row -> place(row).id()),
            Column.ofText(
                "Other columns", 30, row -> String.join(", ", place(row).extra().values()))),
        places.size());
    grid.onOpen(row -> okPressed());
    count = Controls.note(area, "");
    words.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            selectLine(
                grid.getTable().getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1));
          }
        });
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.SELECT_ALL_ID, "Select All Found", false);
    createButton(parent, IDialogConstants.OK_ID, "Go There", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    filter("");
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == IDialogConstants.SELECT_ALL_ID) {
      grid.selectAll();
      okPressed();
    } else {
      super.buttonPressed(id);
    }
  }

  @Override
  protected void okPressed() {
    List<Finding.Subject> chosen = grid.selected().mapToObj(places::get).toList();
    for (Role role : Role.values()) {
      found =
          found.plus(
              role,
              chosen.stream()
                  .filter(place -> place.role() == role)
                  .mapToInt(Finding.Subject::index));
    }
    if (!chosen.isEmpty()) {
      super.okPressed();
    }
  }

  private Place place(int row) {
    return scenario.table(places.get(row).role()).places().get(places.get(row).index());
  }

  private void filter(String words) {
    grid.filter(words);
    selectLine(0);
    boolean any = grid.lineCount() > 0;
    boolean loose = grid.lineCount() > 1 && words.strip().contains(" ") && !words.contains("\"");
    String hint = loose ? ". Put words in \"quotes\" to find them only side by side." : "";
    count.setText(
        any ? Phrases.count(grid.lineCount(), "place") + hint : "No place has all of these words.");
    getButton(IDialogConstants.OK_ID).setEnabled(any);
    getButton(IDialogConstants.SELECT_ALL_ID).setEnabled(any);
  }

  private void selectLine(int line) {
    if (line >= 0 && line < grid.lineCount()) {
      grid.select(IntStream.of(grid.rowAt(line)));
    }
  }
}
