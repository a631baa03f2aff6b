package org.perch.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The centres of a tiling by hexagons. It is laid on a {@link Chart}, so on the ground neighbours
 * are never farther apart than the spacing, and no point is farther from a centre than a side.
 */
public final class HexGrid {
  private static final double ROW_HEIGHT = Math.sqrt(3) / 2;

  /** Shifted grids are tried, to find one with fewer sites, up to about this much work. */
  private static final long EFFORT = 100_000;

  private static final int SHIFTS = 5;

  private final Chart chart;
  private final double spacing;
  private final int limit;

  /** A grid whose neighbours are a spacing apart. It gives up soon after a limit of sites. */
  public HexGrid(Chart chart, double spacing, int limit) {
    this.chart = chart;
    this.spacing = spacing;
    this.limit = limit;
  }

  private record Cell(long row, long column) {}

  /** One placing of the grid on the chart. */
  private record Lattice(double x, double y, double spacing) {
    Point centre(Cell cell) {
      return new Point(
          x + (cell.column() + (cell.row() & 1) / 2.0) * spacing,
          y + cell.row() * ROW_HEIGHT * spacing);
    }

    long row(double at) {
      return (long) Math.floor((at - y) / (ROW_HEIGHT * spacing));
    }

    long column(double at) {
      return (long) Math.floor((at - x) / spacing);
    }
  }

  /** The centres within a distance of any point, row by row. */
  public List<Point> near(List<Point> points, double distance) {
    List<Point> spots = points.stream().map(chart::project).toList();
    return spots.isEmpty()
        ? List.of()
        : fewest(
            spots.get(0),
            spots.size(),
            (lattice, cells) -> {
              for (int i = 0; i < spots.size() && cells.size() <= limit; i++) {
                addNear(spots.get(i), distance, lattice, cells);
              }
            });
  }

  private void addNear(Point spot, double distance, Lattice lattice, Set<Cell> cells) {
    long lastRow = lattice.row(spot.y() + distance);
    for (long row = lattice.row(spot.y() - distance);
        row <= lastRow && cells.size() <= limit;
        row++) {
      long last = lattice.column(spot.x() + distance);
      for (long column = lattice.column(spot.x() - distance) - 1; column <= last; column++) {
        Point centre = lattice.centre(new Cell(row, column));
        double dx = centre.x() - spot.x();
        double dy = centre.y() - spot.y();
        if (dx * dx + dy * dy <= distance * distance) {
          cells.add(new Cell(row, column));
        }
      }
    }
  }

  /** The centres of the hexagons that meet an area, row by row. */
  public List<Point> over(List<Zone> area) {
    return tile(area, true);
  }

  /** The centres that lie in an area. */
  public List<Point> inside(List<Zone> area) {
    return tile(area, false);
  }

  private List<Point> tile(List<Zone> area, boolean whole) {
    List<Polygon> polygons = new ArrayList<>();
    area.forEach(zone -> polygons.addAll(Shapes.grown(zone, chart, 0)));
    Geometry flat = Shapes.merge(polygons, chart, () -> {});
    if (flat.isEmpty()) {
      return List.of();
    }
    PreparedGeometry shape = PreparedGeometryFactory.prepare(flat);
    Envelope box = flat.getEnvelopeInternal();
    Point middle = new Point(box.centre().x, box.centre().y);
    return fewest(
        middle,
        whole ? 0 : EFFORT,
        (lattice, cells) -> {
          Cell first = new Cell(lattice.row(box.getMinY()) - 1, lattice.column(box.getMinX()) - 1);
          Cell last = new Cell(lattice.row(box.getMaxY()) + 2, lattice.column(box.getMaxX()) + 2);
          new Tiling(shape, whole, lattice, cells).add(first, last);
        });
  }

  /** Halves a block of cells until it misses the area, so that empty space costs nothing. */
  private final class Tiling {
    private final PreparedGeometry shape;
    private final boolean whole;
    private final Lattice lattice;
    private final Set<Cell> cells;

    Tiling(PreparedGeometry shape, boolean whole, Lattice lattice, Set<Cell> cells) {
      this.shape = shape;
      this.whole = whole;
      this.lattice = lattice;
      this.cells = cells;
    }

    void add(Cell first, Cell last) {
      Coordinate centre = Shapes.coordinate(lattice.centre(first));
      if (first.equals(last)) {
        if (shape.intersects(whole ? hexagon(centre) : Shapes.FACTORY.createPoint(centre))) {
          cells.add(first);
        }
        return;
      }
      Envelope block = new Envelope(centre, Shapes.coordinate(lattice.centre(last)));
      block.expandBy(1.5 * spacing);
      if (cells.size() > limit || !shape.intersects(Shapes.FACTORY.toGeometry(block))) {
        return;
      }
      if (last.row() - first.row() > last.column() - first.column()) {
        long row = (first.row() + last.row()) >> 1;
        add(first, new Cell(row, last.column()));
        add(new Cell(row + 1, first.column()), last);
      } else {
        long column = (first.column() + last.column()) >> 1;
        add(first, new Cell(last.row(), column));
        add(new Cell(first.row(), column + 1), last);
      }
    }

    private Polygon hexagon(Coordinate centre) {
      Coordinate[] corners = new Coordinate[7];
      double side = spacing / Math.sqrt(3);
      for (int i = 0; i < corners.length; i++) {
        double angle = Math.PI / 3 * (i % 6);
        corners[i] =
            new Coordinate(centre.x + side * Math.sin(angle), centre.y + side * Math.cos(angle));
      }
      return Shapes.FACTORY.createPolygon(corners);
    }
  }

  private List<Point> fewest(Point origin, long work, BiConsumer<Lattice, Set<Cell>> fill) {
    Lattice best = new Lattice(origin.x(), origin.y(), spacing);
    Set<Cell> fewest = new HashSet<>();
    fill.accept(best, fewest);
    long tries = Math.min(SHIFTS * SHIFTS, EFFORT / (1 + work + 10L * fewest.size()));
    for (int i = 1; i < tries; i++) {
      int row = i / SHIFTS;
      Lattice shifted =
          new Lattice(
              origin.x() + spacing * (i % SHIFTS) / SHIFTS,
              origin.y() + spacing * ROW_HEIGHT * row / SHIFTS,
              spacing);
      Set<Cell> cells = new HashSet<>();
      fill.accept(shifted, cells);
      if (cells.size() < fewest.size()) {
        best = shifted;
        fewest = cells;
      }
    }
    return fewest.stream()
        .sorted(Comparator.comparingLong(Cell::row).thenComparingLong(Cell::column))
        .map(best::centre)
        .map(chart::unproject)
        .toList();
  }
}
