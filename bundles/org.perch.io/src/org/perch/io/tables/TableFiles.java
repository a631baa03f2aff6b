package org.perch.io.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.checks.SkippedRowCheck;
import org.perch.geometry.Space;
import org.perch.io.AtomicFile;
import org.perch.io.CsvWriter;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.TextEncoding;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowFilter;
import org.perch.io.crs.Crs;
import org.perch.io.formats.FileFormats;
import org.perch.scenario.Role;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;

/** Reads tables in two steps, so that a front end can show the text and its mapping in between. */
public final class TableFiles {
  private TableFiles() {}

  /** How the files of tables end, without the dot. */
  public static List<String> extensions() {
    return FileFormats.tableExtensions();
  }

  /** How the files end that can hold all the tables of a scenario. */
  public static List<String> workbookExtensions() {
    return FileFormats.layerExtensions();
  }

  /** The sheets of a workbook; empty for any other file. */
  public static List<String> sheets(Path file) throws InputException {
    return FileFormats.layers(FileContent.read(file));
  }

  /** Reads text, GeoJSON points, or a sheet of a workbook, which may be null if it has only one. */
  public static RawTable read(Path file, @Nullable String sheet) throws InputException {
    return read(file, sheet, null);
  }

  /** The same for text in a code page, such as {@code windows-1251}; null lets the file tell. */
  public static RawTable read(Path file, @Nullable String sheet, @Nullable String encoding)
      throws InputException {
    return FileFormats.rows(FileContent.read(file, TextEncoding.parse(encoding)), sheet, "");
  }

  /** Reads text that came from no file, such as cells pasted from a spreadsheet. */
  public static RawTable parse(String source, String text) throws InputException {
    return FileFormats.rows(FileContent.ofText(source, text), null, "");
  }

  /** Turns text into places. With a {@code crs}, x and y become longitude and latitude. */
  public static ImportedTable convert(
      RawTable raw,
      Role role,
      ColumnMapping mapping,
      @Nullable String crs,
      boolean skipInvalidRows) {
    return convert(raw, role, mapping, crs, skipInvalidRows, RowFilter.ALL);
  }

  /** The same for some of the rows, whose ids and numbers stay those of the file. */
  public static ImportedTable convert(
      RawTable raw,
      Role role,
      ColumnMapping mapping,
      @Nullable String crs,
      boolean skipInvalidRows,
      RowFilter filter) {
    try {
      ImportedTable read =
          new PlaceReader(
                  raw,
                  role,
                  mapping,
                  new PlaceReader.Options(Crs.parse(crs), skipInvalidRows, true, List.of()))
              .read(filter);
      // There is no scenario yet, whose check would tell of the rows that were left out.
      List<Finding> findings = new ArrayList<>(read.findings());
      findings.addAll(SkippedRowCheck.of(raw.source(), read.table().skipped()));
      return new ImportedTable(read.table(), read.space(), findings);
    } catch (InputException e) {
      return new ImportedTable(new Table(raw.source(), List.of()), null, List.of(e.finding()));
    }
  }

  /** Writes a table as CSV, atomically, so that reading it gives the same places. */
  public static void write(Path file, Table table, Role role, Space space) throws IOException {
    AtomicFile.writeText(file, out -> TableWriter.write(new CsvWriter(out), table, role, space));
  }
}
