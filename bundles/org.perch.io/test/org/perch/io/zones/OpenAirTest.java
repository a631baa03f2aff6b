package org.perch.io.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perch.geometry.Chart;
import org.perch.geometry.Metric;
import org.perch.geometry.Obstacles;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;

class OpenAirTest {
  static final String SAMPLE =
      """
      * Two airspaces
      AC R
      AN Sector * a remark
      AL 1000ft AGL
      AH FL 65
      V X=47:00:00 N 008:00:00 E
      DP 47:00:00 N 008:00:00 E
      DB 47:05:00 N 008:00:00 E, 47:00:00 N 008:07:19 E
      AC P
      AN Mast
      AL 2000MSL
      AH UNLIM
      SP 0,1,0,0,255
      V X=46:30.5N 7:30.5E
      DA 2,0,90
      DC 1.5
      """;
  private static final Metric EARTH = Metric.EARTH;
  private static final Point CENTRE = new Point(8, 47);
  private static final String START = "AC R\nAN Field\nV X=47:00:00 N 008:00:00 E\n";

  @TempDir Path folder;

  private ImportedZones read(String text) throws IOException {
    return ZoneFiles.read(
        List.of(Files.writeString(folder.resolve("air.txt"), text)), Space.GEOGRAPHIC, null);
  }

  private Function<Point, Zone> zoneAt(String border) throws IOException {
    Obstacles obstacles =
        new Obstacles(Chart.around(EARTH, List.of(CENTRE)), read(START + border).zones(), 0);
    return point -> obstacles.zoneAt(EARTH.position(point));
  }

  @Test
  void namesAndHeightsAreRead() throws IOException {
    List<Zone> zones = read(SAMPLE).zones();
    assertThat(zones).extracting(Zone::name).containsExactly("Sector", "Mast");
    assertThat(zones.get(0).properties())
        .containsAllEntriesOf(
            Map.of("class", "R", "floor", "304.8", "floorReference", "AGL", "ceiling", "1981.2"));
    assertThat(zones.get(1).properties())
        .containsAllEntriesOf(
            Map.of("floor", "609.6", "floorReference", "AMSL", "ceiling", "unlimited"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "46:30:36 S 007:15:00 W", "46:30:36S 7:15:0W", "46:30.6 s, 007:15.000 w", "46.51S 7.25W",
        "S46:30:36 W007:15:00", "463036S 0071500W", "4630.6S 00715W", "46°30'36\"S 7°15'W",
        "46 30 36 S\t7 14 60 W  point 4"
      })
  void aPositionHasManySpellings(String position) throws IOException {
    Point corner =
        read("AC R\nDP " + position + "\nDP 47S 7W\nDP 47S 8W")
            .zones()
            .get(0)
            .parts()
            .get(0)
            .shell()
            .get(0);
    assertEquals(-7.25, corner.x(), 1e-12);
    assertEquals(-46.51, corner.y(), 1e-12);
  }

  /**
   * A quarter of a ring, from 5 to 10 miles, has one arc of each kind, whichever way it is drawn.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "DA 10,0,90\nV D=-\nDA 5,90,0",
        "DA 5,0,90\nV D=-\nDA 10,90,0",
        "V D=-\nDA 10,90,0\nV D=+\nDA 5,0,90"
      })
  void arcsNeverCutIntoTheZone(String border) throws IOException {
    Function<Point, Zone> zoneAt = zoneAt(border);
    for (double bearing = 0.1; bearing < 90; bearing += 0.1 + bearing / 100) {
      assertNotNull(zoneAt.apply(EARTH.move(CENTRE, bearing, 18.52 - 1e-5)));
      assertNotNull(zoneAt.apply(EARTH.move(CENTRE, bearing, 9.26 + 1e-5)));
      assertNull(zoneAt.apply(EARTH.move(CENTRE, bearing, 18.52 * 1.005)));
      assertNull(zoneAt.apply(EARTH.move(CENTRE, bearing, 9.26 * 0.995)));
    }
  }

  @Test
  void anArcBetweenPointsTurnsAsItIsTold() throws IOException {
    String arc = "DB 47:05:00 N 008:00:00 E, 46:55:00 N 008:00:00 E";
    assertNotNull(zoneAt(arc).apply(EARTH.move(CENTRE, 90, 9)));
    assertNull(zoneAt(arc).apply(EARTH.move(CENTRE, 270, 1)));
    assertNotNull(zoneAt("V D=-\n" + arc).apply(EARTH.move(CENTRE, 270, 9)));
    assertNotNull(zoneAt("DA 5,0,360").apply(EARTH.move(CENTRE, 200, 9.25)));
  }

  @Test
  void anAirwayIsAsWideAsItSays() throws IOException {
    Function<Point, Zone> zoneAt = zoneAt("V W=2\nDY 46:50N 8:00E\nDY 47:10N 8:00E");
    assertNotNull(zoneAt.apply(EARTH.move(CENTRE, 90, 1.851)));
    assertNull(zoneAt.apply(EARTH.move(CENTRE, 270, 1.87)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DP 47:00:00 N 008:0 | Line 4, \"DP 47:00:00 N 008:0\", does not have one position",
        "DP 47:75:00 N 008:00:00 E | does not exist",
        "DP 47N 8E/DP 48N 8E | fewer than three corners",
        "DC | has no distance",
        "DC 1/AC R/DC 1 | has no centre",
        "DX 5 | is no command",
        "DC 1/AC R/AN Next | seems cut off: its last airspace, \"Next\", has no border"
      })
  void damageIsNamed(String lines, String cause) throws IOException {
    ImportedZones read = read(START + lines.replace('/', '\n'));
    assertTrue(read.hasErrors());
    assertThat(ZoneFilesTest.said(read)).contains("air.txt", cause);
  }

  @Test
  void cablesPensAndRemarksLeaveTheZonesWhole() throws IOException {
    ImportedZones read =
        read(
            """
            ; Pens
            AC Q
            SP 0,2,127,0,127
            AC Q
            AN Cable
            DP 47N 8E
            DP 47:01N 8E
            AC R
            AN Range; north
            AL 100m AGL ; by day
            TW MON.08:00L-23:59L
            V X=47N 8E ; the tower
            DC 2 ; miles
            """);
    assertThat(read.zones()).extracting(Zone::name).containsExactly("Range; north");
    assertThat(read.zones().get(0).properties()).containsEntry("floor", "100");
    assertThat(read.airspace().omissions().get(0).finding().text())
        .contains("no area: 1 line that is not closed (\"Cable\").");
  }

  @Test
  void aCutBetweenLinesShowsWhereAllOtherBordersAreClosed() throws IOException {
    String open = "AC R\nDP 47N 8E\nDP 48N 8E\nDP 48N 9E\n";
    assertEquals(4, read(open.repeat(4)).zones().size());
    assertThat(ZoneFilesTest.said(read((open + "DP 47N 8E\n").repeat(3) + open)))
        .contains("seems cut off");
  }
}
