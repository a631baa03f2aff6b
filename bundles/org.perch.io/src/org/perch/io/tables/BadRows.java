package org.perch.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.perch.checks.ScenarioCheck;
import org.perch.io.InputLimits;
import org.perch.io.cells.CellException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.Field;
import org.perch.io.cells.Numbers;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowCollector;
import org.perch.io.cells.RowFilter;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/**
 * The rows of a table that cannot be read: errors, or else kept as skipped, for the check to tell
 * of.
 */
final class BadRows {
  private static final int LISTED = 200;

  private final RawTable raw;
  private final boolean skip;
  private final List<Finding> details = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private final List<SkippedRow> skipped = new ArrayList<>();
  private final String table;
  private final ColumnMapping mapping;
  private int wanted;
  private int count;

  BadRows(RawTable raw, String table, ColumnMapping mapping, boolean skip) {
    this.raw = raw;
    this.table = table;
    this.mapping = mapping;
    this.skip = skip;
  }

  /**
   * Whether a row is to be read. One whose cells may have shifted is, as no filter can judge it.
   */
  boolean isWanted(RawTable.Row row, RowFilter filter) {
    boolean is = filter.keeps(row) || firstExcess(row) >= 0;
    wanted += is ? 1 : 0;
    return is;
  }

  private int firstExcess(RawTable.Row row) {
    for (int column = raw.header().size(); column < row.cells().size(); column++) {
      if (!row.cell(column).isEmpty()) {
        return column;
      }
    }
    return -1;
  }

  /**
   * Adds a fault for a row that is wider than the header, whose cells are likely to have shifted.
   */
  void checkWidth(RawTable.Row row, List<CellException> faults) {
    int column = firstExcess(row);
    if (column >= 0) {
      faults.add(
          new CellException(
              "The row has more cells than the header's "
                  + raw.header().size()
                  + ": "
                  + Spelling.quote(row.cell(column))
                  + " has no column.",
              "Put quotes around a cell that holds the delimiter, as a decimal comma does, or"
                  + " name the column."));
    }
  }

  /** Notes a row's faults, and empties the list. Returns whether there were any. */
  boolean take(RawTable.Row row, List<CellException> faults) {
    if (faults.isEmpty()) {
      return false;
    }
    if (++count <= LISTED) {
      numbers.add(Integer.toString(row.number()));
    }
    for (CellException fault :
        count <= InputLimits.DESCRIBED_ROWS ? faults : List.<CellException>of()) {
      Location location =
          new Location(
              raw.source(),
              row.number(),
              fault.column() < 0 ? "" : raw.header().get(fault.column()));
      details.add(Finding.of(Severity.ERROR, location, fault.message(), fault.remedy()));
    }
    if (skip) {
      skipped.add(skipped(row, faults));
    }
    faults.clear();
    return true;
  }

  private SkippedRow skipped(RawTable.Row row, List<CellException> faults) {
    Map<String, String> cells = new LinkedHashMap<>();
    List<String> header =
        row.cells().size() > raw.header().size()
            ? RowCollector.header(raw.header(), row.cells().size())
            : raw.header();
    for (int column = 0; column < header.size(); column++) {
      cells.put(header.get(column), row.cell(column));
    }
    String reason =
        faults.stream().map(CellException::message).distinct().collect(Collectors.joining(" "));
    return new SkippedRow(
        table,
        row.number(),
        row.cell(mapping.column(Field.ID)),
        row.cell(mapping.column(Field.NAME)),
        reason,
        cells);
  }

  /** None where no row at all can be read, which is an error. */
  List<SkippedRow> skipped() {
    return count == wanted ? List.of() : skipped;
  }

  /** A summary, and then each fault. */
  List<Finding> findings() {
    boolean all = count == wanted;
    if (count == 0 || (skip && !all)) {
      return List.of();
    }
    String rows = Phrases.count(count, "row");
    String which =
        all
            ? ""
            : ": "
                + (count == 1 ? "row " : "rows ")
                + String.join(", ", numbers)
                + (count > LISTED ? " and more" : "");
    String message =
        all
            ? "None of its rows can be read."
            : rows + " of " + Figures.grouped(wanted) + " cannot be read" + which + ".";
    Sentence remedy =
        all
            ? Sentence.of("Check that each column holds what its header says.")
            : Sentence.of("To go on without, use ", ReadingOption.SKIP_INVALID_ROWS.any(), ".");
    List<Finding> findings = new ArrayList<>();
    findings.add(Finding.of(Severity.ERROR, new Location(raw.source(), 0, ""), message, remedy));
    findings.addAll(details);
    return findings;
  }

  /** A cost, a demand or a distance; NaN after adding a fault. */
  static double amount(
      RawTable.Row row, int column, Field field, Numbers numbers, List<CellException> faults) {
    try {
      double value = numbers.read(row.cell(column));
      if (!ScenarioCheck.isAmount(value)) {
        throw CellException.of(
            row.cell(column),
            value < 0 ? "is negative" : "is too large",
            "Give a " + field.key() + " of 0 or more" + (value < 0 ? "." : ", up to 1e15."));
      }
      return value;
    } catch (CellException e) {
      faults.add(e.at(column));
      return Double.NaN;
    }
  }
}
