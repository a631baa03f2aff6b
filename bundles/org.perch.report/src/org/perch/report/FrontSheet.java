package org.perch.report;

import java.io.IOException;
import java.util.List;
import org.perch.planning.Front;
import org.perch.planning.FrontPoint;

/** The points of a front, cheapest first. */
final class FrontSheet extends Sheet {
  private final Front front;
  private final List<String> planFiles;

  FrontSheet(Front front, List<String> planFiles) {
    super(
        List.of("cost", "length", "status", "stations", "length_bound", "gap", "plan"), List.of());
    this.front = front;
    this.planFiles = planFiles;
  }

  @Override
  int size() {
    return front.points().size();
  }

  @Override
  void row(int index, Cells cells) throws IOException {
    FrontPoint point = front.points().get(index);
    cells.number(point.plan().cost());
    cells.number(point.plan().length());
    cells.text(point.status());
    cells.number(point.plan().stationCount());
    cells.number(point.lengthBound().orElse(Double.NaN));
    cells.number(point.solution().gap().orElse(Double.NaN));
    cells.text(planFiles.get(index));
  }
}
