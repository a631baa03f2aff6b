package org.perch.io.load;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.perch.io.InputException;
import org.perch.io.outlines.OutlineFile;
import org.perch.io.zones.ZoneFiles;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;
import org.perch.scenario.findings.Finding.Location;
import org.perch.scenario.findings.Finding.Severity;
import org.perch.scenario.findings.ReadingOption;
import org.perch.scenario.findings.Sentence;

/** The part of a request that is about the planner's outlines. */
final class OutlineInput {
  private OutlineInput() {}

  /** The scenario with the request's outlines in place of its own, where it names any. */
  static Scenario read(
      InputRequest request,
      @Nullable Charset encoding,
      Scenario scenario,
      TableChoices choices,
      Set<Path> files,
      List<Finding> findings) {
    Path path = request.outlines;
    if (path == null) {
      if (request.outlineName != null) {
        findings.add(
            Finding.of(
                Severity.ERROR,
                Location.NONE,
                Sentence.of(
                    ReadingOption.OUTLINE_NAME.any(),
                    " applies to a file of outlines, and none is given."),
                Sentence.of("Give one with ", ReadingOption.OUTLINES.with("FILE"), ".")));
      }
      return scenario;
    }
    files.add(path);
    OutlineFile file =
        OutlineFile.read(
            path,
            new ZoneFiles.Reading(
                scenario.space(), request.crs, choices.layer(OutlineFile.TABLE), encoding));
    findings.addAll(file.findings());
    if (file.hasErrors()) {
      return scenario;
    }
    try {
      OutlineFile.Named named = file.named(request.outlineName, scenario);
      findings.addAll(named.findings());
      return scenario.withOutlines(named.outlines());
    } catch (InputException e) {
      findings.add(e.finding());
      return scenario;
    }
  }
}
