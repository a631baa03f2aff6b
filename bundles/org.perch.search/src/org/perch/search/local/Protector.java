package org.perch.search.local;

import static org.perch.search.instance.Dominators.ROOT;

import java.util.Arrays;
import org.perch.search.instance.Dominators;
import org.perch.search.instance.Instance;

/** Keeps a plan resilient: opens backups until no failure cuts off a group that need not be. */
final class Protector {
  private final Layout layout;
  private final Guide guide;
  private final Connector connector;
  private final Instance in;
  private final Dominators all;
  private final Dominators present;

  /** For each group, the last node whose failure cuts it off even with every node open. */
  private final int[] excused;

  Protector(Layout layout, Guide guide, Connector connector) {
    this.layout = layout;
    this.guide = guide;
    this.connector = connector;
    in = layout.in;
    all = Dominators.ofAll(in.graph);
    present = new Dominators(in.graph);
    excused = new int[in.groups.length];
    Arrays.setAll(excused, group -> all.bottleneck(in.groups[group]));
  }

  /** Whether every group of an open node would keep enough open members without it. */
  boolean canSpare(int node) {
    for (int group : in.groupsOf[node]) {
      if (lacking(group) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Opens second members for the groups of a node, taking those first that help most groups. */
  void doubleUp(int node) {
    for (int group : in.groupsOf[node]) {
      while (lacking(group) > 0) {
        int choice = Layout.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int member : in.groups[group]) {
          double ratio =
              layout.open[member]
                  ? least
                  : guide.blur(member, guide.price(member)) / helped(member);
          if (ratio < least) {
            least = ratio;
            choice = member;
          }
        }
        if (choice == Layout.NONE) {
          break;
        }
        layout.open(choice);
      }
    }
  }

  private int helped(int node) {
    int count = 0;
    for (int group : in.groupsOf[node]) {
      count += layout.service.servers(group) < 2 && lacking(group) > 0 ? 1 : 0;
    }
    return count;
  }

  /** How many more open members a group needs; negative where it has some to spare. */
  private int lacking(int group) {
    int count = 2;
    for (int member : in.groups[group]) {
      count -= (layout.open[member] ? 1 : 0) + (member == excused[group] ? 1 : 0);
    }
    layout.spend(in.groups[group].length);
    return count;
  }

  /** Opens chains around every node whose failure is not excused. All groups must be served. */
  void protect() {
    update();
    for (int group = 0; group < in.groups.length; group++) {
      for (int weak = weakPoint(group); weak != ROOT; weak = weakPoint(group)) {
        int failed = weak;
        connector.connect(in.groups[group], failed, node -> !present.dominates(failed, node), 0);
        update();
      }
    }
    layout.spend(4L * in.groups.length);
  }

  boolean isProtected() {
    update();
    for (int group = 0; group < in.groups.length; group++) {
      if (weakPoint(group) != ROOT) {
        return false;
      }
    }
    return true;
  }

  private void update() {
    present.update(layout.open);
    layout.spend(in.size + 2L * layout.stations.size() * in.graph.head.length / (1 + in.size));
  }

  private int weakPoint(int group) {
    int node = present.bottleneck(in.groups[group]);
    while (node != ROOT && all.dominates(node, excused[group])) {
      node = present.above(node);
    }
    return node;
  }
}
