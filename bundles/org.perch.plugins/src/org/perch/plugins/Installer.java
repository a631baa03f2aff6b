package org.perch.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs and starts plugin jars. A fault in one takes that one out again, and no other. */
final class Installer {
  /** How long a plugin's own code may take to start and to describe its solvers. */
  private static final int PATIENCE_SECONDS = 10;

  private final BundleContext context;
  private final FrameworkWiring wiring;
  private final List<String> problems;

  Installer(BundleContext context, List<String> problems) {
    this.context = context;
    this.problems = problems;
    wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
  }

  /** The framework remembers bundles between runs, but a jar may have changed or gone since. */
  void replace(List<Bundle> leftovers, List<Path> jars) {
    forget(leftovers);
    if (jars.isEmpty()) {
      return;
    }
    Inspector inspector = new Inspector(context);
    // All are installed before any starts, since one may be a library for another.
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      try {
        installed.put(jar, install(jar));
      } catch (PluginFault fault) {
        problems.add(fault.about(jar));
      }
    }
    installed.forEach(
        (jar, bundle) -> {
          try {
            startInTime(jar, bundle, inspector);
          } catch (PluginFault fault) {
            problems.add(fault.about(jar));
            await(inBackground(() -> uninstall(bundle)), 2);
          }
        });
  }

  private void forget(List<Bundle> leftovers) {
    leftovers.forEach(Installer::uninstall);
    Collection<Bundle> inUse = wiring.getRemovalPendingBundles();
    if (!inUse.isEmpty()) {
      CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
      wiring.refreshBundles(inUse, event -> refreshed.complete(true));
      await(refreshed, PATIENCE_SECONDS);
    }
  }

  private static boolean uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
      return true;
    } catch (BundleException stillBusy) {
      // It was never started for good, so the next run finds it stopped and tries again.
      return false;
    }
  }

  private Bundle install(Path jar) throws PluginFault {
    try {
      checkManifest(jar);
      try (InputStream content = Files.newInputStream(jar)) {
        return context.installBundle(Plugins.LOCATION_PREFIX + jar, content);
      }
    } catch (ZipException junk) {
      throw new PluginFault("it is not a jar file, or is damaged. Copy it again, or remove it.");
    } catch (IOException failure) {
      throw new PluginFault("it cannot be read (" + failure.getMessage() + ").");
    } catch (BundleException failure) {
      throw failure.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
          ? new PluginFault(
              "a bundle of the same name and version is loaded already. Remove one copy, or"
                  + " give it a Bundle-SymbolicName of its own.")
          : PluginFault.inCode("its manifest is not valid", failure);
    } catch (IllegalArgumentException | SecurityException failure) {
      throw PluginFault.inCode("its manifest is not valid", failure);
    }
  }

  private static void checkManifest(Path jar) throws IOException, PluginFault {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw new PluginFault(
            "it is not an OSGi bundle, since its manifest has no Bundle-SymbolicName."
                + " docs/plugins.md shows how to build one.");
      }
    }
  }

  private void startInTime(Path jar, Bundle bundle, Inspector inspector) throws PluginFault {
    if (!wiring.resolveBundles(List.of(bundle))) {
      throw Requirements.unmet(bundle, wiring);
    }
    Future<List<String>> start = inBackground(() -> inspector.start(bundle));
    try {
      inspector.claim(start.get(PATIENCE_SECONDS, TimeUnit.SECONDS), jar);
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof PluginFault fault
          ? fault
          : PluginFault.inCode("it failed while starting", failure);
    } catch (TimeoutException late) {
      start.cancel(true);
      throw PluginFault.inCode("it did not start", "no answer in " + PATIENCE_SECONDS + " s");
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new PluginFault("Perch was stopped while it started.");
    }
  }

  /** A plugin's code runs on a thread that Perch can walk away from. */
  private static <T> Future<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "perch-plugin-start");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static void await(Future<Boolean> cleanUp, int seconds) {
    try {
      cleanUp.get(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException stuck) {
      cleanUp.cancel(true);
    }
  }
}
