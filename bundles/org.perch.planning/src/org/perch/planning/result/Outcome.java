package org.perch.planning.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perch.checks.Prepared;
import org.perch.model.Problem;
import org.perch.model.plan.Bottlenecks;
import org.perch.model.plan.Plan;
import org.perch.planning.fleet.Fleet;
import org.perch.scenario.Scenario;

/**
 * A scenario with its plan: all that a summary, a map or the result files need.
 *
 * @param prepareSeconds from when the time limit began to count until the problem was ready
 */
public record Outcome(Prepared prepared, Solution solution, double prepareSeconds) {

  public Scenario scenario() {
    return prepared.scenario();
  }

  public Plan plan() {
    return solution.plan();
  }

  /** The drones and pads that the plan takes; empty without working hours. */
  public Optional<Fleet> fleet() {
    return Fleet.of(plan(), scenario().settings());
  }

  /**
   * A served delivery that the failure of one site cuts off even with every candidate open.
   *
   * @param site the last such on its way: a station, or with resilient hubs a hub
   */
  public record Unprotected(int delivery, int site) {}

  /**
   * The deliveries that no plan can protect, in table order; none unless stations or hubs are to be
   * resilient. Each call works them out anew.
   */
  public List<Unprotected> unprotected() {
    Problem problem = plan().problem();
    List<Unprotected> found = new ArrayList<>();
    if (problem.isResilient()) {
      Bottlenecks bottlenecks = Bottlenecks.unavoidable(problem);
      for (int delivery = 0; delivery < problem.deliveryCount(); delivery++) {
        int site = bottlenecks.lastBefore(delivery);
        if (site != Plan.NONE && plan().isServed(delivery)) {
          found.add(new Unprotected(delivery, site));
        }
      }
    }
    return found;
  }
}
