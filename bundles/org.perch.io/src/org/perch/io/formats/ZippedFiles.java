package org.perch.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.RawTable;
import org.perch.scenario.findings.Finding;
import org.perch.text.Spelling;

/**
 * A zip of several files, each of which is a layer. One with a single file is read as that file.
 */
final class ZippedFiles implements FileFormat {
  /** How files end that may hold zones, but that Perch does not read. */
  private static final List<String> FOREIGN =
      List.of(
          "aixm",
          "cub",
          "dxf",
          "fgb",
          "gdbtable",
          "gml",
          "gpx",
          "mif",
          "parquet",
          "sua",
          "tab",
          "topojson");

  @Override
  public String name() {
    return "a zip of these";
  }

  @Override
  public List<String> extensions() {
    return List.of("zip");
  }

  @Override
  public boolean holds(Content content) {
    return true;
  }

  /** A workbook is a zip too. */
  @Override
  public boolean recognises(FileContent file) throws InputException {
    return file.isZip()
        && !file.archive().has("[Content_Types].xml")
        && !file.archive().has("mimetype")
        && !file.archive().has("content.xml")
        && !file.archive().has("xl/workbook.xml");
  }

  /** The paths of its files of data, by the names that they have as layers. */
  static Map<String, String> members(FileContent file) throws InputException {
    List<String> paths = new ArrayList<>(file.archive().names());
    Set<String> shapefiles =
        file.archive().withExtension("shp").stream()
            .map(path -> FileContent.stem(path).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    if (paths.size() > 1) {
      paths.removeIf(path -> isPaperwork(path.toLowerCase(Locale.ROOT), shapefiles));
    }
    if (paths.size() > 1) {
      paths.removeIf(path -> !FileFormats.isKnownExtension(extension(path)));
    }
    if (paths.isEmpty()) {
      throw new InputException(
          file.source(),
          file.archive().names().isEmpty()
              ? "The archive is empty."
              : "The archive holds no file that Perch reads: "
                  + Spelling.list(file.archive().names())
                  + ".",
          "Perch reads " + FileFormats.names(Content.ROWS) + ".");
    }
    Map<String, Long> counts =
        paths.stream().collect(Collectors.groupingBy(ZippedFiles::stem, Collectors.counting()));
    Map<String, String> members = new LinkedHashMap<>();
    paths.forEach(
        path -> members.put(counts.getOrDefault(stem(path), 0L) == 1 ? stem(path) : path, path));
    return members;
  }

  /** The warning, if any, of the files of data that are passed over when shapes are read. */
  static List<Finding> unread(FileContent file) throws InputException {
    Set<String> members = Set.copyOf(members(file).values());
    List<String> unread =
        file.archive().names().stream()
            .filter(
                path ->
                    members.contains(path)
                        ? members.size() > 1 && !holdsShapes(path)
                        : FOREIGN.contains(extension(path)))
            .toList();
    return unread.isEmpty()
        ? List.of()
        : List.of(
            Finding.of(
                Finding.Severity.WARNING,
                new Finding.Location(file.source(), 0, ""),
                "These files in it are not read: " + Spelling.list(unread) + ".",
                "If one should count, save it as GeoJSON and give it too."));
  }

  private static boolean holdsShapes(String path) {
    return FileFormats.shapeExtensions().contains(extension(path));
  }

  private static boolean isPaperwork(String path, Set<String> shapefiles) {
    String extension = extension(path);
    return (!extension.equals("shp")
            && Shapefile.PARTS.contains(extension)
            && shapefiles.contains(FileContent.stem(path)))
        || List.of("cpg", "prj", "pdf", "html", "md", "png", "jpg").contains(extension)
        || (List.of("txt", "").contains(extension)
            && stem(path)
                .matches("(?s).*(read.?me|licen[cs]e|copying|metadata).*|(.*\\.)?version"));
  }

  private static String stem(String path) {
    return FileContent.stem(path).substring(path.lastIndexOf('/') + 1);
  }

  private static String extension(String path) {
    return path.substring(Math.min(path.length(), FileContent.stem(path).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> layers(FileContent file) throws InputException {
    return List.copyOf(members(file).keySet());
  }

  @Override
  public RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    Map<String, String> members = members(file);
    List<String> names = List.copyOf(members.keySet());
    String name = LayerChoice.one(file.source(), names, names, layer, table);
    return FileFormats.rows(
        file.archive().entry(Objects.requireNonNull(members.get(name))), null, table);
  }

  @Override
  public List<ShapeLayer> shapes(FileContent file, @Nullable String layer, String table)
      throws InputException {
    Map<String, String> members = members(file);
    List<Finding> notes = new ArrayList<>();
    List<String> drawn =
        members.entrySet().stream()
            .filter(member -> holdsShapes(member.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    List<ShapeLayer> layers = new ArrayList<>();
    long values = 0;
    List<String> wanted = LayerChoice.many(file.source(), drawn, layer, table, notes);
    for (String name : wanted) {
      for (ShapeLayer read :
          FileFormats.shapes(
              file.archive().entry(Objects.requireNonNull(members.get(name))), null, table)) {
        values += ShapeList.weight(read);
        InputLimits.checkValues(file.source(), values);
        layers.add(wanted.size() == 1 ? read : LayerChoice.marked(read, name));
      }
    }
    return LayerChoice.noted(layers, notes);
  }
}
