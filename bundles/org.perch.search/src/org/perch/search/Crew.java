package org.perch.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The extra threads of one solve. Jobs are sized in work and joined at fixed points, so results
 * never depend on which thread is quicker. With no thread to spare, a job runs as it is started.
 */
public final class Crew implements AutoCloseable {
  private final @Nullable ExecutorService pool;
  private volatile boolean closed;

  public Crew(int threads) {
    pool = threads > 1 ? Executors.newFixedThreadPool(threads - 1, Crew::daemon) : null;
  }

  private static Thread daemon(Runnable job) {
    Thread thread = new Thread(job, "perch-search");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts a job, and returns the way to wait for its result. */
  public <T> Supplier<T> start(Supplier<T> job) {
    if (pool == null) {
      T result = job.get();
      return () -> result;
    }
    CompletableFuture<T> future = CompletableFuture.supplyAsync(job, pool);
    return () -> join(future);
  }

  private static <T> T join(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** A stop that also ends the jobs that are left over when the crew closes. */
  public BooleanSupplier orClosed(BooleanSupplier stop) {
    return () -> closed || stop.getAsBoolean();
  }

  @Override
  public void close() {
    closed = true;
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
