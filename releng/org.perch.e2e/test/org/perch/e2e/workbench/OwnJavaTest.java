package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.perch.e2e.Archives;
import org.perch.e2e.Perch;

/** The archive with a runtime, on a machine that seems to have no Java. */
@EnabledOnOs(
    value = OS.LINUX,
    architectures = "amd64",
    disabledReason = "the archives are unpacked on Linux x86-64 only")
class OwnJavaTest {
  @TempDir Path folder;

  @Test
  void solvesTheExampleAndOpensTheWorkbench() throws Exception {
    Path home = Archives.unpack(folder, "perch");
    assumeTrue(Files.isDirectory(home.resolve("runtime")), "jlink made no runtime of this JDK");
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool : List.of("cat", "cksum", "dirname", "grep", "id", "locale", "mkdir")) {
      Path usual = Path.of("/usr/bin", tool);
      Files.createSymbolicLink(
          tools.resolve(tool), Files.exists(usual) ? usual : Path.of("/bin", tool));
    }
    Perch perch =
        new Perch(home.resolve("perch"), folder)
            .with("PATH", tools)
            .with("JAVA_HOME", folder.resolve("gone"))
            .with("XDG_CACHE_HOME", folder.resolve("cache"));

    perch.run("solve", Perch.EXAMPLE, "--export", "gpkg,kml,xlsx", "--out", "out").exits(0);

    assertThat(perch.plan("out").get("solver").asText()).isEqualTo("branch-and-cut");
    assertThat(perch.plan("out").get("status").asText()).isEqualTo("optimal");
    try (Analyst analyst = new Analyst(perch, folder, Perch.EXAMPLE)) {
      analyst.menu("Plan", "Solve");
      analyst.sees("Proved optimal");
    }
  }
}
