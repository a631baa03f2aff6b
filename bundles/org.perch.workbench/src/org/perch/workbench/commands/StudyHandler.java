package org.perch.workbench.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Entry;

/** A command about the scenario in front. What is being typed takes effect first. */
abstract class StudyHandler extends Handler {

  abstract void run(Study study);

  boolean appliesTo(Study study) {
    return true;
  }

  /** Whether it must wait while a setting shows a value that was refused. */
  boolean usesSettings() {
    return false;
  }

  @CanExecute
  final boolean canExecute() {
    return workspace.active().filter(this::appliesTo).isPresent();
  }

  @Execute
  final void execute() {
    if (Entry.commitFocused(shell().getDisplay()) || !usesSettings()) {
      workspace.active().ifPresent(this::run);
    }
  }
}
