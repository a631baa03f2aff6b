package org.perch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
  @TempDir Path scratch;

  @Test
  void goesOnAfterAnInterruption() throws Exception {
    Perch perch = new Perch(scratch);
    String[] command =
        "bench --hubs 2 --candidates 30 --instances 1 --theta 0,1 --time-limit 2 --solver choco,local-search:patience=none"
            .split(" ");
    try (Perch.Running running = perch.start(command)) {
      running.awaitError("[2/4]");
      running.process().destroy();
      running.await();
    }
    List<String> before = Files.readAllLines(scratch.resolve("bench.csv"));
    assertThat(before).hasSizeGreaterThan(1);
    assertThat(perch.run(command).exits(0).out())
        .contains("4 of 4 runs", "from before", "| 2 x 30");
    assertThat(Files.readAllLines(scratch.resolve("bench.csv")))
        .hasSize(5)
        .startsWith(before.toArray(String[]::new));
  }

  @Test
  void timesThePreparationOverTerrain() throws Exception {
    Perch perch = new Perch(scratch);
    assertThat(perch.run("bench", "terrain", "--candidates", "20").exits(0).out())
        .contains("| level ", "| drawn mountains ");
  }

  @Test
  void timesWhatFollowsAFirstSolve() throws Exception {
    Perch perch = new Perch(scratch);
    perch.run("generate", "--hubs", "2", "--candidates", "40", "--out", "small").exits(0);
    assertThat(perch.run("bench", "edit", "small/random.perch").exits(0).out())
        .containsPattern("all +(\\| +[\\d.]+ ){3}");
    assertThat(perch.run("bench", "front", "small/random.perch").exits(0).out())
        .contains("whose widest gap is 0.00%");
  }

  @Test
  void measuresWholeProcesses() throws Exception {
    Perch perch = new Perch(scratch);
    assertThat(perch.run("bench", "startup", "--runs", "1").exits(0).out())
        .containsPattern("ratio +\\| +\\d");
    assertThat(
            perch.run("bench", "scale", "--candidates", "20", "--time-limit", "5").exits(0).out())
        .containsPattern("20 x 200 +(\\| +[\\d.]+ ){4}");
  }

  @Test
  void refusesAFlagThatItsModeWouldNotSee() throws Exception {
    assertThat(new Perch(scratch).run("bench", "--time-limit", "1", "memory").exits(2).err())
        .contains("--time-limit", "after 'memory'");
  }
}
