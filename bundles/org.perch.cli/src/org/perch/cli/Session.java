package org.perch.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.perch.milp.MilpService;
import org.perch.planning.Planner;
import org.perch.plugins.Plugins;

/** What the commands of one run share: the terminal, the services and Ctrl-C. */
final class Session {
  private static final long PRELOAD_PATIENCE_MILLIS = 5000;

  private final Terminal terminal;
  private final Interrupts interrupts;
  private final boolean inFramework;
  private @Nullable Planner planner;
  private @Nullable Thread preloading;

  /** Without a planner, the session finds one in the OSGi framework, and owns the process. */
  Session(Terminal terminal, @Nullable Planner planner) {
    this.terminal = terminal;
    this.planner = planner;
    inFramework = planner == null;
    interrupts = new Interrupts(terminal, inFramework);
  }

  Terminal terminal() {
    return terminal;
  }

  Interrupts interrupts() {
    return interrupts;
  }

  /** The planner, with the dropped-in solvers. The first call warns of those that are faulty. */
  Planner planner() {
    if (planner == null) {
      for (String warning : Plugins.load()) {
        terminal.warning(warning);
      }
      planner = Objects.requireNonNull(service(Planner.class), "the planning service is missing");
    }
    return planner;
  }

  /** Loads the MILP engine on another core, while the arguments and the input are read. */
  void preloadEngine() {
    if (inFramework && Runtime.getRuntime().availableProcessors() > 1) {
      preloading = new Thread(Session::loadEngine, "perch-preload");
      preloading.setDaemon(true);
      preloading.start();
    }
  }

  /** The process must not exit while native code is being loaded. */
  void close() {
    try {
      if (preloading != null) {
        preloading.join(PRELOAD_PATIENCE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    terminal.out().flush();
    terminal.err().flush();
  }

  static <T> @Nullable T service(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Session.class).getBundleContext();
    ServiceReference<T> reference = context.getServiceReference(type);
    return reference == null ? null : context.getService(reference);
  }

  private static void loadEngine() {
    try {
      MilpService engine = service(MilpService.class);
      if (engine != null) {
        engine.create().close();
      }
    } catch (RuntimeException | LinkageError e) {
      // The solver meets the same failure, and the planner then explains it.
    }
  }
}
