package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.terrain.Extent;
import org.perch.geometry.terrain.Ground;
import org.perch.geometry.terrain.Relief;
import org.perch.geometry.terrain.TerrainException;

/** Writes the picture of the terrain that the page's {@code land.js} lays over the land. */
final class ReportRelief {
  /** A little more than the map has on a screen. The picture then takes up to about 700 kB. */
  private static final int PIXELS = 1100;

  private ReportRelief() {}

  /** Nothing without terrain. */
  static void write(JsonGenerator json, @Nullable Ground ground, Extent wanted) throws IOException {
    Extent box = ground == null ? null : wanted.overlap(ground.extent());
    if (ground == null || box == null) {
      return;
    }
    Relief relief;
    try {
      relief = Relief.of(ground, box, PIXELS, () -> false);
    } catch (TerrainException e) {
      // Damage to a part of the terrain that no leg crosses must not cost the plan its report.
      return;
    }
    Extent drawn = relief.extent();
    json.writeObjectFieldStart("relief");
    json.writeFieldName("box");
    json.writeArray(new double[] {drawn.west(), drawn.south(), drawn.east(), drawn.north()}, 0, 4);
    json.writeBinaryField("png", relief.png());
    json.writeEndObject();
  }
}
