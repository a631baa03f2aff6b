package org.perch.io.zones;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.crs.Crs;
import org.perch.io.formats.FileFormats;
import org.perch.io.formats.ShapeLayer;
import org.perch.scenario.Airspace;
import org.perch.scenario.findings.Finding;

/** Reads files of polygons: no-fly zones, or an area to lay a grid over. */
public final class ZoneFiles {
  /** What a layer of zones may be named, and what stands for them in a choice of sheets. */
  public static final String TABLE = "zones";

  private ZoneFiles() {}

  /**
   * How to read the files.
   *
   * @param crs the system of a file that names none, where its numbers are too large for degrees
   * @param layer the one to read in a file of several; null for the one named zones, or else all
   * @param encoding of text that is not Unicode, or null
   */
  public record Reading(
      Space space, @Nullable String crs, @Nullable String layer, @Nullable Charset encoding) {

    /** With nothing chosen. */
    public static Reading in(Space space) {
      return new Reading(space, null, null, null);
    }
  }

  /**
   * Reads polygons that are not zones. What is ignored is among the findings, since no airspace
   * will keep it.
   *
   * @param table what a layer of them may be named, such as "area"
   */
  public static ImportedZones readAreas(Path file, Reading reading, String table) {
    ImportedZones read = read(file, reading, table);
    List<Finding> findings = new ArrayList<>(read.findings());
    read.airspace().omissions().forEach(omission -> findings.add(omission.finding()));
    return new ImportedZones(read.airspace(), findings);
  }

  /** As {@link #read(List, Reading)}, with no choice of layer or encoding. */
  public static ImportedZones read(List<Path> files, Space space, @Nullable String crs) {
    return read(files, new Reading(space, crs, null, null));
  }

  /**
   * The zones of several files, each with the property "file" where there are several. What is
   * ignored is in the airspace. Whether each is a valid polygon shows when the scenario is checked.
   */
  public static ImportedZones read(List<Path> files, Reading reading) {
    Map<Path, Path> distinct = new LinkedHashMap<>();
    files.forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
    Airspace airspace = Airspace.OPEN;
    List<Finding> findings = new ArrayList<>();
    for (Path file : distinct.values()) {
      ImportedZones read = read(file, reading, TABLE);
      List<Zone> zones =
          distinct.size() == 1
              ? read.zones()
              : read.zones().stream().map(zone -> from(file, zone)).toList();
      airspace = airspace.plus(read.airspace().withZones(zones));
      findings.addAll(read.findings());
    }
    return new ImportedZones(airspace, findings);
  }

  private static ImportedZones read(Path file, Reading reading, String table) {
    try {
      FileContent content = FileContent.read(file, reading.encoding());
      ZoneMaker maker = new ZoneMaker(content.source(), reading.space(), Crs.parse(reading.crs()));
      for (ShapeLayer layer : FileFormats.shapes(content, reading.layer(), table)) {
        maker.add(layer);
      }
      return maker.result();
    } catch (InputException e) {
      return new ImportedZones(Airspace.OPEN, List.of(e.finding()));
    }
  }

  private static Zone from(Path file, Zone zone) {
    Map<String, String> properties = new LinkedHashMap<>(zone.properties());
    properties.putIfAbsent("file", String.valueOf(file.getFileName()));
    return new Zone(zone.name(), zone.parts(), properties);
  }

  /** Files, and those beside them that are read with them, as a shapefile's are. */
  public static List<Path> withSidecars(List<Path> files) {
    return FileFormats.withSidecars(files);
  }

  /** How the files of zones end, without the dot. */
  public static List<String> extensions() {
    return FileFormats.shapeExtensions();
  }
}
