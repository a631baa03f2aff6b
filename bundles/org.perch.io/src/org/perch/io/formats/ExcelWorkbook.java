package org.perch.io.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.XmlReader;
import org.perch.text.Spelling;

/** Reads Excel workbooks, transitional or strict, which differ here only in their dates. */
final class ExcelWorkbook extends Spreadsheet {
  private record Relation(String type, String part) {}

  @Override
  public String name() {
    return "an Excel workbook";
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx", "xlsm", "xls");
  }

  /** It takes the archives of other office programs too, to say what they are not. */
  @Override
  public boolean recognises(FileContent file) {
    return file.isZip();
  }

  @Override
  List<Tab> sheets(FileContent file) throws InputException {
    Map<String, Relation> relations = relations(file);
    List<Tab> sheets = new ArrayList<>();
    XmlReader xml = file.archive().xml(workbook(file));
    for (XmlReader.Piece piece = xml.next(); piece != XmlReader.Piece.DONE; piece = xml.next()) {
      if (piece == XmlReader.Piece.START && xml.name().equals("sheet")) {
        Relation relation = relations.get(attribute(xml, "id"));
        if (relation == null || sheets.size() >= InputLimits.ARCHIVE_ENTRIES) {
          throw damaged(
              file, "the sheet " + Spelling.quote(attribute(xml, "name")) + " is missing");
        }
        if (relation.type().endsWith("/worksheet")) {
          sheets.add(
              new Tab(
                  attribute(xml, "name"),
                  attribute(xml, "state").matches("hidden|veryHidden"),
                  relation.part()));
        }
      }
    }
    return sheets;
  }

  @Override
  void read(FileContent file, List<Tab> sheets, RowSink sink) throws InputException {
    ExcelCells cells = new ExcelCells(file, file.archive().xml(workbook(file)));
    for (Relation relation : new LinkedHashSet<>(relations(file).values())) {
      // Some writers list a part that they had no need to write.
      if (relation.type().endsWith("/sharedStrings") && file.archive().has(relation.part())) {
        cells.readTexts(file.archive().xml(relation.part()));
      } else if (relation.type().endsWith("/styles")) {
        cells.readStyles(file.archive().xml(relation.part()));
      }
    }
    for (Tab sheet : sheets) {
      readSheet(file, sheet, cells, sink);
    }
  }

  private static void readSheet(FileContent file, Tab sheet, ExcelCells cells, RowSink sink)
      throws InputException {
    XmlReader xml = file.archive().xml(sheet.part());
    int number = 0;
    for (XmlReader.Piece piece = xml.next(); piece != XmlReader.Piece.DONE; piece = xml.next()) {
      if (piece == XmlReader.Piece.START && xml.depth() == 3 && xml.name().equals("row")) {
        int stated = whole(attribute(xml, "r"));
        number = stated > 0 ? stated : number + 1;
        String[] row = cells.row(xml);
        if (row.length > 0 && !sink.accept(sheet, number, row)) {
          return;
        }
      }
    }
  }

  private static String workbook(FileContent file) throws InputException {
    for (String name : file.archive().names()) {
      if (name.matches("(?is)(.*/)?workbook\\d*\\.xml")) {
        return name;
      }
    }
    throw new InputException(
        file.source(),
        "This is an archive, but not an Excel workbook (.xlsx).",
        "Unpack it, or save the table as .xlsx or CSV.");
  }

  /** The workbook's parts by their ids. A target is only ever looked for within the archive. */
  private static Map<String, Relation> relations(FileContent file) throws InputException {
    String workbook = workbook(file);
    String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
    XmlReader xml =
        file.archive().xml(folder + "_rels/" + workbook.substring(folder.length()) + ".rels");
    Map<String, Relation> relations = new HashMap<>();
    xml.nextChild(0);
    while (xml.nextChild(1) && relations.size() < InputLimits.ARCHIVE_ENTRIES) {
      String target = attribute(xml, "Target");
      String part =
          target.startsWith("/") ? target.substring(1) : folder + target.replaceFirst("^\\./", "");
      relations.put(attribute(xml, "Id"), new Relation(attribute(xml, "Type"), part));
    }
    return relations;
  }
}
