package org.perch.workbench.map.render;

import java.awt.Graphics2D;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.presentation.symbols.Ink;
import org.perch.presentation.symbols.Pen;

/** The no-fly zones, hatched. Those that are switched off are a figure of their own. */
public final class Areas implements Figure {
  private final List<Path2D> shapes = new ArrayList<>();
  private final List<Path2D> hatched = new ArrayList<>();
  private final Polylines borders;
  private final Polylines switchedOff;

  /** Projects some zones. */
  public Areas(List<Zone> zones, MapProjection projection) {
    borders = borders(zones.stream().filter(zone -> !zone.off()).toList(), projection, Pen.ZONE);
    switchedOff = borders(zones.stream().filter(Zone::off).toList(), projection, Pen.ZONE_OFF);
    for (Zone zone : zones) {
      Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (List<Point> ring : rings(zone)) {
        shape.moveTo(projection.x(ring.get(0)), projection.y(ring.get(0)));
        ring.forEach(corner -> shape.lineTo(projection.x(corner), projection.y(corner)));
        shape.closePath();
      }
      shapes.add(shape);
      if (!zone.off()) {
        hatched.add(shape);
      }
    }
  }

  /** The borders of some zones. */
  public static Polylines borders(List<Zone> zones, MapProjection projection, Pen pen) {
    Polylines lines = new Polylines(pen);
    zones.forEach(zone -> lines.add(zone.parts(), projection));
    return lines;
  }

  /** The faint borders of the zones that are switched off. */
  public Figure switchedOff() {
    return switchedOff;
  }

  private static List<List<Point>> rings(Zone zone) {
    return Rings.of(zone.parts()).stream().filter(ring -> !ring.isEmpty()).toList();
  }

  /** The index of the smallest zone over a spot of the plane. */
  public OptionalInt at(double x, double y) {
    return IntStream.range(0, shapes.size())
        .filter(index -> shapes.get(index).contains(x, y))
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                index -> bounds(index).getWidth() * bounds(index).getHeight()))
        .mapToInt(Integer::intValue)
        .findFirst();
  }

  /** The box around a zone. */
  public Rectangle2D bounds(int index) {
    return shapes.get(index).getBounds2D();
  }

  @Override
  public void draw(Raster raster, Viewport view) {
    if (hatched.isEmpty()) {
      return;
    }
    AffineTransform toScreen =
        new AffineTransform(view.scale(), 0, 0, view.scale(), view.screenX(0), view.screenY(0));
    Graphics2D graphics = raster.graphics();
    graphics.setPaint(hatching(raster));
    hatched.forEach(shape -> graphics.fill(toScreen.createTransformedShape(shape)));
    graphics.dispose();
    borders.draw(raster, view);
  }

  private static TexturePaint hatching(Raster raster) {
    int side = (int) Math.round(7 * raster.density);
    int rgb = raster.theme.rgb(Ink.DANGER);
    BufferedImage cell = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        cell.setRGB(x, y, ((x + y) % side < raster.density ? 0x70 : 0x18) << 24 | rgb);
      }
    }
    return new TexturePaint(cell, new Rectangle2D.Double(0, 0, side, side));
  }

  @Override
  public String legend() {
    return hatched.isEmpty() ? "" : Pen.ZONE.legend();
  }

  @Override
  public Figure sample() {
    List<Point> box =
        List.of(new Point(-8, -6), new Point(8, -6), new Point(8, 6), new Point(-8, 6));
    Zone zone = new Zone("", List.of(new Zone.Part(box, List.of())), Map.of());
    return new Areas(List.of(zone), new MapProjection(Space.PLANAR, 0));
  }
}
