package org.perch.workbench.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.perch.coverage.Leg;
import org.perch.geometry.terrain.TerrainException;
import org.perch.presentation.Notation;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Figures;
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
    try {
      ProfileChart.Flight flight = flight(shown, delivery);
      chart.show(flight);
      bar.say(summary(flight));
    } catch (TerrainException e) {
      chart.show(null);
      bar.say("The terrain cannot be read. " + e.getMessage());
    }
  }

  private static ProfileChart.Flight flight(ShownPlan shown, int delivery) {
    Scenario scenario = shown.scenario();
    List<Integer> stops = shown.plan().stops(delivery);
    List<Leg> legs = shown.prepared().flight(stops, delivery);
    double length = legs.stream().mapToDouble(Leg::distance).sum();
    List<ProfileChart.Stretch> stretches = new ArrayList<>();
    double flown = 0;
    for (Leg leg : legs) {
      int steps = length == 0 ? 1 : 1 + (int) (STEPS * leg.distance() / length);
      stretches.add(new ProfileChart.Stretch(leg, flown, leg.profile(steps)));
      flown += leg.distance();
    }
    List<String> names =
        Stream.concat(
                stops.stream().map(scenario::site),
                Stream.of(scenario.deliveries().places().get(delivery)))
            .map(Notation::name)
            .toList();
    return new ProfileChart.Flight(
        stretches,
        names,
        1 - scenario.settings().find(SettingCatalogue.RESERVE).orElse(0.0),
        Notation.of(scenario));
  }

  private static String summary(ProfileChart.Flight flight) {
    List<Leg> legs = flight.legs().stream().map(ProfileChart.Stretch::leg).toList();
    String climbs =
        legs.get(0).hasTerrain()
            ? " and "
                + Figures.grouped(
                    (double) Math.round(legs.stream().mapToDouble(Leg::climbOut).sum()))
                + " m of climbing"
            : "";
    double most =
        legs.stream()
            .mapToDouble(leg -> leg.isLast() ? leg.share() : leg.shareOut())
            .max()
            .orElseThrow();
    return flight.notation().length(flight.length())
        + climbs
        + ", with "
        + flight.notation().count(legs.size() - 1, "charging stop")
        + ". It uses at most "
        + Figures.share(most)
        + " of a charge"
        + (flight.usable() < 1 ? "; the red band is the reserve." : ".");
  }
}
