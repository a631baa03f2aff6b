package org.perch.geometry.terrain;

import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;

/**
 * One raster of a terrain. Its blocks are read when they are first needed, and are given up when
 * memory runs short. Safe to share between threads.
 */
final class Sheet {
  /** The most cells that are read at once, beyond one block. */
  private static final int MOST_AT_ONCE = 32 << 20;

  /** How many cells to each side the edge of a void is sought, however small they are. */
  private static final int FARTHEST_EDGE = 1000;

  final CellGrid grid;
  final Extent extent;
  final int columns;
  final int rows;

  /** The shorter side of a cell, in metres. */
  final double cellSize;

  private final double cellWidth;
  private final double cellHeight;
  private final int blockColumns;
  private final AtomicReferenceArray<@Nullable SoftReference<HeightBlock>> blocks;

  Sheet(CellGrid grid) {
    this.grid = grid;
    // A point on the border counts as within, whichever way it was rounded.
    extent = grid.extent().grown(1e-5);
    columns = grid.columns();
    rows = grid.rows();
    blockColumns = ((columns - 1) >> HeightBlock.SHIFT) + 1;
    blocks = new AtomicReferenceArray<>(blockColumns * (((rows - 1) >> HeightBlock.SHIFT) + 1));

    // The size of a cell follows from how the grid changes over a short step east, and north.
    Point middle = new Point(extent.meridian(), (extent.south() + extent.north()) / 2);
    Point east = cellsPerMetre(middle, new Point(middle.x() + 1e-4, middle.y()));
    Point north = cellsPerMetre(middle, new Point(middle.x(), middle.y() + 1e-4));
    cellWidth = 1 / Math.hypot(east.x(), north.x());
    cellHeight = 1 / Math.hypot(east.y(), north.y());
    cellSize = Math.min(cellWidth, cellHeight);
  }

  private Point cellsPerMetre(Point from, Point to) {
    Point start = grid.cellAt(from.x(), from.y());
    Point end = grid.cellAt(to.x(), to.y());
    double metres = 1000 * Metric.EARTH.distance(from, to);
    return start == null || end == null
        ? new Point(1, 1)
        : new Point((end.x() - start.x()) / metres, (end.y() - start.y()) / metres);
  }

  double cellArea() {
    return cellWidth * cellHeight;
  }

  HeightBlock block(int column, int row) {
    HeightBlock block = held(index(column, row));
    return block == null ? read(column, row) : block;
  }

  private int index(int column, int row) {
    return (row >> HeightBlock.SHIFT) * blockColumns + (column >> HeightBlock.SHIFT);
  }

  private @Nullable HeightBlock held(int index) {
    SoftReference<HeightBlock> reference = blocks.get(index);
    return reference == null ? null : reference.get();
  }

  private synchronized HeightBlock read(int column, int row) {
    HeightBlock wanted = held(index(column, row));
    if (wanted != null) {
      return wanted;
    }
    int down = wholeBlocks(grid.rowsAtOnce());
    int across = wholeBlocks(Math.min(grid.columnsAtOnce(), MOST_AT_ONCE / down));
    int left = column - column % across;
    int top = row - row % down;
    int width = Math.min(across, columns - left);
    int height = Math.min(down, rows - top);
    float[] window = grid.read(left, top, width, height);
    for (int y = 0; y < height; y += HeightBlock.SIDE) {
      for (int x = 0; x < width; x += HeightBlock.SIDE) {
        int index = index(left + x, top + y);
        HeightBlock block = held(index);
        if (block == null) {
          block = new HeightBlock(window, width, x, y);
          blocks.set(index, new SoftReference<>(block));
        }
        wanted = index == index(column, row) ? block : wanted;
      }
    }
    return Objects.requireNonNull(wanted);
  }

  private static int wholeBlocks(int cells) {
    return Math.max(HeightBlock.SIDE, (cells + HeightBlock.SIDE - 1) & -HeightBlock.SIDE);
  }

  /** A cell's height; NaN for a void. */
  float height(int column, int row) {
    return block(column, row).height(column, row);
  }

  /**
   * A void's height on the straight line between its edges, along its row or along its column,
   * whichever is higher. NaN where both are too far apart.
   */
  float bridged(int column, int row) {
    float across = bridge(column, row, 1, 0, cellWidth);
    float down = bridge(column, row, 0, 1, cellHeight);
    return Float.isNaN(across) || down > across ? down : across;
  }

  private float bridge(int column, int row, int right, int down, double step) {
    int widest = (int) Math.min(FARTHEST_EDGE, 1000 * Ground.WIDEST_VOID / step);
    int ahead = edge(column, row, right, down, widest);
    int behind = ahead == 0 ? 0 : edge(column, row, -right, -down, widest + 1 - ahead);
    if (behind == 0) {
      return Float.NaN;
    }
    float first = height(column - behind * right, row - behind * down);
    float last = height(column + ahead * right, row + ahead * down);
    return first + (last - first) * behind / (behind + ahead);
  }

  /** The steps to the first cell that has a height, or 0 where there is none within so many. */
  private int edge(int column, int row, int right, int down, int most) {
    for (int steps = 1; steps <= most; steps++) {
      int x = column + steps * right;
      int y = row + steps * down;
      if (x < 0 || y < 0 || x >= columns || y >= rows) {
        break;
      }
      if (!Float.isNaN(height(x, y))) {
        return steps;
      }
    }
    return 0;
  }

  /** The memory that its blocks take within so many kilometres of some points. */
  long bytesNear(List<Point> points, double distance) {
    BitSet near = new BitSet();
    Extent reach = extent.grown(distance);
    double across = 1000 * distance / cellWidth;
    double down = 1000 * distance / cellHeight;
    for (Point point : points) {
      Point at = new Point(Extent.near(point.x(), extent.meridian()), point.y());
      Point cell = reach.meets(Extent.at(at), 0) ? grid.cellAt(at.x(), at.y()) : null;
      if (cell != null && cell.x() + across >= 0 && cell.x() - across < columns) {
        int left = (int) Math.max(0, cell.x() - across);
        int right = (int) Math.min(columns - 1, cell.x() + across);
        int top = (int) Math.max(0, cell.y() - down) & -HeightBlock.SIDE;
        for (int row = top; row < Math.min(rows, cell.y() + down); row += HeightBlock.SIDE) {
          near.set(index(left, row), index(right, row) + 1);
        }
      }
    }
    return (long) near.cardinality() * HeightBlock.SIDE * HeightBlock.SIDE * grid.bytesPerCell();
  }
}
