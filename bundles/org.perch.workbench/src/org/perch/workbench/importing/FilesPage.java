package org.perch.workbench.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.perch.io.TextEncoding;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormat;
import org.perch.io.formats.FileFormats;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Role;
import org.perch.text.Phrases;
import org.perch.workbench.files.FileChooser;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.Waiting;

/** The wizard's first page: a file for each table, and where the places go. */
final class FilesPage extends WizardPage {

  private final List<TableSource> sources;
  private final FileChooser chooser;
  private final @Nullable String openTitle;
  private Target target;
  private Predicate<Path> deliveries = file -> false;

  /** Where the places go. */
  enum Target {
    NEW,
    REPLACE,
    APPEND
  }

  FilesPage(List<TableSource> sources, FileChooser chooser, @Nullable String openTitle) {
    super("files", "Choose the files", null);
    this.sources = sources;
    this.chooser = chooser;
    this.openTitle = openTitle;
    target = openTitle == null ? Target.NEW : Target.REPLACE;
    setDescription(
        FileFormats.names(FileFormat.Content.ROWS)
            + ".\nOne file can serve for several tables, and any table can wait until later.");
    setPageComplete(false);
  }

  Target target() {
    return target;
  }

  /** Fills in the deliveries' file, and returns whether that leaves nothing to choose here. */
  boolean takeDeliveries(Path file) {
    return deliveries.test(file);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(8, 2).applyTo(page);
    sources.forEach(source -> addFile(page, source));
    if (openTitle != null) {
      Controls.heading(page, "Put the places", 0);
      List<String> targets =
          List.of(
              "in a new scenario",
              "in " + openTitle + ", instead of those in the same tables",
              "in " + openTitle + ", beside those that are there");
      Controls.across(Controls.choice(page, targets, index -> target = Target.values()[index]))
          .select(target.ordinal());
    }
    setControl(page);
  }

  private void addFile(Composite page, TableSource source) {
    Controls.heading(page, Phrases.capital(source.role.plural()), 0);
    Controls.note(
        page,
        switch (source.role) {
          case HUB -> "Where drones start. You can also add them on the map.";
          case HUB_CANDIDATE -> "Where a new hub could be built, if Perch is to choose.";
          case CANDIDATE ->
              "Where a charging station could be built. You can also lay a hexagonal grid of them.";
          case DELIVERY -> "Where drones deliver.";
        });
    Composite row = Controls.columns(page, 4);
    Text path =
        WidgetFactory.text(SWT.BORDER)
            .message("No file")
            .data("name", source.role.plural())
            .layoutData(Controls.stretching().create())
            .create(row);
    Combo sheets = Controls.choice(row, List.of(), index -> {});
    GridDataFactory.fillDefaults().hint(150, SWT.DEFAULT).applyTo(sheets);
    Controls.show(sheets, false);
    sheets.setToolTipText("The sheet, layer or folder to read");
    Combo encodings =
        Controls.choice(
            row, TextEncoding.COMMON.stream().map(TextEncoding::label).toList(), index -> {});
    GridDataFactory.fillDefaults().applyTo(encodings);
    Controls.show(encodings, false);
    encodings.setToolTipText("The encoding of the text, which is not Unicode");

    for (Combo choice : List.of(sheets, encodings)) {
      choice.addListener(
          SWT.Selection, event -> read(source, Path.of(path.getText().strip()), sheets, encodings));
    }
    path.addListener(
        SWT.Modify, event -> choose(source, path.getText().strip(), sheets, encodings));
    if (source.role == Role.DELIVERY) {
      deliveries =
          file -> {
            path.setText(file.toString());
            return source.raw != null && sheets.getItemCount() <= 1;
          };
    }
    WidgetFactory.button(SWT.PUSH)
        .text("Browse…")
        .onSelect(
            event ->
                chooser
                    .open(getShell(), "Choose the " + source.role.plural(), TableFiles.extensions())
                    .ifPresent(file -> path.setText(file.toString())))
        .create(row);
  }

  private void choose(TableSource source, String typed, Combo sheets, Combo encodings) {
    sheets.removeAll();
    encodings.select(0);
    Controls.show(encodings, false);
    source.use(null);
    boolean exists = new java.io.File(typed).isFile();
    if (exists) {
      Path file = Path.of(typed);
      Waiting.on(getShell(), "Read " + file.getFileName(), cancelled -> TableFiles.sheets(file))
          .ifPresent(
              names -> {
                sheets.setItems(names.toArray(String[]::new));
                sheets.select(FileFormats.likeliest(names, source.role.tableName()));
                read(source, file, sheets, encodings);
              });
    }
    Controls.show(sheets, sheets.getItemCount() > 1);
    sheets.getParent().layout();
    update();
    setErrorMessage(exists || typed.isEmpty() ? null : "There is no file " + typed + ".");
  }

  private void read(TableSource source, Path file, Combo sheets, Combo encodings) {
    String sheet = sheets.getItemCount() == 0 ? null : sheets.getText();
    // The first is what a file is read as anyway, unless it tells otherwise.
    int chosen = encodings.getSelectionIndex();
    String encoding = chosen > 0 ? TextEncoding.COMMON.get(chosen).name() : null;
    source.file = file;
    RawTable raw =
        Waiting.on(
                getShell(),
                "Read " + file.getFileName(),
                cancelled -> TableFiles.read(file, sheet, encoding))
            .orElse(null);
    source.use(raw);
    Controls.show(
        encodings, chosen > 0 || (raw != null && TextEncoding.isAskedFor(raw.findings())));
    encodings.getParent().layout();
    update();
  }

  private void update() {
    Stream.of(getWizard().getPages())
        .filter(ColumnsPage.class::isInstance)
        .map(ColumnsPage.class::cast)
        .forEach(ColumnsPage::reload);
    setPageComplete(sources.stream().anyMatch(source -> source.raw != null));
  }
}
