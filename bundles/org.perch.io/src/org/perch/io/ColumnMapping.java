package org.perch.io;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.perch.model.scenario.Role;

/** Which column, counted from 0, holds each field. */
public record ColumnMapping(Map<Field, Integer> columns) {

  /** Keeps an unchangeable copy. */
  public ColumnMapping {
    columns = Map.copyOf(columns);
  }

  /** The mapping that the headers suggest. */
  public static ColumnMapping guess(RawTable table, Role role) {
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    for (Field field : Field.of(role)) {
      for (int i = 0; i < table.header().size(); i++) {
        String name = table.header().get(i).toLowerCase(Locale.ROOT);
        if (name.equals(field.key()) || (field == Field.LON && name.equals("long"))) {
          columns.put(field, i);
        }
      }
    }
    return new ColumnMapping(columns);
  }

  /** A field's column, or -1 where it has none. */
  public int column(Field field) {
    return columns.getOrDefault(field, -1);
  }

  /** Gives a column to a field, taking it from any other. Column -1 leaves the field without. */
  public ColumnMapping with(Field field, int column) {
    Map<Field, Integer> changed = new HashMap<>(columns);
    changed.values().remove(column);
    changed.remove(field);
    if (column >= 0) {
      changed.put(field, column);
    }
    return new ColumnMapping(changed);
  }
}
