package org.perch.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.checks.Preparation;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.model.Goal;
import org.perch.planning.Fakes;
import org.perch.planning.outage.Outages;
import org.perch.planning.result.Front;
import org.perch.planning.result.FrontKind;
import org.perch.planning.result.FrontPoint;
import org.perch.planning.result.Monitor;
import org.perch.planning.result.Outcome;
import org.perch.planning.result.PlanningException;
import org.perch.report.layers.DateLine;
import org.perch.scenario.Airspace;
import org.perch.scenario.Scenario;
import org.perch.scenario.settings.SettingCatalogue;

class ResultFolderTest {
  @TempDir Path folder;

  private List<Path> write(Scenario scenario, Path... inputs)
      throws IOException, PlanningException {
    return new ResultFolder(folder, List.of(inputs))
        .write(Fakes.bruteForce().solve(scenario, Monitor.SILENT));
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  private JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(name).toFile());
  }

  private List<JsonNode> features(String kind) throws IOException {
    return json("plan.geojson")
        .get("features")
        .valueStream()
        .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
        .toList();
  }

  private static Scenario resilientFork() {
    return Fakes.with(Fakes.fork(), s -> s.withTheta(1).withGoal(Goal.resilient()));
  }

  @Test
  void writesThePlanAndItsTables() throws Exception {
    write(resilientFork());

    JsonNode plan = json("plan.json");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "plan.json",
            "plan.geojson",
            "stations.csv",
            "routes.csv",
            "legs.csv",
            "deliveries.csv",
            "report.html");
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(plan.get("stations"))
        .hasToString("[{\"id\":\"mid\"},{\"id\":\"side\",\"backup\":true},{\"id\":\"end\"}]");
    assertThat(plan.at("/routes/1"))
        .hasToString("{\"hub\":\"hub\",\"via\":[\"mid\"],\"terminal\":\"end\",\"length\":16}");
    assertThat(plan.at("/deliveries/0"))
        .hasToString("{\"id\":\"near\",\"hub\":\"hub\",\"terminal\":null,\"distance\":3}");
    assertThat(plan.at("/unserved/0/id").asText()).isEqualTo("lost");
    assertThat(plan.get("unprotected")).hasToString("[{\"id\":\"far\",\"station\":\"end\"}]");
    assertThat(lines("stations.csv"))
        .containsExactly(
            "id,name,x,y,cost,status,role,routes,deliveries,demand,deliveries_through,demand_through",
            "mid,,8,0,3,candidate,terminal,2,1,2,2,8",
            "side,,8,6,1,candidate,backup,0,0,0,0,0",
            "end,,16,0,1,candidate,terminal,1,1,6,1,6");
    assertThat(lines("routes.csv"))
        .containsExactly(
            "hub,via,terminal,length,legs,deliveries,demand",
            "hub,,mid,8,1,1,2",
            "hub,mid,end,16,2,1,6");
    assertThat(lines("deliveries.csv"))
        .contains("near,,0,3,1,direct,hub,,3,,", "far,,20,0,6,station,hub,end,20,,end");
    assertThat(lines("deliveries.csv").get(4)).startsWith("lost,,16,9,1,unserved,,,,");
  }

  @Test
  void leanFilesLoseOnlyWhatTheTableOfDeliveriesHas() throws Exception {
    Outcome outcome = Fakes.bruteForce().solve(resilientFork(), Monitor.SILENT);
    new ResultFolder(folder, List.of()).write(outcome);
    List<JsonNode> routes = features("route");
    List<String> legs = lines("legs.csv");
    List<String> deliveries = lines("deliveries.csv");
    JsonNode plan = json("plan.json");
    assertThat(json("plan.geojson").has("lean")).isFalse();

    new ResultFolder(folder, List.of()).withLeanFiles(true).write(outcome);

    assertThat(json("plan.geojson").get("lean").asBoolean()).isTrue();
    assertThat(json("plan.geojson").findValuesAsText("kind"))
        .containsOnly("hub", "station", "route");
    assertThat(features("route")).isEqualTo(routes);
    assertThat(lines("legs.csv"))
        .hasSizeLessThan(legs.size())
        .isEqualTo(legs.stream().filter(leg -> !leg.contains("last-leg")).toList());
    assertThat(lines("deliveries.csv")).isEqualTo(deliveries);
    assertThat(json("plan.json")).isEqualTo(plan);
  }

  @Test
  void carriesOtherColumnsAsText() throws Exception {
    Map<String, String> extra =
        new TreeMap<>(Map.of("Role", "clinic", "kind", "007", "note", "=1+1"));
    write(
        Fakes.scenario(
            Space.PLANAR,
            5,
            List.of(Fakes.at("h", 0, 0)),
            List.of(Fakes.at("c", 8, 0).withName("@x").withExtra(extra)),
            List.of(Fakes.at("d", 9, 0))));

    assertThat(lines("stations.csv").get(0)).endsWith(",input_Role,input_kind,note");
    assertThat(lines("stations.csv").get(1)).startsWith("c,'@x,").endsWith(",clinic,007,'=1+1");
    assertThat(features("station").get(0).get("properties").toString())
        .contains("\"role\":\"terminal\"", "\"input_kind\":\"007\",\"note\":\"=1+1\"");
  }

  @Test
  void cutsARouteAtTheDateLine() throws Exception {
    write(
        Fakes.scenario(
            Space.GEOGRAPHIC,
            15,
            List.of(Fakes.at("h", 179.9, -17)),
            List.of(Fakes.at("c", -179.9, -17.1)),
            List.of(Fakes.at("d", -179.85, -17.1))));

    JsonNode route = features("route").get(0).get("geometry");
    assertThat(features("station").get(0).get("geometry"))
        .hasToString("{\"type\":\"Point\",\"coordinates\":[-179.9,-17.1]}");
    assertThat(route.get("type").asText()).isEqualTo("MultiLineString");
    assertThat(route.at("/coordinates/0/1/0").asDouble()).isEqualTo(180);
    assertThat(route.at("/coordinates/1/0/0").asDouble()).isEqualTo(-180);
    assertThat(route.at("/coordinates/1/0/1").asDouble()).isCloseTo(-17.05, within(1e-4));
  }

  @Property(tries = 500, seed = "9")
  void noPartOfACutLineJumpsOrIsLost(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> line =
        IntStream.range(0, random.nextInt(2, 7))
            .mapToObj(i -> new Point(random.nextInt(178, 183) - 360 * random.nextInt(2), i))
            .toList();

    double rise = 0;
    for (List<Point> part : DateLine.cut(line)) {
      assertThat(part)
          .hasSizeGreaterThan(1)
          .allMatch(
              point -> Math.abs(point.x()) <= 180 && Math.abs(point.x() - part.get(0).x()) <= 2);
      rise += part.get(part.size() - 1).y() - part.get(0).y();
    }
    assertThat(rise).isCloseTo(line.size() - 1, within(1e-9));
  }

  @Test
  void givesRoutesTheirWayAroundAZone() throws Exception {
    List<Point> wall =
        List.of(new Point(3, -1), new Point(5, -1), new Point(5, 4), new Point(3, 4));
    Zone zone = new Zone("wall", List.of(new Zone.Part(wall, List.of())), Map.of());
    write(
        Fakes.scenario(
                Space.PLANAR,
                5,
                List.of(Fakes.at("h", 0, 0)),
                List.of(Fakes.at("c", 8, 0)),
                List.of(Fakes.at("d", 9, 0)))
            .withAirspace(Airspace.OPEN.withZones(List.of(zone))));

    JsonNode course = features("route").get(0).at("/geometry/coordinates");
    assertThat(course).hasSize(4);
    assertThat(course.at("/1/0").asDouble()).isCloseTo(3, within(1e-6));
    assertThat(course.at("/2/1").asDouble()).isCloseTo(-1, within(1e-6));
  }

  @Test
  void stepsAsideForAnInputFile() throws Exception {
    Path input = Files.writeString(folder.resolve("deliveries.csv"), "mine");

    List<Path> written = write(Fakes.fork(), folder.resolve(".").resolve("deliveries.csv"));

    assertThat(input).hasContent("mine");
    assertThat(written).contains(folder.resolve("deliveries-result.csv")).doesNotContain(input);
  }

  @Test
  void replacesItsOwnTablesButNeverTheUsersOrOneThatWasRead() throws Exception {
    Path theirs = Files.writeString(folder.resolve("deliveries.csv"), "id,name,x,y");
    List<Path> first = write(Fakes.fork());

    assertThat(write(resilientFork())).isEqualTo(first);
    assertThat(theirs).hasContent("id,name,x,y");
    assertThat(write(Fakes.fork(), folder.resolve("stations.csv")))
        .contains(folder.resolve("stations-result.csv"));
    assertThat(lines("stations.csv")).hasSize(4);
  }

  @Test
  void leavesEarlierResultsAloneWhenOneFileCannotBeWritten() throws Exception {
    Path earlier = Files.writeString(folder.resolve("plan.json"), "earlier");
    Files.createDirectory(folder.resolve("report.html"));

    assertThatThrownBy(() -> write(Fakes.fork()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("report.html is a folder");
    assertThatThrownBy(() -> new ResultFolder(earlier.resolve("out"), List.of()).checkWritable())
        .hasMessageContaining("is a file");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.json", "report.html");
  }

  @Test
  void writesAFrontWithAPlanForEachRowAndNoOther() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("point-03")).resolve("plan.json"),
        "{\"format\": \"perch-plan\"}");

    new ResultFolder(folder, List.of())
        .write(Fakes.bruteForce().front(Fakes.fork(), Monitor.SILENT));

    assertThat(lines("front.csv"))
        .containsExactly(
            "cost,length,status,stations,length_bound,gap,plan",
            "2,30,optimal,2,30,0,point-01/plan.json",
            "4,24,optimal,2,24,0,point-02/plan.json");
    assertThat(json("point-02/plan.json").get("length").asDouble()).isEqualTo(24);
    assertThat(folder.resolve("point-03")).doesNotExist();
  }

  @Test
  void anOutdatedFrontDoesNotPassForOptimal() throws Exception {
    Front front = Fakes.bruteForce().front(Fakes.fork(), Monitor.SILENT);
    List<FrontPoint> points =
        front.points().stream()
            .map(point -> new FrontPoint(point.solution().outdatedBy(List.of("radius")), true))
            .toList();

    new ResultFolder(folder, List.of()).write(new Front(front.prepared(), points, true, 0, 0));

    assertThat(lines("front.csv"))
        .endsWith(
            "2,30,outdated,2,30,0,point-01/plan.json", "4,24,outdated,2,24,0,point-02/plan.json");
  }

  @Test
  void writesAFrontOfDemandInPlaceOfOneOfLength() throws Exception {
    ResultFolder results = new ResultFolder(folder, List.of());
    results.write(Fakes.bruteForce().front(Fakes.fork(), Monitor.SILENT));

    results.write(Fakes.bruteForce().front(Fakes.twoTowns(), FrontKind.DEMAND, Monitor.SILENT));

    assertThat(lines("front.csv"))
        .containsExactly(
            "cost,demand,status,stations,demand_bound,gap,plan,new_hubs",
            "0,0,optimal,0,0,0,point-01/plan.json,0",
            "1,1,optimal,0,1,0,point-02/plan.json,1",
            "2,5,optimal,0,5,0,point-03/plan.json,1",
            "3,6,optimal,0,6,0,point-04/plan.json,2");
  }

  @Test
  void addsColumnsForStopsAndLimits() throws Exception {
    Scenario timed =
        resilientFork().with(SettingCatalogue.SPEED, 60.0).with(SettingCatalogue.STOP_TIME, 1.0);
    Outcome outcome =
        Fakes.bruteForce().solve(timed.with(SettingCatalogue.MAX_TIME, 22.0), Monitor.SILENT);
    ResultFolder results = new ResultFolder(folder, List.of());

    results.write(outcome, Outages.of(outcome.plan()));
    results.write(
        Fakes.bruteForce().front(timed.with(SettingCatalogue.SERVE_ALL, true), Monitor.SILENT));

    assertThat(lines("outage.csv").get(0)).endsWith(",name,deliveries_late");
    assertThat(lines("outage.csv")).contains("mid,station,0,0,8,2,,1");
    assertThat(lines("front.csv")).contains("2,30,optimal,2,33,0,point-01/plan.json,33");
  }

  @Test
  void writesOutagesWorstFirst() throws Exception {
    Outcome outcome = Fakes.bruteForce().solve(resilientFork(), Monitor.SILENT);

    new ResultFolder(folder, List.of()).write(outcome, Outages.of(outcome.plan()));

    assertThat(lines("outage.csv"))
        .containsExactly(
            "site,kind,deliveries_lost,demand_lost,extra_distance,deliveries_rerouted,name",
            "hub,hub,3,9,0,0,",
            "end,station,1,6,0,0,",
            "mid,station,0,0,8,2,",
            "side,station,0,0,0,0,");
  }

  @Test
  void listsTheDeliveriesOutOfReach() throws Exception {
    new ResultFolder(folder, List.of()).writeUnreachable(Preparation.prepare(Fakes.fork()));

    assertThat(lines("unreachable.csv"))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("lost,,16,9,")
        .contains(",side,8.54");
  }
}
