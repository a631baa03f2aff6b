package org.perch.workbench.commands;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.perch.presentation.ScenarioChanges;
import org.perch.workbench.state.NamedFront;
import org.perch.workbench.state.NamedPlan;
import org.perch.workbench.state.Plans;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Messages;

/** What can be done with the plans and fronts that a scenario keeps. */
public final class ResultHandlers {
  private ResultHandlers() {}

  public static final class GoBack extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return study
          .plans()
          .chosen()
          .filter(run -> !run.changes(study.scenario()).isEmpty())
          .isPresent();
    }

    @Override
    void run(Study study) {
      NamedPlan run = study.plans().chosen().orElseThrow();
      study
          .document()
          .edit(
              "Go back to " + run.name(),
              now -> ScenarioChanges.relabelled(run.outcome().scenario(), now));
      workspace.say(
          "The scenario is as it was for " + run.name() + ". Undo brings the later one back.");
    }
  }

  /** Renames the plan on the map, or the front that it is a point of. */
  public static final class Rename extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return listed(study.plans()).isPresent() || front(study.plans()).isPresent();
    }

    @Override
    void run(Study study) {
      Plans plans = study.plans();
      listed(plans)
          .ifPresentOrElse(
              run -> ask(run.name()).ifPresent(name -> plans.rename(run, name)),
              () ->
                  front(plans)
                      .ifPresent(
                          front -> ask(front.name()).ifPresent(name -> plans.rename(front, name))));
    }

    private Optional<String> ask(String old) {
      InputDialog dialog =
          new InputDialog(
              shell(), "Rename", "Name", old, typed -> typed.isBlank() ? "Give it a name." : null);
      return dialog.open() == Window.OK
          ? Optional.of(dialog.getValue().strip()).filter(name -> !name.equals(old))
          : Optional.empty();
    }

    private static Optional<NamedPlan> listed(Plans plans) {
      return plans.chosen().filter(plans.runs()::contains);
    }

    private static Optional<NamedFront> front(Plans plans) {
      return plans
          .front()
          .filter(front -> plans.chosenFrontPoint() >= 0 && plans.fronts().contains(front));
    }
  }

  public static final class RemoveBroken extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return !study.plans().faults().isEmpty();
    }

    @Override
    void run(Study study) {
      if (Messages.ask(
              shell(),
              "Plans That Cannot Be Shown",
              String.join("\n\n", study.plans().faults()),
              "&Keep Them",
              "&Delete Them")
          == 1) {
        study.plans().removeBroken();
      }
    }
  }
}
