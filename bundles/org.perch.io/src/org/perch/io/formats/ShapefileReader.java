package org.perch.io.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.CellException;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Phrases;

/** Parses a shapefile by the ESRI Shapefile Technical Description of 1998. */
final class ShapefileReader {
  private static final int HEADER = 100;
  private static final int BOX = 32;

  private final FileContent file;
  private final ShapeList shapes;

  private ShapefileReader(FileContent file) {
    this.file = file;
    shapes = new ShapeList(file.source());
  }

  static ShapeLayer read(FileContent given) throws InputException {
    boolean isIndex = given.name().toLowerCase(Locale.ROOT).endsWith(".shx");
    FileContent main = Shapefile.hasShapes(given) && !isIndex ? given : given.sidecar("shp");
    if (main != null) {
      return new ShapefileReader(main).layer();
    }
    if (isIndex) {
      throw new InputException(
          given.source(),
          "This is only the index of a shapefile.",
          "Put its .shp beside it, and give that.");
    }
    DbaseTable table = new DbaseTable(given);
    ShapeList rows = new ShapeList(given.source());
    for (int record = 0; record < table.size(); record++) {
      ShapeBuilder row = new ShapeBuilder();
      if (table.read(record, row)) {
        rows.add(row, JsonValue.MISSING);
      }
    }
    return rows.layer(Crs.UNKNOWN, table.findings());
  }

  private ShapeLayer layer() throws InputException {
    int[] starts = starts();
    FileContent dbf = file.sidecar("dbf");
    DbaseTable table = dbf == null ? null : new DbaseTable(dbf);
    if (table != null && table.size() != starts.length) {
      throw damaged(
          file,
          "it has "
              + Phrases.count(starts.length, "shape")
              + ", but its .dbf has "
              + Phrases.count(table.size(), "row"));
    }
    for (int record = 0; record < starts.length; record++) {
      ShapeBuilder shape = new ShapeBuilder();
      if (table == null || table.read(record, shape)) {
        try {
          addParts(content(starts[record]), shape, record + 1);
        } catch (CellException e) {
          shape.fail(e);
        } catch (BufferUnderflowException
            | IllegalArgumentException
            | IndexOutOfBoundsException e) {
          throw damaged(file, "shape " + (record + 1) + " does not fit its stated length");
        }
        shapes.add(shape, JsonValue.MISSING);
      }
    }
    List<Finding> findings = new ArrayList<>(table == null ? List.of() : table.findings());
    Finding.Location at = new Finding.Location(file.source(), 0, "");
    if (table == null) {
      findings.add(
          Finding.of(
              Finding.Severity.WARNING,
              at,
              "Its .dbf is missing, so it has no ids, names or other columns.",
              "Put that file beside it."));
    }
    FileContent prj = file.sidecar("prj");
    if (prj == null || prj.text().isBlank()) {
      findings.add(
          Finding.of(
              Finding.Severity.WARNING,
              at,
              "It has no .prj to say what its coordinates are.",
              Sentence.of(
                  "Unless they are degrees, put that file beside it, or give ",
                  ReadingOption.CRS.with("EPSG:N"),
                  ".")));
      return shapes.layer(Crs.UNKNOWN, findings);
    }
    return shapes.layer(FeatureFormat.system(prj.source(), prj.text().strip()), findings);
  }

  /**
   * Where each record starts. The index counts where there is one, as editing leaves dead records
   * in the .shp.
   */
  private int[] starts() throws InputException {
    ByteBuffer main = whole(file);
    FileContent shx = file.sidecar("shx");
    IntStream.Builder starts = IntStream.builder();
    if (shx != null) {
      ByteBuffer index = whole(shx);
      for (int at = HEADER; at + 8 <= index.limit(); at += 8) {
        long start = 2L * index.getInt(at);
        if (start < HEADER || start + 8 > file.bytes().length) {
          throw damaged(
              file, "its .shx places shape " + ((at - HEADER) / 8 + 1) + " outside the file");
        }
        starts.add((int) start);
      }
    } else {
      for (long at = HEADER;
          at + 8 <= main.limit();
          at += 8 + 2 * Integer.toUnsignedLong(main.getInt((int) at + 4))) {
        starts.add((int) at);
      }
    }
    return starts.build().toArray();
  }

  /** A .shp or .shx up to the length that its header states. */
  private static ByteBuffer whole(FileContent part) throws InputException {
    ByteBuffer bytes = ByteBuffer.wrap(part.bytes());
    if (bytes.limit() < HEADER || !Shapefile.hasShapes(part) || bytes.getInt(24) < HEADER / 2) {
      throw damaged(part, "it has no sound header");
    }
    long stated = 2L * bytes.getInt(24);
    if (stated > bytes.limit()) {
      throw damaged(part, "it has " + bytes.limit() + " of its " + stated + " bytes");
    }
    return bytes.limit((int) stated);
  }

  private ByteBuffer content(int start) {
    ByteBuffer all = ByteBuffer.wrap(file.bytes());
    return all.slice(start + 8, 2 * all.getInt(start + 4)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The Z and M types have their heights and measures after all that is read here. */
  private void addParts(ByteBuffer record, ShapeBuilder shape, int number)
      throws InputException, CellException {
    int type = record.getInt();
    switch (type) {
      case 0 -> {}
      case 1, 11, 21 -> shape.points.addAll(points(record, 1));
      case 8, 18, 28 -> shape.points.addAll(points(record, record.position(4 + BOX).getInt()));
      case 3, 13, 23 -> shape.lines.addAll(parts(record, number));
      case 5, 15, 25 -> shape.polygons.addAll(EsriRings.polygons(parts(record, number)));
      case 31 -> shape.others.add("MultiPatch");
      default -> throw damaged(file, "shape " + number + " has the unknown type " + type);
    }
  }

  private List<List<Point>> parts(ByteBuffer record, int number)
      throws InputException, CellException {
    int count = record.position(4 + BOX).getInt();
    int corners = record.getInt();
    ByteBuffer firsts = record.slice().order(ByteOrder.LITTLE_ENDIAN);
    if (count < 0 || count > record.remaining() / 4 || (count == 0 && corners != 0)) {
      throw new BufferUnderflowException();
    }
    shapes.reserve(count);
    List<Point> points = points(record.position(record.position() + 4 * count), corners);
    List<List<Point>> parts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      int from = firsts.getInt(4 * part);
      int to = part + 1 < count ? firsts.getInt(4 * part + 4) : corners;
      if (from > to || to > corners || (part == 0 && from != 0)) {
        throw damaged(file, "the parts of shape " + number + " are out of order");
      }
      if (from < to) {
        parts.add(points.subList(from, to));
      }
    }
    return parts;
  }

  private List<Point> points(ByteBuffer record, int count) throws InputException, CellException {
    if (count < 0 || count > record.remaining() / 16) {
      throw new BufferUnderflowException();
    }
    shapes.reserve(count);
    List<Point> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      points.add(ShapeBuilder.point(record.getDouble(), record.getDouble()));
    }
    return points;
  }

  static InputException damaged(FileContent part, String cause) {
    return new InputException(
        part.source(),
        "The shapefile is damaged or incomplete: " + cause + ".",
        "Download or export all its files again.");
  }
}
