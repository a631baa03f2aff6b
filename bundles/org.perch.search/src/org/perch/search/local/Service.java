package org.perch.search.local;

import org.perch.search.instance.Instance;

/** Which groups the terminals serve, and what each node would gain or lose, kept up to date. */
final class Service {
  private final Instance in;

  /** The number of terminals in each group, and their numbers combined by exclusive or. */
  private final int[] servers;

  private final int[] serverSum;

  /** For each node, the weight of its unserved groups. */
  final double[] gain;

  /** Their number, which rounding cannot blur. */
  private final int[] gainCount;

  /** For each terminal, the number and the weight of the groups that it alone serves. */
  final int[] sole;

  final double[] loss;
  final IndexSet unserved;

  /** Terminals that lost a group of their own since this was last emptied. */
  final IndexSet relieved;

  private double missed;
  long work;

  Service(Instance in) {
    this.in = in;
    servers = new int[in.groups.length];
    serverSum = new int[in.groups.length];
    gain = new double[in.size];
    gainCount = new int[in.size];
    sole = new int[in.size];
    loss = new double[in.size];
    unserved = new IndexSet(in.groups.length);
    relieved = new IndexSet(in.size);
    for (int group = 0; group < in.groups.length; group++) {
      unserved.add(group);
      spread(group, 1);
    }
  }

  void add(int node) {
    work += in.groupsOf[node].length;
    for (int group : in.groupsOf[node]) {
      if (servers[group] == 0) {
        unserved.remove(group);
        spread(group, -1);
        own(node, group, 1);
      } else if (servers[group] == 1) {
        own(serverSum[group], group, -1);
        relieved.add(serverSum[group]);
      }
      servers[group]++;
      serverSum[group] ^= node;
    }
  }

  void remove(int node) {
    work += in.groupsOf[node].length;
    for (int group : in.groupsOf[node]) {
      servers[group]--;
      serverSum[group] ^= node;
      if (servers[group] == 0) {
        unserved.add(group);
        spread(group, 1);
        own(node, group, -1);
      } else if (servers[group] == 1) {
        own(serverSum[group], group, 1);
      }
    }
  }

  boolean wouldGain(int node) {
    return gainCount[node] > 0;
  }

  int servers(int group) {
    return servers[group];
  }

  /** The weight of the unserved groups. */
  double missed() {
    return unserved.isEmpty() ? 0 : missed;
  }

  /** Sums anew what rounding may have moved. */
  void refresh() {
    missed = 0;
    for (int i = 0; i < unserved.size(); i++) {
      missed += in.weight[unserved.get(i)];
    }
  }

  private void own(int node, int group, int sign) {
    sole[node] += sign;
    loss[node] = sole[node] == 0 ? 0 : loss[node] + sign * in.weight[group];
  }

  private void spread(int group, int sign) {
    double weight = sign * in.weight[group];
    missed += weight;
    work += in.groups[group].length / 2;
    for (int member : in.groups[group]) {
      gain[member] += weight;
      gainCount[member] += sign;
    }
  }
}
