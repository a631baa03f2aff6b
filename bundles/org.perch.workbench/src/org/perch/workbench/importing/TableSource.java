package org.perch.workbench.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.Field;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowFilter;
import org.perch.io.tables.ImportedTable;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.workbench.document.Edits;
import org.perch.workbench.widgets.Messages;

/** The choices for one table of an import: its file, its columns and its rows. */
final class TableSource {
  final Role role;
  @Nullable Path file;
  @Nullable RawTable raw;
  ColumnMapping mapping = new ColumnMapping(Map.of());
  String crs = "";
  boolean skipInvalidRows;
  int filterColumn = -1;
  Set<String> filterValues = Set.of();

  TableSource(Role role) {
    this.role = role;
  }

  /** Starts anew with another table, or with none. */
  void use(@Nullable RawTable table) {
    raw = table;
    mapping = table == null ? new ColumnMapping(Map.of()) : ColumnMapping.guess(table, role);
    filterColumn = -1;
  }

  private RowFilter filter() {
    return filterColumn < 0 ? RowFilter.ALL : RowFilter.ALL.and(filterColumn, filterValues);
  }

  /** The rows that the filter lets through. */
  List<RawTable.Row> chosenRows() {
    return Objects.requireNonNull(raw).rows().stream().filter(filter()::keeps).toList();
  }

  /** How many rows have each value of the filter's column. */
  Map<String, Integer> valueCounts() {
    return filterColumn < 0
        ? Map.of()
        : RowFilter.values(Objects.requireNonNull(raw), filterColumn);
  }

  /** Reads the places, with the ids that the command line gives them. It may take a while. */
  ImportedTable convert() {
    return TableFiles.convert(
        Objects.requireNonNull(raw),
        role,
        mapping,
        crs.isBlank() ? null : crs.strip(),
        skipInvalidRows,
        filter());
  }

  /** The scenario with the places in its table, after those that it has. */
  Scenario into(Scenario scenario) {
    ImportedTable read = convert();
    if (read.hasErrors()) {
      throw new IllegalArgumentException(Messages.of(read.findings()));
    }
    if (role == Role.HUB_CANDIDATE && !mapping.has(Field.ID) && scenario.distances() == null) {
      read = read.numberedApartFrom(scenario.hubs());
    }
    Space space = Objects.requireNonNullElse(read.space(), scenario.space());
    if (space != scenario.space() && !Edits.isBlank(scenario)) {
      throw new IllegalArgumentException(
          "The "
              + role.plural()
              + " have "
              + kind(space)
              + ", but the other places have "
              + kind(scenario.space())
              + ". Choose other columns, or give the coordinate system of x and y.");
    }
    if (scenario.table(role).places().isEmpty()) {
      return scenario.withSpace(space).withTable(role, read.table());
    }
    Table longer = Edits.append(scenario, role, read.table().places()).table(role);
    return scenario.withTable(
        role,
        longer.withSkipped(
            Stream.concat(longer.skipped().stream(), read.table().skipped().stream())
                .distinct()
                .toList()));
  }

  private static String kind(Space space) {
    return space == Space.GEOGRAPHIC ? "latitude and longitude" : "x and y";
  }
}
