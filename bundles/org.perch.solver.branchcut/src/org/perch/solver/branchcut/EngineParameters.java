package org.perch.solver.branchcut;

import org.perch.milp.Milp;

/**
 * The engine's settings. Nodes are dear here, and plans come from local search, so all is for the
 * bound.
 */
final class EngineParameters {
  private static final String[][] ALWAYS = {
    {"heuristics", "off"},
    {"nodeselection/bfs/stdpriority", "999999"},
    {"nodeselection/bfs/maxplungedepth", "0"},
    // A little strong branching is worth its time, and the default's much is not.
    {"branching/relpscost/maxreliable", "1"},
    {"branching/relpscost/inititer", "30"},
    {"branching/relpscost/initcand", "20"},
    // Of the general cuts, only zero-half ones always pay on covering rows.
    {"separating/aggregation/freq", "-1"},
    {"separating/gomory/freq", "-1"},
    {"separating/zerohalf/maxsepacutsroot", "500"},
    {"separating/zerohalf/maxcutcands", "20000"},
    {"separating/zerohalf/maxrowdensity", "1"},
    {"separating/zerohalf/maxslackroot", "0.3"},
  };

  private EngineParameters() {}

  /**
   * A program that comes with its zero-half cuts gains little from the engine's, and its tree is
   * the quicker for a short root.
   */
  static void apply(Milp milp, boolean hasZeroHalfCuts) {
    for (String[] setting : ALWAYS) {
      milp.setParameter(setting[0], setting[1]);
    }
    milp.setParameter("separating/zerohalf/maxroundsroot", hasZeroHalfCuts ? "5" : "-1");
    milp.setParameter("separating/maxstallroundsroot", hasZeroHalfCuts ? "5" : "30");
  }
}
