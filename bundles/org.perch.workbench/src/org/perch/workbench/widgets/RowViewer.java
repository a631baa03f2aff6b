package org.perch.workbench.widgets;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.viewers.ViewerRow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.perch.presentation.Notation;
import org.perch.presentation.listings.Listing;

/**
 * A virtual table that sorts, filters and edits. A row is an index into the caller's data, and the
 * viewer's element; a line is where the row stands on the screen.
 *
 * <p>It keeps the order of its lines itself: on 100,000 rows JFace's filters take ten times as
 * long, since the viewer makes a widget for each line that goes.
 */
public final class RowViewer extends TableViewer {
  private static final String KEY = "org.perch.grid";
  private static final int SPARE_WIDTH = 16;

  /** A word, or a phrase in quotes, of which the second may be still to come. */
  private static final Pattern TERM = Pattern.compile("\"[^\"]*\"?|[^\\s\"]+");

  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

  private final Table table;
  private List<Column> columns = List.of();
  private final CellCursor cursor;
  private String[] searched = new String[0];
  private IntFunction<@Nullable Image> icons = row -> null;
  private int rowCount;
  private int[] rows = new int[0];
  private String filter = "";
  private int sortedBy = -1;
  private boolean descending;

  /** Makes it in a grid layout. The name is for screen readers. */
  public RowViewer(Composite parent, String name, int selectionStyle) {
    super(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | selectionStyle);
    table = Controls.filling(getTable());
    table.setHeaderVisible(true);
    table.setData(KEY, this);
    table.setData("name", name);
    table
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    setContentProvider(
        (ILazyContentProvider)
            line -> {
              if (line < rows.length) {
                replace(rows[line], line);
              }
            });
    setInput(name);
    cursor = new CellCursor(this);
  }

  /** The grid that a control shows, if it shows one. */
  public static Optional<RowViewer> of(@Nullable Control control) {
    return control != null && control.getData(KEY) instanceof RowViewer grid
        ? Optional.of(grid)
        : Optional.empty();
  }

  /** Gives it a current cell, from which the columns that have a writer are edited. */
  public void addCursor() {
    cursor.attach();
  }

  /** The column of the current cell. */
  public int currentColumn() {
    return cursor.column();
  }

  public void setIcons(IntFunction<@Nullable Image> value) {
    icons = value;
  }

  /** Shows other data. Widths and order stay as long as the titles do. */
  public void show(List<Column> newColumns, int newRowCount) {
    cancelEditing();
    searched = new String[newRowCount];
    boolean same = titles(newColumns).equals(titles(columns));
    columns = newColumns;
    rowCount = newRowCount;
    if (!same) {
      rows = new int[0];
      table.removeAll();
      makeColumns();
    }
    arrange();
  }

  /** Shows a listing of a result. Its rows are then the positions in {@link Listing#rows}. */
  public void show(Listing listing, Notation notation) {
    int[] things = listing.rows();
    show(
        listing.fields().stream()
            .map(field -> Column.of(listing, field, things, notation))
            .toList(),
        things.length);
  }

  /** Keeps the rows in which every word or quoted phrase occurs, whatever its case and accents. */
  public void filter(String words) {
    filter = folded(words.strip());
    rearrange();
  }

  /** Sorts by a column, or the other way round if it did already. */
  public void sortBy(int column) {
    descending = column == sortedBy && !descending;
    sortedBy = column;
    table.setSortColumn(table.getColumn(column));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    rearrange();
  }

  /** The number of rows that pass the filter. */
  public int lineCount() {
    return rows.length;
  }

  public int rowAt(int line) {
    return rows[line];
  }

  /** The selected rows, from the top. */
  public IntStream selected() {
    return IntStream.of(table.getSelectionIndices()).sorted().map(line -> rows[line]);
  }

  /** Selects rows and scrolls to the first, without telling the listeners. */
  public void select(IntStream wanted) {
    BitSet chosen = wanted.collect(BitSet::new, BitSet::set, BitSet::or);
    int[] lines = IntStream.range(0, rows.length).filter(line -> chosen.get(rows[line])).toArray();
    if (Arrays.equals(lines, IntStream.of(table.getSelectionIndices()).sorted().toArray())) {
      return;
    }
    if (lines.length == rows.length && lines.length > 1) {
      table.selectAll();
    } else {
      table.setSelection(lines);
    }
  }

  /** Selects all that pass the filter, as the user would. */
  public void selectAll() {
    table.selectAll();
    updateSelection(getSelection());
  }

  public void onSelect(Runnable action) {
    addSelectionChangedListener(event -> action.run());
  }

  /** Acts on a row at a double click or Enter. */
  public void onOpen(IntConsumer action) {
    addOpenListener(event -> selected().findFirst().ifPresent(action));
  }

  /** The titles and the selected rows, as a spreadsheet takes them. */
  public String selectionAsText() {
    Stream<List<String>> cells =
        selected()
            .mapToObj(row -> columns.stream().map(column -> column.text().apply(row)).toList());
    return Cells.write(Stream.concat(Stream.of(titles(columns)), cells).toList());
  }

  @Override
  protected List<Integer> getSelectionFromWidget() {
    return selected().boxed().toList();
  }

  List<Column> columns() {
    return columns;
  }

  /** Opens the editor of a cell. {@link #editElement} would search all lines for it. */
  void edit(TableItem line, int column) {
    line.getText(); // This fills a line that has not been in view yet.
    ViewerRow row = (ViewerRow) getViewerRowFromItem(line).clone();
    triggerEditorActivationEvent(new ColumnViewerEditorActivationEvent(row.getCell(column)));
  }

  private static List<String> titles(List<Column> of) {
    return of.stream().map(Column::title).toList();
  }

  private void makeColumns() {
    sortedBy = -1;
    table.setSortColumn(null);
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    GC gc = new GC(table);
    double character = gc.textExtent("0").x;
    for (Column column : columns) {
      int index = table.getColumnCount();
      TableColumn made =
          addColumn(
              column.number() == null || index == 0 ? SWT.LEFT : SWT.RIGHT,
              row -> columns.get(index).text().apply(row));
      made.setText(escapeMnemonics(column.title()));
      made.setWidth(
          (int)
              Math.max(
                  character * column.width() + 12, gc.textExtent(column.title()).x * 1.2 + 18));
      made.addListener(SWT.Selection, event -> sortBy(index));
    }
    gc.dispose();
    // Some platforms stretch the last column, which would carry its figures off to the far edge.
    addColumn(SWT.LEFT, row -> "").setWidth(SPARE_WIDTH);
  }

  private TableColumn addColumn(int alignment, IntFunction<String> text) {
    int index = table.getColumnCount();
    TableViewerColumn column = new TableViewerColumn(this, alignment);
    column.setEditingSupport(cursor.editing(index));
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            int row = (Integer) cell.getElement();
            cell.setText(text.apply(row).replace('\n', ' '));
            cell.setImage(index == 0 ? icons.apply(row) : null);
          }
        });
    return column.getColumn();
  }

  private void rearrange() {
    int[] kept = selected().toArray();
    arrange();
    select(IntStream.of(kept));
  }

  private void arrange() {
    List<String> words =
        TERM.matcher(filter).results().map(term -> term.group().replace("\"", "")).toList();
    IntStream passing =
        IntStream.range(0, rowCount).filter(row -> filter.isEmpty() || matches(row, words));
    if (sortedBy >= 0) {
      Comparator<Integer> order = columns.get(sortedBy).order(rowCount);
      passing =
          passing.boxed().sorted(descending ? order.reversed() : order).mapToInt(Integer::intValue);
    }
    int[] arranged = passing.toArray();
    if (arranged.length < rows.length / 2) {
      table.removeAll();
    }
    rows = arranged;
    table.setItemCount(rows.length);
    table.clearAll();
    table.redraw();
  }

  private boolean matches(int row, List<String> words) {
    if (searched[row] == null) {
      searched[row] =
          folded(
              columns.stream()
                  .map(column -> column.text().apply(row))
                  .collect(Collectors.joining("\t")));
    }
    return words.stream().allMatch(searched[row]::contains);
  }

  private static String folded(String text) {
    String apart = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    return apart.length() == text.length() ? apart : ACCENTS.matcher(apart).replaceAll("");
  }
}
