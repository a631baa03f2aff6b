package org.perch.atlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.geometry.Point;

class AtlasTest {
  @ParameterizedTest
  @CsvSource({
    "Nuoro, 40.32, 9.33, false",
    "Tyrrhenian Sea, 40, 11, true",
    "Kigali, -1.95, 30.06, false",
    "Lake Kivu, -1.85, 29.15, true",
    "Idjwi in Lake Kivu, -2.17, 29.06, false",
    "Lake Malawi, -12, 34.45, true",
    "Caspian Sea, 42, 50.5, true",
    "Mingachevir Reservoir, 40.93, 46.75, true",
    "Chukotka east of the date line, 67, -178, false",
    "Chukotka on the date line, 67, 180, false",
    "Vanua Levu, -16.6, 179.3, false",
    "Pacific on the date line, 0, -180, true",
    "Antarctica, -80, 60, false",
    "Antarctica on the date line, -87, 179.99, false",
    "North Pole, 90, 0, true"
  })
  void tellsWaterFromLand(String place, double latitude, double longitude, boolean water) {
    assertThat(Atlas.isWater(new Point(longitude, latitude))).as(place).isEqualTo(water);
  }

  @Test
  void measuresTheWayToTheShore() {
    // The Strait of Gibraltar is 14 km wide here.
    assertThat(Atlas.offshore(new Point(-5.53, 35.965), 50)).isCloseTo(7, within(2.0));
    assertThat(Atlas.offshore(new Point(-30, 30), 50)).isEqualTo(50);
    assertThat(Atlas.offshore(new Point(30.06, -1.95), 50)).isZero();
    assertThat(Atlas.inland(new Point(10, 22), 50)).isEqualTo(50);
    assertThat(Atlas.inland(new Point(180, 67), 20)).isEqualTo(20);
  }

  @Test
  void smallBoxesAgreeWithTheWholeWorld() {
    Region world = Atlas.region(-200, -90, 200, 90, 0);
    Path2D land = path(world.land());
    Path2D lakes = path(world.lakes());
    Random random = new Random(1);
    List<double[]> shores = world.land().stream().filter(ring -> ring.length > 2000).toList();
    for (int trial = 0; trial < 120; trial++) {
      double[] ring = shores.get(random.nextInt(shores.size()));
      int at = 2 * random.nextInt(ring.length / 2);
      double x = Math.IEEEremainder(ring[at] + random.nextGaussian() / 10, 360);
      double y = ring[at + 1] + random.nextGaussian() / 10;
      assertThat(Atlas.isWater(new Point(x, y)))
          .as("%s, %s", y, x)
          .isEqualTo(!land.contains(x, y) || lakes.contains(x, y));
    }
  }

  @Test
  void simplifiesWithinTheTolerance() {
    List<double[]> fine = Atlas.region(7, 38, 11, 41.32, 0).land();
    List<double[]> coarse = Atlas.region(7, 38, 11, 41.32, 0.02).land();
    assertThat(numbers(coarse)).isLessThan(numbers(fine) / 2);
    double[] sardinia = fine.stream().max((one, other) -> one.length - other.length).orElseThrow();
    for (int at = 0; at < sardinia.length; at += 2) {
      assertThat(distance(coarse, sardinia[at], sardinia[at + 1])).isLessThanOrEqualTo(0.02);
    }
  }

  @Test
  void cutsBordersToTheBoxWithoutFollowingItsEdge() {
    List<double[]> all = Atlas.region(20, -10, 40, 10, 0).borders();
    List<double[]> cut = Atlas.region(29.5, -2.6, 30.6, -1.2, 0).borders();
    assertThat(cut).hasSizeGreaterThan(2);
    for (double[] line : cut) {
      for (int at = 2; at < line.length; at += 2) {
        assertThat(line[at]).isBetween(29.5, 30.6);
        assertThat(line[at + 1]).isBetween(-2.6, -1.2);
        assertThat(distance(all, (line[at] + line[at - 2]) / 2, (line[at + 1] + line[at - 1]) / 2))
            .isLessThan(1e-6);
      }
    }
  }

  @Test
  void runsOnAcrossTheDateLine() {
    Path2D east = path(Atlas.region(170, 60, 195, 72, 0).land());
    Path2D west = path(Atlas.region(-190, 60, -165, 72, 0).land());
    assertThat(east.contains(179, 67) && east.contains(182, 67)).isTrue();
    assertThat(west.contains(-181, 67) && west.contains(-178, 67)).isTrue();
    assertThat(east.contains(182, 62) || west.contains(-178, 62)).isFalse();
  }

  private static int numbers(List<double[]> rings) {
    return rings.stream().mapToInt(ring -> ring.length).sum();
  }

  private static double distance(List<double[]> lines, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] line : lines) {
      for (int at = 2; at < line.length; at += 2) {
        least =
            Math.min(
                least, Line2D.ptSegDist(line[at - 2], line[at - 1], line[at], line[at + 1], x, y));
      }
    }
    return least;
  }

  private static Path2D path(List<double[]> rings) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (double[] ring : rings) {
      path.moveTo(ring[0], ring[1]);
      for (int at = 2; at < ring.length; at += 2) {
        path.lineTo(ring[at], ring[at + 1]);
      }
      path.closePath();
    }
    return path;
  }
}
