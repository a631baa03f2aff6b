package org.perch.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.perch.geometry.Point;
import org.perch.io.json.JsonValue;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** Writes features in each format, by its specification. Every feature has an id and a name. */
final class GisFiles {
  static final String WGS84 =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
  private static final int FIELD = 60;

  private GisFiles() {}

  static ShapeLayer.Shape point(String id, String name, double x, double y) {
    ShapeBuilder shape = named(id, name);
    shape.points.add(new Point(x, y));
    return shape.build(JsonValue.MISSING);
  }

  static ShapeBuilder named(String id, String name) {
    ShapeBuilder shape = new ShapeBuilder();
    shape.put("id", id);
    shape.put("name", name);
    return shape;
  }

  static List<Point> square(double x, double y, double half, boolean clockwise) {
    double turn = clockwise ? half : -half;
    Point start = new Point(x - half, y - half);
    return List.of(
        start,
        new Point(x - turn, y + turn),
        new Point(x + half, y + half),
        new Point(x + turn, y - turn),
        start);
  }

  /** Points, lines, and polygons with holes and with islands in those. */
  static List<ShapeLayer.Shape> random(Random random, int count) {
    List<ShapeLayer.Shape> shapes = new ArrayList<>();
    List<String> words =
        List.of("Café", "東京", "<a>", "&amp;", "\"", "'", "\\", "1,5", "=A1", "]]>");
    for (int i = 0; i < count; i++) {
      ShapeBuilder shape =
          named(
              "00" + i, random.ints(3, 0, words.size()).mapToObj(words::get).collect(joining(" ")));
      double x = random.nextDouble(-160, 150);
      double y = random.nextDouble(-80, 80);
      for (int part = random.nextInt(3); part >= 0; part--) {
        double at = x + 5 * part;
        switch (i % 3) {
          case 0 -> shape.points.add(new Point(at, y));
          case 1 -> shape.lines.add(square(at, y, 1, true).subList(0, 2 + random.nextInt(4)));
          default -> {
            shape.polygons.add(List.of(square(at, y, 2, true), square(at, y, 1, false)));
            shape.polygons.add(
                List.of(square(at, y, 0.5, true), square(at, y, 0.25, false))
                    .subList(0, 1 + random.nextInt(2)));
          }
        }
      }
      shapes.add(shape.build(JsonValue.MISSING));
    }
    return shapes;
  }

  /** The files by their names. Types from 10 have heights, and those from 20 measures. */
  static Map<String, byte[]> shapefile(String name, List<ShapeLayer.Shape> shapes, int types) {
    ByteBuffer shp = ByteBuffer.allocate(1 << 16).position(100);
    ByteBuffer shx = ByteBuffer.allocate(1 << 12).position(100);
    for (ShapeLayer.Shape shape : shapes) {
      ByteBuffer record = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
      List<List<Point>> parts =
          Stream.concat(shape.lines().stream(), shape.polygons().stream().flatMap(List::stream))
              .toList();
      List<Point> points =
          parts.isEmpty() ? shape.points() : parts.stream().flatMap(List::stream).toList();
      int type = points.size() == 1 ? 1 : parts.isEmpty() ? 8 : shape.lines().isEmpty() ? 5 : 3;
      record.putInt(type + types).position(type == 1 ? 4 : 36);
      if (!parts.isEmpty()) {
        record.putInt(parts.size());
      }
      if (type != 1) {
        record.putInt(points.size());
      }
      for (int part = 0; part < parts.size(); part++) {
        record.putInt(parts.subList(0, part).stream().mapToInt(List::size).sum());
      }
      points.forEach(point -> record.putDouble(point.x()).putDouble(point.y()));
      for (int i = types == 0 ? 0 : points.size() + (type == 1 ? 0 : 2); i > 0; i--) {
        record.putDouble(500);
      }
      shx.putInt(shp.position() / 2).putInt(record.position() / 2);
      shp.putInt((shx.position() - 100) / 8).putInt(record.position() / 2).put(record.flip());
    }
    return new TreeMap<>(
        Map.of(
            name + ".shp",
            headed(shp),
            name + ".shx",
            headed(shx),
            name + ".dbf",
            dbf(shapes, UTF_8, 0),
            name + ".prj",
            WGS84.getBytes(UTF_8)));
  }

  private static byte[] headed(ByteBuffer file) {
    return Arrays.copyOf(
        file.putInt(0, 9994).putInt(24, file.position() / 2).array(), file.position());
  }

  static byte[] dbf(List<ShapeLayer.Shape> shapes, Charset charset, int driver) {
    ByteBuffer dbf = ByteBuffer.allocate(dbfRow(shapes.size())).order(ByteOrder.LITTLE_ENDIAN);
    dbf.put(new byte[] {3, 126, 1, 1})
        .putInt(shapes.size())
        .putShort((short) dbfRow(0))
        .putShort((short) (1 + 2 * FIELD))
        .put(29, (byte) driver);
    Arrays.fill(dbf.array(), dbfRow(0), dbf.limit(), (byte) ' ');
    List<String> names = List.of("id", "name");
    for (int field = 0; field < 2; field++) {
      dbf.put(32 + 32 * field, names.get(field).getBytes(UTF_8))
          .put(43 + 32 * field, (byte) 'C')
          .put(48 + 32 * field, (byte) FIELD);
      for (int row = 0; row < shapes.size(); row++) {
        dbf.put(
            dbfRow(row) + 1 + FIELD * field,
            shapes.get(row).properties().get(names.get(field)).getBytes(charset));
      }
    }
    return dbf.put(dbfRow(0) - 1, (byte) '\r').array();
  }

  static int dbfRow(int row) {
    return 97 + row * (1 + 2 * FIELD);
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** The layers, and then any further statements. */
  static byte[] geoPackage(Map<String, List<ShapeLayer.Shape>> layers, String... statements)
      throws SQLException, ParseException {
    try (SQLiteConnection database =
            (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        Statement sql = database.createStatement()) {
      sql.executeUpdate(
          """
          PRAGMA page_size = 1024;
          CREATE TABLE gpkg_spatial_ref_sys (srs_id INTEGER, organization, organization_coordsys_id, definition);
          INSERT INTO gpkg_spatial_ref_sys VALUES (4326, 'EPSG', 4326, ''), (7, 'epsg', 3857, '');
          CREATE TABLE gpkg_contents (table_name, data_type);
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
          """);
      for (String name : new TreeSet<>(layers.keySet())) {
        sql.executeUpdate(
            """
            CREATE TABLE "@" (geom, id, name);
            INSERT INTO gpkg_contents VALUES ('@', 'features');
            INSERT INTO gpkg_geometry_columns VALUES ('@', 'geom', 4326);
            """
                .replace("@", name));
        for (ShapeLayer.Shape shape : layers.get(name)) {
          try (PreparedStatement insert =
              database.prepareStatement("INSERT INTO \"" + name + "\" VALUES (?, ?, ?)")) {
            insert.setBytes(1, blob(shape));
            insert.setString(2, shape.properties().get("id"));
            insert.setString(3, shape.properties().get("name"));
            insert.execute();
          }
        }
      }
      for (String statement : statements) {
        sql.executeUpdate(statement);
      }
      return database.serialize("main");
    }
  }

  /** With or without a box, heights and the reversed order of bytes, by the name's hash. */
  static byte[] blob(ShapeLayer.Shape shape) throws ParseException {
    int form = shape.properties().get("name").hashCode();
    Function<List<Point>, String> line =
        points -> each(points, point -> point.x() + " " + point.y() + " 9", "(", ",", ")");
    List<String> parts = new ArrayList<>();
    shape.points().forEach(point -> parts.add("POINT" + line.apply(List.of(point))));
    shape.lines().forEach(points -> parts.add("LINESTRING" + line.apply(points)));
    shape.polygons().forEach(rings -> parts.add(each(rings, line, "POLYGON(", ",", ")")));
    String wkt =
        parts.size() == 1
            ? parts.get(0)
            : each(parts, part -> part, "GEOMETRYCOLLECTION(", ",", ")");
    byte[] wkb =
        new WKBWriter(2 + (form & 1), 1 + (form >> 1 & 1)).write(new WKTReader().read(wkt));
    int box = form >> 2 & 1;
    return ByteBuffer.allocate(8 + 32 * box + wkb.length)
        .put(new byte[] {'G', 'P', 0, (byte) (2 * box)})
        .put(8 + 32 * box, wkb)
        .array();
  }

  static String kml(String body) {
    return "<?xml version=\"1.0\"?>\n"
        + "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><name>File</name>"
        + body
        + "</Document></kml>";
  }

  static String placemarks(List<ShapeLayer.Shape> shapes) {
    Function<List<Point>, String> list =
        points ->
            each(
                points,
                point -> point.x() + "," + point.y() + ",9",
                "<coordinates>\n",
                "\n\t",
                "</coordinates>");
    Function<List<Point>, String> ring =
        points -> "<LinearRing>" + list.apply(points) + "</LinearRing>";
    return each(
        shapes,
        shape ->
            "<Placemark><name>"
                + shape
                    .properties()
                    .get("name")
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                + "</name><ExtendedData><Data name=\"id\"><displayName>Code</displayName><value>"
                + shape.properties().get("id")
                + "</value></Data></ExtendedData><MultiGeometry>"
                + each(
                    shape.points(),
                    point -> "<Point>" + list.apply(List.of(point)) + "</Point>",
                    "",
                    "",
                    "")
                + each(
                    shape.lines(),
                    line -> "<LineString>" + list.apply(line) + "</LineString>",
                    "",
                    "",
                    "")
                + each(
                    shape.polygons(),
                    rings ->
                        "<Polygon>"
                            + each(
                                rings.subList(1, rings.size()),
                                ring,
                                "<innerBoundaryIs>",
                                "",
                                "</innerBoundaryIs>")
                            + "<outerBoundaryIs>"
                            + ring.apply(rings.get(0))
                            + "</outerBoundaryIs></Polygon>",
                    "",
                    "",
                    "")
                + "</MultiGeometry></Placemark>",
        "",
        "\n",
        "");
  }

  static String geoJson(List<ShapeLayer.Shape> shapes) {
    return each(
        shapes,
        shape ->
            "{\"type\":\"Feature\",\"properties\":"
                + properties(shape)
                + ",\"geometry\":{\"type\":"
                + (!shape.points().isEmpty()
                    ? "\"MultiPoint\",\"coordinates\":" + array(shape.points())
                    : !shape.lines().isEmpty()
                        ? "\"MultiLineString\",\"coordinates\":" + array(shape.lines())
                        : "\"MultiPolygon\",\"coordinates\":" + array(shape.polygons()))
                + "}}",
        "{\"type\":\"FeatureCollection\",\"features\":[",
        ",",
        "]}");
  }

  static String esriJson(List<ShapeLayer.Shape> shapes) {
    return each(
        shapes,
        shape ->
            "{\"attributes\":"
                + properties(shape)
                + ",\"geometry\":{"
                + (shape.points().size() == 1
                    ? "\"x\":" + shape.points().get(0).x() + ",\"y\":" + shape.points().get(0).y()
                    : !shape.points().isEmpty()
                        ? "\"points\":" + array(shape.points())
                        : !shape.lines().isEmpty()
                            ? "\"paths\":" + array(shape.lines())
                            : "\"rings\":"
                                + array(shape.polygons().stream().flatMap(List::stream).toList()))
                + "}}",
        "{\"spatialReference\":{\"wkid\":4326},\"features\":[",
        ",",
        "]}");
  }

  private static String properties(ShapeLayer.Shape shape) {
    return each(
        shape.properties().entrySet(),
        entry ->
            '"'
                + entry.getKey()
                + "\":\""
                + entry.getValue().replace("\\", "\\\\").replace("\"", "\\\"")
                + '"',
        "{",
        ",",
        "}");
  }

  private static String array(Object nested) {
    return nested instanceof Point point
        ? "[" + point.x() + "," + point.y() + ",9]"
        : each((List<?>) nested, GisFiles::array, "[", ",", "]");
  }

  private static <T> String each(
      Collection<T> items,
      Function<? super T, String> text,
      String before,
      String between,
      String after) {
    return items.stream().map(text).collect(joining(between, before, after));
  }
}
