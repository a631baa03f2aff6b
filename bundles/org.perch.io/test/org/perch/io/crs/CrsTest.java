package org.perch.io.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.perch.geometry.Point;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.scenario.findings.Finding;

/** Holds coordinate systems against PROJ's answers, which releng/crs keeps beside this class. */
class CrsTest {
  private static final String GEOGRAPHIC =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
  private static final String UTM =
      "PROJCS[\"Zone 32\","
          + GEOGRAPHIC
          + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"Central_Meridian\",9.0],PARAMETER[\"Scale_Factor\",0.9996],UNIT[\"Meter\",1.0]]";

  /** For these, PROJ had a grid of corrections, which Perch has not. */
  private static final Set<String> WITH_GRID = Set.of("4807", "31467");

  static List<String> lines(String table) throws IOException {
    try (InputStream in = CrsTest.class.getResourceAsStream(table)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  static Stream<Arguments> samples() throws IOException {
    return lines("proj.tsv").stream()
        .map(line -> List.of(line.split("\t")))
        .map(row -> Arguments.of(row.get(0), row));
  }

  private static double metres(Point one, Point other) {
    return 111_320
        * Math.hypot(
            one.y() - other.y(),
            Math.IEEEremainder(one.x() - other.x(), 360) * Math.cos(Math.toRadians(one.y())));
  }

  private static String warning(Crs crs) {
    return crs.findings("f").stream().map(Finding::text).collect(Collectors.joining());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void aCodeAndItsTextsGiveWhatProjGives(String code, List<String> row) throws Exception {
    List<Crs> systems =
        new ArrayList<>(code.startsWith("ESRI") ? List.of() : List.of(Crs.parse(code)));
    for (String text : row.subList(2, row.size())) {
      systems.add(Crs.fromWkt(text));
    }
    assertThat(systems).isNotEmpty();
    double[] values = Stream.of(row.get(1).split(" ")).mapToDouble(Double::parseDouble).toArray();
    for (Crs crs : systems) {
      for (int i = 0; i < values.length; i += 4) {
        Point degrees = new Point(values[i + 2], values[i + 3]);
        Point found = crs.toDegrees(new Point(values[i], values[i + 1]));
        assertThat(metres(found, degrees))
            .as(crs.name())
            .isLessThan(WITH_GRID.contains(code) ? 3 : 1);
        assertThat(metres(crs.toDegrees(crs.fromDegrees(degrees)), degrees)).isLessThan(0.5);
      }
    }
  }

  @Test
  void everyListedSystemCanBeMade() throws IOException {
    GeodeticDatum earth = CrsCatalogue.datumNamed("wgs1984");
    Set<String> datums =
        lines("datums.tsv").stream().map(line -> line.split("\t")[0]).collect(Collectors.toSet());
    List<String[]> rows =
        lines("systems.tsv").stream()
            .map(line -> line.split("\t"))
            .filter(row -> !row[1].isEmpty())
            .toList();
    assertThat(rows)
        .hasSizeGreaterThan(6000)
        .allMatch(
            row ->
                datums.contains(row[1])
                    && MapProjection.of(Definition.parse(row[2]), earth) != null);
  }

  @Test
  void aRoughDatumIsWarnedOfWithTheErrorOfThePointsThatWereRead() throws Exception {
    Crs nad27 = Crs.parse("EPSG:4267");
    // Meades Ranch, the datum's origin, is at 39°13'26.712"N 98°32'31.745"W on NAD83.
    Point ranch =
        nad27.toDegrees(
            new Point(-(98 + 32 / 60.0 + 30.506 / 3600), 39 + 13 / 60.0 + 26.686 / 3600));
    assertThat(
            metres(
                ranch,
                new Point(-(98 + 32 / 60.0 + 31.745 / 3600), 39 + 13 / 60.0 + 26.712 / 3600)))
        .isLessThan(7);
    assertThat(warning(nad27)).contains("EPSG:4267").containsPattern("off by about \\d\\d? m");
    nad27.toDegrees(new Point(10, 10));
    assertThat(warning(nad27)).contains("outside the area");
    assertThat(warning(Crs.parse("4214"))).contains("off by");
    assertThat(warning(Crs.parse("4490"))).contains("No shift");
    for (String code : List.of("4326", "32633", "3857", "2056", "2154", "5880")) {
      assertThat(warning(Crs.parse(code))).as(code).isEmpty();
    }
  }

  @Test
  void aSystemThatCannotBeConvertedIsRefusedByName() {
    assertThatThrownBy(() -> Crs.parse("EPSG:22300"))
        .hasMessageContainingAll("EPSG:22300", "Tunisia Mining Grid", "WGS 84");
    assertThatThrownBy(() -> Crs.parse("EPSG:4978")).hasMessageContaining("4978");
  }

  @Test
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aPointOffTheMapIsRefused() throws InputException {
    for (String code : List.of("32633", "5514", "5880", "29873", "2154", "3857", "4807")) {
      Crs crs = Crs.parse(code);
      assertThatThrownBy(() -> crs.toDegrees(new Point(9e12, -9e12)))
          .as(code)
          .isInstanceOf(CellException.class);
    }
  }

  @Test
  void whatATextSpellsOutCountsBeforeItsCode() throws Exception {
    assertThat(Crs.fromWkt("\uFEFF" + GEOGRAPHIC + "\r\n").isDegrees()).isTrue();
    String zone33 = ",AUTHORITY[\"EPSG\",\"32633\"]]";
    Point origin = new Point(500_000, 0);
    assertThat(Crs.fromWkt(UTM.replaceFirst("]$", zone33)).toDegrees(origin).x())
        .isCloseTo(9, within(1e-9));
    assertThat(
            Crs.fromWkt(UTM.replace("Transverse_Mercator", "Other").replaceFirst("]$", zone33))
                .toDegrees(origin)
                .x())
        .isCloseTo(15, within(1e-9));
    assertThat(Crs.fromWkt("COMPD_CS[\"both\"," + UTM + ",VERT_CS[\"up\"]]").isProjected())
        .isTrue();
  }

  @Test
  void aGridThatMayCountSouthAndWestIsNotGuessed() throws Exception {
    for (String code : List.of("8044", "8045")) {
      String esri =
          GEOGRAPHIC.replace("D_WGS_1984", "Own")
              + ",PROJECTION[\"Cassini\"],PARAMETER[\"Central_Meridian\",%s],"
              + "PARAMETER[\"Latitude_Of_Origin\",%s],UNIT[\"Meter\",1.0]";
      String text =
          code.equals("8044")
              ? esri.formatted(31.8041805555556, 48.0384638888889)
              : esri.formatted(34.0409222222222, 48.2087611111111);
      assertThatThrownBy(() -> Crs.fromWkt("PROJCS[\"Mine\"," + text + "]"))
          .hasMessageContainingAll("Mine", "which way its axes count");
      String coded = "PROJCS[\"Mine\"," + text + ",AUTHORITY[\"EPSG\",\"" + code + "\"]]";
      Point point = new Point(20_000, 30_000);
      assertThat(Crs.fromWkt(coded).toDegrees(point)).isEqualTo(Crs.parse(code).toDegrees(point));
    }
  }

  @Test
  void aNameDoesNotTurnAPlainTransverseMercator() throws Exception {
    String named = UTM.replaceFirst("\"[^\"]*\"", "\"Hartebeesthoek94_Lo19\"");
    Point south = new Point(450_000, -3_700_000);
    assertThat(Crs.fromWkt(named).toDegrees(south)).isEqualTo(Crs.fromWkt(UTM).toDegrees(south));
  }

  @Test
  void anUnknownDatumIsShiftedAsItsTextSays() throws Exception {
    String own = GEOGRAPHIC.replace("D_WGS_1984", "Own").replace("563]]", "563],TOWGS84[0,100,0]]");
    assertThat(Crs.fromWkt(own).toDegrees(new Point(0, 0)).x())
        .isCloseTo(Math.toDegrees(100 / 6_378_137.0), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Transverse_Mercator|Van_der_Grinten_I|Van_der_Grinten_I",
        "Scale_Factor|Twist|Twist",
        "D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0|D_Farm\",SPHEROID[\"Other\",6378388|D_Farm",
        "6378137.0|1737400|not the earth's",
        ",UNIT[\"Meter\",1.0]|,TITLE[1]|no unit",
        "PROJCS|LOCAL_CS|neither a map projection",
        "9.0]|1e308]|out of range",
        "0.9996|abc|where a number belongs",
        "1.0]]|1.0]|cut short"
      })
  void aTextThatIsNotCertainIsRefused(String from, String to, String says) {
    assertThatThrownBy(() -> Crs.fromWkt(UTM.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(says);
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDamagedTextIsReadOrRefused() throws IOException {
    assertThatThrownBy(() -> Crs.fromWkt("A[".repeat(100_000))).hasMessageContaining("nested");
    List<String> texts =
        lines("proj.tsv").stream().flatMap(line -> Stream.of(line.split("\t")).skip(2)).toList();
    List<String> scraps =
        List.of("", "[", "]", ",", "\"", "0", "-90", "90", "1e308", "NaN", "-1", "1e-300");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000 * Integer.getInteger("perch.fuzz", 1); round++) {
      String[] pieces =
          texts.get(random.nextInt(texts.size())).split("(?<=[,\\[\\]])|(?=[,\\[\\]])");
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        pieces[random.nextInt(pieces.length)] = scraps.get(random.nextInt(scraps.size()));
      }
      try {
        Crs crs = Crs.fromWkt(String.join("", pieces));
        crs.fromDegrees(new Point(random.nextDouble(-180, 180), random.nextDouble(-90, 90)));
        assertThat(
                Crs.fitsDegrees(
                    crs.toDegrees(new Point(random.nextDouble(1e6), random.nextDouble(1e6)))))
            .isTrue();
      } catch (InputException | CellException e) {
        refused++;
      }
    }
    assertThat(refused / Integer.getInteger("perch.fuzz", 1)).isBetween(1000, 2950);
  }

  @Test
  void aTextIsWarnedOfAsItsCodeIs() throws Exception {
    Crs text =
        Crs.fromWkt(
            GEOGRAPHIC
                .replace("GCS_WGS_1984", "GCS_New_Zealand_1949")
                .replace("D_WGS_1984", "D_New_Zealand_1949")
                .replace("6378137.0,298.257223563", "6378388,297"));
    for (Crs crs : List.of(text, Crs.parse("4272"))) {
      crs.toDegrees(new Point(174.8, -41.3));
      assertThat(warning(crs)).containsPattern("off by about 2\\d m");
    }
  }
}
