package org.perch.workbench.map.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.perch.geometry.Zone;
import org.perch.presentation.symbols.Pen;

/**
 * Long lines with many corners, such as shores. Unlike {@link Lines} none is ever left out, but
 * corners that would fall on one pixel are.
 */
public final class Polylines implements Figure {
  private final Pen pen;
  private final List<Line> lines = new ArrayList<>();

  private record Line(Spots corners, boolean closed, Rectangle2D box) {}

  public Polylines(Pen pen) {
    this.pen = pen;
  }

  /** Adds the rings of some polygons. */
  public void add(List<Zone.Part> parts, MapProjection projection) {
    Rings.of(parts).forEach(ring -> add(Spots.ofPoints(ring, projection), true));
  }

  void add(Spots corners, boolean closed) {
    corners.bounds().ifPresent(box -> lines.add(new Line(corners, closed, box)));
  }

  @Override
  public void draw(Raster raster, Viewport view) {
    Stroker stroker = new Stroker(raster, pen, 1);
    // A dash starts anew with each piece, so a piece must have room for it.
    double shortest = Math.max(1.5, 1.7 * pen.dash()) * raster.density;
    for (Line line : lines) {
      if (view.meets(line.box())) {
        draw(line, stroker, view, shortest);
      }
    }
  }

  private static void draw(Line line, Stroker stroker, Viewport view, double shortest) {
    Spots corners = line.corners();
    int last = corners.size() - (line.closed() ? 0 : 1);
    double x = view.screenX(corners.x(0));
    double y = view.screenY(corners.y(0));
    for (int index = 1; index <= last; index++) {
      int corner = index == corners.size() ? 0 : index;
      double nextX = view.screenX(corners.x(corner));
      double nextY = view.screenY(corners.y(corner));
      if (index == last || Math.abs(nextX - x) >= shortest || Math.abs(nextY - y) >= shortest) {
        if (!isBeyond(x, nextX, view.width()) && !isBeyond(y, nextY, view.height())) {
          stroker.line(x, y, nextX, nextY);
        }
        x = nextX;
        y = nextY;
      }
    }
  }

  private static boolean isBeyond(double from, double to, int size) {
    return (from < 0 && to < 0) || (from > size && to > size);
  }

  @Override
  public String legend() {
    return lines.isEmpty() ? "" : pen.legend();
  }

  @Override
  public Figure sample() {
    return new Lines(pen).sample();
  }
}
