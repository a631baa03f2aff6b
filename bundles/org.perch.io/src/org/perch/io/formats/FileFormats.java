package org.perch.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormat.Content;
import org.perch.text.Phrases;

/** Reads a file by the first format that recognises it. */
public final class FileFormats {
  /** Binary formats come first, because asking such a file for its text refuses it. */
  private static final List<FileFormat> ALL =
      List.of(new ExcelWorkbook(), new GeoJson(), new DelimitedText());

  private FileFormats() {}

  /** How the files of tables end, in lower case and without the dot. */
  public static List<String> tableExtensions() {
    return extensions(Content.ROWS);
  }

  /** How the files end that can hold several tables. */
  public static List<String> layerExtensions() {
    return extensions(Content.LAYERS);
  }

  /** How the files of zones end. */
  public static List<String> shapeExtensions() {
    return extensions(Content.SHAPES);
  }

  /** Whether a file can hold several tables, as a workbook does. */
  public static boolean hasLayers(FileContent file) throws InputException {
    return find(file, Content.LAYERS) != null;
  }

  /** The sheets or layers that are not hidden; none for a file with one table. */
  public static List<String> layers(FileContent file) throws InputException {
    FileFormat format = find(file, Content.LAYERS);
    return format == null ? List.of() : format.layers(file);
  }

  /** The table of a file. Among layers, it is the chosen one, or else the one named after it. */
  public static RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    return require(file, Content.ROWS, "table").rows(file, layer, table);
  }

  public static ShapeLayer shapes(FileContent file) throws InputException {
    return require(file, Content.SHAPES, "polygons").shapes(file);
  }

  /**
   * The shapes of the chosen layer; or else of the one that has the table's name, such as "zones";
   * or else of every layer. Each may have its own coordinate system.
   */
  public static List<ShapeLayer> shapes(FileContent file, @Nullable String layer, String table)
      throws InputException {
    return require(file, Content.SHAPES, "polygons").shapes(file, layer, table);
  }

  private static @Nullable FileFormat find(FileContent file, Content content)
      throws InputException {
    for (FileFormat format : ALL) {
      if (format.holds(content) && format.recognises(file)) {
        return format;
      }
    }
    return null;
  }

  private static FileFormat require(FileContent file, Content content, String noun)
      throws InputException {
    FileFormat found = find(file, content);
    if (found == null) {
      String names =
          Phrases.all(
              ALL.stream().filter(format -> format.holds(content)).map(FileFormat::name).toList(),
              "or");
      throw new InputException(
          file.source(), "This is not " + names + ".", "Export the " + noun + " as " + names + ".");
    }
    return found;
  }

  private static List<String> extensions(Content content) {
    List<String> extensions = new ArrayList<>();
    for (FileFormat format : ALL) {
      if (format.holds(content)) {
        extensions.addAll(format.extensions());
      }
    }
    return extensions;
  }
}
