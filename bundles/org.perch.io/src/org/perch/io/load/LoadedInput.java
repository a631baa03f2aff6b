package org.perch.io.load;

import java.nio.file.Path;
import java.util.List;
import org.perch.io.formats.FileFormats;
import org.perch.scenario.Scenario;
import org.perch.scenario.findings.Finding;

/**
 * What {@link Inputs#load} read.
 *
 * @param scenario as much as could be read
 * @param findings the faults of reading. Where one is an error, those of the scenario's check come
 *     with them, so that all are reported at once; otherwise preparing the scenario finds these.
 * @param files every file that was read, which no result may overwrite
 */
public record LoadedInput(Scenario scenario, List<Finding> findings, List<Path> files) {

  /** Keeps unchangeable copies. */
  public LoadedInput {
    findings = List.copyOf(findings);
    files = FileFormats.withSidecars(files);
  }

  /** Whether the scenario is incomplete because of an error, and must not be solved. */
  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::blocks);
  }
}
