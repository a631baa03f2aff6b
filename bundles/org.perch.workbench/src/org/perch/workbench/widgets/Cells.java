package org.perch.workbench.widgets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Cells on the clipboard, in the form that spreadsheets use: tabs, lines and quotes. */
public final class Cells {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setDelimiter('\t')
          .setLenientEof(true)
          .setTrailingData(true)
          .get();

  private Cells() {}

  /** Writes rows. Text that a spreadsheet would run as a formula gets an apostrophe. */
  public static String write(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(Cells::quoted).collect(Collectors.joining("\t", "", "\n")))
        .collect(Collectors.joining());
  }

  /** Reads rows, and takes off the apostrophes that {@link #write} puts on. */
  public static List<List<String>> read(String text) {
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      return parser.stream()
          .map(CSVRecord::toList)
          .map(row -> row.stream().map(Cells::unguarded).toList())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts text on the clipboard. */
  public static void copy(Display display, String text) {
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** The text on the clipboard, or empty. */
  public static String pasted(Display display) {
    Clipboard clipboard = new Clipboard(display);
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return contents instanceof String text ? text : "";
  }

  private static String quoted(String cell) {
    String safe = looksLikeFormula(cell) ? "'" + cell : cell;
    boolean special = safe.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r' || c == '"');
    return special ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean looksLikeFormula(String cell) {
    if (cell.startsWith("'")) {
      return looksLikeFormula(cell.substring(1));
    }
    return !cell.isEmpty()
        && "=+-@".indexOf(cell.charAt(0)) >= 0
        && !cell.substring(1).chars().allMatch(c -> c == '.' || Character.isDigit(c));
  }
}
