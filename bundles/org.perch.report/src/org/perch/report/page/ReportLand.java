package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.perch.atlas.Atlas;
import org.perch.atlas.Region;
import org.perch.checks.Prepared;
import org.perch.geometry.Point;
import org.perch.geometry.terrain.Extent;

/** Writes what the page's {@code land.js} draws under the plan: its own region, and no more. */
final class ReportLand {
  /** The region reaches this many times the places' longer side beyond them, to fill any frame. */
  private static final double MARGIN = 1.1;

  /** Lines are true to about this share of that side: under a pixel, until one zooms in twice. */
  static final double DETAIL = 1.0 / 2500;

  /**
   * The relief has few pixels to spare: it reaches so many kilometres for each degree of that side.
   */
  private static final double RELIEF_MARGIN = 30;

  private static final double LAST_LATITUDE = 85;

  private final JsonGenerator json;
  private final double step;

  private ReportLand(JsonGenerator json, double step) {
    this.json = json;
    this.step = step;
  }

  /** The first of the places must be the first site, as the page takes longitudes near its own. */
  static void write(JsonGenerator json, Prepared prepared, List<Point> places) throws IOException {
    Extent near = Extent.around(places).grown(prepared.scenario().settings().radius());
    double narrowing = Math.max(0.1, Math.cos(Math.toRadians((near.north() + near.south()) / 2)));
    double side = Math.max(near.north() - near.south(), (near.east() - near.west()) * narrowing);
    double across = Math.min(90, MARGIN * side / narrowing);
    Extent box =
        new Extent(
            near.west() - across,
            Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, near.south() - MARGIN * side)),
            near.east() + across,
            Math.min(LAST_LATITUDE, Math.max(-LAST_LATITUDE, near.north() + MARGIN * side)));
    ReportLand land = new ReportLand(json, DETAIL * side / 2);
    Region region = Atlas.region(box.west(), box.south(), box.east(), box.north(), DETAIL * side);
    json.writeObjectFieldStart("land");
    json.writeStringField("credit", Atlas.CREDIT);
    json.writeNumberField("step", land.step);
    land.box(box);
    land.lines("land", region.land());
    land.lines("lakes", region.lakes());
    land.lines("borders", region.borders());
    ReportRelief.write(json, prepared.ground(), near.grown(RELIEF_MARGIN * side));
    json.writeEndObject();
  }

  private void box(Extent box) throws IOException {
    json.writeFieldName("box");
    json.writeArray(new double[] {box.west(), box.south(), box.east(), box.north()}, 0, 4);
  }

  /** As whole steps from each point to the next, which take two or three letters each. */
  private void lines(String key, List<double[]> lines) throws IOException {
    json.writeArrayFieldStart(key);
    for (double[] line : lines) {
      json.writeStartArray();
      for (int i = 0; i < line.length; i++) {
        json.writeNumber(Math.round(line[i] / step) - (i < 2 ? 0 : Math.round(line[i - 2] / step)));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
