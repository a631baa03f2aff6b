package org.perch.report.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.io.json.JsonOutput;
import org.perch.planning.result.Outcome;
import org.perch.presentation.ScenarioChanges;
import org.perch.report.layers.FeatureKind;
import org.perch.report.layers.PlanLayers;
import org.perch.report.tables.ResultTable;
import org.perch.text.Phrases;

/**
 * Writes plan.geojson by RFC 7946: hubs, stations, routes, deliveries and last legs, told apart by
 * their {@code kind}. Planar coordinates are written as they are; with none, the geometry is null.
 */
public final class PlanGeoJson implements ResultTable.CellSink {
  private static final SerializedString GEOMETRY = new SerializedString("geometry");
  private static final SerializedString COORDINATES = new SerializedString("coordinates");
  private static final SerializedString TYPE = new SerializedString("type");
  private static final SerializedString FEATURE = new SerializedString("Feature");
  private static final SerializedString PROPERTIES = new SerializedString("properties");
  private static final SerializedString KIND = new SerializedString(ResultTable.KIND);

  private final JsonGenerator json;

  private SerializedString[] columns = {};
  private int column;

  private PlanGeoJson(JsonGenerator json) {
    this.json = json;
  }

  /** Where {@code lean}, it has the network alone, without the deliveries and their last legs. */
  public static void write(Outcome outcome, boolean lean, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.FACTORY.createGenerator(out)) {

      // Features are written as documents of their own, which gives each a line at no cost.
      json.setRootValueSeparator(new SerializedString(",\n"));
      json.writeRaw("{\"type\":\"FeatureCollection\",\"space\":\"");
      json.writeRaw(Phrases.keyword(outcome.scenario().space()));
      List<String> changes = outcome.solution().changesSince();
      if (!changes.isEmpty()) {
        json.writeRaw("\",\"outdated\":\"");
        json.writeRaw(
            new String(
                JsonStringEncoder.getInstance().quoteAsString(ScenarioChanges.notice(changes))));
      }
      json.writeRaw(lean ? "\",\"lean\":true" : "\"");
      json.writeRaw(",\"features\":[\n");
      new PlanGeoJson(json).features(new PlanLayers(outcome), lean);
      json.writeRaw("\n]}\n");
    }
  }

  private void features(PlanLayers layers, boolean lean) throws IOException {
    for (Map.Entry<FeatureKind, List<String>> layer : layers.fields(Set.of()).entrySet()) {
      FeatureKind kind = layer.getKey();
      if (lean && (kind == FeatureKind.DELIVERY || kind == FeatureKind.LAST_LEG)) {
        continue;
      }
      // Most of the file is these words, so they are encoded once.
      SerializedString keyword = new SerializedString(Phrases.keyword(kind));
      columns = new SerializedString[layer.getValue().size()];
      for (int i = 0; i < columns.length; i++) {
        columns[i] = new SerializedString(layer.getValue().get(i));
      }
      for (int row = 0; row < layers.table(kind).size(); row++) {
        begin(keyword);
        layers.table(kind).row(row, this);
        json.writeEndObject();
        geometry(kind, layers.geometry(kind, row));
        json.writeEndObject();
      }
    }
  }

  private void begin(SerializedString kind) throws IOException {
    json.writeStartObject();
    json.writeFieldName(TYPE);
    json.writeString(FEATURE);
    json.writeFieldName(PROPERTIES);
    json.writeStartObject();
    json.writeFieldName(KIND);
    json.writeString(kind);
    column = 0;
  }

  @Override
  public void text(@Nullable String value) throws IOException {
    json.writeFieldName(columns[column++]);
    json.writeString(value);
  }

  @Override
  public void number(double value) throws IOException {
    json.writeFieldName(columns[column++]);
    JsonOutput.number(json, value);
  }

  private void geometry(FeatureKind kind, List<List<Point>> parts) throws IOException {
    json.writeFieldName(GEOMETRY);
    if (parts.isEmpty()) {
      json.writeNull();
      return;
    }
    if (!kind.isLine()) {
      beginGeometry("Point");
      position(parts.get(0).get(0));
    } else if (parts.size() == 1) {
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
  }

  private void beginGeometry(String type) throws IOException {
    json.writeStartObject();
    json.writeFieldName(TYPE);
    json.writeString(type);
    json.writeFieldName(COORDINATES);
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
