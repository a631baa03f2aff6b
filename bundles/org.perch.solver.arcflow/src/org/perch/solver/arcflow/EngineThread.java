package org.perch.solver.arcflow;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.perch.milp.Milp;
import org.perch.solver.SolveContext;
import org.perch.solver.SolverResult;

/**
 * Keeps the engine on a thread of its own. SCIP takes seconds to copy or free a model this large
 * and heeds no stop meanwhile, so after a stop it is left to wind up alone.
 */
final class EngineThread {
  private static final int POLL_MILLIS = 20;
  private static final int PATIENCE_MILLIS = 500;

  private EngineThread() {}

  /** The work's result; or none if that is late, when what it has reported counts. */
  static SolverResult run(SolveContext context, Function<Milp, SolverResult> work) {
    CompletableFuture<SolverResult> answer = new CompletableFuture<>();
    Runnable task =
        () -> {
          try (Milp milp = context.milp().create()) {
            answer.complete(work.apply(milp));
          } catch (RuntimeException | Error failure) {
            answer.completeExceptionally(failure);
          }
        };
    Thread thread = new Thread(task, "perch-solver-arc-flow-engine");
    thread.setDaemon(true);
    thread.start();
    try {
      while (thread.isAlive() && !context.shouldStop()) {
        thread.join(POLL_MILLIS);
      }
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    try {
      return answer.getNow(SolverResult.none());
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }
}
