package org.perch.io.scenario;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.perch.io.AtomicFile;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.InputLimits;
import org.perch.io.json.JsonOutput;
import org.perch.io.json.JsonValue;
import org.perch.scenario.Airspace;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.text.Figures;
import org.perch.text.Spelling;

/** The {@code .perch} file: a whole scenario as readable JSON. */
public final class ScenarioFile {
  public static final String EXTENSION = ".perch";

  static final String FORMAT = "perch-scenario";
  static final int VERSION = 2;

  /** All that format version 1 can hold. */
  private static final Set<String> FIRST_SETTINGS =
      Set.of(
          "radius",
          "obstacles",
          "clearance",
          "theta",
          "budget",
          "coverage",
          "resilient",
          "cost-cap",
          "skip-unreachable",
          "solver",
          "options",
          "time-limit",
          "threads",
          "seed");

  private ScenarioFile() {}

  /** Reads a scenario, which may be incomplete, without its plans. A newer format is refused. */
  public static Scenario read(Path file) throws InputException {
    return parse(file.toString(), FileContent.read(file).text());
  }

  /** Reads a scenario with its plans and fronts. */
  public static SavedWork readWhole(Path file) throws InputException {
    return parseWhole(file.toString(), FileContent.read(file).text());
  }

  public static Scenario parse(String source, String text) throws InputException {
    return new ScenarioReader(source, false).scenario(root(source, text));
  }

  static SavedWork parseWhole(String source, String text) throws InputException {
    JsonValue root = root(source, text);
    return ResultsReader.read(
        new ScenarioReader(source, !root.get(ResultsReader.INPUTS).isNull()), root);
  }

  private static JsonValue root(String source, String text) throws InputException {
    JsonValue root = JsonValue.looksLike(text) ? JsonValue.parse(source, text) : JsonValue.MISSING;
    if (!root.get("format").text().equals(FORMAT)) {
      throw new InputException(
          source,
          "This is not a Perch scenario.",
          Sentence.of(
              "Give a .perch file, a folder or a workbook. A single table is read with ",
              ReadingOption.HUBS.any(),
              ", ",
              ReadingOption.CANDIDATES.any(),
              " or ",
              ReadingOption.DELIVERIES.any(),
              "."));
    }
    String version = root.get("version").text().replaceFirst("\\.0+$", "");
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new InputException(
          source,
          "Its format version, " + Spelling.quote(version) + ", is not a whole number from 1.",
          "Restore the line \"version\": " + VERSION + ".");
    }
    if (Integer.parseInt(version) > VERSION) {
      throw new InputException(
          source,
          "It was saved by a newer Perch, in format version "
              + version
              + ". This one reads up to version "
              + VERSION
              + ".",
          "Update Perch to open it.");
    }
    return root;
  }

  /**
   * The oldest format that holds a scenario, so that an older Perch opens all that it can solve.
   */
  static int versionOf(Scenario scenario) {
    if (!scenario.skippedRows().isEmpty()) {
      return 2;
    }
    Airspace airspace = scenario.airspace();
    if (!airspace.omissions().isEmpty() || airspace.active().size() < airspace.zones().size()) {
      return 2;
    }
    if (!scenario.outlines().isEmpty()) {
      return 2;
    }
    for (Setting<?> setting : SettingCatalogue.all()) {
      if (scenario.settings().isGiven(setting) && !FIRST_SETTINGS.contains(setting.name())) {
        return 2;
      }
    }
    return scenario.hubCandidates().places().isEmpty() && scenario.terrain() == null ? 1 : 2;
  }

  /** A table's key, in camel case like all others. */
  static String key(Role role) {
    return role == Role.HUB_CANDIDATE ? "hubCandidates" : role.tableName();
  }

  /** Writes a scenario atomically. */
  public static void write(Path file, Scenario scenario) throws IOException {
    write(file, SavedWork.of(scenario));
  }

  /**
   * Writes a scenario with its plans and fronts, atomically. What would be too large to open again
   * is refused, and the file stays as it was.
   */
  public static void write(Path file, SavedWork work) throws IOException {
    write(file, work, InputLimits.fileBytes(), InputLimits.values());
  }

  static void write(Path file, SavedWork work, int mostBytes, long mostValues) throws IOException {
    AtomicFile.writeText(
        file,
        out -> ScenarioWriter.write(out, work, file),
        draft -> {
          long size = Files.size(draft);
          // Each value takes a byte at least, so a small file need not be counted.
          if (size > mostBytes || (size > mostValues && values(draft) > mostValues)) {
            throw tooLarge(file, work, size);
          }
        });
  }

  private static long values(Path file) throws IOException {
    long count = 0;
    try (JsonParser parser = JsonOutput.FACTORY.createParser(file.toFile())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        count += token.isScalarValue() || token.isStructStart() ? 1 : 0;
      }
    }
    return count;
  }

  private static IOException tooLarge(Path file, SavedWork work, long size) {
    return new IOException(
        file.getFileName()
            + " was not written: at "
            + Figures.grouped(Math.ceil(size / (double) (1 << 20)))
            + " MB it would be too large for Perch to open again. Any earlier file is as it was. "
            + (work.results().isEmpty()
                ? "Remove what Perch does not need, or split the region."
                : "Export and delete some plans, first those made for other places, and save"
                    + " again.")
            + (size > InputLimits.FILE_BYTES ? "" : InputLimits.MORE_MEMORY));
  }
}
