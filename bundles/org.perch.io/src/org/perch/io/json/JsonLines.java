package org.perch.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Gives each entry of the outer levels a line, and keeps each deeper value on one line. */
public final class JsonLines extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private final int objectLevels;
  private final int arrayLevels;

  /** How deep an object, and how deep an array, may lie and still be spread over lines. */
  public JsonLines(int objectLevels, int arrayLevels) {
    this.objectLevels = objectLevels;
    this.arrayLevels = arrayLevels;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    breakLine(json, 0, "");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    breakLine(json, 0, "");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(':');
    json.writeRaw(' ');
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    breakLine(json, 0, " ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    end(json, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    end(json, values, ']');
  }

  private void end(JsonGenerator json, int count, char bracket) throws IOException {
    if (count > 0) {
      breakLine(json, 1, "");
    }
    json.writeRaw(bracket);
    if (json.getOutputContext().getNestingDepth() == 1) {
      json.writeRaw('\n');
    }
  }

  private void breakLine(JsonGenerator json, int outdent, String otherwise) throws IOException {
    JsonStreamContext context = json.getOutputContext();
    int depth = context.getNestingDepth();
    boolean spread = depth <= (context.inArray() ? arrayLevels : objectLevels);
    if (!spread) {
      json.writeRaw(otherwise);
      return;
    }
    json.writeRaw('\n');
    for (int i = 2 * (depth - outdent); i > 0; i--) {
      json.writeRaw(' ');
    }
  }
}
