package org.perch.workbench.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportFolderTest {
  @TempDir Path folder;

  @Test
  void liesBesideTheInputAndIsNamedAfterTheScenario() {
    assertThat(ExportFolder.proposed("north.perch", "plan", List.of(folder.resolve("a.csv")), ""))
        .isEqualTo(folder.resolve("north-plan"));
    assertThat(ExportFolder.proposed("A/B", "outages", List.of(), folder.toString()))
        .isEqualTo(folder.resolve("A-B-outages"));
  }

  @Test
  void existsWhileItIsOfferedAndLeavesNothingBehind() throws Exception {
    Path proposed = folder.resolve("north-plan");
    assertThat(ExportFolder.offer(proposed, start -> Optional.of(start).filter(Files::isDirectory)))
        .contains(proposed);
    assertThat(proposed).doesNotExist();

    Files.createDirectory(proposed);
    assertThat(ExportFolder.offer(proposed, start -> Optional.empty())).isEmpty();
    assertThat(proposed).isDirectory();
  }
}
