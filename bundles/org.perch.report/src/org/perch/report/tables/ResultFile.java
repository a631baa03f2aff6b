package org.perch.report.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.perch.io.AtomicFile;

/**
 * A result whose name a planner might have given a file of their own, which it must not replace.
 */
public interface ResultFile extends AtomicFile.Content<OutputStream> {
  /** Whether a file is an earlier result of this kind. */
  boolean isEarlierVersion(Path file) throws IOException;

  /** Whether a text is among a file's first bytes. */
  static boolean begins(Path file, int bytes, String text) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.UTF_8).contains(text);
    }
  }
}
