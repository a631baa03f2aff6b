package org.perch.workbench.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Proposes a folder of its own for an export, so that its files do not mix with the input. */
public final class ExportFolder {
  private ExportFolder() {}

  /**
   * As in "Rwanda-plan": beside the last of the inputs, or else in the folder that was used last.
   */
  public static Path proposed(String title, String content, List<Path> inputs, String lastFolder) {
    String name = fileName(title) + "-" + content;
    return inputs.isEmpty()
        ? Path.of(lastFolder.isEmpty() ? System.getProperty("user.home") : lastFolder, name)
        : inputs.get(inputs.size() - 1).toAbsolutePath().resolveSibling(name);
  }

  /** A document's title, without its extension and what a file's name cannot hold. */
  static String fileName(String title) {
    return title.replaceAll("\\.perch$", "").replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
  }

  /**
   * A system's dialog shows only what exists, so a new folder is made for as long as it is open.
   */
  static Optional<Path> offer(Path proposed, Function<Path, Optional<Path>> dialog) {
    File folder = proposed.toFile();
    boolean made = folder.mkdir();
    try {
      return dialog.apply(folder.isDirectory() ? proposed : proposed.resolveSibling(""));
    } finally {
      if (made) {
        // This leaves a folder into which something has been put.
        folder.delete();
      }
    }
  }
}
