package org.perch.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.scenario.Place;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;

/**
 * The rows of a table that could be read, and what is wrong with the others.
 *
 * @param space what its coordinates are, or null where it has none
 */
public record ImportedTable(Table table, @Nullable Space space, List<Finding> findings) {

  /** Keeps an unchangeable copy of the findings. */
  public ImportedTable {
    findings = List.copyOf(findings);
  }

  /**
   * For hub candidates without an id column: where a row's number is the id of a hub from another
   * file, all get "new" in front of theirs.
   */
  public ImportedTable numberedApartFrom(Table hubs) {
    Set<String> taken = hubs.places().stream().map(Place::id).collect(Collectors.toSet());
    if (hubs.source().equals(table.source())
        || table.places().stream().map(Place::id).noneMatch(taken::contains)) {
      return this;
    }
    List<Place> renamed =
        table.places().stream().map(place -> place.withId("new" + place.id())).toList();
    List<Finding> told = new ArrayList<>(findings);
    told.add(
        Finding.of(
            Finding.Severity.NOTE,
            new Finding.Location(table.source(), 0, ""),
            "It has no id column, and hubs have the numbers of its rows, so its ids are "
                + renamed.get(0).id()
                + " and so on.",
            ""));
    return new ImportedTable(table.withPlaces(renamed), space, told);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::blocks);
  }
}
