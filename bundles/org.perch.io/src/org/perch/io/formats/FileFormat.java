package org.perch.io.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;

/**
 * A kind of file that holds rows, shapes or both. Each is listed in {@link FileFormats}, and made
 * at every start, so it must not touch its library before it has recognised a file.
 */
public interface FileFormat {
  /** What a format's files can hold. */
  enum Content {
    ROWS,
    /** Several tables, each with a name, such as sheets. */
    LAYERS,
    SHAPES
  }

  /** Its name in a message, as in "GeoJSON". */
  String name();

  /** How its files end, in lower case. This only finds files: in a folder, a zip or a dialog. */
  List<String> extensions();

  boolean holds(Content content);

  /** Whether a file is of this format, by its content. */
  boolean recognises(FileContent file) throws InputException;

  /** Whether a file that it has recognised has layers. */
  default boolean hasLayers(FileContent file) throws InputException {
    return holds(Content.LAYERS);
  }

  /** The names of the layers that are not hidden. */
  default List<String> layers(FileContent file) throws InputException {
    throw new UnsupportedOperationException(name() + " has no layers");
  }

  /**
   * The file's table.
   *
   * @param layer the one that was chosen by name, or null
   * @param table what is wanted, such as "hubs", which a layer may be named after; or empty
   */
  default RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    throw new UnsupportedOperationException(name() + " has no rows");
  }

  /** The shapes of a format without layers. */
  default ShapeLayer shapes(FileContent file) throws InputException {
    throw new UnsupportedOperationException(name() + " has no shapes");
  }

  /**
   * The shapes of the chosen layer; or else of the one that has the table's name; or else of all.
   */
  default List<ShapeLayer> shapes(FileContent file, @Nullable String layer, String table)
      throws InputException {
    return List.of(shapes(file));
  }
}
