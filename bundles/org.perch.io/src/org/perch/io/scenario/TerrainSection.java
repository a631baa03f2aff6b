package org.perch.io.scenario;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.perch.io.InputException;
import org.perch.io.json.JsonValue;
import org.perch.io.raster.TerrainFiles;
import org.perch.scenario.Terrain;

/**
 * A scenario file's terrain: its path as seen from that file, and its checksum. The path is worked
 * out anew for each file that is written, so a copy in another folder finds the terrain too.
 */
final class TerrainSection {
  static final String KEY = "terrain";

  private TerrainSection() {}

  static @Nullable Terrain read(CheckedFields fields, JsonValue root, String source)
      throws InputException {
    JsonValue json = fields.object(root.get(KEY), "path", "checksum");
    if (json.isNull()) {
      return null;
    }
    String path = fields.text(json, "path", "");
    String expected = "the path of a file or a folder";
    if (path.isBlank()) {
      throw fields.wrong(json, KEY, expected);
    }
    try {
      return TerrainFiles.named(
          folder(Path.of(source)).resolve(path), fields.text(json, "checksum", ""));
    } catch (InvalidPathException e) {
      throw fields.wrong(json, KEY, expected);
    }
  }

  static void write(JsonGenerator json, @Nullable Terrain terrain, Path file) throws IOException {
    if (terrain == null) {
      return;
    }
    Path folder = folder(file);
    // No relative path leads to another of Windows' drives.
    boolean reachable = Objects.equals(folder.getRoot(), terrain.path().getRoot());
    String path = (reachable ? folder.relativize(terrain.path()) : terrain.path()).toString();
    json.writeObjectFieldStart(KEY);
    json.writeStringField("path", path.isEmpty() ? "." : path.replace(File.separatorChar, '/'));
    json.writeStringField("checksum", terrain.checksum());
    json.writeEndObject();
  }

  private static Path folder(Path file) {
    return file.toAbsolutePath().resolve("..").normalize();
  }
}
