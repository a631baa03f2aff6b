package org.perch.io.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.perch.io.InputException;

/**
 * The EPSG systems and their datums, from the two tables beside this class. {@code releng/crs}
 * makes them, and their first lines name their columns.
 */
final class CrsCatalogue {
  private CrsCatalogue() {}

  /** Null for a code that is not listed. One that Perch cannot convert is refused by name. */
  static @Nullable Conversion system(String code) throws InputException {
    List<String> row = find("systems.tsv", line -> line.startsWith(code + "\t"));
    if (row.isEmpty()) {
      return null;
    }
    if (!row.get(1).isEmpty()) {
      GeodeticDatum datum = datum(find("datums.tsv", line -> line.startsWith(row.get(1) + "\t")));
      MapProjection projection = MapProjection.of(Definition.parse(row.get(2)), datum);
      if (projection != null) {
        return new Conversion(
            projection, datum, row.size() > 3 ? Double.parseDouble(row.get(3)) : 0);
      }
    }
    throw Crs.refusal(
        "EPSG:" + code + " (" + row.get(2) + ")",
        "Perch lacks its projection, or could not verify it");
  }

  /** What well-known text may leave out: the axes, and the metres by which it misses PROJ. */
  record Unsaid(String axes, double deviation) {}

  /** For a system's name in lower case, with letters and digits only. */
  static Unsaid unsaid(String name) {
    List<String> row = find("systems.tsv", line -> isNamed(line, 4, name));
    return row.isEmpty()
        ? new Unsaid("", 0)
        : new Unsaid(Definition.parse(row.get(2)).axes(), Double.parseDouble(row.get(3)));
  }

  /** Whether a grid that counts south and west has this method and this origin. */
  static boolean mayCountWest(Definition given) {
    return !find(
            "systems.tsv",
            line ->
                line.contains(" axes=")
                    && Definition.parse(line.split("\t", -1)[2]).hasOriginOf(given))
        .isEmpty();
  }

  private static boolean isNamed(String line, int column, String name) {
    if (name.isEmpty() || !line.contains(name)) {
      return false;
    }
    String[] cells = line.split("\t", -1);
    return cells.length > column && List.of(cells[column].split(" ", -1)).contains(name);
  }

  /**
   * The datum of a name in lower case, with letters and digits only; null where none has it. A
   * withdrawn datum may share the name, as with SAD69, and has no shifts.
   */
  static @Nullable GeodeticDatum datumNamed(String name) {
    Predicate<String> named = line -> isNamed(line, 1, name);
    List<String> row = find("datums.tsv", named.and(line -> line.split("\t", 4).length > 3));
    row = row.isEmpty() ? find("datums.tsv", named) : row;
    return row.isEmpty() ? null : datum(row);
  }

  private static GeodeticDatum datum(List<String> row) {
    String[] figure = row.get(2).split(" ", -1);
    return new GeodeticDatum(
        Double.parseDouble(figure[0]),
        Double.parseDouble(figure[1]),
        Double.parseDouble(figure[2]),
        row.stream().skip(3).map(GeodeticDatum.Shift::parse).toList());
  }

  /** The cells of the first line that is wanted; none where there is no such line. */
  private static List<String> find(String table, Predicate<String> wanted) {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(CrsCatalogue.class.getResourceAsStream(table), table),
                StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.startsWith("#") && wanted.test(line)) {
          return List.of(line.split("\t", -1));
        }
      }
      return List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
