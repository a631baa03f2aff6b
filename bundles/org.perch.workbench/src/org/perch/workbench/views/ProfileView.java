package org.perch.workbench.views;

import java.util.OptionalInt;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.geometry.terrain.TerrainException;
import org.perch.presentation.FlightProfile;
import org.perch.presentation.Notation;
import org.perch.scenario.Role;
import org.perch.workbench.map.scene.ShownPlan;
import org.perch.workbench.state.Study;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FilterBar;
import org.perch.workbench.widgets.Initializer;
import org.perch.workbench.widgets.StudyView;

/** The profile of the selected delivery's flight, in the plan on the map. */
public final class ProfileView extends StudyView {
  /** For a whole flight: about one for each point of a wide view. */
  private static final int STEPS = 900;

  private FilterBar bar;
  private ProfileChart chart;

  @Override
  @Initializer
  protected Control build(Composite parent) {
    bar = new FilterBar(parent, null);
    chart = new ProfileChart(parent, workspace::theme);
    return Controls.filling(chart.control());
  }

  @Override
  protected String hint(Study study) {
    ShownPlan shown = study.plans().shown().orElse(null);
    if (shown == null) {
      return "Solve and select a delivery, to see its flight from the side.";
    }
    OptionalInt delivery = delivery(study, shown);
    if (delivery.isEmpty()) {
      return "Select a delivery, to see its flight from the side.";
    }
    return shown.plan().isServed(delivery.getAsInt())
        ? ""
        : "This plan does not fly to the selected delivery.";
  }

  private static OptionalInt delivery(Study study, ShownPlan shown) {
    return study
        .document()
        .selection()
        .single()
        .filter(subject -> subject.role() == Role.DELIVERY)
        .map(subject -> shown.numberOf(study.scenario(), subject))
        .orElse(OptionalInt.empty());
  }

  @Override
  protected void refresh(Study study) {
    ShownPlan shown = study.plans().shown().orElseThrow();
    int delivery = delivery(study, shown).orElseThrow();
    if (!differs(shown, delivery, workspace.theme())) {
      return;
    }
    Notation notation = Notation.of(shown.scenario());
    try {
      FlightProfile flight = FlightProfile.of(shown.prepared(), shown.plan(), delivery, STEPS);
      chart.show(flight, notation);
      bar.say(flight.summary(notation));
    } catch (TerrainException e) {
      chart.clear();
      bar.say("The terrain cannot be read. " + e.getMessage());
    }
  }
}
