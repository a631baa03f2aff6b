package org.perch.io.formats;

import java.util.List;
import org.perch.io.FileContent;

/**
 * A shapefile, which may be given by its .shp, .shx or .dbf. A .dbf without a .shp is a plain
 * table.
 */
final class Shapefile extends FeatureFormat {
  /** The files beside a .shp that are read with it. */
  static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

  @Override
  public String name() {
    return "a shapefile";
  }

  @Override
  public List<String> extensions() {
    return List.of("shp");
  }

  @Override
  public boolean holds(Content content) {
    return content != Content.LAYERS;
  }

  @Override
  public boolean recognises(FileContent file) {
    return hasShapes(file) || isTable(file);
  }

  static boolean hasShapes(FileContent file) {
    return file.startsWith(0, 0, 0x27, 0x0A);
  }

  /** dBASE has no mark, but a version and a date, and the type of its first column. */
  private static boolean isTable(FileContent file) {
    byte[] bytes = file.bytes();
    return bytes.length > 64
        && ((bytes[0] & 0x7F) == 3 || bytes[0] == 0x30)
        && bytes[2] >= 0
        && bytes[2] <= 12
        && bytes[3] >= 0
        && bytes[3] <= 31
        && bytes[7] == 0
        && bytes[42] == 0
        && "CNFDLMI".indexOf(bytes[43]) >= 0;
  }

  @Override
  List<Layer> open(FileContent file) {
    return List.of(new Layer("", true, () -> ShapefileReader.read(file)));
  }
}
