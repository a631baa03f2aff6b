package org.perch.workbench.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perch.io.scenario.SavedWork;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.sites.RandomInstance;

class RecoveryTest {
  private static final Scenario SCENARIO = RandomInstance.of(1, 4, 1).scenario();

  @TempDir Path root;
  private final List<String> complaints = new ArrayList<>();

  @Test
  void offersOnlyWhatADeadWorkbenchLeft() throws IOException {
    Recovery first = new Recovery(root);
    first.keep("kept", SavedWork.of(SCENARIO), Path.of("a.perch"), 1234);
    first.keep("saved", SavedWork.of(SCENARIO), null, 0);
    first.drop("saved");
    try (Recovery second = new Recovery(root)) {
      assertThat(second.abandoned(complaints::add)).isEmpty();
      first.close();
      List<Recovery.Draft> drafts = second.abandoned(complaints::add);
      assertThat(drafts).extracting(Recovery.Draft::origin).containsExactly(Path.of("a.perch"));
      assertThat(drafts.get(0).fileTime()).isEqualTo(1234);
      assertThat(drafts.get(0).work().scenario().candidates().places())
          .extracting(Place::point)
          .isEqualTo(SCENARIO.candidates().places().stream().map(Place::point).toList());
      second.discard(drafts.get(0));
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void keepsACopyThatItCannotRead() throws IOException {
    Path folder = Files.createDirectory(root.resolve("run1"));
    Files.createFile(folder.resolve("lock"));
    Files.createFile(folder.resolve("a.origin"));
    Path copy = Files.writeString(folder.resolve("a.perch"), "{");
    try (Recovery recovery = new Recovery(root)) {
      assertThat(recovery.abandoned(complaints::add)).isEmpty();
    }
    assertThat(complaints).singleElement().asString().contains("a.perch");
    assertThat(copy).exists();
  }
}
