package org.perch.io;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.text.Spelling;

/** The encodings that a user can name for text that is not Unicode. */
public final class TextEncoding {
  private TextEncoding() {}

  /** Takes {@code windows-1251}, {@code cp1251}, {@code 1251} and the like; null for no name. */
  public static @Nullable Charset parse(@Nullable String name) throws InputException {
    if (name == null || name.isBlank()) {
      return null;
    }
    String typed = name.strip();
    for (String spelling : List.of("windows-" + typed, typed, "cp" + typed)) {
      if (spelling.matches("\\p{Alnum}[-\\w.:+]*") && Charset.isSupported(spelling)) {
        return Charset.forName(spelling);
      }
    }
    throw new InputException(
        "",
        "The encoding " + Spelling.quote(name) + " is not known.",
        Spelling.suggestion(typed, Charset.availableCharsets().keySet())
            + "Give one such as windows-1250 (Central European), windows-1251 (Cyrillic),"
            + " windows-1256 (Arabic), GBK or Shift_JIS.");
  }
}
