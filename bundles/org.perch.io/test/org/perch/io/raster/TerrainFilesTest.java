package org.perch.io.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.TerrainException;
import org.perch.io.Fuzzer;
import org.perch.io.InputException;
import org.perch.io.scenario.ScenarioFile;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;

class TerrainFilesTest {
  private static final int NODATA = 42113;
  private static final int METADATA = 42112;

  @TempDir Path folder;

  private static double[][] cells(int side, IntBinaryOperator heights) {
    double[][] rows = new double[side][side];
    for (int cell = 0; cell < side * side; cell++) {
      rows[cell / side][cell % side] = heights.applyAsInt(cell % side, cell / side);
    }
    return rows;
  }

  /** A hundred of its cells reach from 10 to 10.1 east, and from 45.1 down to 45 north. */
  private static TiffWriter inDegrees() {
    return new TiffWriter(4326, 10, 45.1, 0.001);
  }

  private static String unit(String name) {
    return "<GDALMetadata><Item sample=\"0\" role=\"unittype\">" + name + "</Item></GDALMetadata>";
  }

  private static GeoRaster raster(byte[] bytes) throws InputException {
    return GeoRaster.tiff(RasterBytes.of("ground.tif", bytes), new HashMap<>());
  }

  private Path file(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  private Path zip(String name, String entry, byte[] bytes) throws IOException {
    Path file = file(name, new byte[0]);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new ZipEntry(entry));
      out.write(bytes);
    }
    return file;
  }

  private static Ground open(Path path) throws InputException {
    return TerrainFiles.choose(path).source().open();
  }

  @Property(tries = 300, seed = "1")
  void anyWindowOfAnyLayoutIsReadAsItWasWritten(@ForAll long seed) throws InputException {
    Random random = new Random(seed);
    TiffWriter writer = inDegrees();
    writer.type = SampleType.values()[random.nextInt(SampleType.values().length)];
    writer.compression = Compression.values()[random.nextInt(Compression.values().length)];
    writer.order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    writer.predicted = random.nextBoolean();
    writer.bigTiff = random.nextBoolean();
    writer.tile = 16 * random.nextInt(3);
    writer.tag(METADATA, unit("m"));
    int span = writer.type.bytes == 1 ? 256 : 8000;
    int lowest = writer.type.name().startsWith("U") ? 0 : -128;
    double fraction = writer.type.name().startsWith("F") ? 0.375 : 0;
    int columns = random.nextInt(1, 50);
    double[][] rows = new double[random.nextInt(1, 50)][];
    Arrays.setAll(
        rows,
        row -> random.ints(columns, 0, span).mapToDouble(i -> lowest + i + fraction).toArray());
    int left = random.nextInt(columns);
    int top = random.nextInt(rows.length);
    int width = 1 + random.nextInt(columns - left);
    float[] expected = new float[width * (1 + random.nextInt(rows.length - top))];
    for (int cell = 0; cell < expected.length; cell++) {
      expected[cell] = (float) rows[top + cell / width][left + cell % width];
    }

    assertThat(
            new HeightRaster(raster(writer.write(rows)))
                .read(left, top, width, expected.length / width))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void damageIsRefusedAndNeverCrashes(Compression compression) throws Exception {
    TiffWriter writer = inDegrees().tag(NODATA, "-9999");
    writer.compression = compression;
    writer.predicted = true;
    writer.tile = compression.ordinal() % 2 * 16;
    Fuzzer.run(
        writer.write(cells(17, (x, y) -> x * y)),
        1,
        300,
        bytes -> {
          GeoRaster raster = raster(bytes);
          int width = Math.min(17, raster.chunks.columns);
          raster.read(0, 0, width, Math.min(17, raster.chunks.rows), 1, true);
        });
  }

  @Test
  void anSrtmTileIsPlacedByItsNameZippedOrNot() throws Exception {
    ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
    for (int cell = 0; cell < 1201 * 1201; cell++) {
      tile.putShort((short) (cell / 1201 * 5 + cell % 1201));
    }
    for (Path path :
        List.of(
            file("S03W072.hgt", tile.array()), zip("tile.zip", "a/s03w072.hgt", tile.array()))) {
      Ground ground = open(path);
      assertThat(ground.at(new Point(-72, -2))).isZero();
      assertThat(ground.at(new Point(-71.5, -2.25))).isEqualTo(300 * 5 + 600);
      assertThat(ground.at(new Point(-71, -3))).isEqualTo(1200 * 5 + 1200);
      assertThat(ground.at(new Point(-70.999, -3))).isNaN();
    }
    assertThatThrownBy(() -> open(file("andes.hgt", tile.array())))
        .hasMessageContaining("placed by its name");
    assertThatThrownBy(() -> open(file("N01E001.hgt", new byte[1000])))
        .hasMessageContaining("1,000 bytes");
  }

  @Test
  void aFoldersTilesJoinAndItsMasksAreLeftAside() throws Exception {
    file("tiles/west.tif", inDegrees().write(cells(100, (x, y) -> 10)));
    file("tiles/a_MSK.tif", inDegrees().write(cells(100, (x, y) -> 255)));
    file("tiles/notes.txt", new byte[9]);
    zip(
        "tiles/more/east.zip",
        "east.tif",
        new TiffWriter(4326, 10.1, 45.1, 0.001).write(cells(100, (x, y) -> x)));
    Ground ground = open(folder.resolve("tiles"));

    assertThat(ground.at(new Point(10.05, 45.05))).isEqualTo(10);
    assertThat(ground.highest(List.of(new Point(10.05, 45.05), new Point(10.1505, 45.05))))
        .isEqualTo(50);
    assertThat(ground.highest(List.of(new Point(10.05, 45.05), new Point(10.21, 45.05)))).isNaN();
  }

  /** In UTM zone 32, the point at 9° E and 45° N has x = 500,000 and y = 4,982,950.4. */
  @Test
  void aProjectedRasterIsFoundOnTheEarth() throws Exception {
    TiffWriter writer = new TiffWriter(32632, 500_000 - 305, 4_982_950 + 425, 10);
    Ground ground = open(file("utm.tif", writer.write(cells(80, (x, y) -> 100 * y + x))));

    assertThat(ground.at(new Point(9, 45))).isEqualTo(4230);
    assertThat(ground.cellSize()).isCloseTo(10, within(0.01));
    assertThat(ground.doubts()).isEmpty();
  }

  @Test
  void aRoughDatumIsInDoubt() throws Exception {
    TiffWriter writer = new TiffWriter(21037, 250_000, 9_860_000, 30);

    assertThat(open(file("arc.tif", writer.write(cells(9, (x, y) -> 1)))).doubts())
        .singleElement()
        .asString()
        .contains("EPSG:21037", "off by about");
  }

  @Test
  void emptyCellsAreVoidsAndFeetAreConverted() throws Exception {
    TiffWriter writer = inDegrees().tag(NODATA, "7").tag(METADATA, unit("ft"));
    float[] heights =
        new HeightRaster(raster(writer.write(new double[][] {{1000, 7, -32768, 0}})))
            .read(0, 0, 4, 1);

    assertThat(heights).containsExactly(304.8f, Float.NaN, Float.NaN, 0);
  }

  @Test
  void aRasterInFeetOrOfBytesMustNameTheUnitOfItsHeights() throws Exception {
    double[][] level = {{200}};
    TiffWriter colorado = new TiffWriter(2232, 3_140_000, 1_700_000, 100);
    TiffWriter shading = inDegrees();
    shading.type = SampleType.UINT8;

    assertThatThrownBy(() -> open(file("denver.tif", colorado.write(level))))
        .hasMessageContaining("x and y are in feet");
    assertThatThrownBy(() -> open(file("shade.tif", shading.write(level))))
        .hasMessageContaining("shaded relief");
    for (TiffWriter writer : List.of(colorado, shading)) {
      assertThat(
              new HeightRaster(raster(writer.tag(METADATA, unit("ft")).write(level)))
                  .read(0, 0, 1, 1))
          .containsExactly(60.96f);
    }
  }

  @Test
  void whatIsNoTerrainIsRefusedWithARemedy() throws Exception {
    double[][] level = cells(9, (x, y) -> 1);
    assertThatThrownBy(() -> raster(inDegrees().tag(277, 3).write(level)))
        .hasMessageContaining("3 bands");
    assertThatThrownBy(() -> raster(inDegrees().tag(34735, 1, 1, 0, 0).write(level)))
        .hasMessageContaining("no coordinate system");
    assertThatThrownBy(() -> raster(new TiffWriter(4326, 500_000, 4e6, 30).write(level)))
        .hasMessageContaining("outside its coordinate system");
    assertThatThrownBy(() -> open(file("page.tif", new byte[] {1, 2, 3, 4, 5})))
        .hasMessageContaining("not a GeoTIFF");

    Ground people = open(file("people.tif", inDegrees().write(cells(9, (x, y) -> 20_000))));
    assertThatThrownBy(() -> people.at(new Point(10.004, 45.096)))
        .isInstanceOf(TerrainException.class)
        .hasMessageContaining("which no ground has");
  }

  @Test
  void aScenarioFindsItsTerrainAfterAMoveAndOpensWithoutIt() throws Exception {
    Path ground = file("old/data/ground.tif", inDegrees().write(cells(9, (x, y) -> 1)));
    Terrain chosen = TerrainFiles.choose(ground);
    ScenarioFile.write(
        folder.resolve("old/plan.perch"), Scenario.empty("", Space.GEOGRAPHIC).withTerrain(chosen));
    Path moved = Files.move(folder.resolve("old"), folder.resolve("new")).resolve("plan.perch");

    assertThat(moved).content().contains("\"data/ground.tif\"");
    Terrain found = Objects.requireNonNull(ScenarioFile.read(moved).terrain());
    assertThat(found.source().open().checksum())
        .isEqualTo(found.checksum())
        .isEqualTo(chosen.checksum());

    Files.write(found.path(), inDegrees().write(cells(10, (x, y) -> 1)));
    assertThat(found.source().open().checksum()).isNotEqualTo(found.checksum());

    Files.delete(found.path());
    Terrain gone = Objects.requireNonNull(ScenarioFile.read(moved).terrain());
    assertThatThrownBy(() -> gone.source().open()).hasMessageContaining("The terrain is missing");
  }
}
