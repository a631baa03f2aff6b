package org.perch.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;

class ArchiveTest {
  private static final byte[] TABLE = "id,lat,lon\na,46,7\n".getBytes(UTF_8);

  private static void assertRefused(byte[] zip, String words) {
    assertThatThrownBy(() -> FileFormats.rows(FileContent.ofBytes("f.zip", zip), null, "hubs"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f.zip")
        .hasMessageContaining(words);
  }

  /** The zip with a number changed in the index entry of its first file. */
  private static byte[] stating(byte[] zip, int offset, int value) {
    ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
    return bytes.putInt(bytes.getInt(zip.length - 6) + offset, value).array();
  }

  @Test
  void anArchiveIsHeldToWhatItStates() throws IOException {
    byte[] zip = GisFiles.zip(Map.of("a.csv", TABLE));
    assertRefused(stating(zip, 16, 1), "stated size and checksum");
    assertRefused(stating(zip, 24, 5), "stated size and checksum");
    assertRefused(stating(zip, 24, 500), "stated size and checksum");
    assertRefused(stating(zip, 24, 900 << 20), "larger than");
    assertRefused(stating(zip, 24, 2000 << 20), "2,000 MB");
    assertRefused(stating(zip, 8, 8 << 16 | 1), "password");
    assertRefused(stating(zip, 8, 93 << 16), "method");
  }

  @Test
  void nestingAndNumbersAreLimited() throws Exception {
    byte[] twice = GisFiles.zip(Map.of("b.zip", GisFiles.zip(Map.of("a.csv", TABLE))));
    assertEquals(
        "f, b.zip, a.csv", FileFormats.rows(FileContent.ofBytes("f", twice), null, "").source());
    assertRefused(GisFiles.zip(Map.of("c.zip", twice)), "within each other");
    assertRefused(
        GisFiles.zip(
            IntStream.rangeClosed(0, InputLimits.ARCHIVE_ENTRIES)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, i -> new byte[0]))),
        "more than 10,000 files");
    assertRefused(
        GisFiles.zip(Map.of("doc.kml", ("<kml>" + "<Folder>".repeat(10_000)).getBytes(UTF_8))),
        "64 levels");
  }

  @Test
  void aPathInAnArchiveLeadsNowhereElse(@TempDir Path folder) throws Exception {
    Map<String, byte[]> files =
        GisFiles.shapefile("../a", List.of(GisFiles.point("x", "", 7, 46)), 0);
    Files.write(folder.resolve("a.dbf"), files.remove("../a.dbf"));
    Path zip =
        Files.write(
            Files.createDirectory(folder.resolve("in")).resolve("a.zip"), GisFiles.zip(files));
    assertThat(
            FileFormats.shapes(FileContent.read(zip), null, "").get(0).shapes().get(0).properties())
        .isEmpty();
    assertThat(FileContent.names(folder)).containsExactly("a.dbf", "in");
  }

  @Test
  void whatItHoldsIsNamedWhereNoFileWillDo() throws IOException {
    assertRefused(GisFiles.zip(Map.of()), "empty");
    assertRefused(
        GisFiles.zip(Map.of("a.gdb/a.gdbtable", TABLE, "a.gdb/gdb", TABLE)), "a.gdbtable");
    assertRefused(GisFiles.zip(Map.of("a.csv", TABLE, "b.csv", TABLE)), "not clear which layer");
  }
}
