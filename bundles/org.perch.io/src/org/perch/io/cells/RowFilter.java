package org.perch.io.cells;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.perch.io.InputException;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.Spelling;

/**
 * Which rows of a table are wanted. The table itself stays whole, so that ids and row numbers are
 * those of its file.
 */
public final class RowFilter {
  public static final RowFilter ALL = new RowFilter(List.of());

  private final List<Predicate<RawTable.Row>> tests;

  private RowFilter(List<Predicate<RawTable.Row>> tests) {
    this.tests = tests;
  }

  /** How many rows have each value of a column. Case makes no difference. */
  public static SortedMap<String, Integer> values(RawTable table, int column) {
    SortedMap<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    table.rows().forEach(row -> counts.merge(row.cell(column), 1, Integer::sum));
    return counts;
  }

  /** Of the rows so far, those that have one of these values in a column. */
  public RowFilter and(int column, Collection<String> values) {
    Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    wanted.addAll(values);
    return with(row -> wanted.contains(row.cell(column)));
  }

  /**
   * Of the rows so far, those whose cell in a column meets a condition. A value that no row has is
   * refused, since a typo would drop places without a word.
   */
  public RowFilter and(RawTable table, int column, Condition condition) throws InputException {
    Location where = new Location(table.source(), 0, table.header().get(column));
    if (condition.compares()) {
      return with(comparison(table, column, condition.comparison()));
    }
    SortedMap<String, Integer> known = values(table, column);
    Set<String> listed = condition.listed(known.keySet());
    for (String value : listed) {
      if (!known.containsKey(value)) {
        throw new InputException(
            where,
            "No row has the value " + Spelling.quote(value) + ".",
            Spelling.suggestion(value, known.keySet())
                + (known.isEmpty()
                    ? "The table has no rows."
                    : "The values are " + Spelling.list(known.keySet()) + "."));
      }
    }
    return with(row -> listed.contains(row.cell(column)) != condition.drops());
  }

  /** An empty cell meets no comparison. Any other must be a number. */
  private static Predicate<RawTable.Row> comparison(
      RawTable table, int column, DoublePredicate test) throws InputException {
    Numbers numbers = Numbers.of(table, List.of(column), List.of(column));
    BitSet passing = new BitSet();
    for (RawTable.Row row : table.rows()) {
      try {
        passing.set(
            row.number(), !row.cell(column).isEmpty() && test.test(numbers.read(row.cell(column))));
      } catch (CellException e) {
        throw new InputException(
            Finding.of(
                Severity.ERROR,
                new Location(table.source(), row.number(), table.header().get(column)),
                e.message(),
                e.remedy().then("The choice of rows compares this column.")));
      }
    }
    return row -> passing.get(row.number());
  }

  private RowFilter with(Predicate<RawTable.Row> test) {
    return new RowFilter(Stream.concat(tests.stream(), Stream.of(test)).toList());
  }

  public boolean keeps(RawTable.Row row) {
    for (Predicate<RawTable.Row> test : tests) {
      if (!test.test(row)) {
        return false;
      }
    }
    return true;
  }
}
