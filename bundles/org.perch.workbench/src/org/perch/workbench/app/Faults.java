package org.perch.workbench.app;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.swt.widgets.Display;
import org.perch.workbench.widgets.Messages;

/** Turns whatever no command has caught into a plain message. */
@SuppressWarnings("restriction")
final class Faults implements IEventLoopAdvisor {
  private final Display display;
  private final Set<String> reported = new HashSet<>();

  Faults(Display display) {
    this.display = display;
  }

  @Override
  public void eventLoopIdle(Display idle) {
    idle.sleep();
  }

  /** Each fault is reported once, because one in painting would come again at every frame. */
  @Override
  public void eventLoopException(Throwable failure) {
    String message = Messages.of(failure);
    if (!display.isDisposed() && reported.add(message)) {
      Messages.log(failure);
      Messages.error(
          display.getActiveShell(),
          "Perch",
          "That did not work. Your scenario is as it was.\n\n" + message);
    }
  }
}
