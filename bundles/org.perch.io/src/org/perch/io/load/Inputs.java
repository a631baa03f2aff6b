package org.perch.io.load;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.checks.ScenarioCheck;
import org.perch.geometry.Space;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.TextEncoding;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.Condition;
import org.perch.io.cells.Field;
import org.perch.io.cells.RawTable;
import org.perch.io.cells.RowFilter;
import org.perch.io.crs.Crs;
import org.perch.io.formats.FileFormats;
import org.perch.io.scenario.ScenarioFile;
import org.perch.io.tables.ImportedTable;
import org.perch.io.tables.PlaceReader;
import org.perch.io.zones.ImportedZones;
import org.perch.io.zones.ZoneFiles;
import org.perch.io.zones.ZoneFilter;
import org.perch.scenario.Airspace;
import org.perch.scenario.Amount;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.Table;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Remedy;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.Setting;
import org.perch.scenario.settings.SettingCatalogue;
import org.perch.scenario.settings.SettingGroup;
import org.perch.scenario.settings.Settings;
import org.perch.text.Spelling;

/**
 * The one way from files to a scenario. It reads on after a fault, to report all of them at once.
 */
public final class Inputs {
  private final InputRequest request;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<Space, String> spaces = new EnumMap<>(Space.class);
  private final TableChoices choices;
  private final RowChoices rows;
  private Scenario scenario = Scenario.empty("", Space.GEOGRAPHIC);
  private Crs crs = Crs.UNKNOWN;
  private @Nullable Charset encoding;
  private boolean saved;

  /** The sheets of the request's source, where that is a workbook. */
  private @Nullable List<String> sheets;

  private Inputs(InputRequest request) {
    this.request = request;
    choices = new TableChoices(request, findings);
    rows = new RowChoices(request.where, findings);
  }

  /** Reads all that a request names. Bad input gives findings, never an exception. */
  public static LoadedInput load(InputRequest request) {
    Inputs inputs = new Inputs(request);
    try {
      inputs.crs = Crs.parse(request.crs);
      inputs.encoding = TextEncoding.parse(request.encoding);
      inputs.openSource();
      inputs.readAll();
    } catch (InputException e) {
      inputs.findings.add(e.finding());
      inputs.readSettings();
    }
    // One file may serve as two tables, and then has each of its faults twice.
    List<Finding> findings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Finding finding : inputs.findings) {
      if (seen.add(finding.text())) {
        findings.add(finding);
      }
    }
    return new LoadedInput(inputs.scenario, findings, new ArrayList<>(inputs.files));
  }

  private void openSource() throws InputException {
    Path source = request.source;
    if (source == null) {
      return;
    }
    String name = Objects.toString(source.toAbsolutePath().normalize().getFileName(), "");
    if (Files.isDirectory(source)) {
      scenario = scenario.withName(name);
      InputFolder.noteIdle(source, request, findings);
      return;
    }
    files.add(source);
    FileContent content = FileContent.read(source);
    if (FileFormats.hasLayers(content)) {
      sheets = FileFormats.layers(content);
      scenario = scenario.withName(name.replaceFirst("\\.[^.]*$", ""));
    } else {
      scenario =
          InputFolder.relabelled(
              ScenarioFile.parse(source.toString(), content.text()), source.toString());
      saved = true;
    }
  }

  private void readAll() {
    for (Role role : Role.values()) {
      try {
        readTable(role);
      } catch (InputException e) {
        findings.add(e.finding());
        scenario = scenario.withTable(role, Table.EMPTY);
      }
    }
    boolean tablesAreWhole = !hasErrors();
    chooseSpace();
    if (request.links != null || request.covers != null) {
      Stream.of(request.links, request.covers).filter(Objects::nonNull).forEach(files::add);
      scenario =
          scenario.withDistances(
              new DistanceInputs(request, scenario, choices, rows, findings)
                  .read(encoding, tablesAreWhole));
    }
    scenario = OutlineInput.read(request, encoding, scenario, choices, files, findings);
    rows.finish();
    readAirspace();
    scenario = TerrainInput.apply(request.terrain, scenario, files, findings);
    findings.addAll(choices.unused());
    boolean radiusIsRead = readSettings();
    boolean mayBeDegrees =
        scenario.space() == Space.PLANAR
            && spaces.size() == 1
            && crs.isUnknown()
            && !saved
            && scenario.distances() == null;
    Finding degrees = mayBeDegrees ? SpaceCheck.degreesAsPlanar(scenario) : null;
    if (degrees != null) {
      findings.add(degrees);
    }
    if (hasErrors()) {
      boolean deferred = request.radiusOptional && scenario.settings().radius() == 0;
      findings.addAll(
          radiusIsRead && !request.partial && !deferred
              ? ScenarioCheck.ofSettings(scenario)
              : List.of());
      boolean comparable = spaces.size() < 2 && (scenario.distances() != null || !hasDistances());
      findings.addAll(comparable ? ScenarioCheck.ofPlaces(scenario) : List.of());
    }
  }

  private void readTable(Role role) throws InputException {
    Path file = locate(role);
    if (file == null) {
      Path source = request.source;
      if (source != null && !saved && role.hasStatus() && !isTaken(role)) {
        InputFolder.noteNearMisses(
            source, sheets == null ? FileContent.names(source) : sheets, role, findings);
      }
      List<Place> places = scenario.table(role).places();
      if (!places.isEmpty() && places.get(0).point() != null) {
        spaces.putIfAbsent(scenario.space(), scenario.table(role).source());
      }
      return;
    }
    files.add(file);
    List<Condition> conditions = rows.take(role.tableName());
    RawTable whole = choices.read(FileContent.read(file, encoding), role.tableName());
    RowFilter filter = rows.filter(whole, role.tableName(), conditions);
    RawTable raw = choices.withOverrides(whole, role);
    if (role == Role.HUB_CANDIDATE
        && !InputFolder.isChosen(role, request, choices)
        && !raw.rows().isEmpty()) {
      findings.add(InputFolder.foundHubCandidates(raw.source()));
    }
    ColumnMapping mapping =
        choices.apply(raw, role.tableName(), Field.of(role), ColumnMapping.guess(raw, role));
    ImportedTable read =
        new PlaceReader(
                raw,
                role,
                mapping,
                new PlaceReader.Options(
                    crs, request.skipInvalidRows, !hasDistances(), overrides(role)))
            .read(filter);
    // A table of distances names sites by their numbers, which must then stay.
    if (role == Role.HUB_CANDIDATE && !mapping.has(Field.ID) && !hasDistances()) {
      read = read.numberedApartFrom(scenario.hubs());
    }
    findings.addAll(read.findings());
    scenario = scenario.withTable(role, read.table());
    Space space = read.space();
    if (space != null && !read.table().places().isEmpty()) {
      spaces.putIfAbsent(space, raw.source());
    }
  }

  /** The columns that override a setting and will count, so that their cells must be sound. */
  private List<Amount> overrides(Role role) {
    if (role.overrides().isEmpty()) {
      return List.of();
    }
    // Only which settings are given matters here, and on the earth every unit is understood.
    Settings settings = request.settings.applyTo(scenario.settings(), Space.GEOGRAPHIC).settings();
    List<Amount> counting = new ArrayList<>();
    for (Amount amount : role.overrides()) {
      if (amount.counts(settings)) {
        counting.add(amount);
      }
    }
    return counting;
  }

  /** A table's file, or null where it is saved in the scenario or may be missing. */
  private @Nullable Path locate(Role role) throws InputException {
    String table = role.tableName();
    Path file = request.tables.get(role);
    Path source = request.source;
    if (file == null && source != null && !saved && !isTaken(role)) {
      if (sheets == null) {
        file = InputFolder.inFolder(source, role);
      } else if (choices.hasSheet(table) || InputFolder.hasSheet(sheets, table)) {
        file = source;
      }
    }
    boolean optional = role.hasStatus() || (role == Role.HUB && locate(Role.HUB_CANDIDATE) != null);
    if (file != null || saved || request.partial || optional) {
      return file;
    }
    Sentence flag = Sentence.of(ReadingOption.table(role).with("FILE"), ".");
    if (role == Role.HUB) {
      flag =
          flag.then(
              "To have Perch choose them, give ", ReadingOption.HUB_CANDIDATES.with("FILE"), ".");
    }
    if (source == null) {
      throw new InputException(
          "", "No " + table + " are given.", Sentence.of("Name their table with ", flag));
    }
    throw sheets == null
        ? new InputException(
            source.toString(),
            "The folder has no " + table + " table.",
            Sentence.of("Add " + table + ".csv, or give ", flag))
        : new InputException(
            source.toString(),
            "No sheet is named " + table + ". The sheets are " + Spelling.list(sheets) + ".",
            Sentence.of("Give ", ReadingOption.SHEET.with(table + "=NAME"), ", or ", flag));
  }

  private boolean isTaken(Role role) throws InputException {
    return role == Role.HUB_CANDIDATE && InputFolder.takesHubCandidates(request, choices, sheets);
  }

  private void chooseSpace() {
    if (spaces.size() > 1) {
      findings.add(SpaceCheck.mixed(spaces));
    } else if (spaces.size() == 1) {
      scenario = scenario.withSpace(spaces.keySet().iterator().next());
    } else if (!saved && (hasDistances() || crs.isPlain())) {
      scenario = scenario.withSpace(Space.PLANAR);
    }
  }

  private boolean hasDistances() {
    return request.links != null || request.covers != null || scenario.distances() != null;
  }

  private void readAirspace() {
    Airspace airspace = scenario.airspace();
    if (!request.noFly.isEmpty()) {
      files.addAll(request.noFly);
      ImportedZones read =
          ZoneFiles.read(
              request.noFly,
              new ZoneFiles.Reading(
                  scenario.space(), request.crs, choices.layer(ZoneFiles.TABLE), encoding));
      findings.addAll(read.findings());
      airspace = read.airspace();
    } else if (airspace.zones().isEmpty()) {
      refuseRulesForZones();
    }
    if (!airspace.zones().isEmpty()) {
      ImportedZones kept = ZoneFilter.keep(airspace, request.zoneFilters);
      findings.addAll(kept.findings());
      airspace = kept.airspace();
    }
    scenario = scenario.withAirspace(airspace);
  }

  private void refuseRulesForZones() {
    List<Remedy> idle = new ArrayList<>();
    for (Setting<?> setting : SettingCatalogue.all()) {
      if (setting.group() == SettingGroup.ZONES
          && request.settings.isUsable(setting, scenario.space())) {
        idle.add(Remedy.set(setting));
      }
    }
    if (!request.zoneFilters.isEmpty()) {
      idle.add(ReadingOption.ZONE_FILTER.any());
    }
    for (Remedy rule : idle) {
      error(
          Sentence.of(rule, " applies to no-fly zones, and there are none."),
          Sentence.of("Give the zones with ", ReadingOption.NO_FLY.with("FILE"), "."));
    }
  }

  /** Returns false where a radius was typed that cannot be used. */
  private boolean readSettings() {
    Setting<?> detour = SettingCatalogue.MAX_DETOUR;
    if (request.tables.containsKey(Role.HUB_CANDIDATE) && scenario.settings().isGiven(detour)) {
      findings.add(TypedSettings.setAside(detour, ReadingOption.HUB_CANDIDATES.any()));
      scenario = scenario.withSettings(scenario.settings().without(detour));
    }
    TypedSettings.Applied applied = request.settings.applyTo(scenario.settings(), scenario.space());
    findings.addAll(0, applied.faults());
    scenario = scenario.withSettings(applied.settings());
    for (Setting<?> setting : SettingCatalogue.all()) {
      if (applied.settings().find(setting).orElse(null) instanceof Path file) {
        files.add(file);
      }
    }
    return !applied.lacksRequired();
  }

  private void error(Sentence message, Sentence remedy) {
    findings.add(Finding.of(Severity.ERROR, Location.NONE, message, remedy));
  }

  private boolean hasErrors() {
    return !findings.isEmpty() && findings.stream().anyMatch(Finding::blocks);
  }
}
