package org.perch.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One installation's writable folder: Equinox's configuration areas and the class-data archive. */
record Cache(Path folder) {
  private static final String PREFIX = "install-";
  private static final String ORIGIN = "origin";

  /** The folder that the launch script names, or else one in the user's cache. */
  static Cache of(Installation installation) throws IOException {
    String named = System.getProperty("perch.cache");
    Path folder =
        named != null
            ? Path.of(named)
            : userCaches()
                .resolve(PREFIX + Integer.toHexString(installation.identity().hashCode()));
    return open(folder.toAbsolutePath(), installation);
  }

  /** Opens a cache. Making a new one clears away those of builds that are gone. */
  static Cache open(Path folder, Installation installation) throws IOException {
    if (!Files.exists(folder.resolve(ORIGIN))) {
      Files.createDirectories(folder);
      Path draft = folder.resolve(ORIGIN + ProcessHandle.current().pid());
      Files.writeString(draft, installation.identity());
      Files.move(draft, folder.resolve(ORIGIN), StandardCopyOption.ATOMIC_MOVE);
      for (Path sibling : list(folder.resolve("..").normalize())) {
        if (String.valueOf(sibling.getFileName()).startsWith(PREFIX)) {
          removeIfAbandoned(sibling);
        }
      }
    }
    return new Cache(folder);
  }

  /** Equinox cannot share a configuration area, so each run that is alive has one of its own. */
  Lease configurationArea(boolean workbench) throws IOException {
    return Lease.takeFirstFree(folder.resolve(workbench ? "workbench" : "headless"));
  }

  /** Deletes all in a leased folder but its lease. */
  static void empty(Path area) throws IOException {
    for (Path child : list(area)) {
      if (!child.endsWith(Lease.LOCK)) {
        deleteTree(child);
      }
    }
  }

  static void deleteTree(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }

  private static Path userCaches() {
    String windows = System.getenv("LOCALAPPDATA");
    return windows != null
        ? Path.of(windows, "perch")
        : Path.of(System.getProperty("user.home", ""), ".cache", "perch");
  }

  private static void removeIfAbandoned(Path cache) {
    try {
      if (isOfAGoneBuild(cache) && !isInUse(cache)) {
        deleteTree(cache);
      }
    } catch (IOException | UncheckedIOException e) {
      // Another run is making or removing it. What is left gets its turn with the next build.
    }
  }

  private static boolean isOfAGoneBuild(Path cache) throws IOException {
    String origin = Files.readString(cache.resolve(ORIGIN));
    Installation owner = new Installation(Path.of(origin.lines().findFirst().orElse("")));
    return !Files.isDirectory(owner.home().resolve("configuration"))
        || !owner.identity().equals(origin);
  }

  private static boolean isInUse(Path cache) throws IOException {
    for (Path area : list(cache)) {
      if (Files.exists(area.resolve(Lease.LOCK))) {
        try (Lease lease = Lease.tryTake(area)) {
          if (lease == null) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }
}
