package org.perch.io.zones;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perch.checks.ZoneCheck;
import org.perch.coverage.Cancellation;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.Fuzzer;
import org.perch.io.InputException;
import org.perch.io.scenario.ScenarioFile;
import org.perch.scenario.Airspace;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;

class ZoneFilesTest {
  static final String SQUARE = "[[7,46],[8,46],[8,47],[7,47],[7,46]]";
  static final String POLYGON = "{'type':'Polygon','coordinates':[" + SQUARE + "]}";
  static final String ED_269 =
      """
      {'UASZoneList':[{'identifier':'Z1','name':'Field','restriction':'PROHIBITED','geometry':[
        {'uomDimensions':'M','lowerLimit':'0','lowerVerticalReference':'AGL','upperLimit':null,
         'horizontalProjection':{'type':'Circle','center':[8,47],'radius':1852}},
        {'uomDimensions':'FT','lowerLimit':1000,'lowerVerticalReference':'AMSL','upperLimit':2000,
         'horizontalProjection':%s}]}]}\
      """
          .formatted(POLYGON);
  static final String ED_318 =
      """
      {'type':'FeatureCollection','features':[{'type':'Feature',
       'properties':{'name':[{'text':'Feld','lang':'de-CH'},{'text':'Field','lang':'en-GB'}]},
       'geometry':{'type':'GeometryCollection','geometries':[
        {'type':'Point','coordinates':[8,47],'extent':{'subType':'Circle','radius':1852},
         'layer':{'lower':0,'lowerReference':'AGL','upper':400,'uom':'ft'}},
        {'type':'Polygon','coordinates':[%s],
         'layer':{'lower':304.8,'lowerReference':'AMSL','upper':609.6}}]}}]}\
      """
          .formatted(SQUARE);

  @TempDir Path folder;

  private static String feature(String properties, String geometry) {
    return "{'type':'Feature','properties':{" + properties + "},'geometry':" + geometry + "}";
  }

  private Path write(String name, String... json) throws IOException {
    return Files.writeString(folder.resolve(name), String.join("\n", json).replace('\'', '"'));
  }

  private ImportedZones read(String... json) throws IOException {
    return ZoneFiles.read(List.of(write("z.json", json)), Space.GEOGRAPHIC, null);
  }

  static String said(ImportedZones read) {
    return read.findings().stream().map(Finding::text).collect(Collectors.joining("\n"));
  }

  private static void assertCircle(Zone zone, double radius) {
    for (Point corner : zone.parts().get(0).shell()) {
      assertThat(Metric.EARTH.distance(new Point(8, 47), corner)).isBetween(radius, 1.005 * radius);
    }
  }

  @Test
  void aviationZonesHaveCirclesLayersAndNames() throws IOException {
    for (String file : List.of(ED_269, ED_318)) {
      ImportedZones read = read(file);
      assertEquals("", said(read));
      assertThat(read.zones()).extracting(Zone::name).containsExactly("Field", "Field");
      assertCircle(read.zones().get(0), 1.852);
      assertThat(read.zones().get(0).properties())
          .containsEntry("floor", "0")
          .containsEntry("floorReference", "AGL");
      assertThat(read.zones().get(1).properties())
          .containsEntry("floor", "304.8")
          .containsEntry("ceiling", "609.6")
          .containsEntry("floorReference", "AMSL");
      assertThat(said(read(file.replace("1852", "null"))))
          .contains("z.json", "Feature 1", "has no radius");
    }
    assertThat(read(ED_318).zones().get(0).properties()).containsEntry("name.de-CH", "Feld");
    assertThat(read(ED_269.replace("'M'", "'FT'")).airspace().omissions().get(0).message())
        .contains("1 circle", "read as metres");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'Radius':1852",
        "'radius':'1.852 km'",
        "'RADIUS_NM':1",
        "'radius':1,'radiusUnit':'NM'",
        "'radius (m)':'1 852'"
      })
  void aPointWithARadiusIsACircle(String radius) throws IOException {
    assertCircle(
        read(feature(radius, "{'type':'Point','coordinates':[8,47]}")).zones().get(0), 1.852);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'wide'", "-5", "'1,852'", "'3 leagues'", "1e30"})
  void aDoubtfulRadiusIsRefused(String radius) throws IOException {
    ImportedZones read =
        read(feature("'radius':" + radius, "{'type':'Point','coordinates':[8,47]}"));
    assertTrue(read.hasErrors());
    assertThat(said(read)).contains("its radius is");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'lowerLimit':{'value':65,'unit':6,'referenceDatum':2} | 1981.2 | STD",
        "'lowerLimit':{'value':500,'unit':1,'referenceDatum':0} | 152.4 | AGL",
        "'lowerCeiling':{'value':100,'unit':'M','referenceDatum':'MSL'} | 100 | AMSL",
        "'LOWER_VAL':700,'LOWER_UOM':'FT','LOWER_CODE':'SFC' | 213.36 | AGL",
        "'Floor':'2,500 ft MSL' | 762 | AMSL",
        "'floor':'SFC' | 0 | AGL",
        "'floor':120 | 120 |",
        "'floor':120,'floorReference':'AGL' | 120 | AGL",
        "'floor':400,'floorReference':'AGL','floorUnit':'ft' | 121.92 | AGL",
        "'floor':400,'units':'feet' | 121.92 |",
        "'floor':400,'ALT_UOM':'FT','ceilingUnit':'FL','radiusUnit':'NM' | 121.92 |",
        "'floor':400,'ceilingUnit':'FL','radiusUnit':'NM','army unit':'7th' | 400 |",
        "'lowerLimit':400 | |",
        "'lower':'FL65 or 1000 ft AGL' | |"
      })
  void aFloorIsInMetresOrAbsent(String properties, String floor, String reference)
      throws IOException {
    Map<String, String> read = read(feature(properties, POLYGON)).zones().get(0).properties();
    assertEquals(floor, read.get("floor"));
    assertEquals(reference, read.get("floorReference"));
  }

  @Test
  void whatHasNoAreaGetsOneWarningThatIsSaved() throws IOException, InputException {
    String point = feature("'name':'Mast'", "{'type':'Point','coordinates':[8,47]}");
    ImportedZones read =
        read(
            feature("'ZONE_NAME':'Loop'", "{'type':'LineString','coordinates':" + SQUARE + "}"),
            feature(
                "",
                "{'type':'MultiLineString','coordinates':[[[7,46],[8,46],[8,47]],[[8,47],[7,46]]]}"),
            feature(
                "'name':'Road'",
                "{'type':'LineString','coordinates':[[7,46],[8,46],[8,47],[9,47]]}"),
            point,
            point,
            point);
    assertThat(read.zones()).extracting(Zone::name).containsExactly("Loop", "zone 2");
    assertThat(read.airspace().omissions())
        .extracting(Airspace.Omission::message)
        .containsExactly(
            "Ignored for having no area: 1 line that is not closed (\"Road\") and 3 points without"
                + " a radius (\"Mast\", \"Mast\" and 1 more). Draw as a polygon whatever should"
                + " count.");
    Airspace airspace = ZoneFilter.switchOff(read.airspace(), List.of("name=Loop")).airspace();
    assertThat(airspace.active()).extracting(Zone::name).containsExactly("Loop");
    Path saved = folder.resolve("a.perch");
    ScenarioFile.write(saved, Scenario.empty("", Space.GEOGRAPHIC).withAirspace(airspace));
    assertThat(saved).content().contains("\"version\": 2");
    assertEquals(airspace, ScenarioFile.parse("a.perch", Files.readString(saved)).airspace());
  }

  @Test
  void aLinkThatIsNotFollowedStaysWithTheZonesAndIsAnErrorAlone() throws IOException {
    String link = "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink>";
    String ring = "<LineString><coordinates>7,46 8,46 8,47 7,46</coordinates></LineString>";
    String mast = "<Placemark><Point><coordinates>7,46</coordinates></Point></Placemark>";
    ImportedZones read =
        read("<kml><Document>", link, mast, "<Placemark>", ring, "</Placemark></Document></kml>");
    assertEquals("", said(read));
    assertThat(read.airspace().omissions()).hasSize(1);
    assertThat(read.airspace().omissions().get(0).message())
        .contains("1 NetworkLink", "1 point without a radius");

    ImportedZones alone = read("<kml>", link, "</kml>");
    assertTrue(alone.hasErrors());
    assertThat(said(alone)).contains("holds no polygon", "1 NetworkLink");
  }

  @Test
  void aFilterChoosesAmongLayers() throws IOException {
    Path zip = folder.resolve("all.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("parks.json", "fields.json")) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(write(name, feature("", POLYGON)), out);
      }
    }
    Airspace both = ZoneFiles.read(List.of(zip), Space.GEOGRAPHIC, null).airspace();
    assertFiltered(both, "layer=parks", 1, "keeps 1 of 2");
  }

  @Test
  void swappedRingsArePutInOrder() throws IOException {
    String hole = "[[7.4,46.4],[7.6,46.4],[7.5,46.6],[7.4,46.4]]";
    assertEquals(
        read(feature("", "{'type':'Polygon','coordinates':[" + SQUARE + "," + hole + "]}")).zones(),
        read(feature("", "{'type':'Polygon','coordinates':[" + hole + "," + SQUARE + "]}"))
            .zones());
  }

  @Test
  void severalFilesAddUpAndAFilterKeepsWhatItCannotJudge() throws IOException {
    Path one = write("one.json", ED_269);
    Path other = write("other.json", feature("'name':'Park','note':'x'", POLYGON));
    Airspace both = ZoneFiles.read(List.of(one, other, one), Space.GEOGRAPHIC, null).airspace();
    assertEquals(3, both.zones().size());
    assertFiltered(both, "restriction=PROHIBITED", 3, "cannot judge 1 zone (\"Park\")");
    assertFiltered(both, "restriction!=", 2, "keeps 2 of 3");
    assertFiltered(both, "file=other.json", 1, "keeps 1 of 3");
    assertFiltered(both, "floor<150", 2, "not measured from the ground");
    assertFiltered(both, "note<150", 3, "compares nothing");
  }

  @Test
  void aFloorsLimitMayHaveAUnit() throws IOException {
    Airspace zones = read(feature("'lower':'130 m AGL'", POLYGON)).airspace();
    assertFiltered(zones, "floor<400ft", 0, "keeps 0 of 1");
    assertFiltered(zones, "floor<500ft", 1, "keeps 1 of 1");
    assertFiltered(zones, "floor<=130m", 1, "keeps 1 of 1");
    assertThat(said(ZoneFilter.keep(zones, List.of("floor<low"))))
        .contains("The zone filter \"floor<low\"", "120m or 400ft");
  }

  @Test
  void aFiltersWarningsStayWithTheZones() throws IOException {
    Airspace zones = read(feature("'note':'x','kind':'a'", POLYGON)).airspace();
    ImportedZones idle = ZoneFilter.keep(zones, List.of("note<150"));
    assertEquals("The filter keeps 1 of 1 zone.", said(idle));
    assertThat(idle.airspace().omissions())
        .extracting(omission -> omission.finding().text())
        .containsExactly(
            "The zone filter \"note<150\" compares nothing, since no zone has a number there, and"
                + " keeps every zone. Choose by values, with = or !=.");
    assertThat(ZoneFilter.keep(zones, List.of("kind!=a")).airspace().omissions())
        .extracting(Airspace.Omission::message)
        .containsExactly("The filter keeps 0 of 1 zone.");
  }

  @Test
  void aFilterTakesAValueAsItsFileHasIt() throws IOException {
    Airspace zones =
        read(
                feature("'floor':'GND','name':'Park, north'", POLYGON),
                feature("'floor':'FL65','name':'Lake'", POLYGON),
                feature("'floor':'FL65','name':'Park'", POLYGON))
            .airspace();
    assertFiltered(zones, "floor=GND", 1, "keeps 1 of 3");
    assertFiltered(zones, "name=Park, north,Lake", 2, "keeps 2 of 3");
  }

  @Test
  void noFileOfAZipIsPassedOverWithoutAWord() throws IOException {
    Path zip = folder.resolve("all.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("parks.json", "fields.gml", "parks.xml", "parks.VERSION.txt")) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(write(name, feature("", POLYGON)), out);
      }
    }
    assertThat(ZoneFiles.read(List.of(zip), Space.GEOGRAPHIC, null).airspace().omissions())
        .extracting(Airspace.Omission::message)
        .containsExactly(
            "These files in it are not read: \"fields.gml\". If one should count, save it as"
                + " GeoJSON and give it too.");

    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("north.txt", "south_version_2.txt")) {
        out.putNextEntry(new ZipEntry(name));
        out.write("AC R\nAN A\nV X=47:00:00 N 008:00:00 E\nDC 1\n".getBytes(UTF_8));
      }
    }
    assertThat(ZoneFiles.read(List.of(zip), Space.GEOGRAPHIC, null).zones()).hasSize(2);
  }

  @Test
  void anEsriLayerCountsByItsFeatures() throws IOException {
    String features = "'features':[{'attributes':{},'geometry':{'rings':[" + SQUARE + "]}}]";
    assertThat(
            read(
                    "{'layers':[{'id':0,'geometryType':'esriGeometryPolygon'," + features + "},",
                    "{'id':1," + features + "}]}")
                .zones())
        .hasSize(2);
  }

  @Test
  void aNestedPropertyCanBeCompared() throws IOException {
    Airspace zones =
        read(
                feature("'limit':{'value':10}", POLYGON),
                feature("'limit':{'value':90},'ceiling':'UNL'", POLYGON))
            .airspace();
    assertFiltered(zones, "limit.value<50", 1, "keeps 1 of 2");
    assertFiltered(zones, "limit<50", 2, "The properties with numbers are \"limit.value\"");
    assertFiltered(zones, "ceiling<5000", 1, "cannot judge 1 zone");
  }

  private static void assertFiltered(Airspace airspace, String filter, int kept, String words) {
    ImportedZones filtered = ZoneFilter.keep(airspace, List.of(filter));
    assertFalse(filtered.hasErrors());
    assertEquals(kept, filtered.zones().size());
    assertThat(said(filtered) + filtered.airspace().omissions()).contains(words);
  }

  /**
   * A damaged file is read or refused by name, and what is read can be checked and routed around.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void damageNeverEndsInAStackTrace(int sample) throws Exception {
    String sound = List.of(ED_269, ED_318, OpenAirTest.SAMPLE).get(sample).replace('\'', '"');
    Table places =
        new Table(
            "", List.of(Place.at("a", new Point(6, 46.5)), Place.at("b", new Point(9, 46.5))));
    Scenario scenario = Scenario.empty("", Space.GEOGRAPHIC).withTable(Role.HUB, places);
    Fuzzer.run(
        sound.getBytes(UTF_8),
        sample,
        500,
        bytes -> {
          Path file = Files.write(folder.resolve("z.json"), bytes);
          ImportedZones read = ZoneFiles.read(List.of(file), Space.GEOGRAPHIC, null);
          for (Finding finding : read.findings()) {
            if (finding.blocks()) {
              throw new InputException(finding);
            }
          }
          // The cap is for the parsers. Repairing a border that was repeated many times over makes
          // more garbage than it allows.
          if (bytes.length < 2 * sound.length()) {
            ZoneCheck.geometry(
                scenario.withAirspace(read.airspace()), Cancellation.NEVER, new ArrayList<>());
          }
        });
  }
}
