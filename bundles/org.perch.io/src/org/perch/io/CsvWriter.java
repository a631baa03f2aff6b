package org.perch.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/**
 * Writes CSV in which text stays text. What a spreadsheet would take for a formula gets an
 * apostrophe in front, which Perch's reader takes off again.
 */
public final class CsvWriter {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Writer out;
  private final StringBuilder row = new StringBuilder();
  private boolean inRow;

  public CsvWriter(Writer out) {
    this.out = out;
  }

  /** Adds a cell of text. */
  public CsvWriter text(String value) throws IOException {
    String cell = needsGuard(value) ? "'" + value : value;
    for (int i = 0; i < cell.length(); i++) {
      // Semicolons and tabs split cells in some spreadsheets, which could uncover a formula.
      char letter = cell.charAt(i);
      if (letter == ';' || (letter <= ',' && ",\t\"\r\n".indexOf(letter) >= 0)) {
        return cell('"' + cell.replace("\"", "\"\"") + '"');
      }
    }
    return cell(cell);
  }

  /** Adds a number in full precision. The cell is empty where it is not finite. */
  public CsvWriter number(double value) throws IOException {
    return cell(Double.isFinite(value) ? format(value) : "");
  }

  /** Nothing of a row is written before this. */
  public void endRow() throws IOException {
    out.append(row.append('\n'));
    row.setLength(0);
    inRow = false;
  }

  /** Writes a whole row of text, such as the header. */
  public void row(List<String> cells) throws IOException {
    for (String cell : cells) {
      text(cell);
    }
    endRow();
  }

  /** A finite number in full precision, with no exponent and no needless ".0". */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    return text.indexOf('E') < 0 ? text : new BigDecimal(text).stripTrailingZeros().toPlainString();
  }

  /** The text that a cell stands for. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean needsGuard(String value) {
    int start = 0;
    while (start < value.length() && (value.charAt(start) == '\'' || value.charAt(start) == ' ')) {
      start++;
    }
    return start < value.length()
        && FORMULA_STARTS.indexOf(value.charAt(start)) >= 0
        && !value.matches("-\\d+(\\.\\d+)?");
  }

  private CsvWriter cell(String text) {
    if (inRow) {
      row.append(',');
    }
    row.append(text);
    inRow = true;
    return this;
  }
}
