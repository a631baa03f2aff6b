package org.perch.io.cells;

import java.util.List;
import org.perch.scenario.findings.Finding;

/**
 * A table as text, before its columns have a meaning. Titles and empty rows are gone.
 *
 * @param source the file and sheet that messages name
 * @param header a name for every column; {@code column 3} where the file gives none
 * @param hasHeader false where the first row is already data
 * @param decimalComma whether the file's form suggests that 1,234 is a fraction, as semicolons do
 * @param findings warnings about the file as a whole
 * @param tags each column's HXL tag, such as {@code #geo+lat}; none where the table has no such row
 */
public record RawTable(
    String source,
    List<String> header,
    List<Row> rows,
    boolean hasHeader,
    boolean decimalComma,
    List<Finding> findings,
    List<String> tags) {

  /** The header under which a format with geometries gives each row's point, as WKT. */
  public static final String GEOMETRY = "geometry";

  public RawTable(
      String source,
      List<String> header,
      List<Row> rows,
      boolean hasHeader,
      boolean decimalComma,
      List<Finding> findings) {
    this(source, header, rows, hasHeader, decimalComma, findings, List.of());
  }

  /** A column's HXL tag, or empty. */
  public String tag(int column) {
    return column < tags.size() ? tags.get(column) : "";
  }

  /** One row, with its number as a spreadsheet shows it. */
  public record Row(int number, List<String> cells) {

    /** A cell's text, which is empty past the row's end and for column -1. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }
}
