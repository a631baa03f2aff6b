package org.perch.search.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.perch.milp.Row;
import org.perch.search.instance.CandidateGraph;
import org.perch.search.instance.SteinerInstance;

/**
 * Carries rows from an older formulation to a newer one in which nothing has become easier: sites
 * and links may be gone or longer, and groups smaller or more. Every plan of the newer one is then
 * a plan of the older, and meets its rows. Prices and caps play no part.
 */
final class Restriction {
  private static final int NONE = Formulation.NONE;

  private final Formulation older;
  private final Formulation newer;

  /** For each node of the newer instance, its number in the older, and the reverse. */
  private final int[] oldNode;

  private final int[] newNode;

  /** The node of each of the older x, q and e. */
  private final int[] owner;

  Restriction(Formulation older, Formulation newer) {
    this.older = older;
    this.newer = newer;
    Map<String, Integer> known = nodesByName(older.instance);
    oldNode = new int[newer.instance.size];
    newNode = new int[older.instance.size];
    Arrays.fill(newNode, NONE);
    for (int node = 0; node < oldNode.length; node++) {
      oldNode[node] =
          known.getOrDefault(newer.instance.siteName.apply(newer.instance.site[node]), NONE);
      if (oldNode[node] != NONE && newNode[oldNode[node]] == NONE) {
        newNode[oldNode[node]] = node;
      } else {
        oldNode[node] = NONE;
      }
    }
    owner = new int[older.variables().size()];
    Arrays.fill(owner, NONE);
    for (int node = 0; node < newNode.length; node++) {
      owner[node] = node;
      owner[older.terminal[node]] = node;
      if (older.detour[node] != NONE) {
        owner[older.detour[node]] = node;
      }
    }
  }

  static Map<String, Integer> nodesByName(SteinerInstance instance) {
    Map<String, Integer> nodes = new HashMap<>();
    for (int node = 0; node < instance.size; node++) {
      nodes.put(instance.siteName.apply(instance.site[node]), node);
    }
    return nodes;
  }

  /** Whether nothing has become easier. A new node must have nothing to do with the old ones. */
  boolean holds() {
    return older.fixedOpen.stream()
            .allMatch(node -> newNode[node] != NONE && newer.fixedOpen.get(newNode[node]))
        && Arrays.stream(older.instance.groups).allMatch(this::isStillServed)
        && Arrays.stream(newNode).allMatch(node -> node == NONE || hasNoBetterLink(node));
  }

  private boolean hasNoBetterLink(int node) {
    CandidateGraph was = older.instance.graph;
    CandidateGraph is = newer.instance.graph;
    int old = oldNode[node];
    for (int arc = is.start[node]; arc < is.start[node + 1]; arc++) {
      int same = oldNode[is.head[arc]] == NONE ? -1 : was.arc(old, oldNode[is.head[arc]]);
      if (same < 0 || is.length[arc] < was.length[same]) {
        return false;
      }
    }
    return is.entry[node] >= was.entry[old];
  }

  /** Whether some new group lies within an old one. */
  private boolean isStillServed(int[] group) {
    for (int member : group) {
      for (int index :
          newNode[member] == NONE ? new int[0] : newer.instance.groupsOf[newNode[member]]) {
        if (liesWithin(newer.instance.groups[index], group)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean liesWithin(int[] newGroup, int[] oldGroup) {
    for (int node : newGroup) {
      if (Arrays.binarySearch(oldGroup, oldNode[node]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** An older row in the newer variables, if it can be put in them. Gone nodes are closed. */
  Optional<Row> translate(Row row) {
    Row translated = Row.atLeast(row.lower());
    for (int term = 0; term < row.size(); term++) {
      int old = owner[row.variable(term)];
      if (old == NONE) {
        return Optional.empty();
      }
      int node = newNode[old];
      double coefficient = row.coefficient(term);
      if (node == NONE) {
        continue;
      }
      if (row.variable(term) == old) {
        // A node that has become free is open even where it is cut off.
        if (coefficient < 0 && newer.instance.isFree(node) && !older.instance.isFree(old)) {
          return Optional.empty();
        }
        translated.add(node, coefficient);
      } else if (newer.terminal[node] != node) {
        addForTerminal(row.variable(term), coefficient, node, translated);
      }
    }
    return Optional.of(translated);
  }

  /** The old detour is the new one, and what the shortest route has gained in length. */
  private void addForTerminal(int variable, double coefficient, int node, Row row) {
    if (variable == older.terminal[oldNode[node]]) {
      row.add(newer.terminal[node], coefficient);
      return;
    }
    double longer =
        newer.instance.graph.shortest[node] - older.instance.graph.shortest[oldNode[node]];
    if (longer > 0) {
      row.add(newer.terminal[node], coefficient * longer / older.detourUnit);
    }
    if (newer.detour[node] != NONE) {
      row.add(newer.detour[node], coefficient * newer.detourUnit / older.detourUnit);
    }
  }
}
