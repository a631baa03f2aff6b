package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.perch.checks.Prepared;
import org.perch.checks.WaterCheck;
import org.perch.coverage.Drone;
import org.perch.geometry.AreaIndex;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.geometry.terrain.Extent;
import org.perch.io.json.JsonOutput;
import org.perch.report.layers.Courses;
import org.perch.report.tables.PlanTables;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Status;
import org.perch.text.Phrases;

/**
 * The part of the report's data that is geometry: places, zones, and legs that are not straight.
 */
final class ReportShapes {
  /** A millionth of a degree is about a decimetre. */
  private static final double PER_DEGREE = 1e6;

  private final Prepared prepared;
  private final Scenario scenario;
  private final JsonGenerator json;
  private final Courses courses;
  private final boolean earth;
  private final Map<String, List<Point>> bends = new LinkedHashMap<>();

  ReportShapes(Prepared prepared, JsonGenerator json) {
    this.json = json;
    this.prepared = prepared;
    scenario = prepared.scenario();
    courses = new Courses(prepared);
    earth = scenario.space() == Space.GEOGRAPHIC;
  }

  void places() throws IOException {
    List<Place> sites = new ArrayList<>(scenario.hubs().places());
    sites.addAll(scenario.hubCandidates().places());
    sites.addAll(scenario.candidates().places());
    boolean located = isLocated(sites) && isLocated(scenario.deliveries().places());
    json.writeStringField("space", located ? Phrases.keyword(scenario.space()) : "none");
    json.writeBooleanField("measured", scenario.distances() == null);
    JsonOutput.number(json, "radius", Drone.of(scenario).longestCover());
    table("sites", sites, located);
    json.writeArrayFieldStart("generated");
    for (int site = scenario.siteNumber(Role.CANDIDATE, 0); site < sites.size(); site++) {
      if (sites.get(site).isGenerated()) {
        json.writeNumber(site);
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("afloat");
    for (int index : WaterCheck.afloat(scenario)) {
      json.writeNumber(scenario.siteNumber(Role.CANDIDATE, index));
    }
    json.writeEndArray();
    json.writeObjectFieldStart("status");
    for (int site = scenario.hubs().places().size(); site < sites.size(); site++) {
      if (sites.get(site).status() != Status.CANDIDATE) {
        json.writeStringField(Integer.toString(site), Phrases.keyword(sites.get(site).status()));
      }
    }
    json.writeEndObject();
    json.writeEndObject();
    table("deliveries", scenario.deliveries().places(), located);
    json.writeArrayFieldStart("demand");
    for (Place delivery : scenario.deliveries().places()) {
      JsonOutput.number(json, delivery.demand());
    }
    json.writeEndArray();
    json.writeEndObject();
    zones();
    List<Point> points = new ArrayList<>();
    for (List<Place> table : List.of(sites, scenario.deliveries().places())) {
      for (int i = 0; located && i < table.size(); i++) {
        points.add(Objects.requireNonNull(table.get(i).point()));
      }
    }
    outlines(points);
    if (earth && !points.isEmpty()) {
      ReportLand.write(json, prepared, points);
    }
  }

  /** A country's districts can take megabytes, so they keep only the corners that can be seen. */
  private void outlines(List<Point> places) throws IOException {
    json.writeArrayFieldStart("outlines");
    if (!places.isEmpty() && !scenario.outlines().isEmpty()) {
      AreaIndex index = Outline.index(scenario.outlines(), scenario.space());
      double tolerance = ReportLand.DETAIL * span(places);
      for (int i = 0; i < scenario.outlines().size(); i++) {
        Outline outline = scenario.outlines().get(i);
        json.writeStartObject();
        json.writeStringField("name", outline.name());
        json.writeFieldName("middle");
        points(index.middle(i).stream().toList());
        json.writeArrayFieldStart("rings");
        for (Zone.Part part : outline.parts()) {
          points(thinned(part.shell(), tolerance));
          for (List<Point> hole : part.holes()) {
            points(thinned(hole, tolerance));
          }
        }
        json.writeEndArray();
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  /** How far the farthest of some places is from the first, in the unit of their coordinates. */
  private double span(List<Point> places) {
    Point first = places.get(0);
    double span = 0;
    for (Point place : places) {
      double x = earth ? Extent.near(place.x(), first.x()) : place.x();
      span = Math.max(span, Math.hypot(x - first.x(), place.y() - first.y()));
    }
    return span;
  }

  /** Without the corners that lie within a few tolerances of the one kept before. */
  private static List<Point> thinned(List<Point> ring, double tolerance) {
    List<Point> kept = new ArrayList<>(ring.subList(0, 1));
    for (Point corner : ring) {
      Point last = kept.get(kept.size() - 1);
      if (Math.hypot(corner.x() - last.x(), corner.y() - last.y()) > 4 * tolerance) {
        kept.add(corner);
      }
    }
    return kept;
  }

  private static boolean isLocated(List<Place> places) {
    for (Place place : places) {
      if (place.point() == null) {
        return false;
      }
    }
    return true;
  }

  /** Leaves the table's object open. */
  private void table(String key, List<Place> places, boolean located) throws IOException {
    List<String> ids = new ArrayList<>();
    List<String> names = new ArrayList<>();
    PackedRows points = new PackedRows(2, PlanTables.isCrowded(scenario));
    int named = 0;
    for (Place place : places) {
      ids.add(place.id());
      names.add(place.name());
      named = place.name().isEmpty() ? named : names.size();
      if (located) {
        Point point = Objects.requireNonNull(place.point());
        points.add(point.x()).add(point.y());
      }
    }
    json.writeObjectFieldStart(key);
    ids(ids);
    JsonOutput.strings(json, "name", names.subList(0, named));
    points.write(json, "xy");
  }

  /** Ids that count the rows, as d1, d2 and so on do, are sent as their prefix and their number. */
  private void ids(List<String> ids) throws IOException {
    String prefix = ids.isEmpty() ? "" : ids.get(0).replaceFirst("1$", "");
    for (int row = 0; row < ids.size(); row++) {
      if (!ids.get(row).equals(prefix + (row + 1))) {
        JsonOutput.strings(json, "id", ids);
        return;
      }
    }
    json.writeStringField("prefix", prefix);
    json.writeNumberField("size", ids.size());
  }

  private void zones() throws IOException {
    json.writeArrayFieldStart("zones");
    for (Zone zone : scenario.airspace().active()) {
      for (Zone.Part part : zone.parts()) {
        json.writeStartObject();
        json.writeStringField("name", zone.name());
        json.writeArrayFieldStart("rings");
        points(part.shell());
        for (List<Point> hole : part.holes()) {
          points(hole);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  /** Notes a link that the page may draw. */
  void noteLink(int one, int other) {
    int from = Math.min(one, other);
    int to = Math.max(one, other);
    List<Point> course = courses.link(from, to);
    if (course.size() > 2) {
      bends.put(from + "-" + to, course);
    }
  }

  /** Notes a last leg that the page may draw. */
  void noteLastLeg(int site, int delivery) {
    List<Point> course = courses.lastLeg(site, delivery);
    if (course.size() > 2) {
      bends.put(site + ">" + delivery, course);
    }
  }

  /** The courses of the noted legs that are not straight. */
  void bends() throws IOException {
    json.writeObjectFieldStart("bends");
    for (Map.Entry<String, List<Point>> bend : bends.entrySet()) {
      json.writeFieldName(bend.getKey());
      points(bend.getValue());
    }
    json.writeEndObject();
  }

  private void points(List<Point> points) throws IOException {
    json.writeStartArray();
    for (Point point : points) {
      JsonOutput.number(json, earth ? Math.rint(point.x() * PER_DEGREE) / PER_DEGREE : point.x());
      JsonOutput.number(json, earth ? Math.rint(point.y() * PER_DEGREE) / PER_DEGREE : point.y());
    }
    json.writeEndArray();
  }
}
