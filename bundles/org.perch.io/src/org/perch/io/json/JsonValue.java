package org.perch.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.cells.RowCollector;
import org.perch.text.Spelling;

/**
 * A JSON value that keeps its line, for messages, and its numbers as they were typed, for ids. A
 * value of the wrong kind has no members and no items, so a reader can probe freely.
 */
public record JsonValue(
    Kind kind, String text, Map<String, JsonValue> members, List<JsonValue> items, int line) {
  public static final JsonValue MISSING = new JsonValue(Kind.NULL, "", Map.of(), List.of(), 0);

  public enum Kind {
    NULL,
    TEXT,
    NUMBER,
    BOOLEAN,
    OBJECT,
    ARRAY
  }

  /** Whether a text starts as JSON does, perhaps after a comment. */
  public static boolean looksLike(String text) {
    String start = RowCollector.trim(text.substring(0, Math.min(text.length(), 1000)));
    if (start.isEmpty() || "{[/#".indexOf(start.charAt(0)) < 0) {
      return false;
    }
    return Pattern.compile("(?:\\s++|(?://|#).*+|/\\*(?s:.*?)\\*/)*+(?:\\{|\\[\\s*[\\[{\\]])")
        .matcher(start)
        .lookingAt();
  }

  /** Reads a document. Several in a row, as in line-delimited GeoJSON, make an array. */
  public static JsonValue parse(String source, String text) throws InputException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(InputLimits.NESTING).build())
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      Builder builder = new Builder(source, parser);
      List<JsonValue> documents = new ArrayList<>();
      while (parser.nextToken() != null) {
        documents.add(builder.value());
      }
      return documents.size() == 1
          ? documents.get(0)
          : new JsonValue(Kind.ARRAY, "", Map.of(), documents, 1);
    } catch (StreamConstraintsException e) {
      throw new InputException(
          source,
          "It is nested more than "
              + InputLimits.NESTING
              + " levels deep, or has an overlong value.",
          "Check that it is the right file.");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause =
          String.valueOf(e.getOriginalMessage()).split(": | \\(for | \\(start |\n", 2)[0];
      throw new InputException(
          source,
          "It is not valid JSON"
              + (at == null ? "" : " at line " + at.getLineNr() + ", character " + at.getColumnNr())
              + ": "
              + cause
              + ".",
          "Correct it there, or save the file again.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A text, a number, a truth value, or a list or map of these. */
  public static JsonValue of(Object value) {
    if (value instanceof JsonValue json) {
      return json;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      map.forEach((name, member) -> members.put(name.toString(), of(member)));
      return new JsonValue(Kind.OBJECT, "", members, List.of(), 0);
    }
    if (value instanceof List<?> list) {
      return new JsonValue(Kind.ARRAY, "", Map.of(), list.stream().map(JsonValue::of).toList(), 0);
    }
    boolean number = value instanceof Number given && Double.isFinite(given.doubleValue());
    Kind kind = number ? Kind.NUMBER : value instanceof Boolean ? Kind.BOOLEAN : Kind.TEXT;
    String text = value.toString();
    return new JsonValue(
        kind,
        number && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text,
        Map.of(),
        List.of(),
        0);
  }

  /** An object with another value for a member, or without it for {@link #MISSING}. */
  public JsonValue with(String name, JsonValue value) {
    Map<String, JsonValue> changed = new LinkedHashMap<>(members);
    changed.compute(name, (key, old) -> value.isNull() ? null : value);
    return new JsonValue(Kind.OBJECT, "", changed, List.of(), line);
  }

  /** Writes it as it was read, with its numbers as they were typed. */
  public void write(JsonGenerator json) throws IOException {
    switch (kind) {
      case NULL -> json.writeNull();
      case TEXT -> json.writeString(text);
      case NUMBER, BOOLEAN -> json.writeRawValue(text);
      case ARRAY -> {
        json.writeStartArray();
        for (JsonValue item : items) {
          item.write(json);
        }
        json.writeEndArray();
      }
      case OBJECT -> {
        json.writeStartObject();
        for (Map.Entry<String, JsonValue> member : members.entrySet()) {
          json.writeFieldName(member.getKey());
          member.getValue().write(json);
        }
        json.writeEndObject();
      }
    }
  }

  public JsonValue get(String name) {
    return members.getOrDefault(name, MISSING);
  }

  public boolean isNull() {
    return kind == Kind.NULL;
  }

  /** The value as a cell of a table would show it. */
  public String flat() {
    return switch (kind) {
      case ARRAY -> items.stream().map(JsonValue::flat).collect(Collectors.joining(", "));
      case OBJECT ->
          members.entrySet().stream()
              .map(member -> member.getKey() + ": " + member.getValue().flat())
              .collect(Collectors.joining(", ", "{", "}"));
      default -> text;
    };
  }

  private static final class Builder {
    private final String source;
    private final JsonParser parser;
    private long count;

    Builder(String source, JsonParser parser) {
      this.source = source;
      this.parser = parser;
    }

    JsonValue value() throws IOException, InputException {
      if (++count % 4096 == 0) {
        InputLimits.checkValues(source, count);
      }
      int line = parser.currentTokenLocation().getLineNr();
      return switch (parser.currentToken()) {
        case START_OBJECT -> new JsonValue(Kind.OBJECT, "", members(), List.of(), line);
        case START_ARRAY -> new JsonValue(Kind.ARRAY, "", Map.of(), items(), line);
        case VALUE_STRING -> scalar(Kind.TEXT, line);
        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> scalar(Kind.NUMBER, line);
        case VALUE_TRUE, VALUE_FALSE -> scalar(Kind.BOOLEAN, line);
        default -> MISSING;
      };
    }

    private JsonValue scalar(Kind kind, int line) throws IOException {
      return new JsonValue(kind, parser.getText(), Map.of(), List.of(), line);
    }

    private Map<String, JsonValue> members() throws IOException, InputException {
      Map<String, JsonValue> members = new LinkedHashMap<>(8);
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        if (members.put(name, value()) != null) {
          throw new InputException(
              source,
              Spelling.quote(name)
                  + " is given twice, at line "
                  + parser.currentTokenLocation().getLineNr()
                  + ".",
              "Keep one of them.");
        }
      }
      return members;
    }

    private List<JsonValue> items() throws IOException, InputException {
      List<JsonValue> items = new ArrayList<>(2);
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value());
      }
      return items;
    }
  }
}
