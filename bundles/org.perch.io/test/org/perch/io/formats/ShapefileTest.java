package org.perch.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perch.geometry.Point;
import org.perch.io.FileContent;
import org.perch.io.load.InputRequest;
import org.perch.io.load.Inputs;
import org.perch.io.load.LoadedInput;
import org.perch.io.tables.TableFiles;
import org.perch.scenario.Place;

class ShapefileTest {
  private static final List<ShapeLayer.Shape> TWO =
      List.of(GisFiles.point("a", "", 7, 46), GisFiles.point("b", "", 8, 47));

  @TempDir Path folder;
  private final Map<String, byte[]> files = GisFiles.shapefile("a", TWO, 0);

  private ShapeLayer read() throws Exception {
    return FileFormats.shapes(FileContent.ofBytes("a.zip", GisFiles.zip(files)), null, "").get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Москва,windows-1251,1251,0",
    "Москва,windows-1251,ANSI 1251,3",
    "Москва,windows-1251,,201",
    "Москва,IBM866,OEM 866,0",
    "Москва,IBM866,,101",
    "Łódź,ISO-8859-2,88592,0",
    "Łódź,UTF-8,65001,200",
    "Łódź,UTF-8,,87",
    "東京,windows-31j,932,0",
    "東京,windows-31j,,19",
    "北京,GBK,,77",
    "Café,windows-1252,,0",
    "Café,IBM850,,2"
  })
  void textIsDecodedAsTheFileSays(String name, String charset, String cpg, int driver)
      throws Exception {
    files.put(
        "a.dbf",
        GisFiles.dbf(
            List.of(GisFiles.point("a", name, 0, 0), TWO.get(1)),
            Charset.forName(charset),
            driver));
    if (cpg != null) {
      files.put("A.CPG", (cpg + "\r\n").getBytes(UTF_8));
    }
    assertEquals(name, read().shapes().get(0).properties().get("name"));
    assertThat(read().findings()).hasSize(cpg == null && driver == 0 ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "N,7.000,7",
    "N,-1.2340,-1.234",
    "N,*****,''",
    "F,1.5e+03,1500",
    "N,12345678901234567890,12345678901234567890",
    "D,20260131,2026-01-31",
    "L,T,true",
    "L,?,''",
    "C,7.000,7.000"
  })
  void aValueIsReadByItsType(char type, String written, String value) throws Exception {
    files.put(
        "a.dbf", GisFiles.dbf(List.of(GisFiles.point(written, "", 0, 0), TWO.get(1)), UTF_8, 0));
    files.get("a.dbf")[43] = (byte) type;
    assertEquals(value, read().shapes().get(0).properties().get("id"));
  }

  @Test
  void aDeletedRecordIsLeftOutWithItsShape() throws Exception {
    files.get("a.dbf")[GisFiles.dbfRow(0)] = '*';
    assertThat(read().shapes()).containsExactly(TWO.get(1));
  }

  @Test
  void theIndexSaysWhereAnEditedShapeLies() throws Exception {
    ByteBuffer index = ByteBuffer.wrap(files.get("a.shx"));
    index.putInt(100, index.getInt(108));
    assertEquals(TWO.get(1).points(), read().shapes().get(0).points());
  }

  @ParameterizedTest
  @CsvSource({"a.shx,0", "a.dbf,1", "a.prj,1"})
  void aMissingPartIsWarnedOfWhereSomethingIsLost(String part, int warnings) throws Exception {
    files.remove(part);
    assertThat(read().shapes())
        .extracting(ShapeLayer.Shape::points)
        .containsExactly(TWO.get(0).points(), TWO.get(1).points());
    assertThat(read().findings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"a.shp,151 of its 156 bytes", "a.shx,111 of its 116 bytes", "a.dbf,1 of its 2 rows"})
  void aPartThatIsCutOffIsNamed(String part, String words) {
    files.put(part, Arrays.copyOf(files.get(part), files.get(part).length - 5));
    assertThatThrownBy(this::read)
        .hasMessageContaining("a.zip, " + part)
        .hasMessageContaining(words);
  }

  @Test
  void partsOfDifferentFilesAreRefused() {
    files.put("a.dbf", GisFiles.dbf(TWO.subList(0, 1), UTF_8, 0));
    assertThatThrownBy(this::read).hasMessageContaining("2 shapes, but its .dbf has 1 row");
  }

  @Test
  void aFolderOrAZipMayHoldOneForEachTable() throws Exception {
    Map<String, byte[]> both = GisFiles.shapefile("hubs", TWO.subList(0, 1), 0);
    both.putAll(GisFiles.shapefile("Deliveries", TWO, 0));
    for (String name : both.keySet()) {
      Files.write(folder.resolve(name), both.get(name));
    }
    for (Path source :
        List.of(folder, Files.write(folder.resolve("all.zip"), GisFiles.zip(both)))) {
      LoadedInput input = Inputs.load(new InputRequest().source(source));
      assertThat(input.findings()).isEmpty();
      assertThat(input.scenario().hubs().places()).hasSize(1);
      assertThat(input.scenario().deliveries().places()).hasSize(2);
    }
    assertThat(Inputs.load(new InputRequest().source(folder)).files())
        .containsExactlyInAnyOrderElementsOf(both.keySet().stream().map(folder::resolve).toList());
    assertEquals(
        TableFiles.read(folder.resolve("hubs.shp"), null),
        TableFiles.read(folder.resolve("hubs.dbf"), null));
  }

  @Test
  void aTableOfTextBeatsItsCopyInAFolder() throws Exception {
    Files.writeString(folder.resolve("hubs.csv"), "id,lat,lon\nh,46,7");
    Files.write(folder.resolve("hubs.zip"), GisFiles.zip(files));
    LoadedInput input = Inputs.load(new InputRequest().source(folder).partial(true));
    assertThat(input.scenario().hubs().places()).extracting(Place::id).containsExactly("h");
    assertThat(input.findings())
        .singleElement()
        .matches(finding -> finding.text().contains("only \"hubs.csv\" is read"));
  }

  @ParameterizedTest
  @CsvSource({"true,false,1", "false,true,1", "false,false,1", "true,true,2"})
  void ringsGoByTheirTurnOrElseByTheirNesting(
      boolean outerClockwise, boolean innerClockwise, int polygons) throws Exception {
    List<Point> outer = GisFiles.square(0, 0, 2, outerClockwise);
    List<Point> inner = GisFiles.square(1, 1, 1, innerClockwise);
    assertEquals(
        polygons == 1 ? List.of(List.of(outer, inner)) : List.of(List.of(inner), List.of(outer)),
        EsriRings.polygons(List.of(inner, outer)));
  }
}
