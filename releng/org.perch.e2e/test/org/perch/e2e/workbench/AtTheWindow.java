package org.perch.e2e.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that work the real window. Those of a class share one process, which a failure replaces.
 */
abstract class AtTheWindow {
  @TempDir static Path scratch;
  static Path folder;
  static Analyst analyst;
  private static boolean inOrder;

  @BeforeEach
  void startOrTidy() throws IOException {
    if (!inOrder) {
      stop();
      folder = Files.createTempDirectory(scratch, "run");
      analyst = new Analyst(folder);
    }
    inOrder = false;
    analyst.sees("[Welcome]");
  }

  @AfterAll
  static void stop() {
    if (analyst != null) {
      analyst.close();
      inOrder = false;
    }
  }

  /** The last step of each test, which lets the next one use the process. */
  static void finish() throws Exception {
    analyst.closeAll();
    inOrder = true;
  }

  static void export(String what, String into) {
    analyst.willChoose(folder.resolve(into));
    analyst.menu("File", "Export", what);
    analyst.sees("|Exported|");
    analyst.click("Close");
  }
}
