package org.perch.search.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.perch.milp.Row;
import org.perch.search.instance.Objective;

/**
 * The cuts that carried the last bounds, for later solves: the next point of a front, or the same
 * scenario after an edit. Each is used only as far as a {@link Restriction} shows that it holds.
 */
public final class KeptCuts {
  /** Older parts make way, so that memory does not grow with the number of solves. */
  private static final int MOST_PARTS = 16;

  private final Deque<Part> parts = new ArrayDeque<>();

  private record Part(RelayFormulation form, List<Row> cuts) {}

  /** Where lengths do not count, presolving depends on the costs, and cuts are quickly found. */
  private static boolean isKept(Formulation model) {
    Objective objective = model.instance.objective;
    return objective.weighsLength() && !objective.isPartial() && !objective.resilient();
  }

  /** Keeps cuts that depend on no price and no cap, in place of those of the same sites. */
  public synchronized void keep(RelayFormulation form, List<Row> cuts) {
    if (!isKept(form.model) || cuts.isEmpty()) {
      return;
    }
    if (!parts.removeIf(part -> part.form == form)) {
      Set<String> sites = Restriction.nodesByName(form.model.instance).keySet();
      parts.removeIf(
          part ->
              !Collections.disjoint(
                  sites, Restriction.nodesByName(part.form.model.instance).keySet()));
    }
    parts.addFirst(new Part(form, cuts));
    if (parts.size() > MOST_PARTS) {
      parts.removeLast();
    }
  }

  /** The kept cuts that hold for a formulation, in its variables. */
  public synchronized List<Row> holdingFor(Formulation model) {
    List<Row> holding = new ArrayList<>();
    for (Part part : isKept(model) ? parts : List.<Part>of()) {
      Restriction restriction = new Restriction(part.form.model, model);
      for (Row cut : restriction.holds() ? part.cuts : List.<Row>of()) {
        restriction.translate(part.form.original(cut)).ifPresent(holding::add);
      }
    }
    return holding;
  }
}
