package org.perch.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The archives of this build. A test that asks for one is skipped where the build made none. */
public final class Archives {
  private Archives() {}

  /** Unpacks that for Linux on x86-64 into a new folder of this name. */
  public static Path unpack(Path folder, String name) throws Exception {
    Path home = Files.createDirectory(folder.resolve(name));
    new Perch(Path.of("tar"), folder)
        .run(
            "-xf",
            named("linux-x86_64.tar.gz").toString(),
            "--strip-components=1",
            "-C",
            home.toString())
        .exits(0);
    return home;
  }

  static Path named(String ending) throws IOException {
    try (Stream<Path> files = Files.list(Perch.HOME.getParent())) {
      Optional<Path> found =
          files
              .filter(file -> file.getFileName().toString().matches("perch-[0-9.]+-" + ending))
              .findFirst();
      assumeTrue(found.isPresent(), "this build made no archives");
      return found.orElseThrow();
    }
  }
}
