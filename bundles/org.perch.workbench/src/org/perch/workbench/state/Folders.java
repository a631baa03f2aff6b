package org.perch.workbench.state;

import java.nio.file.Path;
import java.util.Optional;

/** Where the workbench keeps its own files, by each system's custom. */
public final class Folders {
  private Folders() {}

  /** For preferences, the layout and unsaved work. */
  public static Path state() {
    return usual("XDG_STATE_HOME", "APPDATA", ".local/state", "Library/Application Support");
  }

  /** The log of faults. Once it is full it is put aside, in place of the one before. */
  public static Path log() {
    return state().resolve("workbench.log");
  }

  /** For the tiles of base maps, which can be fetched again. */
  public static Path tiles() {
    return usual("XDG_CACHE_HOME", "LOCALAPPDATA", ".cache", "Library/Caches").resolve("tiles");
  }

  private static Path usual(String variable, String onWindows, String onLinux, String onMac) {
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    return variable(variable)
        .or(() -> variable(onWindows))
        .orElse(
            variable("HOME")
                .orElse(Path.of(System.getProperty("user.home")))
                .resolve(mac ? onMac : onLinux))
        .resolve("perch");
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
