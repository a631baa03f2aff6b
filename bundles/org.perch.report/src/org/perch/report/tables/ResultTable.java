package org.perch.report.tables;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.io.CsvWriter;
import org.perch.scenario.Place;

/**
 * A table of results, which becomes a CSV file, a sheet or the properties of features. The input's
 * other columns follow its own; one whose name is taken gets {@code input_} in front.
 */
public abstract class ResultTable implements ResultFile {
  /** The property by which GeoJSON tells the rows of the tables apart. */
  public static final String KIND = "kind";

  private static final int HEADER_BYTES = 300;

  private final List<String> columns;
  private final List<String> extras;
  private final String signature;

  /** Takes the cells of one row, in the order of the columns. */
  public interface CellSink {
    /** Null stands for no value. */
    void text(@Nullable String value) throws IOException;

    /** What is not finite stands for no value. */
    void number(double value) throws IOException;

    /** A number that is whole in every row, for the formats that have a type for that. */
    default void count(double value) throws IOException {
      number(value);
    }
  }

  ResultTable(List<String> own, List<Place> places) {
    this(own, List.of(), places);
  }

  /** The {@code optional} columns are those that only some questions have. They follow its own. */
  ResultTable(List<String> own, List<String> optional, List<Place> places) {
    this(joined(own, optional), places, String.join(",", own.subList(own.size() - 3, own.size())));
  }

  /** For a table whose columns vary. Each of its headers contains the signature. */
  ResultTable(List<String> own, List<Place> places, String signature) {
    Set<String> keys = new LinkedHashSet<>();
    for (Place place : places) {
      keys.addAll(place.extra().keySet());
    }
    extras = List.copyOf(keys);
    this.signature = signature;
    columns = new ArrayList<>(own);
    Set<String> taken = new HashSet<>(own);
    taken.add(KIND);
    for (String key : extras) {
      String name = key;
      while (taken.contains(name.toLowerCase(Locale.ROOT)) || columns.contains(name)) {
        name = "input_" + name;
      }
      columns.add(name);
    }
  }

  private static List<String> joined(List<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  /** The columns of a table of places: id, name and coordinates, and then these. */
  static List<String> placeColumns(Space space, String... others) {
    boolean earth = space == Space.GEOGRAPHIC;
    List<String> names =
        new ArrayList<>(List.of("id", "name", earth ? "lat" : "x", earth ? "lon" : "y"));
    names.addAll(List.of(others));
    return names;
  }

  static void place(Place place, Space space, CellSink cells) throws IOException {
    Point point = place.point() == null ? new Point(Double.NaN, Double.NaN) : place.point();
    cells.text(place.id());
    cells.text(place.name());
    cells.number(space == Space.GEOGRAPHIC ? point.y() : point.x());
    cells.number(space == Space.GEOGRAPHIC ? point.x() : point.y());
  }

  public abstract int size();

  public abstract void row(int index, CellSink cells) throws IOException;

  public final List<String> columns() {
    return columns;
  }

  /** The columns before those that come from the input. */
  public final List<String> ownColumns() {
    return columns.subList(0, columns.size() - extras.size());
  }

  @Override
  public final boolean isEarlierVersion(Path file) throws IOException {
    return ResultFile.begins(file, HEADER_BYTES, signature);
  }

  final void extras(Place place, CellSink cells) throws IOException {
    for (String key : extras) {
      cells.text(place.extra().get(key));
    }
  }

  /** Writes it as CSV. */
  @Override
  public final void writeTo(OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    CsvWriter csv = new CsvWriter(writer);
    CellSink cells =
        new CellSink() {
          @Override
          public void text(@Nullable String value) throws IOException {
            csv.text(value == null ? "" : value);
          }

          @Override
          public void number(double value) throws IOException {
            csv.number(value);
          }
        };
    csv.row(columns);
    for (int index = 0; index < size(); index++) {
      row(index, cells);
      csv.endRow();
    }
    writer.flush();
  }
}
