package org.perch.workbench.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.AtomicFile;
import org.perch.io.InputException;
import org.perch.io.scenario.SavedWork;
import org.perch.io.scenario.ScenarioFile;

/**
 * Keeps a copy of each scenario that has unsaved changes.
 *
 * <p>Every running workbench has a folder of its own and holds a lock in it. The system lets go of
 * the lock when the process dies, so a folder whose lock is free was left by a crash.
 */
public final class Recovery implements AutoCloseable {
  private static final String LOCK = "lock";
  private static final String ORIGIN = ".origin";

  private final Path root;
  private final Path folder;
  private final FileChannel lock;
  private final Map<Path, FileChannel> claimed = new HashMap<>();

  /**
   * The copy of a scenario that was never saved, and the file that it belongs in, if any.
   *
   * @param fileTime when that file had last been changed as the work began, which tells whether a
   *     save would now replace later work
   */
  public record Draft(Path copy, SavedWork work, @Nullable Path origin, long fileTime) {}

  /** Starts a folder under the root. */
  public Recovery(Path root) throws IOException {
    this.root = root;
    folder = Files.createTempDirectory(Files.createDirectories(root), "run");
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    lock.lock();
  }

  /** Writes the copy that goes by a key. */
  public void keep(String key, SavedWork work, @Nullable Path origin, long fileTime)
      throws IOException {
    AtomicFile.writeText(
        folder.resolve(key + ORIGIN),
        out -> out.write(origin == null ? "" : origin + "\n" + fileTime));
    ScenarioFile.write(folder.resolve(key + ScenarioFile.EXTENSION), work);
  }

  /** Removes the copy that goes by a key. */
  public void drop(String key) throws IOException {
    Files.deleteIfExists(folder.resolve(key + ScenarioFile.EXTENSION));
    Files.deleteIfExists(folder.resolve(key + ORIGIN));
  }

  /** The copies that dead workbenches left. One that cannot be read stays, and is complained of. */
  public List<Draft> abandoned(Consumer<String> complaints) throws IOException {
    List<Draft> drafts = new ArrayList<>();
    for (Path other : list(root)) {
      if (!other.equals(folder) && claim(other)) {
        for (Path copy : copies(other)) {
          try {
            drafts.add(draft(copy));
          } catch (InputException | IOException e) {
            complaints.accept(String.valueOf(e.getMessage()));
          }
        }
      }
    }
    return drafts;
  }

  /** Removes an abandoned copy, which the user has given up or which is now kept anew. */
  public void discard(Draft draft) throws IOException {
    Files.deleteIfExists(draft.copy());
  }

  /** Lets go of the folders, and removes those that hold no copy. */
  @Override
  public void close() throws IOException {
    claimed.put(folder, lock);
    for (Map.Entry<Path, FileChannel> held : claimed.entrySet()) {
      held.getValue().close();
      if (copies(held.getKey()).isEmpty()) {
        for (Path file : list(held.getKey())) {
          Files.delete(file);
        }
        Files.delete(held.getKey());
      }
    }
    claimed.clear();
  }

  private static Draft draft(Path copy) throws InputException, IOException {
    // The first release noted no time.
    String[] origin = Files.readString(originOf(copy)).split("\n(?=\\d{1,18}$)");
    return new Draft(
        copy,
        ScenarioFile.readWhole(copy),
        origin[0].isEmpty() ? null : Path.of(origin[0]),
        origin.length > 1 ? Long.parseLong(origin[1]) : 0);
  }

  private boolean claim(Path other) throws IOException {
    if (!Files.isRegularFile(other.resolve(LOCK))) {
      return false;
    }
    FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE);
    boolean free;
    try {
      free = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      free = false;
    }
    if (free) {
      claimed.put(other, channel);
    } else {
      channel.close();
    }
    return free;
  }

  private static Path originOf(Path copy) {
    return copy.resolveSibling(
        String.valueOf(copy.getFileName()).replace(ScenarioFile.EXTENSION, ORIGIN));
  }

  private static List<Path> copies(Path in) throws IOException {
    return list(in).stream()
        .filter(file -> file.toString().endsWith(ScenarioFile.EXTENSION))
        .toList();
  }

  private static List<Path> list(Path in) throws IOException {
    try (Stream<Path> files = Files.list(in)) {
      return files.sorted().toList();
    }
  }
}
