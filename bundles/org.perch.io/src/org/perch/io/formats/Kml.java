package org.perch.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.RawTable;
import org.perch.scenario.Role;
import org.perch.scenario.findings.Finding;
import org.perch.text.Spelling;

/** KML, whose folders are its layers. A KMZ file is KML in a zip. */
final class Kml implements FileFormat {
  /** The layer that has the placemarks of all folders, and those in none. */
  private static final String ALL = "all placemarks";

  @Override
  public String name() {
    return "KML";
  }

  @Override
  public List<String> extensions() {
    return List.of("kml", "kmz");
  }

  @Override
  public boolean holds(Content content) {
    return true;
  }

  @Override
  public boolean recognises(FileContent file) throws InputException {
    return file.isText()
        && file.start().stripLeading().startsWith("<")
        && Pattern.compile("<(\\w{1,20}:)?(kml|Placemark)[\\s>]").matcher(file.text()).find();
  }

  @Override
  public List<String> layers(FileContent file) throws InputException {
    return layers(new KmlReader(file));
  }

  private static List<String> layers(KmlReader kml) {
    List<String> layers = new ArrayList<>(kml.folders());
    if (!kml.isOneFolder()) {
      layers.add(0, ALL);
    }
    return layers;
  }

  /**
   * Folders often only sort one list by district, so all are read unless they are named after
   * tables.
   */
  @Override
  public RawTable rows(FileContent file, @Nullable String layer, String table)
      throws InputException {
    KmlReader kml = new KmlReader(file);
    List<String> folders = kml.folders();
    if (layer != null) {
      return ShapeRows.of(chosen(file, kml, layer));
    }
    if (kml.isOneFolder() || folders.isEmpty()) {
      return ShapeRows.of(kml.layer(null));
    }
    List<String> named = LayerChoice.namedAfter(folders, table);
    if (named.size() == 1) {
      return ShapeRows.of(kml.layer(named.get(0)));
    }
    for (Role role : Role.values()) {
      if (!LayerChoice.namedAfter(folders, role.tableName()).isEmpty()) {
        throw LayerChoice.unclear(file.source(), layers(kml), table);
      }
    }
    Finding note =
        Finding.of(
            Finding.Severity.NOTE,
            new Finding.Location(file.source(), 0, ""),
            "All its folders are read: " + Spelling.list(folders) + ".",
            LayerChoice.choose(table, folders));
    return ShapeRows.of(LayerChoice.noted(List.of(kml.layer(null)), List.of(note)).get(0));
  }

  @Override
  public List<ShapeLayer> shapes(FileContent file, @Nullable String layer, String table)
      throws InputException {
    KmlReader kml = new KmlReader(file);
    return List.of(layer == null ? kml.layer(null) : chosen(file, kml, layer));
  }

  private static ShapeLayer chosen(FileContent file, KmlReader kml, String layer)
      throws InputException {
    String name = LayerChoice.chosen(file.source(), layers(kml), layer);
    return kml.layer(name.equals(ALL) ? null : name);
  }
}
