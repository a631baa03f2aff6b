package org.perch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From projected coordinates and a zone to a grid, and on to a plan. */
class CandidatesTest {
  private static final String INPUT =
      "--hubs h.csv --deliveries d.csv --no-fly z.geojson --crs EPSG:32632 --radius 4km ";

  @TempDir Path folder;

  @Test
  void theGridGoesStraightIntoSolve() throws Exception {
    Files.writeString(folder.resolve("h.csv"), "lat,lon\n45.15,9\n");
    Files.writeString(folder.resolve("d.csv"), "x;y\n530000;5000000\n531000,5;5006000\n");
    Files.writeString(
        folder.resolve("z.geojson"),
        "{\"type\": \"Polygon\", \"coordinates\": [[[9.1, 45.1], [9.2, 45.1], [9.15, 45.3], [9.1,"
            + " 45.1]]]}");
    Perch perch = new Perch(folder);
    assertThat(perch.run(words("candidates", "--out d.csv")).exits(2).err())
        .contains("one of the input files");
    assertThat(perch.run(words("candidates", "--cost 900 --out c.csv")).exits(0).out())
        .contains("relays");
    perch.run(words("solve", "--candidates c.csv --out plan")).exits(0);
    assertThat(perch.plan("plan").get("demandServed").asInt()).isEqualTo(2);
    assertThat(perch.plan("plan").get("cost").asInt())
        .isPositive()
        .isEqualTo(900 * perch.plan("plan").get("stations").size());
  }

  private static String[] words(String command, String rest) {
    return (command + " " + INPUT + rest).split(" ", -1);
  }
}
