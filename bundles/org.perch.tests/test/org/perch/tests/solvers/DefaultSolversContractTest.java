package org.perch.tests.solvers;

import org.junit.jupiter.api.Test;
import org.perch.milp.scip.ScipService;
import org.perch.solver.Solver;
import org.perch.solver.branchcut.BranchAndCutSolver;
import org.perch.solver.localsearch.LocalSearchSolver;
import org.perch.solver.testkit.SolverContract;

class DefaultSolversContractTest {
  @Test
  void branchAndCutKeepsTheContract() {
    verify(new BranchAndCutSolver());
  }

  @Test
  void localSearchKeepsTheContract() {
    verify(new LocalSearchSolver());
  }

  private static void verify(Solver solver) {
    SolverContract.of(solver).withMilp(new ScipService()).withProblems(15).verify();
  }
}
