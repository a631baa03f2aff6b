package org.perch.io.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;
import org.perch.io.crs.Crs;
import org.perch.scenario.findings.Finding;

/**
 * A format of features, which is only a parser: the choice of a layer, and the way from features to
 * rows, are the same for all.
 */
abstract class FeatureFormat implements FileFormat {
  /** Reads a layer once it is chosen. */
  interface Parser {
    ShapeLayer read() throws InputException;
  }

  /** A file without layers has one with no name. */
  record Layer(String name, boolean hasGeometry, Parser parser) {}

  /** The file's layers: at least one, with distinct names. */
  abstract List<Layer> open(FileContent file) throws InputException;

  @Override
  public List<String> layers(FileContent file) throws InputException {
    return names(open(file)).stream().filter(name -> !name.isEmpty()).toList();
  }

  @Override
  public RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    List<Layer> all = open(file);
    List<String> names = names(all);
    String name =
        names.equals(List.of(""))
            ? ""
            : LayerChoice.one(file.source(), names, names(drawn(all)), layer, table);
    return ShapeRows.of(all.get(names.indexOf(name)).parser().read());
  }

  @Override
  public List<ShapeLayer> shapes(FileContent file, @Nullable String layer, String table)
      throws InputException {
    List<Layer> all = open(file);
    List<String> names = names(all);
    if (names.equals(List.of(""))) {
      return List.of(all.get(0).parser().read());
    }
    List<Finding> notes = new ArrayList<>();
    List<ShapeLayer> read = new ArrayList<>();
    List<String> wanted = LayerChoice.many(file.source(), names(drawn(all)), layer, table, notes);
    for (String name : wanted) {
      ShapeLayer one = all.get(names.indexOf(name)).parser().read();
      read.add(wanted.size() == 1 ? one : LayerChoice.marked(one, name));
    }
    return LayerChoice.noted(read, notes);
  }

  private static List<Layer> drawn(List<Layer> layers) {
    return layers.stream().filter(Layer::hasGeometry).toList();
  }

  private static List<String> names(List<Layer> layers) {
    return layers.stream().map(Layer::name).toList();
  }

  /**
   * The system that a file names by a code or in well-known text, or a refusal in that file's name.
   */
  static Crs system(String source, String definition) throws InputException {
    try {
      return definition.contains("[") ? Crs.fromWkt(definition) : Crs.parse(definition);
    } catch (InputException e) {
      throw new InputException(
          source,
          e.finding().message().toString(),
          "Save the layer in WGS 84 (EPSG:4326), as QGIS and ogr2ogr can.");
    }
  }
}
