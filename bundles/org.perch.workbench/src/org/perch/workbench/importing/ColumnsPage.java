package org.perch.workbench.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.perch.io.cells.Field;
import org.perch.io.cells.RawTable;
import org.perch.io.tables.ImportedTable;
import org.perch.scenario.findings.Finding;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.workbench.look.Advice;
import org.perch.workbench.look.Icons;
import org.perch.workbench.widgets.Column;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.RowViewer;
import org.perch.workbench.widgets.ValueList;
import org.perch.workbench.widgets.Waiting;

/** A page of the wizard that shows a table, and lets the user say what its columns mean. */
final class ColumnsPage extends WizardPage {
  private static final int MOST_FAULTS = 300;
  private static final int TYPING_MILLIS = 400;

  private final TableSource source;
  private final Map<Field, Combo> fields = new EnumMap<>(Field.class);
  private final Runnable checkLater = this::check;
  private @Nullable Composite page;
  private @Nullable RawTable shown;
  private Consumer<ImportedTable> preview = read -> {};

  ColumnsPage(TableSource source) {
    super(
        source.role.plural(), Phrases.capital(source.role.plural()) + ": check the columns", null);
    this.source = source;
  }

  boolean hasFile() {
    return source.raw != null;
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 10).spacing(8, 8).applyTo(page);
    setControl(page);
  }

  /** Builds the page anew if its table has changed. */
  @SuppressWarnings("ReferenceEquality") // A file that is read again starts with fresh choices.
  void reload() {
    RawTable raw = source.raw;
    if (page == null || raw == shown) {
      return;
    }
    shown = raw;
    Controls.empty(page);
    fields.clear();
    setPageComplete(true);
    if (raw != null) {
      addFields(Controls.columns(page, 6), raw);
      addRows(page, raw);
      page.layout(true, true);
      check();
    }
  }

  private void addFields(Composite form, RawTable raw) {
    Stream.of(Field.LAT, Field.LON, Field.POINT, Field.X, Field.Y)
        .forEach(field -> addField(form, raw, field));
    Text crs = Controls.text(form, "Coordinate system", source.crs);
    crs.setMessage("Flat, or as in EPSG:32633");
    crs.addListener(
        SWT.Modify,
        event -> {
          source.crs = crs.getText();
          crs.getDisplay().timerExec(TYPING_MILLIS, checkLater);
        });
    Field.of(source.role).stream()
        .filter(field -> !fields.containsKey(field))
        .forEach(field -> addField(form, raw, field));
  }

  private void addField(Composite form, RawTable raw, Field field) {
    List<String> choices = Stream.concat(Stream.of("(none)"), raw.header().stream()).toList();
    WidgetFactory.label(SWT.NONE).text(title(field)).create(form);
    fields.put(
        field,
        Controls.choice(
            form,
            choices,
            index -> {
              source.mapping = source.mapping.with(field, index - 1);
              check();
            }));
  }

  /** The filter, whose values stand beside the preview while it has a column. */
  private void addRows(Composite parent, RawTable raw) {
    Composite form = Controls.columns(parent, 3);
    Composite beside = Controls.filling(Controls.columns(parent, 2));
    ValueList values =
        new ValueList(
            beside,
            ticked -> {
              source.filterValues = Set.copyOf(ticked);
              check();
            });
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(convertWidthInCharsToPixels(36), 40)
        .applyTo(values.control());
    Controls.show(values.control(), false);
    WidgetFactory.label(SWT.NONE).text("Take").create(form);
    List<String> choices =
        Stream.concat(
                Stream.of("every row"),
                raw.header().stream().map(name -> "rows where " + name + " is one of"))
            .toList();
    Controls.choice(
            form,
            choices,
            index -> {
              source.filterColumn = index - 1;
              source.filterValues = Set.of();
              values.show(source.valueCounts());
              Controls.show(values.control(), index > 0);
              beside.layout();
              check();
            })
        .select(0);
    Button skip =
        Controls.check(
            form,
            "Leave out rows that cannot be read",
            ticked -> {
              source.skipInvalidRows = ticked;
              check();
            });
    skip.setSelection(source.skipInvalidRows);
    GridDataFactory.swtDefaults().applyTo(skip);
    Composite rest = Controls.columns(beside, 1);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(rest);
    addPreview(rest, raw);
  }

  private void addPreview(Composite parent, RawTable raw) {
    RowViewer grid = new RowViewer(parent, "Preview", SWT.SINGLE | SWT.BORDER);
    Text faults =
        Controls.across(
            new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER));
    ((GridData) faults.getLayoutData()).heightHint = 4 * faults.getLineHeight();
    preview =
        read -> {
          List<RawTable.Row> rows = source.chosenRows();
          Set<Integer> faulty =
              read.findings().stream()
                  .map(finding -> finding.location().row())
                  .collect(Collectors.toSet());
          List<Column> columns =
              new ArrayList<>(
                  List.of(Column.ofNumber("Row", 8, row -> rows.get(row).number(), Figures::full)));
          for (int index : IntStream.range(0, raw.header().size()).toArray()) {
            IntFunction<String> text = row -> rows.get(row).cell(index);
            columns.add(
                Column.ofText(heading(raw, index), Column.widest(text, rows.size(), 0, 26), text));
          }
          grid.setIcons(
              row ->
                  faulty.contains(rows.get(row).number()) ? Icons.get("warning") : Icons.get("ok"));
          grid.show(columns, rows.size());
          faults.setText(
              read.findings().stream()
                  .limit(MOST_FAULTS)
                  .map(ColumnsPage::withoutFile)
                  .collect(Collectors.joining("\n")));
          Controls.show(faults, !read.findings().isEmpty());
          parent.layout();
        };
  }

  private static String withoutFile(Finding finding) {
    Finding.Location where =
        new Finding.Location("", finding.location().row(), finding.location().column());
    return Phrases.capital(
        Advice.forWindow(
            Finding.of(finding.severity(), where, finding.message(), finding.remedy()).line()));
  }

  private String heading(RawTable raw, int column) {
    return raw.header().get(column)
        + fields.keySet().stream()
            .filter(field -> source.mapping.column(field) == column)
            .filter(field -> !field.key().equalsIgnoreCase(raw.header().get(column)))
            .map(field -> " → " + field.key())
            .collect(Collectors.joining());
  }

  private void check() {
    if (page == null || page.isDisposed() || !hasFile()) {
      return;
    }
    fields.forEach((field, combo) -> combo.select(source.mapping.column(field) + 1));
    Waiting.on(getShell(), "Check the " + source.role.plural(), cancelled -> source.convert())
        .ifPresent(this::show);
  }

  private void show(ImportedTable read) {
    preview.accept(read);
    String count =
        Phrases.count(read.table().places().size(), source.role.singular(), source.role.plural());
    setMessage(count + " will be imported. Other columns are kept, and carried into the exports.");
    String refusal =
        "The table cannot be read like this. The reasons are listed under the preview.";
    boolean waits = source.filterColumn >= 0 && source.filterValues.isEmpty();
    if (waits) {
      setMessage("Tick the values of the rows to take: one, or several.");
    }
    setErrorMessage(read.hasErrors() && !waits ? refusal : null);
    setPageComplete(!read.hasErrors() && !waits);
  }

  private static String title(Field field) {
    return switch (field) {
      case LAT -> "Latitude";
      case LON -> "Longitude";
      case POINT -> "Both in one";
      case X, Y -> field.key();
      default -> Phrases.capital(field.key());
    };
  }
}
