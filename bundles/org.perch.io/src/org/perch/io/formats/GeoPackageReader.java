package org.perch.io.formats;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.text.Spelling;

/** Parses the tables of a GeoPackage, by OGC 12-128. */
final class GeoPackageReader {
  private final String source;
  private final SqliteCopy copy;

  GeoPackageReader(FileContent file) throws InputException {
    source = file.source();
    copy = new SqliteCopy(file);
  }

  List<FeatureFormat.Layer> layers() throws InputException {
    return copy.ask(
        database -> {
          if (!has(database, "gpkg_contents")) {
            throw new InputException(
                source,
                "This is an SQLite database, but not a GeoPackage.",
                "Export its layers as a GeoPackage.");
          }
          List<FeatureFormat.Layer> layers = new ArrayList<>();
          // QGIS keeps its styles as a table of attributes, and GDAL used to add an empty layer.
          for (Map<String, String> content :
              rows(
                  database,
                  "SELECT * FROM gpkg_contents WHERE lower(data_type) IN ('features', 'attributes',"
                      + " 'aspatial') AND table_name NOT IN (?, 'ogr_empty_table')",
                  "layer_styles")) {
            String name = content.getOrDefault("table_name", "");
            boolean drawn = "features".equalsIgnoreCase(content.get("data_type"));
            layers.add(
                new FeatureFormat.Layer(
                    name, drawn, () -> copy.ask(again -> read(again, name, drawn))));
          }
          if (layers.isEmpty()) {
            throw new InputException(
                source,
                "The GeoPackage has no layer of features or attributes.",
                "Check that it is the right file. Save a raster as GeoTIFF.");
          }
          return layers;
        });
  }

  private ShapeLayer read(Connection database, String name, boolean drawn)
      throws SQLException, InputException {
    String layer = source + ", layer " + name;
    String table = '"' + name.replace("\"", "\"\"") + '"';
    Map<String, String> geometry =
        drawn
            ? first(
                database,
                "SELECT * FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
                name)
            : Map.of();
    ShapeList shapes = new ShapeList(layer);
    try (Statement statement = database.createStatement()) {
      try (ResultSet check = statement.executeQuery("PRAGMA quick_check(" + table + ")")) {
        if (check.next() && !"ok".equals(check.getString(1))) {
          throw copy.damaged("the layer " + Spelling.quote(name) + " fails SQLite's check");
        }
      }
      try (ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
        List<String> columns = columns(rows);
        while (rows.next()) {
          ShapeBuilder shape = new ShapeBuilder();
          for (int column = 0; column < columns.size(); column++) {
            Object value = rows.getObject(column + 1);
            if (!columns.get(column).equalsIgnoreCase(geometry.get("column_name"))) {
              shape.put(columns.get(column), text(value));
            } else if (value != null) {
              GeoPackageGeometry.read(
                  value instanceof byte[] blob ? blob : new byte[0], shape, shapes);
            }
          }
          shapes.add(shape, JsonValue.MISSING);
        }
      }
    }
    return shapes.layer(
        drawn ? system(database, layer, geometry.getOrDefault("srs_id", "")) : Crs.UNKNOWN,
        List.of());
  }

  private Crs system(Connection database, String layer, String id)
      throws SQLException, InputException {
    // The standard keeps these two for coordinates of no known system.
    if (id.equals("0") || id.equals("-1")) {
      return Crs.UNKNOWN;
    }
    Map<String, String> system =
        first(database, "SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?", id);
    String wkt = system.getOrDefault("definition", "");
    wkt = wkt.contains("[") ? wkt : system.getOrDefault("definition_12_063", "");
    if ("EPSG".equalsIgnoreCase(system.get("organization"))) {
      try {
        return FeatureFormat.system(layer, "EPSG:" + system.get("organization_coordsys_id"));
      } catch (InputException e) {
        // A code with heights, or a new one, may still be known by its definition.
        if (!wkt.contains("[")) {
          throw e;
        }
      }
    }
    return !wkt.contains("[") || wkt.startsWith("LOCAL_CS") || wkt.startsWith("ENGCRS")
        ? Crs.UNKNOWN
        : FeatureFormat.system(layer, wkt);
  }

  private static String text(@Nullable Object value) {
    return value == null || value instanceof byte[]
        ? ""
        : value instanceof Double number ? ShapeBuilder.number(number) : value.toString();
  }

  private boolean has(Connection database, String table) throws SQLException, InputException {
    return !rows(database, "SELECT name FROM sqlite_master WHERE name = ? COLLATE NOCASE", table)
        .isEmpty();
  }

  private Map<String, String> first(Connection database, String sql, String key)
      throws SQLException, InputException {
    List<Map<String, String>> rows = rows(database, sql, key);
    if (rows.isEmpty()) {
      throw copy.damaged(
          Spelling.quote(key) + " is missing from " + sql.replaceFirst(".* FROM (\\w+).*", "$1"));
    }
    return rows.get(0);
  }

  /**
   * The rows of one of the tables that describe the others, by their columns' names in lower case.
   */
  private List<Map<String, String>> rows(Connection database, String sql, String key)
      throws SQLException, InputException {
    List<Map<String, String>> rows = new ArrayList<>();
    long values = 0;
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      statement.setString(1, key);
      try (ResultSet result = statement.executeQuery()) {
        List<String> columns = columns(result);
        while (result.next()) {
          Map<String, String> row = new HashMap<>();
          for (int column = 0; column < columns.size(); column++) {
            String value = text(result.getObject(column + 1));
            row.put(columns.get(column).toLowerCase(Locale.ROOT), value);
            values += ShapeList.weight(value);
            InputLimits.checkValues(source, values);
          }
          rows.add(row);
        }
      }
    }
    return rows;
  }

  private static List<String> columns(ResultSet rows) throws SQLException {
    List<String> columns = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      columns.add(rows.getMetaData().getColumnName(column));
    }
    return columns;
  }
}
