package org.perch.report.tables;

import java.io.IOException;
import java.util.List;
import org.perch.planning.result.Outcome;
import org.perch.presentation.listings.OutlineListing;
import org.perch.presentation.listings.ResultField;

/** What a plan does for each of the planner's outlines. */
final class OutlineTable extends ResultTable {
  private static final List<ResultField> FIELDS =
      List.of(
          ResultField.DELIVERIES,
          ResultField.SERVED,
          ResultField.DEMAND,
          ResultField.DEMAND_SERVED,
          ResultField.SHARE_SERVED,
          ResultField.STATIONS);

  private final OutlineListing listing;
  private final boolean timed;

  OutlineTable(Outcome outcome) {
    super(
        List.of("outline", "deliveries", "served", "demand", "demand_served", "share", "stations"),
        outcome.plan().problem().speed().isPresent()
            ? List.of("mean_minutes", "longest_minutes")
            : List.of(),
        List.of());
    listing = new OutlineListing(outcome.scenario(), outcome.plan());
    timed = outcome.plan().problem().speed().isPresent();
  }

  @Override
  public int size() {
    return listing.rows().length;
  }

  @Override
  public void row(int index, CellSink cells) throws IOException {
    cells.text(listing.words(ResultField.OUTLINE, index));
    for (ResultField field : FIELDS) {
      cells.number(listing.number(field, index));
    }
    if (timed) {
      cells.number(listing.number(ResultField.MEAN_MINUTES, index));
      cells.number(listing.number(ResultField.LONGEST_MINUTES, index));
    }
  }
}
