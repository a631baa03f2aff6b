package org.perch.report.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.report.tables.ResultTable;

/**
 * The cells of one row: a String or null for text, and a Double, maybe not finite, for a number.
 */
final class RowValues implements ResultTable.CellSink {
  private final List<@Nullable Object> values = new ArrayList<>();

  private final BitSet counts = new BitSet();

  private RowValues(ResultTable table, int row) throws IOException {
    table.row(row, this);
  }

  static RowValues of(ResultTable table, int row) throws IOException {
    return new RowValues(table, row);
  }

  /** Whether a column holds numbers. In a table without rows, none is known to. */
  static boolean isNumeric(ResultTable table, int column) throws IOException {
    return table.size() > 0 && of(table, 0).values.get(column) instanceof Double;
  }

  /** Whether a column holds whole numbers only. */
  static boolean isCount(ResultTable table, int column) throws IOException {
    return table.size() > 0 && of(table, 0).counts.get(column);
  }

  /** A String, a finite Double, or null for no value. */
  @Nullable Object get(int column) {
    Object value = values.get(column);
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }

  @Override
  public void text(@Nullable String value) {
    values.add(value);
  }

  @Override
  public void number(double value) {
    values.add(value);
  }

  @Override
  public void count(double value) {
    counts.set(values.size());
    number(value);
  }
}
