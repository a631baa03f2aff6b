package org.perch.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Has the workbench time the frames of its map, in a window of its own. */
public final class FrameBench {
  private FrameBench() {}

  /** The window gets a fresh state, so that neither it nor the user's layout affects the other. */
  public static void run(Path launcher, BenchConsole console) throws IOException {
    try (Processes perch = new Processes(launcher, console)) {
      console.progress("drawing frames");
      String options = System.getenv().getOrDefault("PERCH_OPTS", "") + " -Dperch.benchmark=frames";
      perch.run(
          Map.of("PERCH_OPTS", options, "XDG_STATE_HOME", perch.resolve("state").toString()),
          "workbench");
      perch.output().lines().forEach(console::print);
    }
  }
}
