package org.perch.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.perch.geometry.Metric;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.Fuzzer;
import org.perch.io.InputException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.RawTable;
import org.perch.io.crs.Crs;
import org.perch.io.json.JsonValue;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Place;
import org.perch.scenario.Role;

/** Every format gives back what was written in it, and survives damage. */
class GisRoundTripTest {
  enum Written {
    SHAPEFILE,
    SHAPEFILE_Z,
    SHAPEFILE_M,
    GEOPACKAGE,
    KML,
    KMZ,
    GEOJSON,
    ESRI_JSON,
    ZIPPED_GEOPACKAGE
  }

  private static byte[] write(Written format, List<ShapeLayer.Shape> shapes) throws Exception {
    return switch (format) {
      case SHAPEFILE, SHAPEFILE_Z, SHAPEFILE_M ->
          GisFiles.zip(GisFiles.shapefile("in/a", shapes, 10 * format.ordinal()));
      case GEOPACKAGE -> GisFiles.geoPackage(Map.of("a layer", shapes));
      case KML -> GisFiles.kml(GisFiles.placemarks(shapes)).getBytes(UTF_8);
      case KMZ ->
          GisFiles.zip(Map.of("doc.kml", write(Written.KML, shapes), "files/pin.png", new byte[9]));
      case GEOJSON -> GisFiles.geoJson(shapes).getBytes(UTF_8);
      case ESRI_JSON -> GisFiles.esriJson(shapes).getBytes(UTF_8);
      case ZIPPED_GEOPACKAGE ->
          GisFiles.zip(
              Map.of(
                  "a",
                  write(Written.GEOPACKAGE, shapes),
                  "README.txt",
                  new byte[9],
                  "__MACOSX/._a",
                  new byte[9]));
    };
  }

  private static List<Object> essence(ShapeLayer.Shape shape) {
    return Arrays.asList(
        shape.properties(),
        shape.points(),
        shape.lines(),
        shape.polygons(),
        shape.others(),
        shape.fault());
  }

  @Property(tries = 90, seed = "1")
  void featuresAreReadBackUnchanged(@ForAll Written format, @ForAll long seed) throws Exception {
    List<ShapeLayer.Shape> shapes = GisFiles.random(new Random(seed), 9);
    ShapeLayer read =
        FileFormats.shapes(FileContent.ofBytes("f", write(format, shapes)), null, "zones").get(0);
    assertEquals(
        shapes.stream().map(GisRoundTripTest::essence).toList(),
        read.shapes().stream().map(GisRoundTripTest::essence).toList());
    assertThat(read.findings()).isEmpty();
  }

  @Property(tries = 45, seed = "2")
  void aPointOrAnOutlineIsAPlace(@ForAll Written format, @ForAll long seed) throws Exception {
    Random random = new Random(seed);
    Point at = new Point(random.nextDouble(-179, 179), random.nextDouble(-80, 80));
    ShapeBuilder building = GisFiles.named("1E5", "Hall");
    building.polygons.add(List.of(GisFiles.square(at.x(), at.y(), 1e-4, random.nextBoolean())));
    List<ShapeLayer.Shape> shapes =
        List.of(GisFiles.point("007", "Café", at.x(), at.y()), building.build(JsonValue.MISSING));
    RawTable raw = FileFormats.rows(FileContent.ofBytes("f", write(format, shapes)), null, "hubs");
    List<Place> places =
        TableFiles.convert(raw, Role.HUB, ColumnMapping.guess(raw, Role.HUB), null, false)
            .table()
            .places();
    assertThat(places)
        .extracting(place -> place.id() + " " + place.name())
        .containsExactly("007 Café", "1E5 Hall");
    assertEquals(at, places.get(0).point());
    assertEquals(0, Metric.EARTH.distance(at, places.get(1).point()), 1e-8);
  }

  @ParameterizedTest
  @EnumSource
  void aFileThatIsCutOffIsRefusedByName(Written format) throws Exception {
    byte[] whole = write(format, GisFiles.random(new Random(3), 6));
    for (int length = 100; length < whole.length; length += 97) {
      FileContent cut = FileContent.ofBytes("cut", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> FileFormats.shapes(cut, null, ""))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("cut")
          .hasMessageMatching("(?s).*(damaged or incomplete|not valid JSON).*");
    }
  }

  private static void readAll(byte[] bytes) throws InputException {
    FileContent file = FileContent.ofBytes("f", bytes);
    FileFormats.shapes(file, null, "zones");
    FileFormats.rows(file, null, "hubs");
  }

  @ParameterizedTest
  @EnumSource(names = {"SHAPEFILE", "GEOPACKAGE", "KML", "KMZ", "GEOJSON", "ESRI_JSON"})
  void damageIsRefusedOrHarmless(Written format) throws Exception {
    Fuzzer.run(write(format, GisFiles.random(new Random(4), 3)), 4, 300, GisRoundTripTest::readAll);
  }

  @ParameterizedTest
  @CsvSource({"a.shp,", "a.shp,a.shx", "a.shx,", "a.dbf,", "a.prj,", "a.cpg,"})
  void soIsDamageToOnePartOfAShapefile(String part, String missing) throws Exception {
    Map<String, byte[]> files = GisFiles.shapefile("a", GisFiles.random(new Random(5), 6), 0);
    files.put("a.cpg", "ISO 8859-1".getBytes(UTF_8));
    files.keySet().removeIf(name -> name.equals(missing));
    Fuzzer.run(
        files.get(part),
        5,
        200,
        bytes -> {
          files.put(part, bytes);
          readAll(GisFiles.zip(files));
        });
  }

  @Test
  void soIsDamageToAGeoPackagesGeometry() throws Exception {
    List<byte[]> blobs = new ArrayList<>(List.of(GeoPackageTest.halfDisc()));
    for (ShapeLayer.Shape shape : GisFiles.random(new Random(6), 6)) {
      blobs.add(GisFiles.blob(shape));
    }
    for (byte[] blob : blobs) {
      Fuzzer.run(
          blob,
          6,
          300,
          bytes -> {
            ShapeBuilder shape = new ShapeBuilder();
            GeoPackageGeometry.read(bytes, shape, new ShapeList("f"));
            ShapeLayer.Shape read = shape.build(JsonValue.MISSING);
            ShapeRows.of(new ShapeLayer("f", List.of(read), Crs.UNKNOWN, List.of()));
            if (read.fault() != null) {
              throw new InputException("f", read.fault().message(), "");
            }
          });
    }
  }
}
