package org.perch.workbench.map.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perch.planning.Fakes.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Space;
import org.perch.planning.Fakes;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.presentation.symbols.Marker;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.workbench.map.render.Markers;

class SceneBuilderTest {
  @Test
  void onlyTheDeliveryOnItsSpotIsDrawnOverAStation() throws Exception {
    Scenario scenario =
        Fakes.scenario(
                Space.PLANAR,
                5,
                List.of(at("hub", 0, 0)),
                List.of(at("station", 8, 0)),
                List.of(at("on it", 8, 0), at("beside it", 8.1, 0), at("beyond", 12, 0)))
            .with(SettingCatalogue.SPEED, 60.0);
    Outcome outcome = Fakes.bruteForce().solve(scenario, Monitor.SILENT);
    ShownPlan shown = new ShownPlan(outcome.prepared(), outcome.plan());
    SceneBuilder builder =
        new SceneBuilder(
            new MapContent(
                scenario, PlaceSelection.NONE, null, shown, null, List.of(), false, null, null),
            () -> {});
    List<Markers> upwards =
        builder.build(layer -> true).items().stream()
            .map(Scene.Item::figure)
            .filter(Markers.class::isInstance)
            .map(Markers.class::cast)
            .toList();
    builder.close();

    int station = upwards.stream().map(Markers::marker).toList().indexOf(Marker.TERMINAL);
    assertThat(dots(upwards.subList(0, station))).isEqualTo(3);
    assertThat(dots(upwards.subList(station, upwards.size()))).isEqualTo(1);
  }

  @Test
  void anOutdatedPlanStillMarksThoseThatItLeavesOut() throws Exception {
    List<Place> deliveries = List.of(at("near", 1, 0), at("far", 11, 0), at("further", 12, 0));
    Scenario then =
        Fakes.scenario(
                Space.PLANAR, 5, List.of(at("hub", 0, 0)), List.of(at("station", 8, 0)), deliveries)
            .with(SettingCatalogue.BUDGET, 0.0);
    Outcome outcome = Fakes.bruteForce().solve(then, Monitor.SILENT);
    ShownPlan shown = new ShownPlan(outcome.prepared(), outcome.plan());

    assertThat(notServed(shown, then.with(SettingCatalogue.RADIUS, 6.0))).isEqualTo(2);
    assertThat(
            notServed(
                shown,
                then.withTable(
                    Role.DELIVERY, then.deliveries().withPlaces(deliveries.subList(0, 2)))))
        .isEqualTo(1);
  }

  private static int notServed(ShownPlan shown, Scenario now) {
    SceneBuilder builder =
        new SceneBuilder(
            new MapContent(
                now, PlaceSelection.NONE, null, shown, null, List.of(), false, null, null),
            () -> {});
    Scene scene = builder.build(layer -> true);
    builder.close();
    return scene.items().stream()
        .mapToInt(
            item ->
                item.figure() instanceof Markers marks
                        && marks.marker().equals(Marker.notFlown(shown.plan()))
                    ? marks.spots().size()
                    : 0)
        .sum();
  }

  private static int dots(List<Markers> figures) {
    return figures.stream()
        .filter(figure -> figure.marker().form() == Marker.Form.CIRCLE)
        .mapToInt(figure -> figure.spots().size())
        .sum();
  }
}
