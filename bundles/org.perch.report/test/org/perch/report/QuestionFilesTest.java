package org.perch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.planning.Fakes;
import org.perch.presentation.Questions;
import org.perch.scenario.Scenario;

/** The tables and the GeoJSON of plans with new hubs, minutes and money. */
class QuestionFilesTest {
  @TempDir Path folder;

  private List<String> write(Scenario scenario, Path... inputs) throws Exception {
    return new ResultFolder(folder, List.of(inputs))
        .write(Questions.solve(scenario)).stream()
            .map(file -> file.getFileName().toString())
            .toList();
  }

  private List<String> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",(?! )", -1)[column]).toList();
  }

  @Test
  void holdOnlyTheOpenHubs() throws Exception {
    write(Questions.losingAHub());

    assertThat(column("hubs.csv", "role")).containsExactly("hub", "new-hub", "backup-hub");
    assertThat(column("hubs.csv", "cost")).containsExactly("0", "10", "12");
    List<JsonNode> features =
        new ObjectMapper()
            .readTree(folder.resolve("plan.geojson").toFile())
            .findValues("properties");
    assertThat(features)
        .filteredOn(feature -> feature.get("kind").asText().equals("hub"))
        .map(hub -> hub.get("id").asText())
        .containsExactly("hub", "base", "spare");
  }

  @Test
  void countStopsInMinutesButNotInDistances() throws Exception {
    write(Questions.timed());

    assertThat(column("deliveries.csv", "minutes")).containsExactly("3", "14", "3", "");
    assertThat(column("deliveries.csv", "distance")).containsExactly("3", "12", "3", "");
    assertThat(column("routes.csv", "minutes")).containsExactly("10");
    assertThat(column("routes.csv", "length")).containsExactly("8");
  }

  @Test
  void priceEachDeliveryByAirOrByGround() throws Exception {
    write(Questions.againstTheRoad(20));

    assertThat(column("deliveries.csv", "service"))
        .containsExactly("direct", "ground", "direct", "ground");
    assertThat(column("deliveries.csv", "cost")).containsExactly("6", "40", "36", "20");
  }

  @Test
  void giveTheDronesAndPadsOfEachSite() throws Exception {
    write(Questions.withAFleet());

    // The loads are (10 + 2 × 32) / 30 and 6 × 10 / 30 at the hubs, and 2 × 4 / 30 at the station.
    assertThat(column("hubs.csv", "drones")).containsExactly("6", "6");
    assertThat(column("stations.csv", "pads")).containsExactly("2");
    assertThat(Double.valueOf(column("hubs.csv", "busy").get(1))).isCloseTo(2.0 / 6, within(1e-12));
    JsonNode plan = new ObjectMapper().readTree(folder.resolve("plan.json").toFile());
    assertThat(plan.get("drones").intValue()).isEqualTo(12);
    assertThat(plan.get("hubs").findValues("drones")).map(JsonNode::intValue).containsExactly(6, 6);
    assertThat(plan.get("stations").get(0).get("pads").intValue()).isEqualTo(2);
    assertThat(plan.get("deliveryCost").doubleValue())
        .isCloseTo((11 + 2 * (3 + 2 * 14 + 6 * 3) + 12 * 10) / 9.0, within(1e-9));
  }

  @Test
  void replaceThoseOfAnotherQuestion() throws Exception {
    assertThat(write(Fakes.fork())).doesNotContain("hubs.csv");
    List<String> priced = write(Questions.priced());

    assertThat(priced).contains("deliveries.csv", "routes.csv", "hubs.csv");
    assertThat(write(Fakes.fork())).isEqualTo(priced);
    assertThat(column("hubs.csv", "id")).containsExactly("hub");
  }

  @Test
  void putNoTableOfHubsAmongTheInputs() throws Exception {
    Path input = Files.writeString(folder.resolve("hub-candidates.csv"), "id,x,y\n");

    assertThat(write(Questions.basesOnly(), input))
        .contains("hubs-result.csv")
        .doesNotContain("hubs.csv");
  }
}
