package org.perch.io.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.geometry.Space;
import org.perch.io.InputException;
import org.perch.io.json.JsonValue;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.ValueType;
import org.perch.text.NumberText;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/** Reads the values of a scenario file, and names the line of one that is of the wrong kind. */
abstract class CheckedFields {
  private static final ValueType.Count COUNT = new ValueType.Count(0, Integer.MAX_VALUE);

  final String source;

  CheckedFields(String source) {
    this.source = source;
  }

  final JsonValue object(JsonValue json, String... members) throws InputException {
    return object(json, Arrays.asList(members));
  }

  final JsonValue object(JsonValue json, List<String> members) throws InputException {
    if (!json.isNull() && json.kind() != JsonValue.Kind.OBJECT) {
      throw wrong(json, "value", "an object with " + String.join(", ", members));
    }

    for (Map.Entry<String, JsonValue> member : json.members().entrySet()) {
      if (!members.contains(member.getKey())) {
        throw new InputException(
            source,
            Spelling.quote(member.getKey())
                + ", at line "
                + Math.max(json.line(), member.getValue().line())
                + ", has no meaning there.",
            Spelling.suggestion(member.getKey(), members)
                + "Use "
                + String.join(", ", members)
                + ".");
      }
    }
    return json;
  }

  final List<JsonValue> array(JsonValue json, String name) throws InputException {
    if (!json.isNull() && json.kind() != JsonValue.Kind.ARRAY) {
      throw wrong(json, name, "a list in brackets");
    }
    return json.items();
  }

  final String text(JsonValue parent, String name, String otherwise) throws InputException {
    JsonValue json = parent.get(name);
    if (json.kind() == JsonValue.Kind.OBJECT || json.kind() == JsonValue.Kind.ARRAY) {
      throw wrong(json, name, "text in quotes");
    }
    return json.isNull() ? otherwise : json.text();
  }

  final Map<String, String> texts(JsonValue parent, String name) throws InputException {
    JsonValue json = parent.get(name);
    if (!json.isNull() && json.kind() != JsonValue.Kind.OBJECT) {
      throw wrong(json, name, "an object of names and values");
    }
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : json.members().keySet()) {
      texts.put(key, text(json, key, ""));
    }
    return texts;
  }

  final double number(JsonValue parent, String name, double otherwise) throws InputException {
    return parent.get(name).isNull() ? otherwise : number(parent.get(name), name);
  }

  /** JSON has no infinity and no NaN, so they come as text. */
  final double number(JsonValue json, String name) throws InputException {
    if (!NumberText.isPlain(json.text()) && !json.text().matches("NaN|-?Infinity")) {
      throw wrong(json, name, "a number");
    }
    return Double.parseDouble(json.text());
  }

  final int count(JsonValue parent, String name) throws InputException {
    try {
      return parent.get(name).isNull()
          ? 0
          : COUNT.parse(parent.get(name).text(), Space.PLANAR).intValue();
    } catch (BadValueException e) {
      throw wrong(parent.get(name), name, "a whole number of 0 or more");
    }
  }

  final <E extends Enum<E>> E choice(JsonValue parent, String name, E otherwise)
      throws InputException {
    JsonValue json = parent.get(name);
    if (json.isNull()) {
      return otherwise;
    }
    List<String> words = new ArrayList<>();
    for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
      if (Phrases.keyword(constant).equalsIgnoreCase(json.text().strip())) {
        return constant;
      }
      words.add(Phrases.keyword(constant));
    }
    throw wrong(json, name, "one of " + String.join(", ", words));
  }

  final InputException wrong(JsonValue json, String name, String expected) {
    return new InputException(source, found(json, name), "Give " + expected + ".");
  }

  final InputException wrong(JsonValue json, String name, BadValueException fault) {
    return new InputException(source, found(json, name), fault.remedy());
  }

  private static String found(JsonValue json, String name) {
    return "The "
        + Spelling.quote(name)
        + " at line "
        + json.line()
        + " is "
        + Spelling.quote(json.flat())
        + ".";
  }
}
