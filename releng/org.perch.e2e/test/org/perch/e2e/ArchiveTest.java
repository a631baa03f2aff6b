package org.perch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives, as a user gets them. */
@EnabledOnOs(
    value = OS.LINUX,
    architectures = "amd64",
    disabledReason = "the archives are unpacked on Linux x86-64 only")
class ArchiveTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, perch, gtk.linux.x86_64, libscip.so.10.0, libz.so.1",
    "linux-aarch64.tar.gz, perch, gtk.linux.aarch64, libscip.so.10.0, libz.so.1",
    "macos-x86_64.tar.gz, perch, cocoa.macosx.x86_64, libscip.10.0.dylib, libz.1.dylib",
    "macos-aarch64.tar.gz, perch, cocoa.macosx.aarch64, libscip.10.0.dylib, libz.1.dylib",
    "windows-x86_64.zip, perch.cmd, win32.win32.x86_64, libscip.dll, zlib1.dll"
  })
  void eachHoldsItsOwnNativeParts(
      String ending, String launcher, String swt, String scip, String zlib) throws Exception {
    Path lister =
        ending.endsWith(".zip")
            ? Path.of(System.getProperty("java.home"), "bin/jar")
            : Path.of("tar");
    List<String> entries =
        new Perch(lister, folder)
            .run("-tf", Archives.named(ending).toString())
            .exits(0)
            .out()
            .lines()
            .filter(entry -> !entry.contains("/runtime/"))
            .toList();
    for (String file :
        List.of(
            launcher,
            "native/" + scip,
            "native/" + zlib,
            "THIRD-PARTY-NOTICES.md",
            "LICENSE",
            "NOTICE",
            "licenses/EPL-2.0.md",
            "licenses/EPSG.md",
            "licenses/Leaflet.txt",
            "dropins/README.md",
            "examples/sardinia/sardinia.perch",
            "examples/solver-plugin/pom.xml")) {
      assertThat(entries).as(file).filteredOn(entry -> entry.endsWith("/" + file)).hasSize(1);
    }
    assertThat(entries).anyMatch(entry -> entry.contains("org.eclipse.swt." + swt));
    assertThat(entries).filteredOn(entry -> entry.contains("libscip")).hasSize(1);
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    List<String> prefixes =
        Arrays.stream(Files.readString(Perch.HOME.resolve("THIRD-PARTY-NOTICES.md")).split("`"))
            .filter(word -> word.endsWith("*") && !word.equals("wrapped.*"))
            .map(word -> word.replace("*", ""))
            .toList();
    assertThat(Perch.HOME.resolve("plugins").toFile().list())
        .allMatch(
            jar -> jar.startsWith("org.perch.") || prefixes.stream().anyMatch(jar::startsWith));
  }

  @Test
  void eachOfOurBundlesNamesItsLicence() {
    assertThat(Perch.HOME.resolve("plugins").toFile().listFiles())
        .filteredOn(file -> file.getName().matches("org\\.perch\\..*\\.jar"))
        .isNotEmpty()
        .allSatisfy(
            file -> {
              try (JarFile jar = new JarFile(file)) {
                assertThat(jar.getManifest().getMainAttributes().getValue("Bundle-License"))
                    .contains("apache.org/licenses/LICENSE-2.0");
              }
            });
  }

  @Test
  void runsReadOnlyFromAnOddPathSeveralTimesAtOnce() throws Exception {
    Path home = Archives.unpack(folder, "my tools, (old) + new");
    Perch chmod = new Perch(Path.of("chmod"), folder);
    chmod.run("-R", "a-w", home.toString()).exits(0);
    // Root can write there all the same, so what counts is that nothing changes.
    Map<Path, FileTime> before = snapshot(home);
    Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("perch"));
    Perch perch = new Perch(link, folder).with("XDG_CACHE_HOME", folder.resolve("my cache"));
    List<Perch.Running> runs = new ArrayList<>();
    try {
      for (int i = 0; i < 3; i++) {
        runs.add(
            perch.start(
                "solve",
                home.resolve("examples/sardinia/sardinia.perch").toString(),
                "--out",
                "out" + i));
      }
      for (int i = 0; i < 3; i++) {
        runs.get(i).await().exits(0);
        assertThat(perch.plan("out" + i).get("solver").asText()).isEqualTo("branch-and-cut");
        assertThat(perch.plan("out" + i).get("stations"))
            .isEqualTo(perch.plan("out0").get("stations"));
      }
      perch.with("PERCH_OPTS", "-Xlog:class+load:file=classes.log").run("solvers").exits(0);
      assertThat(Files.readAllLines(folder.resolve("classes.log")))
          .anyMatch(
              line -> line.contains("org.perch.planning.Planner source: shared objects file"));
      assertThat(snapshot(home)).isEqualTo(before);
    } finally {
      runs.forEach(Perch.Running::close);
      chmod.run("-R", "u+w", home.toString());
    }
  }

  @Test
  void putsItselfIntoTheMenuAndOutAgain() throws Exception {
    Path home = Archives.unpack(folder, "my $tools");
    Path entry = folder.resolve("data/applications/perch.desktop");
    Perch script =
        new Perch(home.resolve("desktop/add-to-menu"), folder)
            .with("XDG_DATA_HOME", folder.resolve("data"));

    script.run().exits(0);

    assertThat(Files.readAllLines(entry))
        .filteredOn(line -> line.startsWith("Exec="))
        .containsExactly("Exec=\"" + folder.toRealPath() + "/my \\\\$tools/perch\" workbench %F");
    assertThat(folder.resolve("data/icons/hicolor/scalable/apps/perch.svg")).isNotEmptyFile();
    script.run("--remove").exits(0);
    assertThat(entry).doesNotExist();
  }

  private static Map<Path, FileTime> snapshot(Path root) throws IOException {
    Map<Path, FileTime> times = new HashMap<>();
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.toList()) {
        times.put(path, Files.getLastModifiedTime(path));
      }
    }
    return times;
  }
}
