package org.perch.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Finds the jars to load: those of dropins and then of PERCH_PLUGINS, each folder's by name. */
final class PluginFolders {
  private PluginFolders() {}

  /**
   * Lists the jars, each once.
   *
   * @param dropins a folder that need not exist, or empty
   * @param searchPath folders or single jars, separated as in PATH
   */
  static List<Path> jars(String dropins, String searchPath, List<String> problems) {
    Set<Path> jars = new LinkedHashSet<>();
    if (!dropins.isEmpty() && Files.isDirectory(Path.of(dropins))) {
      add(dropins, jars, problems);
    }
    for (String entry : searchPath.split(File.pathSeparator, -1)) {
      if (!entry.isBlank()) {
        add(entry, jars, problems);
      }
    }
    return List.copyOf(jars);
  }

  private static void add(String entry, Set<Path> jars, List<String> problems) {
    try {
      Path path = Path.of(entry);
      if (Files.isDirectory(path)) {
        jars.addAll(jarsIn(path.toRealPath()));
      } else if (isJar(path) && Files.exists(path)) {
        jars.add(path.toRealPath());
      } else {
        problems.add(
            "PERCH_PLUGINS names " + entry + ", which is not a folder. Correct it or take it out.");
      }
    } catch (IOException | InvalidPathException failure) {
      problems.add(
          "The plugin folder " + entry + " cannot be read. Check its name and its permissions.");
    }
  }

  private static Set<Path> jarsIn(Path folder) throws IOException {
    Set<Path> jars = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (isJar(file)) {
          jars.add(file);
        }
      }
    }
    return jars;
  }

  /** macOS leaves hidden "._name.jar" files on foreign disks, which are no jars. */
  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }
}
