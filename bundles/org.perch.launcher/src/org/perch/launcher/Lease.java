package org.perch.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A folder that this process has to itself. The system ends the lease when the process dies. */
record Lease(Path folder, FileChannel channel) implements Closeable {
  static final String LOCK = ".lease";

  /** The folder, made where it is missing, or null where another process has it. */
  static @Nullable Lease tryTake(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    FileChannel channel =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return null;
    }
    return new Lease(folder, channel);
  }

  /** The first free one of {@code folder}, {@code folder-2}, {@code folder-3} and so on. */
  static Lease takeFirstFree(Path folder) throws IOException {
    Lease lease = tryTake(folder);
    for (int number = 2; lease == null; number++) {
      lease = tryTake(folder.resolveSibling(folder.getFileName() + "-" + number));
    }
    return lease;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
