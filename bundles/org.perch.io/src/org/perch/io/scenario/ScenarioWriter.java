package org.perch.io.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.AtomicFile;
import org.perch.io.json.JsonLines;
import org.perch.io.json.JsonValue;
import org.perch.scenario.Airspace;
import org.perch.scenario.Amount;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.Status;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.text.Phrases;

/** Writes a scenario with one line for each place, distance and zone, so that it compares well. */
final class ScenarioWriter {
  private final JsonGenerator json;
  private final Path file;

  /** While the input of an earlier plan is written, the scenario whose lists it refers to. */
  private @Nullable Scenario base;

  private ScenarioWriter(JsonGenerator json, Path file) {
    this.json = json;
    this.file = file;
  }

  /** As for a file in the working folder. */
  static void write(Writer out, Scenario scenario) throws IOException {
    write(out, SavedWork.of(scenario), Path.of("scenario"));
  }

  static void write(Writer out, SavedWork work, Path file) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(new JsonLines(3, 3));
      json.writeStartObject();
      json.writeStringField("format", ScenarioFile.FORMAT);
      json.writeNumberField(
          "version", work.results().isEmpty() ? ScenarioFile.versionOf(work.scenario()) : 2);
      ScenarioWriter writer = new ScenarioWriter(json, file);
      writer.scenario(work.scenario());
      if (!work.results().isEmpty()) {
        writer.results(work);
      }
      json.writeEndObject();
    }
  }

  /** The plans and fronts, and once each the inputs that are not the scenario's own. */
  private void results(SavedWork work) throws IOException {
    List<Scenario> inputs = new ArrayList<>(List.of(StoredResult.inputOf(work.scenario())));
    json.writeArrayFieldStart(ResultsReader.RESULTS);
    for (StoredResult result : work.results()) {
      Scenario input = result.input();
      int number = input == null ? 0 : inputs.indexOf(input);
      if (input != null && number < 0) {
        number = inputs.size();
        inputs.add(input);
      }
      (number == 0
              ? result.entry()
              : result.entry().with(ResultsReader.INPUT, JsonValue.of(number)))
          .write(json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart(ResultsReader.INPUTS);
    for (Scenario input : inputs.subList(1, inputs.size())) {
      base =
          input.space() == work.scenario().space()
              ? work.scenario()
              : Scenario.empty("", input.space());
      json.writeStartObject();
      scenario(input);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the items of a list. In an input, a stretch that the scenario has too is only named. */
  private <T> void each(
      Scenario scenario, Function<Scenario, List<T>> list, AtomicFile.Content<T> writer)
      throws IOException {
    List<T> items = list.apply(scenario);
    List<T> shared = base == null ? List.of() : list.apply(base);
    Map<T, Integer> positions = new HashMap<>();
    int next = 0;
    for (int at = 0; at < items.size(); ) {
      int first = next;
      if (first >= shared.size() || !shared.get(first).equals(items.get(at))) {
        for (int position = positions.isEmpty() ? 0 : shared.size();
            position < shared.size();
            position++) {
          positions.putIfAbsent(shared.get(position), position);
        }
        first = shared.isEmpty() ? -1 : positions.getOrDefault(items.get(at), -1);
      }
      if (first < 0) {
        writer.writeTo(items.get(at++));
        continue;
      }
      for (next = first;
          at < items.size() && next < shared.size() && shared.get(next).equals(items.get(at));
          next++) {
        at++;
      }
      json.writeStartObject();
      json.writeFieldName(ResultsReader.SAME);
      json.writeArray(new int[] {first + 1, next}, 0, 2);
      json.writeEndObject();
    }
  }

  private void scenario(Scenario scenario) throws IOException {
    text("name", scenario.name());
    json.writeStringField("coordinates", Phrases.keyword(scenario.space()));
    Map<String, Object> stored = StoredSettings.of(scenario.settings());
    if (base == null) {
      settings(stored);
    }
    for (Role role : scenario.roles()) {
      json.writeObjectFieldStart(ScenarioFile.key(role));
      text("source", scenario.table(role).source());
      json.writeArrayFieldStart("places");
      each(scenario, of -> of.table(role).places(), place -> place(place, scenario.space()));
      json.writeEndArray();
      json.writeEndObject();
    }
    if (!scenario.skippedRows().isEmpty()) {
      json.writeArrayFieldStart("skippedRows");
      each(scenario, Scenario::skippedRows, this::skippedRow);
      json.writeEndArray();
    }
    TerrainSection.write(json, scenario.terrain(), file);
    GivenDistances given = scenario.distances();
    if (given != null) {
      json.writeObjectFieldStart("distances");
      text("linksSource", given.linksSource());
      entries("links", scenario, GivenDistances::links, "from", "to");
      text("coversSource", given.coversSource());
      entries("covers", scenario, GivenDistances::covers, "site", "delivery");
      json.writeEndObject();
    }

    if (!scenario.airspace().equals(Airspace.OPEN)
        || !scenario.settings().differences(SettingGroup.ZONES, Settings.DEFAULT).isEmpty()) {
      airspace(scenario, stored);
    }
    if (!scenario.outlines().isEmpty()) {
      json.writeArrayFieldStart("outlines");
      for (Outline outline : scenario.outlines()) {
        json.writeStartObject();
        json.writeStringField("name", outline.name());
        polygons(outline.parts());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void settings(Map<String, Object> stored) throws IOException {
    json.writeObjectFieldStart("settings");
    for (Setting<?> setting : SettingCatalogue.all()) {
      if (setting.equals(SettingCatalogue.SERVE_ALL)) {
        json.writeObjectFieldStart("goal");
        value("kind", stored.get(StoredSettings.GOAL));
        value("limit", stored.get(StoredSettings.LIMIT));
        json.writeEndObject();
      } else if (SettingsSection.of(setting) == SettingsSection.SETTINGS) {
        value(SettingsSection.key(setting), stored.get(setting.key()));
      }
    }
    json.writeObjectFieldStart("solver");
    section(SettingsSection.SOLVER, stored);
    json.writeEndObject();
    json.writeEndObject();
  }

  private void section(SettingsSection section, Map<String, Object> stored) throws IOException {
    for (Setting<?> setting : section.settings()) {
      value(SettingsSection.key(setting), stored.get(setting.key()));
    }
  }

  private void value(String name, @Nullable Object value) throws IOException {
    if (value instanceof Double number) {
      number(name, number);
    } else if (value instanceof Map<?, ?> pairs) {
      texts(name, pairs);
    } else if (value != null) {
      json.writeObjectField(name, value);
    }
  }

  private void place(Place place, Space space) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", place.id());
    text("name", place.name());
    Point point = place.point();
    if (point != null && space == Space.GEOGRAPHIC) {
      number("lat", point.y());
      number("lon", point.x());
    } else if (point != null) {
      number("x", point.x());
      number("y", point.y());
    }
    for (Amount amount : Amount.NUMERIC) {
      if (Double.compare(place.amount(amount), amount.preset()) != 0) {
        number(amount.key(), place.amount(amount));
      }
      // Format version 1 has the status between the cost and the demand.
      if (amount == Amount.COST && place.status() != Status.CANDIDATE) {
        text("status", Phrases.keyword(place.status()));
      }
    }
    texts("extra", place.extra());
    endWithRow(place.row());
  }

  private void skippedRow(SkippedRow row) throws IOException {
    json.writeStartObject();
    text("table", row.table());
    text("id", row.id());
    text("name", row.name());
    text("reason", row.reason());
    texts("cells", row.cells());
    endWithRow(row.row());
  }

  private void entries(
      String name,
      Scenario scenario,
      Function<GivenDistances, List<GivenDistances.Listed>> list,
      String from,
      String to)
      throws IOException {
    json.writeArrayFieldStart(name);
    each(
        scenario,
        of -> Optional.ofNullable(of.distances()).map(list).orElse(List.of()),
        entry -> {
          json.writeStartObject();
          json.writeStringField(from, entry.from());
          json.writeStringField(to, entry.to());
          number("distance", entry.distance());
          endWithRow(entry.row());
        });
    json.writeEndArray();
  }

  private void airspace(Scenario scenario, Map<String, Object> stored) throws IOException {
    Airspace airspace = scenario.airspace();
    json.writeObjectFieldStart("airspace");
    text("source", airspace.source());
    section(SettingsSection.AIRSPACE, stored);
    if (!airspace.omissions().isEmpty()) {
      json.writeArrayFieldStart("ignored");
      for (Airspace.Omission omission : airspace.omissions()) {
        json.writeStartObject();
        text("source", omission.source());
        text("message", omission.message());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("zones");
    each(scenario, of -> of.airspace().zones(), this::zone);
    json.writeEndArray();
    json.writeEndObject();
  }

  private void zone(Zone zone) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", zone.name());
    if (zone.off()) {
      json.writeBooleanField("off", true);
    }
    texts("properties", zone.properties());
    polygons(zone.parts());
    json.writeEndObject();
  }

  private void polygons(List<Zone.Part> parts) throws IOException {
    json.writeArrayFieldStart("polygons");
    for (Zone.Part part : parts) {
      json.writeStartArray();
      ring(part.shell());
      for (List<Point> hole : part.holes()) {
        ring(hole);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void ring(List<Point> ring) throws IOException {
    json.writeStartArray();
    for (Point corner : ring) {
      json.writeArray(new double[] {corner.x(), corner.y()}, 0, 2);
    }
    json.writeEndArray();
  }

  private void endWithRow(int row) throws IOException {
    if (row > 0) {
      json.writeNumberField("row", row);
    }
    json.writeEndObject();
  }

  private void text(String name, String value) throws IOException {
    if (!value.isEmpty()) {
      json.writeStringField(name, value);
    }
  }

  private void texts(String name, Map<?, ?> values) throws IOException {
    if (!values.isEmpty()) {
      json.writeObjectFieldStart(name);
      for (Map.Entry<?, ?> value : values.entrySet()) {
        json.writeStringField(value.getKey().toString(), value.getValue().toString());
      }
      json.writeEndObject();
    }
  }

  private void number(String name, double value) throws IOException {
    if (Double.compare(value, (int) value) == 0) {
      json.writeNumberField(name, (int) value);
    } else {
      json.writeNumberField(name, value);
    }
  }
}
