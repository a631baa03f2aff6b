package org.perch.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.perch.io.CsvWriter;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.XmlReader;
import org.perch.io.cells.Headers;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowCollector;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/** What workbooks share: choosing a sheet, and how a cell's value becomes text. */
abstract class Spreadsheet implements FileFormat {
  /** A sheet, and the file of the archive that holds it. */
  record Tab(String name, boolean hidden, String part) {}

  /** Takes a row of trimmed cells, and says whether it wants more of that sheet. */
  interface RowSink {
    boolean accept(Tab sheet, int number, String[] cells) throws InputException;
  }

  abstract List<Tab> sheets(FileContent file) throws InputException;

  /** Passes on the rows of some sheets, but for the empty ones. */
  abstract void read(FileContent file, List<Tab> sheets, RowSink sink) throws InputException;

  @Override
  public boolean holds(Content content) {
    return content != Content.SHAPES;
  }

  @Override
  public List<String> layers(FileContent file) throws InputException {
    return names(visible(sheets(file)));
  }

  @Override
  public RawTable rows(FileContent file, @Nullable String chosen, String table)
      throws InputException {
    List<Tab> sheets = sheets(file);
    Tab sheet = chosen == null ? choose(file, sheets, table) : named(sheets, chosen);
    if (sheet == null) {
      throw new InputException(
          file.source(),
          "There is no sheet " + Spelling.quote(String.valueOf(chosen)) + ".",
          Spelling.suggestion(String.valueOf(chosen), names(sheets))
              + "The sheets are "
              + Spelling.list(names(sheets))
              + ".");
    }
    String source = file.source() + ", sheet " + sheet.name();
    RowCollector rows = new RowCollector(source);
    read(
        file,
        List.of(sheet),
        (tab, number, cells) -> {
          rows.add(number, cells);
          return true;
        });
    Tab namesake = chosen == null ? named(sheets, table) : null;
    return rows.table(
        false,
        true,
        namesake == null || !namesake.hidden()
            ? List.of()
            : List.of(
                Finding.of(
                    Severity.NOTE,
                    new Location(source, 0, ""),
                    "This sheet is read, because "
                        + Spelling.quote(namesake.name())
                        + " is hidden.",
                    Sentence.of("To read that one, give ", choice(table, namesake), "."))));
  }

  /** The visible sheet that is named after the table, or else the only one that holds a table. */
  private Tab choose(FileContent file, List<Tab> sheets, String table) throws InputException {
    Tab same = named(visible(sheets), table);
    if (same != null) {
      return same;
    }
    Map<Tab, Integer> seen = new LinkedHashMap<>();
    List<Tab> withHeader = new ArrayList<>();
    read(
        file,
        visible(sheets),
        (tab, number, cells) -> {
          boolean header = Headers.known(List.of(cells)) > 1;
          if (header) {
            withHeader.add(tab);
          }
          return seen.merge(tab, 1, Integer::sum) < RowCollector.HEADER_SEARCH && !header;
        });
    List<Tab> filled = List.copyOf(seen.keySet());
    List<String> akin = LayerChoice.namedAfter(names(filled), table);
    for (List<Tab> choice :
        List.of(
            filled.stream().filter(tab -> akin.contains(tab.name())).toList(),
            filled,
            withHeader)) {
      if (choice.size() == 1) {
        return choice.get(0);
      }
    }
    List<Tab> offered = filled.isEmpty() ? sheets.stream().filter(Tab::hidden).toList() : filled;
    if (offered.isEmpty()) {
      throw new InputException(
          file.source(),
          "The workbook is empty.",
          "A sheet needs a header, such as id, lat, lon, and a row for each place.");
    }
    throw new InputException(
        file.source(),
        (filled.isEmpty()
                ? "The workbook is empty, but for its hidden sheets: "
                : "It is not clear which sheet to read: ")
            + Spelling.list(names(offered))
            + ".",
        Sentence.of("Choose one, as in ", choice(table, offered.get(0)), "."));
  }

  private static Remedy choice(String table, Tab sheet) {
    return ReadingOption.SHEET.with(
        Spelling.quote((table.isEmpty() ? "" : table + "=") + sheet.name()));
  }

  private static @Nullable Tab named(List<Tab> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElse(null);
  }

  private static List<Tab> visible(List<Tab> sheets) {
    return sheets.stream().filter(sheet -> !sheet.hidden()).toList();
  }

  private static List<String> names(List<Tab> sheets) {
    return sheets.stream().map(Tab::name).toList();
  }

  static InputException damaged(FileContent file, String cause) {
    return new InputException(
        file.source(),
        "The workbook is damaged or incomplete: " + cause + ".",
        "Open it in a spreadsheet and save it again, or save it as CSV.");
  }

  /** An attribute of the element that starts here; empty where it has none. */
  static String attribute(XmlReader xml, String name) {
    return Objects.toString(xml.attribute(name), "");
  }

  /** A count or an index of up to nine digits; -1 for any other text. */
  static int whole(String text) {
    boolean digits =
        !text.isEmpty() && text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits ? Integer.parseInt(text) : -1;
  }

  /** A number in full precision. Text that is none stays as it is. */
  static String number(String stored) {
    double value = NumberText.isPlain(stored) ? Double.parseDouble(stored) : Double.NaN;
    return Double.isFinite(value) ? CsvWriter.format(value) : stored;
  }

  /** A date in ISO's form, without a time of midnight. */
  static String date(String iso) {
    return iso.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
  }

  /** A sheet holds a time in days, which must never pass for a number. */
  static String clock(double days, boolean twelveHours) {
    long millis = Math.round(Math.abs(days) * 86_400_000);
    long hours = millis / 3_600_000;
    long minutes = millis / 60_000 % 60;
    String rest =
        (minutes < 10 ? ":0" : ":")
            + minutes
            + (millis % 60_000 < 10_000 ? ":0" : ":")
            + Figures.exact(millis % 60_000 / 1000.0);
    return twelveHours
        ? ((hours + 11) % 12 + 1) + rest + (hours % 24 < 12 ? " AM" : " PM")
        : (days < 0 ? "-" : "") + hours + rest;
  }

  /** Gathers the cells of one row after another, and holds all their text to the size of a file. */
  static final class CellRow {
    private final FileContent file;
    private final List<String> cells = new ArrayList<>();
    private long characters;

    CellRow(FileContent file) {
      this.file = file;
    }

    /** Counts text that takes new memory, and returns it. */
    String counted(String text) throws InputException {
      characters += text.length();
      if (characters > InputLimits.fileBytes()) {
        throw InputLimits.tooLarge(file.source() + ", unpacked", InputLimits.fileBytes());
      }
      return text;
    }

    /** A cell past the limit stands just past it, where the row is refused. */
    void put(long column, String text) {
      if (!text.isEmpty()) {
        int index = (int) Math.min(column, InputLimits.COLUMNS);
        while (cells.size() <= index) {
          cells.add("");
        }
        cells.set(index, text);
      }
    }

    /** The row so far, which has no cells where all are empty. The next one starts afresh. */
    String[] take() {
      String[] row = cells.toArray(String[]::new);
      cells.clear();
      return row;
    }
  }
}
