package org.perch.tests.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is exported without x-friends must keep working for ever, so it never grows by accident. */
class PublicApiTest {
  @Test
  void justFivePackagesArePublicAndEachIsVersioned() throws IOException {
    List<String> exports = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(Path.of(System.getProperty("perch.root"), "bundles"))) {
      for (Path file :
          bundles
              .map(bundle -> bundle.resolve("META-INF/MANIFEST.MF"))
              .filter(Files::exists)
              .toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
          Pattern.compile("(?:[^,\"]|\"[^\"]*\")+")
              .matcher(Objects.requireNonNullElse(header, ""))
              .results()
              .map(clause -> clause.group().strip())
              .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
              .forEach(exports::add);
        }
      }
    }
    assertThat(exports)
        .map(
            clause -> clause.replaceFirst("^org\\.perch\\.(.*);version=\"1\\.\\d+\\.\\d+\"$", "$1"))
        .containsExactlyInAnyOrder("model", "solver", "paths", "milp", "solver.testkit");
  }
}
