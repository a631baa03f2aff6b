package org.perch.report.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.io.json.JsonOutput;
import org.perch.model.plan.Plan;
import org.perch.planning.result.Outcome;
import org.perch.presentation.Traffic;
import org.perch.report.layers.Courses;
import org.perch.report.layers.DateLine;
import org.perch.report.tables.DeliveryTable;
import org.perch.report.tables.ResultTable;
import org.perch.report.tables.RouteTable;
import org.perch.report.tables.SiteTable;
import org.perch.text.Phrases;

/**
 * Writes plan.geojson by RFC 7946: hubs, stations, routes, deliveries and last legs, told apart by
 * their {@code kind}. Planar coordinates are written as they are; with none, the geometry is null.
 */
public final class PlanGeoJson implements ResultTable.CellSink {

  private final JsonGenerator json;
  private final boolean earth;
  private List<String> columns = List.of();
  private int column;

  private PlanGeoJson(JsonGenerator json, boolean earth) {
    this.json = json;
    this.earth = earth;
  }

  public static void write(Outcome outcome, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.FACTORY.createGenerator(out)) {
      boolean earth = outcome.scenario().space() == Space.GEOGRAPHIC;
      // Features are written as documents of their own, which gives each a line at no cost.
      json.setRootValueSeparator(new SerializedString(",\n"));
      json.writeRaw("{\"type\":\"FeatureCollection\",\"space\":\"");
      json.writeRaw(Phrases.keyword(outcome.scenario().space()));
      json.writeRaw("\",\"features\":[\n");
      new PlanGeoJson(json, earth).features(outcome);
      json.writeRaw("\n]}\n");
    }
  }

  private void features(Outcome outcome) throws IOException {
    Plan plan = outcome.plan();
    Traffic traffic = new Traffic(plan);
    Courses courses = new Courses(outcome.prepared());
    sites("hub", SiteTable.hubs(outcome, traffic));
    sites("station", SiteTable.stations(outcome, traffic));
    ResultTable routes = new RouteTable(plan, traffic);
    for (int i = 0; i < routes.size(); i++) {
      begin("route", routes.columns());
      routes.row(i, this);
      endWithLine(courses.route(plan.routes().get(i)));
    }
    ResultTable deliveries = new DeliveryTable(outcome);
    for (int delivery = 0; delivery < deliveries.size(); delivery++) {
      begin("delivery", deliveries.columns());
      deliveries.row(delivery, this);
      endWithPoint(outcome.scenario().deliveries().places().get(delivery).point());
    }
    List<String> legColumns = List.of("site", "delivery", "length");
    for (int delivery = 0; delivery < deliveries.size(); delivery++) {
      if (plan.isServed(delivery)) {
        int site = plan.servedFrom(delivery);
        begin("last-leg", legColumns);
        text(plan.problem().siteId(site));
        text(plan.problem().deliveryId(delivery));
        number(plan.problem().coveredBy().between(delivery, site));
        endWithLine(courses.lastLeg(site, delivery));
      }
    }
  }

  private void sites(String kind, SiteTable sheet) throws IOException {
    for (int i = 0; i < sheet.size(); i++) {
      begin(kind, sheet.columns());
      sheet.row(i, this);
      endWithPoint(sheet.place(i).point());
    }
  }

  private void begin(String kind, List<String> names) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField(ResultTable.KIND, kind);
    columns = names;
    column = 0;
  }

  @Override
  public void text(@Nullable String value) throws IOException {
    json.writeStringField(columns.get(column++), value);
  }

  @Override
  public void number(double value) throws IOException {
    JsonOutput.number(json, columns.get(column++), value);
  }

  private void endWithPoint(@Nullable Point point) throws IOException {
    json.writeEndObject();
    if (point == null) {
      json.writeNullField("geometry");
    } else {
      beginGeometry("Point");
      position(earth ? new Point(DateLine.wrap(point.x()), point.y()) : point);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void endWithLine(List<Point> line) throws IOException {
    json.writeEndObject();
    if (line.isEmpty()) {
      json.writeNullField("geometry");
      json.writeEndObject();
      return;
    }
    List<List<Point>> parts = earth ? DateLine.cut(line) : List.of(line);
    if (parts.size() == 1) {
      beginGeometry("LineString");
      positions(parts.get(0));
    } else {
      beginGeometry("MultiLineString");
      json.writeStartArray();
      for (List<Point> part : parts) {
        positions(part);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void beginGeometry(String type) throws IOException {
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", type);
    json.writeFieldName("coordinates");
  }

  private void positions(List<Point> points) throws IOException {
    json.writeStartArray();
    for (Point point : points) {
      position(point);
    }
    json.writeEndArray();
  }

  private void position(Point point) throws IOException {
    json.writeStartArray();
    JsonOutput.number(json, point.x());
    JsonOutput.number(json, point.y());
    json.writeEndArray();
  }
}
