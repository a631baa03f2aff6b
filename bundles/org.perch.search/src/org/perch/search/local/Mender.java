package org.perch.search.local;

import static org.perch.search.instance.Graph.FAR;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.perch.model.util.IntList;
import org.perch.search.instance.Instance;
import org.perch.search.instance.Terms;

/**
 * Makes any layout a solution: serves groups greedily, connects the terminals, and drops what is
 * idle.
 */
final class Mender {
  private static final int SAMPLES = 6;
  private static final int MOST_RELAY_TRIALS = 4;

  private final Layout layout;
  private final Guide guide;
  private final Instance in;
  private final Terms terms;
  private final Service service;
  private final SplittableRandom random;
  private final Connector connector;
  private final @Nullable Protector protector;
  private final IndexSet suspects;
  private final IntList changed = new IntList();
  private final int[] single = new int[1];
  private int choice;
  private double choiceRatio;

  Mender(Layout layout, Guide guide) {
    this.layout = layout;
    this.guide = guide;
    in = layout.in;
    terms = in.terms;
    service = layout.service;
    random = guide.random;
    connector = new Connector(layout, guide);
    protector = terms.resilient() ? new Protector(layout, guide, connector) : null;
    suspects = new IndexSet(in.size);
  }

  /** Starts a move. */
  void begin(double noise) {
    guide.begin(noise);
    layout.commit();
    layout.loose.clear();
    service.relieved.clear();
    suspects.clear();
    changed.clear();
  }

  /**
   * Notes a node that the move changed, around which relays and unserved groups get a closer look.
   */
  void touch(int node) {
    changed.add(node);
    suspects.add(node);
    for (int i = layout.near.start[node]; i < layout.near.end[node]; i++) {
      suspects.add(layout.near.node[i]);
    }
  }

  /** Whether the layout is a solution as it stands. */
  boolean isLawful() {
    return layout.orphans.isEmpty()
        && service.missed() <= terms.maxMissed()
        && (protector == null || protector.isProtected());
  }

  void mend() {
    if (terms.isPartial()) {
      serveEnough();
    } else {
      while (!service.unserved.isEmpty()) {
        choiceRatio = FAR;
        considerGroup(service.unserved.any(random));
        take();
      }
    }
    connect();
    if (protector == null) {
      prune();
    } else {
      protect(protector);
    }
  }

  /** Under a budget, closes the ends of routes that serve least until the plan is within it. */
  void fitBudget() {
    while (terms.missPrice() > 0 && layout.excess() > 0) {
      int weakest = Layout.NONE;
      double least = FAR;
      for (int i = 0; i < layout.stations.size(); i++) {
        int node = layout.stations.get(i);
        double ratio = service.loss[node] / (guide.price(node) + 1e-6 * guide.unit);
        if (layout.children[node] == 0 && ratio < least) {
          least = ratio;
          weakest = node;
        }
      }
      layout.close(weakest);
      closeIdle();
    }
  }

  private void connect() {
    while (!layout.orphans.isEmpty()) {
      single[0] = layout.orphans.any(random);
      connector.connect(
          single, Layout.NONE, node -> true, 1 + random.nextInt(layout.orphans.size()));
    }
  }

  private void take() {
    layout.setTerminal(choice, true);
    touch(choice);
  }

  /** Under a share it adds until enough is served, and under a budget for as long as that pays. */
  private void serveEnough() {
    connect();
    while (service.missed() > terms.maxMissed()
        || (terms.missPrice() > 0 && !service.unserved.isEmpty())) {
      sample();
      double excess =
          Math.max(0, (layout.open[choice] ? 0 : in.cost[choice]) - layout.room())
              - layout.excess();
      if (terms.missPrice() > 0
          && excess > 0
          && terms.missPrice() * service.gain[choice] <= guide.penalty() * excess) {
        return;
      }
      take();
      connect();
      if (terms.missPrice() > 0 && excess > 0) {
        return;
      }
    }
  }

  /** Looks at the nodes around the last changes, beside the network, and anywhere. */
  private void sample() {
    choiceRatio = FAR;
    considerGroup(service.unserved.any(random));
    for (int i = 0; i < SAMPLES && !layout.stations.isEmpty(); i++) {
      boolean recent = i < 2 && !changed.isEmpty();
      int node = recent ? changed.get(random.nextInt(changed.size())) : layout.stations.any(random);
      consider(node);
      for (int arc = in.graph.start[node]; arc < in.graph.start[node + 1]; arc++) {
        consider(in.graph.head[arc]);
      }
      if (in.groupsOf[node].length > 0) {
        considerGroup(in.groupsOf[node][random.nextInt(in.groupsOf[node].length)]);
      }
    }
  }

  private void considerGroup(int group) {
    if (choiceRatio == FAR) {
      choice = in.groups[group][0];
    }
    for (int member : in.groups[group]) {
      consider(member);
    }
  }

  private void consider(int node) {
    double gain = service.gain[node];
    double floor = guide.opening(node) + terms.lengthPrice() * in.graph.shortest[node];
    layout.spend(3);
    if (layout.terminal[node]
        || floor >= choiceRatio * gain
        || !(gain > 0)
        || !service.wouldGain(node)) {
      return;
    }
    layout.spend(15);
    double arrival = layout.open[node] ? layout.distance[node] : layout.arrival(node);
    double price =
        arrival < FAR
            ? guide.opening(node) + terms.lengthPrice() * arrival
            : floor + guide.price(node) * random.nextDouble() * (terms.isPartial() ? 4 : 1);
    double ratio = guide.blur(node, price) / gain;
    if (ratio < choiceRatio) {
      choiceRatio = ratio;
      choice = node;
    }
  }

  private void prune() {
    demoteNeedless();
    if (terms.isPartial()) {
      shed();
    }
    closeIdle();
    for (int trials = 0; !suspects.isEmpty() && trials < MOST_RELAY_TRIALS + changed.size(); ) {
      int node = suspects.any(random);
      suspects.remove(node);
      if (layout.open[node] && !layout.terminal[node]) {
        tryClosing(node);
        trials++;
      }
    }
  }

  /** Demotes the terminals that serve nothing alone, those with most to save first. */
  private void demoteNeedless() {
    IndexSet relieved = service.relieved;
    for (int i = 0; i < changed.size(); i++) {
      relieved.add(changed.get(i));
    }
    while (!relieved.isEmpty()) {
      int worst = Layout.NONE;
      double most = -1;
      for (int i = relieved.size() - 1, seen = 0; i >= 0 && seen < 16; i--) {
        int node = relieved.get(i);
        if (!layout.terminal[node] || service.sole[node] > 0) {
          relieved.remove(node);
          continue;
        }
        seen++;
        double saving =
            guide.price(node) * (layout.children[node] == 0 ? 1 : 0.5)
                + terms.lengthPrice() * layout.distance[node];
        if (saving > most) {
          most = saving;
          worst = node;
        }
      }
      if (worst != Layout.NONE) {
        layout.setTerminal(worst, false);
        suspects.add(worst);
      }
    }
  }

  /** Tries to do without the sampled terminal that serves least for its price. */
  private void shed() {
    int weakest = Layout.NONE;
    double least = FAR;
    for (int i = 0; i < 2 * SAMPLES && !layout.stations.isEmpty(); i++) {
      int node =
          i < SAMPLES && !suspects.isEmpty() ? suspects.any(random) : layout.stations.any(random);
      double ratio = service.loss[node] / (guide.price(node) + 1e-6 * guide.unit);
      if (layout.terminal[node]
          && ratio < least
          && service.missed() + service.loss[node] <= terms.maxMissed()) {
        least = ratio;
        weakest = node;
      }
    }
    if (weakest != Layout.NONE) {
      tryClosing(weakest);
      if (terms.missPrice() == 0) {
        layout.setTerminal(weakest, false);
      }
    }
  }

  /**
   * Closes the relays that no route passes. Under a budget, one that can serve becomes a terminal.
   */
  private void closeIdle() {
    while (!layout.loose.isEmpty()) {
      int node = layout.loose.pop();
      if (layout.open[node] && !layout.terminal[node]) {
        if (layout.children[node] == 0) {
          layout.close(node);
        } else if (terms.missPrice() > 0 && service.wouldGain(node)) {
          layout.setTerminal(node, true);
        }
      }
    }
  }

  private void tryClosing(int node) {
    int mark = layout.mark();
    double before = guide.energy();
    layout.close(node);
    if (layout.orphans.isEmpty()) {
      closeIdle();
    }
    if (!layout.orphans.isEmpty() || guide.energy() > before) {
      layout.undo(mark);
    }
  }

  /**
   * Backups lie on no route, so they are dropped in hope, and the protector brings back what it
   * needs.
   */
  private void protect(Protector guard) {
    demoteNeedless();
    for (int i = 0, count = changed.size(); i < count; i++) {
      guard.doubleUp(changed.get(i));
    }
    while (!suspects.isEmpty()) {
      int node = suspects.any(random);
      suspects.remove(node);
      boolean hopeful = layout.children[node] == 0 || random.nextBoolean();
      if (layout.open[node] && !layout.terminal[node] && hopeful && guard.canSpare(node)) {
        tryClosingAlone(node);
      }
    }
    guard.protect();
  }

  private void tryClosingAlone(int node) {
    int mark = layout.mark();
    layout.close(node);
    if (!layout.orphans.isEmpty()) {
      layout.undo(mark);
    }
  }
}
