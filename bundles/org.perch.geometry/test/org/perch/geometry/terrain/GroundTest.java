package org.perch.geometry.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;

/** The heights under a course, across voids, seams and edges. */
class GroundTest {
  private static final int SIDE = 300;

  /** Its cells measure 0.001 degrees: 111 m from north to south, and about half that across. */
  private static final Extent BOX = new Extent(10, 60, 10.3, 60.3);

  private static Ground ground(DoubleBinaryOperator heights) {
    return Ground.of(BOX, SIDE, SIDE, heights);
  }

  private static int cell(double longitude, double latitude) {
    return (int) ((60.3 - latitude) * 1000) * SIDE + (int) ((longitude - 10) * 1000);
  }

  private static Point somewhere(Random random) {
    return new Point(random.nextDouble(10.01, 10.29), random.nextDouble(60.01, 60.29));
  }

  @Property(tries = 40, seed = "1")
  void noCellOnACourseIsSkippedAndNoneBesideItCounts(@ForAll long seed) {
    Random random = new Random(seed);
    // Few cells are high, so that a skipped one shows.
    double[] heights =
        random.doubles(SIDE * SIDE).map(share -> Math.rint(8000 * Math.pow(share, 60))).toArray();
    Ground ground = ground((lon, lat) -> heights[cell(lon, lat)]);
    for (int leg = 0; leg < 10; leg++) {
      List<Point> course = List.of(somewhere(random), somewhere(random), somewhere(random));
      double highest = ground.highest(course);

      assertThat(highest)
          .isBetween(highest(heights, course, -0.01), highest(heights, course, 0.01));
      assertThat(Arrays.stream(ground.profile(course, 7)).max()).hasValue(highest);
    }
  }

  /** Of the cells that the geodesics meet, once each is grown by a share of its side. */
  private static double highest(double[] heights, List<Point> course, double margin) {
    double highest = 0;
    for (int turn = 1; turn < course.size(); turn++) {
      Point from = course.get(turn - 1);
      for (int step = 1; step <= 100; step++) {
        Point to = Metric.EARTH.along(course.get(turn - 1), course.get(turn), step / 100.0);
        Line2D line =
            new Line2D.Double(
                (from.x() - 10) * 1000,
                (60.3 - from.y()) * 1000,
                (to.x() - 10) * 1000,
                (60.3 - to.y()) * 1000);
        for (int x = (int) line.getX1() - 5; x <= line.getX1() + 5; x++) {
          for (int y = (int) line.getY1() - 5; y <= line.getY1() + 5; y++) {
            if (line.intersects(x - margin, y - margin, 1 + 2 * margin, 1 + 2 * margin)) {
              highest = Math.max(highest, heights[y * SIDE + x]);
            }
          }
        }
        from = to;
      }
    }
    return highest;
  }

  @Property(tries = 10, seed = "1")
  void scatteredVoidsInASlopeAreBridgedByIt(@ForAll long seed) {
    Random random = new Random(seed);
    double[] draws = random.doubles(SIDE * SIDE).toArray();
    DoubleBinaryOperator slope = (lon, lat) -> 2000 * (lon - 10) + 3000 * (lat - 60);
    Ground whole = ground(slope);
    Survey holed =
        ground(
                (lon, lat) ->
                    draws[cell(lon, lat)] < 0.1 ? Double.NaN : slope.applyAsDouble(lon, lat))
            .survey();
    for (int leg = 0; leg < 100; leg++) {
      List<Point> course = List.of(somewhere(random), somewhere(random));

      assertThat(holed.highest(course)).isCloseTo(whole.highest(course), within(1e-3));
    }
    assertThat(holed.missing()).isNull();
    assertThat(holed.bridgedCount()).isPositive();
  }

  @Test
  void aWideVoidHasNoHeightAndItsExtentIsKnown() {
    Survey survey =
        ground((lon, lat) -> Math.abs(lon - 10.15) < 0.05 && lat < 60.2 ? Double.NaN : 40).survey();

    assertThat(survey.highest(List.of(new Point(10.05, 60.1), new Point(10.25, 60.1)))).isNaN();
    Extent missing = Objects.requireNonNull(survey.missing());
    assertThat(new double[] {missing.west(), missing.east(), missing.south()})
        .containsExactly(new double[] {10.1, 10.2, 60.1}, within(1e-4));
  }

  @Test
  void aLegThatBendsOffTheRasterHasNoHeight() {
    Ground ground = ground((lon, lat) -> 40);
    List<Point> course = List.of(new Point(10.01, 60.29999), new Point(10.29, 60.29999));

    assertThat(course).map(ground::at).containsOnly(40.0);
    assertThat(ground.highest(course)).isNaN();
  }

  @Test
  void tilesJoinAcrossTheDateLineAndTheFinestCounts() {
    Ground ground =
        new Ground(
            List.of(
                new MemoryGrid(new Extent(179, 0, 180, 1), 10, 10, (lon, lat) -> 100),
                new MemoryGrid(new Extent(-180, 0, -179, 1), 10, 10, (lon, lat) -> 200),
                new MemoryGrid(new Extent(-180, 0, -179.5, 0.5), 50, 50, (lon, lat) -> 150)),
            "");

    assertThat(ground.highest(List.of(new Point(179.8, 0.8), new Point(-179.8, 0.8))))
        .isEqualTo(200);
    assertThat(ground.highest(List.of(new Point(-179.8, 0.2), new Point(-179.6, 0.2))))
        .isEqualTo(150);
    assertThat(ground.highest(List.of(new Point(-179.8, 0.2), new Point(-179.4, 0.2))))
        .isEqualTo(200);
  }

  @Test
  void reliefIsLitFromTheNorthWestAndSurvivesAsAPicture() throws IOException {
    Ground cone = ground((lon, lat) -> 5000 - 20_000 * Math.hypot((lon - 10.15) / 2, lat - 60.15));
    Relief relief = Relief.of(cone, BOX, 80, () -> false);

    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(relief.png()));
    assertThat(picture.getRGB(0, 0, relief.width(), relief.height(), null, 0, relief.width()))
        .isEqualTo(relief.pixels());
    assertThat(picture.getRGB(10, 25) & 0xFFFFFF).isEqualTo(0xFFFFFF);
    assertThat(picture.getRGB(30, 55) & 0xFFFFFF).isZero();
    assertThat(picture.getRGB(30, 55) >>> 24).isPositive();
  }
}
