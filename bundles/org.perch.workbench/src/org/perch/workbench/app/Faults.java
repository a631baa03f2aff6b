package org.perch.workbench.app;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.jface.util.StatusHandler;
import org.eclipse.swt.widgets.Display;
import org.perch.workbench.widgets.Messages;

/** Turns whatever escapes a command or an event into a plain message. */
@SuppressWarnings("restriction")
final class Faults extends StatusHandler implements IEventLoopAdvisor, IExecutionListener {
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

      Messages.error(display.getActiveShell(), "Perch", "That did not work. " + message);
    }
  }

  /** JFace catches what escapes the listeners of its viewers, and reports it here. */
  @Override
  public void show(IStatus status, String title) {
    eventLoopException(new CoreException(status));
  }

  @Override
  public void postExecuteFailure(String command, ExecutionException failure) {
    eventLoopException(failure);
  }

  @Override
  public void notHandled(String command, NotHandledException failure) {}

  @Override
  public void postExecuteSuccess(String command, Object result) {}

  @Override
  public void preExecute(String command, ExecutionEvent event) {}
}
