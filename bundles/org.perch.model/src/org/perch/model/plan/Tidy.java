package org.perch.model.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.perch.model.Design;
import org.perch.model.Goal;
import org.perch.model.Pairs;
import org.perch.model.Problem;
import org.perch.model.RouteTree;

/**
 * Makes a design tidy. It only ever drops terminals and stations, so the objective never rises and
 * every served delivery stays served. It searches for nothing better: that is a solver's work.
 */
public final class Tidy {
  private Tidy() {}

  /**
   * The tidy plan of a design.
   *
   * @param design one in which {@link Evaluator#faults(Problem, Design)} finds nothing
   */
  public static Plan plan(Problem problem, Design design) {
    BitSet open = design.stations();
    BitSet terminals = design.terminals();
    RouteTree tree = problem.shortestRoutes(open);
    dropTerminals(problem, tree, terminals);
    // Closing stations can change which of two equally short routes is taken, and so free another.
    while (true) {
      int before = open.cardinality();
      BitSet idle = idleStations(problem, tree, open, terminals);
      if (problem.goal().kind() == Goal.Kind.RESILIENT) {
        Backups.dropUseless(problem, open, idle);
      } else {
        open.andNot(idle);
      }
      if (open.cardinality() == before) {
        return Plan.of(problem, Design.of(open, terminals));
      }
      tree = problem.shortestRoutes(open);
    }
  }

  private static void dropTerminals(Problem problem, RouteTree tree, BitSet terminals) {
    Pairs covers = problem.covers();
    int[] servers = new int[problem.deliveryCount()];
    List<Terminal> order = new ArrayList<>();
    for (int site = 0; site < problem.siteCount(); site++) {
      if (terminals.get(site)) {
        order.add(new Terminal(site, tree.length(site), problem.cost(site)));
      }
      if (terminals.get(site) || problem.isHub(site)) {
        count(covers, site, servers, 1);
      }
    }
    Collections.sort(order);
    for (Terminal terminal : order) {
      int cover = covers.start(terminal.site);
      while (cover < covers.end(terminal.site) && servers[covers.target(cover)] > 1) {
        cover++;
      }
      if (cover == covers.end(terminal.site)) {
        terminals.clear(terminal.site);
        count(covers, terminal.site, servers, -1);
      }
    }
  }

  private static void count(Pairs covers, int site, int[] servers, int change) {
    for (int cover = covers.start(site); cover < covers.end(site); cover++) {
      servers[covers.target(cover)] += change;
    }
  }

  /** The open stations that are neither required nor on a route. */
  private static BitSet idleStations(
      Problem problem, RouteTree tree, BitSet open, BitSet terminals) {
    BitSet idle = (BitSet) open.clone();
    for (int end = terminals.nextSetBit(0); end >= 0; end = terminals.nextSetBit(end + 1)) {
      for (int stop = end; idle.get(stop); stop = tree.previous(stop)) {
        idle.clear(stop);
      }
    }
    for (int site = idle.nextSetBit(0); site >= 0; site = idle.nextSetBit(site + 1)) {
      idle.set(site, !problem.isRequired(site));
    }
    return idle;
  }

  /** Sorts the longest route first, and of equal ones the dearer station. */
  private record Terminal(int site, double length, double cost) implements Comparable<Terminal> {
    @Override
    public int compareTo(Terminal other) {
      int byLength = Double.compare(other.length, length);
      return byLength != 0 ? byLength : Double.compare(other.cost, cost);
    }
  }
}
