package org.perch.workbench.map.render;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.atlas.Atlas;
import org.perch.atlas.Region;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.presentation.symbols.Ink;
import org.perch.presentation.symbols.Pen;

/**
 * The sea, lakes and borders of the atlas, on a ground that is the land. It keeps a piece that is
 * larger than the view, and reads another when the view leaves it or needs a different detail.
 */
public final class Land implements Figure {
  private static final MapProjection MERCATOR = new MapProjection(Space.GEOGRAPHIC, 0);

  /** On each side, as a share of the view. */
  private static final double MARGIN = 0.3;

  private @Nullable Piece piece;

  private record Piece(
      Rectangle2D box, int detail, List<Spots> land, List<Spots> lakes, List<Polylines> lines) {}

  @Override
  public void draw(Raster raster, Viewport view) {
    int detail = Math.getExponent(view.scale() / raster.density);
    if (piece == null || piece.detail() != detail || !piece.box().contains(view.box(0.01))) {
      piece = read(view.box(MARGIN), detail);
    }
    Graphics2D graphics = raster.graphics();
    graphics.setColor(new java.awt.Color(raster.theme.rgb(Ink.WATER)));
    Path2D sea = path(piece.land(), view);
    sea.append(new Rectangle2D.Double(-1, -1, raster.width + 2, raster.height + 2), false);
    graphics.fill(sea);
    graphics.fill(path(piece.lakes(), view));
    graphics.dispose();
    piece.lines().forEach(lines -> lines.draw(raster, view));
  }

  private static Piece read(Rectangle2D box, int detail) {
    double halfPoint = 180 / Math.scalb(1.0, detail);
    double latitude = MERCATOR.point(0, box.getCenterY()).y();
    Region region =
        Atlas.region(
            (box.getMinX() - 0.5) * 360,
            MERCATOR.point(0, box.getMaxY()).y(),
            (box.getMaxX() - 0.5) * 360,
            MERCATOR.point(0, box.getMinY()).y(),
            halfPoint * Math.cos(Math.toRadians(latitude)));
    List<Spots> land = region.land().stream().map(Land::project).toList();
    List<Spots> lakes = region.lakes().stream().map(Land::project).toList();
    Polylines shores = new Polylines(Pen.SHORE);
    land.forEach(ring -> shores.add(ring, true));
    lakes.forEach(ring -> shores.add(ring, true));
    Polylines borders = new Polylines(Pen.FRONTIER);
    region.borders().forEach(line -> borders.add(project(line), false));
    return new Piece(box, detail, land, lakes, List.of(shores, borders));
  }

  /** The longitudes run on past the date line, and so does the plane. */
  private static Spots project(double[] degrees) {
    Spots spots = new Spots(new double[degrees.length / 2], new double[degrees.length / 2]);
    for (int index = 0; index < spots.size(); index++) {
      spots.xs[index] = degrees[2 * index] / 360 + 0.5;
      spots.ys[index] = MERCATOR.y(new Point(0, degrees[2 * index + 1]));
    }
    return spots;
  }

  private static Path2D path(List<Spots> rings, Viewport view) {
    Path2D path =
        new Path2D.Float(Path2D.WIND_EVEN_ODD, rings.stream().mapToInt(Spots::size).sum());
    for (Spots ring : rings) {
      path.moveTo(view.screenX(ring.x(0)), view.screenY(ring.y(0)));
      for (int index = 1; index < ring.size(); index++) {
        path.lineTo(view.screenX(ring.x(index)), view.screenY(ring.y(index)));
      }
      path.closePath();
    }
    return path;
  }
}
