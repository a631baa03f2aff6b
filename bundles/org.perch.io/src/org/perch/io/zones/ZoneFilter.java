package org.perch.io.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perch.geometry.Zone;
import org.perch.io.InputException;
import org.perch.io.cells.Numbers;
import org.perch.scenario.Airspace;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.text.NumberText;
import org.perch.text.Spelling;

/** Chooses zones by a property: {@code P=A,B}, {@code P!=A,B}, or {@code P<120} and its kin. */
public final class ZoneFilter {
  private static final Pattern FORM = Pattern.compile("(.+?)(!=|<=|>=|=|<|>)(.+)");

  private ZoneFilter() {}

  /** Without the zones that fail a filter, such as {@code restriction=PROHIBITED}. */
  public static ImportedZones keep(Airspace airspace, List<String> filters) {
    List<Zone> zones = airspace.zones();
    List<Zone> kept = new ArrayList<>(zones);
    List<Finding> findings = new ArrayList<>();
    for (String filter : filters) {
      try {
        kept.removeIf(parse(filter, zones).negate());
      } catch (InputException e) {
        findings.add(e.finding());
      }
    }
    if (findings.isEmpty() && !filters.isEmpty()) {
      findings.add(
          Finding.of(
              kept.isEmpty() ? Severity.WARNING : Severity.NOTE,
              Location.NONE,
              "The filter keeps " + kept.size() + " of " + zones.size() + " zones.",
              ""));
    }
    return new ImportedZones(airspace.withZones(kept), findings);
  }

  /** A property or a value that no zone has is refused, since a typo would open the sky. */
  static Predicate<Zone> parse(String filter, List<Zone> zones) throws InputException {
    Matcher form = FORM.matcher(filter);
    if (!form.matches()) {
      throw refusal(
          filter,
          "has no property and value",
          "Write it as restriction=PROHIBITED, type!=A,B or lowerLimit<120.");
    }
    String property = form.group(1).strip();
    String operator = form.group(2);
    Set<String> properties = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    properties.add("name");
    zones.forEach(zone -> properties.addAll(zone.properties().keySet()));
    if (!properties.contains(property)) {
      throw refusal(
          filter,
          "names a property that no zone has",
          Spelling.suggestion(property, properties)
              + "The properties are "
              + Spelling.list(properties)
              + ".");
    }
    if (!operator.equals("=") && !operator.equals("!=")) {
      return comparison(property, operator, Numbers.parse(form.group(3)));
    }
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    zones.forEach(zone -> known.addAll(choices(value(zone, property))));
    String whole = form.group(3).strip();
    Set<String> wanted = known.contains(whole) ? Set.of(whole) : pieces(whole);
    for (String value : wanted) {
      if (!known.contains(value)) {
        throw refusal(
            filter,
            "names the value " + Spelling.quote(value) + ", which no zone has",
            Spelling.suggestion(value, known) + "The values are " + Spelling.list(known) + ".");
      }
    }
    return zone ->
        wanted.stream().anyMatch(choices(value(zone, property))::contains) == operator.equals("=");
  }

  /** A zone without a number there is kept, which is the safe side. */
  private static Predicate<Zone> comparison(String property, String operator, double limit) {
    return zone -> {
      String text = value(zone, property);
      if (!NumberText.isPlain(text)) {
        return true;
      }
      double value = Double.parseDouble(text);
      return value == limit ? operator.endsWith("=") : (value < limit) == operator.startsWith("<");
    };
  }

  private static String value(Zone zone, String property) {
    for (Map.Entry<String, String> entry : zone.properties().entrySet()) {
      if (entry.getKey().equalsIgnoreCase(property) && !entry.getValue().isEmpty()) {
        return entry.getValue();
      }
    }
    return property.equalsIgnoreCase("name") ? zone.name() : "";
  }

  /** A value, and each item where it is a list. */
  private static Set<String> choices(String value) {
    Set<String> choices = pieces(value);
    choices.add(value);
    choices.remove("");
    return choices;
  }

  private static Set<String> pieces(String list) {
    Set<String> pieces = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Arrays.stream(list.split(",", -1)).map(String::strip).forEach(pieces::add);
    return pieces;
  }

  private static InputException refusal(String filter, String fault, String remedy) {
    return new InputException(
        "", "The zone filter " + Spelling.quote(filter) + " " + fault + ".", remedy);
  }
}
