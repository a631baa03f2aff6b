package org.perch.io.zones;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perch.io.cells.CellException;
import org.perch.io.formats.Heights;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/** Finds a zone's name and radius among the properties that its publisher chose. */
final class ZoneProperties {
  /** In the order of preference, and as {@link Heights#bare} spells them. */
  private static final List<String> NAMES =
      List.of(
          "name",
          "nameen",
          "title",
          "label",
          "nom",
          "nome",
          "nombre",
          "naam",
          "navn",
          "namn",
          "nimi",
          "nazwa",
          "nazev",
          "bezeichnung");

  private static final List<String> CODES = List.of("designator", "identifier", "ident", "id");
  private static final Pattern LENGTH = Pattern.compile("(.*[\\d.]) ?(\\p{Alpha}*)");

  private ZoneProperties() {}

  /** A name on one line. A zone that has none is known by its number. */
  static String name(Map<String, String> properties, int number) {
    Map<String, String> filled = filled(properties);
    // Such as ZONE_NAME or name_de, but no author's or file's.
    Stream<String> others =
        filled.keySet().stream()
            .filter(key -> key.startsWith("name") || key.endsWith("name"))
            .filter(
                key ->
                    Stream.of("auth", "contact", "file", "layer", "user").noneMatch(key::contains));
    return Stream.of(NAMES.stream(), others, CODES.stream())
        .flatMap(keys -> keys)
        .map(key -> filled.getOrDefault(key, ""))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .map(name -> name.replaceAll("\\s+", " "))
        .orElse("zone " + number);
  }

  /**
   * The radius in metres, or 0 where there is none. Its unit may follow the number, end the
   * property's name, or be a property of its own.
   */
  static double radius(Map<String, String> properties) throws CellException {
    Map<String, String> filled = filled(properties);
    for (Map.Entry<String, String> property : filled.entrySet()) {
      String key = property.getKey();
      String ending = key.startsWith("radius") ? key.substring("radius".length()) : "?";
      if (ending.isEmpty() || !Double.isNaN(metresIn(ending))) {
        String unit = filled.getOrDefault("radiusunit", filled.getOrDefault("radiusuom", "m"));
        return metres(property.getValue(), ending.isEmpty() ? unit : ending);
      }
    }
    return 0;
  }

  private static double metres(String text, String unit) throws CellException {
    Matcher length = LENGTH.matcher(text.length() > 60 ? "" : text);
    double metres = Double.NaN;
    if (length.matches() && !(text.contains(",") && NumberText.hasTwoReadings(length.group(1)))) {
      String number = NumberText.bare(length.group(1));
      number = NumberText.isPlain(number) ? number : NumberText.plain(number);
      if (NumberText.isPlain(number)) {
        metres =
            Double.parseDouble(number)
                * metresIn(length.group(2).isEmpty() ? unit : length.group(2));
      }
    }
    if (!(metres >= 0)) {
      throw new CellException(
          "its radius is " + Spelling.quote(text) + ".",
          "Give it in metres, as 1852, or with a unit: m, km, ft, mi or NM.");
    }
    return metres;
  }

  private static double metresIn(String unit) {
    return Heights.metresIn(unit.toUpperCase(Locale.ROOT));
  }

  private static Map<String, String> filled(Map<String, String> properties) {
    Map<String, String> filled = new LinkedHashMap<>();
    properties.forEach(
        (key, value) -> {
          if (!value.isBlank()) {
            filled.putIfAbsent(Heights.bare(key), value);
          }
        });
    return filled;
  }
}
