package org.perch.io.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.perch.geometry.Point;
import org.perch.geometry.terrain.Extent;
import org.perch.io.CsvWriter;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/**
 * Gathers the cells of a raster that are above 0. Whenever they grow too many, squares of four are
 * merged into one, which lies at the centre of its people.
 */
final class PopulatedCells {
  static final int MOST_DELIVERIES = 100_000;

  /** The whole of India at 100 m has a billion cells. */
  private static final long MOST_CELLS = 2_000_000_000;

  private static final int CELLS_AT_ONCE = 1 << 20;

  /** In a projection, cells change their size so slowly that so many are measured along a side. */
  private static final int MEASURED_PER_SIDE = 512;

  private final GeoRaster raster;
  private final Chunks chunks;
  private final boolean densities;
  private final int most;

  /** By row and column: the people, and the sums of their columns and of their rows. */
  private Map<Long, double[]> squares = new HashMap<>();

  /** A square has 2 to the power of this many cells on a side. */
  private int shift;

  private long cellCount;
  private final double[] areas = new double[MEASURED_PER_SIDE];
  private int measuredRow = -1;

  private PopulatedCells(GeoRaster raster, boolean densities, int most) {
    this.raster = raster;
    this.densities = densities;
    this.most = most;
    chunks = raster.chunks;
  }

  static RawTable table(FileContent file, boolean densities) throws InputException {
    return table(file, densities, MOST_DELIVERIES);
  }

  static RawTable table(FileContent file, boolean densities, int most) throws InputException {
    GeoRaster raster = GeoRaster.tiff(RasterBytes.of(file.source(), file.bytes()), new HashMap<>());
    PopulatedCells cells = new PopulatedCells(raster, densities, most);
    cells.gather();
    return cells.table();
  }

  private void gather() throws InputException {
    if ((long) chunks.columns * chunks.rows > MOST_CELLS) {
      throw chunks.file.refusal(
          "The raster has more than " + Phrases.count(MOST_CELLS, "cell") + ".",
          "Cut out the region: gdal_translate -projwin WEST NORTH EAST SOUTH IN OUT.");
    }
    // Windows of whole strips or tiles, so that none is unpacked twice.
    int down = chunks.rowsAtOnce();
    int across = chunks.columnsAtOnce();
    across = Math.min(chunks.columns, across * Math.max(1, CELLS_AT_ONCE / across / down));
    down *= Math.max(1, CELLS_AT_ONCE / across / down);
    for (int top = 0; top < chunks.rows; top += down) {
      for (int left = 0; left < chunks.columns; left += across) {
        int width = Math.min(across, chunks.columns - left);
        float[] values = raster.read(left, top, width, Math.min(down, chunks.rows - top), 1, false);
        for (int cell = 0; cell < values.length; cell++) {
          if (values[cell] > 0) {
            add(left + cell % width, top + cell / width, values[cell]);
          }
        }
      }
    }
  }

  private void add(int column, int row, float value) {
    double people = densities ? value * area(column, row) : value;
    double[] square = square(squares, row >> shift, column >> shift);
    square[0] += people;
    square[1] += people * (column + 0.5);
    square[2] += people * (row + 0.5);
    cellCount++;
    while (squares.size() > most) {
      Map<Long, double[]> larger = new HashMap<>();
      squares.forEach(
          (key, part) -> {
            double[] sum = square(larger, key / chunks.columns / 2, key % chunks.columns / 2);
            Arrays.setAll(sum, i -> sum[i] + part[i]);
          });
      squares = larger;
      shift++;
    }
  }

  private double[] square(Map<Long, double[]> all, long row, long column) {
    return all.computeIfAbsent(row * chunks.columns + column, key -> new double[3]);
  }

  private double area(int column, int row) {
    boolean even = raster.placement.hasEvenRows();
    int across = even ? chunks.columns : (chunks.columns - 1) / MEASURED_PER_SIDE + 1;
    int down = even ? 1 : (chunks.rows - 1) / MEASURED_PER_SIDE + 1;
    if (measuredRow != row / down) {
      measuredRow = row / down;
      Arrays.fill(areas, 0);
    }
    int group = column / across;
    if (areas[group] == 0) {
      areas[group] = raster.placement.cellArea((group + 0.5) * across, (measuredRow + 0.5) * down);
    }
    return areas[group] > 0 ? areas[group] : raster.placement.cellArea(column + 0.5, row + 0.5);
  }

  private RawTable table() throws InputException {
    if (squares.isEmpty()) {
      throw chunks.file.refusal("No cell of the raster is above 0.", "Give a raster of people.");
    }
    List<RawTable.Row> rows = new ArrayList<>();
    double total = 0;
    for (Map.Entry<Long, double[]> entry : new TreeMap<>(squares).entrySet()) {
      double[] square = entry.getValue();
      long row = (entry.getKey() / chunks.columns << shift) + 1;
      long column = (entry.getKey() % chunks.columns << shift) + 1;
      Point at = raster.placement.degrees(square[1] / square[0], square[2] / square[0]);
      if (at == null || !Double.isFinite(at.x() + at.y() + square[0])) {
        throw chunks.file.refusal(
            "The cell in row " + row + ", column " + column + " has people, but is off the map.",
            GeoKeys.WARP);
      }
      // One cell's own value is shown as its file has it, without the digits of a wider number.
      double people =
          shift == 0 && !densities
              ? Double.parseDouble(Float.toString((float) square[0]))
              : square[0];
      total += people;
      rows.add(
          new RawTable.Row(
              rows.size() + 1,
              List.of(
                  "r" + row + "c" + column,
                  degrees(at.y()),
                  degrees(Extent.near(at.x(), 0)),
                  CsvWriter.format(people))));
    }
    String source = chunks.file.source();
    List<Finding> findings = new ArrayList<>(raster.placement.system.crs.findings(source));
    findings.add(note(total));
    return new RawTable(source, List.of("id", "lat", "lon", "demand"), rows, true, false, findings);
  }

  private static String degrees(double value) {
    return CsvWriter.format(Math.rint(value * 1e8) / 1e8);
  }

  private Finding note(double total) {
    double side = Math.sqrt(raster.placement.cellArea(chunks.columns / 2.0, chunks.rows / 2.0));
    String message =
        Phrases.count(cellCount, "cell is", "cells are")
            + " above 0. Read as "
            + (densities ? "people per km²" : "counts of people")
            + ", the total is "
            + (total < 1000 ? Figures.rounded(total) : Figures.grouped(Math.rint(total)))
            + ".";
    if (shift > 0) {
      message +=
          " That is more than "
              + Phrases.count(most, "cell")
              + ", so squares of "
              + (1 << shift)
              + " by "
              + (1 << shift)
              + ", about "
              + Figures.rounded(side * (1 << shift))
              + " km wide, were merged into "
              + Phrases.count(squares.size(), "delivery", "deliveries")
              + " with the same total.";
    }
    return Finding.of(
        shift > 0 ? Severity.WARNING : Severity.NOTE,
        new Location(chunks.file.source(), 0, ""),
        message,
        Sentence.of(shift > 0 ? "To keep the cells apart, cut out the region first." : "")
            .then(
                densities
                    ? Sentence.NONE
                    : Sentence.of(
                        "If they are people per km², use ", ReadingOption.DENSITY.any(), ".")));
  }
}
