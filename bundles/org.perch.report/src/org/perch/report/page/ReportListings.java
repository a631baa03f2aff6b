package org.perch.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perch.io.json.JsonOutput;
import org.perch.presentation.Notation;
import org.perch.presentation.ValueKind;
import org.perch.presentation.listings.Listing;
import org.perch.presentation.listings.ResultField;

/**
 * Writes listings for the page's {@code listing.js}, column by column.
 *
 * <p>A column that the page can read off the network which it draws anyway, such as a name or a
 * flight, is sent as its label alone. That keeps the file small where there are 100,000 deliveries.
 * Any other column is sent with its values, so a new one needs no change to the page.
 */
final class ReportListings {
  private final JsonGenerator json;
  private final Notation notation;

  ReportListings(JsonGenerator json, Notation notation) {
    this.json = json;
    this.notation = notation;
  }

  void write(String key, Listing listing, ResultField... knownToPage) throws IOException {
    int[] rows = listing.rows();
    json.writeObjectFieldStart(key);
    if (!isInOrder(rows)) {
      json.writeFieldName("rows");
      json.writeArray(rows, 0, rows.length);
    }
    json.writeNumberField("size", rows.length);
    json.writeArrayFieldStart("columns");
    for (ResultField field : listing.fields()) {
      json.writeStartObject();
      json.writeStringField("key", field.name());
      json.writeStringField("title", field.label());
      json.writeStringField("kind", field.kind().name());
      if (!List.of(knownToPage).contains(field)) {
        values(listing, field, rows);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static boolean isInOrder(int[] rows) {
    for (int index = 0; index < rows.length; index++) {
      if (rows[index] != index) {
        return false;
      }
    }
    return true;
  }

  /** The page writes plain numbers, money and lengths itself, and is given all else as text. */
  private void values(Listing listing, ResultField field, int[] rows) throws IOException {
    ValueKind kind = field.kind();
    if (kind != ValueKind.TEXT) {
      json.writeArrayFieldStart("numbers");
      for (int row : rows) {
        double value = listing.number(field, row);
        // Lengths and money are shown rounded, so their further digits would only take room.
        if (kind == ValueKind.MONEY && value >= 1000) {
          JsonOutput.number(json, Math.floor(value + 0.5));
        } else if ((kind == ValueKind.LENGTH || kind == ValueKind.MONEY)
            && Double.isFinite(value)) {
          json.writeNumber((float) value);
        } else {
          JsonOutput.number(json, value);
        }
      }
      json.writeEndArray();
    }
    if (kind != ValueKind.NUMBER
        && kind != ValueKind.COST
        && kind != ValueKind.MONEY
        && kind != ValueKind.LENGTH) {
      Map<String, Integer> texts = new LinkedHashMap<>();
      json.writeArrayFieldStart("textOf");
      for (int row : rows) {
        String text = listing.text(field, row, notation);
        texts.putIfAbsent(text, texts.size());
        json.writeNumber(texts.getOrDefault(text, 0));
      }
      json.writeEndArray();
      JsonOutput.strings(json, "texts", List.copyOf(texts.keySet()));
    }
  }
}
