package org.perch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./perch} builds, in a small checkout whose build only counts its runs. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "./perch is a shell script")
class CheckoutLauncherTest {
  private static final String BUILD =
      """
      #!/bin/sh
      test ! -e broken || { echo 'cannot find symbol'; exit 1; }
      echo built >> builds
      home=releng/org.perch.product/target/perch
      mkdir -p $home && touch $home/began && sleep 0.3
      printf '#!/bin/sh\\necho "ran $1"\\n' > $home/perch && chmod +x $home/perch
      mv $home/began $home/.built
      """;

  @TempDir Path folder;
  private Path root;
  private Path source;
  private Perch perch;

  @BeforeEach
  void makeCheckout() throws IOException {
    root = folder.resolve("a checkout");
    source = Files.createDirectories(root.resolve("bundles/b/src/p")).resolve("A.java");
    Files.writeString(source, "");
    Files.copy(
        Perch.ROOT.resolve("perch"), root.resolve("perch"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(root.resolve("mvnw"), BUILD);
    Files.setPosixFilePermissions(
        root.resolve("mvnw"), PosixFilePermissions.fromString("rwx------"));
    perch = new Perch(root.resolve("perch"), folder);
  }

  @Test
  void buildsOnceHoweverManyStart() throws Exception {
    try (Perch.Running first = perch.start("a b");
        Perch.Running second = perch.start("c")) {
      assertThat(first.await().exits(0).out()).isEqualTo("ran a b\n");
      assertThat(second.await().exits(0).out()).isEqualTo("ran c\n");
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainOnlyWhereASourceChangedOrWent() throws Exception {
    assertThat(perch.run().exits(0).err()).contains("building");
    Files.writeString(
        Files.createDirectories(root.resolve("bundles/b/test")).resolve("ATest.java"), "");
    assertThat(perch.run().exits(0).err()).isEmpty();
    Files.writeString(source, "changed");
    perch.run().exits(0);
    Files.delete(source);
    perch.run().exits(0);
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void neitherADeadBuildNorAFailedOneBlocksTheNext() throws Exception {
    Files.createSymbolicLink(root.resolve(".perch-build"), Path.of("99999999"));
    Files.writeString(root.resolve("broken"), "");
    assertThat(perch.run().exits(1).err()).contains("cannot find symbol");
    Files.delete(root.resolve("broken"));
    perch.run().exits(0);
    assertThat(builds()).isEqualTo(1);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }
}
