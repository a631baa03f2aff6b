package org.perch.scenario;

import java.nio.file.Path;
import java.util.Objects;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.GroundSource;

/**
 * The file or folder that has a scenario's heights. They are too many to keep in the scenario.
 *
 * @param path absolute, and so never for a result; a scenario file holds it as seen from itself
 * @param checksum of the files when they were chosen, or empty to take them as they are
 */
public record Terrain(Path path, String checksum, GroundSource source) {

  /** One that has no file. */
  public static Terrain of(String name, Ground ground) {
    return new Terrain(Path.of(name).toAbsolutePath(), ground.checksum(), () -> ground);
  }

  /** How messages and results name it. */
  public String name() {
    return Objects.toString(path.getFileName(), "terrain");
  }

  public Terrain withChecksum(String value) {
    return new Terrain(path, value, source);
  }
}
