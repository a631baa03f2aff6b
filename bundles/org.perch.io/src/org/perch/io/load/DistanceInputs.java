package org.perch.io.load;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.perch.io.FileContent;
import org.perch.io.InputException;
import org.perch.io.cells.ColumnMapping;
import org.perch.io.cells.Condition;
import org.perch.io.cells.Field;
import org.perch.io.cells.RawTable;
import org.perch.io.tables.DistanceReader;
import org.perch.io.tables.DistanceUnits;
import org.perch.scenario.GivenDistances;
import org.perch.scenario.Place;
import org.perch.scenario.Role;
import org.perch.scenario.Scenario;
import org.perch.scenario.SkippedRow;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;
import org.perch.scenario.settings.SettingCatalogue;

/** Reads the links and covers of a request, over those that its scenario has. */
final class DistanceInputs {
  private final InputRequest request;
  private final Scenario scenario;
  private final TableChoices choices;
  private final RowChoices rows;
  private final List<Finding> findings;
  private final DistanceUnits units;
  private final List<SkippedRow> skipped = new ArrayList<>();

  DistanceInputs(
      InputRequest request,
      Scenario scenario,
      TableChoices choices,
      RowChoices rows,
      List<Finding> findings) {
    this.request = request;
    this.scenario = scenario;
    this.choices = choices;
    this.rows = rows;
    this.findings = findings;
    String radius = request.settings.text(SettingCatalogue.RADIUS);
    units =
        new DistanceUnits(
            scenario.space(),
            radius == null ? request.settings.text(SettingCatalogue.RANGE) : radius,
            findings);
  }

  /** Ids are checked only against tables that are whole, or each lost row would echo here. */
  GivenDistances read(@Nullable Charset encoding, boolean checkIds) {
    GivenDistances given = scenario.distances();
    Path links = request.links;
    Path covers = request.covers;
    if (given == null
        && (covers == null || (links == null && !scenario.candidates().places().isEmpty()))) {
      findings.add(
          Finding.of(
              Severity.ERROR,
              Location.NONE,
              Sentence.of(
                  ReadingOption.LINKS.any(), " and ", ReadingOption.COVERS.any(), " go together."),
              Sentence.of(
                  "Give both tables, or neither. Only without candidates are the covers enough.")));
    }
    given = given == null ? new GivenDistances("", List.of(), "", List.of()) : given;
    skipped.addAll(given.skipped());
    Predicate<String> sites =
        checkIds ? ids(Role.HUB, Role.HUB_CANDIDATE, Role.CANDIDATE)::contains : id -> true;
    Predicate<String> deliveries = checkIds ? ids(Role.DELIVERY)::contains : id -> true;
    return new GivenDistances(
        links == null ? given.linksSource() : links.toString(),
        links == null
            ? given.links()
            : entries(links, encoding, SkippedRow.LINKS, List.of(sites, sites)),
        covers == null ? given.coversSource() : covers.toString(),
        covers == null
            ? given.covers()
            : entries(covers, encoding, SkippedRow.COVERS, List.of(sites, deliveries)),
        skipped);
  }

  private Set<String> ids(Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> scenario.table(role).places().stream())
        .map(Place::id)
        .collect(Collectors.toSet());
  }

  private List<GivenDistances.Listed> entries(
      Path file, @Nullable Charset encoding, String table, List<Predicate<String>> known) {
    skipped.removeIf(row -> row.table().equals(table));
    List<Condition> conditions = rows.take(table);
    List<Field> fields = DistanceReader.fields(table);
    try {
      RawTable raw = choices.read(FileContent.read(file, encoding), table);
      ColumnMapping mapping = choices.apply(raw, table, fields, ColumnMapping.guess(raw, fields));
      DistanceReader reader = new DistanceReader(raw, table, mapping, request.skipInvalidRows);
      List<GivenDistances.Listed> entries =
          reader.read(rows.filter(raw, table, conditions), known, units, findings);
      skipped.addAll(reader.skipped());
      return entries;
    } catch (InputException e) {
      findings.add(e.finding());
      return List.of();
    }
  }
}
