package org.perch.io.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;
import org.perch.io.formats.FileFormat.Content;
import org.perch.io.raster.PopulationRaster;
import org.perch.text.Phrases;

/**
 * Reads a file by the first format that recognises it. A file alone in a zip is read as that file.
 */
public final class FileFormats {
  private static final ZippedFiles ZIP = new ZippedFiles();

  /** The more particular formats come first, and CSV, which any text may be, last. */
  private static final List<FileFormat> ALL =
      List.of(
          ZIP,
          new OpenDocument(),
          new ExcelWorkbook(),
          new GeoPackage(),
          new PopulationRaster(),
          new Shapefile(),
          new Kml(),
          new Ed269(),
          new EsriJson(),
          new GeoJson(),
          new OpenAir(),
          new DelimitedText());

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

  /**
   * Of a folder's files with one table's name, those that count. A GIS file or a zip is often a
   * copy of the file beside it, so text and Excel come first, and a zip last.
   */
  public static List<String> foremost(List<String> names) {
    if (names.size() > 1) {
      for (String endings : List.of("[ct]sv|txt|xls[xm]?|(geo)?json", "(?!zip)\\w+")) {
        List<String> first =
            names.stream().filter(name -> name.matches("(?i).*\\.(" + endings + ")")).toList();
        if (!first.isEmpty()) {
          return first;
        }
      }
    }
    return names;
  }

  /** The formats that hold some content, as in "CSV, GeoJSON or KML". */
  public static String names(Content content) {
    List<String> names = new ArrayList<>();
    for (FileFormat format : ALL) {
      if (format.holds(content) && !(format instanceof ZippedFiles)) {
        names.add(0, format.name());
      }
    }
    return Phrases.all(names, "or");
  }

  /** Whether a file holds several tables or can, as a workbook does. */
  public static boolean hasLayers(FileContent given) throws InputException {
    FileContent file = unpacked(given);
    FileFormat format = find(file);
    return format != null && format.hasLayers(file);
  }

  /** The sheets or layers that are not hidden; none for a file with one table. */
  public static List<String> layers(FileContent given) throws InputException {
    FileContent file = unpacked(given);
    return hasLayers(file) ? require(file, Content.LAYERS, "layers").layers(file) : List.of();
  }

  /** The position of the layer that is named after a table, or else 0. */
  public static int likeliest(List<String> layers, String table) {
    List<String> named = LayerChoice.namedAfter(layers, table);
    return named.isEmpty() ? 0 : layers.indexOf(named.get(0));
  }

  /** The table of a file. Among layers, it is the chosen one, or else the one named after it. */
  public static RawTable rows(FileContent given, @Nullable String layer, String table)
      throws InputException {
    FileContent file = unpacked(given);
    return require(file, Content.ROWS, "table").rows(file, layer, table);
  }

  /**
   * The shapes of the chosen layer; or else of the one that has the table's name, such as "zones";
   * or else of every layer. Each may have its own coordinate system.
   */
  public static List<ShapeLayer> shapes(FileContent given, @Nullable String layer, String table)
      throws InputException {
    FileContent file = unpacked(given);
    List<ShapeLayer> layers = require(file, Content.SHAPES, "shapes").shapes(file, layer, table);
    return layer == null && ZIP.recognises(given)
        ? LayerChoice.noted(layers, ZippedFiles.unread(given))
        : layers;
  }

  /** The one file of data in a zip; any other file as it is. */
  public static FileContent unpacked(FileContent given) throws InputException {
    FileContent file = given;
    while (ZIP.recognises(file)) {
      Collection<String> members = ZippedFiles.members(file).values();
      if (members.size() > 1) {
        break;
      }
      file = file.archive().entry(members.iterator().next());
    }
    return file;
  }

  /** Files, and those beside them that are read with them. No result may overwrite any of these. */
  public static List<Path> withSidecars(Collection<Path> files) {
    Set<Path> all = new LinkedHashSet<>(files);
    for (Path file : files) {
      // Most runs read only CSV, and need not list a folder for it.
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      if (name.endsWith(".csv")) {
        continue;
      }
      List<String> sidecars = new ArrayList<>();
      Shapefile.PARTS.forEach(part -> sidecars.add(FileContent.stem(name) + "." + part));
      GeoPackage.JOURNALS.forEach(suffix -> sidecars.add(name + suffix));
      for (String sibling :
          FileContent.names(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file))) {
        if (sidecars.contains(sibling.toLowerCase(Locale.ROOT))) {
          all.add(file.resolveSibling(sibling));
        }
      }
    }
    return List.copyOf(all);
  }

  static boolean isKnownExtension(String extension) {
    return ALL.stream().anyMatch(format -> format.extensions().contains(extension));
  }

  private static @Nullable FileFormat find(FileContent file) throws InputException {
    for (FileFormat format : ALL) {
      if (format.recognises(file)) {
        return format;
      }
    }
    return null;
  }

  private static FileFormat require(FileContent file, Content content, String noun)
      throws InputException {
    FileFormat found = find(file);
    if (found != null
        && found.holds(content)
        && (file.isText() || !(found instanceof DelimitedText))) {
      return found;
    }
    String remedy = "Export the " + noun + " as " + names(content) + ".";
    if (found != null && !(found instanceof DelimitedText)) {
      throw new InputException(
          file.source(), "This is " + found.name() + ", which holds no " + noun + ".", remedy);
    }
    if (!file.isText()) {
      throw file.notText(remedy);
    }
    throw file.text().isBlank()
        ? new InputException(file.source(), "The file is empty.", "Download or export it again.")
        : new InputException(
            file.source(),
            "This is not " + names(content) + ".",
            "Export the " + noun + " as one of these.");
  }

  private static List<String> extensions(Content content) {
    Set<String> extensions = new LinkedHashSet<>();
    for (int i = ALL.size() - 1; i >= 0; i--) {
      if (ALL.get(i).holds(content)) {
        extensions.addAll(ALL.get(i).extensions());
      }
    }
    return List.copyOf(extensions);
  }
}
