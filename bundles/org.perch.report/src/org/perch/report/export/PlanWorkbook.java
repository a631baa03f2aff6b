package org.perch.report.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Proof;
import org.perch.report.tables.PlanTables;
import org.perch.report.tables.ResultTable;
import org.perch.text.Phrases;

/** Writes one workbook: a summary, and a sheet for each table of a plan. */
final class PlanWorkbook {
  /** Excel calls a workbook with a longer cell damaged. */
  private static final int LONGEST_TEXT = 32_767;

  private static final int ROWS_AT_ONCE = 2_000;
  private static final int WIDEST_COLUMN = 50;

  /** What XML cannot hold, and the start of what Excel would take for such a letter's code. */
  private static final Pattern CODED =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F]|_(?=x\\p{XDigit}{4}_)");

  private final Workbook workbook;

  private PlanWorkbook(Workbook workbook) {
    this.workbook = workbook;
  }

  static void write(Outcome outcome, Proof proof, OutputStream out) throws IOException {
    try (Workbook workbook = new Workbook(out, Export.MAKER, null)) {
      PlanWorkbook writer = new PlanWorkbook(workbook);
      writer.summary(outcome, proof);
      for (Map.Entry<String, ResultTable> table : PlanTables.of(outcome).entrySet()) {
        writer.add(Phrases.capital(table.getKey()), table.getValue(), Worksheet.MAX_ROWS - 1);
      }
    }
  }

  /** Whether a workbook is Perch's own. A spreadsheet that saves one puts its own name there. */
  static boolean wrote(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry("docProps/app.xml");
      return entry != null
          && new String(zip.getInputStream(entry).readNBytes(1 << 12), StandardCharsets.UTF_8)
              .contains(Export.MAKER);
    } catch (ZipException e) {
      return false;
    }
  }

  private void summary(Outcome outcome, Proof proof) throws IOException {
    try (Worksheet sheet = workbook.newWorksheet("Summary")) {
      sheet.width(0, 24);
      sheet.width(1, 90);
      text(sheet, 0, 0, outcome.scenario().name());
      sheet.style(0, 0).bold().fontSize(14).set();
      int row = 2;
      for (Map.Entry<String, String> figure : ExportSummary.of(outcome, proof).entrySet()) {
        text(sheet, row, 0, figure.getKey());
        text(sheet, row, 1, figure.getValue());
        sheet.style(row, 0).bold().verticalAlignment("top").set();
        sheet.style(row++, 1).wrapText(true).set();
      }
    }
  }

  /** A table that one sheet cannot hold goes on in "Deliveries 2". */
  private void add(String name, ResultTable table, int rowsInASheet) throws IOException {
    for (int first = 0; first == 0 || first < table.size(); first += rowsInASheet) {
      String number = first == 0 ? "" : " " + (first / rowsInASheet + 1);
      try (Worksheet sheet = workbook.newWorksheet(name + number)) {
        fill(sheet, table, first, Math.min(rowsInASheet, table.size() - first));
      }
    }
  }

  private static void fill(Worksheet sheet, ResultTable table, int first, int rows)
      throws IOException {
    List<String> columns = table.columns();
    int[] widths = new int[columns.size()];
    for (int column = 0; column < widths.length; column++) {
      text(sheet, 0, column, columns.get(column));
      widths[column] = Math.max(8, columns.get(column).length() + 2);
    }
    sheet.range(0, 0, 0, widths.length - 1).style().bold().set();
    sheet.freezePane(0, 1);
    sheet.setAutoFilter(0, 0, rows, widths.length - 1);
    for (int row = 1; row <= rows; row++) {
      RowValues values = RowValues.of(table, first + row - 1);
      for (int column = 0; column < widths.length; column++) {
        if (values.get(column) instanceof Double number) {
          sheet.value(row, column, number);
        } else if (values.get(column) instanceof String text && !text.isEmpty()) {
          text(sheet, row, column, text);
          widths[column] = Math.max(widths[column], text.length());
        }
      }
      if (row == Math.min(rows, ROWS_AT_ONCE)) {
        // The widths come before the rows in the file, so the first rows decide them.
        for (int column = 0; column < widths.length; column++) {
          sheet.width(column, Math.min(WIDEST_COLUMN, widths[column] + 2));
        }
      }
      if (row % ROWS_AT_ONCE == 0) {
        sheet.flush();
      }
    }
  }

  /** The cell gets the format for text, so that 007 and =A1 stay text when they are edited too. */
  private static void text(Worksheet sheet, int row, int column, String text) {
    String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text;
    sheet.value(
        row,
        column,
        CODED
            .matcher(cut)
            .replaceAll(letter -> "_x%04X_".formatted((int) letter.group().charAt(0))));
    sheet.style(row, column).format("@").set();
  }
}
