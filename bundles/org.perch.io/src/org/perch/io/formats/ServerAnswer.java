package org.perch.io.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.json.JsonValue;
import org.perch.text.Spelling;

/** Refuses JSON that a map server cut short, or sent in place of features. */
public final class ServerAnswer {
  private static final String REMEDY =
      "Download all of it: by the publisher's export, or with ogr2ogr, which asks for every page.";

  private ServerAnswer() {}

  /** Looks everywhere but in the features themselves, as servers differ in where they say it. */
  public static void check(FileContent file) throws InputException {
    JsonValue error = file.json().get("error");
    if (!error.get("message").isNull() && file.json().get("features").isNull()) {
      throw new InputException(
          file.source(),
          "This is a server's error message: " + Spelling.quote(error.get("message").flat()) + ".",
          "Download the file again.");
    }
    check(file.source(), file.json());
  }

  private static void check(String source, JsonValue value) throws InputException {
    for (JsonValue item : value.items()) {
      check(source, item);
    }
    for (Map.Entry<String, JsonValue> member : value.members().entrySet()) {
      String key = member.getKey();
      if (key.equalsIgnoreCase("exceededTransferLimit")
          && List.of("true", "1").contains(member.getValue().text().toLowerCase(Locale.ROOT))) {
        throw new InputException(
            source,
            "The server cut this file short (exceededTransferLimit), so features are missing.",
            REMEDY);
      }
      if (!key.equals("features") && !key.equals("geometry")) {
        check(source, member.getValue());
      }
    }
    // WFS and OGC API say it by counts. Pages that were joined have more features than the first
    // returned.
    long returned =
        Math.max(count(value.get("numberReturned")), value.get("features").items().size());
    long matched = Math.max(count(value.get("numberMatched")), count(value.get("totalFeatures")));
    if (returned < matched && value.get("features").kind() == JsonValue.Kind.ARRAY) {
      throw new InputException(
          source,
          "The server cut this file short: it has " + returned + " of " + matched + " features.",
          REMEDY
              + " If you removed the others yourself, remove numberMatched and totalFeatures too.");
    }
  }

  private static long count(JsonValue value) {
    return !value.isNull() && value.text().matches("\\d{1,18}") ? Long.parseLong(value.text()) : 0;
  }
}
