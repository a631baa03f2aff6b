package org.perch.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perch.io.cells.CellException;
import org.perch.io.cells.Field;
import org.perch.io.cells.Headers;
import org.perch.io.cells.Numbers;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowCollector;
import org.perch.scenario.Amount;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Measure;
import org.perch.text.Figures;
import org.perch.text.NumberText;

/**
 * A column that overrides a setting. Its cells stay text, which {@link Amount#read} understands.
 */
public final class OverrideColumn {
  private final Amount amount;
  private final int column;
  private final String header;
  private final Numbers numbers;

  /** The numeric columns tell what a comma or a point means, where this one does not. */
  OverrideColumn(RawTable raw, Amount amount, int column, List<Integer> numeric) {
    this.amount = amount;
    this.column = column;
    header = raw.header().get(column);
    numbers =
        Numbers.of(
            raw, List.of(column), Stream.concat(numeric.stream(), Stream.of(column)).toList());
  }

  /** The table in which only this column counts as the amount; for column -1, none does. */
  public static RawTable choose(RawTable raw, Amount amount, int chosen) {
    List<String> names = new ArrayList<>(raw.header());
    int width = names.size();
    for (int column = 0; column < width; column++) {
      if (column != chosen && amount.isNamedBy(names.get(column))) {
        names.set(column, "unused " + names.get(column));
      }
    }
    List<RawTable.Row> rows = raw.rows();
    if (chosen >= 0 && !amount.isNamedBy(names.get(chosen))) {
      String unit =
          Headers.tokens(names.get(chosen)).stream()
              .skip(1)
              .filter(word -> amount == Amount.MAX_TIME && Measure.seconds(word) != null)
              .map(word -> " (" + word + ")")
              .reduce("", (earlier, later) -> later);
      names.add(amount.key() + unit);
      rows = rows.stream().map(row -> withCopy(row, chosen, width)).toList();
    }
    return new RawTable(
        raw.source(),
        RowCollector.header(names, names.size()),
        rows,
        raw.hasHeader(),
        raw.decimalComma(),
        raw.findings(),
        raw.tags());
  }

  /** Cells past the header stay past it, so that the row is still seen to be too wide. */
  private static RawTable.Row withCopy(RawTable.Row row, int column, int width) {
    List<String> cells = new ArrayList<>(row.cells());
    while (cells.size() < width) {
      cells.add("");
    }
    cells.add(width, row.cell(column));
    return new RawTable.Row(row.number(), cells);
  }

  /**
   * Checks a row's cell. One whose number only the rest of the table explains, such as 1.200 among
   * decimal commas, is put plainly among the place's other columns.
   */
  void check(RawTable.Row row, Map<String, String> extra, List<CellException> faults) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return;
    }
    try {
      String plain = cell;
      if (!amount.hasUnit(cell)) {
        int earlier = faults.size();
        double value = BadRows.amount(row, column, Field.of(amount), numbers, faults);
        if (faults.size() > earlier) {
          return;
        }
        boolean same = NumberText.isPlain(cell) && Double.parseDouble(cell) == value;
        plain = same ? cell : Figures.full(value);
      } else if (cell.indexOf(',') >= 0) {
        amount.read(header, cell);
        plain = cell.replace(',', '.');
      }
      amount.read(header, plain);
      extra.put(header, plain);
    } catch (BadValueException e) {
      faults.add(new CellException(e.message(), e.remedy()).at(column));
    }
  }
}
