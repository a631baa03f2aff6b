package org.perch.io.outlines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.load.InputRequest;
import org.perch.io.load.Inputs;
import org.perch.io.load.LoadedInput;
import org.perch.io.scenario.ScenarioFile;
import org.perch.io.zones.ZoneFiles;
import org.perch.scenario.Outline;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;

class OutlineFileTest {
  private static final String[] DISTRICTS = {
    "'GID_2': 'RW.1', 'NAME_1': 'West', 'NAME_2': 'Rubavu'",
    "'GID_2': 'RW.2', 'NAME_1': 'West', 'NAME_2': 'Rutsiro'",
    "'GID_2': 'RW.3', 'NAME_1': 'East', 'NAME_2': 'Ngoma'"
  };

  @TempDir Path folder;

  @BeforeEach
  void writePlaces() throws IOException {
    Files.writeString(folder.resolve("hubs.csv"), "id,lat,lon\nh,0.5,30.5\n");
    Files.writeString(folder.resolve("deliveries.csv"), "id,lat,lon\nd,0.5,30.6\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GID_2 NAME_1 NAME_2 | NAME_2",
        "shapeID shapeGroup shapeName | shapeName",
        "ADM2_PCODE ADM1_EN ADM2_EN | ADM2_EN",
        "code_name name Distrikt | Distrikt"
      })
  void theDistrictBeatsItsCodeAndItsProvince(String keys, String chosen) throws Exception {
    String[] key = keys.split(" ");
    String[] features =
        IntStream.range(0, 6)
            .mapToObj(
                n ->
                    "'%s': 'RW%d', '%s': '%s', '%s': 'Town %c'"
                        .formatted(key[0], n, key[1], n < 3 ? "West" : "East", key[2], 'A' + n))
            .toArray(String[]::new);
    assertThat(
            OutlineFile.read(squares(30, features), ZoneFiles.Reading.in(Space.GEOGRAPHIC))
                .properties())
        .first()
        .isEqualTo(chosen);
  }

  @Test
  void aChosenPropertyJoinsTheFeaturesThatShareIt() throws Exception {
    LoadedInput input = load(squares(30, DISTRICTS), "name_1");
    assertThat(input.findings()).isEmpty();
    assertThat(input.scenario().outlines())
        .extracting(outline -> outline.name() + outline.parts().size())
        .containsExactly("West2", "East1");
  }

  @Test
  void tellsOfJoiningThatWasNotAskedFor() throws Exception {
    LoadedInput input = load(squares(30, "'name': 'A'", "'name': 'A'", ""), null);
    assertThat(input.scenario().outlines())
        .extracting(Outline::name)
        .containsExactly("A", "Outline 3");
    assertThat(said(input)).contains("3 features make 2 outlines");
  }

  @Test
  void namesWhatIsWrong() throws Exception {
    assertThat(said(load(squares(30, DISTRICTS), "NAME2")))
        .contains("No outline has the property", "NAME_2", "GID_2");
    assertThat(said(load(squares(500_000, DISTRICTS), null))).contains("areas.geojson", "degrees");
    assertThat(said(load(squares(100, DISTRICTS), null))).contains("No place lies in any");
    assertThat(said(load(null, "NAME_2"))).contains("none is given");
  }

  @Test
  void areKeptInTheScenarioFile() throws Exception {
    Scenario scenario = load(squares(30, DISTRICTS), null).scenario();
    Path saved = folder.resolve("kept.perch");
    ScenarioFile.write(saved, scenario);
    assertThat(ScenarioFile.read(saved).outlines()).hasSize(3).isEqualTo(scenario.outlines());
    assertThat(saved).content().contains("\"version\": 2");
    ScenarioFile.write(saved, scenario.withOutlines(List.of()));
    assertThat(saved).content().contains("\"version\": 1").doesNotContain("outlines");
  }

  @Test
  void outlinesAndZonesTakeALayerAndAnEncoding() throws IOException {
    Path zip = folder.resolve("all.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String layer : List.of("area", "outlines", "towns")) {
        out.putNextEntry(new ZipEntry(layer + ".json"));
        String json = Files.readString(squares(31, "'name': 'Київ " + layer + "'"));
        out.write(json.getBytes("windows-1251"));
      }
    }
    InputRequest request =
        new InputRequest().source(folder).radiusOptional(true).outlines(zip, null).encoding("1251");
    assertThat(Inputs.load(request).scenario().outlines())
        .extracting(Outline::name)
        .containsExactly("Київ outlines");
    Scenario chosen =
        Inputs.load(request.noFly(zip).sheets(List.of("outlines=towns", "zones=area"))).scenario();
    assertThat(chosen.outlines()).extracting(Outline::name).containsExactly("Київ towns");
    assertThat(chosen.airspace().zones()).extracting(Zone::name).containsExactly("Київ area");
  }

  private LoadedInput load(Path outlines, String property) {
    return Inputs.load(
        new InputRequest().source(folder).radiusOptional(true).outlines(outlines, property));
  }

  private static String said(LoadedInput input) {
    return input.findings().stream().map(Finding::text).collect(Collectors.joining("\n"));
  }

  /** A row of squares of one degree on the equator, one for each set of properties. */
  private Path squares(int west, String... properties) throws IOException {
    String features =
        IntStream.range(0, properties.length)
            .mapToObj(
                n ->
                    "{'type': 'Feature', 'properties': {%s}, 'geometry': {'type': 'Polygon', 'coordinates': [[[%d, 0], [%d, 0], [%3$d, 1], [%2$d, 1], [%2$d, 0]]]}}"
                        .formatted(properties[n], west + n, west + n + 1))
            .collect(Collectors.joining(","));
    return Files.writeString(
        folder.resolve("areas.geojson"),
        ("{'type': 'FeatureCollection', 'features': [" + features + "]}").replace('\'', '"'));
  }
}
