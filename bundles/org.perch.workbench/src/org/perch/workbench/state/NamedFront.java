package org.perch.workbench.state;

import java.util.List;
import org.perch.checks.Prepared;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.presentation.Notation;
import org.perch.presentation.Proof;
import org.perch.scenario.Scenario;

/** A front, or as much of it as has been found. */
public record NamedFront(String name, Front front) {
  /** The plan of one of its points. */
  public NamedPlan point(int index) {
    FrontPoint point = front.points().get(index);
    return new NamedPlan(
        name + ", point " + (index + 1),
        front.outcome(index),
        List.of(),
        NamedPlan.Origin.FRONT,
        List.of(),
        Proof.of(point, Notation.of(front.prepared().scenario())));
  }

  /** The point to show first. The cheapest of a front of demand may build nothing. */
  int usualPoint() {
    return front.kind() == FrontKind.DEMAND ? front.points().size() - 1 : 0;
  }

  /** As {@link NamedPlan#on}. */
  NamedFront on(Prepared relabelled) {
    return new NamedFront(
        name,
        new Front(
            relabelled,
            front.points(),
            front.complete(),
            front.prepareSeconds(),
            front.solveSeconds()));
  }

  /** As {@link NamedPlan#exported}. */
  public Front exported(Scenario now) {
    List<String> changes = point(0).changes(now);
    return new Front(
        front.prepared(),
        front.points().stream()
            .map(point -> new FrontPoint(point.solution().outdatedBy(changes), point.proved()))
            .toList(),
        front.complete(),
        front.prepareSeconds(),
        front.solveSeconds());
  }
}
