package org.perch.e2e.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.perch.e2e.Perch;

class GisImportTest extends AtTheWindow {
  private static final String AIRSPACE =
      """
      AC Q
      AN Cable
      DP 46:58N 8:02E
      DP 46:59N 8:02E
      AC P
      AN Range
      AL GND
      AH 1000ft AGL
      V X=47N 8E
      DC 1
      """;

  @Test
  void importsLayersAndAirspaceAndKeepsWhatWasIgnoredInView() throws Exception {
    Files.writeString(folder.resolve("hubs.csv"), "id,lat,lon\ndepot,46.96,8\n");
    Files.writeString(folder.resolve("deliveries.csv"), "id,lat,lon\n007,47.04,8\nfarm,47,8.05\n");
    new Perch(folder)
        .run("solve", ".", "--radius", "10", "--export", "gpkg,kml", "--out", "out")
        .exits(0);

    analyst.click("Import tables");
    analyst.type("hubs", folder.resolve("out/plan.kml"));
    analyst.type("deliveries", folder.resolve("out/plan.gpkg"));
    analyst.click("Next");
    analyst.click("Next");
    analyst.click("Finish");
    analyst.sees("1 hub, 0 candidates, 2 deliveries");
    analyst.rows("Deliveries", rows -> rows.get(0).contains("007"));
    analyst.type("Radius (km)", "10");

    Path zones = Files.writeString(folder.resolve("airspace.txt"), AIRSPACE);
    analyst.willChoose(zones);
    analyst.menu("File", "Import No-Fly Zones");
    analyst.sees("1 line that is not closed");
    analyst.click("OK");
    analyst.rows("Zones", rows -> rows.size() == 1 && rows.get(0).contains("Range"));
    analyst.rows("Problems", rows -> rows.toString().contains("Cable"));
    analyst.menu("Plan", "Solve");
    analyst.sees("Proved optimal");
    finish();
  }
}
