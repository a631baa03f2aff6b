package org.perch.io.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.scenario.Role;

/** Recognises columns by their usual names, whatever the case, accents, punctuation and units. */
public final class Headers {
  /** The rank of a header that does not name the field. */
  static final int NO_MATCH = 9;

  /** The rank of a header that names the field among other words, as a survey's question does. */
  static final int WORDY = 3;

  private static final Set<String> NOISE =
      Set.of(
          "deg",
          "degree",
          "degrees",
          "dd",
          "dms",
          "dec",
          "decimal",
          "wgs",
          "wgs84",
          "84",
          "gps",
          "coord",
          "coordinate",
          "km",
          "m",
          "mi",
          "nmi",
          "ft",
          "miles",
          "metres",
          "meters",
          "kilometres",
          "kilometers",
          "eur",
          "usd",
          "gbp",
          "chf",
          "in",
          "the",
          "utm");
  private static final Set<String> OWNERS =
      Set.of(
          "site",
          "hub",
          "candidate",
          "delivery",
          "station",
          "facility",
          "location",
          "point",
          "place",
          "customer",
          "depot");

  /** Words that make a header speak of a coordinate, and not hold one. */
  private static final Set<String> ABOUT =
      Set.of(
          "accuracy",
          "precision",
          "error",
          "min",
          "max",
          "minutes",
          "seconds",
          "sec",
          "offset",
          "delta");

  private static final Map<String, List<Field>> ALIASES = new HashMap<>();

  static {
    for (Field field : Field.values()) {
      for (String name : field.headers()) {
        List<Field> fields = new ArrayList<>(ALIASES.getOrDefault(name, List.of()));
        fields.add(field);
        ALIASES.put(name, fields);
      }
    }
  }

  private Headers() {}

  /** How many cells of a row name a field. */
  public static int known(List<String> cells) {
    int known = 0;
    int wordy = 0;
    for (String cell : cells) {
      List<String> words = cell.length() < 100 ? words(cell) : List.of();
      if (ALIASES.containsKey(String.join("", words))) {
        known++;
      } else if (axis(words) != null) {
        wordy++;
      }
    }
    // Beside coordinates, "Da Lat" and "Vinh Long" are the names of places.
    return wordy > 0 && cells.stream().anyMatch(Headers::mayBeCoordinate) ? known : known + wordy;
  }

  /** A header may be a year or a column's number, but hardly a fraction or a large number. */
  private static boolean mayBeCoordinate(String cell) {
    return isFigure(cell) && cell.matches("(?s).*(\\d[.,]\\d|\\d{5}).*");
  }

  /** Whether a cell has digits and no letter, as a number or a pair of coordinates does. */
  static boolean isFigure(String cell) {
    return cell.chars().anyMatch(Character::isDigit) && cell.chars().noneMatch(Character::isLetter);
  }

  /**
   * How well a header's words name a field: 0 for its own name, 1 for an alias, 2 for a part, or
   * {@link #WORDY}.
   */
  public static int rank(List<String> words, Field field) {
    String joined = String.join("", words);
    if (names(joined, field)) {
      return joined.equals(field.headers().get(0)) ? 0 : 1;
    }
    if (words.size() != 2) {
      return isAmong(words, field) ? WORDY : NO_MATCH;
    }
    boolean owned = OWNERS.contains(words.get(0)) && names(words.get(1), field);
    boolean angle =
        (field == Field.LAT || field == Field.LON)
            && !ALIASES.containsKey(joined)
            && (names(words.get(1), field)
                || (names(words.get(0), field) && words.get(1).length() == 1));
    return owned || angle ? 2 : isAmong(words, field) ? WORDY : NO_MATCH;
  }

  private static boolean isAmong(List<String> words, Field field) {
    return switch (field) {
      case LAT, LON -> axis(words) == field;
      case ID, NAME ->
          words.size() > 2
              && words.get(0).equals(field.key())
              && words.get(1).equals("of")
              && OWNERS.contains(words.get(words.size() - 1));
      case POINT ->
          !Collections.disjoint(words, List.of("geopoint", "location", "coordinates", "position"));
      default -> false;
    };
  }

  /**
   * The one axis that some words name, or null. Among other words, "long" is too often a length.
   */
  private static @Nullable Field axis(List<String> words) {
    Field axis = null;
    for (String word : words) {
      boolean vague = List.of("long", "lange", "laenge", "breite").contains(word);
      Field named = names(word, Field.LAT) ? Field.LAT : names(word, Field.LON) ? Field.LON : null;
      if (ABOUT.contains(word) || (named != null && axis != null && named != axis)) {
        return null;
      }
      axis = named == null || (vague && !word.equals(words.get(words.size() - 1))) ? axis : named;
    }
    return axis;
  }

  private static boolean names(String word, Field field) {
    return ALIASES.getOrDefault(word, List.of()).contains(field);
  }

  /** Whether a sheet or a file is named after a table, as "Hubs" and "hub list" are. */
  public static boolean isNamedAfter(String name, String table) {
    List<String> words = words(name);
    // "Hub candidates" has the words of two other tables, and is neither.
    boolean both =
        words.contains("hubcandidates")
            || (has(words, "hubs")
                && has(words, "candidates")
                && !words.contains("and")
                && !name.contains("&")
                && !name.contains("+"));
    return table.equals(Role.HUB_CANDIDATE.tableName()) ? both : !both && has(words, table);
  }

  /** Whether a name has a table's word in it, whatever else it says. */
  public static boolean mentions(String name, String table) {
    return has(words(name), table);
  }

  private static boolean has(List<String> words, String table) {
    String singular = table.equals("deliveries") ? "delivery" : table.replaceAll("s$", "");
    return words.contains(table) || words.contains(singular);
  }

  /** Every run of letters in lower case, units and brackets included. */
  public static List<String> tokens(String header) {
    return List.of(
        header
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
            .toLowerCase(Locale.ROOT)
            .split("\\P{L}+", -1));
  }

  /** A header's words in lower case, without accents, units or anything in brackets. */
  public static List<String> words(String header) {
    String text = header;
    for (int i = 0; i < header.length(); i++) {
      if (header.charAt(i) > 127) {
        text = Normalizer.normalize(header, Normalizer.Form.NFD);
        break;
      }
    }
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int depth = 0;
    char previous = ' ';
    for (char c : (text + ' ').toCharArray()) {
      boolean letter = Character.isLetterOrDigit(c);
      boolean hump = Character.isUpperCase(c) && Character.isLowerCase(previous);
      if (word.length() > 0
          && (hump || (!letter && Character.getType(c) != Character.NON_SPACING_MARK))) {
        words.add(word.toString());
        word.setLength(0);
      }
      if ((c == '(' || c == '[') && !words.isEmpty()) {
        depth++;
      } else if (c == ')' || c == ']') {
        depth = Math.max(0, depth - 1);
      } else if (letter && depth == 0) {
        word.append(Character.toLowerCase(c));
      }
      previous = c;
    }
    List<String> meaningful = new ArrayList<>(words);
    meaningful.removeAll(NOISE);
    return meaningful.isEmpty() ? words : meaningful;
  }
}
