package org.perch.scenario;

import java.util.List;

/**
 * The planner's own distance tables, which replace all measuring.
 *
 * @param skipped the rows of both which were left out as unreadable
 */
public record GivenDistances(
    String linksSource,
    List<Listed> links,
    String coversSource,
    List<Listed> covers,
    List<SkippedRow> skipped) {

  /** Keeps unchangeable copies. */
  public GivenDistances {
    links = List.copyOf(links);
    covers = List.copyOf(covers);
    skipped = List.copyOf(skipped);
  }

  public GivenDistances(
      String linksSource, List<Listed> links, String coversSource, List<Listed> covers) {
    this(linksSource, links, coversSource, covers, List.of());
  }

  public GivenDistances withSkipped(List<SkippedRow> value) {
    return new GivenDistances(linksSource, links, coversSource, covers, value);
  }

  /** A distance between two ids: two sites, or a site and a delivery. The row is as in a place. */
  public record Listed(String from, String to, double distance, int row) {}
}
