package org.perch.io.scenario;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.Point;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.InputException;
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
import org.perch.scenario.Table;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.scenario.settings.ValueType;

/**
 * Reads every format version, since each only adds keys to the one before. What is left out has its
 * default, and what is not known is refused.
 */
final class ScenarioReader extends CheckedFields {
  /** The inputs of earlier plans have most of their places in common with the scenario. */
  private final IdentityHashMap<JsonValue, Place> known = new IdentityHashMap<>();

  private final boolean shares;

  ScenarioReader(String source, boolean shares) {
    super(source);
    this.shares = shares;
  }

  Scenario scenario(JsonValue root) throws InputException {
    List<String> members =
        new ArrayList<>(List.of("format", "version", "name", "coordinates", "settings"));
    for (Role role : Role.values()) {
      members.add(ScenarioFile.key(role));
    }
    members.addAll(List.of("distances", "airspace", "outlines", TerrainSection.KEY));
    members.addAll(List.of("skippedRows", ResultsReader.RESULTS, ResultsReader.INPUTS));
    object(root, members);
    Space space = choice(root, "coordinates", Space.GEOGRAPHIC);
    List<Table> tables = new ArrayList<>();
    for (Role role : Role.values()) {
      tables.add(table(root.get(ScenarioFile.key(role)), space));
    }
    Settings settings = settings(root);
    return new Scenario(
            text(root, "name", ""),
            space,
            tables,
            distances(root.get("distances")),
            airspace(root.get("airspace")),
            settings)
        .withOutlines(outlines(root.get("outlines")))
        .withSkippedRows(skippedRows(root))
        .withTerrain(TerrainSection.read(this, root, source));
  }

  private Settings settings(JsonValue root) throws InputException {
    JsonValue json = root.get("settings");
    Settings settings = section(Settings.DEFAULT, json, SettingsSection.SETTINGS, "goal", "solver");
    settings = section(settings, json.get("solver"), SettingsSection.SOLVER);
    settings =
        section(
            settings, root.get("airspace"), SettingsSection.AIRSPACE, "source", "zones", "ignored");
    JsonValue goal = object(json.get("goal"), "kind", "limit");
    try {
      return StoredSettings.withGoal(settings, stored(goal, "kind"), stored(goal, "limit"));
    } catch (BadValueException e) {
      throw wrong(goal, "goal", e);
    }
  }

  /** Adds the settings of one object, which may also have some other members. */
  private Settings section(
      Settings earlier, JsonValue json, SettingsSection section, String... others)
      throws InputException {
    List<String> members = new ArrayList<>();
    Settings settings = earlier;
    for (Setting<?> setting : section.settings()) {
      String key = SettingsSection.key(setting);
      members.add(key);
      Object stored =
          setting.type() instanceof ValueType.NamedValues ? texts(json, key) : stored(json, key);
      if (stored instanceof String path
          && setting.type() instanceof ValueType.FilePath
          && !new File(path).isAbsolute()) {
        stored = new File(new File(source).getParentFile(), path).getPath();
      }
      try {
        settings = stored == null ? settings : StoredSettings.with(settings, setting, stored);
      } catch (BadValueException e) {
        throw wrong(json.get(key), key, e);
      }
    }
    Collections.addAll(members, others);
    object(json, members);
    return settings;
  }

  private @Nullable String stored(JsonValue parent, String name) throws InputException {
    JsonValue json = parent.get(name);
    if (json.kind() == JsonValue.Kind.OBJECT || json.kind() == JsonValue.Kind.ARRAY) {
      throw wrong(json, name, "a single value");
    }
    return json.isNull() ? null : json.text();
  }

  private Table table(JsonValue json, Space space) throws InputException {
    object(json, "source", "places");
    String x = space == Space.GEOGRAPHIC ? "lon" : "x";
    String y = space == Space.GEOGRAPHIC ? "lat" : "y";
    List<String> members = new ArrayList<>(List.of("id", "name", x, y, "status", "extra", "row"));
    for (Amount amount : Amount.NUMERIC) {
      members.add(amount.key());
    }
    List<Place> places = new ArrayList<>();
    for (JsonValue place : array(json.get("places"), "places")) {
      if (known.containsKey(place)) {
        places.add(known.get(place));
        continue;
      }
      object(place, members);
      if (place.get(x).isNull() != place.get(y).isNull()) {
        throw wrong(place, "place", "both " + x + " and " + y);
      }
      Point point =
          place.get(x).isNull() ? null : new Point(number(place, x, 0), number(place, y, 0));
      Place read =
          Place.at(text(place, "id", Integer.toString(places.size() + 1)), point)
              .withName(text(place, "name", ""))
              .withStatus(choice(place, "status", Status.CANDIDATE))
              .withRow(count(place, "row"));
      for (Amount amount : Amount.NUMERIC) {
        read = read.withAmount(amount, number(place, amount.key(), amount.preset()));
      }
      places.add(read.withExtra(texts(place, "extra")));
      if (shares) {
        known.put(place, places.get(places.size() - 1));
      }
    }
    return new Table(text(json, "source", ""), places);
  }

  private List<SkippedRow> skippedRows(JsonValue root) throws InputException {
    List<String> tables = new ArrayList<>();
    for (Role role : Role.values()) {
      tables.add(role.tableName());
    }
    if (!root.get("distances").isNull()) {
      tables.addAll(List.of(SkippedRow.LINKS, SkippedRow.COVERS));
    }
    List<SkippedRow> rows = new ArrayList<>();
    for (JsonValue row : array(root.get("skippedRows"), "skippedRows")) {
      object(row, "table", "row", "id", "name", "reason", "cells");
      String table = text(row, "table", "");
      if (!tables.contains(table)) {
        throw wrong(
            row.get("table").isNull() ? row : row.get("table"),
            "table",
            "one of " + String.join(", ", tables));
      }
      rows.add(
          new SkippedRow(
              table,
              count(row, "row"),
              text(row, "id", ""),
              text(row, "name", ""),
              text(row, "reason", ""),
              texts(row, "cells")));
    }
    return rows;
  }

  private @Nullable GivenDistances distances(JsonValue json) throws InputException {
    object(json, "linksSource", "links", "coversSource", "covers");
    return json.isNull()
        ? null
        : new GivenDistances(
            text(json, "linksSource", ""),
            entries(json, "links", "from", "to"),
            text(json, "coversSource", ""),
            entries(json, "covers", "site", "delivery"));
  }

  private List<GivenDistances.Listed> entries(JsonValue json, String name, String from, String to)
      throws InputException {
    List<GivenDistances.Listed> entries = new ArrayList<>();
    for (JsonValue entry : array(json.get(name), name)) {
      object(entry, from, to, "distance", "row");
      entries.add(
          new GivenDistances.Listed(
              text(entry, from, ""),
              text(entry, to, ""),
              number(entry, "distance", Double.NaN),
              count(entry, "row")));
    }
    return entries;
  }

  private Airspace airspace(JsonValue json) throws InputException {

    List<Zone> zones = new ArrayList<>();
    for (JsonValue zone : array(json.get("zones"), "zones")) {
      object(zone, "name", "off", "properties", "polygons");
      List<Zone.Part> parts = polygons(zone);
      zones.add(
          new Zone(
              text(zone, "name", "zone " + (zones.size() + 1)),
              parts,
              texts(zone, "properties"),
              flag(zone, "off")));
    }
    List<Airspace.Omission> omissions = new ArrayList<>();
    for (JsonValue omission : array(json.get("ignored"), "ignored")) {
      object(omission, "source", "message");
      omissions.add(
          new Airspace.Omission(text(omission, "source", ""), text(omission, "message", "")));
    }
    return new Airspace(text(json, "source", ""), zones, omissions);
  }

  private boolean flag(JsonValue parent, String name) throws InputException {
    JsonValue json = parent.get(name);
    if (!json.isNull() && json.kind() != JsonValue.Kind.BOOLEAN) {
      throw wrong(json, name, "true or false");
    }
    return json.text().equals("true");
  }

  private List<Outline> outlines(JsonValue json) throws InputException {
    List<Outline> outlines = new ArrayList<>();
    for (JsonValue outline : array(json, "outlines")) {
      object(outline, "name", "polygons");
      outlines.add(
          new Outline(
              text(outline, "name", "Outline " + (outlines.size() + 1)), polygons(outline)));
    }
    return outlines;
  }

  private List<Zone.Part> polygons(JsonValue area) throws InputException {
    List<Zone.Part> parts = new ArrayList<>();
    for (JsonValue polygon : array(area.get("polygons"), "polygons")) {
      List<List<Point>> rings = new ArrayList<>();
      for (JsonValue ring : array(polygon, "polygon")) {
        rings.add(ring(ring));
      }
      if (rings.isEmpty()) {
        throw wrong(polygon, "polygon", "at least one ring");
      }
      parts.add(new Zone.Part(rings.get(0), rings.subList(1, rings.size())));
    }
    return parts;
  }

  private List<Point> ring(JsonValue json) throws InputException {
    List<Point> ring = new ArrayList<>();
    for (JsonValue corner : array(json, "ring")) {
      if (corner.items().size() != 2) {
        throw wrong(corner, "corner", "two numbers in brackets");
      }
      ring.add(
          new Point(
              number(corner.items().get(0), "corner"), number(corner.items().get(1), "corner")));
    }
    return ring;
  }
}
