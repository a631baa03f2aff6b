package org.perch.io;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.text.Spelling;

/**
 * An encoding that a user can name for text that is not Unicode, and the writing that it is for.
 */
public record TextEncoding(String name, String script) {
  /** Those to offer in a list. Text that tells nothing is read as the first. */
  public static final List<TextEncoding> COMMON =
      List.of(
          new TextEncoding("windows-1252", "Western European"),
          new TextEncoding("windows-1250", "Central European"),
          new TextEncoding("windows-1251", "Cyrillic"),
          new TextEncoding("windows-1253", "Greek"),
          new TextEncoding("windows-1254", "Turkish"),
          new TextEncoding("windows-1255", "Hebrew"),
          new TextEncoding("windows-1256", "Arabic"),
          new TextEncoding("windows-1257", "Baltic"),
          new TextEncoding("windows-1258", "Vietnamese"),
          new TextEncoding("windows-874", "Thai"),
          new TextEncoding("GB18030", "Simplified Chinese"),
          new TextEncoding("Big5", "Traditional Chinese"),
          new TextEncoding("windows-932", "Japanese"),
          new TextEncoding("windows-949", "Korean"),
          new TextEncoding("IBM850", "DOS"),
          new TextEncoding("MacRoman", "old Mac"));

  public String label() {
    return script + " (" + name + ")";
  }

  /** Whether a finding's remedy is to name an encoding. */
  public static boolean isAskedFor(List<Finding> findings) {
    return findings.stream()
        .flatMap(finding -> finding.remedy().remedies().stream())
        .anyMatch(
            remedy ->
                remedy instanceof Remedy.ReadWith read && read.option() == ReadingOption.ENCODING);
  }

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
