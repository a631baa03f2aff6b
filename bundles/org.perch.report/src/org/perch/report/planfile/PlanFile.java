package org.perch.report.planfile;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.json.JsonOutput;
import org.perch.planning.restore.SavedPlan;
import org.perch.planning.result.PlanningException;
import org.perch.planning.result.Solution;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.SettingFault;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.scenario.settings.StoredSettings;
import org.perch.text.Figures;
import org.perch.text.Phrases;

/** Reads a plan.json back, for {@link Planner#restore}. Keys that it does not know are skipped. */
public final class PlanFile {
  private static final String REMEDY = "Give the plan.json that a solve wrote.";
  private static final Set<String> NUMBERS =
      Set.of(
          "version",
          "objective",
          "bound",
          "cost",
          "length",
          "demandServed",
          "demandBound",
          "zones");
  private static final Set<String> WORDS =
      Set.of("format", "status", "ending", "fingerprint", "terrain", "terrainChecksum");

  /** The settings with keys of their own, which are all that the first release recorded. */
  private static final Set<String> NUMBER_SETTINGS =
      Set.of("radius", "theta", "limit", "clearance", "threads", "timeLimit", "seed");

  private static final Set<String> WORD_SETTINGS = Set.of("solver", "goal", "obstacles");

  private final JsonParser json;
  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Object> settings = new HashMap<>();
  private final Map<String, Object> topLevelSettings = new HashMap<>();
  private final Map<String, List<String>> lists = new HashMap<>();
  private Solution.@Nullable Claim unconfirmed;

  private PlanFile(JsonParser json) {
    this.json = json;
  }

  /**
   * Reads a plan file, or the plan.json of a folder.
   *
   * @throws PlanningException for bad input, naming the file, the line and the remedy
   */
  public static SavedPlan read(Path path) throws PlanningException {
    Path file = Files.isDirectory(path) ? path.resolve("plan.json") : path;
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = JsonOutput.FACTORY.createParser(in)) {
      PlanFile reader = new PlanFile(json);
      reader.document();
      return reader.plan(file);
    } catch (NoSuchFileException e) {
      throw bad(file + ": there is no such file.", REMEDY, e);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String where = at == null ? "" : ", line " + at.getLineNr();
      if (e.getOriginalMessage().startsWith("Invalid UTF-8")) {
        throw bad(file + where + ": the text is not UTF-8.", "Save the file as UTF-8.", e);
      }
      String why =
          e instanceof Misplaced ? e.getOriginalMessage() : "it is not JSON, or is cut short";
      throw bad(file + where + ": this is not a Perch plan: " + why + ".", REMEDY, e);
    } catch (IOException e) {
      throw bad(file + " cannot be read.", "Check that it is a text file that you may read.", e);
    }
  }

  private void document() throws IOException {
    json.nextToken();
    expect(JsonToken.START_OBJECT, "the file must hold one object");
    for (String key = nextKey(); key != null; key = nextKey()) {
      if (json.currentToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (key) {
        case "hubs" -> lists.put(key, newHubs());
        case "stations", "unserved" -> lists.put(key, ids(key, "id"));
        case "routes" -> lists.put(key, ids(key, "terminal"));
        case "warnings" -> lists.put(key, ids(key, "text"));
        case "options" -> topLevelSettings.put(key, object(key));
        case "settings" -> settings.putAll(object(key));
        case "unconfirmed" -> unconfirmed();
        case "seconds" -> seconds();
        default -> {
          if (NUMBERS.contains(key)) {
            numbers.put(key, numeric(key).getDoubleValue());
          } else if (WORDS.contains(key)) {
            words.put(key, text(key));
          } else if (NUMBER_SETTINGS.contains(key)) {
            topLevelSettings.put(key, numeric(key).getText());
          } else if (WORD_SETTINGS.contains(key)) {
            topLevelSettings.put(key, text(key));
          } else {
            json.skipChildren();
          }
        }
      }
    }
  }

  /** An object of texts, and of objects like it. Members that hold neither are left out. */
  private Map<String, Object> object(String key) throws IOException {
    expect(JsonToken.START_OBJECT, key + " must be an object");
    Map<String, Object> members = new LinkedHashMap<>();
    for (String name = nextKey(); name != null; name = nextKey()) {
      if (json.currentToken() == JsonToken.START_OBJECT) {
        members.put(name, object(name));
      } else if (json.currentToken() == JsonToken.START_ARRAY) {
        json.skipChildren();
      } else if (json.currentToken() != JsonToken.VALUE_NULL) {
        members.put(name, text(name));
      }
    }
    return members;
  }

  private void seconds() throws IOException {
    expect(JsonToken.START_OBJECT, "seconds must be an object");
    for (String name = nextKey(); name != null; name = nextKey()) {
      if (name.equals("solve") || name.equals("lastImproved")) {
        numbers.put(name, numeric(name).getDoubleValue());
      }
      json.skipChildren();
    }
  }

  private void unconfirmed() throws IOException {
    expect(JsonToken.START_OBJECT, "unconfirmed must be an object");
    Map<String, Double> bounds = new HashMap<>();
    boolean optimal = false;
    for (String name = nextKey(); name != null; name = nextKey()) {
      if (name.equals("status")) {
        optimal = text(name).equals("optimal");
      } else if (NUMBERS.contains(name) && json.currentToken() != JsonToken.VALUE_NULL) {
        bounds.put(name, numeric(name).getDoubleValue());
      }
      json.skipChildren();
    }
    unconfirmed = claim(optimal, bounds);
  }

  /** One member of each object in a list. An element that is text stands for that member. */
  private List<String> ids(String key, String member) throws IOException {
    expect(JsonToken.START_ARRAY, key + " must be a list");
    List<String> ids = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      String id = null;
      if (json.currentToken() == JsonToken.START_OBJECT) {
        for (String name = nextKey(); name != null; name = nextKey()) {
          id = name.equals(member) ? text(name) : id;
          json.skipChildren();
        }
      } else {
        id = text("an element of " + key);
      }
      if (id == null) {
        throw new Misplaced(json, "an element of " + key + " has no " + member);
      }
      ids.add(id);
    }
    return ids;
  }

  /** The ids of the hubs that the plan builds. */
  private List<String> newHubs() throws IOException {
    expect(JsonToken.START_ARRAY, "hubs must be a list");
    List<String> ids = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Map<String, Object> hub = object("an element of hubs");
      if (!(hub.get("id") instanceof String id)) {
        throw new Misplaced(json, "an element of hubs has no id");
      } else if ("true".equals(hub.get("new"))) {
        ids.add(id);
      }
    }
    return ids;
  }

  /** Moves to the value of an object's next member. */
  private @Nullable String nextKey() throws IOException {
    String key = json.nextFieldName();
    if (key != null) {
      json.nextToken();
    }
    return key;
  }

  private String text(String what) throws IOException {
    if (!json.currentToken().isScalarValue() || json.currentToken() == JsonToken.VALUE_NULL) {
      throw new Misplaced(json, what + " must be text");
    }
    return json.getText();
  }

  private JsonParser numeric(String key) throws IOException {
    if (!json.currentToken().isNumeric()) {
      throw new Misplaced(
          json, key + " must be a number without quotes, not '" + json.getText() + "'");
    }
    return json;
  }

  private void expect(JsonToken token, String rule) throws IOException {
    if (json.currentToken() != token) {
      throw new Misplaced(json, rule);
    }
  }

  private SavedPlan plan(Path file) throws PlanningException {
    List<String> stations = lists.get("stations");
    List<String> terminals = lists.get("routes");
    if (!PlanJson.FORMAT.equals(words.get("format"))) {
      throw bad(
          file + ": this is not a Perch plan: its format is not " + PlanJson.FORMAT + ".",
          REMEDY,
          null);
    }
    if (number("version", 1) > PlanJson.VERSION) {
      String version = Figures.exact(number("version", 1));
      throw bad(
          file + " is a plan of version " + version + ", from a later Perch.",
          "Update Perch, or solve again.",
          null);
    }
    if (stations == null || terminals == null) {
      throw bad(file + ": the plan lacks its stations or its routes.", REMEDY, null);
    }
    Settings read = settings(file);
    return new SavedPlan(
        file.toString(),
        read,
        Optional.ofNullable(numbers.get("zones"))
            .map(
                zones ->
                    new SavedPlan.Zoning(zones.intValue(), read.obstacles(), read.clearance())),
        Optional.ofNullable(words.get("terrain"))
            .map(name -> new SavedPlan.Heights(name, words.getOrDefault("terrainChecksum", ""))),
        Optional.ofNullable(unconfirmed == null ? words.get("fingerprint") : null),
        lists.getOrDefault("hubs", List.of()),
        stations,
        terminals,
        lists.getOrDefault("unserved", List.of()),
        number("objective", Double.NaN),
        number("cost", Double.NaN),
        number("length", Double.NaN),
        number("demandServed", Double.NaN),
        unconfirmed == null ? claim("optimal".equals(words.get("status")), numbers) : unconfirmed,
        number("solve", 0),
        numbers.containsKey("lastImproved")
            ? OptionalDouble.of(number("lastImproved", 0))
            : OptionalDouble.empty(),
        ending(words.getOrDefault("ending", "")),
        lists.getOrDefault("warnings", List.of()));
  }

  /** The plan file that a user means by a file, or by its folder. */
  public static Path at(Path given) {
    return Files.isDirectory(given) ? given.resolve("plan.json") : given;
  }

  static Solution.Ending ending(String keyword) {
    return Stream.of(Solution.Ending.values())
        .filter(ending -> Phrases.keyword(ending).equals(keyword))
        .findFirst()
        .orElse(Solution.Ending.FINISHED);
  }

  private Settings settings(Path file) throws PlanningException {
    Map<String, Object> stored =
        new HashMap<>(Map.of("solver", "unknown", "timeLimit", "Infinity"));
    stored.putAll(settings);
    stored.putAll(topLevelSettings);
    Settings read;
    try {
      read = StoredSettings.read(stored);
    } catch (BadValueException e) {
      throw bad(file + ": " + e.message(), REMEDY, e);
    }
    for (SettingFault fault : read.faults()) {
      if (fault.setting().group() == SettingGroup.SOLVER) {
        // No solver runs on a saved plan, so a value beyond today's limits need not keep it shut.
        read = read.without(fault.setting());
      } else if (fault.kind() != SettingFault.Kind.MISSING) {
        throw bad(file + ": " + fault.message(), REMEDY, null);
      }
    }
    return read;
  }

  private static Solution.Claim claim(boolean optimal, Map<String, Double> bounds) {
    return new Solution.Claim(
        optimal, optional(bounds.get("bound")), optional(bounds.get("demandBound")));
  }

  private double number(String key, double missing) {
    return numbers.getOrDefault(key, missing);
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static PlanningException bad(String message, String remedy, @Nullable Throwable cause) {
    return new PlanningException(PlanningException.Kind.BAD_INPUT, message, remedy, cause);
  }

  /** Sound JSON, but not what a plan has in that place. */
  private static final class Misplaced extends JsonParseException {
    private static final long serialVersionUID = 1;

    Misplaced(JsonParser json, String rule) {
      super(json, rule);
    }
  }
}
