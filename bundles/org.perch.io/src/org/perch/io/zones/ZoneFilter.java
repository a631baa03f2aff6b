package org.perch.io.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.InputException;
import org.perch.io.cells.Condition;
import org.perch.io.formats.Heights;
import org.perch.scenario.Airspace;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.settings.BadValueException;
import org.perch.scenario.settings.Quantity;
import org.perch.text.Figures;
import org.perch.text.NumberText;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/**
 * Chooses zones by a property: {@code P=A,B}, {@code P!=A,B}, or {@code P<120} and its kin. A zone
 * must pass every filter. One that a filter cannot judge passes it, with a warning, and a property
 * or a value that no zone has is refused: a slip must not open the sky.
 */
public final class ZoneFilter {

  private final List<Zone> zones;
  private final BitSet failing = new BitSet();
  private final List<Finding> findings = new ArrayList<>();

  private ZoneFilter(List<Zone> zones, List<String> filters) {
    this.zones = zones;
    for (String filter : filters) {
      try {
        apply(filter);
      } catch (InputException e) {
        findings.add(e.finding());
      }
    }
    int kept = zones.size() - failing.cardinality();
    if (Finding.anyBlocks(findings)) {
      failing.clear();
    } else if (!filters.isEmpty()) {
      String message =
          "The filter keeps "
              + Figures.grouped(kept)
              + " of "
              + Phrases.count(zones.size(), "zone")
              + ".";
      findings.add(
          Finding.of(kept == 0 ? Severity.WARNING : Severity.NOTE, Location.NONE, message, ""));
    }
  }

  /**
   * Without the zones that fail a filter. After an error, all are kept. The warnings are in the
   * airspace, so that they reach the report.
   */
  public static ImportedZones keep(Airspace airspace, List<String> filters) {
    ZoneFilter filter = new ZoneFilter(airspace.zones(), filters);
    List<Zone> kept =
        IntStream.range(0, filter.zones.size())
            .filter(i -> !filter.failing.get(i))
            .mapToObj(filter.zones::get)
            .toList();
    List<Airspace.Omission> warnings = new ArrayList<>(airspace.omissions());
    List<Finding> others = new ArrayList<>();
    for (Finding finding : filter.findings) {
      if (finding.severity() == Severity.WARNING) {
        warnings.add(new Airspace.Omission("", finding.text()));
      } else {
        others.add(finding);
      }
    }
    return new ImportedZones(new Airspace(airspace.source(), kept, warnings), others);
  }

  /** With the zones that fail switched off, and all others on. After an error, nothing changes. */
  public static ImportedZones switchOff(Airspace airspace, List<String> filters) {
    ZoneFilter filter = new ZoneFilter(airspace.zones(), filters);
    List<Zone> switched =
        IntStream.range(0, filter.zones.size())
            .mapToObj(i -> filter.zones.get(i).withOff(filter.failing.get(i)))
            .toList();
    return new ImportedZones(
        Finding.anyBlocks(filter.findings) ? airspace : airspace.withZones(switched),
        filter.findings);
  }

  /** The properties that a filter can name, sorted. */
  public static Set<String> properties(List<Zone> zones) {
    Set<String> properties = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    properties.add("name");
    zones.forEach(zone -> properties.addAll(zone.properties().keySet()));
    return properties;
  }

  /** The values that a filter can name for a property, sorted. */
  public static Set<String> values(List<Zone> zones, String property) {
    Set<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    zones.forEach(zone -> values.addAll(choices(zone, property)));
    return values;
  }

  private void apply(String filter) throws InputException {
    Condition condition =
        filter.endsWith("!=")
            ? new Condition(filter.substring(0, filter.length() - 2).strip(), "!=", "")
            : Condition.parse(filter);
    if (condition == null || (condition.value().isEmpty() && !condition.drops())) {
      throw refusal(
          filter,
          "has no property and value",
          "Write it as restriction=PROHIBITED, type!=A,B or floor<120.");
    }
    String property = condition.key();
    Set<String> properties = properties(zones);
    if (!properties.contains(property)) {
      throw refusal(
          filter,
          "names a property that no zone has",
          Spelling.suggestion(property, properties)
              + "The properties are "
              + Spelling.list(properties)
              + ".");
    }
    if (condition.compares()) {
      compare(filter, condition);
    } else {
      match(filter, condition);
    }
  }

  /** With no value after {@code !=}, it drops the zones that lack the property. */
  private void match(String filter, Condition condition) throws InputException {
    String property = condition.key();
    Set<String> known = values(zones, property);
    Set<String> wanted = condition.value().isEmpty() ? Set.of() : condition.listed(known);
    for (String value : wanted) {
      if (!known.contains(value)) {
        throw refusal(
            filter,
            "names the value " + Spelling.quote(value) + ", which no zone has",
            Spelling.suggestion(value, known) + "The values are " + Spelling.list(known) + ".");
      }
    }
    List<Zone> unjudged = new ArrayList<>();
    for (int i = 0; i < zones.size(); i++) {
      Set<String> choices = choices(zones.get(i), property);
      if (choices.isEmpty() && !wanted.isEmpty()) {
        unjudged.add(zones.get(i));
      } else if (choices.isEmpty()
          || wanted.stream().anyMatch(choices::contains) == condition.drops()) {
        failing.set(i);
      }
    }
    if (!unjudged.isEmpty()) {
      warn(
          filter,
          "cannot judge " + count(unjudged) + " without that property, and keeps " + them(unjudged),
          "To drop "
              + them(unjudged)
              + ", add the filter "
              + Spelling.quote(property + "!=")
              + ".");
    }
  }

  private void compare(String filter, Condition condition) throws InputException {
    String property = condition.key();
    DoublePredicate passes = comparison(filter, condition);
    List<Zone> unjudged = new ArrayList<>();
    List<Zone> aboveSea = new ArrayList<>();
    for (int i = 0; i < zones.size(); i++) {
      Zone zone = zones.get(i);
      String text = value(zone, property);
      if (!NumberText.isPlain(text) && !text.equals(Heights.UNLIMITED)) {
        unjudged.add(zone);
        continue;
      }
      double value = NumberText.isPlain(text) ? Double.parseDouble(text) : Double.POSITIVE_INFINITY;
      if (!passes.test(value)) {
        failing.set(i);
        String reference = value(zone, Heights.FLOOR + Heights.REFERENCE);
        if (property.equalsIgnoreCase(Heights.FLOOR)
            && condition.operator().startsWith("<")
            && !reference.isEmpty()
            && !reference.equals(Heights.ABOVE_GROUND)) {
          aboveSea.add(zone);
        }
      }
    }
    if (unjudged.size() == zones.size()) {
      List<String> numeric =
          properties(zones).stream()
              .filter(
                  other -> zones.stream().anyMatch(zone -> NumberText.isPlain(value(zone, other))))
              .toList();
      warn(
          filter,
          "compares nothing, since no zone has a number there, and keeps every zone",
          numeric.isEmpty()
              ? "Choose by values, with = or !=."
              : "The properties with numbers are " + Spelling.list(numeric) + ".");
    } else if (!unjudged.isEmpty()) {
      warn(
          filter,
          "cannot judge "
              + count(unjudged)
              + " without a number there, and keeps "
              + them(unjudged),
          "");
    }
    if (!aboveSea.isEmpty()) {
      warn(
          filter,
          "drops " + count(aboveSea) + " by a floor that is not measured from the ground",
          "Where the land is high, such a floor is nearer to it than that. Raise the limit by the"
              + " land's height.");
    }
  }

  /** Floors and ceilings are kept in metres, so their limit may have a unit. */
  private static DoublePredicate comparison(String filter, Condition condition)
      throws InputException {
    boolean height =
        condition.key().equalsIgnoreCase(Heights.FLOOR)
            || condition.key().equalsIgnoreCase(Heights.CEILING);
    try {
      return height && condition.value().matches(".*\\p{L}")
          ? condition.comparison(Quantity.HEIGHT.parse(condition.value(), Space.GEOGRAPHIC))
          : condition.comparison();
    } catch (InputException | BadValueException e) {
      throw refusal(
          filter,
          "compares with " + Spelling.quote(condition.value()) + ", which cannot be read",
          height ? "Give a height such as 120, 120m or 400ft." : "Give a number such as 12.5.");
    }
  }

  private static String count(List<Zone> some) {
    List<String> names = some.stream().map(zone -> Spelling.quote(zone.name())).toList();
    return Phrases.count(some.size(), "zone") + " (" + Phrases.some(names, 2, ", ") + ")";
  }

  private static String them(List<Zone> some) {
    return Phrases.plural(some.size(), "it", "them");
  }

  private static String value(Zone zone, String property) {
    for (Map.Entry<String, String> entry : zone.properties().entrySet()) {
      if (entry.getKey().equalsIgnoreCase(property) && !entry.getValue().isEmpty()) {
        return entry.getValue();
      }
    }
    return "";
  }

  /**
   * A value, and each item where it is a list. A zone also answers to the name that it is shown by,
   * and to a height as its file spells it.
   */
  private static Set<String> choices(Zone zone, String property) {
    String value = value(zone, property);
    Set<String> choices = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Arrays.stream(value.split(",", -1)).map(String::strip).forEach(choices::add);
    choices.add(value);
    choices.add(value(zone, property + Heights.AS_GIVEN));
    if (property.equalsIgnoreCase("name")) {
      choices.add(zone.name());
    }
    choices.remove("");
    return choices;
  }

  private void warn(String filter, String fault, String remedy) {
    findings.add(Finding.of(Severity.WARNING, Location.NONE, sentence(filter, fault), remedy));
  }

  private static InputException refusal(String filter, String fault, String remedy) {
    return new InputException("", sentence(filter, fault), remedy);
  }

  private static String sentence(String filter, String fault) {
    return "The zone filter " + Spelling.quote(filter) + " " + fault + ".";
  }
}
