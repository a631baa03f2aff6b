package org.perch.io.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.Field;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormats;
import org.perch.io.raster.PopulationRaster;
import org.perch.io.tables.OverrideColumn;
import org.perch.scenario.Amount;
import org.perch.scenario.Role;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/** A request's choices of sheets and columns. One that nothing used is a fault. */
final class TableChoices {
  static final List<String> TABLES = tables();

  private final Map<String, String> sheets = new HashMap<>();
  private final List<ColumnChoice> columns = new ArrayList<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<String> headers = new LinkedHashSet<>();
  private boolean readWorkbook;
  private final boolean density;
  private boolean readDensities;

  /** The table is empty where the choice is for all that have the header. */
  private record ColumnChoice(String typed, String table, Field field, String header) {}

  TableChoices(InputRequest request, List<Finding> findings) {
    for (String choice : request.sheets) {
      String[] halves = choice.split("=", 2);
      String table = halves[0].strip().toLowerCase(Locale.ROOT);
      boolean forOne = halves.length == 2 && TABLES.contains(table);
      sheets.put(forOne ? table : "", forOne ? halves[1] : choice);
    }
    density = request.density;
    for (String choice : request.columns) {
      try {
        columns.add(column(choice));
        unused.add(choice);
      } catch (InputException e) {
        findings.add(e.finding());
      }
    }
  }

  private static List<String> tables() {
    List<String> tables = new ArrayList<>();
    for (Role role : Role.values()) {
      tables.add(role.tableName());
    }
    tables.addAll(List.of(SkippedRow.LINKS, SkippedRow.COVERS, "zones", "outlines", "area"));
    return List.copyOf(tables);
  }

  private static ColumnChoice column(String choice) throws InputException {
    int equals = choice.indexOf('=');
    String target = choice.substring(0, Math.max(0, equals)).strip().toLowerCase(Locale.ROOT);
    int dot = target.indexOf('.');
    String table = target.substring(0, Math.max(0, dot));
    String key = target.substring(dot + 1);
    List<String> keys = Stream.of(Field.values()).map(Field::key).toList();
    if (!keys.contains(key) || (dot >= 0 && !TABLES.contains(table))) {
      String remedy =
          Spelling.suggestion(keys.contains(key) ? table : key, keys.contains(key) ? TABLES : keys)
              + "Write FIELD=HEADER or TABLE.FIELD=HEADER, as in hubs.lat=North. The fields are "
              + String.join(", ", keys)
              + ".";
      throw new InputException(refusal(choice, " is not understood.", remedy));
    }
    return new ColumnChoice(
        choice, table, Field.values()[keys.indexOf(key)], choice.substring(equals + 1).strip());
  }

  /** The layer that was chosen for a file of shapes, by its own name alone; or null. */
  @Nullable String layer(String table) {
    readWorkbook |= sheets.containsKey(table);
    return sheets.get(table);
  }

  boolean hasSheet(String table) {
    return sheets.containsKey(table);
  }

  List<String> chosenSheets() {
    return List.copyOf(sheets.values());
  }

  RawTable read(FileContent content, String table) throws InputException {
    readWorkbook |= FileFormats.hasLayers(content);
    if (density
        && table.equals(Role.DELIVERY.tableName())
        && new PopulationRaster().recognises(FileFormats.unpacked(content))) {
      readDensities = true;
      return FileFormats.rows(content, PopulationRaster.DENSITIES, table);
    }
    return FileFormats.rows(content, sheets.getOrDefault(table, sheets.get("")), table);
  }

  /** The guessed mapping, with the choices for all tables applied, and then those for this one. */
  ColumnMapping apply(RawTable raw, String table, List<Field> fields, ColumnMapping guess)
      throws InputException {
    headers.addAll(raw.header());
    ColumnMapping mapping = guess;
    for (String scope : List.of("", table)) {
      for (ColumnChoice choice : columns) {
        if (!choice.table().equals(scope) || !fields.contains(choice.field())) {
          continue;
        }
        int column = find(raw, choice.header());
        boolean none =
            column < 0 && (choice.header().isEmpty() || choice.header().equalsIgnoreCase("none"));
        // A number for all tables is meant for those whose headers say nothing.
        boolean overrules =
            column >= 0
                && (!scope.isEmpty()
                    || guess.column(choice.field()) == raw.header().size()
                    || !(guess.has(choice.field())
                        || guess.wouldLoseCoordinates(choice.field(), column))
                    || !choice.header().matches("\\d+"));
        if (overrules || none) {
          mapping = mapping.with(choice.field(), column);
        }
        if (column >= 0 || none) {
          unused.remove(choice.typed());
        } else if (!scope.isEmpty()) {
          unused.remove(choice.typed());
          throw noColumn(raw, choice.header());
        }
      }
    }
    return mapping;
  }

  /**
   * Applies the choices of columns that override a setting. Those are found by their headers, so
   * the chosen column is copied under the usual header, and any that had that header is renamed.
   */
  RawTable withOverrides(RawTable read, Role role) throws InputException {
    RawTable raw = read;
    for (Amount amount : role.overrides()) {
      Field field = Field.of(amount);
      // A column past the table's end stays in the mapping unless some choice is made.
      int unchosen = raw.header().size();
      int column =
          apply(raw, role.tableName(), List.of(field), new ColumnMapping(Map.of(field, unchosen)))
              .column(field);
      if (column != unchosen) {
        raw = OverrideColumn.choose(raw, amount, column);
      }
    }
    return raw;
  }

  private static Finding refusal(String choice, String fault, String remedy) {
    return Finding.of(
        Severity.ERROR,
        Location.NONE,
        Sentence.of(ReadingOption.COLUMN.with(Spelling.quote(choice)), fault),
        Sentence.of(remedy));
  }

  static InputException noColumn(RawTable raw, String header) {
    return new InputException(
        raw.source(),
        "There is no column " + Spelling.quote(header) + ".",
        Spelling.suggestion(header, raw.header())
            + "The headers are "
            + Spelling.list(raw.header())
            + ".");
  }

  /** The column of a header or of a number from 1; -1 where there is none. */
  static int find(RawTable raw, String header) {
    if (raw.header().contains(header)) {
      return raw.header().indexOf(header);
    }
    for (int column = 0; column < raw.header().size(); column++) {
      if (raw.header().get(column).equalsIgnoreCase(header)) {
        return column;
      }
    }
    int number = header.matches("\\d{1,4}") ? Integer.parseInt(header) : 0;
    return number <= raw.header().size() ? number - 1 : -1;
  }

  List<Finding> unused() {
    List<Finding> findings = new ArrayList<>();
    for (String choice : unused) {
      findings.add(
          refusal(
              choice,
              " fits no table that was read.",
              Spelling.suggestion(choice.substring(choice.indexOf('=') + 1), headers)
                  + (headers.isEmpty()
                      ? "Leave it out."
                      : "The headers are " + Spelling.list(headers) + ".")));
    }
    if (density && !readDensities) {
      findings.add(
          Finding.of(
              Severity.ERROR,
              Location.NONE,
              Sentence.of(
                  ReadingOption.DENSITY.any(),
                  " applies to a raster of people, and none was read."),
              Sentence.of("Give one with ", ReadingOption.DELIVERIES.with("FILE"), ".")));
    }
    if (!sheets.isEmpty() && !readWorkbook && !sheets.containsKey("area")) {
      findings.add(
          Finding.of(
              Severity.WARNING,
              Location.NONE,
              Sentence.of(
                  ReadingOption.SHEET.any(), " has no effect, because no workbook was read."),
              Sentence.NONE));
    }
    return findings;
  }
}
