package org.perch.io.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.Headers;
import org.perch.io.formats.FileFormats;
import org.perch.scenario.Airspace;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.text.Spelling;

/** Finds the tables in a folder or a workbook. */
final class InputFolder {
  private InputFolder() {}

  /** The file in a folder that is named after a table, or null where there is none. */
  static @Nullable Path inFolder(Path folder, Role role) throws InputException {
    String table = role.tableName();
    List<String> found = FileFormats.foremost(namedAfter(folder, role));
    if (found.size() > 1) {
      throw new InputException(
          folder.toString(),
          "More than one file could be the " + table + ": " + Spelling.list(found) + ".",
          Sentence.of("Remove all but one, or choose with ", ReadingOption.table(role).any(), "."));
    }
    return found.isEmpty() ? null : folder.resolve(found.get(0));
  }

  private static List<String> namedAfter(Path folder, Role role) {
    List<String> found = new ArrayList<>();
    for (String name : FileContent.names(folder)) {
      int dot = name.lastIndexOf('.');
      if (dot > 0
          && isSpellingOf(name.substring(0, dot), role)
          && FileFormats.tableExtensions()
              .contains(name.substring(dot + 1).toLowerCase(Locale.ROOT))) {
        found.add(name);
      }
    }
    return found;
  }

  private static boolean isSpellingOf(String name, Role role) {
    String dashed = name.replace('_', '-').replace(' ', '-');
    return dashed.equalsIgnoreCase(role.tableName())
        || name.equalsIgnoreCase(role.tableName().replace("-", ""));
  }

  /**
   * Both kinds of candidate may be missing, so a slip in a table's name would go unnoticed. This
   * warns of the files or sheets whose names are nearly right.
   */
  static void noteNearMisses(Path source, List<String> names, Role role, List<Finding> findings) {
    for (String name : names) {
      String stem = name.replaceFirst("\\.\\w+$", "").toLowerCase(Locale.ROOT);
      boolean akin = role == Role.CANDIDATE && List.of("sites", "stations").contains(stem);
      if (akin
          || Spelling.edits(stem, role.tableName()) <= 2
          || Headers.isNamedAfter(stem, role.tableName())) {
        findings.add(
            Finding.of(
                Severity.WARNING,
                new Location(source.toString(), 0, ""),
                Spelling.quote(name) + " is not read, so there are no " + role.plural() + ".",
                Sentence.of(
                    "If it holds them, name it " + role.tableName() + ", or give ",
                    ReadingOption.table(role).with("FILE"),
                    ".")));
      }
    }
  }

  /**
   * Hub candidates change the question, so the user is told where they came by their name alone.
   */
  static Finding foundHubCandidates(String source) {
    return Finding.of(
        Severity.NOTE,
        new Location(source, 0, ""),
        "By its name, this table holds hub candidates: " + Role.HUB_CANDIDATE.description() + ".",
        Sentence.of("If it holds something else, rename it."));
  }

  /** Whether the request names a table's file or sheet. */
  static boolean isChosen(Role role, InputRequest request, TableChoices choices) {
    return request.tables.containsKey(role) || choices.hasSheet(role.tableName());
  }

  /**
   * Whether the file or sheet that is named like hub candidates was chosen as another table.
   *
   * @param sheets those of the request's source; null for a folder
   */
  static boolean takesHubCandidates(
      InputRequest request, TableChoices choices, @Nullable List<String> sheets)
      throws InputException {
    Path source = request.source;
    if (source == null || isChosen(Role.HUB_CANDIDATE, request, choices)) {
      return false;
    }
    if (sheets != null && hasSheet(choices.chosenSheets(), Role.HUB_CANDIDATE.tableName())) {
      return true;
    }
    Path own = sheets == null ? inFolder(source, Role.HUB_CANDIDATE) : source;
    for (Role other : List.of(Role.HUB, Role.CANDIDATE)) {
      Path file = request.tables.get(other);
      boolean hasOwnSheet =
          sheets != null
              && (choices.hasSheet(other.tableName()) || hasSheet(sheets, other.tableName()));
      if (own != null && file != null && isSame(own, file) && !hasOwnSheet) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  static boolean hasSheet(List<String> sheets, String table) {
    return sheets.stream().anyMatch(sheet -> Headers.isNamedAfter(sheet, table));
  }

  /** Notes the files of a folder that look like input, but count only with their flag. */
  static void noteIdle(Path folder, InputRequest request, List<Finding> findings) {
    for (Role role : Role.values()) {
      List<String> named = namedAfter(folder, role);
      List<String> read = FileFormats.foremost(named);
      if (read.size() == 1 && named.size() > 1 && !request.tables.containsKey(role)) {
        findings.add(
            Finding.of(
                Severity.WARNING,
                new Location(folder.toString(), 0, ""),
                "Of "
                    + Spelling.list(named)
                    + ", only "
                    + Spelling.quote(read.get(0))
                    + " is read.",
                Sentence.of("Choose another with ", ReadingOption.table(role).any(), ".")));
      }
    }
    for (String name : FileContent.names(folder)) {
      Sentence flag =
          switch (name.toLowerCase(Locale.ROOT)) {
            case "zones.geojson", "no-fly.geojson" ->
                request.noFly.isEmpty() ? Sentence.of(ReadingOption.NO_FLY.any()) : Sentence.NONE;
            case "covers.csv" ->
                request.covers == null && !Files.exists(folder.resolve("links.csv"))
                    ? Sentence.of(ReadingOption.COVERS.any())
                    : Sentence.NONE;
            case "links.csv" ->
                request.links == null
                    ? Sentence.of(ReadingOption.LINKS.any(), " and ", ReadingOption.COVERS.any())
                    : Sentence.NONE;
            default -> Sentence.NONE;
          };
      if (!flag.isEmpty()) {
        findings.add(
            Finding.of(
                Severity.WARNING,
                new Location(folder.resolve(name).toString(), 0, ""),
                "This file is not used.",
                Sentence.of("It counts only with ", flag, ".")));
      }
    }
  }

  /** A saved scenario whose messages name the scenario file, not the files it once came from. */
  static Scenario relabelled(Scenario saved, String file) {
    Scenario scenario = saved;
    for (Role role : Role.values()) {
      List<Place> places =
          saved.table(role).places().stream().map(place -> place.withRow(0)).toList();
      scenario = scenario.withTable(role, new Table(file, places, saved.table(role).skipped()));
    }
    Airspace airspace = saved.airspace();
    return airspace.zones().isEmpty() ? scenario : scenario.withAirspace(airspace.withSource(file));
  }
}
