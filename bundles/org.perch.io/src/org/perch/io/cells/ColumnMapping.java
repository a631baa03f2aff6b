package org.perch.io.cells;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.perch.scenario.Role;
import org.perch.scenario.Status;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/** Which column, counted from 0, holds each field. */
public record ColumnMapping(Map<Field, Integer> columns) {
  private static final List<Field> COORDINATES =
      List.of(Field.LAT, Field.LON, Field.X, Field.Y, Field.POINT);

  /** Keeps an unchangeable copy. */
  public ColumnMapping {
    columns = Map.copyOf(columns);
  }

  /**
   * The mapping that the headers suggest. Where two columns fit a field equally, it gets neither.
   */
  public static ColumnMapping guess(RawTable table, Role role) {
    Map<Field, Integer> columns = new HashMap<>(guess(table, Field.of(role)).columns);
    Integer point = columns.get(Field.POINT);
    boolean geometry =
        point != null && point == 0 && table.header().get(0).equals(RawTable.GEOMETRY);
    // "Latitude of the district's capital" must not displace a plain x and y.
    for (List<Field> form : List.of(List.of(Field.POINT), List.of(Field.LAT, Field.LON))) {
      if (isWordy(table, columns, form) && hasOtherThan(columns, form)) {
        form.forEach(columns::remove);
      }
    }
    if (geometry) {
      keepOnly(columns, List.of(Field.POINT));
    } else if (columns.containsKey(Field.LAT) && columns.containsKey(Field.LON)) {
      keepOnly(columns, List.of(Field.LAT, Field.LON));
    } else if (columns.containsKey(Field.X) && columns.containsKey(Field.Y)) {
      keepOnly(columns, List.of(Field.X, Field.Y));
    }
    return new ColumnMapping(columns);
  }

  private static boolean isWordy(RawTable table, Map<Field, Integer> columns, List<Field> form) {
    for (Field field : form) {
      Integer column = columns.get(field);
      if (column == null || rank(table, column, field) != Headers.WORDY) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasOtherThan(Map<Field, Integer> columns, List<Field> form) {
    return Stream.of(List.of(Field.LAT, Field.LON), List.of(Field.X, Field.Y), List.of(Field.POINT))
        .anyMatch(other -> !other.equals(form) && columns.keySet().containsAll(other));
  }

  public static ColumnMapping guess(RawTable table, List<Field> fields) {
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    for (Field field : fields) {
      List<Integer> best = contenders(table, field);
      boolean anyWillDo =
          !best.isEmpty()
              && (field == Field.NAME
                  || (field == Field.POINT && rank(table, best.get(0), field) < Headers.WORDY));
      if ((best.size() == 1 || anyWillDo) && !columns.containsValue(best.get(0))) {
        columns.put(field, best.get(0));
      }
    }
    return new ColumnMapping(columns);
  }

  /** The columns whose headers name a field best. */
  public static List<Integer> contenders(RawTable table, Field field) {
    List<Integer> best = new ArrayList<>();
    int least = Headers.NO_MATCH - 1;
    for (int column = 0; column < table.header().size(); column++) {
      int rank = rank(table, column, field);
      if (rank <= least && fits(table, column, field, rank)) {
        if (rank < least) {
          best.clear();
        }
        least = rank;
        best.add(column);
      }
    }
    return best;
  }

  /** Whether a column's header only hints at a field. */
  public static boolean isVague(RawTable table, int column, Field field) {
    return rank(table, column, field) > 1;
  }

  /**
   * A tag that names a field counts as an alias would, and one that names none casts doubt on the
   * header.
   */
  private static int rank(RawTable table, int column, Field field) {
    String header = table.header().get(column);
    int own = Headers.rank(Headers.words(header), field);
    if (field == Field.POINT && Headers.tokens(header).contains("gps")) {
      own = Math.min(own, Headers.WORDY);
    }
    if (table.tag(column).isEmpty()) {
      return own;
    }
    Field tagged = HxlTags.field(table.tag(column));
    if (tagged == field) {
      return Math.min(own, field == Field.ID ? 2 : 1);
    }
    return tagged == null ? Math.max(own, 2) : Headers.NO_MATCH;
  }

  /** A vague header counts only where the cells bear it out. */
  private static boolean fits(RawTable table, int column, Field field, int rank) {
    if (field == Field.POINT && !table.header().get(column).equals(RawTable.GEOMETRY)) {
      return table.rows().isEmpty()
          || table.rows().stream()
              .limit(100)
              .anyMatch(row -> CoordinateText.looksLikePair(row.cell(column)));
    }
    if (field == Field.STATUS && rank > 1) {
      return table.rows().stream().anyMatch(row -> isNearlyStatus(row.cell(column)));
    }
    if ((field == Field.LAT || field == Field.LON) && rank == Headers.WORDY) {
      return table.rows().isEmpty()
          || table.rows().stream()
              .anyMatch(row -> row.cell(column).chars().anyMatch(Character::isDigit));
    }
    if (field == Field.ID && rank > 1) {
      Set<String> seen = new HashSet<>(List.of(""));
      return table.rows().stream().allMatch(row -> seen.add(row.cell(column)));
    }
    return true;
  }

  private static boolean isNearlyStatus(String cell) {
    for (Status status : Status.values()) {
      if (Spelling.edits(cell.toLowerCase(Locale.ROOT), Phrases.keyword(status)) <= 1) {
        return true;
      }
    }
    return false;
  }

  private static void keepOnly(Map<Field, Integer> columns, List<Field> kept) {
    for (Field field : COORDINATES) {
      if (!kept.contains(field)) {
        columns.remove(field);
      }
    }
  }

  /** A field's column, or -1 where it has none. */
  public int column(Field field) {
    return columns.getOrDefault(field, -1);
  }

  /** Whether giving a column to a field would leave a coordinate without one. */
  public boolean wouldLoseCoordinates(Field field, int column) {
    return !COORDINATES.contains(field)
        && COORDINATES.stream().anyMatch(coordinate -> column(coordinate) == column);
  }

  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  /**
   * Gives a column to a field, taking it from any other. Column -1 leaves the field without. One
   * kind of coordinates replaces the others.
   */
  public ColumnMapping with(Field field, int column) {
    Map<Field, Integer> changed = new HashMap<>(columns);
    changed.values().remove(column);
    changed.remove(field);
    if (column >= 0) {
      changed.put(field, column);
      switch (field) {
        case LAT, LON -> keepOnly(changed, List.of(Field.LAT, Field.LON));
        case X, Y -> keepOnly(changed, List.of(Field.X, Field.Y));
        case POINT -> keepOnly(changed, List.of(Field.POINT));
        default -> {}
      }
    }
    return new ColumnMapping(changed);
  }
}
