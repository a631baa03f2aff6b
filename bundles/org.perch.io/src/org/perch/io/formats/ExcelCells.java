package org.perch.io.formats;

import static org.perch.io.formats.Spreadsheet.attribute;
import static org.perch.io.formats.Spreadsheet.whole;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.XmlReader;
import org.perch.io.cells.RowCollector;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/**
 * The cells of an Excel workbook as text. A number is given in full precision, but with the leading
 * zeros, or as the date or time, that the sheet shows. A formula gives the value that was saved
 * with it.
 */
final class ExcelCells {
  private static final LocalDateTime EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final double MILLIS_PER_DAY = 86_400_000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final FileContent file;
  private final Spreadsheet.CellRow row;
  private final List<String> texts = new ArrayList<>();
  private final List<Look> looks = new ArrayList<>();
  private boolean countsFrom1904;

  /** What a number format makes of a number. */
  private record Look(int digits, boolean date, boolean time, boolean twelveHours) {
    static final Look PLAIN = new Look(0, false, false, false);

    static Look of(String format) {
      // Excel allows no longer a format. What is quoted, escaped or a colour says nothing of the
      // value.
      String codes =
          format
              .substring(0, Math.min(format.length(), 255))
              .toLowerCase(Locale.ROOT)
              .replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]", "");
      boolean date = codes.matches(".*(yy|d.?m|m.?d).*");
      return new Look(
          format.equals(codes) && codes.matches("0+") ? codes.length() : 0,
          date,
          !date && codes.matches("[^#0?]*(h|s|\\[m).*"),
          codes.contains("am/pm") || codes.contains("a/p"));
    }

    /** The formats that have a number, and are not spelled out in the file. */
    static Look builtIn(int id) {
      boolean time = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33;
      boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return new Look(0, date && !time, time, id == 18 || id == 19);
    }
  }

  ExcelCells(FileContent file, XmlReader workbook) throws InputException {
    this.file = file;
    row = new Spreadsheet.CellRow(file);
    workbook.nextChild(0);
    while (workbook.nextChild(1)) {
      countsFrom1904 |=
          workbook.name().equals("workbookPr") && attribute(workbook, "date1904").matches("1|true");
    }
  }

  void readTexts(XmlReader xml) throws InputException {
    xml.nextChild(0);
    while (xml.nextChild(1)) {
      texts.add(richText(xml));
      InputLimits.checkValues(file.source(), texts.size());
    }
    xml.finish();
  }

  void readStyles(XmlReader xml) throws InputException {
    Map<String, Look> spelled = new HashMap<>();
    xml.nextChild(0);
    while (xml.nextChild(1)) {
      String list = xml.name();
      while (xml.nextChild(2)) {
        String id = attribute(xml, "numFmtId");
        if (list.equals("numFmts")) {
          spelled.put(id, Look.of(attribute(xml, "formatCode")));
        } else if (list.equals("cellXfs")) {
          looks.add(spelled.getOrDefault(id, Look.builtIn(whole(id))));
        }
        InputLimits.checkValues(file.source(), (long) spelled.size() + looks.size());
      }
    }
    xml.finish();
  }

  /** The cells of the row that starts here. */
  String[] row(XmlReader xml) throws InputException {
    int column = -1;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("c")) {
        int stated = column(attribute(xml, "r"));
        column = stated < 0 ? column + 1 : stated;
        row.put(column, cell(xml));
      }
    }
    return row.take();
  }

  /** The column of a name such as AB12, from 0; -1 where it has no letters. */
  private static int column(String name) {
    int column = 0;
    for (int i = 0; i < Math.min(name.length(), 5) && Character.isLetter(name.charAt(i)); i++) {
      column = 26 * column + (name.charAt(i) & 31);
    }
    return column - 1;
  }

  private String cell(XmlReader xml) throws InputException {
    String type = attribute(xml, "t");
    int style = Math.max(0, whole(attribute(xml, "s")));
    Look look = style < looks.size() ? looks.get(style) : Look.PLAIN;
    String value = null;
    String formula = null;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "v" -> value = RowCollector.trim(row.counted(xml.text()));
        case "f" -> formula = "=" + xml.text();
        case "is" -> {
          return richText(xml);
        }
        default -> {}
      }
    }
    // Only a result of text can be empty. Any other formula was never calculated, and must not pass
    // for a blank.
    if (value == null || (value.isEmpty() && !type.equals("str"))) {
      return formula == null ? "" : row.counted(formula);
    }
    return switch (type) {
      case "s" -> sharedText(value);
      case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
      case "d" -> isoDate(value, look);
      case "", "n" -> number(value, look);
      default -> unescaped(value);
    };
  }

  private String sharedText(String index) throws InputException {
    if (whole(index) < 0 || whole(index) >= texts.size()) {
      throw Spreadsheet.damaged(
          file, "a cell refers to the text " + Spelling.quote(index) + ", which is missing");
    }
    return texts.get(whole(index));
  }

  /** The runs of a text, without the readings that Japanese text carries along. */
  private String richText(XmlReader xml) throws InputException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("t")) {
        text.append(row.counted(xml.text()));
      } else if (xml.name().equals("r")) {
        while (xml.nextChild(depth + 1)) {
          text.append(xml.name().equals("t") ? row.counted(xml.text()) : "");
        }
      }
    }
    return unescaped(text.toString());
  }

  private static String unescaped(String text) {
    return RowCollector.trim(
        text.contains("_x")
            ? ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16))))
            : text);
  }

  private String number(String stored, Look look) {
    String text = Spreadsheet.number(stored);
    if (look.equals(Look.PLAIN) || !NumberText.isPlain(text)) {
      return text;
    }
    double days = Double.parseDouble(text);
    if (look.time()) {
      return Spreadsheet.clock(days, look.twelveHours());
    }
    if (look.date() && days > 0 && days < 1e6) {
      // Excel counts a 29 February 1900, which never was.
      double offset = countsFrom1904 ? 1462 : days < 60 ? 1 : 0;
      return Spreadsheet.date(
          EPOCH.plus(Duration.ofMillis(Math.round((days + offset) * MILLIS_PER_DAY))).toString());
    }
    return text.matches("\\d+")
        ? "0".repeat(Math.max(0, look.digits() - text.length())) + text
        : text;
  }

  /**
   * A strict workbook gives a duration as a time of day, or as a time on the first days of its
   * calendar.
   */
  private static String isoDate(String iso, Look look) {
    String local = iso.replaceFirst("^T|Z$", "");
    try {
      if (look.time()) {
        Duration since =
            local.startsWith("P")
                ? Duration.parse(local)
                : Duration.between(
                    EPOCH,
                    local.contains("T")
                        ? LocalDateTime.parse(local)
                        : EPOCH.with(LocalTime.parse(local)));
        return Spreadsheet.clock(
            (since.getSeconds() + since.getNano() / 1e9) / 86_400, look.twelveHours());
      }
      return Spreadsheet.date(iso);
    } catch (DateTimeException e) {
      return iso;
    }
  }
}
