package org.perch.io.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.io.json.JsonValue;
import org.perch.scenario.Scenario;
import org.perch.scenario.Terrain;
import org.perch.scenario.settings.Settings;

/**
 * A plan or a front as a scenario file holds it. What it says is not looked at here, so one that
 * this Perch cannot restore is written again as it was read.
 *
 * @param entry its object in the file, with its name and its settings
 * @param input the tables, zones and all else that it was made for, but neither name nor settings.
 *     Null where they cannot be read; the entry then holds what the file says of them.
 * @param fault why they cannot be read, or empty
 */
public record StoredResult(JsonValue entry, @Nullable Scenario input, String fault) {
  /** One that was made for a scenario. */
  public static StoredResult of(JsonValue entry, Scenario madeFor) {
    return new StoredResult(entry, inputOf(madeFor), "");
  }

  /** What is left of a scenario without its name and its settings. */
  public static Scenario inputOf(Scenario scenario) {
    return scenario.withName("").withOutlines(List.of()).withSettings(Settings.DEFAULT);
  }

  public String name() {
    return entry.get("name").text();
  }

  public StoredResult withName(String name) {
    return new StoredResult(entry.with("name", JsonValue.of(name)), input, fault);
  }

  /** With this terrain in the place of its own, if both have the same heights. */
  public StoredResult following(Terrain moved) {
    Terrain own = input == null ? null : input.terrain();
    return input != null && own != null && own.checksum().equals(moved.checksum())
        ? new StoredResult(entry, input.withTerrain(moved), fault)
        : this;
  }
}
