package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.perch.checks.Prepared;
import org.perch.coverage.Drone;
import org.perch.coverage.Leg;
import org.perch.io.json.JsonOutput;
import org.perch.presentation.FlightProfile;
import org.perch.report.tables.PlanTables;
import org.perch.text.Figures;

/** Writes the legs from which the page's {@code profile.js} puts any flight together. */
final class ReportProfiles {
  private static final int MOST_STEPS = 80;
  private static final int LEAST_STEPS = 4;

  /** The heights for all links, and again for all last legs. Each takes about three letters. */
  private static final int STEPS_IN_ALL = 200_000;

  private final Prepared prepared;
  private final JsonGenerator json;

  /** By the site where they start, since those share the search for ways around zones. */
  private final Map<Integer, Set<Integer>> links = new TreeMap<>();

  private final Map<Integer, Set<Integer>> lastLegs = new TreeMap<>();

  ReportProfiles(Prepared prepared, JsonGenerator json) {
    this.prepared = prepared;
    this.json = json;
  }

  /** Notes a link that a plan flies in this direction. */
  void noteLink(int from, int to) {
    note(links, from, to);
  }

  void noteLastLeg(int site, int delivery) {
    note(lastLegs, site, delivery);
  }

  /**
   * The paper's drone gets no profiles, which would only repeat the distances. Nor does a crowd,
   * whose profiles would double the page.
   */
  private void note(Map<Integer, Set<Integer>> legs, int from, int to) {
    if (Drone.isDetailed(prepared.scenario()) && !PlanTables.isCrowded(prepared.scenario())) {
      legs.computeIfAbsent(from, key -> new TreeSet<>()).add(to);
    }
  }

  void write() throws IOException {
    if (lastLegs.isEmpty()) {
      return;
    }
    boolean terrain = prepared.ground() != null;
    json.writeObjectFieldStart("profiles");
    json.writeBooleanField("terrain", terrain);
    JsonOutput.number(json, "usable", Drone.of(prepared.scenario()).usable());
    json.writeObjectFieldStart("words");
    json.writeStringField("cruise", FlightProfile.CRUISE);
    json.writeStringField("ground", FlightProfile.GROUND);
    json.writeStringField("charge", FlightProfile.CHARGE);
    json.writeStringField("back", FlightProfile.WAY_BACK);
    json.writeStringField("reserve", FlightProfile.RESERVE);
    json.writeStringField("caption", FlightProfile.caption(terrain, "{climb}", "{hardest}"));
    json.writeEndObject();
    legs("links", links, false);
    legs("lastLegs", lastLegs, true);
    json.writeEndObject();
  }

  private void legs(String key, Map<Integer, Set<Integer>> legs, boolean last) throws IOException {
    int count = legs.values().stream().mapToInt(Set::size).sum();
    int steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, STEPS_IN_ALL / Math.max(1, count)));
    json.writeObjectFieldStart(key);
    for (Map.Entry<Integer, Set<Integer>> from : legs.entrySet()) {
      json.writeObjectFieldStart(from.getKey().toString());
      for (int to : from.getValue()) {
        json.writeFieldName(Integer.toString(to));
        leg(last ? prepared.cover(from.getKey(), to) : prepared.link(from.getKey(), to), steps);
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /**
   * Three shares in per cent: after the climb, on arrival, and with the way back. Over terrain the
   * climb follows, and then the ground from end to end, each height as a step from the one before.
   */
  private void leg(Leg leg, int steps) throws IOException {
    json.writeStartArray();
    json.writeNumber(Math.round(100 * leg.shareAfter(0)));
    json.writeNumber(Math.round(100 * leg.shareOut()));
    json.writeNumber(Figures.share(leg.share()).replace("%", ""));
    if (leg.hasTerrain()) {
      json.writeNumber(Math.round(leg.climbOut()));
      long before = step(0, leg.startHeight());
      for (double height : leg.profile(steps)) {
        before = step(before, height);
      }
      step(before, leg.endHeight());
    }
    json.writeEndArray();
  }

  private long step(long before, double height) throws IOException {
    json.writeNumber(Math.round(height) - before);
    return Math.round(height);
  }
}
