package org.perch.workbench.map.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.Relief;
import org.perch.presentation.symbols.Ink;
import org.perch.presentation.symbols.Pen;

class SurroundingsTest {
  private static final MapProjection EARTH = new MapProjection(Space.GEOGRAPHIC, 180);

  /** The colour at a position, in a view around it that is so many degrees wide. */
  private static int colourAt(Figure figure, Theme theme, double lat, double lon, double degrees) {
    Point point = new Point(lon, lat);
    Viewport view = new Viewport(EARTH.x(point), EARTH.y(point), 200 * 360 / degrees, 200, 120);
    Raster raster = new Raster(view, 2, theme);
    raster.draw(Ink.PAPER, List.of(figure), view);
    return raster.rgb(200, 120);
  }

  @Test
  void theLandFollowsTheViewAtEveryScale() {
    Land land = new Land();
    for (Theme theme : Theme.values()) {
      for (double degrees : new double[] {0.0002, 0.5, 4}) {
        assertThat(colourAt(land, theme, 40.3, 9.1, degrees)).isEqualTo(theme.rgb(Ink.PAPER));
        assertThat(colourAt(land, theme, 40, 11, degrees)).isEqualTo(theme.rgb(Ink.WATER));
        assertThat(colourAt(land, theme, -11.2, 34.5, degrees)).isEqualTo(theme.rgb(Ink.WATER));
        assertThat(colourAt(land, theme, 67.3, -179.5, degrees)).isEqualTo(theme.rgb(Ink.PAPER));
      }
      assertThat(colourAt(land, theme, 0, -140, 900)).isEqualTo(theme.rgb(Ink.WATER));
      assertThat(colourAt(land, theme, -25, 133, 400)).isEqualTo(theme.rgb(Ink.PAPER));
    }
  }

  @Test
  void aRidgeIsLitOnItsWestAndShadedOnItsEast() {
    Extent box = new Extent(1, 42, 2, 43);
    Ground ridge =
        Ground.of(box, 300, 300, (lon, lat) -> Math.max(0, 3000 - 20_000 * Math.abs(lon - 1.5)));
    Shading shading = new Shading(Relief.of(ridge, box, 300, () -> false), EARTH);
    for (Theme theme : Theme.values()) {
      int level = theme.rgb(Ink.PAPER) & 0xFF;
      for (double degrees : new double[] {0.01, 1, 6}) {
        assertThat(colourAt(shading, theme, 42.5, 1.42, degrees) & 0xFF).isGreaterThan(level);
        assertThat(colourAt(shading, theme, 42.5, 1.58, degrees) & 0xFF).isLessThan(level);
        assertThat(colourAt(shading, theme, 42.5, 1.15, degrees) & 0xFF).isEqualTo(level);
        assertThat(colourAt(shading, theme, 42.5, 2.5, degrees) & 0xFF).isEqualTo(level);
      }
    }
  }

  @Test
  void aZoneThatIsSwitchedOffIsNotFilledButCanBePicked() {
    Zone zone = new Zone("", List.of(new Zone.Part(triangle(10), List.of())), Map.of());
    Areas off = new Areas(List.of(zone.withOff(true)), EARTH);
    int paper = Theme.LIGHT.rgb(Ink.PAPER);
    assertThat(colourAt(new Areas(List.of(zone), EARTH), Theme.LIGHT, 1, 12, 20))
        .isNotEqualTo(paper);
    assertThat(colourAt(off, Theme.LIGHT, 1, 12, 20)).isEqualTo(paper);
    assertThat(off.at(EARTH.x(new Point(12, 1)), EARTH.y(new Point(12, 1)))).hasValue(0);
    assertThat(off.switchedOff().legend()).isEqualTo(Pen.ZONE_OFF.legend());
  }

  @Test
  void changesOneRingAmongShellsAndHoles() {
    Zone.Part holed = new Zone.Part(triangle(0), List.of(triangle(1), triangle(2)));
    Zone.Part plain = new Zone.Part(triangle(3), List.of());
    List<Zone.Part> both = List.of(holed, plain);
    for (int ring = 0; ring < 4; ring++) {
      List<List<Point>> expected = new ArrayList<>(Rings.of(both));
      expected.set(ring, triangle(9));
      assertThat(Rings.of(Rings.with(both, ring, triangle(9)))).isEqualTo(expected);
    }
    assertThat(Rings.with(both, 0, List.of())).containsExactly(plain);
    assertThat(Rings.with(both, 1, List.of()))
        .containsExactly(new Zone.Part(triangle(0), List.of(triangle(2))), plain);
  }

  private static List<Point> triangle(double west) {
    return List.of(new Point(west, 0), new Point(west + 6, 0), new Point(west, 6));
  }
}
