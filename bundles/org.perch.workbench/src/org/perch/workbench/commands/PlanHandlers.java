package org.perch.workbench.commands;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perch.planning.result.FrontKind;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.workbench.app.WindowLayout;
import org.perch.workbench.map.MapCanvas;
import org.perch.workbench.map.scene.PlaceSelection;
import org.perch.workbench.state.NamedPlan;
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
      if (study.plans().runs().isEmpty()) {
        // The first plan is seen whole, and not from the place that was last worked on.
        study.document().select(PlaceSelection.NONE);
        editors.map().ifPresent(MapCanvas::fit);
        if (!window().getContext().get(WindowLayout.class).isMapOnly()) {
          showView("plans", false);
        }
      }
    }
  }

  public static final class Stop extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return study.solving().isBusy();
    }

    @Override
    void run(Study study) {
      study.solving().stop();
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
      study.solving().findFront(FrontKind.valueOf(value));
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

  /** Details names only the first few of these deliveries. The table then shows them all. */
  public static final class SelectDeliveries extends StudyHandler {
    @Override
    boolean appliesTo(Study study) {
      return study.plans().chosen().filter(run -> !deliveries(run).isEmpty()).isPresent();
    }

    @Override
    void run(Study study) {
      NamedPlan run = study.plans().chosen().orElseThrow();
      Set<String> ids =
          deliveries(run).stream()
              .map(run.outcome().plan().problem()::deliveryId)
              .collect(Collectors.toSet());
      List<Place> places = study.scenario().deliveries().places();
      IntStream rows =
          IntStream.range(0, places.size()).filter(row -> ids.contains(places.get(row).id()));
      study.document().select(PlaceSelection.of(Role.DELIVERY, rows));
      showView("deliveries", true);
    }

    private List<Integer> deliveries(NamedPlan run) {
      return value.equals("UNPROTECTED") ? run.exposed() : run.leftOut();
    }
  }
}
