package org.perch.workbench.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.perch.workbench.app.Arrangement;
import org.perch.workbench.state.Study;

/** Solving, and the questions that follow it. */
public final class PlanHandlers {
  private PlanHandlers() {}

  abstract static class StartsSolver extends StudyHandler {
    @Override
    final boolean usesSettings() {
      return true;
    }

    @Override
    final boolean appliesTo(Study study) {
      return !study.solving().isBusy();
    }
  }

  public static final class Solve extends StartsSolver {

    @Override
    void run(Study study) {
      study.solving().solve();
      if (!window().getContext().get(Arrangement.class).isMapOnly()
          && study.plans().runs().isEmpty()) {
        showView("plans", false);
      }
    }
  }

  public static final class Stop extends Handler {
    @CanExecute
    boolean canExecute() {
      return workspace.active().filter(study -> study.solving().isBusy()).isPresent();
    }

    @Execute
    void execute() {
      workspace.active().ifPresent(study -> study.solving().stop());
    }
  }

  public static final class Live extends StudyHandler {
    @Override
    void run(Study study) {
      study.solving().setSolveAfterEachEdit(!study.solving().solvesAfterEachEdit());
    }
  }

  public static final class FindFront extends StartsSolver {

    @Override
    void run(Study study) {
      study.solving().findFront();
      showView("front", false);
    }
  }

  public static final class TestOutages extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return study.plans().chosen().isPresent() || study.outages().isOn();
    }

    @Override
    void run(Study study) {
      study.outages().setOn(!study.outages().isOn());
      if (study.outages().isOn()) {
        showView("outages", false);
      }
    }
  }
}
