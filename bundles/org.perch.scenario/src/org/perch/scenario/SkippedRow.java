package org.perch.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A row that was left out because it could not be read. It keeps its cells, so that it can be
 * mended.
 *
 * @param table a {@linkplain Role#tableName role's table}, {@link #LINKS} or {@link #COVERS}
 * @param row the row of its file, as a spreadsheet numbers it
 * @param id empty where it has none; the same goes for the name
 * @param reason what is wrong with it, in one or more sentences
 * @param cells its text under each header, in the file's order
 */
public record SkippedRow(
    String table, int row, String id, String name, String reason, Map<String, String> cells) {
  public static final String LINKS = "links";
  public static final String COVERS = "covers";

  /** Keeps an unchangeable copy of the cells. */
  public SkippedRow {
    cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
  }

  /** What people know it by: its name, or else its id, or else its row. */
  public String label() {
    return !name.isEmpty() ? name : id.isEmpty() ? "row " + row : id;
  }
}
