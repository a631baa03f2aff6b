package org.perch.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.perch.geometry.Space;
import org.perch.model.scenario.Finding;
import org.perch.model.scenario.Role;
import org.perch.model.scenario.Scenario;

/** The one way from files to a scenario. */
public final class Inputs {
  private Inputs() {}

  /** Reads all that a request names. Bad input gives findings, never an exception. */
  public static LoadedInput load(InputRequest request) {
    Scenario scenario = Scenario.empty("", Space.PLANAR);
    List<Finding> findings = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    try {
      for (Role role : Role.values()) {
        Path file = request.tables.get(role);
        if (file == null && request.source != null) {
          file = request.source.resolve(role.plural() + ".csv");
        }
        if (file != null) {
          files.add(file);
          RawTable raw = TableFiles.read(file, null);
          ImportedTable read = TableFiles.convert(raw, role, ColumnMapping.guess(raw, role), null, false);
          scenario = scenario.withTable(role, read.table()).withSpace(Objects.requireNonNull(read.space()));
        }
      }
      double radius = request.radius != null ? Lengths.parse(request.radius, scenario.space()) : request.range != null ? Lengths.parse(request.range, scenario.space()) / 2 : 0;
      scenario = scenario.withSettings(request.settings.apply(scenario.settings().withRadius(radius)));
    } catch (InputException e) {
      findings.add(e.finding());
    }
    return new LoadedInput(scenario, findings, files);
  }
}
