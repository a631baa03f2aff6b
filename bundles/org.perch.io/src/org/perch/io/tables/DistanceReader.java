package org.perch.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.Field;
import org.perch.io.cells.Numbers;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowFilter;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/** Turns the rows of a table of links or covers into entries. */
public final class DistanceReader {
  private static final List<Field> LINKS = List.of(Field.FROM, Field.TO, Field.DISTANCE);
  private static final List<Field> COVERS = List.of(Field.SITE, Field.DELIVERY, Field.DISTANCE);

  private final RawTable raw;
  private final List<Field> fields;
  private final ColumnMapping mapping;
  private final BadRows bad;

  /** The table is {@link SkippedRow#LINKS} or {@link SkippedRow#COVERS}. */
  public DistanceReader(
      RawTable raw, String table, ColumnMapping mapping, boolean skipInvalidRows) {
    this.raw = raw;
    this.mapping = mapping;
    fields = fields(table);
    bad = new BadRows(raw, table, mapping, skipInvalidRows);
  }

  public static List<Field> fields(String table) {
    return table.equals(SkippedRow.LINKS) ? LINKS : COVERS;
  }

  /** The rows that {@link #read} left out. */
  public List<SkippedRow> skipped() {
    return bad.skipped();
  }

  /**
   * The entries of the rows that can be read.
   *
   * @param known for each of the two ends, whether an id names a place
   */
  public List<GivenDistances.Listed> read(
      RowFilter filter, List<Predicate<String>> known, DistanceUnits units, List<Finding> findings)
      throws InputException {
    findings.addAll(raw.findings());
    List<String> missing =
        fields.stream().filter(field -> !mapping.has(field)).map(Field::key).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          raw.source(),
          "No column is clearly the "
              + String.join(" or the ", missing)
              + ". The headers are "
              + Spelling.list(raw.header())
              + ".",
          Sentence.of(
              "Give one row for each pair, under the headers "
                  + fields.stream().map(Field::key).collect(Collectors.joining(", "))
                  + "; or say which is which, as in ",
              ReadingOption.COLUMN.with(missing.get(0) + "=1"),
              "."));
    }
    int distance = mapping.column(Field.DISTANCE);
    Numbers numbers = Numbers.of(raw, List.of(distance), List.of(distance));
    double scale = units.scale(raw.source(), raw.header().get(distance));

    List<CellException> faults = new ArrayList<>();
    List<GivenDistances.Listed> entries = new ArrayList<>(raw.rows().size());
    int[] ends = {mapping.column(fields.get(0)), mapping.column(fields.get(1))};
    String[] ids = new String[2];
    for (RawTable.Row row : raw.rows()) {
      if (!bad.isWanted(row, filter)) {
        continue;
      }
      bad.checkWidth(row, faults);
      for (int end = 0; end < 2; end++) {
        int column = ends[end];
        ids[end] = row.cell(column);
        if (!known.get(end).test(ids[end])) {
          String table = fields.get(end) == Field.DELIVERY ? "delivery" : "hub or candidate";
          faults.add(
              CellException.of(
                      ids[end], "is not the id of a " + table, "Type it exactly as in its table.")
                  .at(column));
        }
      }
      double value = BadRows.amount(row, distance, Field.DISTANCE, numbers, faults);
      if (!bad.take(row, faults)) {
        entries.add(new GivenDistances.Listed(ids[0], ids[1], value * scale, row.number()));
      }
    }
    findings.addAll(bad.findings());
    return entries;
  }
}
