package org.perch.report.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.text.Phrases;

/** The points of a front, cheapest first. */
public final class FrontTable extends ResultTable {
  private final Front front;
  private final List<String> planFiles;

  public FrontTable(Front front, List<String> planFiles) {
    super(columns(front), List.of(), "_bound,gap,plan");
    this.front = front;
    this.planFiles = planFiles;
  }

  private static List<String> columns(Front front) {
    String value = Phrases.keyword(front.kind());
    List<String> columns =
        new ArrayList<>(
            List.of("cost", value, "status", "stations", value + "_bound", "gap", "plan"));
    if (front.hasHubCandidates()) {
      columns.add("new_hubs");
    }
    if (front.points().get(0).countsStops()) {
      columns.add("length_with_stops");
    }
    return columns;
  }

  @Override
  public int size() {
    return front.points().size();
  }

  @Override
  public void row(int index, CellSink cells) throws IOException {
    FrontPoint point = front.points().get(index);
    cells.number(point.plan().cost());
    cells.number(point.kind() == FrontKind.DEMAND ? point.value() : point.plan().length());
    cells.text(point.solution().changesSince().isEmpty() ? point.status() : "outdated");
    cells.number(point.plan().stationCount());
    cells.number(point.bound().orElse(Double.NaN));
    cells.number(point.gap().orElse(Double.NaN));
    cells.text(planFiles.get(index));
    if (front.hasHubCandidates()) {
      cells.number(point.plan().newHubCount());
    }
    if (point.countsStops()) {
      cells.number(point.value());
    }
  }
}
