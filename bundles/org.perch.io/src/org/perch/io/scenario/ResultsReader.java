package org.perch.io.scenario;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.perch.io.InputException;
import org.perch.io.json.JsonValue;
import org.perch.scenario.Scenario;

/**
 * Reads the plans and fronts of a scenario file, each with its input. An input has the form of a
 * scenario, in whose lists {@code {"same": [3, 90]}} stands for those items of the scenario's own
 * list. A damaged one costs only the results that were made for it, and they stay in the file.
 */
final class ResultsReader {
  static final String RESULTS = "results";
  static final String INPUTS = "inputs";
  static final String INPUT = "input";
  static final String SAME = "same";

  private final ScenarioReader reader;
  private final JsonValue root;
  private final IdentityHashMap<JsonValue, Scenario> read = new IdentityHashMap<>();

  private ResultsReader(ScenarioReader reader, JsonValue root) {
    this.reader = reader;
    this.root = root;
  }

  static SavedWork read(ScenarioReader reader, JsonValue root) throws InputException {
    Scenario scenario = reader.scenario(root);
    ResultsReader inputs = new ResultsReader(reader, root);
    List<StoredResult> results = new ArrayList<>();
    for (JsonValue entry : reader.array(root.get(RESULTS), RESULTS)) {
      results.add(inputs.result(entry, scenario));
    }
    return new SavedWork(scenario, results);
  }

  private StoredResult result(JsonValue entry, Scenario scenario) {
    JsonValue input = entry.get(INPUT);
    if (input.isNull()) {
      return StoredResult.of(entry, scenario);
    }
    List<JsonValue> inputs = root.get(INPUTS).items();
    int number = position(input);
    JsonValue own = number >= 1 && number <= inputs.size() ? inputs.get(number - 1) : input;
    // The inputs are numbered anew at each save, and a number that has none must not gain one.
    JsonValue kept = own.kind() == JsonValue.Kind.NUMBER ? JsonValue.of("lost") : own;
    try {
      if (own.kind() != JsonValue.Kind.OBJECT) {
        throw reader.wrong(input, INPUT, "the number of one of the \"inputs\"");
      }
      if (!read.containsKey(own)) {
        // Filled in, it no longer leans on places that an edit may move.
        kept = filledIn(own, root);
        read.put(own, reader.scenario(kept));
      }
      return StoredResult.of(
          entry.with(INPUT, JsonValue.MISSING), Objects.requireNonNull(read.get(own)));
    } catch (InputException e) {
      return new StoredResult(entry.with(INPUT, kept), null, e.finding().text());
    }
  }

  /** A part of an input, with the items that it shares with the same part of the scenario. */
  private JsonValue filledIn(JsonValue part, JsonValue whole) throws InputException {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (Map.Entry<String, JsonValue> member : part.members().entrySet()) {
      members.put(member.getKey(), filledIn(member.getValue(), whole.get(member.getKey())));
    }
    List<JsonValue> items = new ArrayList<>();
    for (JsonValue item : part.items()) {
      JsonValue same = item.get(SAME);
      if (same.isNull()) {
        items.add(item);
        continue;
      }
      int first = same.items().size() == 2 ? position(same.items().get(0)) : 0;
      int last = first > 0 ? position(same.items().get(1)) : 0;
      if (first < 1 || last < first || last > whole.items().size()) {
        throw reader.wrong(
            same, SAME, "a first and a last of the scenario's " + whole.items().size());
      }
      items.addAll(whole.items().subList(first - 1, last));
    }
    return new JsonValue(part.kind(), part.text(), members, items, part.line());
  }

  /** A number from 1, or 0 for anything else. */
  private static int position(JsonValue json) {
    return json.text().matches("\\d{1,9}") ? Integer.parseInt(json.text()) : 0;
  }
}
