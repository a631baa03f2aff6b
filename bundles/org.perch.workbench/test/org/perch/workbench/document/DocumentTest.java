package org.perch.workbench.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.io.scenario.SavedWork;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Table;
import org.perch.sites.RandomInstance;
import org.perch.workbench.map.scene.PlaceSelection;

class DocumentTest {
  @Test
  void aSpotGetsOneHubCandidateAndAHubTurnsIntoOne() {
    Scenario scenario =
        Edits.withPlaces(
            Scenario.empty("", Space.PLANAR), Role.HUB, List.of(Place.at("h1", new Point(0, 0))));
    scenario = Edits.withPlaces(scenario, Role.CANDIDATE, List.of(Place.at("a", new Point(1, 0))));
    scenario = Edits.withPlaces(scenario, Role.DELIVERY, List.of(Place.at("a", new Point(1, 0))));
    Scenario made =
        Edits.withSitesAt(
            scenario,
            PlaceSelection.of(Role.HUB, 0).toggled(Role.CANDIDATE, 0).toggled(Role.DELIVERY, 0),
            Role.HUB_CANDIDATE);
    assertThat(made.hubs().places()).isEmpty();
    assertThat(made.hubCandidates().places())
        .extracting(Place::label)
        .containsExactly("h1", "hc2 (a)");
    assertThat(made.candidates()).isEqualTo(scenario.candidates());

    Scenario built = Edits.withSitesAt(made, PlaceSelection.of(Role.DELIVERY, 0), Role.HUB);
    assertThat(built.hubs().places()).extracting(Place::label).containsExactly("hc2 (a)");
    assertThat(built.hubCandidates().places()).extracting(Place::id).containsExactly("h1");
    assertThat(built.deliveries()).isEqualTo(scenario.deliveries());
    assertThat(Edits.withSitesAt(built, PlaceSelection.of(Role.CANDIDATE, 0), Role.HUB))
        .isEqualTo(built);
  }

  private static final Scenario START = RandomInstance.of(2, 6, 1).scenario();

  private static UnaryOperator<Scenario> theta(double value) {
    return Edits.settings(settings -> settings.withTheta(value));
  }

  @Property(tries = 100, seed = "1")
  void undoAndRedoRetraceEveryState(
      @ForAll @Size(max = 12) List<@IntRange(max = 4) Integer> moves) {
    Document document = new Document(START, null, false);
    List<Scenario> states = new ArrayList<>(List.of(START));
    for (int move : moves) {
      switch (move) {
        case 0 -> Edits.add(document, Role.CANDIDATE, new Point(1, 2));
        case 1 -> document.edit("Delete", now -> Edits.delete(now, document.selection()));
        case 2 ->
            document.edit(
                "Move",
                now -> Edits.move(now, document.selection(), at -> new Point(at.x() + 1, at.y())));
        case 3 ->
            Edits.addZone(document, List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1)));
        default -> document.edit("θ", theta(0.25));
      }
      if (!document.scenario().equals(states.get(states.size() - 1))) {
        states.add(document.scenario());
      }
    }
    for (int state = states.size() - 2; state >= 0; state--) {
      document.undo();
      assertThat(document.scenario()).isEqualTo(states.get(state));
    }
    assertThat(document.undoLabel()).isEmpty();
    assertThat(document.isDirty()).isFalse();
    for (Scenario state : states.subList(1, states.size())) {
      document.redo();
      assertThat(document.scenario()).isEqualTo(state);
      assertThat(state.candidates().places()).extracting(Place::id).doesNotHaveDuplicates();
    }
  }

  @Test
  void aDragIsOneStep() {
    Document document = new Document(START, null, false);
    document.adjust("θ", theta(0.6));
    document.adjust("θ", theta(0.7));
    document.endGesture();
    document.adjust("θ", theta(0.8));
    document.undo();
    assertThat(document.scenario().settings().theta()).isEqualTo(0.7);
    document.undo();
    assertThat(document.scenario()).isEqualTo(START);
  }

  @Test
  void isDirtyOnEitherSideOfTheSavedState() {
    Document document = new Document(START, null, false);
    document.edit("θ", theta(0.1));
    document.markSaved(Path.of("a.perch"), SavedWork.of(document.scenario()));
    assertThat(document.isDirty()).isFalse();
    document.undo();
    assertThat(document.isDirty()).isTrue();
  }

  @Test
  void aRemovalNeverLeavesAnotherPlaceSelected() {
    Document document = new Document(START, null, false);
    PlaceSelection first = PlaceSelection.of(Role.CANDIDATE, 0);
    document.select(first);
    document.edit("Delete", now -> Edits.delete(now, first));
    assertThat(document.selection()).isEqualTo(PlaceSelection.NONE);
    document.undo();
    assertThat(document.selection()).isEqualTo(first);
  }

  @Test
  void aSkippedRowStaysUntilItIsMendedOrItsTableEmptied() {
    SkippedRow row = new SkippedRow("deliveries", 3, "", "Lost", "No coordinates.", Map.of());
    Place one = Place.at("1", new Point(0, 0));
    Scenario scenario =
        Scenario.empty("", Space.PLANAR)
            .withTable(Role.DELIVERY, new Table("", List.of(one), List.of(row)));
    assertThat(Edits.append(scenario, Role.DELIVERY, List.of(one)).skippedRows())
        .containsExactly(row);
    assertThat(Edits.append(scenario, Role.DELIVERY, List.of(one.withName("Lost"))).skippedRows())
        .isEmpty();
    assertThat(Edits.withPlaces(scenario, Role.DELIVERY, List.of()).skippedRows()).isEmpty();
  }
}
