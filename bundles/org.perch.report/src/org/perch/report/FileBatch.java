package org.perch.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.terrain.TerrainException;
import org.perch.io.AtomicFile;
import org.perch.report.tables.ResultFile;
import org.perch.report.tables.ResultTable;

/**
 * Files that belong together. All are written under other names first and then moved into place, so
 * that a failure leaves neither half a file nor a mix of two results.
 */
final class FileBatch {
  private static final int MOST_WRITERS = 4;

  private final Path folder;
  private final List<Path> inputs;
  private final Map<Path, AtomicFile.Content<OutputStream>> files = new LinkedHashMap<>();

  FileBatch(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = inputs;
  }

  static void checkWritable(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(folder, existing + " is a file, not a folder", null);
    }
    if (!Files.isWritable(existing)) {
      throw refusal(folder, "there is no permission to write in " + existing, null);
    }
  }

  /**
   * Adds a file, and gives its name. Where an input has that name, as when results go beside
   * deliveries.csv, the result steps aside to deliveries-result.csv.
   */
  String add(String name, AtomicFile.Content<OutputStream> content) throws IOException {
    String free = name;
    int dot = name.lastIndexOf('.');
    for (int n = 1; isTaken(folder.resolve(free), content); n++) {
      free = name.substring(0, dot) + "-result" + (n == 1 ? "" : "-" + n) + name.substring(dot);
    }
    files.put(folder.resolve(free), content);
    return free;
  }

  /**
   * A table that was not read this time, as when a scenario file was, is the user's all the same.
   */
  private boolean isTaken(Path file, AtomicFile.Content<OutputStream> content) throws IOException {
    return isInput(file)
        || (content instanceof ResultFile result
            && Files.isRegularFile(file)
            && Files.size(file) > 0
            && !result.isEarlierVersion(file));
  }

  /**
   * Whether an earlier result has this name, which would pass for part of this one if it stayed.
   */
  boolean wouldReplace(String name, ResultTable table) throws IOException {
    return Files.isRegularFile(folder.resolve(name)) && !isTaken(folder.resolve(name), table);
  }

  /** Whether the folder holds one of the inputs. */
  boolean liesAmongInputs() throws IOException {
    for (Path input : inputs) {
      Path name = input.getFileName();
      if (name != null && isInput(folder.resolve(name))) {
        return true;
      }
    }
    return false;
  }

  boolean isInput(Path file) throws IOException {
    if (Files.exists(file)) {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(file, input)) {
          return true;
        }
      }
    }
    return false;
  }

  List<Path> write() throws IOException {
    checkWritable(folder);
    String prefix = ".perch-" + Long.toHexString(System.nanoTime()) + "-";
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Path target : files.keySet()) {
        if (Files.isDirectory(target)) {
          throw new IOException(target + " is a folder");
        }
        drafts.put(target.resolveSibling(prefix + target.getFileName()), target);
      }
      writeDrafts(drafts);
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (AccessDeniedException e) {
      throw refusal(folder, e.getFile() + " is read-only, or open in another program", e);
    } catch (TerrainException e) {
      throw new IOException("The results cannot be written. " + e.getMessage(), e);
    } catch (IOException e) {
      throw refusal(folder, String.valueOf(e.getMessage()), e);
    } finally {
      for (Path draft : drafts.keySet()) {
        if (Files.exists(draft)) {
          Files.delete(draft);
        }
      }
    }
    return List.copyOf(files.keySet());
  }

  /** Side by side, and until all have ended, so that none is left to write after a failure. */
  private void writeDrafts(Map<Path, Path> drafts) throws IOException {
    Queue<Map.Entry<Path, Path>> waiting = new ConcurrentLinkedQueue<>(drafts.entrySet());
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Runnable work =
        () -> {
          for (Map.Entry<Path, Path> draft = waiting.poll();
              draft != null && failures.isEmpty();
              draft = waiting.poll()) {
            try {
              AtomicFile.write(draft.getKey(), Objects.requireNonNull(files.get(draft.getValue())));
            } catch (IOException | RuntimeException | Error e) {
              failures.add(e);
            }
          }
        };
    List<Thread> workers = new ArrayList<>();
    while (workers.size() < Math.min(MOST_WRITERS, Runtime.getRuntime().availableProcessors())) {
      workers.add(new Thread(work, "perch-writer"));
      workers.get(workers.size() - 1).start();
    }
    awaitAll(workers);
    Throwable failure = failures.peek();
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
  }

  /** An interrupt is a stop, after which the best plan so far must still be written. */
  private static void awaitAll(List<Thread> workers) {
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static IOException refusal(Path folder, String why, @Nullable Throwable cause) {
    return new IOException(
        "The results cannot be written to " + folder + ": " + why + ". Choose another folder.",
        cause);
  }
}
