package org.perch.io.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.perch.io.CsvWriter;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.Headers;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowCollector;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/** Reads CSV and its kin. The delimiter is the one under which a header shows best. */
final class DelimitedText implements FileFormat {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MOST_NAMED = 10;
  private static final int SAMPLE_LENGTH = 20_000;

  @Override
  public String name() {
    return "CSV";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt");
  }

  @Override
  public boolean holds(Content content) {
    return content == Content.ROWS;
  }

  /** Any text may be a table, so this format comes last. */
  @Override
  public boolean recognises(FileContent file) {
    return true;
  }

  @Override
  public RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    String start = RowCollector.trim(file.start());
    if (start.startsWith("<") && start.matches("(?is)<(\\?xml|!doctype|html|kml|gpx|table).*")) {
      throw new InputException(
          file.source(),
          "This is XML or HTML, not a table.",
          "Export the table as " + FileFormats.names(Content.ROWS) + ".");
    }
    return parse(file.source(), file.text(), file.findings());
  }

  private static RawTable parse(String source, String text, List<Finding> findings)
      throws InputException {
    int quote = text.startsWith("\"") ? 1 : 0;
    boolean declared =
        text.regionMatches(true, quote, "sep=", 0, 4)
            && text.length() > quote + 4
            && "\r\n\"".indexOf(text.charAt(quote + 4)) < 0;
    char delimiter = declared ? text.charAt(quote + 4) : delimiter(text);
    String body =
        delimiter == ' ' ? text.replaceAll("(?m)^ +| +$", "").replaceAll(" {2,}", " ") : text;
    RowCollector rows = new RowCollector(source);
    if (read(body, delimiter, false, declared, rows) > 0) {
      // Stray quotes, as in "Old" Depot, are harmless unless one swallows the rows after it.
      rows = new RowCollector(source);
      int broken = read(body, delimiter, true, declared, rows);
      if (broken > 0) {
        throw new InputException(
            new Location(source, broken, ""),
            "A quotation mark opens a cell here, and nothing closes it.",
            "Close it, or remove it. Inside a quoted cell, write it twice.");
      }
    }
    RawTable table = rows.table(delimiter == ';', false, findings);
    List<Finding> doubts = new ArrayList<>(cutOff(table, text));
    if (text.indexOf('"') >= 0) {
      doubts.addAll(swallowedRows(table, delimiter));
    }
    if (doubts.isEmpty()) {
      return table;
    }
    doubts.addAll(0, findings);
    return rows.table(delimiter == ';', false, doubts);
  }

  /**
   * Text has no mark for its end. A last line without a line break is in doubt where it has fewer
   * cells than the rows before it, or ends in a number with far fewer decimals.
   */
  private static List<Finding> cutOff(RawTable table, String text) {
    int count = table.rows().size();
    if (count < 3 || text.endsWith("\n") || text.endsWith("\r")) {
      return List.of();
    }
    RawTable.Row last = table.rows().get(count - 1);
    List<RawTable.Row> before = table.rows().subList(Math.max(0, count - 20), count - 1);
    int end = last.cells().size() - 1;
    // Money has two decimals, which are often left out.
    int fewest = Math.max(3, decimals(last.cell(end)) + 2);
    if (!before.stream().allMatch(row -> row.cells().size() > end + 1)
        && !before.stream().allMatch(row -> decimals(row.cell(end)) >= fewest)) {
      return List.of();
    }
    return List.of(
        Finding.of(
            Severity.WARNING,
            new Location(table.source(), last.number(), ""),
            "The file may be cut off: it ends with "
                + Spelling.quote(last.cell(end))
                + ", in a row that is shorter than those before it.",
            "Check that it was saved or downloaded whole. If it was, end it with a line break."));
  }

  private static int decimals(String cell) {
    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    return mark >= 0 && NumberText.isPlain(cell.replace(',', '.')) ? cell.length() - mark - 1 : 0;
  }

  /** Two stray quotation marks in one column make valid CSV, with the rows between them lost. */
  private static List<Finding> swallowedRows(RawTable raw, char delimiter) {
    List<Finding> findings = new ArrayList<>();
    for (RawTable.Row row : raw.rows()) {
      for (String cell : row.cells()) {
        if (findings.size() < MOST_NAMED && holdsRow(cell, delimiter, raw.header().size())) {
          findings.add(
              Finding.of(
                  Severity.WARNING,
                  new Location(raw.source(), row.number(), ""),
                  "A quoted cell runs over "
                      + cell.lines().count()
                      + " lines that look like rows: "
                      + Spelling.quote(cell)
                      + ".",
                  "If they are, remove the quotation marks at its start and end."));
        }
      }
    }
    return findings;
  }

  private static boolean holdsRow(String cell, char delimiter, int width) {
    if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
      return false;
    }
    String[] pieces = cell.split("\\R|" + Pattern.quote(String.valueOf(delimiter)), -1);
    return pieces.length > width
        && Stream.of(pieces)
                .filter(piece -> NumberText.isPlain(piece.strip().replace(',', '.')))
                .count()
            >= 2;
  }

  /** Returns the row at which the quotes go wrong, or 0. */
  private static int read(
      String text, char delimiter, boolean lenient, boolean skipFirst, RowCollector rows)
      throws InputException {
    int number = 1;
    try (CSVParser parser = CSVParser.parse(text, format(delimiter, lenient))) {
      for (CSVRecord record : parser) {
        String[] cells = record.values();
        for (int i = 0; i < cells.length; i++) {
          if (lenient && cells[i].indexOf(delimiter) >= 0 && cells[i].lines().count() > 1) {
            return number;
          }
          cells[i] = plain(RowCollector.trim(cells[i]));
        }
        if (number > 1 || !skipFirst) {
          rows.add(number, cells);
        }
        number++;
      }
      return 0;
    } catch (IOException | UncheckedIOException e) {
      return number;
    }
  }

  /** Takes off what keeps a cell as text in a spreadsheet. */
  private static String plain(String cell) {
    boolean wrapped =
        cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return wrapped ? cell.substring(2, cell.length() - 1) : CsvWriter.unguard(cell);
  }

  private static CSVFormat format(char delimiter, boolean lenient) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(lenient)
        .get();
  }

  private static char delimiter(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
    char best = ',';
    long highest = -1;
    for (char delimiter : DELIMITERS) {
      long score = sample.indexOf(delimiter) < 0 ? 0 : score(sample, delimiter);
      if (score > highest) {
        highest = score;
        best = delimiter;
      }
    }
    return highest < 2000
            && sample.indexOf(' ') >= 0
            && score(sample.replaceAll(" +", " "), ' ') >= 3000
            && !inHeader(sample, best)
        ? ' '
        : best;
  }

  /**
   * Whether a delimiter stands in the line that spaces would make the header, as in "id,GPS lat,GPS
   * lon".
   */
  private static boolean inHeader(String sample, char delimiter) {
    return sample
        .lines()
        .filter(line -> Headers.known(List.of(line.split(" +", -1))) >= 3)
        .limit(1)
        .anyMatch(line -> line.indexOf(delimiter) >= 0);
  }

  /**
   * Known headers count most, then rows of one width, and then a delimiter that text seldom has.
   */
  private static long score(String sample, char delimiter) {
    int known = 0;
    int steady = 0;
    int width = 0;
    try (CSVParser parser = CSVParser.parse(sample, format(delimiter, true))) {
      for (CSVRecord record : parser) {
        if (known < 2) {
          known = Math.max(known, Headers.known(Arrays.asList(record.values())));
        }
        steady += record.size() > 1 && (record.size() == width || width == 0) ? 1 : 0;
        width = record.size();
        if (record.getRecordNumber() == RowCollector.HEADER_SEARCH) {
          break;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // The sample ends inside a quoted cell, so the rows before it decide.
    }
    return 1000L * known + 2L * steady + (steady > 0 && delimiter != ',' ? 1 : 0);
  }
}
