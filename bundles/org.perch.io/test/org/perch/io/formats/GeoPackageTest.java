package org.perch.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.RawTable;
import org.perch.io.load.InputRequest;
import org.perch.io.load.Inputs;
import org.perch.io.load.LoadedInput;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Role;
import org.sqlite.SQLiteConfig;

class GeoPackageTest {
  private static final List<ShapeLayer.Shape> DEPOT = List.of(GisFiles.point("h", "Depot", 7, 46));
  private static final List<ShapeLayer.Shape> FARM = List.of(GisFiles.point("d", "Farm", 7.01, 46));

  @TempDir Path folder;

  private static FileContent file(Map<String, List<ShapeLayer.Shape>> layers, String... sql)
      throws Exception {
    return FileContent.ofBytes("f.gpkg", GisFiles.geoPackage(layers, sql));
  }

  /**
   * A curve polygon of a compound curve: an arc from (-1, 0) over (0, 1) to (1, 0), and the line
   * back. With heights.
   */
  static byte[] halfDisc() {
    ByteBuffer blob =
        ByteBuffer.allocate(8 + 4 * 9 + 5 * 24).put(new byte[] {'G', 'P', 0, 0}).putInt(0);
    blob.put((byte) 0).putInt(1010).putInt(1).put((byte) 0).putInt(1009).putInt(2);
    blob.put((byte) 0).putInt(1008).putInt(3);
    DoubleStream.of(-1, 0, 9, 0, 1, 9, 1, 0, 9).forEach(blob::putDouble);
    blob.put((byte) 0).putInt(1002).putInt(2);
    DoubleStream.of(1, 0, 9, -1, 0, 9).forEach(blob::putDouble);
    return blob.array();
  }

  @Test
  void anArcIsFollowed() throws Exception {
    FileContent file =
        file(
            Map.of("a", DEPOT),
            "UPDATE a SET geom = x'" + HexFormat.of().formatHex(halfDisc()) + "'");
    List<Point> ring =
        FileFormats.shapes(file, null, "").get(0).shapes().get(0).polygons().get(0).get(0);
    assertThat(ring)
        .hasSizeGreaterThan(180)
        .allMatch(
            point -> point.y() >= 0 && Math.abs(Math.hypot(point.x(), point.y()) - 1) < 1e-12);
    assertEquals(ring.get(0), ring.get(ring.size() - 1));
  }

  @Test
  void aLayerIsChosenByNameAndNeverByChance() throws Exception {
    FileContent file = file(Map.of("Hub list", DEPOT, "farms", FARM));
    assertEquals("f.gpkg, layer Hub list", FileFormats.rows(file, null, "hubs").source());
    assertEquals("f.gpkg, layer farms", FileFormats.rows(file, "FARMS", "hubs").source());
    assertThatThrownBy(() -> FileFormats.rows(file, null, "deliveries"))
        .hasMessageContaining("not clear which layer");
    assertThatThrownBy(() -> FileFormats.rows(file, "farm", "hubs"))
        .hasMessageContaining("There is no layer \"farm\"");
    assertThat(FileFormats.shapes(file, null, "zones")).hasSize(2);
    List<ShapeLayer> named = FileFormats.shapes(file, null, "farms");
    assertThat(named).hasSize(1);
    assertThat(named.get(0).findings().get(0).text()).contains("not \"Hub list\"");
  }

  @Test
  void itCanHoldAllTablesWithOrWithoutGeometry() throws Exception {
    Path file =
        Files.write(
            folder.resolve("region.dat"),
            GisFiles.geoPackage(
                Map.of("hubs", DEPOT),
                "CREATE TABLE deliveries (id, lat, lon, demand); INSERT INTO deliveries VALUES"
                    + " ('d', 46.01, 7.0, 1.234); INSERT INTO gpkg_contents VALUES ('deliveries',"
                    + " 'attributes')"));
    LoadedInput input = Inputs.load(new InputRequest().source(file));
    assertThat(input.findings()).isEmpty();
    assertEquals(new Point(7, 46), input.scenario().hubs().places().get(0).point());
    assertEquals(new Point(7, 46.01), input.scenario().deliveries().places().get(0).point());
    assertEquals(1.234, input.scenario().deliveries().places().get(0).demand());
  }

  @Test
  void aProjectedLayerIsConvertedUnlessPlainNumbersAreAskedFor() throws Exception {
    RawTable raw =
        FileFormats.rows(
            file(
                Map.of("a", List.of(GisFiles.point("1", "", 1113194.9079327357, 0))),
                "UPDATE gpkg_geometry_columns SET srs_id = 7"),
            null,
            "");
    ColumnMapping mapping = ColumnMapping.guess(raw, Role.HUB);
    assertEquals(
        10,
        TableFiles.convert(raw, Role.HUB, mapping, null, false).table().places().get(0).point().x(),
        1e-9);
    assertEquals(
        10,
        TableFiles.convert(raw, Role.HUB, mapping, "EPSG:2056", false)
            .table()
            .places()
            .get(0)
            .point()
            .x(),
        1e-9);
    assertEquals(
        1113194.9079327357,
        TableFiles.convert(raw, Role.HUB, mapping, "none", false)
            .table()
            .places()
            .get(0)
            .point()
            .x());
  }

  @Test
  void changesInTheLogCountAndNothingIsWritten() throws Exception {
    Path file = Files.write(folder.resolve("a.gpkg"), GisFiles.geoPackage(Map.of("a", DEPOT)));
    try (Connection editor = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement sql = editor.createStatement()) {
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute("UPDATE a SET name = 'Edited'");
      byte[] before = Files.readAllBytes(file);
      assertThat(new String(before, UTF_8)).doesNotContain("Edited");
      assertThat(TableFiles.read(file, null).rows().get(0).cells()).contains("Edited");
      assertThat(file).hasBinaryContent(before);
      assertThat(FileFormats.withSidecars(List.of(file))).contains(folder.resolve("a.gpkg-wal"));
    }
    FileTime changed = Files.getLastModifiedTime(folder);
    assertThat(TableFiles.read(file, null).rows().get(0).cells()).contains("Edited");
    assertEquals(changed, Files.getLastModifiedTime(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "DROP TABLE gpkg_contents | not a GeoPackage",
        "UPDATE gpkg_contents SET data_type = 'tiles' | no layer of features",
        "DROP TABLE a | no such table: a",
        "DELETE FROM gpkg_spatial_ref_sys | is missing from gpkg_spatial_ref_sys",
        "UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = 999999 | f.gpkg, layer a: The"
            + " coordinate system",
        "DROP TABLE a; CREATE VIEW a AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1"
            + " FROM n) SELECT max(i) FROM n | takes too long",
        "DROP TABLE a; CREATE VIEW a AS SELECT zeroblob(900000000) | too big",
        "DROP TABLE a; CREATE VIEW a AS SELECT load_extension('none') | load_extension"
      })
  void aFaultIsNamed(String sql, String words) throws Exception {
    FileContent file = file(Map.of("a", DEPOT), sql);
    assertThatThrownBy(() -> FileFormats.rows(file, null, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
