package org.perch.geometry.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import org.perch.geometry.Point;

/**
 * The heights of the ground, in metres above the sea. A cell is level, and where rasters overlap,
 * the finest one that has a height counts. Where none has, a small void is bridged; otherwise the
 * height is NaN, and never 0.
 *
 * <p>Only the cells that are asked for are read, so any question may throw a {@link
 * TerrainException}. Safe to share between threads.
 */
public final class Ground {
  /** In kilometres, along a row or a column. A wider void is not bridged. */
  public static final double WIDEST_VOID = 3;

  private final List<Sheet> sheets = new ArrayList<>();
  private final String checksum;
  private final List<String> doubts;

  /** The sheets that meet a box of whole degrees. */
  private final Map<Long, List<Placed>> index = new ConcurrentHashMap<>();

  /**
   * One turn of a sheet in the search for a height.
   *
   * @param shift what its longitudes lack of those that are asked for: a multiple of 360
   * @param bridges false in its first turn, and true in the second, which follows all first turns
   */
  record Placed(Sheet sheet, double shift, boolean bridges) {}

  /** Of at least one raster. The checksum is that of their files. */
  public Ground(List<? extends CellGrid> grids, String checksum) {
    this(grids, checksum, List.of());
  }

  /** The same, with sentences on why its rasters may lie a little off their true place. */
  public Ground(List<? extends CellGrid> grids, String checksum, List<String> doubts) {
    this.doubts = List.copyOf(doubts);
    for (CellGrid grid : grids) {
      sheets.add(new Sheet(grid));
    }
    sheets.sort(Comparator.comparingDouble(Sheet::cellArea));
    this.checksum = checksum;
  }

  /** A ground without a file, as in {@link MemoryGrid}. Its checksum is empty. */
  public static Ground of(Extent extent, int columns, int rows, DoubleBinaryOperator heights) {
    return new Ground(List.of(new MemoryGrid(extent, columns, rows, heights)), "");
  }

  public String checksum() {
    return checksum;
  }

  public List<String> doubts() {
    return doubts;
  }

  /** The box around all its rasters. */
  public Extent extent() {
    Extent extent = sheets.get(0).grid.extent();
    for (Sheet sheet : sheets) {
      extent = extent.union(sheet.grid.extent());
    }
    return extent;
  }

  /** The shorter side of its finest cells, in metres. */
  public double cellSize() {
    return sheets.get(0).cellSize;
  }

  /** The longer side of those cells. */
  double coarseSide() {
    return sheets.get(0).cellArea() / cellSize();
  }

  /** For many questions from one thread. It remembers what was bridged, and what was missing. */
  public Survey survey() {
    return new Survey(this);
  }

  /** The height of the cell under a point, or NaN. */
  public double at(Point point) {
    return survey().at(point);
  }

  /** As {@link Survey#highest(List)}. */
  public double highest(List<Point> course) {
    return survey().highest(course);
  }

  /** As {@link Survey#profile}. */
  public double[] profile(List<Point> course, int steps) {
    return survey().profile(course, steps);
  }

  /** The memory that the heights take within so many kilometres of some points. */
  public long bytesNear(List<Point> points, double distance) {
    long bytes = 0;
    for (Sheet sheet : sheets) {
      bytes += sheet.bytesNear(points, distance);
    }
    return bytes;
  }

  /** The sheets that may meet a box, in the order in which they are asked. */
  List<Placed> sheetsAt(double west, double south, double east, double north) {
    Extent box =
        new Extent(
            Math.floor(west), Math.floor(south), Math.floor(east) + 1, Math.floor(north) + 1);
    long key = (long) (((box.west() * 4096 + box.east()) * 256 + box.south()) * 256 + box.north());
    List<Placed> known = index.get(key);
    if (known != null) {
      return known;
    }
    List<Placed> placed = new ArrayList<>();
    for (boolean bridges : new boolean[] {false, true}) {
      for (Sheet sheet : sheets) {
        for (int shift = -720; shift <= 720; shift += 360) {
          if (sheet.extent.meets(box, shift)) {
            placed.add(new Placed(sheet, shift, bridges));
          }
        }
      }
    }
    index.put(key, placed);
    return placed;
  }
}
