package org.perch.io.formats;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.XmlReader;
import org.perch.io.cells.RowCollector;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/** Reads the spreadsheets of LibreOffice and its kin, whose sheets are all in one file of XML. */
final class OpenDocument extends Spreadsheet {
  private static final String CONTENT = "content.xml";
  private static final int MOST_BLANKS = 1000;

  @Override
  public String name() {
    return "an OpenDocument spreadsheet";
  }

  @Override
  public List<String> extensions() {
    return List.of("ods");
  }

  @Override
  public boolean recognises(FileContent file) throws InputException {
    return file.isZip() && (file.archive().has(CONTENT) || file.archive().has("encrypted-package"));
  }

  /**
   * A sheet's part is its position. Its style, which comes before it, says whether it is hidden.
   */
  @Override
  List<Tab> sheets(FileContent file) throws InputException {
    refuseEncrypted(file);
    XmlReader xml = file.archive().xml(CONTENT);
    Set<String> hiding = new HashSet<>();
    List<Tab> sheets = new ArrayList<>();
    String style = "";
    boolean spreadsheet = false;
    for (XmlReader.Piece piece = xml.next(); piece != XmlReader.Piece.DONE; piece = xml.next()) {
      String name = piece == XmlReader.Piece.START ? xml.name() : "";
      spreadsheet |= name.equals("spreadsheet");
      if (name.equals("style")) {
        style = attribute(xml, "name");
      } else if (name.equals("table-properties") && attribute(xml, "display").equals("false")) {
        hiding.add(style);
      } else if (isSheet(xml, piece)) {
        sheets.add(
            new Tab(
                attribute(xml, "name"),
                hiding.contains(attribute(xml, "style-name")),
                Integer.toString(sheets.size())));
      }
      if (sheets.size() + hiding.size() > InputLimits.ARCHIVE_ENTRIES) {
        throw damaged(
            file, "it has more than " + Phrases.count(InputLimits.ARCHIVE_ENTRIES, "sheet"));
      }
    }
    if (!spreadsheet) {
      throw new InputException(
          file.source(),
          "This is an OpenDocument file, but not a spreadsheet (.ods).",
          "Save the table as .ods or CSV.");
    }
    return sheets;
  }

  private static void refuseEncrypted(FileContent file) throws InputException {
    String manifest = "META-INF/manifest.xml";
    if (file.archive().has(manifest)
        && file.archive().entry(manifest).text().contains(":encryption-data")) {
      throw new InputException(
          file.source(), "The workbook has a password.", "Save it without one, or as CSV.");
    }
  }

  /** A table that lies deeper is a cache or part of a drawing. */
  private static boolean isSheet(XmlReader xml, XmlReader.Piece piece) {
    return piece == XmlReader.Piece.START && xml.depth() == 4 && xml.name().equals("table");
  }

  @Override
  void read(FileContent file, List<Tab> sheets, RowSink sink) throws InputException {
    XmlReader xml = file.archive().xml(CONTENT);
    Map<String, Tab> wanted = sheets.stream().collect(Collectors.toMap(Tab::part, sheet -> sheet));
    CellRow row = new CellRow(file);
    for (int position = 0; !wanted.isEmpty(); ) {
      XmlReader.Piece piece = xml.next();
      if (piece == XmlReader.Piece.DONE) {
        return;
      }
      Tab sheet = isSheet(xml, piece) ? wanted.remove(Integer.toString(position++)) : null;
      if (sheet != null) {
        new SheetReader(file, xml, row, sheet, sink).readRows();
      }
    }
  }

  /**
   * Equal rows and cells are stored once, with a count. That of the empty ones runs to millions.
   */
  private static final class SheetReader {
    private final FileContent file;
    private final XmlReader xml;
    private final CellRow row;
    private final Tab sheet;
    private final RowSink sink;
    private long number;
    private boolean wantsMore = true;

    SheetReader(FileContent file, XmlReader xml, CellRow row, Tab sheet, RowSink sink) {
      this.file = file;
      this.xml = xml;
      this.row = row;
      this.sheet = sheet;
      this.sink = sink;
    }

    void readRows() throws InputException {
      for (int depth = xml.depth(); wantsMore && xml.nextChild(depth); ) {
        switch (xml.name()) {
          case "table-row" -> readRow();
          case "table-rows", "table-header-rows", "table-row-group" -> readRows();
          default -> {}
        }
      }
    }

    private void readRow() throws InputException {
      int copies = count("number-rows-repeated");
      long column = 0;
      for (int depth = xml.depth(); xml.nextChild(depth); ) {
        int width = count("number-columns-repeated");
        // What a merged cell covers may still be there, but nobody sees it.
        String text = xml.name().equals("table-cell") ? cell() : "";
        for (int i = 0; i < Math.min(width, InputLimits.COLUMNS + 1) && !text.isEmpty(); i++) {
          row.put(column + i, text);
        }
        column += width;
      }
      String[] cells = row.take();
      if (cells.length > 0 && number + copies > Integer.MAX_VALUE) {
        throw damaged(file, "the sheet " + Spelling.quote(sheet.name()) + " has billions of rows");
      }
      for (int i = 1; i <= copies && cells.length > 0 && wantsMore; i++) {
        wantsMore = sink.accept(sheet, (int) number + i, cells);
      }
      number += copies;
    }

    private int count(String name) throws InputException {
      String text = xml.attribute(name);
      if (text != null && whole(text) < 1) {
        throw damaged(file, "something is repeated " + Spelling.quote(text) + " times");
      }
      return text == null ? 1 : whole(text);
    }

    private String cell() throws InputException {
      String type =
          attribute(xml, "calcext:value-type").equals("error") ? "" : attribute(xml, "value-type");
      String stored =
          row.counted(
              attribute(
                  xml, type.matches("float|percentage|currency") ? "value" : type + "-value"));
      String formula = attribute(xml, "formula");
      StringJoiner lines = new StringJoiner("\n");
      boolean calculated = !type.isEmpty();
      for (int depth = xml.depth(); xml.nextChild(depth); ) {
        if (xml.name().equals("p")) {
          calculated = true;
          lines.add(paragraph());
        }
      }
      String shown = RowCollector.trim(lines.toString());
      if (stored.isEmpty()) {
        return calculated ? shown : row.counted(formula.replaceFirst("^\\w+:", ""));
      }
      return switch (type) {
        case "date" -> date(stored);
        case "time" -> time(stored, shown);
        case "string", "boolean" -> RowCollector.trim(stored);
        default ->
            shown.replaceFirst("^0+", "").equals(stored) && whole(stored) > 0
                ? shown
                : number(stored);
      };
    }

    private String paragraph() throws InputException {
      StringBuilder text = new StringBuilder();
      int depth = xml.depth();
      for (XmlReader.Piece piece = xml.next();
          piece != XmlReader.Piece.DONE && xml.depth() >= depth;
          piece = xml.next()) {
        String more =
            switch (piece == XmlReader.Piece.START ? xml.name() : "") {
              case "s" -> " ".repeat(Math.min(count("c"), MOST_BLANKS));
              case "tab" -> "\t";
              case "line-break" -> "\n";
              default -> piece == XmlReader.Piece.TEXT ? xml.characters() : "";
            };
        text.append(row.counted(more));
      }
      return text.toString();
    }

    private static String time(String stored, String shown) {
      try {
        Duration time = Duration.parse(stored);
        return clock(
            (time.getSeconds() + time.getNano() / 1e9) / 86_400,
            shown.matches("(?i).*[ap]\\.?m\\.?"));
      } catch (DateTimeException e) {
        return stored;
      }
    }
  }
}
