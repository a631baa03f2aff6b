package org.perch.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;

/** Turns Ctrl-C and SIGTERM into a request to stop, so that the best plan so far is written. */
final class Interrupts {
  /** One press can arrive twice, as under {@code timeout}, which also signals the whole group. */
  private static final long SAME_PRESS_NANOS = 2_000_000_000L;

  private final Terminal terminal;
  private boolean mayInstall;
  private boolean nothingToSave;
  private long requestedAt;
  private volatile boolean requested;

  Interrupts(Terminal terminal, boolean ownsProcess) {
    this.terminal = terminal;
    mayInstall = ownsProcess;
  }

  /** From now on, an interrupt ends the process at once, with the code for "no plan yet". */
  synchronized void exitOnInterrupt() {
    nothingToSave = true;
    install();
  }

  /** From now on, an interrupt sets {@link #isRequested}, and a later one ends the process. */
  synchronized void stopOnInterrupt() {
    nothingToSave = false;
    install();
  }

  boolean isRequested() {
    return requested;
  }

  private synchronized void interrupted() {
    if (nothingToSave || requested && System.nanoTime() - requestedAt > SAME_PRESS_NANOS) {
      terminal.error(
          nothingToSave
              ? "Stopped before any plan was found."
              : "Stopped again, before the results were written.");
      Runtime.getRuntime().halt(ExitCodes.STOPPED);
    }
    if (!requested) {
      requestedAt = System.nanoTime();
      requested = true;
    }
  }

  /**
   * A shutdown hook would not do, since libraries cannot load once the JVM shuts down. {@code
   * sun.misc.Signal} is in every JDK, but compilers and OSGi hide it, hence the reflection.
   */
  private void install() {
    if (!mayInstall) {
      return;
    }
    mayInstall = false;
    try {
      ClassLoader loader = ClassLoader.getSystemClassLoader();
      Class<?> signal = loader.loadClass("sun.misc.Signal");
      Class<?> handlerType = loader.loadClass("sun.misc.SignalHandler");
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            interrupted();
            return null;
          };
      Object handler = Proxy.newProxyInstance(loader, new Class<?>[] {handlerType}, onSignal);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException e) {
      terminal.warning("This Java cannot catch Ctrl-C, so an interrupted run will write no plan.");
    }
  }
}
