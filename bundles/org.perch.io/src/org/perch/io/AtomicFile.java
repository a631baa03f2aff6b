package org.perch.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: into a sibling, onto the disk, and then under its name. */
public final class AtomicFile {
  private AtomicFile() {}

  /** What goes into a file. It may close what it is given, but need not. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  /** Throws where a draft must not take the file's place. */
  @FunctionalInterface
  public interface Check {
    void accept(Path draft) throws IOException;
  }

  /** Writes UTF-8 text, making the folder where it is missing. */
  public static void writeText(Path file, Content<Writer> content) throws IOException {
    writeText(file, content, draft -> {});
  }

  /** The same, where a check of the finished draft may still leave the file as it was. */
  public static void writeText(Path file, Content<Writer> content, Check check) throws IOException {
    write(
        file,
        out -> {
          try (Writer writer =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            content.writeTo(writer);
          }
        },
        check);
  }

  /**
   * Writes bytes, making the folder where it is missing. A file that is replaced keeps its mode.
   */
  public static void write(Path file, Content<OutputStream> content) throws IOException {
    write(file, content, draft -> {});
  }

  private static void write(Path file, Content<OutputStream> content, Check check)
      throws IOException {
    boolean replaces = Files.exists(file);
    if (replaces && !Files.isRegularFile(file)) {
      throw new IOException(file + " is not a file");
    }
    Path target = replaces ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(
            ".perch-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      check.accept(draft);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      if (replaces && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
