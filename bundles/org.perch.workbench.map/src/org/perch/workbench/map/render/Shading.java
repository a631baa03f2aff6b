package org.perch.workbench.map.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.perch.geometry.Point;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Relief;

/**
 * Shaded relief, scaled and smoothed to the view. That is done here, a row at a time, since Java 2D
 * takes most of a frame's time for a translucent picture.
 */
public final class Shading implements Figure {
  private static final int SMALLEST = 8;
  private static final int WHOLE = 256;

  private final Rectangle2D box;

  /** Each half as fine as the one before, so that a small picture does not flicker. */
  private final List<Level> levels = new ArrayList<>();

  /** Opacities, row by row: of white above 0, and of black below. */
  private record Level(int width, int height, byte[] tones) {
    Level halved() {
      Level half = new Level(width / 2, height / 2, new byte[width / 2 * (height / 2)]);
      for (int at = 0; at < half.tones.length; at++) {
        int first = 2 * (at / half.width * width + at % half.width);
        int sum = tones[first] + tones[first + 1] + tones[first + width] + tones[first + width + 1];
        half.tones[at] = (byte) (sum / 4);
      }
      return half;
    }
  }

  public Shading(Relief relief, MapProjection projection) {
    this(boxOf(relief.extent(), projection), levelOf(relief));
  }

  private Shading(Rectangle2D box, Level finest) {
    this.box = box;
    Level level = finest;
    levels.add(level);
    while (Math.min(level.width(), level.height()) >= 2 * SMALLEST) {
      level = level.halved();
      levels.add(level);
    }
  }

  private static Rectangle2D boxOf(Extent extent, MapProjection projection) {
    double width = (extent.east() - extent.west()) / 360;
    double middle = projection.x(new Point(Math.IEEEremainder(extent.meridian(), 360), 0));
    double top = projection.y(new Point(0, extent.north()));
    double bottom = projection.y(new Point(0, extent.south()));
    return new Rectangle2D.Double(middle - width / 2, top, width, bottom - top);
  }

  private static Level levelOf(Relief relief) {
    int[] pixels = relief.pixels();
    byte[] tones = new byte[pixels.length];
    for (int at = 0; at < pixels.length; at++) {
      int opacity = Math.min(Byte.MAX_VALUE, pixels[at] >>> 24);
      tones[at] = (byte) ((pixels[at] & 0xFF) > 0 ? opacity : -opacity);
    }
    return new Level(relief.width(), relief.height(), tones);
  }

  @Override
  public void draw(Raster raster, Viewport view) {
    int left = (int) Math.max(0, view.screenX(box.getMinX()));
    int right = (int) Math.min(raster.width, view.screenX(box.getMaxX()));
    int bottom = (int) Math.min(raster.height, view.screenY(box.getMaxY()));
    if (left >= right) {
      return;
    }
    double fineness = levels.get(0).width() / (box.getWidth() * view.scale());
    Level level =
        levels.get(Math.max(0, Math.min(levels.size() - 1, Math.getExponent(1.3 * fineness))));
    int[] columns = new int[right];
    for (int x = left; x < right; x++) {
      columns[x] = position((view.planeX(x + 0.5) - box.getX()) / box.getWidth(), level.width());
    }
    int lastColumn = Math.min(level.width() - 1, columns[right - 1] / WHOLE + 1);
    int[] line = new int[level.width() + 1];
    // White hardly shows on a light ground and glares on a dark one.
    int light = raster.theme == Theme.DARK ? 90 : WHOLE;
    int shade = raster.theme == Theme.DARK ? 340 : 170;
    for (int y = (int) Math.max(0, view.screenY(box.getMinY())); y < bottom; y++) {
      int row = position((view.planeY(y + 0.5) - box.getY()) / box.getHeight(), level.height());
      int above = row / WHOLE * level.width();
      int below = Math.min(level.height() - 1, row / WHOLE + 1) * level.width();
      for (int column = columns[left] / WHOLE; column <= lastColumn; column++) {
        line[column] = mix(level.tones()[above + column], level.tones()[below + column], row);
      }
      for (int x = left; x < right; x++) {
        int tone = mix(line[columns[x] >> 8], line[(columns[x] >> 8) + 1], columns[x]) >> 16;
        // All bits in the light and none in the shade. A branch would be mispredicted too often.
        int lit = ~(tone >> 31);
        raster.blend(y * raster.width + x, lit, (tone * ((light & lit) | (-shade & ~lit))) >> 8);
      }
    }
  }

  /** Where a share of the picture lies among the middles of so many cells, in 256ths of a cell. */
  private static int position(double share, int cells) {
    return (int) (WHOLE * Math.max(0, Math.min(cells - 1, share * cells - 0.5)));
  }

  /** 256 times the value between two cells at such a position. */
  private static int mix(int first, int second, int position) {
    return first * WHOLE + (second - first) * (position & (WHOLE - 1));
  }

  @Override
  public String legend() {
    return "Relief";
  }

  @Override
  public Figure sample() {
    return new Shading(
        new Rectangle2D.Double(-9, -6, 18, 12), new Level(4, 1, new byte[] {0, 90, -120, -20}));
  }
}
