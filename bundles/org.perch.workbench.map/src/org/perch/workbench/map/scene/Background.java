package org.perch.workbench.map.scene;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Like a {@link Memo}, for work that would hold up the window. It is done on another thread. */
final class Background<T> {
  private final Runnable onResult;
  private List<?> inputs = List.of();
  private CompletableFuture<Optional<T>> result = new CompletableFuture<>();

  /** Calls back, on that thread, when there is a result. */
  Background(Runnable onResult) {
    this.onResult = onResult;
  }

  /** The result for these inputs, once it is there. The work can ask whether it is still wanted. */
  Optional<T> get(List<?> newInputs, Function<BooleanSupplier, Optional<T>> work) {
    if (!inputs.equals(newInputs)) {
      cancel();
      CompletableFuture<Optional<T>> own = new CompletableFuture<>();
      result = own;
      Thread thread = new Thread(() -> finish(own, work), "Map");
      thread.setDaemon(true);
      thread.start();
    }
    inputs = newInputs;
    return result.getNow(Optional.empty());
  }

  private void finish(
      CompletableFuture<Optional<T>> own, Function<BooleanSupplier, Optional<T>> work) {
    if (own.complete(work.apply(own::isDone))) {
      onResult.run();
    }
  }

  void cancel() {
    result.complete(Optional.empty());
  }
}
