package org.perch.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.kml.KMLReader;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.XmlReader;
import org.perch.io.cells.CellException;
import org.perch.io.cells.RowCollector;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.scenario.findings.Finding;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/**
 * Parses the placemarks of a KML file. JTS reads each list of coordinates. The elements around them
 * are walked here, since published files have open rings, and several holes in one boundary.
 */
final class KmlReader {
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern COMMA = Pattern.compile(" ?, ?");
  private static final Pattern FOREIGN = Pattern.compile("[^-+.,\\deE ]");

  private final FileContent file;
  private final XmlReader xml;
  private final KMLReader geometries = new KMLReader();
  private final ShapeList shapes;

  /** For each placemark, the folders around it, the outermost first. */
  private final List<List<KmlFolder>> homes = new ArrayList<>();

  private final Map<String, Integer> ignored = new TreeMap<>();

  /** Its name may come after its placemarks. */
  private static final class KmlFolder {
    String name = "";
  }

  KmlReader(FileContent file) throws InputException {
    this.file = file;
    xml = XmlReader.of(file);
    shapes = new ShapeList(file.source());
    readFolder(List.of(), false);
  }

  /** The names of the folders that have placemarks, in themselves or further in. */
  List<String> folders() {
    return homes.stream().flatMap(home -> names(home).stream()).distinct().toList();
  }

  boolean isOneFolder() {
    return folders().size() == 1 && homes.stream().noneMatch(home -> names(home).isEmpty());
  }

  private static List<String> names(List<KmlFolder> home) {
    return home.stream().map(folder -> folder.name).filter(name -> !name.isEmpty()).toList();
  }

  /**
   * The placemarks of a folder, or all for null. Where there are several folders, each has its own
   * as a property.
   */
  ShapeLayer layer(@Nullable String folder) throws InputException {
    List<ShapeLayer.Shape> all = shapes.layer(Crs.UNKNOWN, List.of()).shapes();
    List<ShapeLayer.Shape> kept = new ArrayList<>();
    boolean sorted = !isOneFolder();
    for (int i = 0; i < all.size(); i++) {
      List<String> names = names(homes.get(i));
      if (folder == null || names.contains(folder)) {
        kept.add(all.get(i));
        if (sorted && !names.isEmpty()) {
          all.get(i).properties().putIfAbsent("folder", names.get(names.size() - 1));
        }
      }
    }
    List<Finding> findings = new ArrayList<>(file.findings());
    ignored.forEach(
        (element, count) ->
            findings.add(
                Finding.of(
                    Finding.Severity.WARNING,
                    new Finding.Location(file.source(), 0, ""),
                    "It has "
                        + Phrases.count(count, element)
                        + (element.equals("NetworkLink")
                            ? ", which Perch does not follow."
                            : ", and Perch reads no pictures."),
                    "If that should count, save it as placemarks in this file.")));
    return new ShapeLayer(
        file.source() + (folder == null ? "" : ", folder " + folder),
        kept,
        Crs.parse("EPSG:4326"),
        findings);
  }

  /** The outermost Document is the file itself, and any within it is a folder. */
  private void readFolder(List<KmlFolder> home, boolean named) throws InputException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "kml" -> readFolder(home, false);
        case "Document", "Folder" -> {
          boolean isFile = xml.name().equals("Document") && xml.depth() <= 2;
          readFolder(
              isFile ? home : Stream.concat(home.stream(), Stream.of(new KmlFolder())).toList(),
              !isFile);
        }
        case "name" -> {
          if (named) {
            home.get(home.size() - 1).name = RowCollector.trim(xml.text());
          }
        }
        case "Placemark" -> {
          shapes.add(placemark(), JsonValue.MISSING);
          homes.add(home);
        }
        case "NetworkLink", "GroundOverlay" -> ignored.merge(xml.name(), 1, Integer::sum);
        default -> {}
      }
    }
  }

  private ShapeBuilder placemark() throws InputException {
    ShapeBuilder shape = new ShapeBuilder();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String name = xml.name();
      switch (name) {
        case "name", "description", "address" -> put(shape, name, xml.text());
        case "ExtendedData" -> readData(shape);
        default -> readGeometry(shape);
      }
    }
    return shape;
  }

  private void readData(ShapeBuilder shape) throws InputException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String name = Objects.requireNonNullElse(xml.attribute("name"), xml.name());
      switch (xml.name()) {
        case "SchemaData" -> readData(shape);
        case "Data" -> {
          String value = "";
          while (xml.nextChild(depth + 1)) {
            value = xml.name().equals("value") ? xml.text() : value;
          }
          put(shape, name, value);
        }
        default -> put(shape, name, xml.text());
      }
    }
  }

  /** Exporters repeat the name and the description among the data. */
  private static void put(ShapeBuilder shape, String name, String value) {
    String earlier = shape.properties.getOrDefault(name, "");
    if (earlier.isEmpty()) {
      shape.properties.put(name, RowCollector.trim(value));
    } else if (!value.isBlank() && !earlier.equals(RowCollector.trim(value))) {
      shape.put(name, value);
    }
  }

  private void readGeometry(ShapeBuilder shape) throws InputException {
    switch (xml.name()) {
      case "Point" -> lists(shape).forEach(shape.points::addAll);
      case "LineString" -> shape.lines.addAll(lists(shape));
      case "LinearRing" -> lists(shape).forEach(ring -> shape.polygons.add(List.of(ring)));
      case "Polygon" -> readPolygon(shape);
      case "MultiGeometry" -> {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
          readGeometry(shape);
        }
      }
      case "Model", "Track", "MultiTrack" -> shape.others.add(xml.name());
      default -> {}
    }
  }

  private void readPolygon(ShapeBuilder shape) throws InputException {
    List<List<Point>> outlines = new ArrayList<>();
    List<List<Point>> holes = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      (xml.name().equals("innerBoundaryIs") ? holes : outlines).addAll(lists(shape));
    }
    if (outlines.size() != 1 && !holes.isEmpty()) {
      shape.fail(
          new CellException(
              "its polygon has holes, and " + outlines.size() + " outer boundaries.",
              "Give it one."));
    }
    for (List<Point> outline : outlines) {
      shape.polygons.add(
          Stream.concat(Stream.of(outline), outlines.size() == 1 ? holes.stream() : Stream.empty())
              .toList());
    }
  }

  /** Every list of coordinates within the element that starts here. */
  private List<List<Point>> lists(ShapeBuilder shape) throws InputException {
    List<List<Point>> lists = new ArrayList<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (!xml.name().equals("coordinates")) {
        lists.addAll(lists(shape));
        continue;
      }
      int line = xml.line();
      String text =
          COMMA.matcher(BLANKS.matcher(xml.text()).replaceAll(" ")).replaceAll(",").strip();
      shapes.reserve(text.chars().filter(c -> c == ' ').count() + 1);
      try {
        if (!text.isEmpty()) {
          lists.add(points(text));
        }
      } catch (ParseException
          | IllegalArgumentException
          | IndexOutOfBoundsException
          | CellException e) {
        shape.fail(
            new CellException(
                "its coordinates at line "
                    + line
                    + " cannot be read: "
                    + Spelling.quote(text)
                    + ".",
                "Write each corner as longitude,latitude, with a space between corners."));
      }
    }
    return lists;
  }

  private List<Point> points(String text) throws ParseException, CellException {
    if (FOREIGN.matcher(text).find()) {
      throw new ParseException("not numbers");
    }
    String element = text.indexOf(' ') < 0 ? "Point" : "LineString";
    return GeoPackageGeometry.points(
        geometries.read(
            "<" + element + "><coordinates>" + text + "</coordinates></" + element + ">"));
  }
}
