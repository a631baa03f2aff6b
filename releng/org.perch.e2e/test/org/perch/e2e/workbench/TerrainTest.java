package org.perch.e2e.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TerrainTest extends AtTheWindow {
  /** The farm is 16.5 km east of the depot, and the stop halfway. Its terrain is not there yet. */
  private static final String SCENARIO =
      """
      {"format": "perch-scenario", "version": 2, "name": "Ridge", "coordinates": "geographic",
       "settings": {"radius": 10, "speed": 60, "hours": 100},
       "terrain": {"path": "N42E001.hgt", "checksum": "crc32:00000000"},
       "hubs": {"places": [{"id": "depot", "lat": 42.5, "lon": 1.4}]},
       "candidates": {"places": [{"id": "stop", "lat": 42.5, "lon": 1.5}]},
       "deliveries": {"places": [{"id": "farm", "lat": 42.5, "lon": 1.6, "demand": 100}]}}
      """;

  /** A plain at 500 m, with a ridge one cell wide from north to south. */
  private static void writeRidge(double longitude, int height) throws IOException {
    ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
    for (int cell = 0; cell < 1201 * 1201; cell++) {
      tile.putShort((short) (cell % 1201 == Math.round(1200 * (longitude - 1)) ? height : 500));
    }
    Files.write(folder.resolve("N42E001.hgt"), tile.array());
  }

  private static void open(Path file) {
    analyst.willChoose(file);
    analyst.menu("File", "Open");
  }

  private static void chooseAgain(String button, Path terrain) {
    analyst.rows("Problems", rows -> rows.toString().contains("The terrain is missing"));
    analyst.willChoose(terrain);
    analyst.click(button);
    analyst.sees("No problems were found.");
    analyst.rows("Plans", rows -> rows.get(0).contains("|optimal|"));
  }

  @Test
  void opensWithoutItsTerrainAndFliesOverItOnceItIsChosen() throws Exception {
    Path file = Files.writeString(folder.resolve("ridge.perch"), SCENARIO);
    open(file);
    analyst.rows("Problems", rows -> rows.get(0).contains("The terrain is missing"));

    writeRidge(1.55, 1500);
    analyst.menu("Window", "Settings");
    analyst.willChoose(folder.resolve("N42E001.hgt"));
    analyst.click("Browse…");
    analyst.rows("Problems", rows -> rows.toString().contains("because of a climb"));
    analyst.select("Problems", 0);
    analyst.click("Add relay sites");
    analyst.rows("Candidates", rows -> rows.size() > 1);

    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal", "|Drones|", "Charging pads", "Hop limit: 19.5 km");
    analyst.select("Hubs", 0);
    analyst.sees("|Hub depot|", "|Busy|");
    analyst.select("Deliveries", 0);
    analyst.menu("Window", "Profile");
    analyst.sees("It climbs 1,");
    analyst.menu("File", "Save");
    analyst.sees("[ridge.perch]");
    assertThat(file).content().contains("\"N42E001.hgt\"").doesNotContain("crc32:00000000");

    // Saving while the terrain is away must not cost the plan.
    analyst.closeAll();
    Path away = Files.move(folder.resolve("N42E001.hgt"), folder.resolve("away"));
    open(file);
    analyst.rows("Problems", rows -> rows.toString().contains("The terrain is missing"));
    analyst.type("Title", "High ridge");
    analyst.sees("[*ridge.perch]");
    analyst.menu("File", "Save");
    analyst.sees("[ridge.perch]");

    // The check after that edit may be yet to come, and must not find the terrain back already.
    analyst.closeAll();
    open(file);
    analyst.rows("Problems", rows -> rows.toString().contains("The terrain is missing"));

    // Put back and chosen again, it edits nothing, and yet the problem goes and the plan returns.
    Files.move(away, folder.resolve("N42E001.hgt"));
    chooseAgain("Choose the terrain…", folder.resolve("N42E001.hgt"));

    // The plan also follows its terrain into another folder, and keeps to it in the file.
    analyst.closeAll();
    Path tiles = Files.createDirectory(folder.resolve("tiles"));
    Files.move(folder.resolve("N42E001.hgt"), tiles.resolve("N42E001.hgt"));
    open(file);
    chooseAgain("Choose a folder of tiles…", tiles);
    analyst.menu("File", "Save");
    analyst.sees("[ridge.perch]");
    assertThat(file).content().contains("\"tiles\"").doesNotContain("N42E001.hgt");
    finish();
  }
}
