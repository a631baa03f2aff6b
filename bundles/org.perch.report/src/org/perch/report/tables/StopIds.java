package org.perch.report.tables;

import java.util.List;
import org.perch.model.Problem;
import org.perch.model.plan.Plan;
import org.perch.model.plan.PlannedRoute;

/**
 * The ids of a plan's last stops and of their hubs. Each delivery asks for them, in no order, so
 * they are copied side by side: found all over the heap, they take most of the time of a row.
 */
public final class StopIds {
  private final String[] ids;
  private final int[] hubs;

  public StopIds(Plan plan) {
    Problem problem = plan.problem();
    ids = new String[problem.siteCount()];
    hubs = new int[problem.siteCount()];
    for (int[] sites : List.of(plan.hubs(), plan.stations())) {
      for (int site : sites) {
        ids[site] = String.valueOf(problem.siteId(site).toCharArray());
        hubs[site] = site;
      }
    }
    for (PlannedRoute route : plan.routes()) {
      hubs[route.terminal()] = route.hub();
    }
  }

  public String of(int lastStop) {
    return ids[lastStop];
  }

  public String ofHub(int lastStop) {
    return ids[hubs[lastStop]];
  }
}
