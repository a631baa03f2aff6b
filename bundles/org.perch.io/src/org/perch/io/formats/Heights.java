package org.perch.io.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perch.io.CsvWriter;

/**
 * Gives a zone the properties {@code floor} and {@code ceiling} in metres, from however its
 * publisher spells them. {@code floorReference} and {@code ceilingReference} say what they are
 * measured from. What cannot be read beyond doubt gives no height, so that a filter keeps the zone.
 */
public final class Heights {
  public static final String FLOOR = "floor";
  public static final String CEILING = "ceiling";
  public static final String REFERENCE = "Reference";
  public static final String UNLIMITED = "unlimited";
  public static final String ABOVE_GROUND = "AGL";
  static final String ABOVE_SEA = "AMSL";

  /** Above the level of standard pressure, as flight levels are. */
  private static final String STANDARD = "STD";

  private static final double FOOT = 0.3048;

  private static final Pattern HEIGHT =
      Pattern.compile(
          "(FL)? ?(-?\\d{1,3}(?:[, ]\\d{3})+|-?\\d{1,9}(?:\\.\\d{1,20})?) ?"
              + "(FL|FEET|FT|F|'|METERS?|METRES?|M)?\\.? ?"
              + "(AGL|AGND|ASFC|GND|SFC|AAL|AMSL|MSL|ASL|ALT|STD)?(?: ?\\([^()\\d]*\\))?");

  private static final Pattern UNIT_KEY = Pattern.compile("(?!radius).*(unit|uom).*");

  /** Ends the name under which a file's own floor or ceiling is kept. */
  public static final String AS_GIVEN = "AsGiven";

  private Heights() {}

  /** Adds both heights where the properties give them. */
  public static void complete(Map<String, String> properties) {
    Map<String, String> keys = new HashMap<>();
    properties.keySet().forEach(key -> keys.putIfAbsent(bare(key), key));
    complete(properties, keys, FLOOR, List.of("lower", "floor", "base"));
    complete(properties, keys, CEILING, List.of("upper", "ceiling", "top"));
  }

  /** A property's name without case and punctuation, so that LOWER_LIMIT is lowerLimit. */
  public static String bare(String key) {
    StringBuilder bare = new StringBuilder();
    key.toLowerCase(Locale.ROOT)
        .chars()
        .filter(Character::isLetterOrDigit)
        .forEach(bare::appendCodePoint);
    return bare.toString();
  }

  private static void complete(
      Map<String, String> properties, Map<String, String> keys, String side, List<String> stems) {
    UnaryOperator<String> value = key -> properties.getOrDefault(keys.getOrDefault(key, key), "");
    for (String stem : stems) {
      for (String ending : List.of("limit", "ceiling", "val", "value", "alt", "altitude", "")) {
        String key = stem + ending;
        boolean nested = keys.containsKey(key) && !value.apply(key + "value").isEmpty();
        String text = value.apply(nested ? key + "value" : key);
        String unit =
            first(value, key + "unit", stem + "uom", stem + "unit", "uomdimensions", "uom", "unit");
        String reference =
            first(
                value,
                key + "referencedatum",
                key + "reference",
                stem + "verticalreference",
                stem + "reference",
                stem + "ref",
                stem + "code");
        if (nested) {
          // These are openAIP's codes.
          unit = Map.of("0", "M", "1", "FT", "6", "FL").getOrDefault(unit, unit);
          reference =
              Map.of("0", "GND", "1", "MSL", "2", STANDARD).getOrDefault(reference, reference);
        }
        if (unit.isEmpty() && key.equals(side)) {
          unit = namesFeet(properties, keys) ? "FT" : "M";
        }
        if (put(properties, side, text, unit, reference)) {
          return;
        }
      }
    }
  }

  /**
   * A bare floor is in metres, unless a unit such as ALT_UOM says feet. Taken for metres, it would
   * be over three times too high, and a filter would drop its zone.
   */
  private static boolean namesFeet(Map<String, String> properties, Map<String, String> keys) {
    return keys.entrySet().stream()
        .filter(key -> UNIT_KEY.matcher(key.getKey()).matches())
        .map(key -> properties.getOrDefault(key.getValue(), "").toUpperCase(Locale.ROOT))
        .anyMatch(unit -> metresIn(unit) == FOOT);
  }

  private static String first(UnaryOperator<String> value, String... keys) {
    return Stream.of(keys).map(value).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }

  /**
   * Sets the floor or the ceiling from a text such as {@code 2500ft AMSL}, {@code FL65} or {@code
   * GND}. The unit and the reference count where the text has none. Returns whether it was read.
   */
  static boolean put(
      Map<String, String> properties, String side, String text, String unit, String reference) {
    String typed = text.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
    String datum = reference.toUpperCase(Locale.ROOT);
    if (typed.startsWith("UNL") || (!typed.isEmpty() && datum.startsWith("UNL"))) {
      return side.equals(CEILING) && set(properties, side, UNLIMITED, "");
    }
    if (List.of("GND", "SFC", "GROUND", "SURFACE").contains(typed)) {
      return set(properties, side, "0", ABOVE_GROUND);
    }
    Matcher height = HEIGHT.matcher(typed);
    if (!height.matches()) {
      return false;
    }
    double number = Double.parseDouble(height.group(2).replace(",", "").replace(" ", ""));
    String own = height.group(1) != null ? height.group(1) : height.group(3);
    String measure = own == null ? unit.toUpperCase(Locale.ROOT) : own;
    double metres = number == 0 ? 0 : number * metresIn(measure);
    if (Double.isNaN(metres)) {
      return false;
    }
    String from =
        measure.equals("FL") ? STANDARD : height.group(4) == null ? datum : height.group(4);
    return set(properties, side, CsvWriter.format(Math.rint(1e4 * metres) / 1e4), named(from));
  }

  /** The metres in a unit of height or distance, whose name is in capitals; NaN for any other. */
  public static double metresIn(String unit) {
    return switch (unit) {
      case "M", "METER", "METERS", "METRE", "METRES" -> 1;
      case "F", "FT", "FEET", "FOOT", "'" -> FOOT;
      case "FL" -> 100 * FOOT;
      case "KM" -> 1000;
      case "NM" -> 1852;
      case "MI", "MILES" -> 1609.344;
      default -> Double.NaN;
    };
  }

  private static String named(String reference) {
    return switch (reference) {
      case "AGND", "ASFC", "GND", "SFC", "AAL" -> ABOVE_GROUND;
      case "MSL", "ASL", "ALT" -> ABOVE_SEA;
      default -> reference;
    };
  }

  /** What the file itself had under the name is kept beside it. */
  private static boolean set(
      Map<String, String> properties, String side, String metres, String reference) {
    for (String key : List.copyOf(properties.keySet())) {
      if (key.equalsIgnoreCase(side)) {
        String given = properties.remove(key);
        if (given != null && !given.equals(metres)) {
          properties.put(side + AS_GIVEN, given);
        }
      }
    }
    properties.put(side, metres);
    if (!reference.isEmpty()) {
      properties.put(side + REFERENCE, reference);
    }
    return true;
  }
}
