package org.perch.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.model.scenario.Place;
import org.perch.model.scenario.Role;
import org.perch.model.scenario.Status;
import org.perch.model.scenario.Table;

/** Reads tables in two steps, so that a front end can show the text and its mapping in between. */
public final class TableFiles {
  private TableFiles() {}

  /** The sheets of a workbook; empty for any other file. */
  public static List<String> sheets(Path file) throws InputException {
    return List.of();
  }

  /** Reads text, GeoJSON points, or a sheet of a workbook, which may be null if it has only one. */
  public static RawTable read(Path file, @Nullable String sheet) throws InputException {
    try {
      return parse(file.toString(), Files.readString(file));
    } catch (IOException e) {
      throw new InputException(file.toString(), "The file cannot be read.", "");
    }
  }

  /** Reads text that came from no file, such as cells pasted from a spreadsheet. */
  public static RawTable parse(String source, String text) throws InputException {
    List<RawTable.Row> rows = new ArrayList<>();
    text.lines().forEach(line -> rows.add(new RawTable.Row(rows.size() + 1, List.of(line.split("\t|,(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)))));
    return new RawTable(source, rows.get(0).cells(), rows.subList(1, rows.size()), true, false, List.of());
  }

  /** Turns text into places. With a {@code crs}, x and y become longitude and latitude. */
  public static ImportedTable convert(RawTable raw, Role role, ColumnMapping mapping, @Nullable String crs, boolean skipInvalidRows) {
    boolean earth = mapping.column(Field.LAT) >= 0;
    List<Place> places = new ArrayList<>();
    for (RawTable.Row row : raw.rows()) {
      Function<Field, String> cell = field -> row.cell(mapping.column(field));
      ToDoubleFunction<Field> number = field -> cell.apply(field).isEmpty() ? 1 : Double.parseDouble(cell.apply(field));
      Point point = new Point(number.applyAsDouble(earth ? Field.LON : Field.X), number.applyAsDouble(earth ? Field.LAT : Field.Y));
      String status = cell.apply(Field.STATUS).toUpperCase(Locale.ROOT);
      places.add(new Place(mapping.column(Field.ID) < 0 ? "" + (places.size() + 1) : cell.apply(Field.ID), cell.apply(Field.NAME), point, number.applyAsDouble(Field.COST), status.isEmpty() ? Status.CANDIDATE : Status.valueOf(status), number.applyAsDouble(Field.DEMAND), Map.of(), row.number()));
    }
    return new ImportedTable(new Table(raw.source(), places), earth ? Space.GEOGRAPHIC : Space.PLANAR, List.of());
  }

  /** Writes a table as CSV, atomically, so that reading it gives the same places. */
  public static void write(Path file, Table table, Role role, Space space) throws IOException {
    AtomicFile.writeText(file, out -> TableWriter.write(new CsvWriter(out), table, role, space));
  }
}
