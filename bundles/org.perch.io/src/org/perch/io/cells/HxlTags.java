package org.perch.io.cells;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The tags of the Humanitarian Exchange Language, such as {@code #geo+lat}, in a row under the
 * header.
 */
final class HxlTags {
  private HxlTags() {}

  /**
   * Whether a row is mostly tags. One alone must have an attribute, as in #loc+name. A row with a
   * number is data, whose ids may start with # too.
   */
  static boolean fill(List<String> cells) {
    int tags = 0;
    int others = 0;
    boolean attribute = false;
    for (String cell : cells) {
      if (cell.startsWith("#") && cell.matches("(?i)#[a-z]\\w*+(?:\\s*+\\+\\s*+\\w++)*+")) {
        tags++;
        attribute |= cell.contains("+");
      } else if (Headers.isFigure(cell)) {
        return false;
      } else if (!cell.isEmpty()) {
        others++;
      }
    }
    return tags > others && (tags > 1 || attribute);
  }

  /**
   * The field that a tag names, or null. A place's own tag is #loc; #adm1 and its kin are regions.
   */
  static @Nullable Field field(String tag) {
    if (tag.isEmpty()) {
      return null;
    }
    List<String> parts = List.of(tag.toLowerCase(Locale.ROOT).split("\\s*\\+\\s*", -1));
    boolean code = parts.contains("code") || parts.contains("id");
    return switch (parts.get(0)) {
      case "#geo" -> coordinate(parts);
      case "#loc" ->
          code ? Field.ID : parts.size() == 1 || parts.contains("name") ? Field.NAME : null;
      case "#meta" -> parts.contains("id") ? Field.ID : null;
      default -> null;
    };
  }

  private static @Nullable Field coordinate(List<String> parts) {
    for (Field field : List.of(Field.LAT, Field.LON, Field.X, Field.Y)) {
      if (parts.contains(field.key())) {
        return field;
      }
    }
    return parts.size() == 1 || parts.contains("coord") ? Field.POINT : null;
  }
}
