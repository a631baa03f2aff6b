package org.perch.scenario;

import java.util.List;

/**
 * The places of one role.
 *
 * @param source the file that messages name, or empty
 * @param skipped the rows of that file which were left out as unreadable
 */
public record Table(String source, List<Place> places, List<SkippedRow> skipped) {
  public static final Table EMPTY = new Table("", List.of());

  /** Keeps unchangeable copies. */
  public Table {
    places = List.copyOf(places);
    skipped = List.copyOf(skipped);
  }

  public Table(String source, List<Place> places) {
    this(source, places, List.of());
  }

  public Table withSkipped(List<SkippedRow> value) {
    return new Table(source, places, value);
  }

  public Table withPlaces(List<Place> value) {
    return new Table(source, value, skipped);
  }
}
