package org.perch.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An unpacked Perch, which may be read-only. */
record Installation(Path home) {
  /** Bundles that only the workbench needs, by the start of their names. */
  private static final List<String> WORKBENCH_ONLY =
      List.of(
          "org.perch.workbench",
          "org.eclipse.core.",
          "org.eclipse.e4.",
          "org.eclipse.emf.",
          "org.eclipse.jface",
          "org.eclipse.swt",
          "org.eclipse.urischeme",
          "org.eclipse.equinox.event",
          "org.eclipse.equinox.preferences",
          "org.apache.batik.",
          "com.github.weisj.jsvg",
          "com.sun.jna.platform",
          "jakarta.",
          "wrapped.xml-apis-ext");

  /** The framework, and the ways of starting it. */
  private static final List<String> NEVER_INSTALLED =
      List.of(
          "org.eclipse.osgi,",
          "org.eclipse.equinox.launcher",
          "org.eclipse.equinox.simpleconfigurator",
          "org.perch.launcher,");

  /** The installation that the launch script names. */
  static Installation current() {
    return new Installation(
        Path.of(System.getProperty("perch.home", ".")).toAbsolutePath().normalize());
  }

  /** What tells this installation and build from all others: config.ini holds the build's time. */
  String identity() throws IOException {
    return home + "\n" + Files.readString(home.resolve("configuration/config.ini"));
  }

  Path jar(String bundle) throws IOException {
    for (String line : bundleLines()) {
      if (line.startsWith(bundle + ",")) {
        return home.resolve(line.split(",")[2]);
      }
    }
    throw new IOException("The bundle " + bundle + " is missing from " + home);
  }

  /** The bundles to install, as Equinox's property {@code osgi.bundles} takes them. */
  String bundles(boolean workbench) throws IOException {
    List<String> entries = new ArrayList<>();
    for (String line : bundleLines()) {
      if (!startsWithAny(line, NEVER_INSTALLED)
          && (workbench || !startsWithAny(line, WORKBENCH_ONLY))) {
        // name, version, path, start level, whether it is started
        String[] fields = line.split(",");
        String file = fields[2].substring("plugins/".length());
        boolean started =
            Boolean.parseBoolean(fields[4]) || fields[0].equals("org.eclipse.equinox.app");
        entries.add("reference:file:" + file + "@" + fields[3] + (started ? ":start" : ""));
      }
    }
    return String.join(",", entries);
  }

  private List<String> bundleLines() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line :
        Files.readAllLines(
            home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static boolean startsWithAny(String line, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (line.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
