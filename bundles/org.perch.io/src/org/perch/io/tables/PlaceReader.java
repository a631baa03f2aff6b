package org.perch.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.cells.CellException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.Field;
import org.perch.io.cells.Headers;
import org.perch.io.cells.Numbers;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowCollector;
import org.perch.io.cells.RowFilter;
import org.perch.io.crs.Crs;
import org.perch.scenario.Amount;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Status;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/** Turns the rows of a table into places. */
public final class PlaceReader {
  /** Headers that may mean a field, but too often do not to be read as it. */
  private static final Map<Field, List<String>> AKIN =
      Map.of(
          Field.COST, List.of("price", "prix", "preis", "precio", "prezzo", "capex"),
          Field.STATUS, List.of("required", "mandatory", "forbidden", "excluded"));

  private final RawTable raw;
  private final Role role;
  private final ColumnMapping mapping;
  private final Options options;
  private final PointReader points;
  private final List<AmountColumn> amounts = new ArrayList<>();
  private final List<OverrideColumn> overrides = new ArrayList<>();
  private final List<Integer> extras = new ArrayList<>();
  private final List<CellException> faults = new ArrayList<>();

  private record AmountColumn(Amount amount, Field field, int column, Numbers numbers) {}

  /**
   * How tables are read. Coordinates are optional where the distances are given. Of the columns
   * that override a setting, only those listed are checked.
   */
  public record Options(
      Crs crs, boolean skipInvalidRows, boolean needsCoordinates, List<Amount> overrides) {}

  public PlaceReader(RawTable raw, Role role, ColumnMapping chosen, Options options) {
    this.raw = raw;
    this.role = role;
    Map<Field, Integer> columns = new HashMap<>(chosen.columns());
    columns.keySet().retainAll(Field.of(role));
    mapping = new ColumnMapping(columns);
    this.options = options;
    points = new PointReader(raw, mapping, options.crs());
    List<Amount> mapped = new ArrayList<>();
    List<Integer> numeric = new ArrayList<>(points.columns());
    for (Amount amount : role.amounts()) {
      if (mapping.has(Field.of(amount))) {
        mapped.add(amount);
        numeric.add(mapping.column(Field.of(amount)));
      }
    }
    for (Amount amount : mapped) {
      int column = mapping.column(Field.of(amount));
      amounts.add(
          new AmountColumn(
              amount, Field.of(amount), column, Numbers.of(raw, List.of(column), numeric)));
    }
    for (int column = 0; column < raw.header().size(); column++) {
      if (!columns.containsValue(column) && !isVoid(column)) {
        extras.add(column);
      }
    }
    for (Amount amount : options.overrides()) {
      List<Integer> named =
          extras.stream().filter(column -> amount.isNamedBy(raw.header().get(column))).toList();
      // Where two columns fit, the scenario's check says so.
      if (named.size() == 1) {
        overrides.add(new OverrideColumn(raw, amount, named.get(0), numeric));
      }
    }
  }

  /** Whether a column has neither a name nor a value. */
  private boolean isVoid(int column) {
    return raw.header().get(column).startsWith("column ")
        && raw.header().get(column).equals(RowCollector.unnamed(column))
        && raw.rows().stream().allMatch(row -> row.cell(column).isEmpty());
  }

  public ImportedTable read(RowFilter filter) {
    List<Finding> findings = new ArrayList<>(raw.findings());
    List<Finding> columns = columnFindings();
    findings.addAll(columns);
    List<Place> places = new ArrayList<>(raw.rows().size());
    BadRows bad = new BadRows(raw, role.tableName(), mapping, options.skipInvalidRows());
    if (columns.isEmpty() || columns.stream().noneMatch(Finding::blocks)) {

      List<RawTable.Row> kept = new ArrayList<>(raw.rows().size());
      int number = 0;
      for (RawTable.Row row : raw.rows()) {
        number++;
        if (!bad.isWanted(row, filter)) {
          continue;
        }
        bad.checkWidth(row, faults);
        Place place = faults.isEmpty() ? place(row, number) : null;
        if (number == raw.rows().size() && isTotal(row, place, places)) {
          faults.clear();
          faults.add(new CellException("This row is a total, not a place.", "Delete it."));
        }
        if (!bad.take(row, faults) && place != null) {
          places.add(place);
          kept.add(row);
        }
      }
      findings.addAll(bad.findings());
      for (AmountColumn column : amounts) {
        SuspectCells.blanks(raw, kept, mapping, column.field(), findings);
      }
      SuspectCells.hemispheres(raw, mapping, findings);
      findings.addAll(points.findings(raw.source()));
    }
    return new ImportedTable(
        new Table(raw.source(), places, bad.skipped()), points.space(), findings);
  }

  private Place place(RawTable.Row row, int number) {
    int idColumn = mapping.column(Field.ID);
    String id = idColumn < 0 ? Integer.toString(number) : row.cell(idColumn);
    String name = row.cell(mapping.column(Field.NAME));
    Point point = null;
    if (!points.isBlank(row)) {
      point = points.read(row, faults);
    } else if (options.needsCoordinates()) {
      String what = name.isEmpty() && idColumn >= 0 ? id : name;
      int column =
          Math.max(
              mapping.column(Field.LAT),
              Math.max(mapping.column(Field.X), mapping.column(Field.POINT)));
      faults.add(
          new CellException(
                  (what.isEmpty() ? "The row" : Spelling.quote(what)) + " has no coordinates.",
                  "Fill them in, or delete the row.")
              .at(column));
    }
    if (id.isEmpty()) {
      faults.add(
          new CellException("The id is missing.", "Give the " + role.singular() + " an id.")
              .at(idColumn));
    }
    Place place = Place.at(id, point).withName(name).withRow(row.number());
    for (AmountColumn of : amounts) {
      if (!row.cell(of.column()).isEmpty()) {
        place =
            place.withAmount(
                of.amount(), BadRows.amount(row, of.column(), of.field(), of.numbers(), faults));
      }
    }
    place = place.withStatus(status(row));
    return extras.isEmpty() ? place : place.withExtra(extra(row));
  }

  /** A place may be called Total too, so its coordinates must be missing, or the others' sum. */
  private static boolean isTotal(RawTable.Row row, @Nullable Place place, List<Place> others) {
    String label = row.cell(0).toLowerCase(Locale.ROOT).replace(":", "");
    if (others.size() < 2 || !List.of("total", "totals", "grand total", "sum").contains(label)) {
      return false;
    }
    double sum =
        others.stream().map(Place::point).mapToDouble(other -> other == null ? 0 : other.x()).sum();
    Point point = place == null ? null : place.point();
    return point == null || Math.abs(point.x() - sum) <= 1e-3 * Math.abs(sum);
  }

  private Map<String, String> extra(RawTable.Row row) {
    Map<String, String> extra = new LinkedHashMap<>();
    for (int column : extras) {
      extra.put(raw.header().get(column), row.cell(column));
    }
    for (OverrideColumn column : overrides) {
      column.check(row, extra, faults);
    }
    return extra;
  }

  private Status status(RawTable.Row row) {
    String cell = row.cell(mapping.column(Field.STATUS));
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "", "candidate" -> Status.CANDIDATE;
      case "required" -> Status.REQUIRED;
      case "forbidden" -> Status.FORBIDDEN;
      default -> {
        Sentence remedy =
            Sentence.of(
                Spelling.suggestion(cell, List.of("candidate", "required", "forbidden")),
                "Use candidate, required or forbidden. If the column means something else, use ",
                ReadingOption.COLUMN.with("status=none"),
                ".");
        faults.add(
            new CellException(Spelling.quote(cell) + " is not a status.", remedy)
                .at(mapping.column(Field.STATUS)));
        yield Status.CANDIDATE;
      }
    };
  }

  private List<Finding> columnFindings() {
    List<Finding> findings = new ArrayList<>();
    Location file = new Location(raw.source(), 0, "");
    for (Field field : Field.of(role)) {
      boolean coordinate = List.of(Field.LAT, Field.LON, Field.X, Field.Y).contains(field);
      if (mapping.has(field)
          || field == Field.POINT
          || field == Field.NAME
          || (coordinate && points.space() != null)) {
        continue;
      }
      List<String> rivals = new ArrayList<>();
      for (int column : ColumnMapping.contenders(raw, field)) {
        rivals.add(raw.header().get(column));
      }
      if (rivals.size() > 1) {
        boolean vague =
            ColumnMapping.isVague(raw, raw.header().indexOf(rivals.get(0)), field) && !coordinate;
        findings.add(
            Finding.of(
                vague ? Severity.WARNING : Severity.ERROR,
                file,
                "More than one column could be the "
                    + field.key()
                    + ": "
                    + Spelling.list(rivals)
                    + ".",
                Sentence.of("Choose one, as in ", choice(field, rivals.get(0)), ".")));
      } else if (rivals.isEmpty() && field.compareTo(Field.COST) >= 0) {
        misspelt(field, findings);
      }
    }
    if (points.space() == null && options.needsCoordinates()) {
      findings.add(
          Finding.of(
              Severity.ERROR,
              file,
              raw.hasHeader()
                  ? "No columns hold both coordinates. The headers are "
                      + Spelling.list(raw.header())
                      + "."
                  : "The table has no header. Its first row is "
                      + Spelling.list(raw.rows().get(0).cells())
                      + ".",
              Sentence.of(
                  "Name two columns lat and lon, or x and y; or say which they are, by header or"
                      + " number, as in ",
                  ReadingOption.COLUMN.with("lat=3"),
                  " and ",
                  ReadingOption.COLUMN.with("lon=4"),
                  ". With ",
                  ReadingOption.LINKS.any(),
                  " and ",
                  ReadingOption.COVERS.any(),
                  ", none are needed.")));
    } else if (!raw.hasHeader() && mapping.columns().isEmpty()) {
      findings.add(
          Finding.of(
              Severity.ERROR,
              file,
              "The table has no header.",
              Sentence.of(
                  "Add a row that names the columns, or use ",
                  ReadingOption.COLUMN.with("id=1"),
                  ".")));
    }
    if (points.holdsDegreesInstead(raw)) {
      findings.add(
          Finding.of(
              Severity.ERROR,
              file,
              "Its x and y look like degrees, but " + options.crs().name() + " is a projection.",
              Sentence.of(
                  "Name the columns lon and lat, or give ",
                  ReadingOption.CRS.with("EPSG:4326"),
                  ".")));
    }
    return findings;
  }

  private static Remedy choice(Field field, String header) {
    return ReadingOption.COLUMN.with(Spelling.quote(field.key() + "=" + header));
  }

  /** A default that silently stands in for a mistyped header would give a confident wrong plan. */
  private void misspelt(Field field, List<Finding> findings) {
    for (int column : extras) {
      String header = raw.header().get(column);
      List<String> words = Headers.words(header);
      String word = String.join("", words);
      boolean near =
          Spelling.edits(word, field.key()) == 1
              && word.charAt(0) == field.key().charAt(0)
              && !word.equals("coast");
      boolean akin = AKIN.getOrDefault(field, List.of()).contains(word);
      if (near || akin || (field != Field.STATUS && words.contains(field.key()))) {
        findings.add(
            Finding.of(
                Severity.WARNING,
                new Location(raw.source(), 0, header),
                "This column is not used as the " + field.key() + ".",
                Sentence.of(
                    "If it should be, "
                        + (field == Field.STATUS
                            ? "fill it with candidate, required or forbidden, and "
                            : "")
                        + "name it "
                        + field.key()
                        + ", or use ",
                    choice(field, header),
                    ".")));
      }
    }
  }
}
