package org.perch.milp.scip;

import com.sun.jna.NativeLibrary;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.perch.milp.MilpUnavailableException;

/** Finds and loads SCIP, once: from the folder in {@code perch.scip.dir}, or from the fragment. */
final class ScipLibrary {
  private static final int MAJOR_VERSION = 10;

  /** Kept, because JNA unloads a library that nothing refers to. */
  private static final List<NativeLibrary> LOADED = new ArrayList<>();

  private static boolean bound;

  private ScipLibrary() {}

  static synchronized void load() {
    if (bound) {
      return;
    }
    try {
      File folder = folder();
      // Without this, JNA starts a process to list the system's library folders.
      System.getProperties().putIfAbsent("jna.platform.library.path", "");
      // Windows does not look for a library's dependencies beside it.
      find(folder, "zlib1").ifPresent(ScipLibrary::open);
      Scip.bind(
          open(
              find(folder, "libscip")
                  .orElseThrow(() -> new IOException("it is not in " + folder))));
      if (Scip.SCIPmajorVersion() != MAJOR_VERSION) {
        throw new IOException(
            "it is version " + Scip.SCIPmajorVersion() + ", not " + MAJOR_VERSION);
      }
      bound = true;
    } catch (IOException | LinkageError e) {
      String reason =
          String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" "));
      throw new MilpUnavailableException("SCIP cannot be loaded: " + reason, e);
    }
  }

  private static NativeLibrary open(File file) {
    NativeLibrary library = NativeLibrary.getInstance(file.getAbsolutePath());
    LOADED.add(library);
    return library;
  }

  private static Optional<File> find(File folder, String prefix) {
    File[] files = folder.listFiles((parent, name) -> name.startsWith(prefix));
    return files == null || files.length == 0 ? Optional.empty() : Optional.of(files[0]);
  }

  private static File folder() throws IOException {
    String given = System.getProperty("perch.scip.dir");
    if (given != null) {
      return new File(given);
    }
    Bundle bundle = FrameworkUtil.getBundle(ScipLibrary.class);
    Enumeration<URL> found = bundle == null ? null : bundle.findEntries("/", "native", false);
    if (found == null) {
      throw new IOException("this installation has no SCIP library for this platform");
    }
    return new File(FileLocator.toFileURL(found.nextElement()).getPath());
  }
}
