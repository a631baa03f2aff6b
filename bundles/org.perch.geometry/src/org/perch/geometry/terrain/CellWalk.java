package org.perch.geometry.terrain;

import java.util.List;
import org.perch.geometry.Point;

/**
 * Visits every cell under a short line, which is straight in degrees (Amanatides and Woo, 1987).
 * What one sheet lacks of the line goes to the next. Parts of it are given as shares of its length.
 */
final class CellWalk {
  /** In cells. Sheets that are meant to join may be so far apart by rounding. */
  private static final double SEAM = 1e-4;

  /** What is told of the cells, in no set order. */
  interface Visitor {
    /** Cells that are no higher than this may be passed over. */
    double floor();

    void cell(double from, double to, float height, boolean bridged);

    void missing(Point from, Point to);
  }

  private final List<Ground.Placed> sheets;
  private final Visitor visitor;
  private final double longitude;
  private final double latitude;
  private final double eastward;
  private final double northward;

  /** The line in one sheet's cells: at a share t of its length it is at (x + t dx, y + t dy). */
  private record Track(int turn, Sheet sheet, double x, double y, double dx, double dy) {}

  CellWalk(List<Ground.Placed> sheets, Visitor visitor, Point from, Point to) {
    this.sheets = sheets;
    this.visitor = visitor;
    longitude = from.x();
    latitude = from.y();
    eastward = to.x() - longitude;
    northward = to.y() - latitude;
  }

  void walk() {
    walk(0, 0, 1);
  }

  private void walk(int turn, double from, double to) {
    for (int next = turn; next < sheets.size(); next++) {
      if (walkSheet(next, from, to)) {
        return;
      }
    }
    visitor.missing(at(from), at(to));
  }

  private Point at(double share) {
    return new Point(longitude + share * eastward, latitude + share * northward);
  }

  /** Returns false where the sheet has nothing of this part. */
  private boolean walkSheet(int turn, double from, double to) {
    Sheet sheet = sheets.get(turn).sheet();
    Extent box = sheet.extent;
    double own = longitude - sheets.get(turn).shift();
    double[] part = {from, to};
    if (!clip(part, own, eastward, box.west(), box.east())
        || !clip(part, latitude, northward, box.south(), box.north())) {
      return false;
    }
    Point start = sheet.grid.cellAt(own + part[0] * eastward, latitude + part[0] * northward);
    Point end = sheet.grid.cellAt(own + part[1] * eastward, latitude + part[1] * northward);
    if (start == null || end == null) {
      return false;
    }
    double length = part[1] - part[0];
    double dx = length == 0 ? 0 : (end.x() - start.x()) / length;
    double dy = length == 0 ? 0 : (end.y() - start.y()) / length;
    Track track =
        new Track(turn, sheet, start.x() - part[0] * dx, start.y() - part[0] * dy, dx, dy);
    if (!clip(part, track.x(), dx, -SEAM, sheet.columns + SEAM)
        || !clip(part, track.y(), dy, -SEAM, sheet.rows + SEAM)) {
      return false;
    }
    if (part[0] > from) {
      walk(turn + 1, from, part[0]);
    }
    step(track, HeightBlock.PATCH_SHIFT, part[0], part[1]);
    if (part[1] < to) {
      walk(turn + 1, part[1], to);
    }
    return true;
  }

  /** Narrows a part to where a coordinate is within bounds. Returns whether anything is left. */
  private static boolean clip(double[] part, double start, double rate, double low, double high) {
    if (rate == 0) {
      return start >= low && start <= high;
    }
    double first = ((rate > 0 ? low : high) - start) / rate;
    double last = ((rate > 0 ? high : low) - start) / rate;
    part[0] = first > part[0] ? first : part[0];
    part[1] = last < part[1] ? last : part[1];
    return part[0] <= part[1];
  }

  /** Steps through the patches, and through the cells of those that rise above the floor. */
  private void step(Track track, int shift, double from, double to) {
    Sheet sheet = track.sheet();
    int lastColumn = (sheet.columns - 1) >> shift;
    int lastRow = (sheet.rows - 1) >> shift;
    int column = Math.max(0, Math.min(lastColumn, (int) (track.x() + from * track.dx()) >> shift));
    int row = Math.max(0, Math.min(lastRow, (int) (track.y() + from * track.dy()) >> shift));
    int right = track.dx() > 0 ? 1 : -1;
    int down = track.dy() > 0 ? 1 : -1;
    double perColumn = (1 << shift) / Math.abs(track.dx());
    double perRow = (1 << shift) / Math.abs(track.dy());
    double nextColumn = crossing(column, shift, track.x(), track.dx());
    double nextRow = crossing(row, shift, track.y(), track.dy());
    double entry = from;
    while (true) {
      // The outermost cells take in the seam beyond them.
      if (column + right < 0 || column + right > lastColumn) {
        nextColumn = Double.POSITIVE_INFINITY;
      }
      if (row + down < 0 || row + down > lastRow) {
        nextRow = Double.POSITIVE_INFINITY;
      }
      double next = nextColumn < nextRow ? nextColumn : nextRow;
      // On a border, rounding may begin the walk in a cell that the line has just left.
      double exit = Math.max(entry, next < to ? next : to);
      if (shift == 0) {
        visit(track, column, row, entry, exit);
      } else if (!isLow(sheet, column << shift, row << shift)) {
        step(track, 0, entry, exit);
      }
      if (next >= to) {
        return;
      }
      entry = exit;
      if (nextColumn < nextRow) {
        column += right;
        nextColumn += perColumn;
      } else {
        row += down;
        nextRow += perRow;
      }
    }
  }

  /** The share at which the line leaves a column or row. */
  private static double crossing(int index, int shift, double start, double rate) {
    return rate == 0
        ? Double.POSITIVE_INFINITY
        : (((rate > 0 ? index + 1 : index) << shift) - start) / rate;
  }

  private boolean isLow(Sheet sheet, int column, int row) {
    return sheet.block(column, row).peak(column, row) <= visitor.floor();
  }

  private void visit(Track track, int column, int row, double from, double to) {
    float height = track.sheet().height(column, row);
    boolean isVoid = Float.isNaN(height);
    if (isVoid && sheets.get(track.turn()).bridges()) {
      height = track.sheet().bridged(column, row);
    }
    if (Float.isNaN(height)) {
      walk(track.turn() + 1, from, to);
    } else {
      visitor.cell(from, to, height, isVoid);
    }
  }
}
