package org.perch.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The entry for both fronts, which call it before they look for solvers. */
public final class Plugins {
  /** Marks the bundles that came from a plugin folder. */
  static final String LOCATION_PREFIX = "perch-plugin:";

  private static @Nullable List<String> warnings;

  private Plugins() {}

  /**
   * Starts the plugins that are there now, and forgets those of earlier runs. A faulty one is left
   * out. Only the first call does any work, and outside OSGi none does.
   *
   * @return a sentence for each plugin that was left out, which names its file
   */
  public static synchronized List<String> load() {
    if (warnings == null) {
      Bundle self = FrameworkUtil.getBundle(Plugins.class);
      warnings = self == null ? List.of() : List.copyOf(load(self.getBundleContext()));
    }
    return warnings;
  }

  private static List<String> load(BundleContext context) {
    List<String> problems = new ArrayList<>();
    List<Path> jars =
        PluginFolders.jars(
            System.getProperty("perch.dropins", ""),
            Objects.requireNonNullElse(System.getenv("PERCH_PLUGINS"), ""),
            problems);
    List<Bundle> leftovers = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getLocation().startsWith(LOCATION_PREFIX)) {
        leftovers.add(bundle);
      }
    }
    if (!jars.isEmpty() || !leftovers.isEmpty()) {
      new Installer(context, problems).replace(leftovers, jars);
    }
    return problems;
  }
}
