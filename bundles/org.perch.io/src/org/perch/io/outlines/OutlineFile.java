package org.perch.io.outlines;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.perch.geometry.AreaIndex;
import org.perch.geometry.Space;
import org.perch.geometry.Zone;
import org.perch.io.InputException;
import org.perch.io.zones.ImportedZones;
import org.perch.io.zones.ZoneFiles;
import org.perch.scenario.Outline;
import org.perch.scenario.Place;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Phrases;
import org.perch.text.Spelling;

/**
 * The polygons of a file, before one of their properties names them as outlines.
 *
 * @param source the file that messages name
 * @param findings what is wrong with it, or worth knowing
 */
public record OutlineFile(String source, List<Zone> features, List<Finding> findings) {
  /** Its name among the layers of a file. */
  public static final String TABLE = "outlines";

  private static final int LONGEST_NAME = 60;

  /** Outlines, and what the planner should know of them. */
  public record Named(List<Outline> outlines, List<Finding> findings) {}

  /** Reads a file in any format that zones come in, with the same rules for its coordinates. */
  public static OutlineFile read(Path file, ZoneFiles.Reading reading) {
    ImportedZones read = ZoneFiles.readAreas(file, reading, TABLE);
    List<Finding> findings = new ArrayList<>(read.findings());
    List<Zone> features = read.airspace().zones();
    if (reading.space() == Space.GEOGRAPHIC
        && !features.stream().allMatch(OutlineFile::fitsDegrees)) {
      findings.add(
          Finding.of(
              Severity.ERROR,
              new Location(file.toString(), 0, ""),
              Sentence.of("The places are in degrees, and the outlines are not."),
              Sentence.of(
                  "Export them in degrees or with their coordinate system, or name that with ",
                  ReadingOption.CRS.with("EPSG:N"),
                  ".")));
    }
    return new OutlineFile(file.toString(), features, findings);
  }

  private static boolean fitsDegrees(Zone feature) {
    // A file may run on past the date line, or count its longitudes from 0 to 360.
    return feature.parts().stream()
        .flatMap(part -> part.shell().stream())
        .allMatch(corner -> Math.abs(corner.x()) <= 360 && Math.abs(corner.y()) <= 90);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::blocks);
  }

  /** The properties that could name the outlines, the likeliest first. */
  public List<String> properties() {
    Map<String, Double> fitness = new LinkedHashMap<>();
    features.forEach(
        feature ->
            feature
                .properties()
                .keySet()
                .forEach(key -> fitness.computeIfAbsent(key, this::fitness)));
    return fitness.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * A name tells the features apart, so the district beats its province, and it is a word, so it
   * beats the district's code. Between equals, a key such as NAME_2 or shapeName decides.
   */
  private double fitness(String key) {
    Set<String> values =
        features.stream()
            .map(feature -> value(feature, key))
            .filter(value -> !value.isEmpty())
            .collect(Collectors.toSet());
    double worth = values.stream().mapToDouble(value -> isWord(value) ? 1 : 0.4).sum();
    String lower = key.toLowerCase(Locale.ROOT);
    double bonus =
        lower.equals("name") ? 1.6 : lower.contains("name") || lower.endsWith("_en") ? 1.3 : 1;
    return worth * bonus;
  }

  private static boolean isWord(String value) {
    return value.length() <= LONGEST_NAME && value.codePoints().noneMatch(Character::isDigit);
  }

  private static String value(Zone feature, String key) {
    return feature.properties().getOrDefault(key, "").strip();
  }

  /** Features with the same value are one outline, so a province's property joins its districts. */
  public List<Outline> outlines(String property) {
    Map<String, List<Zone.Part>> parts = new LinkedHashMap<>();
    for (int index = 0; index < features.size(); index++) {
      String name = value(features.get(index), property);
      parts
          .computeIfAbsent(
              name.isEmpty() ? "Outline " + (index + 1) : name, any -> new ArrayList<>())
          .addAll(features.get(index).parts());
    }
    return parts.entrySet().stream()
        .map(entry -> new Outline(entry.getKey(), entry.getValue()))
        .toList();
  }

  /**
   * The outlines, checked against the scenario that they are for.
   *
   * @param chosen the property that names them, in any case of letters; null for the likeliest
   */
  public Named named(@Nullable String chosen, Scenario scenario) throws InputException {
    String key = key(chosen);
    List<Outline> outlines = outlines(key);
    List<Finding> notes = new ArrayList<>();
    Location file = new Location(source, 0, "");
    if (chosen == null && outlines.size() < features.size()) {
      notes.add(
          Finding.of(
              Severity.NOTE,
              file,
              Sentence.of(
                  "Its "
                      + features.size()
                      + " features make "
                      + Phrases.count(outlines.size(), "outline")
                      + ", as some have the same "
                      + Spelling.quote(key)
                      + "."),
              Sentence.of(
                  "To keep them apart, choose another property with ",
                  ReadingOption.OUTLINE_NAME.with("PROPERTY"),
                  ".")));
    }
    if (!outlines.isEmpty() && missesAllPlaces(outlines, scenario)) {
      notes.add(
          Finding.of(
              Severity.WARNING,
              file,
              "No place lies in any of its outlines.",
              "Check that it is the right file, with the same kind of coordinates as the places."));
    }
    return new Named(outlines, notes);
  }

  private String key(@Nullable String chosen) throws InputException {
    List<String> known = properties();
    if (chosen == null) {
      return known.isEmpty() ? "" : known.get(0);
    }
    return known.stream()
        .filter(
            key ->
                known.contains(chosen) ? key.equals(chosen) : key.equalsIgnoreCase(chosen.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    source,
                    "No outline has the property " + Spelling.quote(chosen) + ".",
                    known.isEmpty()
                        ? "The file has no properties, so choose none."
                        : Spelling.suggestion(chosen, known)
                            + "The properties are "
                            + Spelling.list(known)
                            + "."));
  }

  private static boolean missesAllPlaces(List<Outline> outlines, Scenario scenario) {
    List<Place> places =
        scenario.tables().stream().flatMap(table -> table.places().stream()).toList();
    AreaIndex index = Outline.index(outlines, scenario.space());
    return !places.isEmpty()
        && places.stream()
            .map(Place::point)
            .filter(Objects::nonNull)
            .allMatch(point -> index.holding(point).isEmpty());
  }
}
