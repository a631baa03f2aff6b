package org.perch.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.geometry.Space;
import org.perch.io.RandomScenarios;
import org.perch.io.json.JsonValue;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.settings.SettingCatalogue;

/** The inputs that a scenario file keeps for its plans. */
class StoredResultsTest {
  private static String text(SavedWork work) throws IOException {
    StringWriter text = new StringWriter();
    ScenarioWriter.write(text, work, Path.of("scenario"));
    return text.toString();
  }

  private static StoredResult result(String name, Scenario input) {
    return StoredResult.of(JsonValue.of(Map.of("name", name)), input);
  }

  /** Some places of each table gone, moved up, doubled or changed. */
  private static Scenario edited(Scenario scenario, Random random) {
    Scenario edited = scenario;
    for (Role role : scenario.roles()) {
      List<Place> places = new ArrayList<>(scenario.table(role).places());
      for (int edits = random.nextInt(3); edits > 0 && places.size() > 1; edits--) {
        Place place = places.remove(random.nextInt(places.size()));
        List<Place> instead =
            List.of(place, place.withName("renamed"), place).subList(0, random.nextInt(4));
        places.addAll(random.nextInt(places.size() + 1), instead);
      }
      edited = edited.withTable(role, scenario.table(role).withPlaces(places));
    }
    return edited;
  }

  @Property(tries = 150, seed = "3")
  void everyInputOpensUnchanged(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    Scenario scenario = RandomScenarios.extended(random);
    Scenario earlier = edited(scenario, random);
    SavedWork work =
        new SavedWork(
            scenario,
            List.of(
                result("a", earlier),
                result("b", scenario),
                result("c", RandomScenarios.extended(random)),
                result("d", earlier)));

    SavedWork read = ScenarioFile.parseWhole("s.perch", text(work));

    assertEquals(scenario, read.scenario());
    assertEquals(scenario, ScenarioFile.parse("s.perch", text(work)));
    assertEquals(
        work.results().stream().map(StoredResult::input).toList(),
        read.results().stream().map(StoredResult::input).toList());
    assertEquals(text(work), text(read));
  }

  /** The round trips guard only what their scenarios differ in, so that must be every component. */
  @Test
  void theRandomScenariosVaryEveryComponent() throws Exception {
    Map<String, Set<Object>> values = new TreeMap<>();
    Random random = new Random(1);
    for (int count = 0; count < 200; count++) {
      collect(RandomScenarios.extended(random), values);
    }
    assertThat(values).containsKeys("Scenario.name", "Place.extra", "Part.holes");
    assertThat(values.keySet().stream().filter(component -> values.get(component).size() < 2))
        .as("components that RandomScenarios.extended must vary, and the scenario file hold")
        .isEmpty();
  }

  private static void collect(Object value, Map<String, Set<Object>> values) throws Exception {
    if (value instanceof List<?> items) {
      for (Object item : items) {
        collect(item, values);
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        component.getAccessor().setAccessible(true);
        Object part = component.getAccessor().invoke(value);
        values
            .computeIfAbsent(
                value.getClass().getSimpleName() + "." + component.getName(),
                name -> new HashSet<>())
            .add(part);
        collect(part, values);
      }
    }
  }

  @Test
  void anInputIsStoredOnceAndOnlyWhereItDiffers() throws Exception {
    List<Place> places =
        IntStream.range(0, 1000).mapToObj(row -> Place.at("d" + row, null)).toList();
    Scenario then =
        Scenario.empty("", Space.PLANAR).withTable(Role.DELIVERY, new Table("", places));
    Scenario now =
        then.withTable(
            Role.DELIVERY,
            new Table("", places.stream().filter(place -> !place.id().equals("d7")).toList()));

    String text =
        text(
            new SavedWork(
                now,
                List.of(
                    result("a", then),
                    result("b", then.with(SettingCatalogue.RADIUS, 2.0)),
                    result("c", now))));

    assertThat(text)
        .containsOnlyOnce("[{\"same\": [1, 7]}, {\"id\": \"d7\"}, {\"same\": [8, 999]}]")
        .containsOnlyOnce("\"d500\"")
        .contains("\"version\": 2,");
    assertThat(text(SavedWork.of(now))).contains("\"version\": 1,").doesNotContain("results");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1|{'hubs': {'places': [{'same': [1, 2]}]}}|a first and a last of the scenario's"
            + " 1|\"same\": [1, 2]",
        "1|{'wings': 2}|\"wings\", at line 1, has no meaning|\"wings\": 2",
        "2|{}|the number of one of the \"inputs\"|\"lost\""
      })
  void aDamagedInputCostsOnlyItsOwnPlanWhichStays(
      int number, String input, String fault, String kept) throws Exception {
    String text =
        "{'format': 'perch-scenario', 'version': 2, 'hubs': {'places': [{'id': 'h'}]}, 'results':"
            + " [{'name': 'damaged', 'input': "
            + number
            + "}, {'name': 'sound'}], 'inputs': ["
            + input
            + "]}";

    SavedWork work = ScenarioFile.parseWhole("s.perch", text.replace('\'', '"'));

    assertThat(work.results().get(0).fault()).contains(fault);
    assertThat(work.results().get(1).input()).isEqualTo(work.scenario());
    assertThat(text(work)).contains(kept);
    assertThat(ScenarioFile.parseWhole("s.perch", text(work)).results())
        .extracting(result -> result.fault().isEmpty())
        .containsExactly(false, true);
  }
}
