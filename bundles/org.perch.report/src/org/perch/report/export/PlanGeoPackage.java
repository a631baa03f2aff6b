package org.perch.report.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKBWriter;
import org.perch.geometry.Point;
import org.perch.planning.result.Outcome;
import org.perch.report.layers.FeatureKind;
import org.perch.report.layers.PlanLayers;
import org.perch.report.tables.ResultTable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** Writes a GeoPackage by OGC 12-128, version 1.2, with a layer for each kind of feature. */
final class PlanGeoPackage {
  private static final int WGS_84 = 4326;
  private static final int PLAIN_X_AND_Y = -1;

  /** What the standard asks of every GeoPackage with features. The first number spells GPKG. */
  private static final String SCHEMA =
      """
      PRAGMA application_id = 1196444487;
      PRAGMA user_version = 10200;
      CREATE TABLE gpkg_spatial_ref_sys (
        srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
        organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
      CREATE TABLE gpkg_contents (
        table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
        description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
        ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",'
          || 'SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
          || 'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL);
      """;

  private final Connection database;
  private final PlanLayers layers;
  private final int system;
  private final GeometryFactory factory = new GeometryFactory();
  private final WKBWriter binary = new WKBWriter();

  private PlanGeoPackage(Connection database, PlanLayers layers) {
    this.database = database;
    this.layers = layers;
    system = layers.isOnEarth() ? WGS_84 : PLAIN_X_AND_Y;
  }

  static void write(Outcome outcome, OutputStream out) throws IOException {
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite::memory:")) {
      new PlanGeoPackage(database, new PlanLayers(outcome)).fill(ExportSummary.notice(outcome));
      out.write(database.unwrap(SQLiteConnection.class).serialize("main"));
    } catch (SQLException e) {
      throw new IOException("the GeoPackage could not be made (" + e.getMessage() + ")", e);
    }
  }

  private void fill(String notice) throws SQLException, IOException {
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(SCHEMA);
    }
    database.setAutoCommit(false);
    for (Map.Entry<FeatureKind, List<String>> layer : layers.fields(Set.of()).entrySet()) {
      add(layer.getKey(), layer.getValue(), (Export.MAKER + ". " + notice).strip());
    }
    database.commit();
  }

  private void add(FeatureKind kind, List<String> fields, String description)
      throws SQLException, IOException {
    String name = kind.layerName();
    String type = kind.isLine() ? "MULTILINESTRING" : "POINT";
    StringBuilder columns = new StringBuilder("fid INTEGER PRIMARY KEY NOT NULL, geom " + type);
    for (int column = 0; column < fields.size(); column++) {
      columns.append(", \"").append(fields.get(column).replace("\"", "\"\"")).append("\" ");
      columns.append(typeOf(layers.table(kind), column));
    }
    run("CREATE TABLE " + name + " (" + columns + ")");
    Envelope extent = addFeatures(kind, fields.size());
    run(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id)"
            + " VALUES (?, 'features', ?, ?, ?)",
        name,
        kind.title(),
        description,
        system);
    if (!extent.isNull()) {
      run(
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name ="
              + " ?",
          extent.getMinX(),
          extent.getMinY(),
          extent.getMaxX(),
          extent.getMaxY(),
          name);
    }
    run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, type, system);
  }

  private static String typeOf(ResultTable table, int column) throws IOException {
    if (RowValues.isCount(table, column)) {
      return "INTEGER";
    }
    return RowValues.isNumeric(table, column) ? "REAL" : "TEXT";
  }

  /** Gives their extent. */
  private Envelope addFeatures(FeatureKind kind, int columns) throws SQLException, IOException {
    Envelope extent = new Envelope();
    String sql =
        "INSERT INTO " + kind.layerName() + " VALUES (NULL, ?" + ", ?".repeat(columns) + ")";
    try (PreparedStatement insert = database.prepareStatement(sql)) {
      for (int row = 0; row < layers.table(kind).size(); row++) {
        Geometry geometry = geometry(kind, row);
        extent.expandToInclude(geometry.getEnvelopeInternal());
        insert.setBytes(1, geometry.isEmpty() ? null : blob(geometry));
        RowValues values = RowValues.of(layers.table(kind), row);
        for (int column = 0; column < columns; column++) {
          insert.setObject(column + 2, values.get(column));
        }
        insert.executeUpdate();
      }
    }
    return extent;
  }

  private Geometry geometry(FeatureKind kind, int row) {
    List<List<Point>> parts = layers.geometry(kind, row);
    if (!kind.isLine() && !parts.isEmpty()) {
      return factory.createPoint(coordinates(parts.get(0))[0]);
    }
    return factory.createMultiLineString(
        parts.stream()
            .map(part -> factory.createLineString(coordinates(part)))
            .toArray(LineString[]::new));
  }

  private static Coordinate[] coordinates(List<Point> points) {
    return points.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
  }

  /** The header's two zeros say version 1, and big-endian without an envelope. */
  private byte[] blob(Geometry geometry) {
    byte[] body = binary.write(geometry);
    byte[] header = {'G', 'P', 0, 0};
    return ByteBuffer.allocate(8 + body.length).put(header).putInt(system).put(body).array();
  }

  private void run(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int index = 0; index < values.length; index++) {
        statement.setObject(index + 1, values[index]);
      }
      statement.executeUpdate();
    }
  }
}
