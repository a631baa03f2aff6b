package org.perch.scenario;

import java.util.List;
import org.perch.geometry.AreaIndex;
import org.perch.geometry.Metric;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;

/**
 * An area of the planner's own, such as a district. It is drawn, and results are summed over it,
 * but it has no say in a plan.
 */
public record Outline(String name, List<Zone.Part> parts) {
  /** Keeps an unchangeable copy. */
  public Outline {
    parts = List.copyOf(parts);
  }

  /** Some outlines, ready to tell where points lie and where their names go. */
  public static AreaIndex index(List<Outline> outlines, Space space) {
    return new AreaIndex(outlines.stream().map(Outline::parts).toList(), Metric.of(space));
  }
}
