package org.perch.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.Figures;

/** Gathers the rows of any kind of file within the limits, and finds the header among them. */
public final class RowCollector {
  /** How many rows of title there may be. */
  public static final int HEADER_SEARCH = 40;

  private final String source;
  private final PackedRows rows = new PackedRows();
  private long cellCount;

  public RowCollector(String source) {
    this.source = source;
  }

  /** A cell without the blanks around it, the invisible ones included. */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** Adds a row of trimmed cells, unless all are empty. */
  public void add(int number, String[] cells) throws InputException {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    if (width > InputLimits.COLUMNS) {
      throw new InputException(
          new Location(source, number, ""),
          "The row has more than " + Figures.grouped(InputLimits.COLUMNS) + " columns.",
          "Remove those that Perch does not need.");
    }
    if (rows.size() > InputLimits.ROWS) {
      throw new InputException(
          source,
          "The table has more than "
              + Figures.grouped(InputLimits.ROWS)
              + " rows, the most that Perch reads.",
          "Merge nearby places, or split the region.");
    }
    if (width > 0) {
      rows.append(number, cells, cells.length > InputLimits.COLUMNS ? width : cells.length);
      cellCount += Math.min(cells.length, InputLimits.COLUMNS);
      if (rows.size() % 256 == 0) {
        InputLimits.checkValues(source, cellCount);
      }
    }
  }

  /**
   * The table from its header on.
   *
   * @param grid whether cells have fixed columns, so that one past the header is no sign of a slip
   */
  public RawTable table(boolean decimalComma, boolean grid, List<Finding> notes)
      throws InputException {
    if (rows.isEmpty()) {
      throw new InputException(
          source,
          "The table is empty.",
          "It needs a header, such as id,lat,lon, and a row for each place.");
    }
    int tagged = tagRow();
    List<String> tags = tagged < 0 ? List.of() : rows.get(tagged).cells();
    int first = tagged < 0 ? knownHeader() : headerOver(tagged);
    boolean hasHeader = first >= 0;
    if (!hasHeader) {
      first = firstFullRow();
      hasHeader = numbers(rows.get(first)) == 0;
    }
    List<Finding> findings = new ArrayList<>(notes);
    for (RawTable.Row title : rows.subList(0, first)) {
      if (numbers(title) >= 2) {
        findings.add(
            Finding.of(
                Severity.WARNING,
                new Location(source, title.number(), ""),
                "This row stands above the header, so it was taken for a title.",
                "If it is data, move it below the header."));
      }
    }
    List<String> names = hasHeader ? rows.get(first).cells() : List.of();
    List<RawTable.Row> data =
        rows.subList(Math.max(tagged + 1, hasHeader ? first + 1 : first), rows.size());
    // Files that were joined end to end repeat their header.
    boolean repeats = false;
    int width = names.size();
    for (RawTable.Row row : data) {
      repeats |= isHeader(row, names) || isHeader(row, tags);
      width = grid || !hasHeader ? Math.max(width, row.cells().size()) : width;
    }
    if (repeats) {
      data = data.stream().filter(row -> !isHeader(row, names) && !isHeader(row, tags)).toList();
    }
    return new RawTable(
        source, header(names, width), data, hasHeader, decimalComma, findings, tags);
  }

  /** The row of HXL tags, or -1. */
  private int tagRow() {
    for (int i = 0; i < Math.min(rows.size(), HEADER_SEARCH); i++) {
      if (HxlTags.fill(rows.get(i).cells())) {
        return i;
      }
    }
    return -1;
  }

  /** The tags are their own header where nothing stands over them, or only a title. */
  private int headerOver(int tagged) {
    return tagged > 0
            && rows.get(tagged - 1).cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
        ? tagged - 1
        : tagged;
  }

  private static boolean isHeader(RawTable.Row row, List<String> names) {
    return names.size() > 1 && row.cell(0).equals(names.get(0)) && row.cells().equals(names);
  }

  /** A distinct name for every column. */
  public static List<String> header(List<String> names, int width) {
    Set<String> header = new LinkedHashSet<>();
    for (int column = 0; column < width; column++) {
      String name =
          column < names.size() && !names.get(column).isEmpty()
              ? names.get(column)
              : unnamed(column);
      String distinct = name;
      for (int copy = 2; !header.add(distinct); copy++) {
        distinct = name + " (" + copy + ")";
      }
    }
    return List.copyOf(header);
  }

  public static String unnamed(int column) {
    return "column " + (column + 1);
  }

  private int knownHeader() {
    int best = -1;
    int most = 0;
    int full = firstFullRow();
    for (int i = 0; i < Math.min(rows.size(), HEADER_SEARCH) && most < 3; i++) {
      RawTable.Row row = rows.get(i);
      int known = Headers.known(row.cells());
      // One known word may be a title or a name, unless it stands where a header would.
      if (known > most && (known > 1 || (i >= full && i <= full + 2 && numbers(row) == 0))) {
        best = i;
        most = known;
      }
    }
    return best;
  }

  /** The first row that fills more than half as many cells as is usual. */
  private int firstFullRow() {
    int[] filled = new int[Math.min(rows.size(), 2 * HEADER_SEARCH)];
    for (int i = 0; i < filled.length; i++) {
      for (String cell : rows.get(i).cells()) {
        filled[i] += cell.isEmpty() ? 0 : 1;
      }
    }
    int[] sorted = filled.clone();
    Arrays.sort(sorted);
    int first = 0;
    while (2 * filled[first] <= sorted[sorted.length / 2]) {
      first++;
    }
    return first;
  }

  private static int numbers(RawTable.Row row) {
    int count = 0;
    for (String cell : row.cells()) {
      boolean digitFirst =
          !cell.isEmpty()
              && Character.isDigit(cell.charAt(cell.length() > 1 && cell.charAt(0) == '-' ? 1 : 0));
      count += digitFirst || cell.startsWith("POINT (") || cell.startsWith("POINT(") ? 1 : 0;
    }
    return count;
  }
}
